//! What a character asks for: a glyph, a move, or nothing.

use lcd_common::InvalidValue;

use super::code::Code;
use super::error::TextError;

/// One step through a text. Its refusals are those of [`TextError`], in a form that is cheap to pass.
#[derive(Clone, Copy, Debug)]
pub enum Item {
    Glyph(Code),
    Tab,
    NewLine,
    Return,
    Invisible,
    End,
    Missing(char),
    NoTable(char),
    MissingCode(Code),
    OtherRom,
}

impl Item {
    /// Itself, unless it is a refusal.
    pub(super) const fn accepted(self) -> Result<Self, TextError> {
        Err(match self {
            Self::Missing(character) => TextError::Missing(character),
            Self::NoTable(character) => TextError::NoTable(character),
            Self::MissingCode(code) => TextError::MissingCode(code),
            Self::OtherRom => {
                TextError::Invalid(InvalidValue::new("the text was converted for the other ROM"))
            }
            _ => return Ok(self),
        })
    }

    /// The meaning of what [`ascii_twin`] gave.
    #[inline(never)]
    pub(super) const fn of_ascii(byte: u8) -> Self {
        match byte {
            b'\t' => Self::Tab,
            b'\n' => Self::NewLine,
            b'\r' => Self::Return,
            DROPPED => Self::Invisible,
            _ => Self::Glyph(Code::half_width(byte)),
        }
    }
}

/// Stands for a character that has no glyph and takes no room.
pub const DROPPED: u8 = 0;

/// A first character, how many there are in a row, and the ASCII that stands for each.
///
/// Those that are dropped are Unicode's default ignorable code points.
const TWINS: [(u16, u8, u8); 29] = [
    (0x0009, 1, b'\t'),
    (0x000A, 1, b'\n'),
    (0x000D, 1, b'\r'),
    (0x0085, 1, b'\n'),    // next line
    (0x00A0, 1, b' '),     // no-break space
    (0x00AD, 1, DROPPED),  // soft hyphen
    (0x034F, 1, DROPPED),  // grapheme joiner
    (0x061C, 1, DROPPED),  // Arabic letter mark
    (0x115F, 2, DROPPED),  // Hangul fillers
    (0x1680, 1, b' '),     // Ogham space
    (0x17B4, 2, DROPPED),  // Khmer inherent vowels
    (0x180B, 5, DROPPED),  // Mongolian selectors
    (0x2000, 11, b' '),    // en quad to hair space
    (0x200B, 5, DROPPED),  // zero-width space, joiners, direction marks
    (0x2010, 6, b'-'),     // hyphens and dashes
    (0x2018, 2, b'\''),    // single quotation marks
    (0x201C, 2, b'"'),     // double quotation marks
    (0x2028, 2, b'\n'),    // line and paragraph separators
    (0x202A, 5, DROPPED),  // direction embedding
    (0x202F, 1, b' '),     // narrow no-break space
    (0x205F, 1, b' '),     // mathematical space
    (0x2060, 16, DROPPED), // word joiner, direction isolates
    (0x2212, 1, b'-'),     // minus sign
    (0x3000, 1, b' '),     // ideographic space
    (0x3164, 1, DROPPED),  // Hangul filler
    (0xFE00, 16, DROPPED), // variation selectors
    (0xFEFF, 1, DROPPED),  // byte-order mark
    (0xFFA0, 1, DROPPED),  // half-width Hangul filler
    (0xFFF0, 9, DROPPED),  // reserved as ignorable
];

/// The ASCII that stands for a character for which the font has no glyph. It needs no ROM's table.
pub const fn ascii_twin(character: char) -> Option<u8> {
    let mut twins = TWINS.as_slice();
    while let [(first, count, twin), rest @ ..] = twins {
        if (character as u32).wrapping_sub(*first as u32) < *count as u32 {
            return Some(*twin);
        }
        twins = rest;
    }
    match character {
        '！'..='～' => Some((character as u32 - '！' as u32) as u8 + b'!'),
        '\u{1BCA0}'..='\u{1BCA3}' | '\u{1D173}'..='\u{1D17A}' | '\u{E0000}'..='\u{E0FFF}' => {
            Some(DROPPED)
        }
        _ => None,
    }
}
