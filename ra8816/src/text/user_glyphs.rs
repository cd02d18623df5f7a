//! The eight glyphs that a program defines.

use super::code::Code;

const COUNT: usize = 8;

#[derive(Clone, Debug)]
pub struct UserGlyphs {
    /// A bit for each glyph that was set or shown. One that is shown but was never set goes out blank.
    used: u8,
    /// A bit for each glyph that the chip has.
    sent: u8,
    rows: [[u16; 16]; COUNT],
}

impl UserGlyphs {
    pub const NEW: Self = Self { used: 0, sent: 0, rows: [[0; 16]; COUNT] };

    /// Notes that `code` is shown, in case it is a user glyph.
    pub fn mark_used(&mut self, code: Code) {
        self.used |= code.user_glyph_number().map_or(0, |number| 1 << number);
    }

    /// Says whether the glyph with this `code` has changed.
    pub(super) fn set(&mut self, code: Code, rows: &[u16; 16]) -> bool {
        self.mark_used(code);
        let Some(number) = code.user_glyph_number() else { return false };
        let has_changed =
            core::mem::replace(&mut self.rows[number as usize % COUNT], *rows) != *rows;
        self.sent &= !(u8::from(has_changed) << number);
        has_changed
    }

    /// The number and the rows of the first glyph that the chip needs.
    pub fn first_unsent(&self) -> Option<(u8, &[u16; 16])> {
        let unsent = self.used & !self.sent;
        (0..COUNT as u8).zip(&self.rows).find(|(number, _)| unsent >> (number % 8) & 1 != 0)
    }

    pub fn mark_sent(&mut self, number: u8) {
        self.sent |= 1 << (number % 8);
    }

    pub(super) fn mark_all_unsent(&mut self) {
        self.sent = 0;
    }
}
