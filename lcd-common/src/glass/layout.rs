//! Finding where a line of characters can stand in a field. Nothing is drawn until it has a place.
//!
//! A layout works out each cell's look twice, to check it and to draw it, as a list of them would
//! take too much stack. The `inline` attributes here and in `reading` serve the same end: they
//! keep the deepest chain of calls short, and its frames small.

use super::shapes::{Cell, Look};
use super::{Align, Dot, Field, GlassError, Place, Segments};

/// A number or a text, cut into cells.
pub(super) trait Line: Copy {
    /// Where it goes in a field that has no alignment of its own.
    const ALIGN: Align;

    /// How many cells it takes.
    fn cells(&self) -> usize;

    /// The field's sign mark, if it lights that.
    fn sign(&self) -> Segments;

    /// The point and colon that come before its first cell.
    fn lead(&self) -> Segments;

    /// How `cell` shows its cell number `index`, with the marks after it. The error is a character
    /// that `cell` cannot show, and `None` lies outside the line.
    fn look(&self, index: usize, cell: &Cell<'_>) -> Option<Result<Look, char>>;
}

/// Shows `line` at the nearest place where it can stand, and darkens the rest of the field. Or
/// changes nothing, and gives the reason why it cannot stand where its alignment puts it.
pub(super) fn show(
    field: &Field,
    line: impl Line,
    set: impl FnMut(Dot, bool),
) -> Result<(), GlassError> {
    let mut reason = None;
    for step in 0..moves(field) {
        match Layout::moved(field, line, step).and_then(|layout| layout.check().and(Ok(layout))) {
            Ok(layout) => {
                layout.draw(set);
                return Ok(());
            }
            Err(error) => reason = reason.or(Some(error)),
        }
    }
    Err(reason.unwrap_or(field.too_long()))
}

/// How many steps of [`Layout::moved`] it takes to reach every place in `field`.
pub(super) fn moves(field: &Field) -> usize {
    2 * field.cells() + 1
}

/// A line at one place in a field.
#[derive(Clone, Copy)]
pub(super) struct Layout<'a, L> {
    field: &'a Field,
    line: L,
    /// How many blank cells come before the line.
    indent: u8,
}

impl<'a, L: Line> Layout<'a, L> {
    pub(super) fn indented(field: &'a Field, line: L, indent: u8) -> Self {
        Self { field, line, indent }
    }

    /// Step 0 is where the alignment puts the line. The next steps are one cell to the right of
    /// that, one to the left, two to the right, and so on.
    pub(super) fn moved(field: &'a Field, line: L, step: usize) -> Result<Self, GlassError> {
        let spare = field.cells().checked_sub(line.cells()).ok_or(field.too_long())?;
        let home = match field.align.unwrap_or(L::ALIGN) {
            Align::Left => 0,
            Align::Center => spare / 2,
            Align::Right => spare,
        };
        let indent = if step % 2 == 1 { home + step / 2 + 1 } else { home.wrapping_sub(step / 2) };
        if indent > spare {
            return Err(field.too_long());
        }
        Ok(Self::indented(field, line, indent as u8))
    }

    /// Draws the line if it can stand here.
    pub(super) fn show(&self, set: impl FnMut(Dot, bool)) -> Result<(), GlassError> {
        self.check().map(|_| self.draw(set))
    }

    /// How many characters show as a look-alike or as the substitute, or why the line cannot stand
    /// here.
    #[inline(never)]
    pub(super) fn check(&self) -> Result<u8, GlassError> {
        let (mut flaws, mut missing) = (0_u8, self.lead_in(0));
        let mut last_slot = 0;
        for (slot, place) in self.field.slots() {
            if place.is_cell() {
                if missing.intersects(Segments::PUNCTUATION) {
                    break;
                }
                let look = self.look(slot, place)?;
                flaws = flaws.wrapping_add(look.is_flawed.into());
                (missing, last_slot) = (look.segments, slot);
            }
            missing -= place.lone_marks() - self.field.spared(slot);
        }
        if missing.intersects(Segments::PUNCTUATION) {
            let mark = if missing.contains(Segments::DP) { '.' } else { ':' };
            return Err(GlassError::NoMark { mark, cell: last_slot.saturating_sub(1) as u8 });
        }
        Ok(flaws)
    }

    /// Sets every dot of the field. What it cannot show of the line is left out.
    #[inline(never)]
    pub(super) fn draw(&self, mut set: impl FnMut(Dot, bool)) {
        let sign = self.line.sign();
        let mut pattern = self.lead_in(0);
        for (slot, place) in self.field.slots() {
            if place.is_cell() {
                pattern = self.look(slot, place).map_or(Segments::empty(), |look| look.segments);
            }
            place.show(pattern | sign, self.field.spared(slot), &mut set);
        }
    }

    /// What `slot` shows, marks included. `place` is its character cell.
    #[inline(always)]
    fn look(&self, slot: usize, place: &Place) -> Result<Look, GlassError> {
        let cell = slot.wrapping_sub(1);
        let index = cell.wrapping_sub(self.indent.into());
        match self.line.look(index, &Cell::new(self.field, cell, place)) {
            Some(look) => {
                look.map_err(|character| GlassError::CannotShow { character, cell: cell as u8 })
            }
            None => Ok(Look { segments: self.lead_in(slot), is_flawed: false }),
        }
    }

    /// The line's lead, if `slot` is the one just before the line.
    fn lead_in(&self, slot: usize) -> Segments {
        if slot == self.indent.into() { self.line.lead() } else { Segments::empty() }
    }
}

/// Shows `pattern` on one character and its marks, or changes nothing.
pub(super) fn show_pattern(
    field: &Field,
    cell: usize,
    pattern: Segments,
    mut set: impl FnMut(Dot, bool),
) -> Result<(), GlassError> {
    let part = field.part(cell, 1).ok_or(GlassError::NoSuchCell { cells: field.cells })?;
    let lit = part.slots().map(|(slot, place)| place.lit_by(pattern) - part.spared(slot));
    if lit.collect::<Segments>() != pattern {
        return Err(GlassError::NotFitted { cell: cell as u8 });
    }
    part.slots().for_each(|(slot, place)| place.show(pattern, part.spared(slot), &mut set));
    Ok(())
}
