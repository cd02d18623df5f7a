//! `DrawTarget` over packed pixels.

use core::convert::Infallible;
use core::ops::Range;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::clip::{Clipped, clip};
use super::layout::{address, band_mask, bands, blend, pixel_mask};
use super::{Layout, Surface, View};

/// What a scene draws on. It touches RAM only and cannot fail.
#[derive(Debug)]
pub struct Canvas<'a, S> {
    pub(super) surface: &'a mut S,
    view: View,
}

impl<'a, S: Surface> Canvas<'a, S> {
    /// Draws on `surface` as seen through `view`.
    pub const fn new(surface: &'a mut S, view: View) -> Self {
        Self { surface, view }
    }

    /// The colour of a pixel, or `None` off the panel and outside a strip.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        self.view.pixel(self.surface, point)
    }

    /// The part of `area` that the surface holds, as the picture's x and y.
    pub(super) fn clip(&self, area: &Rectangle) -> Option<(Clipped, Clipped)> {
        let rows_a_line = if S::Layout::IS_PAGED { 8 } else { 1 };
        let row = |line: usize| line.saturating_mul(rows_a_line).min(self.view.height.into()) as u8;
        let held = self.surface.held_lines();
        let (x, y) = self.view.swap_if_turned(0..self.view.width, row(held.start)..row(held.end));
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

    /// Paints the pixels `x` of picture row `y` with as many colours as there are.
    #[inline(always)]
    fn paint_row(
        &mut self,
        x: Range<usize>,
        y: usize,
        colors: &mut impl Iterator<Item = BinaryColor>,
    ) {
        if self.rows_cross_bytes() {
            let mask = pixel_mask::<S::Layout>(y);
            self.update_across(y / 8, x, |byte| {
                Some(if colors.next()?.is_on() { byte | mask } else { byte & !mask })
            });
        } else {
            let mut next = x.start;
            self.update_along(bands(&x), y, |mut byte| {
                let (first, end) = (next, x.end.min((next | 7).wrapping_add(1)));
                while next < end {
                    let Some(color) = colors.next() else { break };
                    byte = blend(byte, pixel_mask::<S::Layout>(next), bits_of(color));
                    next += 1;
                }
                (next > first).then_some(byte)
            });
        }
    }
}

#[inline(always)]
fn bits_of(color: BinaryColor) -> u8 {
    if color.is_on() { 0xFF } else { 0x00 }
}

/// Drops `count` colours, which may be more than `nth` can take at once.
#[inline(always)]
fn skip(colors: &mut impl Iterator<Item = BinaryColor>, mut count: u64) -> Option<()> {
    while count > 0 {
        let step = usize::try_from(count).unwrap_or(usize::MAX);
        colors.nth(step.wrapping_sub(1))?;
        count = count.wrapping_sub(step as u64);
    }
    Some(())
}

impl<S: Surface> OriginDimensions for Canvas<'_, S> {
    fn size(&self) -> Size {
        self.view.size()
    }
}

impl<S: Surface> DrawTarget for Canvas<'_, S> {
    type Color = BinaryColor;
    type Error = Infallible;

    #[inline]
    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            if let Some((x, y)) = self.view.locate(point) {
                let (line, index, mask) = address::<S::Layout>(x, y);
                self.surface.put(line, index, mask, bits_of(color));
            }
        }
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        let Some((x, y)) = self.clip(area) else { return Ok(()) };
        let mut colors = colors.into_iter();
        let width = u64::from(area.size.width);
        let between_rows = width.wrapping_sub(x.visible.len() as u64);
        let mut hidden = u64::from(y.skipped) * width + u64::from(x.skipped);
        for row in y.visible {
            if skip(&mut colors, hidden).is_none() {
                break;
            }
            self.paint_row(x.visible.clone(), row, &mut colors);
            hidden = between_rows;
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let Some((x, y)) = self.clip(area) else { return Ok(()) };
        let (x, y) = self.view.swap_if_turned(x.visible, y.visible);
        let bits = bits_of(color);
        if S::Layout::IS_PAGED {
            for page in bands(&y) {
                let mask = band_mask::<S::Layout>(page, y.start, y.end);
                self.surface.fill(page, x.clone(), mask, bits);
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
        self.fill_solid(&Rectangle::new(Point::zero(), Size::new_equal(u8::MAX.into())), color)
    }
}
