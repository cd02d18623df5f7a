//! The four interfaces, edge by edge.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use embedded_hal::spi::{MODE_0, SpiDevice};
use lcd_common::gpio::{Direction, IoPin};
use lcd_sim::ra8860::Ra8860Model;
use lcd_sim::{Delay, Model, Pin};

use crate::{SELF_RESETTING, broken};

/// Writes A5h to row 1, column 3, and prepares to read it: each byte with its A0.
const ROUND_TRIP: [(bool, u8); 7] = [
    (false, 0x2F),
    (true, 0x43),
    (false, 0x2C),
    (true, 0xA5),
    (false, 0x2F),
    (true, 0x43),
    (false, 0x2E),
];

/// Table 5-4, in nanoseconds.
#[derive(Clone, Copy)]
struct Times {
    cs_setup: u32,
    low: u32,
    high: u32,
    setup: u32,
    hold: u32,
    access: u32,
}

const LEAST: Times = Times { cs_setup: 20, low: 100, high: 100, setup: 20, hold: 10, access: 80 };

/// GPIO pins on a bus with one data line.
struct Master {
    cs: Pin,
    sck: Pin,
    sda: Pin,
    a0: Option<Pin>,
    delay: Delay,
    times: Times,
}

impl Master {
    /// A write, or with `None` a read.
    fn frame(&mut self, a0: bool, byte: Option<u8>) -> u8 {
        let Times { cs_setup, low, high, setup, hold, access } = self.times;
        if let Some(pin) = &mut self.a0 {
            pin.set_state(a0.into()).unwrap();
        }
        let header = self.a0.is_none().then_some(a0).into_iter().chain([byte.is_none()]).map(Some);
        let data = (0..8).rev().map(|bit| byte.map(|byte| byte >> bit & 1 != 0));
        let mut answer = 0;
        self.cs.set_low().unwrap();
        self.delay.delay_ns(cs_setup);
        for level in header.chain(data) {
            let direction = if level.is_some() { Direction::Output } else { Direction::Input };
            self.sda.set_direction(direction).unwrap();
            self.sck.set_low().unwrap();
            let before = if level.is_some() { low - setup } else { access };
            self.delay.delay_ns(before);
            match level {
                Some(level) => self.sda.set_state(level.into()).unwrap(),
                None => answer = answer << 1 | u8::from(self.sda.is_high().unwrap()),
            }
            self.delay.delay_ns(low - before);
            self.sck.set_high().unwrap();
            self.delay.delay_ns(hold);
            self.sda.set_state((level == Some(false)).into()).unwrap();
            self.delay.delay_ns(high - hold);
        }
        self.cs.set_high().unwrap();
        answer
    }

    fn round_trip(mut self) -> u8 {
        for (a0, byte) in ROUND_TRIP {
            self.frame(a0, Some(byte));
        }
        self.frame(true, None);
        self.frame(true, None)
    }
}

fn three_wire(times: Times) -> (Ra8860Model, u8) {
    let (chip, p) = Ra8860Model::three_wire(SELF_RESETTING);
    (
        chip,
        Master { cs: p.cs, sck: p.sck, sda: p.sda, a0: None, delay: p.delay, times }.round_trip(),
    )
}

fn type_a(times: Times) -> (Ra8860Model, u8) {
    let (chip, p) = Ra8860Model::four_wire_a(SELF_RESETTING);
    let a0 = Some(p.a0);
    (chip, Master { cs: p.cs, sck: p.sck, sda: p.sda, a0, delay: p.delay, times }.round_trip())
}

#[test]
fn the_least_times_write_and_read() {
    for (chip, answer) in [three_wire(LEAST), type_a(LEAST)] {
        assert_eq!((answer, chip.snapshot().ram[1][3]), (0xA5, 0xA5));
        chip.assert_no_reports();
    }
}

#[test]
fn each_serial_time_is_checked() {
    for (times, what) in [
        (Times { cs_setup: 19, ..LEAST }, "CS set-up"),
        (Times { low: 99, ..LEAST }, "low time"),
        (Times { high: 99, ..LEAST }, "high time"),
        (Times { setup: 19, ..LEAST }, "data set-up"),
        (Times { hold: 9, ..LEAST }, "data hold"),
        (Times { access: 79, ..LEAST }, "valid only after"),
    ] {
        for (chip, _) in [three_wire(times), type_a(times)] {
            assert_eq!(broken(&chip), ["timing"], "{what}");
            assert!(chip.reports()[0].message().contains(what), "{what}");
        }
    }
}

#[test]
fn a_frame_has_ten_clocks_or_nine_on_type_a() {
    for bits in [8, 9, 10, 16] {
        let (three, pins) = Ra8860Model::three_wire(SELF_RESETTING);
        pins.spi(bits).write(&[0x000]).unwrap();
        let (type_a, mut pins) = Ra8860Model::four_wire_a(SELF_RESETTING);
        pins.a0.set_low().unwrap();
        pins.spi(bits).write(&[0x000]).unwrap();
        for (chip, right) in [(three, 10), (type_a, 9)] {
            assert_eq!(broken(&chip), ["frame-length"][..usize::from(bits != right)], "{bits}");
        }
    }
}

#[test]
fn the_serial_clock_idles_high() {
    let (chip, pins) = Ra8860Model::three_wire(SELF_RESETTING);
    pins.spi(10).with_mode(MODE_0).write(&[0x000]).unwrap();
    assert_eq!(broken(&chip), ["protocol"]);
}

#[test]
fn i2c_has_a0_in_the_address() {
    let (chip, mut pins) = Ra8860Model::i2c(SELF_RESETTING, 0b100);
    for (a0, byte) in ROUND_TRIP {
        pins.i2c.write(if a0 { 0x51 } else { 0x50 }, &[byte]).unwrap();
    }
    let mut answer = [0];
    pins.i2c.read(0x51, &mut answer).unwrap();
    pins.i2c.read(0x51, &mut answer).unwrap();
    assert_eq!((answer, chip.snapshot().ram[1][3]), ([0xA5], 0xA5));
    assert!([0x4F, 0x52, 0x54].iter().all(|&other| pins.i2c.write(other, &[0x00]).is_err()));
    chip.assert_no_reports();
}

#[test]
fn i2c_takes_one_byte_a_transaction() {
    let (chip, mut pins) = Ra8860Model::i2c(SELF_RESETTING, 0b000);
    pins.i2c.write(0x40, &[0x2E, 0x23]).unwrap();
    assert!(!chip.settings().all_points);
    pins.i2c.read(0x41, &mut [0; 2]).unwrap();
    assert_eq!((broken(&chip), chip.reports()[0].count()), (vec!["i2c-chain"], 2));
}

#[test]
fn the_i2c_clock_is_100_to_400_khz() {
    for (hertz, rules) in
        [(99_000, &["timing"][..]), (100_000, &[]), (400_000, &[]), (410_000, &["timing"])]
    {
        let (chip, pins) = Ra8860Model::i2c(SELF_RESETTING, 0b000);
        pins.i2c.with_frequency(hertz).write(0x40, &[0x00]).unwrap();
        assert_eq!(broken(&chip), rules, "{hertz} Hz");
    }
}
