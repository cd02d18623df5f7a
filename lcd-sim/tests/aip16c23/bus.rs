//! The I2C decoder, edge by edge.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use lcd_sim::{Model, Pin};

use crate::{Bench, LQFP64};

/// Section 3.2.3 from 3 V up, in nanoseconds.
#[derive(Clone, Copy)]
struct Times {
    low: u64,
    high: u64,
    data_setup: u64,
    start_hold: u64,
    start_setup: u64,
    stop_setup: u64,
    bus_free: u64,
}

const LEAST: Times = Times {
    low: 1300,
    high: 1200,
    data_setup: 100,
    start_hold: 600,
    start_setup: 600,
    stop_setup: 600,
    bus_free: 1300,
};

struct Master {
    bench: Bench,
    scl: Pin,
    sda: Pin,
    times: Times,
}

impl Master {
    fn new(times: Times) -> Self {
        let bench = Bench::ready(LQFP64);
        let board = bench.chip.board();
        let [scl, sda] = ["scl", "sda"].map(|name| board.input(board.wire(name)).into_open_drain());
        Self { bench, scl, sda, times }
    }

    fn wait(&self, nanoseconds: u64) {
        self.bench.chip.board().advance(Duration::from_nanos(nanoseconds));
    }

    fn raise_clock(&mut self, level: bool, then_wait: u64) {
        self.scl.set_low().unwrap();
        self.wait(self.times.low - self.times.data_setup);
        self.sda.set_state(level.into()).unwrap();
        self.wait(self.times.data_setup);
        self.scl.set_high().unwrap();
        self.wait(then_wait);
    }

    /// A START and then whole bytes.
    fn send(&mut self, bytes: &[u8]) {
        self.sda.set_low().unwrap();
        self.wait(self.times.start_hold);
        for byte in bytes {
            for level in (0..8).rev().map(|bit| byte >> bit & 1 != 0).chain([true]) {
                self.raise_clock(level, self.times.high);
            }
        }
    }

    fn stop(&mut self) {
        self.raise_clock(false, self.times.stop_setup);
        self.sda.set_high().unwrap();
        self.wait(self.times.bus_free);
    }

    /// Three commands, the second after a STOP and the third after a repeated START.
    fn exercise(times: Times) -> Bench {
        let mut master = Self::new(times);
        master.send(&[0x7C, 0x86, 0x01]);
        master.stop();
        master.send(&[0x7C, 0x88, 0x02]);
        master.raise_clock(true, times.start_setup);
        master.send(&[0x7C, 0x82, 0x03]);
        master.stop();
        master.bench
    }
}

#[test]
fn the_least_times_pass() {
    let bench = Master::exercise(LEAST);
    let state = bench.chip.settings();
    assert_eq!([state.frame_rate, state.blink, state.drive_mode], [0x01, 0x02, 0x03]);
    bench.chip.assert_no_reports();
}

#[test]
fn each_time_is_checked() {
    for (times, what) in [
        (Times { high: 1199, ..LEAST }, "SCL period"),
        (Times { low: 1299, high: 1300, ..LEAST }, "SCL low"),
        (Times { low: 2000, high: 599, ..LEAST }, "SCL high"),
        (Times { data_setup: 99, ..LEAST }, "SDA set-up"),
        (Times { start_hold: 599, ..LEAST }, "START hold"),
        (Times { start_setup: 599, ..LEAST }, "START set-up"),
        (Times { stop_setup: 599, ..LEAST }, "STOP set-up"),
        (Times { bus_free: 1299, ..LEAST }, "STOP to START"),
    ] {
        let bench = Master::exercise(times);
        assert_eq!(bench.broken(), ["aip16c23.timing"], "{what}");
        let report = &bench.chip.reports()[0];
        assert!(report.message().contains(what), "{report}");
    }
}

#[test]
fn a_stop_inside_a_byte_is_reported() {
    let mut master = Master::new(LEAST);
    master.send(&[0x7C, 0x84]);
    master.raise_clock(true, LEAST.high);
    master.stop();
    assert_eq!(master.bench.broken(), ["aip16c23.broken-byte"]);
}

#[test]
fn below_three_volts_only_standard_mode_passes() {
    for (hertz, broken) in [(100_000, &[][..]), (400_000, &["aip16c23.timing"])] {
        let bench = Bench::ready(LQFP64.with_vdd(2700));
        bench
            .i2c
            .clone()
            .with_frequency(hertz)
            .write_read(0x3E, &[0x80, 0x00], &mut [0; 2])
            .unwrap();
        assert_eq!(bench.broken(), broken);
    }
}

#[test]
fn other_addresses_get_no_answer() {
    let mut bench = Bench::ready(LQFP64);
    assert!(bench.i2c.write(0x3F, &[0x86, 0x01]).is_err());
    bench.send(&[]);
    assert_eq!(bench.chip.settings().frame_rate, 0x00);
    bench.chip.assert_no_reports();
}
