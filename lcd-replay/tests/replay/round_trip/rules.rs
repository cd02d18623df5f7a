//! Firmware that breaks rules.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{MODE_1, SpiDevice};
use embedded_hal::{delay::DelayNs, i2c::I2c};
use fastrand::Rng;
use lcd_sim::aip16c23::{self, Aip16c23Model};
use lcd_sim::ra8816::{self, Ra8816Model};
use lcd_sim::ra8860::{self, Ra8860Model};
use lcd_sim::st7565r::{Module, St7565rModel};
use lcd_sim::{Model, Pin};

use super::check::replay_exactly;
use crate::firmware::SET_UP;
use crate::run::{replay, vcd_of};

pub const LCM12864_14: &str = "--chip st7565r --size 128x64 --offset 0 --start-line 0 --segment-order normal --common-order reversed --supply internal";

fn pulse(pin: &mut Pin, delay: &mut impl DelayNs, nanoseconds: u32) {
    pin.set_low().unwrap();
    delay.delay_ns(nanoseconds);
    pin.set_high().unwrap();
}

#[test]
fn a_reset_pulse_from_time_0_keeps_its_length() {
    for (nanoseconds, rules) in [(30_000_000, &[][..]), (29_999_999, &["ra8816.reset-pulse"])] {
        let (chip, mut pins) =
            Ra8816Model::i2c(ra8816::Module::new(128, 64, ra8816::Rom::Gb), 0x15);
        chip.board().start_trace();
        pulse(&mut pins.rst, &mut pins.delay, nanoseconds);
        pins.delay.delay_ms(150);
        pins.i2c.write(0x15, &[0x02, 0x7B]).unwrap();
        assert_eq!(chip.board().broken_rules(), rules);
        replay_exactly(chip.board(), "--chip ra8816");
    }
}

#[test]
fn st7565r_with_stray_bytes_noise_and_bad_resets() {
    for seed in 0..12 {
        let mut rng = Rng::with_seed(seed);
        let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14);
        chip.board().start_trace();
        if seed % 4 != 0 {
            pulse(&mut pins.rst, &mut pins.delay, rng.u32(..3000));
        }
        pins.delay.delay_us(rng.u32(..9000));
        pins.spi.write(&SET_UP).unwrap();
        for _ in 0..6 {
            pins.spi.write(&[0xB0 + rng.u8(..8), 0x10 + rng.u8(..9), rng.u8(..16)]).unwrap();
            pins.a0.set_high().unwrap();
            pins.spi.write(&[rng.u8(..); 9]).unwrap();
            pins.a0.set_low().unwrap();
        }
        pins.spi.write(&[0xAF, rng.u8(..), rng.u8(..)]).unwrap();
        assert!(!chip.reports().is_empty());
        replay_exactly(chip.board(), LCM12864_14).shows(&chip.screen());
    }
}

#[test]
fn pins_that_switch_in_no_time() {
    let (chip, mut pins) = St7565rModel::i8080(Module::LCM12864_14.without_reset_pin());
    chip.board().start_trace();
    pins.delay.delay_ms(2);
    pins.cs.set_low().unwrap();
    pulse(&mut pins.wr, &mut pins.delay, 0);
    pulse(&mut pins.wr, &mut pins.delay, 79);
    assert!(chip.board().broken_rules().contains(&"st7565r.parallel-timing"));
    replay_exactly(chip.board(), LCM12864_14);
}

#[test]
fn spi_mode_1() {
    let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14.without_reset_pin());
    let mut spi = pins.spi.with_mode(MODE_1);
    chip.board().start_trace();
    pins.delay.delay_ms(2);
    spi.write(&SET_UP).unwrap();
    let run = replay(vcd_of(chip.board()), LCM12864_14);
    for report in chip.reports() {
        run.gives(1, &["SPI mode is wrong", &report.to_string()]);
    }
    assert_eq!(chip.board().broken_rules()[0], "st7565r.spi-timing");
}

#[test]
fn ra8860_with_padded_frames_and_no_waits() {
    let (chip, pins) = Ra8860Model::three_wire(ra8860::Module::new(80));
    let (mut spi, mut padded) = (pins.spi(10), pins.spi(16));
    chip.board().start_trace();
    [0xD2, 0x21F, 0x2F, 0x200, 0x2C, 0x263, 0x28]
        .iter()
        .for_each(|&word| spi.write(&[word]).unwrap());
    padded.write(&[0x0028]).unwrap();
    assert!(chip.board().broken_rules().contains(&"ra8860.frame-length"));
    replay_exactly(chip.board(), "--chip ra8860").lights(&chip.dots());
}

#[test]
fn aip16c23_with_switched_supplies() {
    let (chip, mut pins) =
        Aip16c23Model::i2c_switched(aip16c23::Module::new(aip16c23::Package::Lqfp64));
    chip.board().start_trace();
    pins.i2c.write(0x3E, &[0x84, 0x03]).unwrap_err();
    pins.vlcd.set_high().unwrap();
    pulse(&mut pins.vdd, &mut pins.delay, 1_000_000);
    pins.delay.delay_ms(2);
    pins.i2c.write(0x3E, &[0x84, 0x03, 0x86]).unwrap();
    assert!(chip.reports().len() >= 4);
    replay_exactly(chip.board(), "--chip aip16c23");
}

#[test]
fn outputs_that_fight_are_carried_in_the_trace() {
    let (chip, mut pins) = St7565rModel::i8080(Module::LCM12864_14.without_reset_pin());
    chip.board().start_trace();
    pins.delay.delay_ms(2);
    pins.cs.set_low().unwrap();
    pulse(&mut pins.rd, &mut pins.delay, 500);
    assert_eq!(chip.board().broken_rules(), ["board.contention"]);
    replay(vcd_of(chip.board()), LCM12864_14).gives(1, &[&chip.reports()[0].to_string()]);
}
