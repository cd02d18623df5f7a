//! The command set and the power sequences: pure encoding, no I/O.

use lcd_common::plan::Planner;
use lcd_common::power::{ResetTiming, Step};

use crate::{Bias, Booster, Indicator, Order, Ratio, Supply};

/// The columns of the chip's RAM.
pub const COLUMNS: u8 = 132;
/// The page of the icon row, which follows the eight pages of pixels.
pub const ICON_PAGE: u8 = 8;

/// A column address takes two bytes.
pub const PLANNER: Planner = Planner::new(2, 1);

/// The chip needs 3 us and 1 ms. The power command is due within 5 ms, so wait no longer.
pub const RESET: ResetTiming = ResetTiming::new(1, 1);
/// How long /RES stays low before the supply may go.
pub const DISCHARGE_MS: u32 = 60;

pub const SOFTWARE_RESET: [Step<Command>; 1] = [Step::send(Command::one(0xE2)).then_wait_ms(1)];

/// The booster, then the regulator too. The full power command follows.
pub const STEPPED_POWER_UP: [Step<Command>; 2] = [
    Step::send(Command::one(0x2C)).then_wait_ms(50),
    Step::send(Command::one(0x2E)).then_wait_ms(50),
];

/// `AC 00` is the sleep command on newer chips, and puts out the indicator on older ones.
pub const POWER_SAVE: [Command; 3] =
    [Command::two(0xAC, 0x00), Command::display_on(false), Command::all_points(true)];

/// Up to two bytes that go out in one transfer.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(4))]
pub struct Command {
    bytes: [u8; 2],
    len: u16,
}

impl Command {
    /// Stands in for a command that is left out.
    pub const NONE: Self = Self { bytes: [0; 2], len: 0 };
    pub const ENTER_READ_MODIFY_WRITE: Self = Self::one(0xE0);
    pub const LEAVE_READ_MODIFY_WRITE: Self = Self::one(0xEE);
    pub const NO_OPERATION: Self = Self::one(0xE3);

    /// Completes a two-byte command that may have been cut in half. Zero is the lowest contrast
    /// and booster factor, and on its own it only moves the column.
    pub const FILLER: Self = Self::one(0x00);

    const fn one(byte: u8) -> Self {
        Self { bytes: [byte, 0], len: 1 }
    }

    const fn two(first: u8, second: u8) -> Self {
        Self { bytes: [first, second], len: 2 }
    }

    pub fn bytes(&self) -> &[u8] {
        self.bytes.get(..usize::from(self.len)).unwrap_or_default()
    }

    pub const fn only_if(self, needed: bool) -> Self {
        if needed { self } else { Self::NONE }
    }

    pub const fn display_on(on: bool) -> Self {
        Self::one(0xAE | on as u8)
    }

    /// Lines count round, so 64 is line 0.
    pub const fn start_line(line: u8) -> Self {
        Self::one(0x40 | (line % 64))
    }

    pub const fn segment_order(order: Order) -> Self {
        Self::one(0xA0 | order as u8)
    }

    pub const fn common_order(order: Order) -> Self {
        Self::one(0xC0 | (order as u8) << 3)
    }

    pub const fn inverse(inverse: bool) -> Self {
        Self::one(0xA6 | inverse as u8)
    }

    pub const fn all_points(on: bool) -> Self {
        Self::one(0xA4 | on as u8)
    }

    pub const fn bias(bias: Bias) -> Self {
        Self::one(0xA2 | bias as u8)
    }

    pub const fn supply(supply: Supply) -> Self {
        Self::one(0x28 | supply as u8)
    }

    pub const fn ratio(ratio: Ratio) -> Self {
        Self::one(0x20 | ratio as u8)
    }

    pub const fn contrast(contrast: u8) -> Self {
        Self::two(0x81, contrast)
    }

    pub const fn booster(booster: Booster) -> Self {
        Self::two(0xF8, booster as u8)
    }

    /// On newer chips this is also the command that ends sleep.
    pub const fn indicator(indicator: Indicator) -> Self {
        Self::two(0xAD, indicator as u8)
    }
}

/// The page, then the column's high and low nibble.
pub const fn address(page: u8, column: u8) -> [u8; 3] {
    [0xB0 | page, 0x10 | column >> 4, column & 0x0F]
}
