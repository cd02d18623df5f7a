//! The font ROM: which codes it holds, and stand-ins for its unpublished glyphs.

use unifont::Glyph;

/// The character set in the chip's mask ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rom {
    /// The RA8816-S: GB 2312, without the additions of GBK.
    Gb,
    /// The RA8816-T: Big5's symbols and both levels of characters, without vendor or HKSCS additions.
    Big5,
    /// An RA8816-T that lacks the less common characters, C940h..F9D5h.
    Big5Common,
}

/// One of the ROM's four fonts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Font {
    /// 8x8, the datasheet's table 0.
    Small,
    /// 8x16, table 1.
    Table1,
    /// 8x16, table 2.
    Table2,
    /// 16x16: two-byte codes, and the user glyphs FFF0h..FFF7h.
    FullWidth,
}

impl Font {
    pub(super) fn cells(self) -> usize {
        if self == Self::FullWidth { 2 } else { 1 }
    }

    pub(super) fn height(self) -> usize {
        if self == Self::Small { 8 } else { 16 }
    }
}

/// Rows from the top, with the leftmost dot in bit 15.
pub(super) type Dots = [u16; 16];

impl Rom {
    /// The character that this ROM holds at a two-byte code.
    pub(super) fn decode(self, code: u16) -> Option<char> {
        let bytes = code.to_be_bytes();
        // encoding_rs knows the web's supersets of both encodings, so the ranges come first.
        let (held, encoding) = match self {
            Self::Gb => (in_gb2312(code) && bytes[1] >= 0xA1, encoding_rs::GBK),
            Self::Big5 | Self::Big5Common => (
                matches!(code, 0xA140..=0xA3BF | 0xA440..=0xC67E)
                    || self == Self::Big5 && matches!(code, 0xC940..=0xF9D5),
                encoding_rs::BIG5,
            ),
        };
        let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes)?;
        text.chars().next().filter(|_| held)
    }
}

fn in_gb2312(code: u16) -> bool {
    matches!(
        code,
        0xA1A1..=0xA1FE
            | 0xA2B1..=0xA2E2
            | 0xA2E5..=0xA2EE
            | 0xA2F1..=0xA2FC
            | 0xA3A1..=0xA4F3
            | 0xA5A1..=0xA5F6
            | 0xA6A1..=0xA6B8
            | 0xA6C1..=0xA6D8
            | 0xA7A1..=0xA7C1
            | 0xA7D1..=0xA7F1
            | 0xA8A1..=0xA8BA
            | 0xA8C5..=0xA8E9
            | 0xA9A4..=0xA9EF
            | 0xB0A1..=0xD7F9
            | 0xD8A1..=0xF7FE
    )
}

/// The character at a one-byte code. Only printable ASCII is known, and that 00h of table 2 is blank.
pub(super) fn half_width(font: Font, code: u8) -> Option<char> {
    match code {
        0x00 if font == Font::Table2 => Some(' '),
        0x20..=0x7E => Some(char::from(code)),
        _ => None,
    }
}

/// The stand-in for a character, or a box with the code's bits in it for an unknown one.
pub(super) fn stand_in(font: Font, character: Option<char>, code: u16) -> Dots {
    let mut dots = [0; 16];
    match (font, character.and_then(unifont::get_glyph)) {
        (Font::Small, Some(_)) => {
            let rows = font8x8::legacy::BASIC_LEGACY[usize::from(code)];
            for (dots, row) in dots.iter_mut().zip(rows) {
                *dots = u16::from(row).reverse_bits();
            }
        }
        (_, Some(Glyph::Fullwidth(rows))) => dots = *rows,
        (Font::FullWidth, Some(Glyph::Halfwidth(rows))) => dots = rows.map(|r| u16::from(r) << 4),
        (_, Some(Glyph::Halfwidth(rows))) => dots = rows.map(|row| u16::from(row) << 8),
        (_, None) => {
            let (edge, sides) = match font {
                Font::FullWidth => (0xFFFE, 0x8002),
                _ => (0xFE00, 0x8200),
            };
            let bottom = font.height() - 2;
            dots[..bottom].fill(sides);
            (dots[0], dots[bottom]) = (edge, edge);
            for nibble in 0..2 * font.cells() {
                dots[bottom - 2 - 2 * nibble] |= (code >> (4 * nibble) & 0x0F) << 10;
            }
        }
    }
    dots
}

#[cfg(test)]
mod tests {
    use super::Rom;

    fn count(rom: Rom) -> usize {
        (0x8000..=0xFFFF).filter_map(|code| rom.decode(code)).count()
    }

    #[test]
    fn each_rom_holds_as_many_characters_as_its_standard() {
        assert_eq!(count(Rom::Gb), 682 + 6763);
        assert_eq!(count(Rom::Big5Common), 408 + 5401);
        assert_eq!(count(Rom::Big5), 408 + 5401 + 7652);
    }
}
