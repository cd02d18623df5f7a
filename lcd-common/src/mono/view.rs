//! From the picture's coordinates to those of the chip's RAM.

use core::sync::atomic::{AtomicBool, Ordering};

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::layout::address;
use super::{Canvas, Orientation, Surface};

/// Whether the program has ever asked for a quarter turn. In one that never does, nothing stores
/// to this, and link-time optimisation drops the drawing code for swapped axes.
static AXES_EVER_SWAP: AtomicBool = AtomicBool::new(false);

/// A panel's size and orientation: what a driver needs to make a [`Canvas`](super::Canvas).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(align(4))]
pub struct View {
    pub(super) width: u8,
    pub(super) height: u8,
    orientation: Orientation,
}

impl View {
    /// An upright panel of this many pixels.
    pub const fn new(width: u8, height: u8) -> Self {
        Self { width, height, orientation: Orientation::UPRIGHT }
    }

    /// The orientation.
    pub const fn orientation(self) -> Orientation {
        self.orientation
    }

    /// Changes the orientation. A quarter turn changes the picture's shape, so it clears `surface`.
    pub fn set_orientation(&mut self, orientation: Orientation, surface: &mut impl Surface) {
        if orientation.swaps_axes() != self.orientation.swaps_axes() {
            let Ok(()) = Canvas::new(surface, *self).clear(BinaryColor::Off);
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
        let (line, index, mask) = address::<S::Layout>(x.into(), y.into());
        Some(BinaryColor::from(surface.line(line).get(index)? & mask != 0))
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
