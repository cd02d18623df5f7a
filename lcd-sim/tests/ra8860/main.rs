//! The RA8860 model, driven with the datasheet's literal bytes.

mod buses;
mod cascade;
#[path = "../support/chatter.rs"]
mod chatter;
mod glass;
mod products;
mod recordings;
mod rules;
mod upsets;

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use lcd_common::glass::Dot;
use lcd_sim::ra8860::{Color, Module, Ra8860Model};
use lcd_sim::{Model, Pin, Severity, Spi, Wiring4WireB};

const MODULE: Module = Module::new(80);

/// A chip that is ready from the start.
const SELF_RESETTING: Module = MODULE.without_reset_pin();

/// Figure 9-2, with the least waits.
const POWER_ON: &str = "C0=08 10ms D2=18 50ms D2=1B 10ms D2=1F 100ms";

/// A chip on 4-wire type B, which hardware SPI can write and read.
struct Bench {
    chip: Ra8860Model,
    spi: Spi<u16>,
    rst: Pin,
}

impl Bench {
    fn of(chip: Ra8860Model, pins: &Wiring4WireB) -> Self {
        Self { chip, spi: pins.spi(10), rst: pins.rst.clone() }
    }

    fn new(module: Module) -> Self {
        let (chip, pins) = Ra8860Model::four_wire_b(module);
        Self::of(chip, &pins)
    }

    /// A chip whose display is on, with zeros in RAM.
    fn running(module: Module) -> Self {
        let mut bench = Self::new(module);
        bench.run("low 1ms high 5ms").run(POWER_ON).clear().run("28");
        bench
    }

    /// `D2=18` is a command with data, `=18` data alone and `10ms` a wait; `low` and `high` set /RST.
    fn run(&mut self, script: &str) -> &mut Self {
        for step in script.split_whitespace() {
            if let Some(time) = step.strip_suffix("ms") {
                self.chip.board().advance(Duration::from_millis(time.parse().unwrap()));
            } else if matches!(step, "low" | "high") {
                self.rst.set_state((step == "high").into()).unwrap();
            } else {
                for (place, byte) in step.split('=').enumerate().filter(|(_, hex)| !hex.is_empty())
                {
                    let a0 = if place == 0 { 0x000 } else { 0x200 };
                    self.spi.write(&[a0 | u16::from_str_radix(byte, 16).unwrap()]).unwrap();
                }
            }
        }
        self
    }

    fn clear(&mut self) -> &mut Self {
        self.run("2F=00 2C").run(&"=00".repeat(80))
    }

    fn read(&mut self) -> u8 {
        let mut word = [0x300];
        self.spi.transfer_in_place(&mut word).unwrap();
        word[0] as u8
    }

    fn color(&self, seg: u16, com: u8) -> Option<Color> {
        self.chip.color(Dot::new(seg, com))
    }

    /// Each dot that stands out, as (SEG, COM).
    fn lit(&self) -> Vec<(u16, u8)> {
        self.chip.dots().lit().iter().map(|dot| (dot.seg(), dot.com())).collect()
    }

    fn broken(&self) -> Vec<&'static str> {
        broken(&self.chip)
    }

    fn judged(&self) -> Vec<(&'static str, Severity)> {
        judged(&self.chip)
    }
}

/// The broken rules with their severities.
fn judged(chip: &impl Model) -> Vec<(&'static str, Severity)> {
    broken(chip).into_iter().zip(chip.reports().iter().map(|report| report.severity())).collect()
}

/// The broken rules, without the chip's name.
fn broken(chip: &impl Model) -> Vec<&'static str> {
    chip.board().broken_rules().iter().map(|rule| rule.trim_start_matches("ra8860.")).collect()
}
