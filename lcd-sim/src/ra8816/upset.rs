//! What replaces the chip's whole state at once: power-up, /RST, noise, and joining it in mid-run.

use fastrand::Rng;

use super::doubts::Doubts;
use super::pointer::Pointer;
use super::ram::Ram;
use super::readiness::Readiness;
use super::registers::{Registers, UNUSED_BITS};
use super::state::State;
use crate::board::{Context, Edge};

impl State {
    pub fn power_up(&mut self) {
        self.reset();
        let seed = self.power_up_noise.u64(..);
        self.fill_with_noise(&mut Rng::with_seed(seed));
        self.registers.0[0x01] = 0;
        self.glyphs.rewind();
        self.readiness.power_up(self.module.fittings.reset, self.now);
        if !self.module.fittings.has_reset_pin() || self.readiness.is_in_reset(self.now) {
            self.reset();
        }
    }

    pub fn reset_edge(&mut self, cx: &mut Context<'_>, edge: Edge) {
        if !edge.high || self.readiness.is_in_reset(self.now) {
            self.reset();
            self.readiness.reset_edge(cx, edge);
        }
    }

    /// Fills RAM, the user glyphs and the settings. The cursor stays in the picture, and no flag is set.
    fn fill_with_noise(&mut self, noise: &mut Rng) {
        self.registers.0 = UNUSED_BITS.map(|unused| noise.u8(..) & !unused);
        let registers = &mut self.registers.0;
        // SRST, MCLR and CR are actions, which no register keeps.
        registers[0x01] &= 0x1F;
        registers[0x04] &= !0x02;
        (registers[0x05], registers[0x06]) = (noise.u8(..0x12), noise.u8(..0x40));
        registers[0x0F] = 0;
        self.doubts = Doubts::ALL_NOISY;
        self.ram.scramble(noise);
        self.glyphs.scramble(noise);
    }

    /// Reaches all that lasts until the firmware changes it.
    pub fn scramble(&mut self, noise: &mut Rng) {
        let was_asleep = self.registers.asleep();
        self.fill_with_noise(noise);
        if was_asleep && !self.registers.asleep() {
            self.wake_up();
        }
        let registers = &mut self.registers.0;
        (registers[0x05], registers[0x06]) = (noise.u8(..0x40), noise.u8(..0x80));
        registers[0x0F] = noise.u8(..0x10);
        self.pointer = Pointer::noise(noise);
        self.motion.scramble(noise, &self.registers);
        self.keypad.scramble(noise, &self.registers);
        let el_seconds = self.registers.el_seconds().unwrap_or(0);
        self.el_until = self.run_time.saturating_add(noise.u64(..=el_seconds * 1_000_000_000));
    }

    pub fn assume_running(&mut self) {
        let marks = self.marks;
        self.reset();
        (self.marks, self.readiness) = (marks, Readiness::settled(self.module.clock));
        (self.registers, self.doubts) = (self.fitting_registers(), Doubts::ALL_UNSEEN);
        self.ram = Ram::new();
    }

    /// The settings that show RAM upright and at the best contrast.
    fn fitting_registers(&self) -> Registers {
        let module = &self.module;
        let mut registers = Registers::default();
        registers.0[0x01] = 0x02;
        registers.0[0x02] = module.size_code();
        registers.0[0x11] = module.driver_code();
        let with_drive = |contrast: u8, ratio: u8| {
            let mut registers = registers;
            registers.0[0x10] = 0x20 | contrast;
            registers.0[0x12] = ratio << 3 | if module.external_divider { 0x00 } else { 0x04 };
            registers
        };
        let Some(best) = module.fittings.best_drive else { return with_drive(12, 4) };
        let choices = (0..32).flat_map(|contrast| (0..8).map(move |ratio| (contrast, ratio)));
        let choices = choices.map(|(contrast, ratio)| with_drive(contrast, ratio));
        choices
            .min_by_key(|choice| choice.v0_millivolts().abs_diff(best.into()))
            .unwrap_or(registers)
    }
}
