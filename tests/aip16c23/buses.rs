//! Awkward HALs, transfer limits and failed transfers.

use aip16c23::bus::I2c;
use aip16c23::{Error, Layout};
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package};
use lcd_sim::{Fault, Model};

use super::rig::{LAYOUTS, config, running, scatter};
use super::{Aip16c23, finish};

#[test]
fn a_hal_with_a_small_buffer_that_restarts_and_cannot_read() {
    for (layout, package) in LAYOUTS {
        let (chip, mut pins) = Aip16c23Model::i2c(Module::new(package));
        let hal = pins.i2c.with_limit(31).restarting_between_operations().refusing_reads();
        let mut lcd = Aip16c23::new(I2c::new(hal), config(layout));
        finish(lcd.init(&mut pins.delay)).unwrap();
        assert!(matches!(finish(lcd.read_frame()), Err(Error::Bus(_))));
        let lit = scatter(&mut lcd, 1);
        finish(lcd.flush()).unwrap();
        assert_eq!(chip.dots().lit(), lit);
        chip.assert_no_reports();
    }
}

#[test]
fn writes_and_reads_keep_to_any_limit() {
    for ((layout, package), limit) in LAYOUTS.into_iter().cycle().zip([3, 4, 7, 16, 31, 32, 255]) {
        let (chip, mut pins) = Aip16c23Model::i2c(Module::new(package));
        let mut bus = I2c::new(pins.i2c.with_limit(limit.into()));
        bus.set_transfer_limit(limit).unwrap();
        let mut lcd = Aip16c23::new(bus, config(layout));
        let lit = scatter(&mut lcd, limit.into());
        finish(lcd.init(&mut pins.delay)).unwrap();
        assert_eq!(chip.dots().lit(), lit);

        let raw: Vec<u8> = (1..lcd.ram().len() as u8).collect();
        let mut read = vec![0; raw.len()];
        finish(lcd.send_raw_data(1, &raw)).unwrap();
        finish(lcd.read_ram(1, &mut read)).unwrap();
        assert_eq!((&chip.snapshot().ram[1..], &read), (&raw[..], &raw));
        finish(lcd.flush()).unwrap();
        assert_eq!(chip.dots().lit(), lit);
        chip.assert_no_reports();
    }
}

#[test]
fn the_flush_after_a_failed_one_shows_the_new_picture_or_the_old_one_again() {
    for fault in Fault::SWEEP {
        // At 1/8 duty a new picture takes two transfers.
        for (transfer, last_seed) in [(0, 1), (0, 2), (1, 1), (1, 2)] {
            let (chip, mut lcd, _) = running(Layout::Lqfp64_51x8, Package::Lqfp64);
            scatter(&mut lcd, 1);
            finish(lcd.flush()).unwrap();
            scatter(&mut lcd, 2);
            chip.board().fail(transfer, fault);
            assert_eq!(finish(lcd.flush()), Err(Error::Bus(lcd_sim::Error::Injected)));
            let lit = scatter(&mut lcd, last_seed);
            finish(lcd.flush()).unwrap();
            assert_eq!(chip.dots().lit(), lit);
            assert!(!chip.blanked_since_mark());
        }
    }
}

#[test]
fn a_low_vdd_works_at_100_khz() {
    let (chip, mut pins) = Aip16c23Model::i2c(Module::new(Package::Lqfp48).with_vdd(2_400));
    let bus = I2c::new(pins.i2c.with_frequency(100_000));
    let mut lcd = Aip16c23::new(bus, config(Layout::Lqfp48_35x8));
    let lit = scatter(&mut lcd, 1);
    finish(lcd.init(&mut pins.delay)).unwrap();
    finish(lcd.read_frame()).unwrap();
    finish(lcd.refresh(&mut pins.delay)).unwrap();
    assert_eq!(chip.dots().lit(), lit);
    chip.assert_no_reports();
}
