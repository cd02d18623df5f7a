//! Plays the whole recording, and keeps what the report needs.

use std::ops::ControlFlow;

use anyhow::Result;
use lcd_sim::Transfer;

use super::player::{Event, play};
use super::setup::Setup;
use crate::chips::{Bench, mount};
use crate::glass::Glass;
use crate::units::Nanos;
use crate::wiring::Role;

const FIRST_BYTES: u32 = 10_000;
const MOST_DIFFERENCES: usize = 20;

/// How the real chip's answers compare with the model's.
#[derive(Default)]
pub struct Reads {
    /// Those of which the model knows at least one bit.
    pub compared: u64,
    pub differing: u64,
    /// The first of those, with their times.
    pub differences: Vec<(Nanos, Transfer)>,
}

pub struct Outcome {
    pub glass: Glass,
    /// The chip at the end of the recording.
    pub bench: Box<dyn Bench>,
    pub commands: u64,
    pub data: u64,
    /// The last byte after which the glass showed data from RAM.
    pub last_shown: Option<Nanos>,
    pub reads: Reads,
}

/// Plays the recording to a chip whose glass suits the firmware, as far as it is not `given`.
///
/// The firmware's settings are known only at the end. They seldom change after the first frames, so
/// those choose the glass, and the recording is played again only if they did change.
pub fn perform(setup: &Setup<'_>, given: &Glass) -> Result<Outcome> {
    let mut bench = mount(&setup.mounting, given)?;
    let mut bytes = 0;
    play(setup, &mut *bench, "learning", |_, event| {
        bytes += u32::from(matches!(event, Event::Byte { .. }));
        if bytes < FIRST_BYTES { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    let outcome = perform_on(setup, bench.suited_glass(given))?;
    match outcome.bench.suited_glass(given) {
        glass if glass == outcome.glass => Ok(outcome),
        glass => perform_on(setup, glass),
    }
}

fn perform_on(setup: &Setup<'_>, glass: Glass) -> Result<Outcome> {
    let mut bench = mount(&setup.mounting, &glass)?;
    let (mut commands, mut data, mut last_shown, mut reads) = (0, 0, None, Reads::default());
    let wiring = &setup.signal.wiring;
    let has_answers = !wiring.bus.further_wires().contains(&Role::Sdo) || wiring.has(Role::Sdo);
    let mut is_showing = bench.is_showing();
    play(setup, &mut *bench, "playing", |bench, event| {
        match event {
            Event::Byte { time, transfer, meaning } => {
                if meaning.is_data() {
                    data += 1;
                } else {
                    (commands, is_showing) = (commands + 1, bench.is_showing());
                }
                if is_showing && data > 0 {
                    last_shown = Some(time);
                }
                if has_answers {
                    reads.compare(time, transfer);
                }
            }
            Event::Switch => is_showing = bench.is_showing(),
            Event::Pause { .. } => {}
        }
        ControlFlow::Continue(())
    })?;
    Ok(Outcome { glass, bench, commands, data, last_shown, reads })
}

impl Reads {
    fn compare(&mut self, time: Nanos, transfer: &Transfer) {
        let Some(answer) = transfer.answer.filter(|answer| answer.known != 0) else { return };
        self.compared += 1;
        if (answer.model ^ transfer.byte) & answer.known != 0 {
            self.differing += 1;
            if self.differences.len() < MOST_DIFFERENCES {
                self.differences.push((time, *transfer));
            }
        }
    }
}
