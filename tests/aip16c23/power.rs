//! Starting, sleeping and recovering.

use aip16c23::bus::I2c;
use aip16c23::{Blink, Config, Layout, Supply, SupplySwitches};
use embedded_hal::digital::PinState;
use lcd_sim::Model;
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package, Vlcd};

use super::rig::{LAYOUTS, config, running, scatter};
use super::{Aip16c23, finish};

#[test]
fn init_reaches_one_state_from_noise_and_after_a_power_cycle() {
    for (seed, (layout, package)) in (0..).zip(LAYOUTS) {
        let (chip, mut lcd, mut delay) = running(layout, package);
        let lit = scatter(&mut lcd, seed);
        finish(lcd.flush()).unwrap();
        let expected = chip.snapshot();
        for upset in [&(|| chip.scramble(seed)) as &dyn Fn(), &|| chip.power_cycle()] {
            upset();
            finish(lcd.init(&mut delay)).unwrap();
            finish(lcd.flush()).unwrap();
            assert_eq!((chip.snapshot(), chip.dots().lit()), (expected.clone(), lit.clone()));
        }
        chip.assert_no_reports();
    }
}

#[test]
fn refresh_restores_settings_and_picture_without_blanking() {
    for (seed, (layout, package)) in (0..).zip(LAYOUTS) {
        let (chip, mut lcd, mut delay) = running(layout, package);
        scatter(&mut lcd, seed);
        finish(lcd.flush()).unwrap();
        finish(lcd.set_contrast(5)).unwrap();
        finish(lcd.set_blink(Blink::Hz1)).unwrap();
        let expected = chip.snapshot();
        finish(lcd.refresh(&mut delay)).unwrap();
        assert!(!chip.blanked_since_mark());

        chip.scramble(seed);
        assert_ne!(chip.snapshot(), expected);
        finish(lcd.refresh(&mut delay)).unwrap();
        assert_eq!(chip.snapshot(), expected);
        assert!(!chip.reset_since_mark());
        chip.assert_no_reports();
    }
}

#[test]
fn a_sleeping_chip_stays_asleep_until_wake_shows_the_new_picture() {
    let (chip, mut lcd, mut delay) = running(Layout::Lqfp64_55x4, Package::Lqfp64);
    finish(lcd.sleep(&mut delay)).unwrap();
    finish(lcd.refresh(&mut delay)).unwrap();
    assert_eq!((chip.settings().system_mode, chip.drive_millivolts()), (0, 0));
    let lit = scatter(&mut lcd, 1);
    finish(lcd.wake(&mut delay)).unwrap();
    assert_eq!(chip.dots().lit(), lit);
    chip.assert_no_reports();
}

#[test]
fn resume_after_a_restart_never_blanks() {
    for (layout, package) in LAYOUTS {
        let (chip, mut lcd, _) = running(layout, package);
        let old = scatter(&mut lcd, 1);
        finish(lcd.flush()).unwrap();

        let mut lcd = Aip16c23::new(lcd.release(), config(layout));
        lcd.resume().unwrap();
        finish(lcd.read_frame()).unwrap();
        finish(lcd.flush()).unwrap();
        assert_eq!(chip.dots().lit(), old);

        let mut lcd = Aip16c23::new(lcd.release(), config(layout));
        lcd.resume().unwrap();
        let new = scatter(&mut lcd, 2);
        finish(lcd.flush()).unwrap();
        assert_eq!(chip.dots().lit(), new);
        assert!(!chip.blanked_since_mark());
        chip.assert_no_reports();
    }
}

#[test]
fn separate_supplies_go_off_and_on_in_the_chips_order() {
    let module = Module::new(Package::Lqfp64).with_vlcd(Vlcd::Separate(5_000));
    let (chip, mut pins) = Aip16c23Model::i2c_switched(module);
    let config = Config::builder(Layout::Lqfp64_55x4, Supply::VlcdPin).build().unwrap();
    let mut lcd = Aip16c23::new(I2c::new(pins.i2c), config);
    let mut switches = SupplySwitches::new(pins.vlcd, PinState::High)
        .with_vdd(pins.vdd, PinState::High)
        .with_settling_ms(0);
    for seed in 0..3 {
        let lit = scatter(&mut lcd, seed);
        finish(lcd.power_up(&mut switches, &mut pins.delay)).unwrap();
        assert_eq!((chip.dots().lit(), chip.drive_millivolts()), (lit, 5_000));
        finish(lcd.power_down(&mut switches, &mut pins.delay)).unwrap();
        assert!(chip.dots().is_blank());
    }
    chip.assert_no_reports();
}
