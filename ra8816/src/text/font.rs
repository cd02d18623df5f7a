//! The ROM's fonts.

use super::code::Code;

/// A font of the ROM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Font {
    /// 8x16 from table 1, and 16x16 for full-width characters.
    #[default]
    Large,
    /// 8x16 from table 2, whose upper half holds icons, and 16x16 for full-width characters.
    LargeTable2,
    /// 8x8. It has no full-width characters.
    Small,
}

impl Font {
    pub(super) const fn height(self) -> u8 {
        if matches!(self, Self::Small) { 8 } else { 16 }
    }

    pub(super) const fn has(self, code: Code) -> bool {
        !(code.is_full_width() && matches!(self, Self::Small))
    }
}
