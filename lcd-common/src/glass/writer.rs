//! `write!` into a field.

use core::fmt;

use super::text::Text;
use super::{Dot, Field, GlassError, reading};

/// Formats text into a field; [`GlassTarget::writer`](super::GlassTarget::writer) makes one.
///
/// It starts with no text. Each `write!` adds to the text and shows all of it, as
/// [`GlassTarget::text`](super::GlassTarget::text) would, or is refused whole with a
/// [`GlassError`]. It is also a [`core::fmt::Write`], for code that takes one.
pub struct Writer<'a, T: ?Sized> {
    target: &'a mut T,
    set_dot: fn(&mut T, Dot, bool),
    draft: Draft,
}

impl<'a, T: ?Sized> Writer<'a, T> {
    pub(super) fn new(target: &'a mut T, set_dot: fn(&mut T, Dot, bool), field: Field) -> Self {
        Self { target, set_dot, draft: Draft { field, text: Text::new() } }
    }

    /// What `write!` calls.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), GlassError> {
        self.add(|draft| fmt::write(draft, arguments))
    }

    /// Shows the text with what `write` adds to it, or leaves it as it was.
    fn add(&mut self, write: impl FnOnce(&mut Draft) -> fmt::Result) -> Result<(), GlassError> {
        let bookmark = self.draft.text.bookmark();
        let result = match write(&mut self.draft) {
            Err(_) if self.draft.text.is_whole() => Err(GlassError::Format),
            _ => reading::show(&self.draft.field, &self.draft.text, |dot, on| {
                (self.set_dot)(self.target, dot, on);
            }),
        };
        result.inspect_err(|_| self.draft.text.return_to(&bookmark))
    }
}

impl<T: ?Sized> fmt::Write for Writer<'_, T> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.add(|draft| draft.write_str(text)).map_err(|_| fmt::Error)
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        Writer::write_fmt(self, arguments).map_err(|_| fmt::Error)
    }
}

impl<T: ?Sized> fmt::Debug for Writer<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer").field("field", &self.draft.field).finish_non_exhaustive()
    }
}

/// The text so far. It stops the formatting once that is too long for any field.
struct Draft {
    field: Field,
    text: Text,
}

impl fmt::Write for Draft {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|character| self.write_char(character))
    }

    fn write_char(&mut self, character: char) -> fmt::Result {
        self.text.push(&self.field, character);
        if self.text.is_whole() { Ok(()) } else { Err(fmt::Error) }
    }
}
