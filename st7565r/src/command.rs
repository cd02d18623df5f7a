//! The command set: pure encoding, no I/O.

use lcd_common::Order;
use lcd_common::plan::Planner;

use crate::values::{Bias, Indicator, Ratio, Supply};

/// The columns of the chip's RAM.
pub const COLUMNS: u8 = 132;
/// The pixel rows of the chip's RAM, without the icon row.
pub const LINES: u8 = 64;
/// The page of the icon row, which follows the eight pages of pixels.
pub const ICON_PAGE: u8 = 8;

/// A column address takes two bytes.
pub const PLANNER: Planner = Planner::new(2, 1);

/// Completes a two-byte command that may have been cut in half. Zero is the lowest contrast and
/// booster factor, and on its own it only moves the column.
pub const FILLER: u8 = 0x00;

pub const ENTER_READ_MODIFY_WRITE: u8 = 0xE0;
pub const LEAVE_READ_MODIFY_WRITE: u8 = 0xEE;
pub const SOFTWARE_RESET: u8 = 0xE2;
pub const NO_OPERATION: u8 = 0xE3;

/// The first step of a stepped power-up.
pub const BOOSTER_ONLY: u8 = 0x2C;
/// Its second step.
pub const BOOSTER_AND_REGULATOR: u8 = 0x2E;

/// Sleep in the ST7565R's datasheet 1.7. Chips built to 1.5 put out their indicator, and take the
/// second byte as a column.
pub const SLEEP_MODE: [u8; 2] = [INDICATOR_OFF, 0x00];
pub const INDICATOR_OFF: u8 = 0xAC;

/// The UC1701's Advanced Program Control as after a reset: no wrapping of column or page.
pub const UC1701_DEFAULT_CONTROL: [u8; 2] = [0xFA, 0x90];
pub const NT7534_LEAVE_TEST_MODE: u8 = 0xF0;
pub const ST7567A_FIRST_COMMAND_SET: u8 = 0xFE;

pub const fn display_on(on: bool) -> u8 {
    0xAE | on as u8
}

/// Lines count round, so 64 is line 0.
pub const fn start_line(line: u8) -> u8 {
    0x40 | (line % LINES)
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

/// The `code` of a factor differs between the controllers.
pub const fn booster(code: u8) -> [u8; 2] {
    [0xF8, code]
}

/// In the ST7565R's datasheet 1.7, this is the command that ends sleep.
pub const fn indicator(indicator: Indicator) -> [u8; 2] {
    [0xAD, indicator as u8]
}

/// The page, then the column's high and low nibble.
pub const fn address(page: u8, column: u8) -> [u8; 3] {
    [0xB0 | page, 0x10 | column >> 4, column & 0x0F]
}

/// The longest sequence has 13 bytes.
const CAPACITY: usize = 16;

/// Collects commands that go out in one transfer.
///
/// Once inlined, each `add` is a single store, as the compiler can count the commands before it.
/// A bounds check in place of the remainder hides that count, and costs some 100 bytes of flash.
#[derive(Debug, Default)]
pub struct Commands {
    length: usize,
    bytes: [u8; CAPACITY],
}

impl Commands {
    #[inline(always)]
    pub fn add(&mut self, command: u8) {
        self.bytes[self.length % CAPACITY] = command;
        self.length += 1;
    }

    #[inline(always)]
    pub fn add_pair(&mut self, [first, second]: [u8; 2]) {
        self.add(first);
        self.add(second);
    }

    pub fn add_all(&mut self, commands: &[u8]) {
        commands.iter().for_each(|&command| self.add(command));
    }

    pub fn bytes(&self) -> &[u8] {
        self.bytes.get(..self.length).unwrap_or_default()
    }
}
