//! Conversion at compile time. The functions serve the macros alone, and panic to stop the build.

use super::code::Code;
use super::item::{DROPPED, ascii_twin};
use super::rom::Rom;

/// A string in a ROM's own encoding, made by [`gb2312!`](crate::gb2312) or [`big5!`](crate::big5).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Encoded {
    pub(super) rom: Rom,
    pub(super) bytes: &'static [u8],
}

impl Encoded {
    /// The bytes: one for ASCII, two for a full-width character, none for an invisible one.
    pub const fn as_bytes(&self) -> &'static [u8] {
        self.bytes
    }
}

/// Converts a constant string for a GB 2312 ROM while compiling. No table is linked.
///
/// ```
/// const TITLE: ra8816::Encoded = ra8816::gb2312!("中 A");
/// assert_eq!(TITLE.as_bytes(), [0xD6, 0xD0, 0x20, 0x41]);
/// ```
///
/// A character that the ROM lacks stops the build, with a message that names it:
///
/// ```compile_fail,E0080
/// const TITLE: ra8816::Encoded = ra8816::gb2312!("溫度");
/// ```
#[macro_export]
macro_rules! gb2312 {
    ($text:expr $(,)?) => {
        $crate::__encode!($crate::Rom::Gb2312, $text)
    };
}

/// Converts a constant string for a Big5 ROM while compiling. No table is linked.
///
/// It takes all of Big5. With [`Rom::Big5Common`], writing refuses the less common characters.
///
/// ```
/// const TITLE: ra8816::Encoded = ra8816::big5!("中 A");
/// assert_eq!(TITLE.as_bytes(), [0xA4, 0xA4, 0x20, 0x41]);
/// ```
///
/// A character that the ROM lacks stops the build, with a message that names it:
///
/// ```compile_fail,E0080
/// const TITLE: ra8816::Encoded = ra8816::big5!("温度");
/// ```
#[macro_export]
macro_rules! big5 {
    ($text:expr $(,)?) => {
        $crate::__encode!($crate::Rom::Big5, $text)
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __encode {
    ($rom:expr, $text:expr) => {{
        const __RA8816_BYTES: [u8; $crate::__private::length($rom, $text)] =
            $crate::__private::bytes($rom, $text);
        const { $crate::__private::encoded($rom, &__RA8816_BYTES) }
    }};
}

/// Wraps what [`bytes`] gave.
pub const fn encoded(rom: Rom, bytes: &'static [u8]) -> Encoded {
    Encoded { rom, bytes }
}

/// How many bytes `text` takes in the encoding of `rom`.
pub const fn length(rom: Rom, text: &str) -> usize {
    let (mut rest, mut length) = (text.as_bytes(), 0);
    while let Some((character, after)) = split_first_character(rest) {
        if let Some(code) = convert(rom, character) {
            length += code.cells() as usize;
        }
        rest = after;
    }
    length
}

/// Converts `text`, whose [`length`] is `N`.
pub const fn bytes<const N: usize>(rom: Rom, text: &str) -> [u8; N] {
    let (mut rest, mut bytes, mut end) = (text.as_bytes(), [0; N], 0);
    while let Some((character, after)) = split_first_character(rest) {
        if let Some(code) = convert(rom, character) {
            let [high, low] = code.value().to_be_bytes();
            bytes[end] = high;
            end += code.cells() as usize;
            bytes[end - 1] = low;
        }
        rest = after;
    }
    bytes
}

/// The code of a glyph, a tab or a line break, or `None` for a character that is dropped.
const fn convert(rom: Rom, character: char) -> Option<Code> {
    match (rom.look_up_while_compiling(character), ascii_twin(character)) {
        (Some(code), _) => Some(code),
        (None, Some(DROPPED)) => None,
        (None, Some(twin)) => Some(Code::half_width(twin)),
        (None, None) => refuse(character),
    }
}

/// `str::chars` is not `const`.
const fn split_first_character(utf8: &[u8]) -> Option<(char, &[u8])> {
    let [first, rest @ ..] = utf8 else { return None };
    let (mut value, mut rest) = ((*first & 0x7F >> first.leading_ones()) as u32, rest);
    while let [next @ 0x80..0xC0, after @ ..] = rest {
        (value, rest) = (value << 6 | (*next & 0x3F) as u32, after);
    }
    match char::from_u32(value) {
        Some(character) => Some((character, rest)),
        None => None,
    }
}

const fn refuse(character: char) -> ! {
    let mut message = *b"the font ROM lacks this character:     ";
    let room = message.len() - 4;
    character.encode_utf8(message.split_at_mut(room).1);
    match core::str::from_utf8(&message) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}
