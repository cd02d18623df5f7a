//! The chip's side of an 8080 or 6800 bus, eight or four bits wide.
//!
//! Get the wires from `Wiring8080::new` or `Wiring6800::new`, pass every edge to
//! [`ParallelDecoder::edge`], and answer each [`Access::Read`] with [`ParallelDecoder::respond`].

use std::mem;

use fastrand::Rng;

use crate::Wire;
use crate::board::{Context, Edge, Rule};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Strobes {
    I8080 { wr: Wire, rd: Wire },
    M6800 { rw: Wire, e: Wire },
}

#[derive(Clone, Debug)]
pub(crate) struct ParallelWires {
    pub cs: Wire,
    pub a0: Wire,
    pub strobes: Strobes,
    /// Four or eight, D0 first.
    pub data: Vec<Wire>,
}

/// A timing table in nanoseconds. A strobe is active while it overlaps with CS low.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ParallelTiming {
    /// Broken by any time below.
    pub rule: &'static Rule,
    /// Broken by both 8080 strobes at once, and by A0 or R/W changing during a strobe.
    pub protocol_rule: &'static Rule,
    /// From the start of a strobe with A0 low, or high, to the start of the next strobe.
    pub command_cycle: u64,
    pub data_cycle: u64,
    pub write_active: u64,
    pub write_idle: u64,
    pub read_active: u64,
    pub read_idle: u64,
    /// A0 and CS, before the strobe starts and after it ends.
    pub address_setup: u64,
    pub address_hold: u64,
    /// The same for R/W, on the 6800 bus.
    pub rw_setup: u64,
    pub rw_hold: u64,
    /// Around the end of a write strobe.
    pub data_setup: u64,
    pub data_hold: u64,
    /// From the start of a read strobe until the data is valid.
    pub read_access: u64,
}

/// A whole byte's transfer. `a0` is the level of that line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Access {
    Write { a0: bool, byte: u8 },
    Read { a0: bool },
}

#[derive(Clone, Copy)]
struct Strobe {
    read: bool,
    a0: bool,
    /// `None` if a recording starts within the strobe.
    start: Option<u64>,
}

pub(crate) struct ParallelDecoder {
    wires: ParallelWires,
    timing: ParallelTiming,
    active: Option<Strobe>,
    /// The last finished strobe, and when it ended.
    previous: Option<(Strobe, u64)>,
    /// On a 4-bit bus, the byte whose high nibble has passed. Only [`reset`](Self::reset) clears it.
    half_byte: Option<u8>,
    answer: u8,
    /// CS cut a write short. That is how a driver idles the bus before a reset, so it is reported
    /// only if traffic follows instead.
    lost_write: bool,
}

impl ParallelDecoder {
    pub fn new(wires: ParallelWires, timing: ParallelTiming) -> Self {
        Self {
            wires,
            timing,
            active: None,
            previous: None,
            half_byte: None,
            answer: 0,
            lost_write: false,
        }
    }

    /// Every wire, for `Board::attach`.
    pub fn wires(&self) -> Vec<Wire> {
        let ParallelWires { cs, a0, strobes, ref data } = self.wires;
        let (Strobes::I8080 { wr: first, rd: second } | Strobes::M6800 { rw: first, e: second }) =
            strobes;
        [&[cs, a0, first, second][..], data].concat()
    }

    /// Forgets half a byte and lets go of the data lines. The chip latches on the edge that ends a
    /// write strobe, so a strobe that outlasts the reset still writes.
    pub fn reset(&mut self, cx: &mut Context<'_>) {
        (self.active, self.half_byte) = (self.active.filter(|strobe| !strobe.read), None);
        self.lost_write = false;
        self.wires.data.iter().for_each(|&wire| cx.release(wire));
    }

    /// May leave a 4-bit bus waiting for a low nibble.
    pub fn scramble(&mut self, rng: &mut Rng) {
        self.half_byte = (self.wires.data.len() == 4 && rng.bool()).then(|| rng.u8(..) << 4);
    }

    /// Whether a 4-bit bus waits for a low nibble.
    pub fn is_mid_byte(&self) -> bool {
        self.half_byte.is_some()
    }

    /// Takes any edge; those of other wires are ignored.
    pub fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<Access> {
        let ParallelTiming { rule, address_hold, rw_hold, data_hold, .. } = self.timing;
        if edge.preset {
            let (write, _) = self.strobes(cx);
            let strobe = Strobe { read: false, a0: cx.is_high(self.wires.a0), start: None };
            self.active = write.then_some(strobe);
            return None;
        }
        if self.wires.data.contains(&edge.wire) {
            if let Some((Strobe { read: false, .. }, end)) = self.previous {
                cx.check_minimum(rule, "the data hold time", cx.now() - end, data_hold);
            }
            return None;
        }
        match self.wires.strobes {
            _ if edge.wire == self.wires.a0 => {
                self.check_held(cx, "A0", "the A0 hold time", address_hold)
            }
            Strobes::M6800 { rw, .. } if edge.wire == rw => {
                self.check_held(cx, "R/W", "the R/W hold time", rw_hold)
            }
            _ => return self.strobe_edge(cx, edge),
        }
        None
    }

    /// Puts the byte that an [`Access::Read`] asks for on the bus.
    pub fn respond(&mut self, cx: &mut Context<'_>, byte: u8) {
        self.answer = byte;
        self.output(cx, byte >> (8 - self.wires.data.len()));
    }

    fn output(&self, cx: &mut Context<'_>, value: u8) {
        for (line, &wire) in self.wires.data.iter().enumerate() {
            cx.drive_after(wire, value >> line & 1 != 0, self.timing.read_access, self.timing.rule);
        }
    }

    fn check_held(&self, cx: &mut Context<'_>, line: &str, what: &str, hold: u64) {
        if self.active.is_some() {
            let message =
                format!("{line} changed during a strobe; set it before the strobe starts");
            cx.report(self.timing.protocol_rule, message);
        } else if let Some((_, end)) = self.previous {
            cx.check_minimum(self.timing.rule, what, cx.now() - end, hold);
        }
    }

    /// Whether a write strobe and a read strobe are active.
    fn strobes(&self, cx: &Context<'_>) -> (bool, bool) {
        match self.wires.strobes {
            _ if cx.is_high(self.wires.cs) => (false, false),
            Strobes::I8080 { wr, rd } => (!cx.is_high(wr), !cx.is_high(rd)),
            Strobes::M6800 { rw, e } => {
                (cx.is_high(e) && !cx.is_high(rw), cx.is_high(e) && cx.is_high(rw))
            }
        }
    }

    fn strobe_edge(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<Access> {
        let is_strobe = match self.wires.strobes {
            Strobes::I8080 { wr, rd } => edge.wire == wr || edge.wire == rd,
            Strobes::M6800 { e, .. } => edge.wire == e,
        };
        if !is_strobe && edge.wire != self.wires.cs {
            return None;
        }
        let (write, read) = self.strobes(cx);
        if write && read {
            let message = "/WR and /RD are low together; keep the unused strobe high";
            cx.report(self.timing.protocol_rule, message);
        }
        let access = match (self.active, write || read) {
            (None, true) => self.start(cx, read && !write),
            (Some(strobe), false) if !is_strobe && !self.survives_deselection(strobe) => {
                (self.active, self.lost_write) = (None, strobe.start != Some(0));
                return None;
            }
            (Some(strobe), false) => self.end(cx, strobe),
            _ => None,
        };
        if edge.wire == self.wires.cs && edge.high {
            self.check_held(cx, "CS", "the CS hold time", self.timing.address_hold);
        }
        access
    }

    /// Whether a strobe counts if CS, and not the strobe's own line, ends it. A write does not where
    /// the table wants CS to outlast it, nor if the MCU's pins merely came up that way at power-up.
    fn survives_deselection(&self, strobe: Strobe) -> bool {
        strobe.read || self.timing.address_hold == 0 && strobe.start != Some(0)
    }

    fn start(&mut self, cx: &mut Context<'_>, read: bool) -> Option<Access> {
        let timing = &self.timing;
        let rule = timing.rule;
        if mem::take(&mut self.lost_write) {
            let message =
                "the write before this one was lost because CS rose first; keep the CS hold time";
            cx.report(rule, message);
        }
        cx.check_minimum(
            rule,
            "the A0 set-up time",
            cx.stable_for(self.wires.a0),
            timing.address_setup,
        );
        cx.check_minimum(
            rule,
            "the CS set-up time",
            cx.stable_for(self.wires.cs),
            timing.address_setup,
        );
        if let Strobes::M6800 { rw, .. } = self.wires.strobes {
            cx.check_minimum(rule, "the R/W set-up time", cx.stable_for(rw), timing.rw_setup);
        }
        if let Some((previous, end)) = self.previous {
            let idle = if previous.read { timing.read_idle } else { timing.write_idle };
            let cycle = if previous.a0 { timing.data_cycle } else { timing.command_cycle };
            cx.check_minimum(rule, "the time between two strobes", cx.now() - end, idle);
            cx.check_minimum(rule, "the bus cycle", cx.since(previous.start), cycle);
        }
        let a0 = cx.sample(self.wires.a0);
        self.active = Some(Strobe { read, a0, start: Some(cx.now()) });
        if read && self.is_mid_byte() {
            self.output(cx, self.answer & 0x0F);
            return None;
        }
        read.then_some(Access::Read { a0 })
    }

    fn end(&mut self, cx: &mut Context<'_>, strobe: Strobe) -> Option<Access> {
        let ParallelTiming { rule, read_active, write_active, data_setup, .. } = self.timing;
        (self.active, self.previous) = (None, Some((strobe, cx.now())));
        let length = cx.since(strobe.start);
        let mut value = 0;
        if strobe.read {
            cx.check_minimum(rule, "the read strobe", length, read_active);
            for (line, &wire) in self.wires.data.iter().enumerate() {
                value |= u8::from(cx.is_high(wire)) << line;
                cx.release(wire);
            }
        } else {
            cx.check_minimum(rule, "the write strobe", length, write_active);
            for (line, &wire) in self.wires.data.iter().enumerate() {
                cx.check_minimum(rule, "the data set-up time", cx.stable_for(wire), data_setup);
                value |= u8::from(cx.sample(wire)) << line;
            }
        }
        if self.wires.data.len() == 4 && !self.is_mid_byte() {
            self.half_byte = Some(value << 4);
            return None;
        }
        cx.count_byte();
        let byte = self.half_byte.take().unwrap_or(0) | value;
        if strobe.read {
            cx.read_ended(byte);
            return None;
        }
        Some(Access::Write { a0: strobe.a0, byte })
    }
}
