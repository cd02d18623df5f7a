//! The chip's side of an I2C bus.
//!
//! Pass every edge to [`I2cDecoder::edge`], and answer each [`I2cEvent::Read`] with
//! [`I2cDecoder::respond`]. The chip acknowledges its addresses and every byte written to it.

use std::ops::RangeInclusive;

use crate::board::{Context, Edge, Nanos, Rule, Severity};
use crate::{Board, Wire};

/// A timing table in nanoseconds: minima, with 0 for what a datasheet leaves out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct I2cTiming {
    /// Broken by any time below.
    pub rule: &'static Rule,
    /// Broken by a START or STOP inside a byte.
    pub protocol_rule: &'static Rule,
    pub period: u64,
    /// The longest period inside a byte, for a chip with a lowest clock frequency. It is advice.
    pub longest_period: Option<u64>,
    pub low: u64,
    pub high: u64,
    pub bus_free: u64,
    /// Before a repeated START.
    pub start_setup: u64,
    pub start_hold: u64,
    pub stop_setup: u64,
    pub data_setup: u64,
    pub data_hold: u64,
    /// From SCL falling until the chip's output is valid.
    pub access: u64,
}

impl I2cTiming {
    /// The I2C-bus specification's table for 400 kHz.
    pub const fn fast_mode(rule: &'static Rule, protocol_rule: &'static Rule) -> Self {
        Self {
            rule,
            protocol_rule,
            period: 2500,
            longest_period: None,
            low: 1300,
            high: 600,
            bus_free: 1300,
            start_setup: 600,
            start_hold: 600,
            stop_setup: 600,
            data_setup: 100,
            data_hold: 0,
            access: 900,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum I2cEvent {
    /// A START or repeated START, for whichever chip. It ends any transfer.
    Start,
    /// One of this chip's addresses, which it acknowledges.
    Addressed {
        address: u8,
        read: bool,
    },
    Write(u8),
    Read,
    /// A STOP, for whichever chip. It ends any transfer.
    Stop,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// The bus is free or another chip's.
    Idle,
    Address,
    Receive,
    Acknowledge {
        then_send: bool,
    },
    Send,
    AwaitAcknowledge,
}

pub(crate) struct I2cDecoder {
    scl: Wire,
    sda: Wire,
    addresses: RangeInclusive<u8>,
    timing: I2cTiming,
    phase: Phase,
    /// The levels of SDA at the last eight rising edges, the latest lowest.
    byte: u8,
    answer: u8,
    /// Rising edges so far in this byte.
    clocks: u8,
    rose_at: Option<u64>,
    stopped_at: Option<u64>,
    cut_a_byte: bool,
}

impl I2cDecoder {
    /// Listens on the board's `scl` and `sda`, and answers to the 7-bit `addresses`.
    pub fn new(board: &Board, addresses: RangeInclusive<u8>, timing: I2cTiming) -> Self {
        Self {
            scl: board.wire("scl"),
            sda: board.wire("sda"),
            addresses,
            timing,
            phase: Phase::Idle,
            byte: 0,
            answer: 0,
            clocks: 0,
            rose_at: None,
            stopped_at: None,
            cut_a_byte: false,
        }
    }

    /// Both wires, for `Board::attach`.
    pub fn wires(&self) -> [Wire; 2] {
        [self.scl, self.sda]
    }

    /// Forgets a transfer in progress and lets go of SDA.
    pub fn reset(&mut self, cx: &mut Context<'_>) {
        self.enter(Phase::Idle);
        cx.release(self.sda);
    }

    /// Takes any edge; those of other wires are ignored.
    pub fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<I2cEvent> {
        if edge.preset {
            return None;
        }
        if edge.wire == self.sda {
            return self.data_edge(cx, edge);
        }
        if edge.wire != self.scl || self.phase == Phase::Idle {
            return None;
        }
        if edge.high {
            self.rise(cx, edge);
            None
        } else {
            self.fall(cx, edge)
        }
    }

    /// Sends the byte that an [`I2cEvent::Read`] asks for.
    pub fn respond(&mut self, cx: &mut Context<'_>, byte: u8) {
        self.answer = byte;
        self.output(cx, byte & 0x80 != 0);
    }

    /// Whether the last START or STOP came inside a byte, which was reported.
    pub fn cut_a_byte(&self) -> bool {
        self.cut_a_byte
    }

    fn enter(&mut self, phase: Phase) {
        (self.phase, self.clocks) = (phase, 0);
    }

    fn is_listening(&self) -> bool {
        matches!(self.phase, Phase::Address | Phase::Receive)
    }

    fn output(&self, cx: &mut Context<'_>, high: bool) {
        if high {
            cx.release(self.sda);
        } else {
            cx.drive_after(self.sda, false, self.timing.access, self.timing.rule);
        }
    }

    fn data_edge(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<I2cEvent> {
        let timing = &self.timing;
        let clock_rested = cx.stable_for(self.scl);
        if !cx.is_high(self.scl) {
            if self.is_listening() && self.clocks > 0 {
                cx.check_minimum(timing.rule, "the SDA hold time", clock_rested, timing.data_hold);
            }
            return None;
        }
        // The clock pulse that carries a START or STOP was counted like a bit.
        self.cut_a_byte = self.phase != Phase::Idle && self.clocks > 1;
        if self.cut_a_byte {
            let (bits, what) = (self.clocks - 1, if edge.high { "STOP" } else { "START" });
            let message = format!(
                "a {what} came after {bits} bits of a byte; change SDA only while SCL is low"
            );
            cx.report(timing.protocol_rule, message);
        }
        let ours = self.phase != Phase::Idle;
        if edge.high {
            if ours {
                let what = "the STOP set-up time";
                cx.check_minimum(timing.rule, what, clock_rested, timing.stop_setup);
            }
            self.stopped_at = Some(cx.now());
            self.enter(Phase::Idle);
            return Some(I2cEvent::Stop);
        }
        let (what, actual, minimum) = match self.stopped_at.take() {
            Some(stop) => ("the time from STOP to START", cx.now() - stop, timing.bus_free),
            None => ("the START set-up time", clock_rested, timing.start_setup),
        };
        cx.check_minimum(timing.rule, what, actual, minimum);
        self.rose_at = None;
        self.enter(Phase::Address);
        Some(I2cEvent::Start)
    }

    fn rise(&mut self, cx: &mut Context<'_>, edge: Edge) {
        let timing = &self.timing;
        let period = cx.since(self.rose_at.replace(cx.now()));
        cx.check_minimum(timing.rule, "the SCL period", period, timing.period);
        cx.check_minimum(timing.rule, "the SCL low time", edge.after, timing.low);
        if let Some(longest) =
            timing.longest_period.filter(|&t| self.clocks > 0 && cx.is_long(period, t))
        {
            let (period, longest) = (Nanos(period), Nanos(longest));
            let message = format!("the SCL period was {period}, but may be at most {longest}");
            cx.report(&timing.rule.with_severity(Severity::Advice), message);
        }
        if self.is_listening() {
            let setup = cx.stable_for(self.sda);
            cx.check_minimum(timing.rule, "the SDA set-up time", setup, timing.data_setup);
        }
        self.byte = self.byte << 1 | u8::from(cx.sample(self.sda));
        self.clocks += 1;
    }

    fn fall(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<I2cEvent> {
        let timing = &self.timing;
        if self.rose_at.is_none() {
            let held = cx.stable_for(self.sda);
            cx.check_minimum(timing.rule, "the START hold time", held, timing.start_hold);
            return None;
        }
        cx.check_minimum(timing.rule, "the SCL high time", edge.after, timing.high);
        let (next, event) = match (self.phase, self.clocks) {
            (Phase::Address, 8) if self.addresses.contains(&(self.byte >> 1)) => {
                let (address, read) = (self.byte >> 1, self.byte & 1 != 0);
                (
                    Phase::Acknowledge { then_send: read },
                    Some(I2cEvent::Addressed { address, read }),
                )
            }
            (Phase::Address, 8) => (Phase::Idle, None),
            (Phase::Receive, 8) => {
                (Phase::Acknowledge { then_send: false }, Some(I2cEvent::Write(self.byte)))
            }
            (Phase::Acknowledge { then_send: false }, _) => (Phase::Receive, None),
            (Phase::AwaitAcknowledge, _) if self.byte & 1 != 0 => (Phase::Idle, None),
            (Phase::Acknowledge { .. } | Phase::AwaitAcknowledge, _) => {
                (Phase::Send, Some(I2cEvent::Read))
            }
            (Phase::Send, 8) => {
                cx.read_ended(self.byte);
                (Phase::AwaitAcknowledge, None)
            }
            (Phase::Send, sent) => {
                self.output(cx, self.answer << sent & 0x80 != 0);
                return None;
            }
            _ => return None,
        };
        self.enter(next);
        self.output(cx, !matches!(next, Phase::Acknowledge { .. }));
        event
    }
}
