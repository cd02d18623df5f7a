//! When the steps of power-on, sleep and wake last happened.

use super::state::{BOOSTER, FOLLOWER, REGULATOR, Settings};

/// The circuits in the order of figure 9-2, each with the milliseconds that it takes to settle.
pub(super) const CIRCUITS: [(u8, &str, u64); 3] =
    [(BOOSTER, "booster", 50), (REGULATOR, "regulator", 10), (FOLLOWER, "follower", 100)];

/// When things last happened since a reset.
#[derive(Clone, Copy, Default)]
pub(super) struct History {
    /// Some commands were lost, or came before a recording began. The rest cannot be judged without them.
    pub has_gaps: bool,
    pub vop_written: Option<u64>,
    /// For each of [`CIRCUITS`].
    pub started: [Option<u64>; 3],
    pub supplies_off: Option<u64>,
    pub display_off: Option<u64>,
    pub woke: Option<u64>,
    pub duty_first_written: Option<u64>,
    pub duty_written: Option<u64>,
}

impl History {
    pub fn note_command(&mut self, now: u64, command: u8) {
        match command {
            0xC0 => self.vop_written = Some(now),
            0x2B => self.duty_written = Some(now),
            _ => {}
        }
    }

    /// Only for a change from settings that the MCU could know.
    pub fn note_change(&mut self, now: u64, before: &Settings, after: &Settings) {
        let note =
            |time: &mut Option<u64>, happened: bool| *time = happened.then_some(now).or(*time);
        for (time, (circuit, ..)) in self.started.iter_mut().zip(CIRCUITS) {
            note(time, after.power & !before.power & circuit != 0);
        }
        note(&mut self.supplies_off, before.circuits() != 0 && after.circuits() == 0);
        note(&mut self.display_off, before.display_on && !after.display_on);
        note(&mut self.woke, before.sleep && !after.sleep);
        self.duty_first_written = self.duty_first_written.or(self.duty_written);
    }
}
