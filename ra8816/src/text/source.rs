//! What can be written as text.

use core::fmt;

use lcd_common::{Error, InvalidValue};

use super::{Code, Encoded, Rom};
use crate::sealed::Sealed;

/// Why text was refused. Nothing has changed. `?` turns it into an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TextError {
    /// The ROM, or the font in use, lacks this character.
    Missing(char),
    /// Converting this character at run time needs the feature `gb2312` or `big5`.
    NoTable(char),
    /// The ROM, or the font in use, lacks this code.
    MissingCode(Code),
    /// Something else was refused.
    Invalid(InvalidValue),
}

const NO_TABLE: &str = "text beyond ASCII needs `gb2312!`, `big5!` or the feature of that name";
const MISSING_CODE: &str = "the font lacks a full-width code of the text";

impl fmt::Display for TextError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing(character) => write!(f, "the font lacks {character:?}"),
            Self::NoTable(character) => write!(f, "{NO_TABLE}: {character:?}"),
            Self::MissingCode(code) => write!(f, "{MISSING_CODE}: {:04X}h", code.value()),
            Self::Invalid(refusal) => refusal.fmt(f),
        }
    }
}

impl core::error::Error for TextError {}

impl From<InvalidValue> for TextError {
    fn from(refusal: InvalidValue) -> Self {
        Self::Invalid(refusal)
    }
}

impl<B, P> From<TextError> for Error<B, P> {
    fn from(error: TextError) -> Self {
        match error {
            TextError::Missing(character) => Self::MissingCharacter(character),
            TextError::NoTable(_) => Self::Invalid(InvalidValue::new(NO_TABLE)),
            TextError::MissingCode(_) => Self::Invalid(InvalidValue::new(MISSING_CODE)),
            TextError::Invalid(refusal) => Self::Invalid(refusal),
        }
    }
}

/// Formats `arguments` into `take`, and keeps the error that `fmt::Error` cannot carry.
pub fn for_each_piece(
    arguments: fmt::Arguments<'_>,
    take: impl FnMut(&str) -> Result<(), TextError>,
) -> Result<(), TextError> {
    struct Pieces<F> {
        take: F,
        refusal: TextError,
    }

    impl<F: FnMut(&str) -> Result<(), TextError>> fmt::Write for Pieces<F> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            (self.take)(piece).map_err(|error| {
                self.refusal = error;
                fmt::Error
            })
        }
    }

    let refusal = InvalidValue::new("an argument could not be formatted").into();
    let mut pieces = Pieces { take, refusal };
    fmt::write(&mut pieces, arguments).map_err(|_| pieces.refusal)
}

#[derive(Clone, Copy, Debug)]
pub enum Item {
    /// A code, and the character that it stands for where that is known.
    Glyph(Code, Option<char>),
    NewLine,
    Return,
}

impl Item {
    fn control(character: char) -> Option<Self> {
        match character {
            '\n' => Some(Self::NewLine),
            '\r' => Some(Self::Return),
            _ => None,
        }
    }
}

/// Something to write: a `str` or `char`, an [`Encoded`] string, or one [`Code`] or several.
///
/// In strings, `\n` starts a new line and `\r` goes back to the start of this one.
#[diagnostic::on_unimplemented(
    note = "pass a `String` as `.as_str()`, and a number through `write!`"
)]
pub trait Text: Sealed {
    /// The item at `position`, which starts at 0 and is moved on to the next.
    #[doc(hidden)]
    fn item(&self, position: &mut usize, rom: Rom) -> Option<Result<Item, TextError>>;
}

impl<T: Text + ?Sized> Sealed for &T {}
impl<T: Text + ?Sized> Text for &T {
    fn item(&self, position: &mut usize, rom: Rom) -> Option<Result<Item, TextError>> {
        T::item(self, position, rom)
    }
}

impl Sealed for char {}
impl Text for char {
    fn item(&self, position: &mut usize, rom: Rom) -> Option<Result<Item, TextError>> {
        let glyph = || Ok(Item::Glyph(rom.encode(*self)?, Some(*self)));
        (core::mem::replace(position, 1) == 0).then(|| Item::control(*self).map_or_else(glyph, Ok))
    }
}

impl Sealed for str {}
impl Text for str {
    fn item(&self, position: &mut usize, rom: Rom) -> Option<Result<Item, TextError>> {
        let character = self.get(*position..)?.chars().next()?;
        *position = position.wrapping_add(character.len_utf8());
        character.item(&mut 0, rom)
    }
}

impl Sealed for Encoded {}
impl Text for Encoded {
    fn item(&self, position: &mut usize, rom: Rom) -> Option<Result<Item, TextError>> {
        let (code, control) = match *self.bytes.get(*position..)? {
            [high @ 0x80..=0xFF, low, ..] => (Code(u16::from_be_bytes([high, low])), None),
            [byte, ..] => (Code::half_width(byte), Item::control(byte.into())),
            [] => return None,
        };
        *position = position.wrapping_add(code.cells().into());
        Some(if self.rom.is_gb() != rom.is_gb() {
            Err(InvalidValue::new("the text was converted for the other ROM").into())
        } else if rom.holds(code) {
            Ok(control.unwrap_or(Item::Glyph(code, None)))
        } else {
            Err(TextError::MissingCode(code))
        })
    }
}

impl Sealed for [Code] {}
impl Text for [Code] {
    fn item(&self, position: &mut usize, _: Rom) -> Option<Result<Item, TextError>> {
        let code = *self.get(*position)?;
        *position = position.wrapping_add(1);
        Some(Ok(Item::Glyph(code, None)))
    }
}

impl<const N: usize> Sealed for [Code; N] {}
impl<const N: usize> Text for [Code; N] {
    fn item(&self, position: &mut usize, rom: Rom) -> Option<Result<Item, TextError>> {
        self.as_slice().item(position, rom)
    }
}

impl Sealed for Code {}
impl Text for Code {
    fn item(&self, position: &mut usize, rom: Rom) -> Option<Result<Item, TextError>> {
        [*self].item(position, rom)
    }
}
