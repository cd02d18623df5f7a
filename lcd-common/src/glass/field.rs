//! Rows of characters.

use super::typed::plain;
use super::{Dot, GlassError, Place, SegmentFont, Segments};

/// The most characters that a field can have; their text and digits are kept on the stack.
pub(super) const MAX_CELLS: usize = 24;

/// Where something shorter than its field goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// At the left end: the default for text.
    Left,
    /// In the middle; an odd blank cell goes to the right.
    Center,
    /// At the right end: the default for numbers.
    Right,
}

/// A row of characters with their points, colons and signs, from left to right.
///
/// [`glass!`](super::glass) makes these. The builders return a copy that formats differently:
/// `lcd.number(MINUTES.zero_pad(2), 7, 0)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Field {
    pub(super) places: &'static [Place],
    pub(super) cells: u8,
    pub(super) align: Option<Align>,
    pub(super) min_digits: u8,
    pub(super) font: Option<&'static SegmentFont>,
    pub(super) substitute: Option<char>,
    /// The number of its first character in the field that `glass!` made, by which fonts count.
    pub(super) first_cell: u8,
    spares_colon: bool,
    /// What [`marks`](Self::marks) gives.
    marks: u8,
}

impl Field {
    pub(super) const fn new(places: &'static [Place]) -> Self {
        let mut cells = 0_u8;
        let mut rest = places;
        while let [place, tail @ ..] = rest {
            cells = cells.saturating_add(place.is_cell() as u8);
            rest = tail;
        }
        Self {
            places,
            cells,
            align: None,
            min_digits: 0,
            font: None,
            substitute: None,
            first_cell: 0,
            spares_colon: false,
            marks: 0,
        }
        .with_marks_found()
    }

    /// Must follow every change to the places, or to what is spared.
    const fn with_marks_found(self) -> Self {
        let (mut places, mut slot, mut marks) = (self.places, 0_usize, Segments::empty());
        while let [place, rest @ ..] = places {
            slot = slot.wrapping_add(place.is_cell() as usize);
            marks = marks.union(place.lone_marks().difference(self.spared(slot)));
            places = rest;
        }
        Self { marks: marks.to_parts().1, ..self }
    }

    /// The same field with another alignment, for both text and numbers.
    #[must_use]
    pub const fn align(self, align: Align) -> Self {
        Self { align: Some(align), ..self }
    }

    /// The same field, with numbers padded by zeros to at least `digits` digits, decimals included.
    #[must_use]
    pub const fn zero_pad(self, digits: u8) -> Self {
        Self { min_digits: digits, ..self }
    }

    /// The same field with the shapes of `font`, for both text and numbers. It takes the place of
    /// any font that the field had.
    #[must_use]
    pub const fn font(self, font: &'static SegmentFont) -> Self {
        Self { font: Some(font), ..self }
    }

    /// The same field, whose text shows `substitute` for a character that it would refuse.
    ///
    /// That includes a point or colon on a field that has none. The text is still refused where a
    /// cell cannot show the substitute either. Numbers never use it, so that no digit gets lost.
    #[must_use]
    pub const fn substitute(self, substitute: char) -> Self {
        Self { substitute: Some(plain(substitute)), ..self }
    }

    /// `count` characters from `first` on (0 is the leftmost) as a field of their own, or `None` if
    /// there are not that many or `count` is 0.
    ///
    /// Each character brings its attached marks and the detached ones to its right. Marks to the
    /// left of the whole field go with character 0.
    pub const fn part(self, first: usize, count: usize) -> Option<Self> {
        let end = first.saturating_add(count);
        if count == 0 || end > self.cells() {
            return None;
        }
        let Some((head, _)) = self.places.split_at_checked(self.place_of(end)) else { return None };
        let skipped = if first == 0 { 0 } else { self.place_of(first) };
        let Some((_, places)) = head.split_at_checked(skipped) else { return None };
        let first_cell = self.first_cell.wrapping_add(first as u8);
        let spares_colon = self.spares_colon && end == self.cells();
        Some(
            Self { places, cells: count as u8, first_cell, spares_colon, ..self }
                .with_marks_found(),
        )
    }

    /// Like [`part`](Self::part), but without the colon after its last character.
    ///
    /// The hours of a clock are `TIME.digits(0, 2)`. Writing, erasing or blinking them leaves the
    /// colon as it is.
    pub const fn digits(self, first: usize, count: usize) -> Option<Self> {
        match self.part(first, count) {
            Some(part) => Some(Self { spares_colon: true, ..part }.with_marks_found()),
            None => None,
        }
    }

    /// How many characters it holds. Marks do not count.
    pub const fn cells(self) -> usize {
        self.cells as usize
    }

    /// Its characters and detached marks, from left to right.
    ///
    /// A colon that [`digits`](Self::digits) leaves alone is among them, but not among the field's
    /// [`Element::dots`](super::Element::dots).
    pub const fn places(self) -> &'static [Place] {
        self.places
    }

    /// The index in `places` of character `cell`, or their number if there is no such character.
    const fn place_of(&self, mut cell: usize) -> usize {
        let mut rest = self.places;
        while let [place, tail @ ..] = rest {
            if place.is_cell() {
                let Some(fewer) = cell.checked_sub(1) else { break };
                cell = fewer;
            }
            rest = tail;
        }
        self.places.len().wrapping_sub(rest.len())
    }

    /// Each place with its slot: the number of characters up to and including it. A character
    /// shares its slot with the marks to its right, and slot 0 holds those left of all characters.
    pub(super) fn slots(&self) -> impl Iterator<Item = (usize, &'static Place)> + use<> {
        let mut slot = 0_usize;
        self.places.iter().map(move |place| {
            slot = slot.wrapping_add(place.is_cell().into());
            (slot, place)
        })
    }

    /// What a write leaves alone in `slot`: the last colon of a field from [`digits`](Self::digits).
    pub(super) const fn spared(&self, slot: usize) -> Segments {
        if self.spares_colon && slot == self.cells() { Segments::COL } else { Segments::empty() }
    }

    /// The points, colons and signs that it can light by themselves, wherever they are.
    pub(super) const fn marks(&self) -> Segments {
        Segments::from_parts(0, self.marks)
    }

    /// The marks to the left of all of its characters.
    pub(super) fn leading_marks(&self) -> Segments {
        let leading = self.places.iter().take_while(|place| !place.is_cell());
        leading.map(|place| place.lit_by(Segments::PUNCTUATION)).collect()
    }

    /// Whether its font has a shape of its own for `character`.
    pub(super) fn font_has(&self, character: char) -> bool {
        self.font.is_some_and(|font| font.has(character))
    }

    pub(super) const fn too_long(&self) -> GlassError {
        GlassError::TooLong { cells: self.cells }
    }

    /// Its dot number `index`, in the order of the description.
    pub(super) const fn dot(&self, mut index: usize) -> Option<Dot> {
        let (mut places, mut slot) = (self.places, 0_usize);
        while let [place, rest @ ..] = places {
            slot = slot.wrapping_add(place.is_cell() as usize);
            let (mut wires, spared) = (place.wires, self.spared(slot));
            if index >= wires.len() && spared.is_empty() {
                (index, wires) = (index - wires.len(), &[]);
            }
            while let [wire, tail @ ..] = wires {
                if !wire.segments().intersects(spared) {
                    let Some(fewer) = index.checked_sub(1) else { return Some(wire.dot()) };
                    index = fewer;
                }
                wires = tail;
            }
            places = rest;
        }
        None
    }
}
