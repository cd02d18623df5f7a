//! Finds the real traffic in a recording whose board gains or loses its power.
//!
//! Without power every line is low, and while the supply rises or falls the lines chatter.

use super::bursts::Burst;
use super::edges::Edge;
use crate::units::{MILLISECOND, Nanos};
use crate::wiring::Role;

/// Chatter is quicker than this, and a board without power rests for longer.
pub const SETTLED: Nanos = MILLISECOND;

/// What the reset line has done so far.
#[derive(Clone, Copy, Default)]
pub struct ResetHistory {
    pub rose_at: Option<Nanos>,
    pub has_fallen: bool,
    /// The rise before the last pulse, if the line then rested, so that the pulse is the MCU's.
    pub settled_at: Option<Nanos>,
}

/// Where the first real traffic begins.
#[derive(Clone, Copy)]
pub struct Opening {
    pub time: Nanos,
    pub reset: ResetHistory,
}

#[derive(Default)]
pub struct Extent {
    pub opening: Option<Opening>,
    /// Where the last real traffic ends.
    pub closing: Option<Nanos>,
    reset: ResetHistory,
    /// The start of the latest bursts that could all be real, and the end of the last.
    run: Option<(Opening, Nanos)>,
    has_broken_data: bool,
}

impl Extent {
    pub fn edge(&mut self, edge: Edge) {
        if edge.role != Role::Reset {
            return;
        }
        let reset = &mut self.reset;
        if edge.high {
            reset.rose_at = Some(edge.time);
        } else {
            reset.has_fallen = true;
            reset.settled_at = reset.rose_at.take().filter(|&time| edge.time - time >= SETTLED);
        }
        self.run = None;
    }

    pub fn burst(&mut self, burst: &Burst, is_parallel: bool) {
        // A broken burst may be the firmware's fault or the sampling's, but it takes two to tell.
        let has_data = burst.has_data && (burst.clocks >= 7 || is_parallel);
        let is_real = has_data && (burst.is_whole() || self.has_broken_data);
        self.has_broken_data = has_data && !burst.is_whole();
        // Any strobe is a whole word, so only a pause sets chatter apart there.
        let continues = |&(_, end): &(Opening, Nanos)| !is_parallel || burst.start - end < SETTLED;
        let opening = Opening { time: burst.start, reset: self.reset };
        let opening = self.run.filter(continues).map_or(opening, |run| run.0);
        self.run = (has_data || burst.is_whole()).then_some((opening, burst.end));
        if is_real {
            self.opening.get_or_insert(opening);
        }
        let run_is_real = self.run.zip(self.closing).is_some_and(|(run, end)| run.0.time <= end);
        if is_real || run_is_real {
            self.closing = Some(burst.end);
        }
    }
}
