//! How fast the bus runs against the sample period, and when its data changes.

use std::ops::ControlFlow;

use anyhow::Result;

use super::edges::{Edge, Signal};
use crate::units::Nanos;
use crate::wiring::Role;

/// How many of some events had a property.
#[derive(Clone, Copy, Default)]
pub struct Share {
    pub some: u64,
    pub all: u64,
}

impl Share {
    pub fn count(&mut self, has_property: bool) {
        self.some += u64::from(has_property);
        self.all += 1;
    }

    pub fn is_at_least(self, percent: u64) -> bool {
        self.some > 0 && 100 * self.some >= percent * self.all
    }
}

#[derive(Default)]
pub struct Pace {
    /// The median time from one rising clock edge or strobe to the next.
    pub period: Option<Nanos>,
    /// Clock phases or strobes, data pulses and pauses of the chip select: those of one sample.
    pub brief_clocks: Share,
    pub brief_data: Share,
    pub brief_deselects: Share,
    /// The same for the clock's low phases alone.
    pub brief_lows: Share,
    /// Changes of serial data: those in the sample of a rising clock edge, and those just after.
    pub data_with_clock: Share,
    pub data_after_clock: Share,
    /// Changes of parallel data in a write, apart from those at its end: those while it lasts.
    pub data_in_strobe: Share,
    pub data_at_strobe_end: u64,
    /// Writes before which a data line changed twice, as it does when a strobe goes unseen.
    pub lost_bytes: Share,
    /// The first clock edges of frames: those that fall, because the clock idles high.
    pub idle_high: Share,
    /// Chip selects that hold at least a word with data in it.
    pub frames: u64,
}

impl Pace {
    pub fn of(signal: &Signal<'_>) -> Result<Self> {
        let mut meter = Meter {
            signal,
            pace: Self::default(),
            periods: vec![(0, 0); BINS],
            changed_at: [None; Role::COUNT],
            clocked_at: None,
            last_period: 0,
            is_strobing: false,
            strobed_at: None,
            flipped_lines: 0,
            has_double_flip: false,
            frame: (0, false),
            is_frame_new: true,
        };
        signal.for_each_edge("measuring", |edge| {
            meter.take(edge);
            ControlFlow::Continue(())
        })?;
        Ok(Self { period: meter.median(), ..meter.pace })
    }

    /// Whether data that changes in the sample where a write ends belongs to that write. It does
    /// unless the bus is seen to set its data up before the strobe.
    pub fn data_precedes_strobe(&self) -> bool {
        let Share { some: inside, all } = self.data_in_strobe;
        let outside = all - inside;
        outside <= inside || 50 * outside < self.data_at_strobe_end
    }
}

/// Four bins to each doubling of the period.
const BINS: usize = 256;

struct Meter<'a> {
    signal: &'a Signal<'a>,
    pace: Pace,
    /// The count and the sum of the periods in each bin.
    periods: Vec<(u64, Nanos)>,
    changed_at: [Option<Nanos>; Role::COUNT],
    clocked_at: Option<Nanos>,
    last_period: Nanos,
    is_strobing: bool,
    /// When a strobe last began or ended.
    strobed_at: Option<Nanos>,
    flipped_lines: u8,
    has_double_flip: bool,
    /// The clocks under this chip select, and whether the data has changed.
    frame: (u32, bool),
    is_frame_new: bool,
}

impl Meter<'_> {
    fn take(&mut self, edge: Edge) {
        let earlier = self.changed_at[edge.role.index()].replace(edge.time);
        let is_brief =
            earlier.is_some_and(|time| self.signal.recording.is_one_sample(edge.time - time));
        if let Role::Cs(_) = edge.role {
            let (clocks, has_data) = std::mem::take(&mut self.frame);
            self.pace.frames += u64::from(edge.high && clocks >= 7 && has_data);
            if !edge.high {
                self.is_frame_new = true;
                self.pace.brief_deselects.count(is_brief);
            }
        }
        if self.signal.wiring.bus.is_parallel() {
            self.parallel(edge);
        } else if edge.levels.selects_a_chip() {
            self.serial(edge, is_brief);
        }
    }

    fn serial(&mut self, edge: Edge, is_brief: bool) {
        let since_clock = self.clocked_at.map(|time| edge.time - time);
        if edge.role == Role::Clock {
            self.pace.brief_clocks.count(is_brief);
            if std::mem::take(&mut self.is_frame_new) {
                self.pace.idle_high.count(!edge.high);
            }
            if edge.high {
                self.pace.brief_lows.count(is_brief);
                self.frame.0 = self.frame.0.saturating_add(1);
                let is_with_data = self.changed_at[Role::Data.index()] == Some(edge.time);
                self.pace.data_with_clock.some += u64::from(is_with_data);
                self.clock(edge.time);
            }
        } else if edge.role == Role::Data {
            self.frame.1 = true;
            self.pace.brief_data.count(is_brief);
            self.pace.data_with_clock.all += 1;
            let is_close = |since: Nanos| {
                self.signal.recording.is_one_sample(since) && 8 * since <= self.last_period
            };
            self.pace.data_after_clock.count(since_clock.is_some_and(is_close));
        }
    }

    fn parallel(&mut self, edge: Edge) {
        let is_strobing = edge.levels.is_strobing(self.signal.wiring.bus.has_enable());
        if is_strobing != self.is_strobing {
            self.is_strobing = is_strobing;
            let began_at = self.strobed_at.replace(edge.time);
            if let Some(began_at) = began_at.filter(|_| !is_strobing) {
                let is_brief = self.signal.recording.is_one_sample(edge.time - began_at);
                self.pace.brief_clocks.count(is_brief);
                self.pace.lost_bytes.count(self.has_double_flip);
                (self.flipped_lines, self.has_double_flip) = (0, false);
                self.clock(edge.time);
            }
        } else if let (Role::D(line), false) = (edge.role, edge.levels.is_reading()) {
            if self.clocked_at == Some(edge.time) {
                self.pace.data_at_strobe_end += 1;
            } else {
                self.pace.data_in_strobe.count(is_strobing);
            }
            if edge.levels.selects_a_chip() {
                self.has_double_flip |= self.flipped_lines >> line & 1 != 0;
                self.flipped_lines |= 1 << line;
            }
        }
    }

    fn clock(&mut self, time: Nanos) {
        let Some(earlier) = self.clocked_at.replace(time) else { return };
        self.last_period = time - earlier;
        let period = self.last_period.max(4);
        let doublings = period.ilog2();
        let bin =
            &mut self.periods[4 * doublings as usize + (period >> (doublings - 2) & 3) as usize];
        *bin = (bin.0 + 1, bin.1 + self.last_period);
    }

    fn median(&self) -> Option<Nanos> {
        let half = self.periods.iter().map(|bin| bin.0).sum::<u64>().div_ceil(2).max(1);
        let mut passed = 0;
        let (count, sum) = self.periods.iter().find(|bin| {
            passed += bin.0;
            passed >= half
        })?;
        Some(sum / *count as Nanos)
    }
}
