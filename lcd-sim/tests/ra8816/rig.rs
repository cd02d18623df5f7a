//! A model and a bus to it.

use std::time::Duration;

use lcd_sim::ra8816::{Module, Ra8816Model, Rom};
use lcd_sim::{Model, Severity};

use crate::wires::{Bus, Parallel, set};

pub const GB_128X64: Module = Module::new(128, 64, Rom::Gb);

pub struct Rig<B = Parallel<8>> {
    pub chip: Ra8816Model,
    pub bus: B,
}

impl Rig {
    /// A 128x64 GB module, lit and clear.
    pub fn new() -> Self {
        Self::with(GB_128X64)
    }

    pub fn with(module: Module) -> Self {
        Self::cold(module).init()
    }

    /// Just powered up.
    pub fn cold(module: Module) -> Self {
        Self::on(Parallel::i8080(Ra8816Model::i8080(module)))
    }
}

impl<B: Bus> Rig<B> {
    pub fn on((chip, bus): (Ra8816Model, B)) -> Self {
        Self { chip, bus }
    }

    /// The start-up of a shipping product with a 128x64 GB module.
    pub fn init(mut self) -> Self {
        self.reset();
        self.set_up();
        self
    }

    /// That product's start-up after its reset.
    pub fn set_up(&mut self) {
        self.set(&[(0x00, 0x00), (0x01, 0x00), (0x02, 0x7B)]);
        for index in (0x03..=0x0F).chain(0x13..=0x18) {
            self.set(&[(index, 0x00)]);
        }
        self.set(&[(0x10, 0x2C), (0x12, 0x24), (0x11, 0xF8), (0x01, 0x02), (0x01, 0x42)]);
        self.wait_us(50);
    }

    pub fn reset(&mut self) {
        self.pulse_reset(30_000);
        self.wait_ms(150);
    }

    pub fn pulse_reset(&mut self, microseconds: u64) {
        set(self.bus.rst(), false);
        self.wait_us(microseconds);
        set(self.bus.rst(), true);
    }

    pub fn set(&mut self, registers: &[(u8, u8)]) {
        for &(index, value) in registers {
            self.bus.write(Some(index), value);
        }
    }

    pub fn get(&mut self, index: u8) -> u8 {
        self.bus.read(Some(index))
    }

    pub fn at(&mut self, x: u8, y: u8) -> &mut Self {
        self.set(&[(0x05, x), (0x06, y)]);
        self
    }

    pub fn data(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.bus.write(None, byte));
    }

    /// Memory writes with the wait that text needs.
    pub fn text(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.bus.write(None, byte);
            self.wait_us(400);
        }
    }

    pub fn read(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.bus.read(None)).collect()
    }

    pub fn wait_us(&self, microseconds: u64) {
        self.chip.board().advance(Duration::from_micros(microseconds));
    }

    pub fn wait_ms(&self, milliseconds: u64) {
        self.wait_us(milliseconds * 1000);
    }

    pub fn cursor(&self) -> (u8, u8) {
        (self.chip.register(0x05), self.chip.register(0x06))
    }

    /// The bytes of RAM in one column.
    pub fn column(&self, x: u8, rows: std::ops::Range<u8>) -> Vec<u8> {
        rows.map(|y| self.chip.ram(x, y)).collect()
    }

    /// The dark dots of the glass, in reading order.
    pub fn dots(&self) -> Vec<(u32, u32)> {
        self.chip.screen().lit_pixels().collect()
    }

    /// Checks that exactly this rule was broken since the last check, as an error. Returns the message.
    #[track_caller]
    pub fn broke(&self, rule: &str) -> String {
        self.only_report(rule, Severity::Error)
    }

    /// The same for advice.
    #[track_caller]
    pub fn ignored(&self, rule: &str) -> String {
        self.only_report(rule, Severity::Advice)
    }

    #[track_caller]
    fn only_report(&self, rule: &str, severity: Severity) -> String {
        let reports = self.chip.board().take_reports();
        let rules: Vec<_> =
            reports.iter().map(|report| (report.rule(), report.severity())).collect();
        assert_eq!(rules, [(format!("ra8816.{rule}").as_str(), severity)], "{reports:#?}");
        reports[0].message().to_owned()
    }
}

/// No test may break a rule that it does not ask about.
impl<B> Drop for Rig<B> {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.chip.assert_no_reports();
        }
    }
}
