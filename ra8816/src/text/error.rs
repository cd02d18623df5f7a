//! Why text is refused.

use core::fmt;

use lcd_common::{Error, InvalidValue};

use super::code::Code;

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
