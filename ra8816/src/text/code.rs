//! The codes by which the chip knows its glyphs.

use lcd_common::InvalidValue;

const FIRST_USER_GLYPH: u16 = 0xFFF0;

/// One glyph, by the chip's own code for it. It reaches what has no character, such as the icons
/// in the upper half of [`Font::LargeTable2`](crate::Font::LargeTable2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Code(pub(super) u16);

impl Code {
    pub(crate) const SPACE: Self = Self::half_width(b' ');

    /// A glyph of the font's half-width table. No code is a control code here, not even 0Ah.
    pub const fn half_width(code: u8) -> Self {
        Self(code as u16)
    }

    /// A 16x16 glyph by its GB 2312 or Big5 code, such as `0xD6D0`. Whether the ROM holds anything
    /// there is not checked.
    pub const fn full_width(code: u16) -> Result<Self, InvalidValue> {
        if code < 0x8000 {
            return Err(InvalidValue::new("a full-width code must be 8000h or more"));
        }
        Ok(Self(code))
    }

    /// User glyph 0 to 7. In a string, these are `'\u{E000}'` to `'\u{E007}'`.
    pub const fn user_glyph(number: u8) -> Result<Self, InvalidValue> {
        if number > 7 {
            return Err(InvalidValue::new("a user glyph's number must be 0 to 7"));
        }
        Ok(Self(FIRST_USER_GLYPH | number as u16))
    }

    /// The code: below 100h if it is half width.
    pub const fn value(self) -> u16 {
        self.0
    }

    pub(crate) const fn is_full_width(self) -> bool {
        self.0 > 0xFF
    }

    pub(crate) const fn cells(self) -> u8 {
        if self.is_full_width() { 2 } else { 1 }
    }

    pub(crate) const fn user_glyph_number(self) -> Option<u8> {
        if self.0 & !7 == FIRST_USER_GLYPH { Some(self.0 as u8 & 7) } else { None }
    }

    /// The code of a character that is the same in every ROM.
    pub(super) const fn common_to_all_roms(character: char) -> Option<Self> {
        match character {
            ' '..='~' => Some(Self(character as u16)),
            '\u{E000}'..='\u{E007}' => Some(Self(FIRST_USER_GLYPH | character as u16 & 7)),
            _ => None,
        }
    }
}
