//! The register map, the RAM map and the power sequences.

use lcd_common::power::{ResetTiming, Step};

pub const WAVEFORM: u8 = 0x00;
pub const POWER: u8 = 0x01;
pub const SYSTEM: u8 = 0x02;
pub const MODE: u8 = 0x03;
pub const CURSOR: u8 = 0x04;
pub const X: u8 = 0x05;
pub const Y: u8 = 0x06;
pub const KEYS: u8 = 0x07;
pub const WINDOW_X: u8 = 0x08;
pub const WINDOW_Y: u8 = 0x09;
pub const WINDOW_WIDTH: u8 = 0x0A;
pub const WINDOW_HEIGHT: u8 = 0x0B;
pub const SCROLL_OFFSET: u8 = 0x0C;
pub const SCROLL_SPEED: u8 = 0x0D;
pub const SCROLL: u8 = 0x0E;
pub const STATUS: u8 = 0x0F;
pub const CONTRAST: u8 = 0x10;
pub const DRIVE_A: u8 = 0x11;
pub const DRIVE_B: u8 = 0x12;
pub const BLINK: u8 = 0x13;
pub const IO_DIRECTION: u8 = 0x14;
pub const IO_DATA: u8 = 0x15;
pub const BACKLIGHT: u8 = 0x16;
pub const GLYPH_NUMBER: u8 = 0x17;
pub const GLYPH_DATA: u8 = 0x18;

pub mod power {
    pub const RESET: u8 = 0x80;
    pub const CLEAR: u8 = 0x40;
    pub const IO_INTERRUPT: u8 = 0x10;
    pub const WAKE_SOURCES: u8 = 0x0C;
    pub const DISPLAY_ON: u8 = 0x02;
    pub const SLEEP: u8 = 0x01;
}

pub mod mode {
    pub const SCROLL_BUFFER: u8 = 0x80;
    pub const BUSY_INTERRUPT: u8 = 0x20;
    pub const TABLE_2: u8 = 0x10;
    pub const BOLD: u8 = 0x08;
    pub const INVERSE: u8 = 0x04;
    pub const KIND: u8 = 0x03;
    pub const GRAPHICS: u8 = 0;
    pub const SMALL: u8 = 1;
    pub const HALF_WIDTH: u8 = 2;
    pub const FULL_WIDTH: u8 = 3;
}

pub mod cursor {
    pub const BLINKS: u8 = 0x04;
    pub const HOME: u8 = 0x02;
    pub const ON: u8 = 0x01;
}

pub mod keys {
    pub const ON: u8 = 0x80;
    pub const HOLD_STROBE: u8 = 0x10;
    pub const AUTOMATIC: u8 = 0x08;
    pub const INTERRUPT: u8 = 0x04;
    pub const PERIOD: u8 = 0x03;
}

pub mod scroll {
    pub const EVERY_16_PIXELS: u8 = 0xC0;
    pub const AUTOMATIC: u8 = 0x20;
    pub const BUFFER: u8 = 0x10;
    pub const INTERRUPT: u8 = 0x02;
    pub const RUNS: u8 = 0x01;
    /// The fields that a manual scroll has too.
    pub const PATH: u8 = 0x1C;
    /// In [`SCROLL_SPEED`](super::SCROLL_SPEED): the pixels of a step, less one.
    pub const STEP: u8 = 0x0F;
}

pub mod blink {
    pub const ON: u8 = 0x80;
    pub const WINDOW_ONLY: u8 = 0x40;
    pub const INVERSE: u8 = 0x10;
    pub const TIME: u8 = 0x0F;
}

/// In [`WINDOW_HEIGHT`].
pub const INVERSE_WINDOW_ONLY: u8 = 0x80;
/// In [`STATUS`].
pub const BUSY: u8 = 0x80;
/// In [`DRIVE_A`].
pub const SUPPLIES: u8 = 0xF0;
/// In [`BACKLIGHT`].
pub const BACKLIGHT_ON: u8 = 0x80;

/// The bytes in a row of the picture's RAM.
pub const CELLS: u8 = 18;
pub const ROWS: u8 = 64;
/// The X of the horizontal scroll buffer, which is two cells wide.
pub const BUFFER_CELL: u8 = 0x20;
/// The Y of the vertical scroll buffer, which is 16 rows high.
pub const BUFFER_ROW: u8 = 0x40;
pub const ICON_ROW: u8 = 0x50;

/// A register's index, and a value for it.
#[derive(Clone, Copy, Debug)]
pub struct Write(pub u8, pub u8);

pub const RESET: ResetTiming = ResetTiming::new(30, 150);
/// How long the chip needs for a software reset or a clear.
pub const ACTION_US: u32 = 50;
/// How long the chip needs for a byte of text.
pub const TEXT_BYTE_US: u32 = 400;
/// How long the drive voltages get to fall before the clock stops.
pub const DISCHARGE_MS: u32 = 10;

/// Starts the clock of a chip that may sleep. `power` is the rest of the power register.
pub const fn start_clock(power: u8) -> Step<Write> {
    Step::send(Write(POWER, power)).then_wait_ms(250)
}

/// Stands in for the reset pin.
pub const SOFTWARE_RESET: [Step<Write>; 2] =
    [start_clock(0), Step::send(Write(POWER, power::RESET)).then_wait_ms(1)];

/// Clears all RAM, with the display off.
pub const CLEAR: [Step<Write>; 1] = [Step::send(Write(POWER, power::CLEAR)).then_wait_ms(1)];
