//! The AiP16C23's pins: I2C transactions and the two supplies.

use std::mem;

use super::controller::Controller;
use super::module::Module;
use super::rules::{self, *};
use crate::board::{Chip, Context, Edge, Nanos};
use crate::decode::i2c::{I2cDecoder, I2cEvent};
use crate::model::Marks;
use crate::noise::NoiseWatch;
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
    /// The pointer is set, and either data or a read may follow.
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
    /// The last write set the pointer and no more.
    read_is_set_up: bool,
    noise: NoiseWatch,
    has_vdd: bool,
    /// When VDD came on; `None` if that was before a recording began.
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
            noise: NoiseWatch::default(),
            has_vdd: true,
            powered_at: Some(0),
            power_ups: 0,
        }
    }

    pub fn wires(&self) -> Vec<Wire> {
        let switches = self.switches.iter().flat_map(|switches| [switches.vdd, switches.vlcd]);
        self.decoder.wires().into_iter().chain(switches).collect()
    }

    pub fn assume_running(&mut self) {
        self.controller.assume_running();
        (self.powered_at, self.read_is_set_up) = (None, true);
    }

    /// Runs `change`, and notes what it does to the glass.
    fn watching(
        &mut self,
        cx: &mut Context<'_>,
        change: impl FnOnce(&mut Controller, &mut Context<'_>),
    ) {
        let before = self.controller.millivolts();
        change(&mut self.controller, cx);
        let after = self.controller.millivolts();
        self.marks.blanked |= before > 0 && after == 0;
        if after > 0 && after != before && (before == 0 || self.controller.knows_millivolts()) {
            self.marks.note_drive(Some(after));
        }
        if !self.controller.shows_only_noise() {
            self.noise.gone(cx, &NOISE_SHOWN);
        }
    }

    fn set(&mut self, cx: &mut Context<'_>, command: u8, parameter: u8) {
        self.watching(cx, |controller, cx| controller.set(cx, command, parameter));
        if command == 0x84 && self.controller.shows_only_noise() {
            let message =
                "the display is on, but the RAM still holds noise from power-up; write it first";
            self.noise.shown(cx, &NOISE_SHOWN, message);
        }
    }

    /// Loses all state, and starts the power-on reset if VDD is on.
    pub fn restart(&mut self, cx: &mut Context<'_>) {
        self.power_ups += 1;
        let earlier = self.power_ups;
        self.watching(cx, |old, _| *old = Controller::power_up(old.module, old.vlcd_on, earlier));
        self.marks.reset = true;
        self.decoder.reset(cx);
        (self.expecting, self.read_is_set_up) = (Expecting::Command, false);
        self.has_vdd = self.switches.is_none_or(|switches| cx.is_high(switches.vdd));
        self.powered_at = Some(cx.now());
    }

    fn switch(&mut self, cx: &mut Context<'_>, switches: Switches, edge: Edge) {
        if edge.wire == switches.vlcd {
            self.watching(cx, |controller, _| controller.vlcd_on = edge.high);
        } else {
            if edge.high {
                cx.check_minimum(&OFF_TIME, "the time with VDD off", edge.after, LEAST_OFF_TIME);
            }
            self.restart(cx);
        }
        if cx.is_high(switches.vlcd) && !cx.is_high(switches.vdd) {
            let message = "VLCD was on without VDD; switch VDD on first and off last";
            cx.report(&SUPPLY_ORDER, message);
        }
    }

    fn event(&mut self, cx: &mut Context<'_>, event: I2cEvent) {
        let powered_for = cx.since(self.powered_at);
        match event {
            I2cEvent::Start if cx.is_short(powered_for, POWER_ON_RESET) => {
                let message = format!(
                    "the bus was used {} after power-up, when the chip is still resetting and does \
                     not answer; keep it quiet for 1 ms",
                    Nanos(powered_for)
                );
                cx.report(&TOO_EARLY, message);
                self.decoder.reset(cx);
            }
            I2cEvent::Start | I2cEvent::Stop => {
                let ended = mem::replace(&mut self.expecting, Expecting::Command);
                if let (Expecting::Parameter(command), false) = (ended, self.decoder.cut_a_byte()) {
                    let message = format!(
                        "command {command:02X}h came without its parameter; send both in one write"
                    );
                    cx.report(&MISSING_PARAMETER, message);
                }
            }
            I2cEvent::Addressed { read: true, .. } if !mem::take(&mut self.read_is_set_up) => {
                let message = "a read came on its own; write 80h and the address just before it";
                cx.report(&READ_SEQUENCE, message);
            }
            I2cEvent::Addressed { .. } => {}
            I2cEvent::Write(byte) => {
                cx.log_write(self.expecting != Expecting::Command, None, byte);
                self.read_is_set_up = false;
                self.expecting = self.write(cx, byte);
            }
            I2cEvent::Read => {
                let answer = self.controller.read();
                cx.log_read(true, None, answer);
                self.decoder.respond(cx, answer.model);
            }
        }
    }

    fn write(&mut self, cx: &mut Context<'_>, byte: u8) -> Expecting {
        match self.expecting {
            Expecting::Command if matches!(byte, 0x80 | 0x82 | 0x84 | 0x86 | 0x88 | 0x8A) => {
                Expecting::Parameter(byte)
            }
            Expecting::Command => {
                let message = format!(
                    "{byte:02X}h is no command; every write starts with one, also each piece of a \
                     long RAM write"
                );
                cx.report(&UNKNOWN_COMMAND, message);
                Expecting::Junk
            }
            Expecting::Parameter(command) => {
                self.set(cx, command, byte);
                self.read_is_set_up = command == 0x80;
                if command == 0x80 { Expecting::DataOrRead } else { Expecting::Stop }
            }
            Expecting::DataOrRead | Expecting::Data => {
                self.watching(cx, |controller, _| controller.write(byte));
                Expecting::Data
            }
            Expecting::Stop => {
                let message = format!(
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
        if !self.has_vdd {
            return;
        }
        if let Some(event) = self.decoder.edge(cx, edge) {
            self.event(cx, event);
        }
    }
}
