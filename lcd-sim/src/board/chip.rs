//! A chip's side of the board. All times are nanoseconds since the board was made.

use std::fmt;
use std::time::Duration;

use super::net::{NEVER, Net};
use super::report::{self, FLOATING, Nanos, Rule};
use super::traffic::{Answer, Transfer};
use super::wire::Wire;

/// A change of level on one wire.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub wire: Wire,
    /// The new level.
    pub high: bool,
    /// How long the old level lasted; `u64::MAX` for the wire's first edge.
    pub after: u64,
    /// No real edge: a recording starts with the wire at this level. It clocks and latches nothing.
    pub preset: bool,
}

/// The chip's side of a model.
pub(crate) trait Chip {
    /// One of the chip's wires changed, whoever caused it: the chip hears its own output too.
    fn edge(&mut self, cx: &mut Context<'_>, edge: Edge);

    /// The time given to [`Context::wake_at`] has come.
    fn wake(&mut self, _cx: &mut Context<'_>) {}
}

/// The board as one chip sees it.
pub(crate) struct Context<'a> {
    pub(super) net: &'a mut Net,
    pub(super) chip: usize,
}

impl Context<'_> {
    #[inline]
    pub fn now(&self) -> u64 {
        self.net.now
    }

    /// The wire's level. A floating wire keeps its last one.
    #[inline]
    pub fn is_high(&self, wire: Wire) -> bool {
        self.net.levels & wire.mask() != 0
    }

    /// The level of a wire that the chip latches, with a report if nothing drives it.
    #[inline]
    pub fn sample(&mut self, wire: Wire) -> bool {
        if self.net.floating & wire.mask() != 0 {
            let name = self.net.wires[wire.index()].name.clone();
            let message = format!(
                "the chip latched `{name}` while nothing drove it; make the pin an output first"
            );
            self.net.report_unseen(Some(self.chip), &FLOATING, message);
        }
        self.is_high(wire)
    }

    /// How long the wire has had its level, for set-up times; `u64::MAX` if it never changed.
    #[inline]
    pub fn stable_for(&self, wire: Wire) -> u64 {
        self.since(self.net.wires[wire.index()].changed_at)
    }

    /// The time since an event; `u64::MAX` if there was none.
    #[inline]
    pub fn since(&self, event: Option<u64>) -> u64 {
        event.map_or(u64::MAX, |time| self.net.now - time)
    }

    /// Drives a wire. The level changes once the current call has returned.
    pub fn drive(&mut self, wire: Wire, high: bool) {
        self.net.set_chip_drive(self.chip, wire, Some(high));
    }

    /// Drives a wire whose level is valid only after `access` ns. If the MCU reads it sooner, it gets
    /// the wrong level and breaks `rule`.
    pub fn drive_after(&mut self, wire: Wire, high: bool, access: u64, rule: &'static Rule) {
        self.drive(wire, high);
        self.net.set_access_time(self.chip, wire, access, rule);
    }

    /// Stops driving a wire. With `drive(wire, false)` this makes an open-drain output.
    pub fn release(&mut self, wire: Wire) {
        self.net.set_chip_drive(self.chip, wire, None);
    }

    /// Sets the chip's one alarm, in place of any earlier one. `None` cancels it.
    pub fn wake_at(&mut self, time: Option<u64>) {
        self.net.set_alarm(self.chip, time.unwrap_or(NEVER));
    }

    /// Reports a broken rule. Say what happened and what to do. Repeats are only counted.
    pub fn report(&mut self, rule: &Rule, message: impl fmt::Display) {
        self.net.report(Some(self.chip), rule, message);
    }

    /// Turns an earlier error of `rule` into advice with this message, as the firmware has cured it.
    pub fn soften(&mut self, rule: &Rule, message: impl fmt::Display) {
        report::soften(&mut self.net.reports, &self.net.sockets[self.chip].name, rule, message);
    }

    /// Whether a time is below `minimum`, however a recording's samples fell.
    #[inline]
    pub fn is_short(&self, actual: u64, minimum: u64) -> bool {
        actual < minimum && minimum - actual >= self.net.resolution
    }

    /// Whether a time is above `maximum`, however a recording's samples fell.
    #[inline]
    pub fn is_long(&self, actual: u64, maximum: u64) -> bool {
        self.is_short(maximum, actual)
    }

    /// Reports "`what` was `actual`, but must be at least `minimum`" if that is so.
    #[inline]
    pub fn check_minimum(&mut self, rule: &Rule, what: &str, actual: u64, minimum: u64) {
        if self.is_short(actual, minimum) {
            let (actual, minimum) = (Nanos(actual), Nanos(minimum));
            self.report(rule, format_args!("{what} was {actual}, but must be at least {minimum}"));
        }
    }

    /// Adds a byte to [`Traffic`](crate::Traffic). Not for I2C, where the master counts.
    #[inline]
    pub fn count_byte(&mut self) {
        self.net.traffic.bytes += 1;
    }

    /// Logs a byte that reached the chip, whether or not the chip heeds it.
    #[inline]
    pub fn log_write(&mut self, data: bool, register: Option<u8>, byte: u8) {
        let transfer = self.transfer(data, register, byte);
        self.log(transfer);
    }

    /// Notes the chip's answer to a read, which is logged at [`read_ended`](Self::read_ended).
    pub fn log_read(&mut self, data: bool, register: Option<u8>, answer: Answer) {
        let transfer = self.transfer(data, register, answer.model);
        self.net.sockets[self.chip].read = Some(Transfer { answer: Some(answer), ..transfer });
    }

    /// For the decoders: the last bit of a read has passed, and the wires carried `byte`.
    pub fn read_ended(&mut self, byte: u8) {
        if let Some(read) = self.net.sockets[self.chip].read.take() {
            self.log(Transfer { time: Duration::from_nanos(self.now()), byte, ..read });
        }
    }

    #[inline]
    fn transfer(&self, data: bool, register: Option<u8>, byte: u8) -> Transfer {
        let time = Duration::from_nanos(self.now());
        Transfer { time, chip: self.chip, data, register, byte, answer: None }
    }

    #[inline]
    fn log(&mut self, transfer: Transfer) {
        if let Some(log) = &mut self.net.log {
            log.push(transfer);
        }
    }
}
