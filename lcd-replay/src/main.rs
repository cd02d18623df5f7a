//! Plays a logic analyser's recording to a model of an LCD controller.
//!
//! Data flows one way: `capture` reads the file, `wiring` names its channels, `signal` makes edges
//! of them, `playback` gives those to a model from `chips`, `doubts` questions the recording, and
//! `output` tells the user.

mod capture;
mod chip;
mod chips;
mod doubts;
mod glass;
mod options;
mod output;
mod playback;
mod progress;
mod signal;
mod units;
mod wiring;

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use options::Options;
use output::{Page, Report};

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(error) => {
            let _ = writeln!(io::stderr(), "error: {error:#}");
            ExitCode::from(2)
        }
    }
}

/// Says whether the recording can be trusted and holds no error.
fn run(options: &Options) -> Result<bool> {
    options.check()?;
    let (chip, buses, probes) = (options.chip, options.buses(), &options.wire);
    let recording = capture::read(&options.capture, options.request())?;
    let wirings = match wiring::find(&buses, &recording.channels, probes)? {
        Ok(wirings) => wirings,
        Err(lacking) => {
            return Err(doubts::ask_for_wires(&recording, chip, &buses, probes, &lacking)?);
        }
    };
    let (setup, hearing) = playback::choose(&recording, chip, wirings, &options.address)?;
    let doubts = doubts::examine(&setup, &hearing, probes)?;
    let outcome = playback::perform(&setup, &options.glass)?;

    if let Some(path) = &options.animation {
        output::write_animation(path, &setup, &outcome.glass)?;
    }
    if let Some(path) = &options.png {
        output::write_png(path, &outcome.bench.view())?;
    }
    if let Some(path) = &options.ram {
        output::write_pbm(path, &outcome.bench.ram())?;
    }

    let report =
        Report { setup: &setup, outcome: &outcome, doubts: &doubts, given_glass: &options.glass };
    match print(&report, options.log) {
        // A pager or `head` has seen enough.
        Err(error)
            if error
                .downcast_ref()
                .is_some_and(|e: &io::Error| e.kind() == io::ErrorKind::BrokenPipe) => {}
        printed => printed?,
    }
    Ok(report.passes())
}

fn print(report: &Report<'_>, with_log: bool) -> Result<()> {
    let mut page = Page::new();
    report.print(&mut page)?;
    if with_log {
        output::print_log(&mut page, report.setup, &report.outcome.glass)?;
    }
    Ok(page.out.flush()?)
}
