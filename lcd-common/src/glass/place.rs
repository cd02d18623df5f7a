//! One character or mark of a field, and its wiring.

use super::{Dot, Segments};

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
        let (strokes, marks) = segments.to_parts();
        Self { seg: dot.seg(), com: dot.com(), marks, strokes }
    }

    pub(super) const fn dot(self) -> Dot {
        Dot::new(self.seg, self.com)
    }

    pub(super) const fn segments(self) -> Segments {
        Segments::from_parts(self.strokes, self.marks)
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

/// One entry of a [`Field`](super::Field): a character cell with its attached marks, or a detached mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Place {
    pub(super) wires: &'static [Wire],
    strokes: u16,
    /// The marks that share their dot with nothing else.
    lone_marks: u8,
    /// Whether `A` to `G` are all there, and none is tied to anything else.
    has_free_seven: bool,
}

impl Place {
    pub(super) const fn new(wires: &'static [Wire]) -> Self {
        let (mut fitted, mut tied) = (Segments::empty(), Segments::empty());
        let mut rest = wires;
        while let [wire, tail @ ..] = rest {
            fitted = fitted.union(wire.segments());
            if !wire.segments().is_single() {
                tied = tied.union(wire.segments());
            }
            rest = tail;
        }
        let free = fitted.difference(tied);
        let has_free_seven = free.contains(Segments::from_seven(0x7F));
        Self { wires, strokes: fitted.to_parts().0, lone_marks: free.to_parts().1, has_free_seven }
    }

    /// What it looks like, judged by the segments that are fitted.
    pub fn kind(&self) -> PlaceKind {
        use Segments as S;
        let has = |any: &[Segments]| self.wires().any(|(segment, _)| any.contains(&segment));
        if !self.is_cell() {
            PlaceKind::Mark
        } else if has(&[S::A1, S::A2, S::D1, S::D2]) {
            PlaceKind::Sixteen
        } else if has(&[S::G1, S::G2]) || self.is_starburst() {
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
        self.strokes != 0
    }

    pub(super) const fn is_starburst(&self) -> bool {
        self.strokes().intersects(Segments::INNER)
    }

    /// Its segments, without marks.
    pub(super) const fn strokes(&self) -> Segments {
        Segments::from_parts(self.strokes, 0)
    }

    /// The marks that it can light by themselves.
    pub(super) const fn lone_marks(&self) -> Segments {
        Segments::from_parts(0, self.lone_marks)
    }

    /// What [`show`](Self::show) would light: `pattern` without what is missing, and with all that
    /// shares a dot with it.
    #[inline(never)]
    pub(super) fn lit_by(&self, pattern: Segments) -> Segments {
        let mut lit = Segments::empty();
        for wire in self.wires {
            if wire.segments().intersects(pattern) {
                lit |= wire.segments();
            }
        }
        lit
    }

    /// `shape`, if it can light all of that and nothing else.
    pub(super) fn exactly(&self, shape: Segments) -> Option<Segments> {
        (self.lit_by(shape) == shape).then_some(shape)
    }

    /// The same for a shape of whole segments from `A` to `G`, which most cells need not look up.
    pub(super) fn exactly_seven(&self, shape: Segments) -> Option<Segments> {
        if self.has_free_seven { Some(shape) } else { self.exactly(shape) }
    }

    /// Lights `pattern` and darkens the rest, but leaves the dots of `spared` as they are.
    pub(super) fn show(&self, pattern: Segments, spared: Segments, mut set: impl FnMut(Dot, bool)) {
        for wire in self.wires {
            if !wire.segments().intersects(spared) {
                set(wire.dot(), wire.segments().intersects(pattern));
            }
        }
    }
}
