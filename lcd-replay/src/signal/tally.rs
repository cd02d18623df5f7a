//! Counts the whole and the broken bursts, and the transfers to each I2C address.

use std::collections::BTreeMap;

use super::bursts::Burst;
use super::pace::Share;
use crate::units::Nanos;

/// Only so many different lengths are told apart.
const MOST_LENGTHS: usize = 1000;

/// Only a scan calls so many I2C addresses.
const SCANNED: usize = 16;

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
    /// Counts a burst, unless the start of the recording may have cut it.
    pub fn count(&mut self, burst: &Burst, recording_start: Nanos) {
        if burst.clocks == 0 || (burst.start == recording_start && !burst.is_whole()) {
            return;
        }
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

    /// A scan of the bus calls every address, and says nothing about where the traffic goes.
    pub fn forget_scan(&mut self) {
        if self.calls.len() >= SCANNED && self.calls.iter().any(|calls| calls.bytes > 0) {
            self.calls.retain(|calls| calls.bytes > 0);
        }
    }

    /// Whether there are bursts, and less than so many percent of them are broken.
    pub fn is_sound(&self, percent: u64) -> bool {
        self.broken.all > 0 && !self.broken.is_at_least(percent)
    }
}
