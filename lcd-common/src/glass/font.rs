//! Fonts that add shapes to a field, or replace the built-in ones.

use core::fmt;

use super::typed::plain;
use super::{Place, Segments};

/// The segments that show one character, for a [`SegmentFont`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Shape {
    character: char,
    strokes: u16,
    marks: u8,
    cell: u8,
}

impl Shape {
    const ANY_CELL: u8 = u8::MAX;

    /// A shape for every cell that can light exactly `segments`.
    ///
    /// Name all that lights up: on a cell with `B+C`, a shape has both or neither.
    pub const fn new(character: char, segments: Segments) -> Self {
        let (strokes, marks) = segments.to_parts();
        Self { character: plain(character), strokes, marks, cell: Self::ANY_CELL }
    }

    /// The same shape for one cell alone, where it goes before the font's shapes for every cell.
    ///
    /// Cells count from 0 at the left of the field in `glass!`, also in a
    /// [`part`](super::Field::part) of it. A shape for a cell that the field lacks is never used.
    #[must_use]
    pub const fn on_cell(self, cell: usize) -> Self {
        const BEYOND_ANY_FIELD: u8 = Shape::ANY_CELL - 1;
        let cell = if cell < BEYOND_ANY_FIELD as usize { cell as u8 } else { BEYOND_ANY_FIELD };
        Self { cell, ..self }
    }
}

/// Shapes that add to the built-in ones or replace them. [`Field::font`](super::Field::font) gives
/// one to a field.
///
/// A character may have several shapes, and a cell takes the first that it can light. If there is
/// none, it goes on to the built-in shapes.
///
/// ```
/// use lcd_common::glass::{SegmentFont, Shape, segments};
///
/// const WEEKDAYS: SegmentFont = SegmentFont::new(&[
///     Shape::new('7', segments!(A B C F)),
///     Shape::new('M', segments!(A B C E F J M)).on_cell(0),
/// ])
/// .with_stand_ins();
/// ```
#[derive(Clone, Copy)]
pub struct SegmentFont {
    pub(super) shapes: &'static [Shape],
    /// Empty unless asked for, so that a font links only the tables that it uses.
    pub(super) stand_ins: &'static [Shape],
    pub(super) small_letters: &'static [Shape],
    /// Always [`find`]. Numbers call it through here, which saves a program without fonts some 170
    /// bytes of flash.
    pub(super) find: fn(&[Shape], char, &Place, u8) -> Option<Segments>,
}

impl SegmentFont {
    /// A font of these shapes.
    pub const fn new(shapes: &'static [Shape]) -> Self {
        Self { shapes, stand_ins: &[], small_letters: &[], find }
    }

    /// Whether it has a shape of its own for `character`, on whichever cell.
    pub(super) fn has(&self, character: char) -> bool {
        self.shapes.iter().any(|shape| shape.character == character)
    }

    fn lists(&self) -> [&'static [Shape]; 3] {
        [self.shapes, self.stand_ins, self.small_letters]
    }
}

impl PartialEq for SegmentFont {
    fn eq(&self, other: &Self) -> bool {
        self.lists() == other.lists()
    }
}

impl Eq for SegmentFont {}

impl fmt::Debug for SegmentFont {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SegmentFont").field(&self.lists()).finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for SegmentFont {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "SegmentFont({})", self.lists());
    }
}

/// The best of `shapes` for `character` that `place` can light, whose number is `number`.
pub(super) fn find(
    shapes: &[Shape],
    character: char,
    place: &Place,
    number: u8,
) -> Option<Segments> {
    let mut for_any_cell = None;
    for shape in shapes {
        if shape.character == character {
            let segments = place.exactly(Segments::from_parts(shape.strokes, shape.marks));
            if shape.cell == number && segments.is_some() {
                return segments;
            } else if shape.cell == Shape::ANY_CELL {
                for_any_cell = for_any_cell.or(segments);
            }
        }
    }
    for_any_cell
}
