//! The crossings of a chip's SEG and COM lines.

use core::{fmt, ops::RangeInclusive};

/// One crossing of a SEG and a COM line, by the numbers in the chip's datasheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Dot {
    seg: u16,
    com: u8,
}

impl Dot {
    /// The dot where SEG`seg` crosses COM`com`.
    pub const fn new(seg: u16, com: u8) -> Self {
        Self { seg, com }
    }

    /// The number of the SEG line.
    pub const fn seg(self) -> u16 {
        self.seg
    }

    /// The number of the COM line.
    pub const fn com(self) -> u8 {
        self.com
    }

    /// `dots.contains(&self)`, which a constant cannot call.
    pub(super) const fn is_among(self, mut dots: &[Self]) -> bool {
        while let [dot, rest @ ..] = dots {
            if dot.seg == self.seg && dot.com == self.com {
                return true;
            }
            dots = rest;
        }
        false
    }
}

/// Prints as `(SEG12, COM3)`.
impl fmt::Display for Dot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "(SEG{}, COM{})", self.seg, self.com)
    }
}

/// The SEG and COM lines that a chip drives in one package and duty. Chip crates supply these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Outputs {
    name: &'static str,
    first_seg: u16,
    last_seg: u16,
    coms: u8,
}

impl Outputs {
    /// The lines `segs`, and `coms` commons counted from COM0.
    ///
    /// `name` appears in build errors: "... but `name` has SEG0 to SEG54".
    pub const fn new(name: &'static str, segs: RangeInclusive<u16>, coms: u8) -> Self {
        Self { name, first_seg: *segs.start(), last_seg: *segs.end(), coms }
    }

    /// The chip, package and duty, in words.
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// The numbers of the SEG lines.
    pub const fn segs(self) -> RangeInclusive<u16> {
        self.first_seg..=self.last_seg
    }

    /// How many COM lines there are.
    pub const fn coms(self) -> u8 {
        self.coms
    }

    /// Whether the chip drives `dot`.
    pub const fn contains(self, dot: Dot) -> bool {
        self.first_seg <= dot.seg && dot.seg <= self.last_seg && dot.com < self.coms
    }

    /// Every dot: all commons of the first SEG line, then those of the next.
    pub fn dots(self) -> impl Iterator<Item = Dot> + Clone {
        core::iter::successors(self.first(), move |&dot| self.after(dot))
    }

    pub(super) fn first(self) -> Option<Dot> {
        Some(Dot::new(self.first_seg, 0)).filter(|&dot| self.contains(dot))
    }

    pub(super) fn after(self, dot: Dot) -> Option<Dot> {
        let next = match dot.com.checked_add(1) {
            Some(com) if com < self.coms => Dot::new(dot.seg, com),
            _ => Dot::new(dot.seg.checked_add(1)?, 0),
        };
        self.contains(next).then_some(next)
    }
}
