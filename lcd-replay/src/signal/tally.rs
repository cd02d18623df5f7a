//! Counts the whole and the broken bursts, and the transfers to each I2C address.

use std::collections::BTreeMap;
use std::ops::{ControlFlow, RangeInclusive};

use anyhow::Result;

use super::bursts::{Burst, Splitter};
use super::edges::Signal;
use super::pace::Share;
use crate::units::Nanos;

/// Only so many different lengths are told apart.
const MOST_LENGTHS: usize = 1000;

/// The I2C transfers to one address.
pub struct Calls {
    pub address: u8,
    pub first_at: Nanos,
    pub unanswered: Share,
    pub bytes: u64,
}

#[derive(Default)]
pub struct Tally {
    /// The bursts with a word that is not whole.
    pub broken: Share,
    /// How many of those there are with each number of clocks.
    pub broken_lengths: BTreeMap<u64, u64>,
    /// The bursts of several whole words.
    pub long: u64,
    /// In the order of their first transfers.
    pub calls: Vec<Calls>,
}

impl Tally {
    pub fn of(
        signal: &Signal<'_>,
        mut splitter: Splitter,
        part: RangeInclusive<Nanos>,
    ) -> Result<Self> {
        let mut tally = Self::default();
        let mut count = |burst: Option<Burst>| {
            let is_cut = |burst: &Burst| burst.start == signal.recording.start && !burst.is_whole();
            let counts =
                |burst: &Burst| burst.clocks > 0 && part.contains(&burst.start) && !is_cut(burst);
            if let Some(burst) = burst.filter(counts) {
                tally.count(&burst);
            }
        };
        signal.for_each_edge("counting", |edge| {
            count(splitter.take(edge));
            ControlFlow::Continue(())
        })?;
        if signal.recording.rows() <= signal.most_rows {
            count(splitter.finish(signal.recording.end));
        }
        Ok(tally)
    }

    fn count(&mut self, burst: &Burst) {
        self.broken.count(!burst.is_whole());
        self.long += u64::from(burst.is_whole() && burst.words > 1);
        if !burst.is_whole() && self.broken_lengths.len() < MOST_LENGTHS {
            *self.broken_lengths.entry(burst.clocks).or_default() += 1;
        }
        let Some((address, is_answered)) = burst.address else { return };
        let known = self.calls.iter().position(|calls| calls.address == address);
        let index = known.unwrap_or_else(|| {
            let unanswered = Share::default();
            self.calls.push(Calls { address, first_at: burst.start, unanswered, bytes: 0 });
            self.calls.len() - 1
        });
        self.calls[index].unanswered.count(!is_answered);
        self.calls[index].bytes += burst.words - 1;
    }

    /// Whether there are bursts, and less than so many percent of them are broken.
    pub fn is_sound(&self, percent: u64) -> bool {
        self.broken.all > 0 && !self.broken.is_at_least(percent)
    }
}
