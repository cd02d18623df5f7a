//! Supplies, restarts and repairs, under the model's rules.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use lcd_sim::ra8860::{self as model, CascadeModel, Module, Ra8860Model};
use lcd_sim::{Fault, Model};
use ra8860::bus::I2c;
use ra8860::glass::GlassTarget;
use ra8860::{Color8, Config, Divider, Error, FrameRate, Led, NoResetPin, Ra8860, Supply};

use crate::rig::{BELL, PANEL, READING, assert_shows, scribble, start, start_cascade};

const MODULE: Module = Module::new(80);

#[test]
fn every_supply_starts_sleeps_and_wakes_with_either_divider() {
    for (supply, board) in [
        (Supply::Internal, model::Supply::Internal),
        (Supply::ExternalVout, model::Supply::ExternalVout),
        (Supply::ExternalVref, model::Supply::ExternalReference),
        (Supply::ExternalVoutAndVref, model::Supply::ExternalVoutAndReference),
        (Supply::ExternalV0, model::Supply::ExternalV0),
        (Supply::External, model::Supply::ExternalLevels),
    ] {
        let module = MODULE.with_supply(board);
        for (divider, module) in
            [(Divider::Internal, module), (Divider::External, module.with_external_divider())]
        {
            let config = PANEL.to_builder().supply(supply).divider(divider).build().unwrap();
            let (chips, mut lcd, mut delay) = start_cascade([module], config);
            scribble(&mut lcd, 5);
            lcd.sleep(&mut delay).unwrap();
            lcd.wake(&mut delay).unwrap();
            lcd.set_supply(supply, &mut delay).unwrap();
            lcd.software_reset(&mut delay).unwrap();
            assert_shows(&chips, &lcd);
            assert_eq!(chips.chips()[0].v0_millivolts(), config.v0_millivolts().map(u32::from));
        }
    }
}

#[test]
fn v0_never_reaches_the_vout_of_a_doubled_3_3_volts() {
    let config = PANEL.to_builder().vout_millivolts(6_600).build().unwrap();
    let (chip, mut lcd, mut delay) = start(MODULE.with_vout(6_600), config);
    lcd.set_v0_millivolts(6_500).unwrap();
    assert!(matches!(lcd.set_v0_millivolts(6_600), Err(Error::Invalid(_))));
    // A reset asks for 7.4 V.
    lcd.software_reset(&mut delay).unwrap();
    assert_eq!(chip.v0_millivolts(), Some(6_500));
    chip.assert_no_reports();
}

#[test]
fn refresh_restores_changed_settings_and_never_blanks() {
    let (chip, mut lcd, mut delay) = start(MODULE, PANEL);
    scribble(&mut lcd, 6);
    lcd.blink(BELL, true);
    lcd.set_contrast(17).unwrap();
    lcd.set_frame_rate(FrameRate::Hz115).unwrap();
    lcd.set_led_width(Led::Green, 99).unwrap();
    lcd.flush().unwrap();
    let before = chip.snapshot();
    chip.mark();
    lcd.refresh(&mut delay).unwrap();
    assert!(!chip.blanked_since_mark());
    for seed in 0..20 {
        chip.scramble(seed);
        lcd.refresh(&mut delay).unwrap();
        assert_eq!(chip.snapshot(), before);
    }
    assert!(!chip.reset_since_mark());
    chip.assert_no_reports();
}

#[test]
fn init_brings_the_picture_back_after_a_loss_of_power() {
    let (chips, mut lcd, mut delay) = start_cascade([MODULE.without_reset_pin()], PANEL);
    scribble(&mut lcd, 7);
    chips.power_cycle();
    lcd.init(&mut NoResetPin, &mut delay).unwrap();
    assert_shows(&chips, &lcd);
}

#[test]
fn a_restarted_mcu_changes_one_field_without_blanking() {
    let (chip, mut lcd, _) = start(MODULE, PANEL);
    lcd.icon(BELL, true);
    lcd.flush().unwrap();
    chip.mark();

    let mut lcd = Ra8860::new(lcd.release(), PANEL);
    lcd.resume().unwrap();
    lcd.read_frame().unwrap();
    lcd.number(READING, 7, 0).unwrap();
    lcd.flush().unwrap();
    assert!(chip.dots().shows(BELL) && chip.text(READING) == "7" && !chip.blanked_since_mark());
    chip.assert_no_reports();
}

#[test]
fn a_restarted_mcu_wakes_a_chip_that_it_left_asleep() {
    let (chips, mut lcd, mut delay) = start_cascade([MODULE], PANEL);
    lcd.sleep(&mut delay).unwrap();
    let mut lcd = Ra8860::new(lcd.release(), PANEL);
    scribble(&mut lcd, 8);
    lcd.resume().unwrap();
    lcd.wake(&mut delay).unwrap();
    assert_shows(&chips, &lcd);
}

#[test]
fn a_flush_after_resume_does_not_keep_wake_from_waking() {
    let (chips, mut lcd, mut delay) = start_cascade([MODULE], PANEL);
    lcd.sleep(&mut delay).unwrap();
    let mut lcd = Ra8860::new(lcd.release(), PANEL);
    scribble(&mut lcd, 8);
    lcd.resume().unwrap();
    lcd.flush().unwrap();
    chips.board().take_reports();
    lcd.wake(&mut delay).unwrap();
    assert_shows(&chips, &lcd);
}

#[test]
fn read_frame_saves_the_picture_across_a_sleep_and_a_restart() {
    let config: Config<Color8, 2> = Config::builder().segments([80, 9]).build().unwrap();
    let (chips, mut lcd, mut delay) = start_cascade([MODULE; 2], config);
    scribble(&mut lcd, 10);
    lcd.flush().unwrap();
    let before = chips.snapshot();
    lcd.sleep(&mut delay).unwrap();

    let mut lcd = Ra8860::new(lcd.release(), config);
    lcd.resume().unwrap();
    lcd.read_frame().unwrap();
    assert!(chips.chips().iter().all(|chip| chip.settings().power & 0x0F == 0));
    lcd.wake(&mut delay).unwrap();
    assert_eq!(chips.snapshot(), before);
    assert_shows(&chips, &lcd);
}

#[test]
fn a_repair_after_a_loss_of_power_never_passes_the_configured_voltage() {
    let (chip, mut lcd, mut delay) = start(MODULE, PANEL);
    scribble(&mut lcd, 11);
    chip.board().fail(0, Fault::Before);
    lcd.flush().unwrap_err();
    chip.power_cycle();
    delay.delay_ms(200);
    chip.mark();
    lcd.flush().unwrap();
    assert_eq!(chip.peak_drive_millivolts(), Some(5_000));
}

#[test]
fn every_setting_arrives_after_a_slow_rc_reset() {
    let (chip, mut pins) = Ra8860Model::i2c(MODULE.with_rc_reset(Duration::from_millis(80)), 0);
    let mut lcd = Ra8860::new(I2c::new(pins.i2c), PANEL);
    lcd.init(&mut NoResetPin, &mut pins.delay).unwrap();
    assert_eq!((chip.is_showing(), chip.peak_drive_millivolts()), (true, Some(5_000)));
    chip.assert_no_reports();
}

#[test]
fn a_dead_slave_does_not_keep_the_supplies_on() {
    let (chips, mut pins) = CascadeModel::i2c([(MODULE, 0)]);
    Ra8860::new(I2c::new(pins.i2c.clone()), PANEL).init(&mut pins.rst, &mut pins.delay).unwrap();
    let with_a_slave: Config<Color8, 2> = Config::builder().build().unwrap();
    let mut lcd = Ra8860::new(I2c::new(pins.i2c), with_a_slave);
    lcd.resume().unwrap();
    assert!(matches!(lcd.sleep(&mut pins.delay), Err(Error::Bus(failure)) if failure.chip() == 1));
    assert_eq!(chips.chips()[0].settings().power & 0x0F, 0);
}

#[test]
fn the_old_picture_returns_after_half_of_a_new_one() {
    let (chips, mut lcd, _) = start_cascade([MODULE], PANEL);
    scribble(&mut lcd, 9);
    chips.board().fail(40, Fault::After);
    let result = lcd.flush();
    assert!(
        matches!(result, Err(Error::Bus(failure)) if *failure.error() == lcd_sim::Error::Injected)
    );
    assert!(!chips.dots().is_blank());
    lcd.set_all(false);
    lcd.flush().unwrap();
    assert_shows(&chips, &lcd);
}
