//! The chip's pins: from the edges of each bus to command and data bytes (sections 5-3 and 7-1).

use std::cell::RefCell;
use std::rc::Rc;

use super::chain::Chain;
use super::memory::NO_ANSWER;
use super::rules;
use crate::board::{Chip, Context, Edge};
use crate::decode::frame::{Frame, FrameDecoder, FrameFormat, FrameTiming, FrameWires};
use crate::decode::i2c::{I2cDecoder, I2cEvent, I2cTiming};
use crate::{Board, Wire};

const FORMAT: FrameFormat = FrameFormat {
    a0_first: true,
    numbers_registers: false,
    length_rule: &rules::FRAME_LENGTH,
    idle_rule: &rules::PROTOCOL,
};

/// Tables 5-4 to 5-6. Their access time is one clock, which the low and high times add up to.
const TIMING_SERIAL: FrameTiming = FrameTiming {
    rule: &rules::TIMING,
    cycle: 0,
    cs_setup: 20,
    low: 100,
    high: 100,
    data_setup: 20,
    data_hold: 10,
    // Read data is promised only for the last 20 ns of the shortest low phase.
    access: 80,
};

/// Table 5-3.
const TIMING_I2C: I2cTiming = I2cTiming {
    rule: &rules::TIMING,
    protocol_rule: &rules::PROTOCOL,
    period: 2500,
    longest_period: Some(10_000),
    low: 200,
    high: 200,
    bus_free: 1000,
    start_setup: 0,
    start_hold: 0,
    stop_setup: 0,
    data_setup: 100,
    data_hold: 100,
    access: 0,
};

pub(super) enum Link {
    Serial(FrameDecoder),
    I2c {
        decoder: I2cDecoder,
        /// The address's A0 bit, until the transfer's one byte has passed.
        a0: Option<bool>,
    },
}

impl Link {
    pub fn serial(wires: FrameWires) -> Self {
        Self::Serial(FrameDecoder::new(wires, FORMAT, TIMING_SERIAL))
    }

    pub fn i2c(board: &Board, straps: u8) -> Self {
        assert!(straps < 8, "the straps SA2..0 give 0 to 7, not {straps}");
        let address = 0x40 | straps << 2;
        Self::I2c { decoder: I2cDecoder::new(board, address..=address + 1, TIMING_I2C), a0: None }
    }

    pub fn wires(&self) -> Vec<Wire> {
        match self {
            Self::Serial(decoder) => decoder.wires(),
            Self::I2c { decoder, .. } => decoder.wires().to_vec(),
        }
    }

    pub fn reset(&mut self, cx: &mut Context<'_>) {
        match self {
            Self::Serial(decoder) => decoder.reset(cx),
            Self::I2c { decoder, .. } => decoder.reset(cx),
        }
    }
}

pub(super) struct Ra8860 {
    pub link: Link,
    pub rst: Wire,
    pub chain: Rc<RefCell<Chain>>,
    /// This chip's place in the chain.
    pub index: usize,
}

impl Chip for Ra8860 {
    fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) {
        let (chain, index) = (&mut *self.chain.borrow_mut(), self.index);
        if edge.wire == self.rst {
            self.link.reset(cx);
            return chain.change(index, |chip| chip.reset_edge(cx, edge));
        }
        match &mut self.link {
            Link::Serial(decoder) => match decoder.edge(cx, edge) {
                Some(Frame::Write { a0, byte, .. }) => chain.write(cx, index, a0, byte),
                Some(Frame::Read { a0, .. }) => {
                    let byte = chain.chips[index].read(cx, a0);
                    decoder.respond(cx, byte);
                }
                None => {}
            },
            Link::I2c { decoder, a0 } => match decoder.edge(cx, edge) {
                Some(I2cEvent::Addressed { address, .. }) => *a0 = Some(address & 1 != 0),
                Some(I2cEvent::Write(byte)) => {
                    if let Some(a0) = only_byte(cx, a0) {
                        chain.write(cx, index, a0, byte);
                    }
                }
                Some(I2cEvent::Read) => {
                    let byte = only_byte(cx, a0).map(|a0| chain.chips[index].read(cx, a0));
                    decoder.respond(cx, byte.unwrap_or(NO_ANSWER));
                }
                _ => {}
            },
        }
    }
}

/// A0 for the first byte of an I2C transfer, and a report for any other.
fn only_byte(cx: &mut Context<'_>, a0: &mut Option<bool>) -> Option<bool> {
    if a0.is_none() {
        let message = format_args!("a second byte was lost; give each its own I2C transaction");
        cx.report(&rules::I2C_CHAIN, message);
    }
    a0.take()
}
