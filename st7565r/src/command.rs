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

pub const SOFTWARE_RESET: [Step<u8>; 1] = [Step::send(0xE2).then_wait_ms(1)];

/// The booster, then the regulator too. The full power command follows.
pub const STEPPED_POWER_UP: [Step<u8>; 2] =
    [Step::send(0x2C).then_wait_ms(50), Step::send(0x2E).then_wait_ms(50)];

/// `AC 00` is the sleep command on newer chips, and puts out the indicator on older ones.
pub const POWER_SAVE: [u8; 4] = [0xAC, 0x00, display_on(false), all_points(true)];

/// Display off, without falling into power save.
pub const BLANK: [u8; 2] = [all_points(false), display_on(false)];

pub const ENTER_READ_MODIFY_WRITE: u8 = 0xE0;
pub const LEAVE_READ_MODIFY_WRITE: u8 = 0xEE;
pub const NO_OPERATION: u8 = 0xE3;

/// Completes a two-byte command that may have been cut in half. Zero is the lowest contrast and
/// booster factor, and on its own it only moves the column.
pub const FILLER: u8 = 0x00;

pub const fn display_on(on: bool) -> u8 {
    0xAE | on as u8
}

/// Lines count round, so 64 is line 0.
pub const fn start_line(line: u8) -> u8 {
    0x40 | (line % 64)
}

pub const fn segment_order(order: Order) -> u8 {
    0xA0 | order as u8
}

pub const fn common_order(order: Order) -> u8 {
    0xC0 | (order as u8) << 3
}

pub const fn inverse(on: bool) -> u8 {
    0xA6 | on as u8
}

pub const fn all_points(on: bool) -> u8 {
    0xA4 | on as u8
}

pub const fn bias(bias: Bias) -> u8 {
    0xA2 | bias as u8
}

pub const fn supply(supply: Supply) -> u8 {
    0x28 | supply as u8
}

pub const fn ratio(ratio: Ratio) -> u8 {
    0x20 | ratio as u8
}

pub const fn contrast(contrast: u8) -> [u8; 2] {
    [0x81, contrast]
}

pub const fn booster(booster: Booster) -> [u8; 2] {
    [0xF8, booster as u8]
}

/// On newer chips this is also the command that ends sleep.
pub const fn indicator(indicator: Indicator) -> [u8; 2] {
    [0xAD, indicator as u8]
}

/// The page, then the column's high and low nibble.
pub const fn address(page: u8, column: u8) -> [u8; 3] {
    [0xB0 | page, 0x10 | column >> 4, column & 0x0F]
}
