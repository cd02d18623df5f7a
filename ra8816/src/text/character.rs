//! A glyph as it is to be written.

use core::ops::Range;

use super::code::Code;
use super::style::TextStyle;
use crate::register::mode;

/// A glyph in a style, on a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, align(4))]
pub struct Character {
    pub code: Code,
    /// The mode register that writes it.
    pub mode: u8,
    pub row: u8,
}

impl Character {
    /// Covers no rows.
    pub(super) const NONE: Self = Self { code: Code::half_width(0), mode: mode::GRAPHICS, row: 0 };

    pub const fn new(code: Code, style: TextStyle, row: u8) -> Self {
        Self { code, mode: style.mode(code), row }
    }

    pub fn rows(self) -> Range<usize> {
        // The kinds from `GRAPHICS` on are 0, 8, 16 and 16 rows high.
        let height = usize::from((self.mode & mode::KIND).min(mode::HALF_WIDTH)) * 8;
        usize::from(self.row)..usize::from(self.row) + height
    }

    /// The cells that it covers when it starts at `cell`, with a bit for each.
    pub(super) const fn cell_set(self, cell: usize) -> u32 {
        (if self.code.is_full_width() { 0b11_u32 } else { 0b01 }).wrapping_shl(cell as u32)
    }

    /// Eight pixels of its background.
    pub(super) const fn ground(self) -> u8 {
        if self.mode & mode::INVERSE != 0 { 0xFF } else { 0 }
    }

    /// A plain space of the same height, in the same place.
    pub(super) const fn blanked(self) -> Self {
        Self { code: Code::SPACE, mode: self.mode & mode::KIND, row: self.row }
    }
}
