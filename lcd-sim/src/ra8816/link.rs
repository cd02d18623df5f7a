//! From the edges of each bus to register and memory cycles (sections 6-1 and 9-3).

use super::control::NO_ANSWER;
use super::rules;
use super::state::State;
use crate::board::{Context, Edge};
use crate::decode::frame::{Frame, FrameDecoder, FrameFormat, FrameTiming, FrameWires};
use crate::decode::i2c::{I2cDecoder, I2cEvent, I2cTiming};
use crate::decode::parallel::{Access, ParallelDecoder, ParallelTiming, ParallelWires, Strobes};
use crate::{Board, Wire};

/// Table 9-4.
const TIMING_8080: ParallelTiming = ParallelTiming {
    rule: &rules::TIMING,
    protocol_rule: &rules::PROTOCOL,
    command_cycle: 200,
    data_cycle: 400,
    write_active: 90,
    write_idle: 0,
    read_active: 90,
    read_idle: 0,
    address_setup: 10,
    address_hold: 10,
    rw_setup: 0,
    rw_hold: 0,
    data_setup: 10,
    data_hold: 10,
    read_access: 50,
};

/// Table 9-3.
const TIMING_6800: ParallelTiming =
    ParallelTiming { address_setup: 0, address_hold: 0, rw_setup: 10, rw_hold: 10, ..TIMING_8080 };

const FORMAT: FrameFormat = FrameFormat {
    a0_first: false,
    numbers_registers: true,
    length_rule: &rules::FRAME_LENGTH,
    idle_rule: &rules::PROTOCOL,
};

/// Tables 9-5 and 9-7A.
const TIMING_SERIAL: FrameTiming = FrameTiming {
    rule: &rules::TIMING,
    cycle: 3600,
    cs_setup: 20,
    low: 100,
    high: 100,
    data_setup: 20,
    data_hold: 10,
    // Read data is promised only for the last 20 ns of the shortest low phase.
    access: 80,
};

/// Table 9-6.
const TIMING_TYPE_A: FrameTiming = FrameTiming { cycle: 3400, ..TIMING_SERIAL };

/// Table 9-7B.
const TIMING_I2C: I2cTiming = I2cTiming {
    rule: &rules::TIMING,
    protocol_rule: &rules::PROTOCOL,
    period: 2000,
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
};

pub(super) enum Link {
    Parallel {
        decoder: ParallelDecoder,
        /// The register whose value the next register cycle carries.
        index: Option<u8>,
    },
    Serial(FrameDecoder),
    I2c {
        decoder: I2cDecoder,
        /// RS and the register number. It outlives a STOP, so that a read can follow.
        header: Option<u8>,
        /// Bytes written since the address.
        written: usize,
    },
}

impl Link {
    pub fn parallel(wires: ParallelWires) -> Self {
        let timing = match wires.strobes {
            Strobes::I8080 { .. } => TIMING_8080,
            Strobes::M6800 { .. } => TIMING_6800,
        };
        Self::Parallel { decoder: ParallelDecoder::new(wires, timing), index: None }
    }

    pub fn serial(wires: FrameWires) -> Self {
        let timing = if wires.a0.is_some() { TIMING_TYPE_A } else { TIMING_SERIAL };
        Self::Serial(FrameDecoder::new(wires, FORMAT, timing))
    }

    pub fn i2c(board: &Board, address: u8) -> Self {
        let decoder = I2cDecoder::new(board, address..=address, TIMING_I2C);
        Self::I2c { decoder, header: None, written: 0 }
    }

    pub fn wires(&self) -> Vec<Wire> {
        match self {
            Self::Parallel { decoder, .. } => decoder.wires(),
            Self::Serial(decoder) => decoder.wires(),
            Self::I2c { decoder, .. } => decoder.wires().to_vec(),
        }
    }

    pub fn reset(&mut self, cx: &mut Context<'_>) {
        match self {
            Self::Parallel { decoder, index } => {
                decoder.reset(cx);
                *index = None;
            }
            Self::Serial(decoder) => decoder.reset(cx),
            Self::I2c { decoder, header, written } => {
                decoder.reset(cx);
                (*header, *written) = (None, 0);
            }
        }
    }

    /// Whether the chip waits for a low nibble or for a register's value.
    pub fn is_mid_access(&self) -> bool {
        matches!(self, Self::Parallel { decoder, index } if decoder.is_mid_byte() || index.is_some())
    }

    /// Takes an edge, and tells whether it led to a cycle.
    pub fn edge(&mut self, cx: &mut Context<'_>, edge: Edge, state: &mut State) -> bool {
        match self {
            Self::Parallel { decoder, index } => {
                let Some(access) = decoder.edge(cx, edge) else { return false };
                if let Some(byte) = parallel_cycle(cx, state, index, access) {
                    decoder.respond(cx, byte);
                }
            }
            Self::Serial(decoder) => match decoder.edge(cx, edge) {
                Some(Frame::Write { register, byte, .. }) => state.write(cx, register, byte),
                Some(Frame::Read { register, .. }) => {
                    let byte = state.read(cx, register);
                    decoder.respond(cx, byte);
                }
                None => return false,
            },
            Self::I2c { decoder, header, written } => match decoder.edge(cx, edge) {
                Some(I2cEvent::Addressed { .. }) => *written = 0,
                Some(I2cEvent::Write(byte)) => {
                    *written += 1;
                    i2c_write(cx, state, header, *written, byte);
                }
                Some(I2cEvent::Read) => {
                    let byte = match *header {
                        Some(header) => state.read(cx, i2c_register(header)),
                        None => read_without_index(cx),
                    };
                    decoder.respond(cx, byte);
                }
                _ => return false,
            },
        }
        true
    }
}

impl State {
    /// A write to a register, or with `None` to memory.
    fn write(&mut self, cx: &mut Context<'_>, register: Option<u8>, byte: u8) {
        self.advance(cx.now());
        match register {
            Some(index) => self.write_register(cx, index, byte),
            None => self.write_memory(cx, byte),
        }
    }

    fn read(&mut self, cx: &mut Context<'_>, register: Option<u8>) -> u8 {
        self.advance(cx.now());
        match register {
            Some(index) => self.read_register(cx, index),
            None => self.read_memory(cx),
        }
    }
}

/// Returns the answer, if the cycle is a read.
fn parallel_cycle(
    cx: &mut Context<'_>,
    state: &mut State,
    index: &mut Option<u8>,
    access: Access,
) -> Option<u8> {
    let (Access::Write { a0: memory, .. } | Access::Read { a0: memory }) = access;
    if let Some(index) = index.filter(|_| memory) {
        let message = format_args!(
            "a memory cycle came between the index {index:02X}h and its value; \
             a register access is always two cycles"
        );
        cx.report(&rules::INDEX_PHASE, message);
    }
    let register = index.take_if(|_| !memory);
    match (access, memory || register.is_some()) {
        (Access::Write { byte, .. }, true) => state.write(cx, register, byte),
        (Access::Write { byte, .. }, false) => *index = Some(byte),
        (Access::Read { .. }, true) => return Some(state.read(cx, register)),
        (Access::Read { .. }, false) => return Some(read_without_index(cx)),
    }
    None
}

fn read_without_index(cx: &mut Context<'_>) -> u8 {
    let message = format_args!("a read named no register; write the register's number first");
    cx.report(&rules::INDEX_PHASE, message);
    NO_ANSWER
}

fn i2c_register(header: u8) -> Option<u8> {
    (header < 0x80).then_some(header)
}

/// Takes byte number `count` of a transaction, from 1.
fn i2c_write(
    cx: &mut Context<'_>,
    state: &mut State,
    header: &mut Option<u8>,
    count: usize,
    byte: u8,
) {
    match (count, header.and_then(i2c_register)) {
        (1, _) => *header = Some(byte),
        (3.., Some(index)) => {
            let message = format_args!(
                "a second value for register {index:02X}h was lost; write one register a transaction"
            );
            cx.report(&rules::I2C_CHAIN, message);
        }
        (_, register) => state.write(cx, register, byte),
    }
}
