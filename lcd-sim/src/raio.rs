//! What the bus interfaces of RAiO's two chips, the RA8816 and the RA8860, have in common.

use crate::Wire;
use crate::board::{Answer, Context, Edge, Rule};
use crate::decode::frame::{Frame, FrameDecoder, FrameTiming};
use crate::decode::i2c::{I2cDecoder, I2cEvent, I2cTiming};
use crate::decode::parallel::{Access, ParallelDecoder};

/// What a read gives when the chip has nothing to say.
pub(crate) const NO_ANSWER: Answer = Answer { model: 0xFF, known: 0x00 };

/// An answer that the model vouches for in all its bits, or in none.
pub(crate) fn answer(byte: u8, is_known: bool) -> Answer {
    Answer { model: byte, known: if is_known { 0xFF } else { 0x00 } }
}

/// The times of the 3-wire and 4-wire buses. `cycle` runs from the start of a frame to the next.
pub(crate) const fn frame_timing(rule: &'static Rule, cycle: u64) -> FrameTiming {
    FrameTiming {
        rule,
        cycle,
        cs_setup: 20,
        low: 100,
        high: 100,
        data_setup: 20,
        data_hold: 10,
        // Read data is promised only for the last 20 ns of the shortest low phase.
        access: 80,
    }
}

/// The times of I2C, with the shortest `period` of its clock.
pub(crate) const fn i2c_timing(
    rule: &'static Rule,
    protocol_rule: &'static Rule,
    period: u64,
) -> I2cTiming {
    I2cTiming {
        rule,
        protocol_rule,
        period,
        longest_period: None,
        low: 200,
        high: 200,
        bus_free: 1000,
        start_setup: 0,
        start_hold: 0,
        stop_setup: 0,
        data_setup: 100,
        data_hold: 100,
        access: 0,
    }
}

/// The decoder of the bus that a chip is strapped for.
pub(crate) enum Decoder {
    Parallel(ParallelDecoder),
    Serial(FrameDecoder),
    I2c(I2cDecoder),
}

/// What a [`Decoder`] has made of the edges so far.
pub(crate) enum Event {
    Parallel(Access),
    Serial(Frame),
    I2c(I2cEvent),
}

impl Decoder {
    pub fn wires(&self) -> Vec<Wire> {
        match self {
            Self::Parallel(decoder) => decoder.wires(),
            Self::Serial(decoder) => decoder.wires(),
            Self::I2c(decoder) => decoder.wires().to_vec(),
        }
    }

    /// Forgets a transfer in progress.
    pub fn reset(&mut self, cx: &mut Context<'_>) {
        match self {
            Self::Parallel(decoder) => decoder.reset(cx),
            Self::Serial(decoder) => decoder.reset(cx),
            Self::I2c(decoder) => decoder.reset(cx),
        }
    }

    #[inline]
    pub fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<Event> {
        match self {
            Self::Parallel(decoder) => decoder.edge(cx, edge).map(Event::Parallel),
            Self::Serial(decoder) => decoder.edge(cx, edge).map(Event::Serial),
            Self::I2c(decoder) => decoder.edge(cx, edge).map(Event::I2c),
        }
    }

    /// Sends the byte that a read asks for.
    pub fn respond(&mut self, cx: &mut Context<'_>, byte: u8) {
        match self {
            Self::Parallel(decoder) => decoder.respond(cx, byte),
            Self::Serial(decoder) => decoder.respond(cx, byte),
            Self::I2c(decoder) => decoder.respond(cx, byte),
        }
    }
}
