//! The chip's system clock (section 6-3), which sets the pace of everything but the buses.

/// The frequency for which the datasheet states its times.
const NOMINAL_HERTZ: u64 = 100_000;

/// Converts between nanoseconds on the board and *chip time*: nanoseconds as the datasheet counts them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Clock {
    hertz: u64,
}

impl Clock {
    pub const INTERNAL: Self = Self { hertz: NOMINAL_HERTZ };

    pub const fn external(hertz: u32) -> Self {
        Self { hertz: hertz as u64 }
    }

    /// How long so much chip time takes, rounded up.
    pub fn board_time(self, chip_time: u64) -> u64 {
        chip_time.saturating_mul(NOMINAL_HERTZ).div_ceil(self.hertz)
    }

    /// How much chip time passes in `board_time`, rounded down.
    pub fn chip_time(self, board_time: u64) -> u64 {
        // In two parts, so that years of running do not overflow.
        let (whole, rest) = (board_time / NOMINAL_HERTZ, board_time % NOMINAL_HERTZ);
        whole.saturating_mul(self.hertz).saturating_add(rest * self.hertz / NOMINAL_HERTZ)
    }
}
