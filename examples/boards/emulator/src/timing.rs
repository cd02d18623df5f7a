//! Times the GPIO buses and their delay, in the emulated Pico's cycles.

use std::path::Path;
use std::time::Duration;

use anyhow::{Result, ensure};
use lcd_sim::Board;

use crate::cancelling::shows_noise;
use crate::examples::RA8860_DOTS;
use crate::pico::{Pico, Wiring};
use crate::plan::{DELAYS, MARK_GPIO, WAITS_NS};
use crate::program::Program;
use crate::wirings;

/// Which of [`DELAYS`] promise never to be too short.
const KEEPS_TIMING: [bool; DELAYS.len()] = [true, false, true, false];

pub fn ra8816_three_wire(program: &Program, _: &Path) -> Result<()> {
    let (chip, wiring) = wirings::ra8816_three_wire();
    let is_right = || shows_noise(&chip.screen(), 0, 64);
    time_flushes(program, wiring, is_right, Duration::from_millis(14))
}

pub fn ra8816_8080(program: &Program, _: &Path) -> Result<()> {
    let (chip, wiring) = wirings::ra8816_8080();
    let is_right = || shows_noise(&chip.screen(), 0, 64);
    time_flushes(program, wiring, is_right, Duration::from_millis(4))
}

pub fn ra8860_three_wire(program: &Program, _: &Path) -> Result<()> {
    let (chip, wiring) = wirings::ra8860_three_wire();
    let is_right = || chip.dots().lit().len() == RA8860_DOTS.dots().count();
    time_flushes(program, wiring, is_right, Duration::from_millis(1))
}

/// `limit` is for the first delay, `BusyWait`.
fn time_flushes(
    program: &Program,
    wiring: Wiring,
    is_right: impl Fn() -> bool,
    limit: Duration,
) -> Result<()> {
    let mut pico = Pico::start(program, wiring)?;
    let mut times = Vec::new();
    for (delay, keeps_timing) in DELAYS.into_iter().zip(KEEPS_TIMING) {
        let time = pico.run_through_pulse(MARK_GPIO)?;
        if keeps_timing {
            pico.check_log_and_rules()?;
            ensure!(is_right(), "a wrong picture with {delay}");
        }
        let rules: Vec<_> =
            pico.board().take_reports().iter().map(|report| report.rule()).collect();
        println!("{delay:28} {:7.2} ms  {}", time.as_secs_f64() * 1e3, rules.join(", "));
        times.push(time);
    }
    ensure!(times[0] <= limit, "with {} the flush must take at most {limit:?}", DELAYS[0]);
    Ok(())
}

pub fn busy_wait(program: &Program, _: &Path) -> Result<()> {
    let mut pico = Pico::start(program, Wiring { board: Board::new(), pins: Vec::new() })?;
    let empty_pulse = pico.run_through_pulse(MARK_GPIO)?;
    for asked in WAITS_NS.map(|ns| Duration::from_nanos(ns.into())) {
        let took = pico.run_through_pulse(MARK_GPIO)?.saturating_sub(empty_pulse);
        println!("{asked:>8?} took {took:?}");
        ensure!(took >= asked, "the wait was too short");
    }
    Ok(())
}
