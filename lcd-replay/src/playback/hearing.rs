//! A short trial on a running chip, to learn whether the traffic makes sense to it.

use std::ops::ControlFlow;

use anyhow::Result;
use lcd_sim::Transfer;

use super::player::{Event, play};
use super::setup::Setup;
use crate::chips::{Kind, Mounting, mount};
use crate::glass::Glass;

/// Enough for the set-up and a few frames.
const MOST_TRANSFERS: usize = 4000;

#[derive(Default)]
pub struct Hearing {
    pub transfers: Vec<Transfer>,
    /// The sum of what each byte says for or against the trial.
    pub sense: i32,
    pub commands: u64,
    pub unknown: u64,
    pub has_data: bool,
    /// Whether the chip is set up before its first data.
    pub opens_with_set_up: bool,
}

impl Hearing {
    pub fn of(setup: &Setup<'_>) -> Result<Self> {
        let mounting = Mounting { is_running: true, ..setup.mounting.clone() };
        let mut bench = mount(&mounting, &Glass::default())?;
        let mut hearing = Self::default();
        play(setup, &mut *bench, "trying", |bench, event| {
            if let Event::Byte { transfer, meaning, .. } = event {
                hearing.has_data |= meaning.is_data();
                hearing.opens_with_set_up |= !hearing.has_data && bench.has_seen_set_up();
                hearing.sense += meaning.sense;
                hearing.commands +=
                    u64::from(matches!(meaning.kind, Kind::Command(_) | Kind::Unknown));
                hearing.unknown += u64::from(matches!(meaning.kind, Kind::Unknown));
                hearing.transfers.push(*transfer);
            }
            if hearing.transfers.len() < MOST_TRANSFERS {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        })?;
        Ok(hearing)
    }

    /// Whether this is plainly the chip's own traffic.
    pub fn is_convincing(&self) -> bool {
        self.sense >= 4 && 10 * self.unknown <= self.commands
    }

    /// Whether this is convincing, and by far more than `other`.
    pub fn beats(&self, other: &Self) -> bool {
        self.is_convincing() && self.sense >= 2 * other.sense + 2
    }
}
