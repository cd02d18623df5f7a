//! Filling an area from a stream of colours, which is how text and images arrive.

use core::ops::Range;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use super::layout::{bits_of, blend, pixel_mask};
use super::{Canvas, Layout, Surface};
use crate::clip::{Stream, within};

/// Gives the bit under `mask` the next colour.
#[inline(always)]
fn paint_bit(
    byte: &mut u8,
    mask: u8,
    colors: &mut impl Iterator<Item = BinaryColor>,
) -> Option<()> {
    let bits = bits_of(colors.next()?);
    *byte = blend(*byte, mask, bits);
    Some(())
}

impl<S: Surface> Canvas<'_, S> {
    /// Fills `area` row by row. It returns early, with `None`, when nothing is visible or the colours run out.
    #[inline(never)]
    pub(super) fn paint(
        &mut self,
        area: &Rectangle,
        colors: impl Iterator<Item = BinaryColor>,
    ) -> Option<()> {
        // Most areas are wholly visible. On pages, those take a loop with no bookkeeping.
        let Some((x, y)) = self.within_plain_pages(area) else {
            return self.paint_clipped(area, colors);
        };
        let mut stream = Stream::whole(colors);
        let (mut page, mut mask, mut rows) =
            (y.start / 8, pixel_mask::<S::Layout>(y.start), y.end.wrapping_sub(y.start));
        loop {
            let bytes =
                self.surface.plain_bytes(page, x.clone()).filter(|bytes| !bytes.is_empty())?;
            while mask != 0 {
                for byte in &mut *bytes {
                    paint_bit(byte, mask, &mut stream.colors)?;
                }
                rows = rows.wrapping_sub(1);
                if rows == 0 {
                    return Some(());
                }
                mask <<= 1;
            }
            (page, mask) = (page.wrapping_add(1), 1);
        }
    }

    /// The x and y of `area`, if all of it is visible and lies on upright pages that the surface lends.
    #[inline(always)]
    fn within_plain_pages(&mut self, area: &Rectangle) -> Option<(Range<usize>, Range<usize>)> {
        let (x_bounds, y_bounds) = self.bounds();
        let x = within(area.top_left.x, area.size.width, x_bounds)?;
        let y = within(area.top_left.y, area.size.height, y_bounds)?;
        (self.rows_cross_bytes() && self.plain_across(y.start / 8, x.clone()).is_some())
            .then_some((x, y))
    }

    #[inline(never)]
    fn paint_clipped(
        &mut self,
        area: &Rectangle,
        colors: impl Iterator<Item = BinaryColor>,
    ) -> Option<()> {
        let (x, y) = self.clip(area)?;
        let mut stream = Stream::new(colors, area.size.width, &x, &y)?;
        if self.rows_cross_bytes() {
            self.paint_across(x.visible, y.visible, &mut stream)
        } else {
            self.paint_along(x.visible, y.visible, &mut stream)
        }
    }

    /// Paints on bytes that stand upright, so that each row takes one bit of many bytes.
    #[inline(always)]
    fn paint_across<I: Iterator<Item = BinaryColor>>(
        &mut self,
        x: Range<usize>,
        y: Range<usize>,
        stream: &mut Stream<I>,
    ) -> Option<()> {
        for row in y {
            let (mask, mut more) = (pixel_mask::<S::Layout>(row), Some(()));
            self.update_across(row / 8, x.clone(), |mut byte| {
                more = more.and_then(|()| paint_bit(&mut byte, mask, &mut stream.colors));
                more.map(|()| byte)
            });
            more.and_then(|()| stream.end_row())?;
        }
        Some(())
    }

    /// Paints on bytes that lie along the rows, so that each row fills whole bytes but for its ends.
    #[inline(always)]
    fn paint_along<I: Iterator<Item = BinaryColor>>(
        &mut self,
        x: Range<usize>,
        y: Range<usize>,
        stream: &mut Stream<I>,
    ) -> Option<()> {
        for row in y {
            let mut start = x.start;
            while start < x.end {
                let wanted = x.end.wrapping_sub(start).min(8 - start % 8);
                let (mut bits, mut missing) = (0_u32, wanted);
                while missing > 0 {
                    let Some(color) = stream.colors.next() else { break };
                    (bits, missing) = (bits << 1 | u32::from(color.is_on()), missing - 1);
                }
                self.put_along(start, row, bits, wanted.wrapping_sub(missing))?;
                if missing > 0 {
                    return None;
                }
                start = start.wrapping_add(wanted);
            }
            stream.end_row()?;
        }
        Some(())
    }

    /// Puts the lowest `count` bits of `bits` into one byte. The highest of them goes to position
    /// `along`, and the others follow it.
    #[inline(always)]
    fn put_along(&mut self, along: usize, across: usize, bits: u32, count: usize) -> Option<()> {
        let shift = (8 - along % 8).wrapping_sub(count) as u32;
        let mask = 1_u32.wrapping_shl(count as u32).wrapping_sub(1).wrapping_shl(shift) as u8;
        let bits = bits.wrapping_shl(shift) as u8;
        if count == 0 {
            return None;
        } else if S::Layout::IS_PAGED {
            self.surface.put(along / 8, across, mask.reverse_bits(), bits.reverse_bits());
        } else {
            self.surface.put(across, along / 8, mask, bits);
        }
        Some(())
    }
}
