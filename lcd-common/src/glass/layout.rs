//! Fitting characters to a field. Nothing is drawn until all of them have found a place.

use super::field::MAX_CELLS;
use super::font::Shapes;
use super::{Align, Field, GlassError, GlassTarget, Segments};

/// Shows `characters` in `field` and darkens the rest of it, or changes nothing.
pub(super) fn show<T: GlassTarget + ?Sized>(
    target: &mut T,
    field: Field,
    characters: impl Iterator<Item = char> + Clone,
    default_align: Align,
    font: impl Fn(char) -> Shapes,
) -> Result<(), GlassError> {
    let mut tokens = Tokens::new(&field, characters.clone());
    let too_long = GlassError::TooLong { cells: field.cells };
    let mut spare = field.cells();
    for token in &mut tokens {
        spare = spare.checked_sub(token.takes_cell.into()).ok_or(too_long)?;
    }
    let mut slot = match field.align.unwrap_or(default_align) {
        Align::Left => 0,
        Align::Center => spare / 2,
        Align::Right => spare,
    };

    let mut picture = [Segments::empty(); MAX_CELLS + 1];
    let mut sign = Segments::empty();
    tokens = Tokens::new(&field, characters);
    for Token { character, mark, takes_cell } in &mut tokens {
        slot = slot.wrapping_add(takes_cell.into());
        let cell = slot.saturating_sub(1) as u8;
        let lit = picture.get_mut(slot).ok_or(too_long)?;
        if mark.intersects(Segments::SIGNS) {
            sign = mark;
        } else if mark.is_empty() {
            let shape = field.cell(cell).and_then(|place| font(character).best_for(place));
            *lit = shape.ok_or(GlassError::CannotShow { character, cell })?;
        } else if field.has_mark(slot, mark) {
            *lit |= mark;
        } else {
            return Err(GlassError::NoMark { mark: character, cell });
        }
    }
    for (slot, place) in field.slots() {
        place.show(target, picture.get(slot).map_or(sign, |&lit| lit.union(sign)));
    }
    Ok(())
}

/// Shows `pattern` on one character and its marks, or changes nothing.
pub(super) fn show_pattern<T: GlassTarget + ?Sized>(
    target: &mut T,
    field: Field,
    cell: usize,
    pattern: Segments,
) -> Result<(), GlassError> {
    let part = field.part(cell, 1).ok_or(GlassError::NoSuchCell { cells: field.cells })?;
    if part.places.iter().map(|place| place.lit_by(pattern)).collect::<Segments>() != pattern {
        return Err(GlassError::NotFitted { cell: cell as u8 });
    }
    part.places.iter().for_each(|place| place.show(target, pattern));
    Ok(())
}

/// A character, and how it is shown.
struct Token {
    character: char,
    /// The mark that shows it, or empty if it needs a shape.
    mark: Segments,
    takes_cell: bool,
}

/// Decides which characters are marks. The result does not depend on the alignment.
struct Tokens<'a, I> {
    field: &'a Field,
    characters: I,
    /// The marks that cannot join the current slot, so that they need a blank cell to follow.
    taken: Segments,
    only_spaces_so_far: bool,
}

impl<'a, I> Tokens<'a, I> {
    fn new(field: &'a Field, characters: I) -> Self {
        let mut taken = Segments::DP | Segments::COL;
        for place in field.places.iter().take_while(|place| !place.is_cell()) {
            taken -= place.fitted;
        }
        Self { field, characters, taken, only_spaces_so_far: true }
    }
}

impl<I: Iterator<Item = char> + Clone> Tokens<'_, I> {
    /// `sign` if it starts a number and the glass has it; a row of dashes stays in the cells.
    fn sign(&self, sign: Segments) -> Segments {
        let starts_number = self.only_spaces_so_far
            && matches!(self.characters.clone().next(), Some('0'..='9' | '.'));
        if starts_number && self.field.has_mark(0, sign) { sign } else { Segments::empty() }
    }
}

impl<I: Iterator<Item = char> + Clone> Iterator for Tokens<'_, I> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        let character = self.characters.next()?;
        let mark = match character {
            '.' => Segments::DP,
            ':' => Segments::COL,
            '-' => self.sign(Segments::MINUS),
            '+' => self.sign(Segments::PLUS),
            _ => Segments::empty(),
        };
        self.only_spaces_so_far &= character == ' ';
        let takes_cell = mark.is_empty() || self.taken.intersects(mark);
        self.taken = if takes_cell { mark } else { self.taken | mark };
        Some(Token { character, mark, takes_cell })
    }
}
