//! The ST7565R model against literal bytes from the datasheet.

mod firmware;
mod glass;
mod i2c;
mod look_alikes;
mod parallel;
mod recovery;
mod rules;
mod running;
mod severity;
mod spi;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use lcd_sim::st7565r::{Module, Silicon, St7565rModel, WiringSpi};
use lcd_sim::{Delay, Model, Pin};

const LCM: Module = Module::LCM12864_14;
const NONE: [&str; 0] = [];
/// Bias, directions, ratio, volume and power for the LCM12864-14.
const SETTINGS: [u8; 7] = [0xA2, 0xA0, 0xC8, 0x24, 0x81, 40, 0x2F];

fn pulse_reset(rst: &mut Pin, delay: &mut Delay) {
    rst.set_low().unwrap();
    delay.delay_us(3);
    rst.set_high().unwrap();
    delay.delay_ms(1);
}

/// A module on SPI.
struct Rig {
    chip: St7565rModel,
    pins: WiringSpi,
}

impl Rig {
    fn powered(module: Module) -> Self {
        let (chip, pins) = St7565rModel::spi(module);
        Self { chip, pins }
    }

    fn reset(module: Module) -> Self {
        let mut rig = Self::powered(module);
        pulse_reset(&mut rig.pins.rst, &mut rig.pins.delay);
        rig
    }

    /// Like [`running`](Self::running), for any chip.
    fn running_on(silicon: Silicon) -> Self {
        Self::running(LCM.with_silicon(silicon).without_reset_pin())
    }

    /// Set up as an LCM12864-14, with clear RAM and the display on.
    fn running(module: Module) -> Self {
        let mut rig = Self::reset(module);
        rig.command(&SETTINGS).clear().command(&[0xAF]);
        rig.chip.assert_no_reports();
        rig
    }

    fn command(&mut self, bytes: &[u8]) -> &mut Self {
        self.pins.a0.set_low().unwrap();
        self.pins.spi.write(bytes).unwrap();
        self
    }

    fn data(&mut self, bytes: &[u8]) -> &mut Self {
        self.pins.a0.set_high().unwrap();
        self.pins.spi.write(bytes).unwrap();
        self
    }

    fn clear(&mut self) -> &mut Self {
        for page in 0xB0..=0xB8 {
            self.command(&[page, 0x10, 0x00]).data(&[0; 132]);
        }
        self
    }

    fn lit(&self) -> Vec<(u32, u32)> {
        self.chip.screen().lit_pixels().collect()
    }

    fn broken(&self) -> Vec<&'static str> {
        broken(&self.chip)
    }

    fn judged(&self) -> Vec<String> {
        judged(&self.chip)
    }

    /// Holds /RES low for `low_ns`, and then waits `wait_ns`.
    fn pulse(&mut self, low_ns: u32, wait_ns: u32) -> &mut Self {
        self.pins.rst.set_low().unwrap();
        self.pins.delay.delay_ns(low_ns);
        self.pins.rst.set_high().unwrap();
        self.pins.delay.delay_ns(wait_ns);
        self
    }

    fn wait_ms(&mut self, milliseconds: u32) -> &mut Self {
        self.pins.delay.delay_ms(milliseconds);
        self
    }
}

/// The rules broken since the last call, without the chip's prefix.
fn broken(chip: &St7565rModel) -> Vec<&'static str> {
    chip.board()
        .take_reports()
        .iter()
        .map(|report| report.rule().trim_start_matches("st7565r."))
        .collect()
}

/// The same, each with its severity.
fn judged(chip: &St7565rModel) -> Vec<String> {
    let reports = chip.board().take_reports();
    reports
        .iter()
        .map(|r| format!("{} {}", r.severity(), r.rule().replace("st7565r.", "")))
        .collect()
}
