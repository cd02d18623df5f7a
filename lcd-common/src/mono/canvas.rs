//! `DrawTarget` over packed pixels.

use core::convert::Infallible;
use core::ops::Range;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::layout::{address, band_mask, bits_of};
use super::{Layout, Surface, View};
use crate::clip::{Clipped, clip};

/// What a scene draws on. It touches RAM only and cannot fail.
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

    /// What the surface holds of the picture, as its x and y.
    #[inline(always)]
    pub(super) fn bounds(&self) -> (Range<u8>, Range<u8>) {
        let (columns_a_byte, rows_a_line) = if S::Layout::IS_PAGED { (1, 8) } else { (8, 1) };
        let held = self.surface.held_lines();
        let columns = self.surface.line(held.start).len().saturating_mul(columns_a_byte);
        let row = |line: usize| line.saturating_mul(rows_a_line).min(self.view.height.into()) as u8;
        self.view.swap_if_turned(
            0..columns.min(self.view.width.into()) as u8,
            row(held.start)..row(held.end),
        )
    }

    /// The part of `area` within those bounds.
    pub(super) fn clip(&self, area: &Rectangle) -> Option<(Clipped, Clipped)> {
        let (x, y) = self.bounds();
        Some((
            clip(area.top_left.x, area.size.width, x)?,
            clip(area.top_left.y, area.size.height, y)?,
        ))
    }

    /// Whether the pixels of a picture row lie in one bit of many bytes, and not side by side.
    #[inline(always)]
    pub(super) fn rows_cross_bytes(&self) -> bool {
        S::Layout::IS_PAGED != self.view.is_turned()
    }

    /// Updates byte number `band` at each position `across` the bytes.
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

    /// The same bytes as a slice, where they lie side by side and the surface allows it.
    #[inline(always)]
    pub(super) fn plain_across(&mut self, band: usize, across: Range<usize>) -> Option<&mut [u8]> {
        if S::Layout::IS_PAGED { self.surface.plain_bytes(band, across) } else { None }
    }

    /// Updates the bytes `bands` at one position `across` the bytes.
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
                let (line, index, mask) = address::<S::Layout>(x, y);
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
        let (x, y) = self.view.swap_if_turned(x.visible, y.visible);
        let bits = bits_of(color);
        if S::Layout::IS_PAGED {
            let last_row = y.end.wrapping_sub(1);
            let (mut page, mut mask) = (y.start / 8, 0xFF << (y.start % 8));
            while page <= last_row / 8 {
                if page == last_row / 8 {
                    mask &= 0xFF >> (7 - last_row % 8);
                }
                self.surface.fill(page, x.clone(), mask, bits);
                (page, mask) = (page + 1, 0xFF);
            }
        } else {
            let (first, last) = (x.start / 8, x.end.wrapping_sub(1) / 8);
            let mask = |band| band_mask::<S::Layout>(band, x.start, x.end);
            let (first_mask, last_mask) = (mask(first), mask(last));
            let whole = x.start.div_ceil(8)..x.end / 8;
            for row in y {
                if first_mask != 0xFF {
                    self.surface.put(row, first, first_mask, bits);
                }
                if last_mask != 0xFF && last != first {
                    self.surface.put(row, last, last_mask, bits);
                }
                if !whole.is_empty() {
                    self.surface.fill(row, whole.clone(), 0xFF, bits);
                }
            }
        }
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        if color.is_on() {
            return self.fill_solid(&Rectangle::new(Point::zero(), Size::new_equal(255)), color);
        }
        self.surface.blank();
        Ok(())
    }
}
