//! What all chip models offer.

use std::fmt::Debug;

use crate::{Board, Report};

/// The calls that every chip model shares, so that one test can run over all of them.
pub trait Model {
    /// The chip's settings and RAM, without the address pointers.
    type Snapshot: Clone + Debug + PartialEq;

    /// The board that the chip sits on: its clock, reports, counters, faults and trace.
    fn board(&self) -> &Board;

    /// Copies the settings and RAM, to compare two runs.
    fn snapshot(&self) -> Self::Snapshot;

    /// Whether the glass shows RAM: the chip is awake, has its drive voltages, and its display is on.
    fn is_showing(&self) -> bool;

    /// Fills registers and RAM with noise, as a static discharge might. Equal seeds give equal noise.
    fn scramble(&self, seed: u64);

    /// Takes the chip's supply away and brings it back, while the MCU keeps running.
    fn power_cycle(&self);

    /// Starts a new period for [`blanked_since_mark`](Self::blanked_since_mark),
    /// [`reset_since_mark`](Self::reset_since_mark) and
    /// [`peak_drive_millivolts`](Self::peak_drive_millivolts).
    fn mark(&self);

    /// Whether the glass went from showing RAM to not showing it, however briefly.
    fn blanked_since_mark(&self) -> bool;

    /// Whether the chip was reset by pin, command or power cycle.
    fn reset_since_mark(&self) -> bool;

    /// The highest drive voltage (V0) that the firmware's commands have made since
    /// [`mark`](Self::mark), however briefly; `None` if they made none.
    ///
    /// A reset or power cycle does not clear it, and what [`scramble`](Self::scramble) sets does not count.
    fn peak_drive_millivolts(&self) -> Option<u32> {
        None
    }

    /// Takes the chip as set up and showing a blank screen, for a recording that starts in mid-run.
    ///
    /// The settings are those that suit the module. Until the next reset, no report rests on what
    /// the firmware may have done earlier.
    fn assume_running(&self) {}

    /// The rules broken on this chip's board. Short for [`Board::reports`].
    fn reports(&self) -> Vec<Report> {
        self.board().reports()
    }

    /// Short for [`Board::assert_no_reports`].
    #[track_caller]
    fn assert_no_reports(&self) {
        self.board().assert_no_reports();
    }

    /// Short for [`Board::assert_no_errors`].
    #[track_caller]
    fn assert_no_errors(&self) {
        self.board().assert_no_errors();
    }
}

/// Remembers blanking, resets and the highest voltage for [`Model`]. `Marks::default()` is a fresh mark.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Marks {
    pub blanked: bool,
    pub reset: bool,
    pub peak_drive: Option<u32>,
}

impl Marks {
    /// Notes the drive voltage in millivolts, or `None` while the chip makes none.
    pub fn note_drive(&mut self, millivolts: Option<u32>) {
        self.peak_drive = self.peak_drive.max(millivolts);
    }
}
