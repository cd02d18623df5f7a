//! How the dots of a bitmap or a glyph combine with what the frame already holds.

use embedded_graphics_core::pixelcolor::BinaryColor;

use super::layout::{bits_of, blend};

/// How `draw_bitmap_with` combines a bitmap with the picture under it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Blend {
    /// The bitmap replaces the picture, as with `draw_bitmap`.
    #[default]
    Opaque,
    /// The bitmap's negative replaces the picture.
    Inverted,
    /// The bitmap's lit dots turn pixels on, and the other pixels stay as they are.
    Transparent,
    /// The bitmap's lit dots turn pixels off, and the other pixels stay as they are.
    Erase,
    /// The bitmap's lit dots flip pixels, by exclusive or. Drawing it twice restores the picture.
    Xor,
}

/// A way to combine eight dots with a byte of the frame.
///
/// [`Blend`] chooses one at run time. The commonest have types of their own, so that their
/// loops need not choose for every byte.
pub(super) trait Ink: Copy {
    /// Whether every dot is drawn, lit or not.
    const IS_ALWAYS_OPAQUE: bool = false;

    /// Which of the eight pixels are drawn at all.
    fn reach(self, dots: u8) -> u8;

    /// What those pixels become.
    fn color(self, old: u8, dots: u8) -> u8;

    /// The byte `old` after drawing those of `dots` that lie under `mask`.
    #[inline(always)]
    fn draw(self, old: u8, mask: u8, dots: u8) -> u8 {
        blend(old, mask & self.reach(dots), self.color(old, dots))
    }
}

/// The ink of `draw_bitmap`: the same as [`Blend::Opaque`].
#[derive(Clone, Copy)]
pub(super) struct Opaque;

impl Ink for Opaque {
    const IS_ALWAYS_OPAQUE: bool = true;

    #[inline(always)]
    fn reach(self, _: u8) -> u8 {
        0xFF
    }

    #[inline(always)]
    fn color(self, _: u8, dots: u8) -> u8 {
        dots
    }
}

/// The ink of text: the lit dots are drawn in one colour, and the others not at all.
#[derive(Clone, Copy)]
pub(super) struct Solid(u8);

impl Solid {
    #[inline(always)]
    pub fn new(color: BinaryColor) -> Self {
        Self(bits_of(color))
    }
}

impl Ink for Solid {
    #[inline(always)]
    fn reach(self, dots: u8) -> u8 {
        dots
    }

    #[inline(always)]
    fn color(self, _: u8, _: u8) -> u8 {
        self.0
    }
}

/// The ink of text with a background: the lit dots get this colour, and the others its opposite.
#[derive(Clone, Copy)]
pub(super) struct TwoTone(pub Solid);

impl Ink for TwoTone {
    #[inline(always)]
    fn reach(self, _: u8) -> u8 {
        0xFF
    }

    #[inline(always)]
    fn color(self, old: u8, dots: u8) -> u8 {
        self.0.color(old, dots) ^ !dots
    }
}

impl Ink for Blend {
    #[inline(always)]
    fn reach(self, dots: u8) -> u8 {
        match self {
            Self::Opaque | Self::Inverted => 0xFF,
            Self::Transparent | Self::Erase | Self::Xor => dots,
        }
    }

    #[inline(always)]
    fn color(self, old: u8, dots: u8) -> u8 {
        match self {
            Self::Opaque | Self::Transparent => dots,
            Self::Inverted | Self::Erase => !dots,
            Self::Xor => !old,
        }
    }
}
