//! From the edges of each bus to register and memory cycles (sections 6-1 and 9-3).

use fastrand::Rng;

use super::readiness::Request;
use super::reading::Reading;
use super::registers::COUNT;
use super::rules;
use super::state::State;
use crate::board::{Answer, Context, Edge};
use crate::decode::frame::{Frame, FrameDecoder, FrameFormat, FrameWires};
use crate::decode::i2c::{I2cDecoder, I2cEvent};
use crate::decode::parallel::{Access, ParallelDecoder, ParallelTiming, ParallelWires, Strobes};
use crate::raio::{self, Decoder, Event, NO_ANSWER};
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

/// RS, in the first byte of an I2C transaction.
const I2C_MEMORY: u8 = 0x80;

pub(super) struct Link {
    decoder: Decoder,
    has_four_lines: bool,
    /// No strobe has ended since the last edge of /RST.
    is_fresh: bool,
    /// On a parallel bus, the register whose value the next register cycle carries.
    index: Option<u8>,
    /// A recording may have started between an index and its value, and has not yet shown whether it did.
    is_phase_guessed: bool,
    /// On I2C, RS and the register number. It outlives a STOP, so that a read can follow.
    header: Option<u8>,
    /// On I2C, the bytes since the address.
    passed: usize,
}

impl Link {
    fn new(decoder: Decoder, has_four_lines: bool) -> Self {
        Self {
            decoder,
            has_four_lines,
            is_fresh: false,
            index: None,
            is_phase_guessed: false,
            header: None,
            passed: 0,
        }
    }

    pub fn parallel(wires: ParallelWires) -> Self {
        let timing = match wires.strobes {
            Strobes::I8080 { .. } => TIMING_8080,
            Strobes::M6800 { .. } => TIMING_6800,
        };
        let has_four_lines = wires.data.len() == 4;
        Self::new(Decoder::Parallel(ParallelDecoder::new(wires, timing)), has_four_lines)
    }

    /// Tables 9-5 to 9-7A.
    pub fn serial(wires: FrameWires) -> Self {
        let timing =
            raio::frame_timing(&rules::TIMING, if wires.a0.is_some() { 3400 } else { 3600 });
        Self::new(Decoder::Serial(FrameDecoder::new(wires, FORMAT, timing)), false)
    }

    /// Table 9-7B.
    pub fn i2c(board: &Board, address: u8) -> Self {
        let timing = raio::i2c_timing(&rules::TIMING, &rules::PROTOCOL, 2000);
        Self::new(Decoder::I2c(I2cDecoder::new(board, address..=address, timing)), false)
    }

    pub fn wires(&self) -> Vec<Wire> {
        self.decoder.wires()
    }

    pub fn reset(&mut self, cx: &mut Context<'_>) {
        self.decoder.reset(cx);
        self.is_fresh = matches!(self.decoder, Decoder::Parallel(_));
        (self.index, self.is_phase_guessed, self.header, self.passed) = (None, false, None, 0);
    }

    pub fn assume_running(&mut self) {
        (self.is_phase_guessed, self.header) = (true, Some(I2C_MEMORY));
    }

    /// Scrambles what the next transaction replaces anyway.
    pub fn scramble_header(&mut self, noise: &mut Rng) {
        self.header = Some(noise.u8(..));
    }

    /// Puts a parallel bus out of step, for one seed in four.
    pub fn scramble_phase(&mut self, noise: &mut Rng) {
        let Decoder::Parallel(decoder) = &mut self.decoder else { return };
        if noise.u8(..4) == 0 {
            self.is_fresh = false;
            decoder.scramble(noise);
            let has_index = !decoder.is_mid_byte() || noise.bool();
            self.index = has_index.then(|| noise.u8(..COUNT as u8));
        }
    }

    /// Whether the chip waits for a low nibble or for a register's value.
    pub fn is_mid_access(&self) -> bool {
        self.index.is_some() || matches!(&self.decoder, Decoder::Parallel(bus) if bus.is_mid_byte())
    }

    /// Takes an edge, and tells whether it led to a cycle.
    #[inline]
    pub fn edge(&mut self, cx: &mut Context<'_>, edge: Edge, state: &mut State) -> bool {
        let event = self.decoder.edge(cx, edge);
        if self.is_fresh {
            self.check_first_strobe(cx, state, edge, event.as_ref());
        }
        let Some(event) = event else { return false };
        match event {
            Event::Parallel(access) => self.parallel_cycle(cx, state, access),
            Event::Serial(Frame::Write { register, byte, .. }) => write(cx, state, register, byte),
            Event::Serial(Frame::Read { register, .. }) => self.read(cx, state, register),
            Event::I2c(I2cEvent::Addressed { .. }) => self.passed = 0,
            Event::I2c(I2cEvent::Write(byte)) => self.i2c_write(cx, state, byte),
            Event::I2c(I2cEvent::Read) => self.i2c_read(cx, state),
            Event::I2c(I2cEvent::Start | I2cEvent::Stop) => return false,
        }
        true
    }

    /// Reports a write whose strobe began before the reset ended.
    fn check_first_strobe(
        &mut self,
        cx: &mut Context<'_>,
        state: &mut State,
        edge: Edge,
        event: Option<&Event>,
    ) {
        let (has_written, shifts_phase) = match event {
            Some(Event::Parallel(Access::Write { a0, .. })) => (true, !a0),
            Some(_) => (false, false),
            // The first of two nibbles.
            None if self.is_mid_access() => (true, true),
            None => return,
        };
        self.is_fresh = false;
        if has_written && edge.after > cx.since(state.readiness.released_at()) {
            let message = "a write strobe began before /RST rose, and the chip latched a stray \
                           value when it ended; put CS and the strobes at their idle levels \
                           before the reset";
            cx.report(&rules::PROTOCOL, message);
            if shifts_phase {
                state.doubts.fell_out_of_step();
            }
        }
    }

    fn read(&mut self, cx: &mut Context<'_>, state: &mut State, register: Option<u8>) {
        let Answer { model, known } = state.read(cx, register);
        let on_wires = |byte| self.in_nibble_order(state, byte);
        let answer = Answer { model: on_wires(model), known: on_wires(known) };
        cx.log_read(register.is_none(), register, answer);
        self.decoder.respond(cx, answer.model);
    }

    fn read_without_index(&mut self, cx: &mut Context<'_>, state: &State) {
        if !self.is_phase_guessed {
            let message = "a read named no register; write the register's number first";
            state.report(cx, &rules::INDEX_PHASE, &[], message);
        }
        cx.log_read(false, None, NO_ANSWER);
        self.decoder.respond(cx, NO_ANSWER.model);
    }

    /// Converts between the chip's byte and the decoder's, which has the first nibble on top.
    fn in_nibble_order(&self, state: &State, byte: u8) -> u8 {
        let is_swapped = self.has_four_lines && state.takes(Reading::LowNibbleFirst);
        if is_swapped { byte.rotate_left(4) } else { byte }
    }

    fn parallel_cycle(&mut self, cx: &mut Context<'_>, state: &mut State, access: Access) {
        let (Access::Write { a0: is_memory, .. } | Access::Read { a0: is_memory }) = access;
        let register = if is_memory {
            self.check_no_index_waits(cx, state);
            None
        } else {
            self.index.take()
        };
        let names_its_target = is_memory || register.is_some();
        match access {
            Access::Write { byte, .. } => match self.in_nibble_order(state, byte) {
                byte if names_its_target => write(cx, state, register, byte),
                index => self.take_index(cx, state, index),
            },
            Access::Read { .. } if names_its_target => self.read(cx, state, register),
            Access::Read { .. } => self.read_without_index(cx, state),
        }
    }

    fn take_index(&mut self, cx: &mut Context<'_>, state: &State, index: u8) {
        if state.readiness.is_in_reset(cx.now()) {
            state.readiness.report_loss_in_reset(cx);
        } else if !self.is_phase_guessed || usize::from(index) < COUNT {
            self.index = Some(index);
        }
    }

    fn check_no_index_waits(&mut self, cx: &mut Context<'_>, state: &State) {
        if self.is_phase_guessed {
            (self.index, self.is_phase_guessed) = (None, false);
        } else if let Some(index) = self.index {
            let message = format!(
                "a memory cycle came between the index {index:02X}h and its value; \
                 a register access is always two cycles"
            );
            state.report(cx, &rules::INDEX_PHASE, &[], message);
        }
    }

    fn i2c_write(&mut self, cx: &mut Context<'_>, state: &mut State, byte: u8) {
        self.passed += 1;
        let register = self.header.and_then(i2c_register);
        if self.passed == 1 {
            self.header = Some(byte);
        } else if self.passed == 2 || register.is_none() && bursts_memory(state) {
            write(cx, state, register, byte);
        } else {
            cx.log_write(register.is_none(), register, byte);
            lose_chained_byte(cx, state, register);
        }
    }

    fn i2c_read(&mut self, cx: &mut Context<'_>, state: &mut State) {
        self.passed += 1;
        match self.header.map(i2c_register) {
            Some(None) if self.passed > 1 && !bursts_memory(state) => {
                lose_chained_byte(cx, state, None);
                cx.log_read(true, None, NO_ANSWER);
                self.decoder.respond(cx, NO_ANSWER.model);
            }
            Some(register) => self.read(cx, state, register),
            None => self.read_without_index(cx, state),
        }
    }
}

fn write(cx: &mut Context<'_>, state: &mut State, register: Option<u8>, byte: u8) {
    cx.log_write(register.is_none(), register, byte);
    state.write(cx, register, byte);
}

fn i2c_register(header: u8) -> Option<u8> {
    (header & I2C_MEMORY == 0).then_some(header)
}

fn bursts_memory(state: &State) -> bool {
    !state.takes(Reading::I2cOneMemoryByte)
}

fn lose_chained_byte(cx: &mut Context<'_>, state: &mut State, register: Option<u8>) {
    if let Some(index) = register {
        let message = format!(
            "a second value for register {index:02X}h was lost; write one register a transaction"
        );
        cx.report(&rules::I2C_CHAIN, message);
    } else {
        let message = "a second byte of memory was lost; send one a transaction";
        cx.report(&rules::I2C_CHAIN, message);
        state.note_loss(Request::Memory);
    }
}
