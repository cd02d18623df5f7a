//! Showing a text, in the better of the two ways to read it.

use super::layout::{self, Layout, Line};
use super::shapes::{Cell, Look};
use super::text::{Text, Token};
use super::{Align, Dot, Field, GlassError, Segments};

/// Shows `text` in `field` and darkens the rest of it, or changes nothing.
///
/// It takes the place with the fewest flaws, of those the nearest, and there the literal reading.
pub(super) fn show(
    field: &Field,
    text: &Text,
    set: impl FnMut(Dot, bool),
) -> Result<(), GlassError> {
    lay_out(field, text, best_attempt(field, text))?.show(set)
}

/// The attempt to show, or if all fail, the first, which gives the reason.
#[inline(always)]
fn best_attempt(field: &Field, text: &Text) -> usize {
    let (mut best, mut fewest_flaws) = (0, u8::MAX);
    for attempt in 0..2 * layout::moves(field) {
        if let Ok(flaws) = lay_out(field, text, attempt).and_then(|layout| layout.check()) {
            if flaws < fewest_flaws {
                (best, fewest_flaws) = (attempt, flaws);
            }
            if flaws == 0 {
                break;
            }
        }
    }
    best
}

/// Each move is tried twice: with the literal reading, and then with the loose one.
fn lay_out<'a>(
    field: &'a Field,
    text: &'a Text,
    attempt: usize,
) -> Result<Layout<'a, Reading<'a>>, GlassError> {
    Layout::moved(field, Reading { text, is_loose: attempt % 2 == 1 }, attempt / 2)
}

/// Draws `text` after `indent` blank cells. What the field cannot show of it is left out.
pub(super) fn show_passing(field: &Field, text: &Text, indent: u8, set: impl FnMut(Dot, bool)) {
    Layout::indented(field, Reading { text, is_loose: false }, indent).draw(set);
}

/// A text, taken literally or loosely.
#[derive(Clone, Copy)]
struct Reading<'a> {
    text: &'a Text,
    /// Whether commas are points, for a field where only some cells have a comma's shape, and
    /// whether a sign at the end lights the field's mark, as its number may be yet to come.
    is_loose: bool,
}

impl Reading<'_> {
    #[inline(never)]
    fn token(self, index: usize) -> Option<Token> {
        if !self.is_loose {
            return self.text.token(index);
        }
        let index = self.loose_cells().nth(index)?;
        let mut token = as_point(self.text.token(index)?);
        if self.joins_previous(index + 1) {
            token.marks |= as_point(self.text.token(index + 1)?).marks;
        }
        Some(token)
    }

    /// The indices of the text's cells that remain in the loose reading.
    fn loose_cells(self) -> impl Iterator<Item = usize> {
        let end = self.text.len().saturating_sub((!self.text.open_sign().is_empty()).into());
        (0..end).filter(move |&index| !self.joins_previous(index))
    }

    /// Whether cell `index` is a comma that can be the point of the cell before it.
    fn joins_previous(self, index: usize) -> bool {
        let (previous, cell) = (self.text.token(index.wrapping_sub(1)), self.text.token(index));
        previous.zip(cell).is_some_and(|(previous, cell)| {
            cell.character == ',' && as_point(previous).and(as_point(cell).marks).is_some()
        })
    }
}

/// Turns a comma into a blank cell with a point.
fn as_point(token: Token) -> Token {
    match token.character {
        ',' => Token { character: ' ', marks: token.marks | Segments::DP },
        _ => token,
    }
}

impl Line for Reading<'_> {
    const ALIGN: Align = Align::Left;

    fn cells(&self) -> usize {
        if self.is_loose && self.text.is_whole() {
            self.loose_cells().count()
        } else {
            self.text.len()
        }
    }

    fn sign(&self) -> Segments {
        let open_sign = if self.is_loose { self.text.open_sign() } else { Segments::empty() };
        self.text.lead() & Segments::SIGNS | open_sign
    }

    fn lead(&self) -> Segments {
        self.text.lead() & Segments::PUNCTUATION
    }

    #[inline(always)]
    fn look(&self, index: usize, cell: &Cell<'_>) -> Option<Result<Look, char>> {
        let Token { character, marks } = self.token(index)?;
        let look = cell.character(character).ok_or(character);
        Some(look.map(|look| Look { segments: look.segments | marks, ..look }))
    }
}
