//! Trips each rule above the level of single bits.

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package, Vlcd};
use lcd_sim::{Model, Pin};

use crate::{Bench, LQFP64};

#[test]
fn the_chip_does_not_answer_during_its_power_on_reset() {
    let (chip, mut pins) = Aip16c23Model::i2c(LQFP64);
    assert!(pins.i2c.write(0x3E, &[0x86, 0x01]).is_err());
    assert_eq!(chip.board().broken_rules(), ["aip16c23.too-early"]);
    assert_eq!(chip.settings().frame_rate, 0x00);
}

#[test]
fn malformed_writes_are_reported_and_change_nothing() {
    for (bytes, rule) in [
        (&[0x81, 0x84, 0x00][..], "aip16c23.unknown-command"),
        (&[0x84], "aip16c23.missing-parameter"),
        (&[0x86, 0x00, 0x84, 0x00], "aip16c23.chained-commands"),
        (&[0x80, 0x1C, 0xFF], "aip16c23.address-range"),
    ] {
        let mut bench = Bench::running(LQFP64, 0x00, 0x20);
        let before = bench.chip.snapshot();
        bench.send(bytes);
        assert_eq!((bench.broken(), bench.chip.snapshot()), (vec![rule], before));
    }
}

#[test]
fn a_read_needs_its_address_but_a_stop_may_come_between() {
    let mut bench = Bench::ready(LQFP64);
    bench.send(&[0x80, 0x00, 0x12, 0x34, 0x56]);
    bench.send(&[0x80, 0x00]);
    let mut bytes = [0; 3];
    bench.i2c.read(0x3E, &mut bytes[..2]).unwrap();
    bench.chip.assert_no_reports();
    bench.i2c.read(0x3E, &mut bytes[2..]).unwrap();
    assert_eq!((bench.broken(), bytes), (vec!["aip16c23.read-sequence"], [0x12, 0x34, 0x56]));
    bench.chip.assert_no_errors();
}

#[test]
fn display_on_needs_the_voltage_mode() {
    let mut bench = Bench::ready(LQFP64);
    bench.fill(0x00);
    bench.send(&[0x84, 0x03]);
    assert_eq!(bench.broken(), ["aip16c23.voltage-unset"]);
}

#[test]
fn display_on_needs_all_ram_written() {
    let mut bench = Bench::ready(LQFP64);
    bench.send(&[0x8A, 0x20]);
    bench.send(&[&[0x80, 0x00][..], &[0x00; 27]].concat());
    bench.send(&[0x84, 0x03]);
    assert_eq!(bench.broken(), ["aip16c23.noise-shown"]);
}

#[test]
fn the_voltage_mode_must_suit_the_vlcd_pin() {
    for (package, vlcd, voltage) in [
        (Package::Lqfp64, Vlcd::Open, 0x00),
        (Package::Lqfp64, Vlcd::Vdd, 0x01),
        (Package::Lqfp64, Vlcd::Resistor(3000), 0x00),
        (Package::Lqfp64, Vlcd::Separate(5000), 0x10),
        (Package::Ht16c23, Vlcd::Vdd, 0x20),
    ] {
        let bench = Bench::running(Module::new(package).with_vlcd(vlcd), 0x00, voltage);
        assert_eq!(bench.broken(), ["aip16c23.voltage-mode"], "{vlcd:?}");
    }
}

fn switched() -> (Bench, Pin, Pin) {
    let (chip, pins) = Aip16c23Model::i2c_switched(LQFP64.with_vlcd(Vlcd::Separate(5000)));
    let bench = Bench { chip, i2c: pins.i2c };
    bench.wait_ms(1);
    (bench, pins.vdd, pins.vlcd)
}

#[test]
fn a_separate_vlcd_goes_on_last_and_off_first() {
    let (mut bench, mut vdd, mut vlcd) = switched();
    bench.start(0x00, 0x00);
    bench.fill(0xFF);
    assert!(bench.chip.dots().is_blank());
    vlcd.set_high().unwrap();
    assert_eq!((bench.lit().len(), bench.chip.drive_millivolts()), (220, 5000));
    vlcd.set_low().unwrap();
    vdd.set_low().unwrap();
    assert!(bench.i2c.write(0x3E, &[0x84, 0x03]).is_err());
    bench.wait_ms(20);
    vdd.set_high().unwrap();
    assert_eq!(bench.chip.settings().system_mode, 0x00);
    bench.chip.assert_no_reports();
}

#[test]
fn vlcd_without_vdd_is_reported_in_both_orders() {
    for vlcd_first in [true, false] {
        let (bench, mut vdd, mut vlcd) = switched();
        vlcd.set_state(vlcd_first.into()).unwrap();
        vdd.set_low().unwrap();
        vlcd.set_high().unwrap();
        assert_eq!(bench.broken(), ["aip16c23.supply-order"]);
    }
}

#[test]
fn vdd_stays_off_for_20_ms() {
    let (bench, mut vdd, _) = switched();
    vdd.set_low().unwrap();
    bench.wait_ms(19);
    vdd.set_high().unwrap();
    assert_eq!(bench.broken(), ["aip16c23.off-time"]);
}
