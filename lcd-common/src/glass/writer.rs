//! `write!` into a field.

use core::fmt;

use super::field::MAX_CELLS;
use super::{Align, Field, GlassError, GlassTarget, font, layout};

/// Each slot can take a character, a point and a colon; the character of slot 0 is the sign.
const CAPACITY: usize = 3 * (MAX_CELLS + 1);

/// Formats text into a field; [`GlassTarget::writer`] makes one.
///
/// It starts with no text. Each `write!` adds to the text and shows all of it, as
/// [`GlassTarget::text`] would, or is refused whole with a [`GlassError`]. It is also a
/// [`core::fmt::Write`], for code that takes one.
pub struct Writer<'a, T: ?Sized> {
    target: &'a mut T,
    field: Field,
    text: Text,
}

impl<'a, T: GlassTarget + ?Sized> Writer<'a, T> {
    pub(super) fn new(target: &'a mut T, field: Field) -> Self {
        Self { target, field, text: Text { bytes: [0; CAPACITY], len: 0, foreign: None } }
    }

    /// What `write!` calls.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), GlassError> {
        let (len, foreign) = (self.text.len, self.text.foreign);
        let result = match fmt::write(&mut self.text, arguments) {
            Ok(()) => {
                layout::show(self.target, self.field, self.text.chars(), Align::Left, font::text)
            }
            Err(_) if self.text.len == CAPACITY => {
                Err(GlassError::TooLong { cells: self.field.cells })
            }
            Err(_) => Err(GlassError::Format),
        };
        result.inspect_err(|_| (self.text.len, self.text.foreign) = (len, foreign))
    }
}

impl<T: GlassTarget + ?Sized> fmt::Write for Writer<'_, T> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        fmt::Write::write_fmt(self, format_args!("{text}"))
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        Writer::write_fmt(self, arguments).map_err(|_| fmt::Error)
    }
}

impl<T: ?Sized> fmt::Debug for Writer<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer").field("field", &self.field).finish_non_exhaustive()
    }
}

/// Text at one byte a character, which covers all that have a shape.
struct Text {
    bytes: [u8; CAPACITY],
    len: usize,
    /// The first character that needs more than a byte, kept so that the error can name it.
    foreign: Option<char>,
}

impl Text {
    const FOREIGN: u8 = 0xFF;

    fn chars(&self) -> impl Iterator<Item = char> + Clone {
        self.bytes.iter().take(self.len).map(|&byte| match self.foreign {
            Some(foreign) if byte == Self::FOREIGN => foreign,
            _ => byte.into(),
        })
    }
}

impl fmt::Write for Text {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            let byte = u8::try_from(character).unwrap_or(Self::FOREIGN);
            if byte == Self::FOREIGN {
                self.foreign.get_or_insert(character);
            }
            *self.bytes.get_mut(self.len).ok_or(fmt::Error)? = byte;
            self.len += 1;
        }
        Ok(())
    }
}
