//! Rows of characters.

use super::{Dot, GlassTarget, Segments};

/// The most characters that a field can have; text is laid out on the stack.
pub(super) const MAX_CELLS: usize = 24;

/// A dot and the segments that it drives, in six bytes of flash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Wire {
    seg: u16,
    com: u8,
    marks: u8,
    strokes: u16,
}

impl Wire {
    pub(super) const fn new(segments: Segments, dot: Dot) -> Self {
        let bits = segments.bits();
        Self { seg: dot.seg(), com: dot.com(), marks: (bits >> 16) as u8, strokes: bits as u16 }
    }

    pub(super) const fn dot(self) -> Dot {
        Dot::new(self.seg, self.com)
    }

    pub(super) const fn segments(self) -> Segments {
        Segments::from_bits_retain((self.marks as u32) << 16 | self.strokes as u32)
    }
}

/// What a [`Place`] looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PlaceKind {
    /// A character with some or all of `A` to `G`.
    Seven,
    /// A character with inner segments or a split middle.
    Fourteen,
    /// A character whose top or bottom is split too.
    Sixteen,
    /// A point, colon or sign that stands alone and holds no character.
    Mark,
}

/// One entry of a [`Field`]: a character cell with its attached marks, or a detached mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Place {
    pub(super) wires: &'static [Wire],
    pub(super) fitted: Segments,
}

impl Place {
    /// What it looks like, judged by the segments that are fitted.
    pub fn kind(&self) -> PlaceKind {
        use Segments as S;
        let has = |any: &[Segments]| self.wires().any(|(segment, _)| any.contains(&segment));
        if !self.is_cell() {
            PlaceKind::Mark
        } else if has(&[S::A1, S::A2, S::D1, S::D2]) {
            PlaceKind::Sixteen
        } else if has(&[S::G1, S::G2]) || self.fitted.intersects(S::INNER) {
            PlaceKind::Fourteen
        } else {
            PlaceKind::Seven
        }
    }

    /// Each fitted segment and mark with its dot, in the order of the description.
    ///
    /// A segment is exactly one of the constants of [`Segments`], and only `COL` can occur twice.
    /// Segments that are tied together have the same dot.
    pub fn wires(&self) -> impl Iterator<Item = (Segments, Dot)> + Clone + use<> {
        let wires = self.wires.iter();
        wires.flat_map(|wire| wire.segments().split().map(|segment| (segment, wire.dot())))
    }

    pub(super) const fn is_cell(&self) -> bool {
        self.fitted.intersects(Segments::STROKES)
    }

    /// What [`show`](Self::show) would light: `pattern` without what is missing, and with all that
    /// shares a dot with it.
    pub(super) fn lit_by(&self, pattern: Segments) -> Segments {
        let mut lit = Segments::empty();
        for wire in self.wires {
            if wire.segments().intersects(pattern) {
                lit |= wire.segments();
            }
        }
        lit
    }

    pub(super) fn show<T: GlassTarget + ?Sized>(&self, target: &mut T, pattern: Segments) {
        for wire in self.wires {
            target.set_dot(wire.dot(), wire.segments().intersects(pattern));
        }
    }
}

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
}

impl Field {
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
        Some(Self { places, cells: count as u8, ..self })
    }

    /// How many characters it holds. Marks do not count.
    pub const fn cells(self) -> usize {
        self.cells as usize
    }

    /// Its characters and detached marks, from left to right.
    pub const fn places(self) -> &'static [Place] {
        self.places
    }

    /// The index in `places` of character `cell`, or their number if there is no such character.
    const fn place_of(self, mut cell: usize) -> usize {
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
    pub(super) fn slots(self) -> impl Iterator<Item = (usize, &'static Place)> {
        let mut slot = 0_usize;
        self.places.iter().map(move |place| {
            slot = slot.wrapping_add(place.is_cell().into());
            (slot, place)
        })
    }

    /// The character `cell`, counted from 0.
    pub(super) fn cell(self, cell: u8) -> Option<&'static Place> {
        self.places.get(self.place_of(cell.into()))
    }

    /// Whether `slot` can light `mark` alone. A sign counts wherever in the field it is.
    pub(super) fn has_mark(self, slot: usize, mark: Segments) -> bool {
        let anywhere = mark.intersects(Segments::SIGNS);
        self.slots().any(|(at, place)| (anywhere || at == slot) && place.lit_by(mark) == mark)
    }
}
