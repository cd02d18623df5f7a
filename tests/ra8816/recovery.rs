//! Restarts of the MCU, stray bytes, and failures that could harm the glass.

use embedded_hal::digital::OutputPin;
use lcd_sim::ra8816::Ra8816Model;
use lcd_sim::{Fault, Model};
use ra8816::bus::{CommandDataBus, I2c, Kind};
use ra8816::{Error, Interrupts, KeyEvent, KeyScan, Ra8816, Ratio, Rotation, WakeSources};

use crate::rig::{
    GLASS, Largest, Lcd, MODULE, Rig, assert_shows, dots, leak, restarted, show_noise, start,
    start_on, wait_ms,
};
use crate::wire;

#[test]
fn a_program_that_states_its_peripherals_resumes_without_a_glitch_or_a_lost_key() {
    let Rig { chip, mut lcd, mut delay, .. } = start_on::<Largest, _>(wire::i2c(MODULE), GLASS);
    chip.set_inputs(0);
    lcd.set_io_levels(0x01).and_then(|()| lcd.set_io_outputs(0x03)).unwrap();
    lcd.set_key_scan(KeyScan::AUTOMATIC).unwrap();
    lcd.set_interrupts(Interrupts::KEY)
        .and_then(|()| lcd.set_wake_sources(WakeSources::KEY))
        .unwrap();
    chip.press_key(9);
    wait_ms(&chip, 20);
    let registers = chip.snapshot().registers;

    let mut lcd = restarted(lcd)
        .with_io_lines(0x03, 0x01)
        .with_key_scan(KeyScan::AUTOMATIC)
        .with_interrupts(Interrupts::KEY)
        .with_wake_sources(WakeSources::KEY);
    // Failing each write in turn stops the first call at every point on its way.
    for writes in 0.. {
        lcd.resume().unwrap();
        chip.board().fail(writes, Fault::Before);
        let result = lcd.set_contrast(12);
        chip.board().cancel_faults();
        assert!(chip.io_levels() == 0x01 && chip.is_interrupting(), "after {writes} writes");
        if result.is_ok() {
            assert!(writes > 18);
            break;
        }
    }
    lcd.wake(&mut delay).unwrap();
    assert_eq!(chip.snapshot().registers, registers);
    assert_eq!(lcd.read_key_event(), Ok(Some(KeyEvent::Press(9))));
    assert_eq!(lcd.read_key_event(), Ok(None));
    chip.assert_no_reports();
}

#[test]
fn what_is_stated_holds_from_init_on() {
    let (chip, bus, mut reset) = wire::i2c(MODULE);
    let lcd = Ra8816::new(bus, GLASS, leak::<Largest>()).with_io_lines(0xFF, 0xA5);
    let mut lcd = lcd.with_key_scan(KeyScan::AUTOMATIC).with_interrupts(Interrupts::KEY);
    lcd.init(&mut reset, &mut chip.board().delay()).unwrap();
    chip.press_key(1);
    wait_ms(&chip, 20);
    assert!(chip.io_levels() == 0xA5 && chip.is_interrupting());
}

#[test]
fn wake_shows_what_a_flush_sent_to_a_chip_that_slept() {
    let Rig { chip, mut lcd, mut delay, .. } = start();
    lcd.sleep(&mut delay).unwrap();
    let mut lcd = restarted(lcd);
    lcd.resume().unwrap();
    let picture = show_noise(&mut lcd);
    chip.board().take_reports();
    lcd.wake(&mut delay).unwrap();
    chip.board().take_reports();
    assert_shows(&chip, &picture);
}

#[test]
fn refresh_undoes_a_stray_value_in_any_register() {
    let Rig { chip, mut lcd, mut delay, .. } = start_on::<Largest, _>(wire::i2c(MODULE), GLASS);
    (0..8).for_each(|number| lcd.set_user_glyph(number, &[0x5AA5; 16]).unwrap());
    show_noise(&mut lcd);
    let before = chip.snapshot();
    for (register, value) in (0..=0x18).flat_map(|register| [(register, 0xFF), (register, 0x65)]) {
        lcd.send_raw_register(register, value).unwrap();
        lcd.refresh(&mut delay).unwrap();
        chip.board().take_reports();
        assert!(chip.snapshot() == before, "{register:02X}h = {value:02X}h");
    }
}

#[test]
fn a_stray_strobe_on_a_parallel_bus_needs_init_with_the_reset_pin() {
    let (chip, pins) = Ra8816Model::i8080(MODULE);
    let (_, mut noise, _) = wire::i8080((chip.clone(), pins.clone()));
    let Rig { chip, mut lcd, mut reset, mut delay } = start_on(wire::i8080((chip, pins)), GLASS);
    let picture = show_noise(&mut lcd);
    noise.write(Kind::Command, &[0x13]).unwrap();
    lcd.refresh(&mut delay).unwrap();
    assert!(dots(&chip) != picture && !chip.board().take_reports().is_empty());
    lcd.init(&mut reset, &mut delay).unwrap();
    assert_shows(&chip, &picture);
}

#[test]
fn init_idles_the_bus_before_the_reset_pulse() {
    let (chip, mut pins) = Ra8816Model::i8080(MODULE);
    for pin in [&mut pins.a0, &mut pins.cs, &mut pins.wr] {
        pin.set_low().unwrap();
        wait_ms(&chip, 1);
    }
    let Rig { chip, mut lcd, .. } = start_on(wire::i8080((chip, pins)), GLASS);
    let picture = show_noise(&mut lcd);
    assert_shows(&chip, &picture);
}

#[test]
fn on_a_dead_bus_sleep_fails_and_the_reset_pin_switches_the_supplies_off() {
    let Rig { chip, mut lcd, mut reset, mut delay } =
        start_on::<Largest, _>(wire::i2c(MODULE), GLASS);
    chip.board().fail(0, Fault::Before);
    assert_eq!(lcd.sleep(&mut delay), Err(Error::Bus(lcd_sim::Error::Injected)));
    assert!(chip.is_showing());
    reset.set_low().unwrap();
    wait_ms(&chip, 30);
    assert!(!chip.is_showing() && chip.register(0x11) == 0);
}

#[test]
fn the_voltage_never_passes_the_settings_after_a_failure() {
    // Each story fails one transfer. The second ends at 6.3 V, and would pass through 10.5 V.
    type OnI2c = Rig<Lcd<Largest, I2c<lcd_sim::I2c>>>;
    let stories: [fn(&mut OnI2c); 2] = [
        |Rig { chip, lcd, .. }| {
            lcd.set_orientation(Rotation::Deg180);
            assert!(lcd.flush().is_err());
            chip.power_cycle();
            wait_ms(chip, 250);
            chip.mark();
            lcd.flush().unwrap();
        },
        |Rig { chip, lcd, .. }| {
            chip.mark();
            assert!(lcd.set_ratio(Ratio::X3_0).is_err());
            lcd.set_contrast(31).unwrap();
        },
    ];
    for story in stories {
        let mut rig = start_on::<Largest, _>(wire::i2c(MODULE), GLASS);
        let configured = rig.chip.v0_millivolts().unwrap();
        rig.chip.board().fail(0, Fault::Before);
        story(&mut rig);
        assert!(rig.chip.peak_drive_millivolts().unwrap() <= configured);
    }
}
