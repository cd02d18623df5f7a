//! Drawing bitmaps on a canvas, a byte at a time.

mod bytes;
mod pages;
mod rows;
mod transpose;

use core::iter::repeat;

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::primitives::Rectangle;

use super::bitmap::{Bitmap, Packing};
use super::ink::{Blend, Ink, Opaque};
use super::layout::{band_mask, bands};
use super::{Canvas, Surface};

impl<S: Surface> Canvas<'_, S> {
    /// Draws `bitmap` with its top left corner at any point. Its off pixels are drawn too.
    #[inline]
    pub fn draw_bitmap(&mut self, bitmap: &Bitmap<'_>, top_left: Point) {
        self.blit(bitmap, top_left, Opaque);
    }

    /// Draws `bitmap` transparent, inverted or by exclusive or, as `blend` says.
    #[inline]
    pub fn draw_bitmap_with(&mut self, bitmap: &Bitmap<'_>, top_left: Point, blend: Blend) {
        self.blit(bitmap, top_left, blend);
    }

    /// Flips every pixel in `area`, as for the selected line of a menu. Doing it twice restores the
    /// picture.
    pub fn invert_rectangle(&mut self, area: &Rectangle) {
        let Some((x, y)) = self.clip(area) else { return };
        let (along, across) =
            if self.rows_cross_bytes() { (y.visible, x.visible) } else { (x.visible, y.visible) };
        for band in bands(&along) {
            let mask = band_mask::<S::Layout>(band, along.start, along.end);
            self.draw_across(band, across.clone(), mask, repeat(0xFF), Blend::Xor);
        }
    }

    /// This is inlined so that a program with constant bitmaps links only the code for their order.
    #[inline(always)]
    fn blit(&mut self, bitmap: &Bitmap<'_>, top_left: Point, ink: impl Ink) {
        match bitmap.packing {
            Packing::Pages => self.draw_paged_bitmap(bitmap, top_left, ink),
            _ if self.rows_cross_bytes() => self.draw_rows_transposed(bitmap, top_left, ink),
            _ => self.draw_rows_shifted(bitmap, top_left, ink),
        }
    }
}
