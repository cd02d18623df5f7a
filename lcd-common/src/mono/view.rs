//! From the picture's coordinates to those of the chip's RAM.

use core::sync::atomic::{AtomicBool, Ordering};

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::layout::address;
use super::{Layout, Orientation, Surface};

/// Whether the program has ever asked for a quarter turn. In a program that never does, nothing
/// stores to this, so link-time optimisation drops the drawing code for swapped axes. That saves
/// about 150 bytes of flash in the smallest program, and a test for each pixel. Only
/// `set_orientation` and `is_turned` know of it.
static AXES_EVER_SWAP: AtomicBool = AtomicBool::new(false);

/// A panel's size and orientation: what a driver needs to make a [`Canvas`](super::Canvas).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
// Aligned, it is copied as one word and not byte by byte.
#[repr(align(4))]
pub struct View {
    pub(super) width: u8,
    pub(super) height: u8,
    orientation: Orientation,
    margin: u8,
}

impl View {
    /// An upright panel of this many pixels.
    pub const fn new(width: u8, height: u8) -> Self {
        Self { width, height, orientation: Orientation::UPRIGHT, margin: 0 }
    }

    /// The same for a panel that starts in the middle of a byte: its first column lies this many
    /// `columns` into each line of the surface. Only the [`Rows`](super::Rows) layout heeds it.
    #[must_use]
    pub const fn with_margin(self, columns: u8) -> Self {
        Self { margin: columns, ..self }
    }

    /// How many columns of the surface come before the panel's first.
    pub const fn margin(self) -> u8 {
        self.margin
    }

    /// The orientation.
    pub const fn orientation(self) -> Orientation {
        self.orientation
    }

    /// Changes the orientation. A quarter turn changes the picture's shape, so it clears `surface`.
    pub fn set_orientation(&mut self, orientation: Orientation, surface: &mut impl Surface) {
        if orientation.swaps_axes() != self.orientation.swaps_axes() {
            surface.blank();
        }
        if orientation.swaps_axes() {
            AXES_EVER_SWAP.store(true, Ordering::Relaxed);
        }
        self.orientation = orientation;
    }

    /// The size that the program draws on.
    pub fn size(self) -> Size {
        let (width, height) = self.swap_if_turned(self.width, self.height);
        Size::new(width.into(), height.into())
    }

    /// The colour that `surface` holds for `point`, if it holds one.
    pub fn pixel<S: Surface>(self, surface: &S, point: Point) -> Option<BinaryColor> {
        let (x, y) = self.swap_if_turned(u8::try_from(point.x).ok()?, u8::try_from(point.y).ok()?);
        if x >= self.width || y >= self.height {
            return None;
        }
        let (line, index, mask) =
            address::<S::Layout>(usize::from(x) + self.margin_in::<S::Layout>(), y.into());
        Some(BinaryColor::from(surface.line(line).get(index)? & mask != 0))
    }

    /// The margin that drawing must heed. A page has a byte for each column, and so needs none.
    #[inline(always)]
    pub(super) fn margin_in<L: Layout>(self) -> usize {
        if L::IS_PAGED { 0 } else { self.margin.into() }
    }

    #[inline(always)]
    pub(super) fn is_turned(self) -> bool {
        AXES_EVER_SWAP.load(Ordering::Relaxed) && self.orientation.swaps_axes()
    }

    /// Converts a pair between the picture's axes and those of the chip's RAM.
    #[inline(always)]
    pub(super) fn swap_if_turned<T>(self, x: T, y: T) -> (T, T) {
        if self.is_turned() { (y, x) } else { (x, y) }
    }
}
