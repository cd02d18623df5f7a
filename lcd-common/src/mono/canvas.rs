//! `DrawTarget` over packed pixels.

use core::convert::Infallible;
use core::ops::Range;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::layout::{address, band_mask, bands, bits_of};
use super::{Layout, Surface, View};
use crate::clip::{Clipped, clip};

/// The screen that a driver's `render` hands to its scene, as an embedded-graphics `DrawTarget`.
///
/// Drawing changes only the MCU's RAM, and so it cannot fail. With a [`Strip`](super::Strip), the
/// canvas still has the size of the whole screen, and drops what falls outside the strip.
#[derive(Debug)]
pub struct Canvas<'a, S> {
    pub(super) surface: &'a mut S,
    view: View,
}

impl<'a, S: Surface> Canvas<'a, S> {
    /// Draws on `surface` as seen through `view`.
    #[doc(hidden)]
    pub const fn new(surface: &'a mut S, view: View) -> Self {
        Self { surface, view }
    }

    /// The colour of a pixel, or `None` off the panel and outside a strip.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        self.view.pixel(self.surface, point)
    }

    /// The same canvas, for something that must own one.
    #[inline(always)]
    pub(super) fn reborrow(&mut self) -> Canvas<'_, S> {
        Canvas::new(self.surface, self.view)
    }

    /// The part of the picture that the surface holds now, as ranges of x and of y.
    #[inline(always)]
    pub(super) fn bounds(&self) -> (Range<u8>, Range<u8>) {
        let (columns_a_byte, rows_a_line) = if S::Layout::IS_PAGED { (1, 8) } else { (8, 1) };
        let held = self.surface.held_lines();
        let columns = self.surface.line(held.start).len().saturating_mul(columns_a_byte);
        let columns = columns.saturating_sub(self.margin());
        let row = |line: usize| line.saturating_mul(rows_a_line).min(self.view.height.into()) as u8;
        self.view.swap_if_turned(
            0..columns.min(self.view.width.into()) as u8,
            row(held.start)..row(held.end),
        )
    }

    #[inline(always)]
    fn margin(&self) -> usize {
        self.view.margin_in::<S::Layout>()
    }

    /// The part of `area` that the surface holds now, on the picture's x axis and on its y axis.
    /// The visible ranges are positions on the surface, and so include the view's margin.
    pub(super) fn clip(&self, area: &Rectangle) -> Option<(Clipped, Clipped)> {
        let (x, y) = self.bounds();
        Some(self.add_margin(
            clip(area.top_left.x, area.size.width, x)?,
            clip(area.top_left.y, area.size.height, y)?,
        ))
    }

    /// Moves an area from its place in the picture to its place on the surface.
    #[inline(always)]
    pub(super) fn add_margin(&self, x: Clipped, y: Clipped) -> (Clipped, Clipped) {
        let (x_margin, y_margin) = self.view.swap_if_turned(self.margin(), 0);
        (x.moved_by(x_margin), y.moved_by(y_margin))
    }

    /// Fills an area that `clip` has given.
    #[inline(always)]
    pub(super) fn fill_clipped(&mut self, x: Clipped, y: Clipped, color: BinaryColor) {
        let (x, y) = self.view.swap_if_turned(x.visible, y.visible);
        let bits = bits_of(color);
        if S::Layout::IS_PAGED {
            for page in bands(&y) {
                self.surface.fill(
                    page,
                    x.clone(),
                    band_mask::<S::Layout>(page, y.start, y.end),
                    bits,
                );
            }
        } else {
            let mut band = x.start / 8;
            while band * 8 < x.end {
                let mask = band_mask::<S::Layout>(band, x.start, x.end);
                if mask == 0xFF {
                    // All the whole bytes of a row are filled at once.
                    y.clone().for_each(|row| self.surface.fill(row, band..x.end / 8, mask, bits));
                    band = x.end / 8;
                } else {
                    y.clone().for_each(|row| self.surface.put(row, band, mask, bits));
                    band += 1;
                }
            }
        }
    }

    /// Whether the bytes stand upright in the picture, so that a row of it takes one bit from each
    /// of many bytes. A quarter turn makes pages lie down, and rows stand up.
    #[inline(always)]
    pub(super) fn rows_cross_bytes(&self) -> bool {
        S::Layout::IS_PAGED != self.view.is_turned()
    }

    /// Passes the bytes of one `band` through `change`, for each of the positions `across`.
    #[inline(always)]
    pub(super) fn update_across(
        &mut self,
        band: usize,
        across: Range<usize>,
        mut change: impl FnMut(u8) -> Option<u8>,
    ) {
        if S::Layout::IS_PAGED {
            self.surface.update(band, across, change);
        } else {
            across.for_each(|line| {
                self.surface.update(line, band..band.wrapping_add(1), &mut change)
            });
        }
    }

    /// The bytes of one `band` as a slice, if they lie side by side in RAM and the surface lends them.
    #[inline(always)]
    pub(super) fn plain_across(&mut self, band: usize, across: Range<usize>) -> Option<&mut [u8]> {
        if S::Layout::IS_PAGED { self.surface.plain_bytes(band, across) } else { None }
    }

    /// Passes the bytes at one position `across` through `change`, for each of the `bands`.
    #[inline(always)]
    pub(super) fn update_along(
        &mut self,
        bands: Range<usize>,
        across: usize,
        mut change: impl FnMut(u8) -> Option<u8>,
    ) {
        if S::Layout::IS_PAGED {
            bands.for_each(|line| {
                self.surface.update(line, across..across.wrapping_add(1), &mut change)
            });
        } else {
            self.surface.update(across, bands, change);
        }
    }
}

impl<S: Surface> OriginDimensions for Canvas<'_, S> {
    fn size(&self) -> Size {
        self.view.size()
    }
}

impl<S: Surface> DrawTarget for Canvas<'_, S> {
    type Color = BinaryColor;
    type Error = Infallible;

    #[inline(never)]
    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let (x_bounds, y_bounds) = self.bounds();
        let (width, height) = (u32::from(x_bounds.end), u32::from(y_bounds.end));
        pixels.into_iter().for_each(|Pixel(point, color)| {
            // A negative coordinate becomes a huge one, so one comparison clips both sides.
            if (point.x as u32) < width && (point.y as u32) < height {
                let (x, y) = self.view.swap_if_turned(point.x as usize, point.y as usize);
                let (line, index, mask) = address::<S::Layout>(x + self.margin(), y);
                // A branch is quicker than making eight bits of the colour.
                match color {
                    BinaryColor::On => self.surface.put(line, index, mask, 0xFF),
                    BinaryColor::Off => self.surface.put(line, index, mask, 0),
                }
            }
        });
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        self.paint(area, colors.into_iter());
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let Some((x, y)) = self.clip(area) else { return Ok(()) };
        self.fill_clipped(x, y, color);
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        if color.is_on() {
            return self.fill_solid(&Rectangle::new(Point::zero(), self.size()), color);
        }
        self.surface.blank();
        Ok(())
    }
}
