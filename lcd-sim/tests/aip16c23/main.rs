//! The AiP16C23 model, driven with the datasheet's literal bytes.

mod bus;
mod display;
mod firmware;
mod rules;

use std::time::Duration;

use embedded_hal::i2c::I2c as _;
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package};
use lcd_sim::{I2c, Model};

const LQFP64: Module = Module::new(Package::Lqfp64);

struct Bench {
    chip: Aip16c23Model,
    i2c: I2c,
}

impl Bench {
    /// A chip that has finished its power-on reset.
    fn ready(module: Module) -> Self {
        let (chip, pins) = Aip16c23Model::i2c(module);
        let bench = Self { chip, i2c: pins.i2c };
        bench.wait_ms(1);
        bench
    }

    /// A chip with a blank display that is on.
    fn running(module: Module, drive_mode: u8, voltage: u8) -> Self {
        let mut bench = Self::ready(module);
        bench.start(drive_mode, voltage);
        bench
    }

    fn start(&mut self, drive_mode: u8, voltage: u8) {
        self.send(&[0x82, drive_mode]);
        self.send(&[0x8A, voltage]);
        self.fill(0x00);
        self.send(&[0x84, 0x03]);
    }

    fn fill(&mut self, byte: u8) {
        self.send(&[&[0x80, 0x00][..], &[byte; 52]].concat());
    }

    fn send(&mut self, bytes: &[u8]) {
        self.i2c.write(0x3E, bytes).unwrap();
    }

    fn wait_ms(&self, milliseconds: u64) {
        self.chip.board().advance(Duration::from_millis(milliseconds));
    }

    /// Each lit dot as (SEG, COM).
    fn lit(&self) -> Vec<(u16, u8)> {
        self.chip.dots().lit().iter().map(|dot| (dot.seg(), dot.com())).collect()
    }

    fn broken(&self) -> Vec<&'static str> {
        self.chip.board().broken_rules()
    }
}
