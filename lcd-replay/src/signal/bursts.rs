//! Cuts the traffic where a word must begin: at a chip select, an I2C START or a pause.

use std::ops::ControlFlow;

use anyhow::Result;

use super::edges::{Edge, Signal};
use super::pace::Pace;
use super::word::Word;
use crate::chip::Family;
use crate::units::Nanos;
use crate::wiring::{Bus, Role};

/// With fewer chip selects than this, they say too little about where words begin.
const FEW_FRAMES: u64 = 4;

#[derive(Clone, Copy, Default)]
pub struct Burst {
    pub start: Nanos,
    pub end: Nanos,
    /// Rising clock edges. On a parallel bus, a burst is one strobe.
    pub clocks: u64,
    pub words: u64,
    /// The clocks after the last whole word.
    pub spare_clocks: u32,
    /// Whether the data lines carry more than one level, which they do not while a supply rises.
    pub has_data: bool,
    /// On a parallel bus, the levels of the data lines.
    pub byte: u8,
    /// On I2C, the 7-bit address and whether a chip acknowledged it.
    pub address: Option<(u8, bool)>,
}

impl Burst {
    pub fn is_whole(&self) -> bool {
        self.words > 0 && self.spare_clocks == 0
    }
}

pub struct Splitter {
    bus: Bus,
    /// The pause that ends a burst, where chip selects do not.
    pause: Option<Nanos>,
    word: Word,
    open: Option<Burst>,
    /// The last nine bits on I2C, or the last byte on a parallel bus.
    bits: u16,
}

impl Splitter {
    pub fn new(signal: &Signal<'_>, family: Family, pace: &Pace) -> Self {
        let (recording, bus, first) = (signal.recording, signal.wiring.bus, signal.first_levels());
        let pause = (pace.period.unwrap_or(0) * 7 / 2).max(2 * recording.source.rounding);
        let is_under_way = bus != Bus::I2c && !bus.is_parallel() && first.selects_a_chip();
        let start = recording.start;
        Self {
            bus,
            pause: (pace.frames < FEW_FRAMES).then_some(pause),
            word: Word::new(family, bus),
            open: is_under_way.then_some(Burst { start, end: start, ..Burst::default() }),
            bits: 0,
        }
    }

    /// Gives `visit` each edge with the burst that it ends, and then the last burst alone.
    pub fn split(
        mut self,
        signal: &Signal<'_>,
        mut visit: impl FnMut(Option<Burst>, Option<Edge>),
    ) -> Result<()> {
        let mut end = signal.recording.start;
        signal.for_each_edge("surveying", |edge| {
            end = edge.time;
            visit(self.take(edge), Some(edge));
            ControlFlow::Continue(())
        })?;
        let is_whole_recording = signal.recording.rows() <= signal.most_rows;
        visit(self.finish(if is_whole_recording { signal.recording.end } else { end }), None);
        Ok(())
    }

    fn take(&mut self, edge: Edge) -> Option<Burst> {
        match self.bus {
            Bus::I2c => self.i2c(edge),
            bus if bus.is_parallel() => self.parallel(edge),
            _ => self.serial(edge),
        }
    }

    /// Returns the last burst. If the recording's end may have cut it, its length is no fault.
    fn finish(mut self, end: Nanos) -> Option<Burst> {
        let burst = self.close(None)?;
        let has_ended =
            self.bus != Bus::I2c && self.pause.is_some_and(|pause| end - burst.end > pause);
        Some(if has_ended {
            burst
        } else {
            Burst { spare_clocks: 0, words: burst.words.max(1), ..burst }
        })
    }

    /// Ends the present burst, and starts another if `next` gives its time.
    fn close(&mut self, next: Option<Nanos>) -> Option<Burst> {
        let spare_clocks = self.word.spare_clocks();
        self.word.restart();
        let next = next.map(|start| Burst { start, end: start, ..Burst::default() });
        std::mem::replace(&mut self.open, next).map(|burst| Burst { spare_clocks, ..burst })
    }

    fn serial(&mut self, edge: Edge) -> Option<Burst> {
        let Edge { time, role, high, levels } = edge;
        if let Role::Cs(_) = role {
            self.open.iter_mut().for_each(|burst| burst.end = time);
            return self.close(levels.selects_a_chip().then_some(time));
        }
        let burst = self.open?;
        let has_paused = self.pause.is_some_and(|pause| time - burst.end > pause);
        let is_new_byte = role == Role::A0 && self.bus == Bus::Spi && self.pause.is_some();
        let ends = if role == Role::Clock { has_paused } else { is_new_byte && burst.clocks > 0 };
        let ended = if ends { self.close(Some(time)) } else { None };
        let burst = self.open.as_mut()?;
        match role {
            Role::Data => burst.has_data |= burst.clocks > 0,
            Role::Clock => burst.end = time,
            _ => {}
        }
        if role == Role::Clock && high {
            burst.clocks += 1;
            burst.words += u64::from(self.word.clock(levels));
        }
        ended
    }

    fn i2c(&mut self, edge: Edge) -> Option<Burst> {
        let Edge { time, role, high, levels } = edge;
        if role == Role::Data && levels.is_high(Role::Clock) {
            // The clock pulse that carries a STOP or a repeated START is no bit.
            let burst = self.close((!high).then_some(time))?;
            let spare_clocks = if burst.spare_clocks == 0 { 8 } else { burst.spare_clocks - 1 };
            return Some(Burst { end: time, spare_clocks, ..burst });
        }
        let burst = self.open.as_mut().filter(|_| role == Role::Clock && high)?;
        self.bits = self.bits << 1 | u16::from(levels.is_high(Role::Data));
        (burst.end, burst.clocks) = (time, burst.clocks + 1);
        burst.words += u64::from(self.word.clock(levels));
        if burst.clocks == 9 {
            burst.address = Some(((self.bits >> 2) as u8 & 0x7F, self.bits & 1 == 0));
            burst.has_data = true;
        }
        None
    }

    fn parallel(&mut self, edge: Edge) -> Option<Burst> {
        match (self.open, edge.levels.is_strobing(self.bus.has_enable())) {
            (None, true) => self.close(Some(edge.time)),
            (Some(burst), false) => {
                self.open = None;
                let byte = u16::from(edge.levels.byte());
                let all_high = (1 << self.bus.data_lines()) - 1;
                let is_new = std::mem::replace(&mut self.bits, byte) != byte;
                let has_data = is_new && byte != 0 && byte != all_high;
                Some(Burst {
                    end: edge.time,
                    clocks: 1,
                    words: 1,
                    has_data,
                    byte: edge.levels.byte(),
                    ..burst
                })
            }
            _ => None,
        }
    }
}
