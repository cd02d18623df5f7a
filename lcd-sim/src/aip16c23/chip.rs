//! The AiP16C23's pins: I2C transactions and the two supplies.

use std::mem;

use super::Module;
use super::controller::Controller;
use super::rules::{self, *};
use crate::board::{Chip, Context, Edge, Nanos};
use crate::decode::i2c::{I2cDecoder, I2cEvent};
use crate::model::Marks;
use crate::{Board, Wire};

/// The wires that switch the supplies, high for on.
#[derive(Clone, Copy)]
pub(super) struct Switches {
    pub vdd: Wire,
    pub vlcd: Wire,
}

/// What the transaction so far makes of the next byte.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Expecting {
    Command,
    Parameter(u8),
    /// The pointer is set, and either data or a repeated START for a read may follow.
    DataOrRead,
    Data,
    Stop,
    /// The rest of a transaction that was reported already.
    Junk,
}

pub(super) struct Aip16c23 {
    pub controller: Controller,
    pub marks: Marks,
    decoder: I2cDecoder,
    switches: Option<Switches>,
    expecting: Expecting,
    read_is_set_up: bool,
    /// When VDD came on; `None` while it is off.
    powered_at: Option<u64>,
    power_ups: u64,
}

impl Aip16c23 {
    pub fn new(board: &Board, module: Module, switches: Option<Switches>) -> Self {
        Self {
            controller: Controller::power_up(module, switches.is_none(), 0),
            marks: Marks::default(),
            decoder: I2cDecoder::new(board, 0x3E..=0x3E, rules::timing(module.vdd)),
            switches,
            expecting: Expecting::Command,
            read_is_set_up: false,
            powered_at: Some(0),
            power_ups: 0,
        }
    }

    pub fn wires(&self) -> Vec<Wire> {
        let switches = self.switches.iter().flat_map(|switches| [switches.vdd, switches.vlcd]);
        self.decoder.wires().into_iter().chain(switches).collect()
    }

    /// Runs `change`, and notes if it blanks the glass.
    pub fn watching(&mut self, change: impl FnOnce(&mut Controller)) {
        let was_driven = self.controller.millivolts() > 0;
        change(&mut self.controller);
        self.marks.blanked |= was_driven && self.controller.millivolts() == 0;
    }

    /// Loses all state, and starts the power-on reset if VDD is on.
    pub fn restart(&mut self, cx: &mut Context<'_>) {
        self.power_ups += 1;
        let earlier = self.power_ups;
        self.watching(|old| *old = Controller::power_up(old.module, old.vlcd_on, earlier));
        self.marks.reset = true;
        self.decoder.reset(cx);
        (self.expecting, self.read_is_set_up) = (Expecting::Command, false);
        self.powered_at = self.switches.is_none_or(|s| cx.is_high(s.vdd)).then_some(cx.now());
    }

    fn switch(&mut self, cx: &mut Context<'_>, switches: Switches, edge: Edge) {
        if edge.wire == switches.vlcd {
            self.watching(|controller| controller.vlcd_on = edge.high);
        } else {
            if edge.high {
                cx.check_minimum(&OFF_TIME, "the time with VDD off", edge.after, LEAST_OFF_TIME);
            }
            self.restart(cx);
        }
        if cx.is_high(switches.vlcd) && !cx.is_high(switches.vdd) {
            let message = format_args!("VLCD was on without VDD; switch VDD on first and off last");
            cx.report(&SUPPLY_ORDER, message);
        }
    }

    fn event(&mut self, cx: &mut Context<'_>, event: I2cEvent, powered_for: u64) {
        match event {
            I2cEvent::Start if powered_for < POWER_ON_RESET => {
                let message = format_args!(
                    "the bus was used {} after power-up, when the chip is still resetting and does \
                     not answer; keep it quiet for 1 ms",
                    Nanos(powered_for)
                );
                cx.report(&TOO_EARLY, message);
                self.decoder.reset(cx);
            }
            I2cEvent::Start | I2cEvent::Stop => {
                let ended = mem::replace(&mut self.expecting, Expecting::Command);
                self.read_is_set_up = event == I2cEvent::Start && ended == Expecting::DataOrRead;
                if let Expecting::Parameter(command) = ended {
                    let message = format_args!(
                        "command {command:02X}h came without its parameter; send both in one write"
                    );
                    cx.report(&MISSING_PARAMETER, message);
                }
            }
            I2cEvent::Addressed { read: true, .. } if !self.read_is_set_up => {
                let message = format_args!(
                    "a read came on its own; write 80h and the address, then read after a \
                     repeated START"
                );
                cx.report(&READ_SEQUENCE, message);
            }
            I2cEvent::Addressed { .. } => {}
            I2cEvent::Write(byte) => self.expecting = self.write(cx, byte),
            I2cEvent::Read => self.decoder.respond(cx, self.controller.read()),
        }
    }

    fn write(&mut self, cx: &mut Context<'_>, byte: u8) -> Expecting {
        match self.expecting {
            Expecting::Command if matches!(byte, 0x80 | 0x82 | 0x84 | 0x86 | 0x88 | 0x8A) => {
                Expecting::Parameter(byte)
            }
            Expecting::Command => {
                let message = format_args!(
                    "{byte:02X}h is no command; every write starts with one, also each piece of a \
                     long RAM write"
                );
                cx.report(&UNKNOWN_COMMAND, message);
                Expecting::Junk
            }
            Expecting::Parameter(command) => {
                self.watching(|controller| controller.set(cx, command, byte));
                if command == 0x80 { Expecting::DataOrRead } else { Expecting::Stop }
            }
            Expecting::DataOrRead | Expecting::Data => {
                self.controller.write(byte);
                Expecting::Data
            }
            Expecting::Stop => {
                let message = format_args!(
                    "{byte:02X}h followed a complete command and was ignored; send one command for \
                     each transaction"
                );
                cx.report(&CHAINED_COMMANDS, message);
                Expecting::Junk
            }
            Expecting::Junk => Expecting::Junk,
        }
    }
}

impl Chip for Aip16c23 {
    fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) {
        if let Some(switches) = self.switches.filter(|s| [s.vdd, s.vlcd].contains(&edge.wire)) {
            return self.switch(cx, switches, edge);
        }
        let Some(powered_at) = self.powered_at else { return };
        if let Some(event) = self.decoder.edge(cx, edge) {
            self.event(cx, event, cx.now() - powered_at);
        }
    }
}
