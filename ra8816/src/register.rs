//! The register map (section 5-2), the RAM map and the chip's waits.

use core::ops::BitOr;

use lcd_common::power::ResetTiming;

/// The chip's 25 registers. Each discriminant is the register's index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    Waveform = 0x00,
    Power = 0x01,
    System = 0x02,
    Mode = 0x03,
    Cursor = 0x04,
    X = 0x05,
    Y = 0x06,
    Keys = 0x07,
    WindowX = 0x08,
    WindowY = 0x09,
    WindowWidth = 0x0A,
    WindowHeight = 0x0B,
    ScrollOffset = 0x0C,
    ScrollSpeed = 0x0D,
    Scroll = 0x0E,
    Status = 0x0F,
    Contrast = 0x10,
    DriveA = 0x11,
    DriveB = 0x12,
    Blink = 0x13,
    IoDirection = 0x14,
    IoData = 0x15,
    Backlight = 0x16,
    GlyphNumber = 0x17,
    GlyphData = 0x18,
}

impl Register {
    pub const COUNT: usize = Self::GlyphData as usize + 1;

    /// The bits under `mask`.
    pub const fn field(self, mask: u8) -> Field {
        Field { register: self, mask }
    }

    /// All eight bits.
    pub const fn whole(self) -> Field {
        self.field(0xFF)
    }
}

/// A set of registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use = "the registers that a change has touched must be sent"]
pub struct Registers(u32);

impl Registers {
    pub const NONE: Self = Self(0);

    pub const fn only(register: Register) -> Self {
        Self(1 << (register as u32 % 32))
    }

    pub const fn of(registers: &[Register]) -> Self {
        match registers {
            [first, rest @ ..] => Self(Self::only(*first).0 | Self::of(rest).0),
            [] => Self::NONE,
        }
    }

    pub const fn with(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }

    pub const fn without(self, register: Register) -> Self {
        Self(self.0 & !Self::only(register).0)
    }

    pub const fn overlaps(self, others: Self) -> bool {
        self.0 & others.0 != 0
    }
}

impl BitOr for Registers {
    type Output = Self;

    fn bitor(self, others: Self) -> Self {
        self.with(others)
    }
}

/// Some bits of a register.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub register: Register,
    pub mask: u8,
}

impl Field {
    /// The bits for a field that is a switch.
    pub const fn all_if(self, on: bool) -> u8 {
        if on { self.mask } else { 0 }
    }
}

/// The fields that hold settings.
pub mod field {
    use super::{Field, Register};

    pub const IO_INTERRUPT: Field = Register::Power.field(0x10);
    pub const WAKE_SOURCES: Field = Register::Power.field(0x0C);
    pub const DISPLAY_ON: Field = Register::Power.field(0x02);

    pub const BUSY_INTERRUPT: Field = Register::Mode.field(0x20);

    pub const CURSOR_ON: Field = Register::Cursor.field(super::cursor::ON);

    pub const KEY_INTERRUPT: Field = Register::Keys.field(0x04);
    pub const KEY_SCAN: Field = Register::Keys.field(!KEY_INTERRUPT.mask);
    pub const SCAN_KIND: Field = Register::Keys.field(super::keys::ON | super::keys::AUTOMATIC);
    pub const SCAN_PERIOD: Field = Register::Keys.field(0x03);

    pub const INVERSE_WINDOW_ONLY: Field = Register::WindowHeight.field(0x80);
    pub const WINDOW_HEIGHT: Field = Register::WindowHeight.field(0x3F);

    /// The pixels of a step, less one.
    pub const SCROLL_STEP: Field = Register::ScrollSpeed.field(0x0F);

    pub const SCROLL_INTERRUPT: Field = Register::Scroll.field(0x02);
    pub const SCROLL_CONTROL: Field = Register::Scroll.field(!SCROLL_INTERRUPT.mask);
    pub const SCROLL_EVERY_16_PIXELS: Field = Register::Scroll.field(0xC0);
    pub const SCROLL_IS_AUTOMATIC: Field = Register::Scroll.field(super::scroll::AUTOMATIC);
    /// The buffer and the direction, which a manual scroll has too.
    pub const SCROLL_PATH: Field = Register::Scroll.field(0x1C);
    pub const SCROLL_RUNS: Field = Register::Scroll.field(super::scroll::RUNS);

    pub const BIAS: Field = Register::Contrast.field(0xE0);
    pub const SUPPLIES: Field = Register::DriveA.field(0xF0);

    pub const BLINK_ON: Field = Register::Blink.field(0x80);
    pub const BLINK_WINDOW_ONLY: Field = Register::Blink.field(0x40);
    pub const INVERSE_ON: Field = Register::Blink.field(0x10);
    pub const BLINK_TIME: Field = Register::Blink.field(0x0F);

    pub const BACKLIGHT_ON: Field = Register::Backlight.field(0x80);
}

/// The bits of [`Register::Power`] that are actions. They must never be sent a second time.
pub mod power {
    pub const RESET: u8 = 0x80;
    pub const CLEAR: u8 = 0x40;
    pub const SLEEP: u8 = 0x01;
}

pub mod mode {
    pub const SCROLL_BUFFER: u8 = 0x80;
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
}

pub mod scroll {
    pub const AUTOMATIC: u8 = 0x20;
    pub const BUFFER: u8 = 0x10;
    pub const RUNS: u8 = 0x01;
}

/// In [`Register::Status`].
pub const BUSY: u8 = 0x80;

/// The bytes in a row of the picture's RAM. Each is a cell of eight pixels.
pub const CELLS: u8 = 18;
pub const ROWS: u8 = 64;
/// The X of the horizontal scroll buffer, which is two cells wide.
pub const BUFFER_CELL: u8 = 0x20;
/// The Y of the vertical scroll buffer, which is 16 rows high.
pub const BUFFER_ROW: u8 = 0x40;
pub const ICON_ROW: u8 = 0x50;

/// Section 9-3-3.
pub const RESET: ResetTiming = ResetTiming::new(30, 150);
/// How long the oscillator needs to start (section 6-10).
pub const CLOCK_START_MS: u16 = 250;
/// How long the chip needs for a software reset or a clear (section 5-2, 01h).
pub const ACTION_US: u16 = 50;
/// How long it needs for a byte of text, on its own clock.
pub const TEXT_BYTE_US: u16 = 400;
/// How long the drive voltages get to fall before the clock stops.
pub const DISCHARGE_MS: u16 = 10;

/// The registers that go out before the picture, in the order of start-up and `refresh`.
pub const SET_UP: [Register; 18] = [
    Register::Waveform,
    // The panel's size comes early, as the RAM pointer and the window keep within it (7-4).
    Register::System,
    Register::Cursor,
    Register::Keys,
    // This write always chooses the manual scroll, because the chip takes no picture during an
    // automatic one. It also zeroes the offset, which therefore follows it (5-2, 0Eh).
    Register::Scroll,
    Register::WindowX,
    Register::WindowY,
    Register::WindowWidth,
    Register::WindowHeight,
    Register::ScrollOffset,
    Register::ScrollSpeed,
    Register::Blink,
    // The levels before the directions, so that a new output starts at its level.
    Register::IoData,
    Register::IoDirection,
    Register::Backlight,
    // The voltage before the supplies that make it (6-4-2).
    Register::Contrast,
    Register::DriveB,
    Register::DriveA,
];
