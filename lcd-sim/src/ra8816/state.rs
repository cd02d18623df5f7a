//! The chip behind its buses: what it holds, and what happens to it as time passes.

use super::keypad::Keypad;
use super::memory::Pointer;
use super::module::Module;
use super::ram::Ram;
use super::registers::{Registers, UNUSED_BITS};
use super::rules;
use super::scroll::Motion;
use crate::board::{Context, Nanos};
use crate::model::Marks;

const RESET_PULSE_NS: u64 = 30_000_000;
const RESET_NS: u64 = 150_000_000;
const WAKE_NS: u64 = 250_000_000;

// The flags of 0Fh.
pub(super) const BI: u8 = 0x01;
pub(super) const KI: u8 = 0x02;
const SCR_I: u8 = 0x04;
const IO_I: u8 = 0x08;

/// What the MCU asks of the chip.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Request {
    WriteRegister(u8),
    ReadRegister(u8),
    Memory,
}

pub(super) struct State {
    pub module: Module,
    pub registers: Registers,
    /// Bit n is set while register n holds noise.
    pub noisy: u32,
    pub ram: Ram,
    pub glyphs: [[u8; 32]; 8],
    pub pointer: Pointer,
    pub motion: Motion,
    pub keypad: Keypad,
    /// The levels that the outside world puts on IO0..7.
    pub inputs: u8,
    pub marks: Marks,
    pub in_reset: bool,
    /// How many bytes of RAM held noise when DOFF_Z was last set.
    pub noise_at_display_on: Option<usize>,

    // On the board's clock.
    now: u64,
    reset_until: u64,
    waking_until: u64,
    pub command_until: u64,
    pub busy_until: Option<u64>,

    /// How long the oscillator has run. The times below are on this clock.
    pub run_time: u64,
    pub blink_start: u64,
    pub el_until: u64,

    /// The source of what RAM and registers hold at power-up.
    power_up_noise: fastrand::Rng,
}

impl State {
    pub fn new(module: Module, now: u64) -> Self {
        let mut state = Self {
            module,
            registers: Registers::default(),
            noisy: 0,
            ram: Ram::new(),
            glyphs: [[0; 32]; 8],
            pointer: Pointer::default(),
            motion: Motion::default(),
            keypad: Keypad::default(),
            inputs: 0xFF,
            marks: Marks::default(),
            in_reset: false,
            noise_at_display_on: None,
            now,
            reset_until: 0,
            waking_until: 0,
            command_until: 0,
            busy_until: None,
            run_time: 0,
            blink_start: 0,
            el_until: 0,
            power_up_noise: fastrand::Rng::with_seed(module.fittings.seed),
        };
        state.power_up();
        state.marks = Marks::default();
        state
    }

    pub fn power_up(&mut self) {
        self.reset();
        let seed = self.power_up_noise.u64(..);
        self.scramble(seed);
        self.registers.0[0x01] = 0;
        if !self.module.fittings.has_reset_pin() {
            self.reset();
        }
        (self.reset_until, self.waking_until) = (self.now + RESET_NS, 0);
    }

    /// Spares SLP, since no write-only wiring could tell that it has to wait for a wake-up.
    pub fn scramble(&mut self, seed: u64) {
        let mut noise = fastrand::Rng::with_seed(seed);
        let asleep = self.registers.asleep();
        self.registers.0 = UNUSED_BITS.map(|unused| noise.u8(..) & !unused);
        let registers = &mut self.registers.0;
        registers[0x01] = registers[0x01] & 0x1E | u8::from(asleep);
        registers[0x04] &= !0x02;
        (registers[0x05], registers[0x06]) = (noise.u8(..0x12), noise.u8(..0x40));
        registers[0x0F] = 0;
        self.noisy = u32::MAX;
        self.pointer = Pointer::default();
        self.ram.scramble(&mut noise);
        noise.fill(self.glyphs.as_flattened_mut());
    }

    /// What /RST and SRST have in common. RAM is kept.
    pub fn reset(&mut self) {
        self.marks.blanked |= self.shows_ram();
        self.marks.reset = true;
        (self.registers, self.noisy) = (Registers::default(), 0);
        (self.pointer, self.motion) = (Pointer::default(), Motion::default());
        (self.busy_until, self.el_until) = (None, 0);
        self.keypad.restart(self.run_time);
    }

    pub fn reset_pin(&mut self, cx: &mut Context<'_>, high: bool, after: u64) {
        self.reset();
        self.in_reset = !high;
        if high {
            cx.check_minimum(&rules::RESET_PULSE, "the /RST pulse", after, RESET_PULSE_NS);
            (self.reset_until, self.waking_until) = (self.now + RESET_NS, 0);
        }
    }

    pub fn wake_up(&mut self) {
        self.registers.0[0x01] &= !0x01;
        self.waking_until = self.now + WAKE_NS;
    }

    /// Catches up with the board's clock. Everything else assumes that this has been done.
    pub fn advance(&mut self, now: u64) {
        let since = std::mem::replace(&mut self.now, now).max(self.waking_until);
        if self.busy_until.take_if(|until| *until <= now).is_some() {
            self.finish_write();
        }
        if self.registers.asleep() {
            return;
        }
        let elapsed = now.saturating_sub(since);
        self.run_time += elapsed;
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
        let running_from = self.now.max(self.waking_until);
        let timers = scroll.into_iter().chain(key).map(|wait| running_from + wait);
        timers.chain(self.busy_until).min()
    }

    pub fn raise(&mut self, flag: u8) {
        self.registers.0[0x0F] |= flag;
    }

    pub fn finish_write(&mut self) {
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
        if held && self.registers.key_scan() {
            if self.registers.asleep() && self.registers.key_wakes() {
                self.wake_up();
            }
            if !self.registers.asleep() && !self.registers.automatic_keys() {
                self.raise(KI);
            }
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
        !self.registers.asleep() && self.now >= self.waking_until
    }

    pub fn el_is_on(&self) -> bool {
        self.running() && self.run_time < self.el_until
    }

    pub fn shows_ram(&self) -> bool {
        self.running() && self.registers.display_on() && self.module.is_driven(&self.registers)
    }

    /// Whether the chip can serve a request now. If not, the report says why.
    pub fn admits(&self, cx: &mut Context<'_>, request: Request) -> bool {
        let power_control = request == Request::WriteRegister(0x01);
        let busy_until = self.busy_until.filter(|_| request != Request::ReadRegister(0x0F));
        let (rule, until, advice) = if self.in_reset {
            let message = format_args!("an access was lost because /RST is low; release it first");
            cx.report(&rules::RESET_WAIT, message);
            return false;
        } else if self.registers.asleep() && !power_control {
            let message = format_args!("an access was lost in sleep; clear SLP and wait 250 ms");
            cx.report(&rules::ASLEEP, message);
            return false;
        } else if self.now < self.reset_until {
            (&rules::RESET_WAIT, self.reset_until, "wait 150 ms after a reset or power-up")
        } else if self.now < self.command_until {
            (&rules::COMMAND_WAIT, self.command_until, "wait 50 us after SRST or MCLR")
        } else if self.now < self.waking_until && !power_control {
            (&rules::WAKE_WAIT, self.waking_until, "wait 250 ms after a wake-up")
        } else if let Some(until) = busy_until {
            (&rules::BUSY, until, "wait 400 us after each text byte, or poll BF")
        } else {
            return true;
        };
        let early = Nanos(until - self.now);
        cx.report(rule, format_args!("an access came {early} too early and was lost; {advice}"));
        false
    }
}
