//! Judges the programs that drop a flush at one time after another.

use std::path::Path;

use anyhow::{Result, ensure};
use embedded_hal::digital::{OutputPin, PinState};
use lcd_common::glass::Outputs;
use lcd_sim::ra8816::Ra8816Model;
use lcd_sim::ra8860::Ra8860Model;
use lcd_sim::segment::Dots;
use lcd_sim::{Model, Screen};

use crate::examples::{AIP16C23_DOTS, RA8860_DOTS};
use crate::pico::{Pico, Wiring};
use crate::plan::{self, DROPPED_GPIO, I2C_CLOCKS_HZ, MARK_GPIO, START_OVER_GPIO, TRIALS};
use crate::program::Program;
use crate::wirings;

const FEWEST_DROPS: u32 = 200;

pub fn st7565r(program: &Program, _: &Path) -> Result<()> {
    let (chip, wiring) = wirings::st7565r_spi();
    let is_right = |trial| shows_noise(&chip.screen(), trial, 64);
    judge(program, wiring, plan::SPI_CLOCKS_HZ, is_right, || chip.settings())
}

pub fn aip16c23(program: &Program, _: &Path) -> Result<()> {
    let (chip, wiring) = wirings::aip16c23_with_sensor();
    let is_right = |trial| lights_noise(&chip.dots(), trial, AIP16C23_DOTS);
    judge(program, wiring, I2C_CLOCKS_HZ, is_right, || chip.settings())
}

pub fn ra8860(program: &Program, _: &Path) -> Result<()> {
    let (chip, pins) = Ra8860Model::i2c(wirings::RA8860, 0);
    let is_right = |trial| lights_noise(&chip.dots(), trial, RA8860_DOTS);
    let wiring = wirings::i2c(&chip, Some(pins.rst));
    judge(program, wiring, I2C_CLOCKS_HZ, is_right, || chip.settings())
}

pub fn ra8816(program: &Program, _: &Path) -> Result<()> {
    let (chip, pins) = Ra8816Model::i2c(wirings::RA8816, plan::RA8816_ADDRESS);
    let is_right = |trial| shows_noise(&chip.screen(), trial, plan::RA8816_ROWS);
    let settings = || (chip.is_showing(), chip.v0_millivolts());
    judge(program, wirings::i2c(&chip, Some(pins.rst)), I2C_CLOCKS_HZ, is_right, settings)
}

pub fn shows_noise(screen: &Screen, trial: u32, rows: u32) -> bool {
    let is_lit = |x, y| y < rows && plan::noise(trial, y * 16 + x / 8) << (x % 8) & 0x80 != 0;
    screen.compare(&Screen::from_fn(128, 64, is_lit)).is_ok()
}

fn lights_noise(dots: &Dots, trial: u32, outputs: Outputs) -> bool {
    outputs.dots().all(|dot| dots.is_lit(dot) == plan::lights(trial, dot.seg(), dot.com()))
}

/// A trial passes if its picture is right, and the `settings` are those of the undisturbed chip.
/// A cut transfer may break a rule, so the rules are only listed.
fn judge<S: PartialEq>(
    program: &Program,
    mut wiring: Wiring,
    clocks_hz: [u32; 2],
    is_right: impl Fn(u32) -> bool,
    settings: impl Fn() -> S,
) -> Result<()> {
    let wire = wiring.board.wire("start-over");
    wiring.pins.push((START_OVER_GPIO, wiring.board.input(wire)));
    let mut pico = Pico::start(program, wiring)?;
    let mut start_over = pico.board().output(wire, PinState::Low);
    let mut all_wrong = 0;
    for hertz in clocks_hz {
        pico.run_through_pulse(MARK_GPIO)?;
        let undisturbed = settings();
        let (mut drops, mut wrong) = (0, 0);
        for trial in 0..TRIALS {
            pico.run_through_pulse(MARK_GPIO)?;
            let has_failed = !is_right(trial) || settings() != undisturbed;
            start_over.set_state(has_failed.into())?;
            drops += u32::from(pico.drives_high(DROPPED_GPIO));
            wrong += u32::from(has_failed);
        }
        println!("{:5} kHz: {drops} drop times, {wrong} wrong afterwards", hertz / 1_000);
        ensure!(drops >= FEWEST_DROPS, "fewer than {FEWEST_DROPS} flushes were dropped");
        all_wrong += wrong;
    }
    let rules = pico.board().broken_rules();
    if !rules.is_empty() {
        println!("Rules that the cut transfers broke: {}", rules.join(", "));
    }
    ensure!(all_wrong == 0, "a flush after a dropped one left the chip wrong {all_wrong} times");
    pico.check_log()
}
