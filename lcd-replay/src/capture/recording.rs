//! A recording, whatever file it came from.

use std::iter::successors;
use std::ops::ControlFlow;

use anyhow::{Context, Result};

use super::spool::Spool;
use crate::units::Nanos;

pub struct Channel {
    pub name: String,
    /// Its place in a word of levels.
    pub bit: u32,
    pub edges: u64,
}

/// What a file says about itself.
#[derive(Default)]
pub struct Source {
    pub format: &'static str,
    /// In hertz.
    pub sample_rate: Option<f64>,
    /// How far times may be off because the file keeps too few digits of them.
    pub rounding: Nanos,
    pub simulation: Option<Simulation>,
    /// What the reader had to assume or leave out.
    pub notes: Vec<String>,
}

/// What lcd-sim adds to its traces. Their times are exact, and their changes in true order.
#[derive(Default)]
pub struct Simulation {
    pub since_power_up: Nanos,
    /// The wires that lead to no chip.
    pub unconnected: Vec<String>,
    /// Errors that levels cannot show, such as two outputs that fight.
    pub errors: Vec<String>,
}

/// The part of a file between `--from` and `--to`.
pub struct Recording {
    pub source: Source,
    pub channels: Vec<Channel>,
    pub start: Nanos,
    pub end: Nanos,
    pub first_levels: u64,
    /// Whether `--from` was given.
    pub is_cut: bool,
    /// In nanoseconds, as stated or else as worked out; 0 for a simulation.
    pub sample_period: f64,
    pub(super) spool: Spool,
}

impl Recording {
    pub fn is_exact(&self) -> bool {
        self.source.simulation.is_some()
    }

    /// More than the time between two edges can be from the truth: a sample, and the rounding to
    /// nanoseconds.
    pub fn resolution(&self) -> Nanos {
        let period = (self.sample_period.ceil() as Nanos).max(self.source.rounding);
        if self.is_exact() { 0 } else { period + 1 }
    }

    /// Whether a pulse of this width was seen in a single sample.
    pub fn is_one_sample(&self, width: Nanos) -> bool {
        self.source.rounding == 0 && (width as f64) < 1.5 * self.sample_period
    }

    /// At how many moments something changes.
    pub fn rows(&self) -> u64 {
        self.spool.changes()
    }

    /// Gives `visit` the time and the new levels of each change, until it breaks off.
    pub fn for_each_row(&self, mut visit: impl FnMut(Nanos, u64) -> ControlFlow<()>) -> Result<()> {
        let (mut time, mut levels) = (self.start, self.first_levels);
        let row = |wait, flips: u64| {
            (time, levels) = (time + wait as Nanos, levels ^ flips);
            visit(time, levels)
        };
        self.spool.for_each(row).context("cannot read back the temporary file")
    }
}

/// The places of the bits that are set in a word of levels.
pub fn bits(word: u64) -> impl Iterator<Item = u32> {
    let rest = successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
    rest.take_while(|&rest| rest != 0).map(u64::trailing_zeros)
}
