//! Which registers may not hold what the firmware believes.
//!
//! A rule that rests on such a register would only repeat an earlier fault, or blame the firmware
//! for what it did not do.

/// Each mask has bit n set for register n, until that register is written or reset.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Doubts {
    /// It holds noise, from power-up or a scramble.
    noisy: u32,
    /// It was set before a recording began, and the model holds a guess.
    unseen: u32,
    /// An access that should have changed it was lost, which has been reported.
    missed: u32,
    /// A stray byte, which has been reported, makes the chip take each value for an index.
    is_out_of_step: bool,
}

fn mask(registers: &[u8]) -> u32 {
    registers.iter().fold(0, |mask, &index| mask | 1 << index)
}

impl Doubts {
    pub const ALL_NOISY: Self =
        Self { noisy: u32::MAX, unseen: 0, missed: 0, is_out_of_step: false };
    pub const ALL_UNSEEN: Self = Self { noisy: 0, unseen: u32::MAX, ..Self::ALL_NOISY };

    pub fn written(&mut self, registers: &[u8]) {
        let others = !mask(registers);
        self.noisy &= others;
        self.unseen &= others;
        self.missed &= others;
    }

    pub fn missed(&mut self, registers: &[u8]) {
        self.missed |= mask(registers);
    }

    pub fn fell_out_of_step(&mut self) {
        self.is_out_of_step = true;
    }

    pub fn is_any_unseen(&self, registers: &[u8]) -> bool {
        self.unseen & mask(registers) != 0
    }

    /// Whether a rule that rests on these registers may be judged. Noise is no excuse, as firmware
    /// must set what it relies on.
    pub fn can_judge(&self, registers: &[u8]) -> bool {
        !self.is_out_of_step && (self.unseen | self.missed) & mask(registers) == 0
    }

    /// Whether these registers all hold what the firmware wrote, or their reset values.
    pub fn are_chosen(&self, registers: &[u8]) -> bool {
        (self.noisy | self.unseen | self.missed) & mask(registers) == 0
    }
}
