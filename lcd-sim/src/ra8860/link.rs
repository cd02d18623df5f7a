//! The chip's pins: from the edges of each bus to command and data bytes (sections 5-3 and 7-1).

use std::cell::RefCell;
use std::rc::Rc;

use super::chain::Chain;
use super::rules;
use crate::board::{Answer, Chip, Context, Edge};
use crate::decode::frame::{Frame, FrameDecoder, FrameFormat, FrameWires};
use crate::decode::i2c::{I2cDecoder, I2cEvent, I2cTiming};
use crate::raio::{self, Decoder, Event, NO_ANSWER};
use crate::{Board, Wire};

const FORMAT: FrameFormat = FrameFormat {
    a0_first: true,
    numbers_registers: false,
    length_rule: &rules::FRAME_LENGTH,
    idle_rule: &rules::PROTOCOL,
};

/// Tables 5-4 to 5-6. Their access time is one clock, which the low and high times add up to.
pub(super) fn serial(wires: FrameWires) -> Decoder {
    Decoder::Serial(FrameDecoder::new(wires, FORMAT, raio::frame_timing(&rules::TIMING, 0)))
}

/// Table 5-3.
pub(super) fn i2c(board: &Board, straps: u8) -> Decoder {
    assert!(straps < 8, "the straps SA2..0 give 0 to 7, not {straps}");
    let address = 0x40 | straps << 2;
    let timing = raio::i2c_timing(&rules::TIMING, &rules::PROTOCOL, 2500);
    let timing = I2cTiming { longest_period: Some(10_000), ..timing };
    Decoder::I2c(I2cDecoder::new(board, address..=address + 1, timing))
}

pub(super) struct Ra8860 {
    pub decoder: Decoder,
    pub transfer: I2cTransfer,
    pub rst: Wire,
    pub chain: Rc<RefCell<Chain>>,
    /// This chip's place in the chain.
    pub index: usize,
}

#[derive(Default)]
pub(super) struct I2cTransfer {
    /// The lowest bit of the address.
    a0: bool,
    has_had_its_byte: bool,
}

impl I2cTransfer {
    /// Whether a byte is the transfer's first. Any other is lost, and reported.
    fn takes_byte(&mut self, cx: &mut Context<'_>) -> bool {
        if self.has_had_its_byte {
            let message = "a second byte was lost; give each its own I2C transaction";
            cx.report(&rules::I2C_CHAIN, message);
        }
        !std::mem::replace(&mut self.has_had_its_byte, true)
    }
}

impl Ra8860 {
    fn write(&mut self, cx: &mut Context<'_>, a0: bool, byte: u8) {
        cx.log_write(a0, None, byte);
        self.chain.borrow_mut().write(cx, self.index, a0, byte);
    }

    fn read(&mut self, cx: &mut Context<'_>, a0: bool) {
        let answer = self.chain.borrow_mut().chips[self.index].read(cx, a0);
        self.respond(cx, a0, answer);
    }

    fn respond(&mut self, cx: &mut Context<'_>, a0: bool, answer: Answer) {
        cx.log_read(a0, None, answer);
        self.decoder.respond(cx, answer.model);
    }

    fn i2c_event(&mut self, cx: &mut Context<'_>, event: I2cEvent) {
        let a0 = self.transfer.a0;
        match event {
            I2cEvent::Addressed { address, .. } => {
                self.transfer = I2cTransfer { a0: address & 1 != 0, has_had_its_byte: false };
            }
            I2cEvent::Write(byte) if self.transfer.takes_byte(cx) => self.write(cx, a0, byte),
            I2cEvent::Write(byte) => {
                cx.log_write(a0, None, byte);
                if !a0 {
                    self.chain.borrow_mut().chips[self.index].note_lost_command();
                }
            }
            I2cEvent::Read if self.transfer.takes_byte(cx) => self.read(cx, a0),
            I2cEvent::Read => self.respond(cx, a0, NO_ANSWER),
            I2cEvent::Start | I2cEvent::Stop => {}
        }
    }
}

impl Chip for Ra8860 {
    fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) {
        if edge.wire == self.rst {
            self.decoder.reset(cx);
            return self.chain.borrow_mut().change(self.index, |chip| chip.reset_edge(cx, edge));
        }
        match self.decoder.edge(cx, edge) {
            Some(Event::Serial(Frame::Write { a0, byte, .. })) => self.write(cx, a0, byte),
            Some(Event::Serial(Frame::Read { a0, .. })) => self.read(cx, a0),
            Some(Event::I2c(event)) => self.i2c_event(cx, event),
            Some(Event::Parallel(_)) | None => {}
        }
    }
}
