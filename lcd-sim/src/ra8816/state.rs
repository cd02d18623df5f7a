//! The chip behind its buses: what it holds, and what happens to it as time passes.

use std::fmt;

use fastrand::Rng;

use super::doubts::Doubts;
use super::glyphs::Glyphs;
use super::keypad::Keypad;
use super::module::Module;
use super::pointer::Pointer;
use super::ram::Ram;
use super::readiness::Readiness;
use super::reading::Reading;
use super::registers::{BI, IO_I, KI, Registers, SCR_I};
use super::scroll::{Motion, Ring, Window};
use crate::board::{Context, Rule};
use crate::model::Marks;

pub(super) struct State {
    pub module: Module,
    pub registers: Registers,
    pub doubts: Doubts,
    pub ram: Ram,
    pub glyphs: Glyphs,
    pub pointer: Pointer,
    pub motion: Motion,
    pub keypad: Keypad,
    pub readiness: Readiness,
    /// The levels that the outside world puts on IO0..7.
    pub inputs: u8,
    pub marks: Marks,
    /// How many bytes of RAM held noise when DOFF_Z was last set.
    pub noise_at_display_on: Option<usize>,
    /// The source of what RAM and registers hold at power-up.
    pub power_up_noise: Rng,

    /// The board's clock.
    pub now: u64,
    /// For how much of it the oscillator has run.
    oscillated: u64,
    /// The same in chip time. The times below are on this clock.
    pub run_time: u64,
    pub blink_start: u64,
    pub el_until: u64,
}

impl State {
    /// A chip that has yet to be powered up.
    pub fn new(module: Module, now: u64) -> Self {
        Self {
            module,
            registers: Registers::default(),
            doubts: Doubts::default(),
            ram: Ram::new(),
            glyphs: Glyphs::default(),
            pointer: Pointer::default(),
            motion: Motion::default(),
            keypad: Keypad::default(),
            readiness: Readiness::settled(module.clock),
            inputs: 0xFF,
            marks: Marks::default(),
            noise_at_display_on: None,
            power_up_noise: Rng::with_seed(module.fittings.seed),
            now,
            oscillated: 0,
            run_time: 0,
            blink_start: 0,
            el_until: 0,
        }
    }

    /// Whether the chip takes this reading in place of the usual one.
    pub fn takes(&self, reading: Reading) -> bool {
        self.module.readings.has(reading)
    }

    /// Reports a broken rule, unless a register that it `rests_on` is in doubt.
    pub fn report(
        &self,
        cx: &mut Context<'_>,
        rule: &Rule,
        rests_on: &[u8],
        message: impl fmt::Display,
    ) {
        if self.doubts.can_judge(rests_on) {
            cx.report(rule, message);
        }
    }

    /// What /RST and SRST have in common. RAM is kept.
    pub fn reset(&mut self) {
        self.marks.blanked |= self.shows_ram();
        self.marks.reset = true;
        (self.registers, self.doubts) = (Registers::default(), Doubts::default());
        (self.pointer, self.motion) = (Pointer::default(), Motion::default());
        self.el_until = 0;
        self.readiness.text_ended();
        self.glyphs.rewind();
        self.keypad.restart(self.run_time);
    }

    pub fn wake_up(&mut self) {
        self.registers.0[0x01] &= !0x01;
        self.readiness.woke(self.now);
    }

    /// Catches up with the board's clock. Everything else assumes that this has been done.
    pub fn advance(&mut self, now: u64) {
        let since = std::mem::replace(&mut self.now, now).max(self.readiness.oscillating_from());
        if self.readiness.busy_until().is_some_and(|until| until <= now) {
            self.finish_write();
        }
        if self.registers.asleep() {
            return;
        }
        self.oscillated += now.saturating_sub(since);
        let run_time = self.module.clock.chip_time(self.oscillated);
        let elapsed = run_time - std::mem::replace(&mut self.run_time, run_time);
        if self.motion.run(elapsed, self.module.frame_ns, &self.registers) {
            self.raise(SCR_I);
        }
        if self.keypad.run(self.run_time, &self.registers) {
            self.raise(KI);
        }
    }

    /// When INT may next fall by itself.
    pub fn next_interrupt(&self) -> Option<u64> {
        if self.interrupting() || self.registers.asleep() {
            return None;
        }
        let scroll = self.motion.until_interrupt(self.module.frame_ns, &self.registers);
        let key = self.keypad.next_report(&self.registers);
        let key = key.map(|time| time.saturating_sub(self.run_time));
        let running_from = self.now.max(self.readiness.oscillating_from());
        let waits = scroll.into_iter().chain(key).map(|wait| self.module.clock.board_time(wait));
        waits.map(|wait| running_from.saturating_add(wait)).chain(self.readiness.busy_until()).min()
    }

    fn raise(&mut self, flag: u8) {
        self.registers.0[0x0F] |= flag;
    }

    pub fn finish_write(&mut self) {
        self.readiness.text_ended();
        if self.registers.busy_interrupt() {
            self.raise(BI);
        }
    }

    pub fn interrupting(&self) -> bool {
        let silent = if self.registers.key_interrupt() { 0 } else { KI };
        self.registers.0[0x0F] & !silent != 0
    }

    pub fn set_key(&mut self, key: u8, held: bool) {
        if self.keypad.is_held(key) == held {
            return;
        }
        self.keypad.toggle(key, self.run_time);
        if !held || !self.registers.key_scan() {
            return;
        }
        if self.registers.asleep() && self.registers.key_wakes() {
            self.wake_up();
            if self.takes(Reading::WakingKeyIsLost) {
                return self.keypad.overlook(key);
            }
        }
        if !self.registers.asleep() && !self.registers.automatic_keys() {
            self.raise(KI);
        }
    }

    pub fn set_inputs(&mut self, levels: u8) {
        let changed = std::mem::replace(&mut self.inputs, levels) ^ levels;
        if changed & !self.registers.output_lines() != 0 {
            if self.registers.io_interrupt() {
                self.raise(IO_I);
            }
            if self.registers.asleep() && self.registers.io_wakes() {
                self.wake_up();
            }
        }
    }

    pub fn io_levels(&self) -> u8 {
        let outputs = self.registers.output_lines();
        self.registers.0[0x15] & outputs | self.inputs & !outputs
    }

    fn running(&self) -> bool {
        !self.registers.asleep() && self.now >= self.readiness.oscillating_from()
    }

    pub fn el_is_on(&self) -> bool {
        self.running() && self.run_time < self.el_until
    }

    pub fn shows_ram(&self) -> bool {
        self.running() && self.registers.display_on() && self.module.is_driven(&self.registers)
    }

    /// V0, if the chip is awake and alone decides it.
    pub fn v0_millivolts(&self) -> Option<u32> {
        self.registers.regulated_v0().filter(|_| !self.registers.asleep())
    }

    /// The most that the regulator can put on the glass. Without a divider, nothing holds V0 below VLCD.
    pub fn highest_v0_millivolts(&self) -> Option<u32> {
        let registers = &self.registers;
        let lacks_divider = !registers.internal_divider() && !self.module.external_divider;
        let runs_away = registers.regulates() && lacks_divider && !registers.asleep();
        self.v0_millivolts().or(runs_away.then_some(self.module.vlcd_millivolts))
    }

    pub fn window(&self) -> Window {
        Window::of(&self.registers, self.module.readings)
    }

    pub fn ring(&self) -> Ring {
        Ring::new(self.window(), &self.registers)
    }

    /// How far the ring has turned, not yet reduced to its length.
    pub fn scroll_offset(&self) -> u64 {
        let registers = &self.registers;
        let offset = registers.scroll_offset();
        if registers.automatic_scroll() {
            return offset.saturating_add(self.motion.distance);
        }
        let is_ignored = registers.scrolls_vertically()
            && self.takes(Reading::ScrollModeChoosesAxis)
            || self.takes(Reading::OffsetWithinWindow) && offset >= self.ring().visible_length();
        if is_ignored { 0 } else { offset }
    }
}
