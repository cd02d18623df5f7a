//! The wires, who drives them, and the clock.

use std::fmt;

use super::report::{self, CONTENTION, FLOATING, Nanos, Report, Rule};
use super::trace::Trace;
use super::traffic::{Traffic, Transfer};
use super::wire::Wire;

/// An alarm time that never comes.
pub(super) const NEVER: u64 = u64::MAX;

/// The wires that someone drives high and low, a bit each.
#[derive(Clone, Copy, Default)]
pub(super) struct Drive {
    pub high: u64,
    pub low: u64,
}

impl Drive {
    #[inline]
    pub fn set(&mut self, wire: Wire, level: Option<bool>) {
        let mask = wire.mask();
        self.high = self.high & !mask | if level == Some(true) { mask } else { 0 };
        self.low = self.low & !mask | if level == Some(false) { mask } else { 0 };
    }
}

pub(super) struct WireState {
    pub name: String,
    pub changed_at: Option<u64>,
    pub edges: u64,
    access: Option<AccessTime>,
}

/// A chip's output that takes time to become valid.
#[derive(Clone, Copy)]
struct AccessTime {
    chip: usize,
    from: u64,
    takes: u64,
    rule: &'static Rule,
}

/// What the board knows of one chip.
pub(super) struct Socket {
    pub name: String,
    pub drive: Drive,
    pub alarm: u64,
    /// A read that the chip is answering.
    pub read: Option<Transfer>,
}

/// Everything on a board but the chips' own state. Masks have one bit for each wire.
#[derive(Default)]
pub(super) struct Net {
    pub now: u64,
    pub wires: Vec<WireState>,
    pub sockets: Vec<Socket>,
    pub levels: u64,
    pub floating: u64,
    pub pull_ups: u64,
    pub mcu: Drive,
    /// The played levels, which outrank all others.
    pub recording: Drive,
    /// How far a played time may be from the true one.
    pub resolution: u64,
    pub next_alarm: Option<u64>,
    pub reports: Vec<Report>,
    pub traffic: Traffic,
    pub log: Option<Vec<Transfer>>,
    pub trace: Option<Trace>,
    chips: Drive,
    contended: u64,
}

impl Net {
    pub fn find_wire(&self, name: &str) -> Option<Wire> {
        self.wires.iter().position(|wire| wire.name == name).map(Wire::at)
    }

    pub fn add_wire(&mut self, name: String) -> Wire {
        assert!(self.wires.len() < 64, "a board has at most 64 wires");
        let wire = Wire::at(self.wires.len());
        self.wires.push(WireState { name, changed_at: None, edges: 0, access: None });
        self.floating |= wire.mask();
        wire
    }

    pub fn add_socket(&mut self, name: &str) -> usize {
        let name = match self.sockets.iter().filter(|socket| socket.name.starts_with(name)).count()
        {
            0 => name.to_owned(),
            others => format!("{name} #{}", others + 1),
        };
        self.sockets.push(Socket { name, drive: Drive::default(), alarm: NEVER, read: None });
        self.sockets.len() - 1
    }

    pub fn set_chip_drive(&mut self, chip: usize, wire: Wire, level: Option<bool>) {
        self.sockets[chip].drive.set(wire, level);
        self.wires[wire.index()].access.take_if(|access| access.chip == chip);
        self.chips = self.sockets.iter().fold(Drive::default(), |all, socket| Drive {
            high: all.high | socket.drive.high,
            low: all.low | socket.drive.low,
        });
    }

    pub fn set_access_time(&mut self, chip: usize, wire: Wire, takes: u64, rule: &'static Rule) {
        self.wires[wire.index()].access = Some(AccessTime { chip, from: self.now, takes, rule });
    }

    pub fn set_alarm(&mut self, chip: usize, time: u64) {
        self.sockets[chip].alarm = time;
        self.next_alarm =
            self.sockets.iter().map(|socket| socket.alarm).filter(|&t| t != NEVER).min();
    }

    /// Returns the levels that the present drivers lead to. Low wins a fight.
    #[inline]
    pub fn resolve(&mut self) -> u64 {
        let played = self.recording.high | self.recording.low;
        let high = (self.mcu.high | self.chips.high) & !played | self.recording.high;
        let low = (self.mcu.low | self.chips.low) & !played | self.recording.low;
        let floating = !(high | low | self.pull_ups);
        if high & low != self.contended || floating != self.floating {
            self.drivers_changed(high & low, floating);
        }
        (high | self.pull_ups | self.levels & floating) & !low
    }

    #[cold]
    fn drivers_changed(&mut self, contended: u64, floating: u64) {
        for wire in (0..self.wires.len()).map(Wire::at) {
            let state = &mut self.wires[wire.index()];
            // A level that was only held by stray capacitance starts its set-up time now.
            if self.floating & !floating & wire.mask() != 0 {
                state.changed_at = Some(self.now);
            }
            if contended & !self.contended & wire.mask() != 0 {
                let name = state.name.clone();
                let message = format!(
                    "`{name}` is driven high and low at once; make the MCU's pin an input before \
                     a chip answers, and select one chip at a time"
                );
                self.report_unseen(None, &CONTENTION, message);
            }
        }
        (self.contended, self.floating) = (contended, floating);
    }

    /// The level that the MCU reads, with a report if it cannot be trusted.
    pub fn read(&mut self, wire: Wire) -> bool {
        let level = self.levels & wire.mask() != 0;
        if self.floating & wire.mask() != 0 {
            let name = self.wires[wire.index()].name.clone();
            let message = format!("the MCU read `{name}` while nothing drove it");
            self.report_unseen(None, &FLOATING, message);
        }
        let state = &self.wires[wire.index()];
        let Some(access) = state.access.filter(|access| self.now - access.from < access.takes)
        else {
            return level;
        };
        let name = state.name.clone();
        let (waited, takes) = (Nanos(self.now - access.from), Nanos(access.takes));
        let message =
            format!("the MCU read `{name}` after {waited}, but it is valid only after {takes}");
        self.report_unseen(Some(access.chip), access.rule, message);
        !level
    }

    pub fn report(&mut self, chip: Option<usize>, rule: &Rule, message: impl fmt::Display) {
        let chip = chip.map(|chip| self.sockets[chip].name.as_str());
        report::record(&mut self.reports, chip, self.now, rule, message);
    }

    /// Reports what the levels alone do not show, and which a trace must therefore keep in words.
    pub fn report_unseen(&mut self, chip: Option<usize>, rule: &Rule, message: impl fmt::Display) {
        self.report(chip, rule, &message);
        if let Some(trace) = &mut self.trace {
            let chip = chip.map(|chip| self.sockets[chip].name.as_str());
            report::record(&mut trace.unseen, chip, self.now, rule, message);
        }
    }
}
