//! Carries edges and time to the chips. This is what the MCU's pins and buses act on.

use std::cell::RefCell;
use std::rc::Rc;

use super::chip::{Chip, Context, Edge};
use super::fault::Faults;
use super::net::{NEVER, Net};
use super::wire::Wire;

/// Delays up to this long pace a GPIO bus, and so count as bus time.
const LONGEST_PACING_DELAY: u64 = 20_000;

#[derive(Default)]
pub(crate) struct Circuit {
    pub(super) net: Net,
    /// Each chip, with the mask of the wires that it hears.
    pub(super) chips: Vec<(u64, Rc<RefCell<dyn Chip>>)>,
    pub faults: Faults,
    /// When each pending async delay ends.
    pub deadlines: Vec<u64>,
    /// How many futures wait for a pin.
    pub pin_waiters: usize,
}

impl Circuit {
    pub fn now(&self) -> u64 {
        self.net.now
    }

    /// Drives a wire from the MCU, or lets go of it.
    #[inline]
    pub fn drive(&mut self, wire: Wire, level: Option<bool>) {
        self.net.mcu.set(wire, level);
        self.propagate();
    }

    /// Runs `change` as part of building the board: if time has not started, the wire was always so.
    pub fn prepare(&mut self, wire: Wire, change: impl FnOnce(&mut Self)) {
        change(self);
        if self.net.now == 0 {
            self.net.wires[wire.index()].changed_at = None;
        }
    }

    pub fn is_high(&self, wire: Wire) -> bool {
        self.net.levels & wire.mask() != 0
    }

    /// How often the wire has changed.
    pub fn edges(&self, wire: Wire) -> u64 {
        self.net.wires[wire.index()].edges
    }

    /// Reads data from a wire into the MCU.
    pub fn read(&mut self, wire: Wire) -> bool {
        self.faults.reads_stuck_high || self.net.read(wire)
    }

    pub fn count_byte(&mut self) {
        self.net.traffic.bytes += 1;
    }

    /// Lets time pass inside a transfer.
    #[inline]
    pub fn spend(&mut self, time: u64) {
        self.net.traffic.bus_time += time;
        self.advance_to(self.net.now.saturating_add(time));
    }

    /// Notes that the MCU starts a delay, and returns when it ends.
    pub fn start_delay(&mut self, time: u64) -> u64 {
        if time <= LONGEST_PACING_DELAY {
            self.net.traffic.bus_time += time;
        }
        self.net.now.saturating_add(time)
    }

    /// Moves towards `deadline`, but stops where another future may have something to do.
    pub fn step_towards(&mut self, deadline: u64) {
        let alarm = self.net.next_alarm.filter(|_| self.pin_waiters > 0);
        let others = self.deadlines.iter().copied().filter(|&time| time > self.net.now);
        self.advance_to(others.chain(alarm).fold(deadline, u64::min));
    }

    #[inline]
    pub fn advance_to(&mut self, time: u64) {
        while let Some(alarm) = self.net.next_alarm.filter(|&alarm| alarm <= time) {
            self.ring(alarm);
        }
        self.net.now = self.net.now.max(time);
    }

    fn ring(&mut self, alarm: u64) {
        self.net.now = self.net.now.max(alarm);
        for (index, (_, chip)) in self.chips.iter().enumerate() {
            if self.net.sockets[index].alarm == alarm {
                self.net.set_alarm(index, NEVER);
                chip.borrow_mut().wake(&mut Context { net: &mut self.net, chip: index });
            }
        }
        self.propagate();
    }

    /// Gives a wire its first played level.
    pub(super) fn preset(&mut self, wire: Wire, high: bool) {
        self.net.recording.set(wire, Some(high));
        self.net.resolve();
        if self.is_high(wire) != high {
            self.toggle(wire, true);
        }
        self.net.wires[wire.index()].changed_at = None;
        self.propagate();
    }

    /// Hands the chips one edge after another until the wires are at rest.
    pub(super) fn propagate(&mut self) {
        loop {
            let changed = self.net.resolve() ^ self.net.levels;
            if changed == 0 {
                return;
            }
            self.toggle(Wire::at(changed.trailing_zeros() as usize), false);
        }
    }

    #[inline]
    fn toggle(&mut self, wire: Wire, preset: bool) {
        let net = &mut self.net;
        net.levels ^= wire.mask();
        let state = &mut net.wires[wire.index()];
        state.edges += 1;
        let changed_at = state.changed_at.replace(net.now).filter(|_| !preset);
        let after = changed_at.map_or(u64::MAX, |time| net.now - time);
        let edge = Edge { wire, high: net.levels & wire.mask() != 0, after, preset };
        if let Some(trace) = &mut net.trace {
            trace.push(net.now, wire, edge.high);
        }
        for (index, (hears, chip)) in self.chips.iter().enumerate() {
            if hears & wire.mask() != 0 {
                chip.borrow_mut().edge(&mut Context { net, chip: index }, edge);
            }
        }
    }
}
