//! Splits strings and formatted text at their line breaks.

use core::fmt;

/// Text without a line break: a whole line, or a part of one.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub text: &'a str,
    /// Whether a line break follows.
    pub ends_line: bool,
}

/// The pieces of `text`. The last one ends no line, and may be empty.
// `str::split` would link a general search, and its panics.
#[inline(always)]
pub(super) fn pieces(text: &str) -> impl Iterator<Item = Piece<'_>> {
    let mut rest = Some(text);
    core::iter::from_fn(move || {
        let text = rest?;
        let length = text.bytes().position(|byte| byte == b'\n').unwrap_or(text.len());
        rest = text.get(length.wrapping_add(1)..);
        Some(Piece { text: text.get(..length)?, ends_line: rest.is_some() })
    })
}

/// Formats `arguments`, and hands each piece to `visit` as it comes.
pub(super) fn for_each_piece(
    arguments: fmt::Arguments<'_>,
    visit: &mut dyn FnMut(Piece<'_>) -> fmt::Result,
) -> fmt::Result {
    struct Splitter<'a>(&'a mut dyn FnMut(Piece<'_>) -> fmt::Result);

    impl fmt::Write for Splitter<'_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            pieces(text).try_for_each(&mut *self.0)
        }
    }

    fmt::write(&mut Splitter(visit), arguments)
}

/// Formats `arguments`, and hands `visit` the pieces of one `line`, counted from 0. Says whether
/// another line follows.
#[inline(always)]
pub(super) fn for_each_piece_of_line(
    arguments: fmt::Arguments<'_>,
    line: usize,
    mut visit: impl FnMut(Piece<'_>) -> fmt::Result,
) -> Result<bool, fmt::Error> {
    let mut breaks = 0_usize;
    for_each_piece(arguments, &mut |piece| {
        let is_wanted = breaks == line;
        breaks = breaks.wrapping_add(piece.ends_line.into());
        if is_wanted { visit(piece) } else { Ok(()) }
    })?;
    Ok(breaks > line)
}
