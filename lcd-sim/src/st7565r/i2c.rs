//! The I2C interface of the ST7567S and ST7567A, where a control byte takes the place of A0.

use super::rules::{I2C_PROTOCOL, I2C_TIMING};
use crate::board::{Context, Edge};
use crate::decode::i2c::{I2cDecoder, I2cEvent, I2cTiming};
use crate::decode::parallel::Access;
use crate::{Board, Wire};

/// In a control byte: another one follows after one byte.
const CONTINUES: u8 = 0x80;
const DATA: u8 = 0x40;

pub(super) struct I2cLink {
    decoder: I2cDecoder,
    /// The control byte in force; `None` while one is due.
    control: Option<u8>,
}

impl I2cLink {
    pub fn new(board: &Board, address: u8) -> Self {
        let timing = I2cTiming::fast_mode(&I2C_TIMING, &I2C_PROTOCOL);
        Self { decoder: I2cDecoder::new(board, address..=address, timing), control: None }
    }

    pub fn wires(&self) -> [Wire; 2] {
        self.decoder.wires()
    }

    pub fn reset(&mut self, cx: &mut Context<'_>) {
        self.decoder.reset(cx);
    }

    pub fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<Access> {
        match (self.decoder.edge(cx, edge)?, self.control) {
            (I2cEvent::Write(byte), Some(control)) => {
                self.control.take_if(|_| control & CONTINUES != 0);
                return Some(Access::Write { a0: control & DATA != 0, byte });
            }
            (I2cEvent::Write(byte), None) => {
                self.control = Some(byte);
                if byte & !(CONTINUES | DATA) != 0 {
                    let message = format!(
                        "{byte:02X} was taken as a control byte; start each write with 00 for \
                         commands or 40 for data"
                    );
                    cx.report(&I2C_PROTOCOL, message);
                }
            }
            (I2cEvent::Read, _) => {
                cx.report(&I2C_PROTOCOL, format_args!("the chip cannot be read over I2C"));
                self.decoder.respond(cx, 0xFF);
            }
            _ => self.control = None,
        }
        None
    }
}
