//! The names of a character's segments.

/// A set of segments of one character, and of the marks beside it.
///
/// ```text
///   -- A --        -A1- -A2-
///  |       |      |\   |   /|
///  F       B      F H  J  K B
///  |       |      |  \ | /  |
///   -- G --        -G1- -G2-
///  |       |      |  / | \  |
///  E       C      E L  M  N C
///  |       |      |/   |   \|
///   -- D --  DP    -D1- -D2-  DP
/// ```
///
/// `A`, `D` and `G` are each both of their halves, so one pattern serves characters of 7, 14 and
/// 16 segments. Makers disagree on the letters of the six inner segments: go by position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Segments(u32);

bitflags::bitflags! {
    impl Segments: u32 {
        /// Top.
        const A = 0b11;
        /// Upper right.
        const B = 1 << 2;
        /// Lower right.
        const C = 1 << 3;
        /// Bottom.
        const D = 0b11 << 4;
        /// Lower left.
        const E = 1 << 6;
        /// Upper left.
        const F = 1 << 7;
        /// Middle.
        const G = 0b11 << 8;
        /// Left half of the top.
        const A1 = 1;
        /// Right half of the top.
        const A2 = 1 << 1;
        /// Left half of the bottom.
        const D1 = 1 << 4;
        /// Right half of the bottom.
        const D2 = 1 << 5;
        /// Left half of the middle.
        const G1 = 1 << 8;
        /// Right half of the middle.
        const G2 = 1 << 9;
        /// Diagonal to the upper left corner.
        const H = 1 << 10;
        /// Upper half of the centre line.
        const J = 1 << 11;
        /// Diagonal to the upper right corner.
        const K = 1 << 12;
        /// Diagonal to the lower left corner.
        const L = 1 << 13;
        /// Lower half of the centre line.
        const M = 1 << 14;
        /// Diagonal to the lower right corner.
        const N = 1 << 15;
        /// The decimal point to the right of the character.
        const DP = 1 << 16;
        /// The colon to the right of the character.
        const COL = 1 << 17;
        /// The field's minus sign, to the left of the character.
        const MINUS = 1 << 18;
        /// The field's plus sign, to the left of the character.
        const PLUS = 1 << 19;
    }
}

impl Segments {
    /// `H` to `N`, which only a starburst has.
    pub(super) const INNER: Self = Self(0xFC00);
    pub(super) const SIGNS: Self = Self::MINUS.union(Self::PLUS);
    /// The marks that follow a character.
    pub(super) const PUNCTUATION: Self = Self::DP.union(Self::COL);

    /// The character's own segments, and its marks. Tables keep them apart to save a byte.
    pub(super) const fn to_parts(self) -> (u16, u8) {
        (self.0 as u16, (self.0 >> 16) as u8)
    }

    pub(super) const fn from_parts(strokes: u16, marks: u8) -> Self {
        Self((marks as u32) << 16 | strokes as u32)
    }

    /// Whether it is one of the constants.
    pub(super) const fn is_single(self) -> bool {
        matches!(self, Self::A | Self::D | Self::G) || self.0.is_power_of_two()
    }

    /// The constants that it is made of, with `A`, `D` and `G` rather than both their halves.
    pub(super) fn split(mut self) -> impl Iterator<Item = Self> + Clone {
        let constants = <Self as bitflags::Flags>::FLAGS.iter().map(|flag| *flag.value());
        constants.filter(move |&constant| {
            let is_part = self.contains(constant);
            if is_part {
                self.remove(constant);
            }
            is_part
        })
    }

    /// From the byte of the usual seven-segment tables: bit 0 is `A`, bit 6 `G` and bit 7 `DP`.
    pub const fn from_seven(byte: u8) -> Self {
        let byte = byte as u32;
        // A, D and G take two bits each, which moves every later segment up by one.
        let spread = (byte & 0x01)
            | (byte & 0x0F) << 1
            | (byte & 0x78) << 2
            | (byte & 0x40) << 3
            | (byte & 0x80) << 9;
        Self(spread)
    }
}
