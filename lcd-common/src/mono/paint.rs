//! Filling an area from a stream of colours, which is how text and images arrive.

use core::ops::Range;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use super::clip::within;
use super::layout::{bands, bits_of, blend, pixel_mask};
use super::{Canvas, Layout, Surface};

/// The colours of an area, row by row, of which only a part may be visible.
struct Stream<I> {
    colors: I,
    /// How many hidden pixels lie between one visible row and the next.
    gap: u32,
}

impl<I: Iterator<Item = BinaryColor>> Stream<I> {
    /// Drops `rows` of `width` colours and `extra` more, which may be beyond one call of `nth`.
    #[cold]
    #[inline(never)]
    fn skip(&mut self, rows: u32, width: u32, extra: u32) -> Option<()> {
        let mut count = u64::from(rows) * u64::from(width) + u64::from(extra);
        while count > 0 {
            let step = usize::try_from(count).unwrap_or(usize::MAX);
            self.colors.nth(step.wrapping_sub(1))?;
            count = count.wrapping_sub(step as u64);
        }
        Some(())
    }

    #[inline(always)]
    fn end_row(&mut self) -> Option<()> {
        if self.gap > 0 { self.skip(0, 0, self.gap) } else { Some(()) }
    }
}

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
    /// Returns early, with `None`, when nothing is visible or the colours run out.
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
        let mut stream = Stream { colors, gap: 0 };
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
        let shown = x.visible.end.wrapping_sub(x.visible.start) as u32;
        let mut stream = Stream { colors, gap: area.size.width.wrapping_sub(shown) };
        if x.skipped | y.skipped != 0 {
            stream.skip(y.skipped, area.size.width, x.skipped)?;
        }
        if self.rows_cross_bytes() {
            self.paint_across(x.visible, y.visible, &mut stream)
        } else {
            self.paint_along(x.visible, y.visible, &mut stream)
        }
    }

    /// Each row takes one bit of many bytes.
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

    /// Each row fills whole bytes, but for its ends.
    #[inline(always)]
    fn paint_along<I: Iterator<Item = BinaryColor>>(
        &mut self,
        x: Range<usize>,
        y: Range<usize>,
        stream: &mut Stream<I>,
    ) -> Option<()> {
        let advance = |mask: u8| if S::Layout::IS_PAGED { mask << 1 } else { mask >> 1 };
        let (first_mask, end_mask) = (
            pixel_mask::<S::Layout>(x.start),
            advance(pixel_mask::<S::Layout>(x.end.wrapping_sub(1))),
        );
        let bands = bands(&x);
        for row in y {
            let (mut mask, mut bands_left, mut has_ended) = (first_mask, bands.len(), false);
            self.update_along(bands.clone(), row, |mut byte| {
                bands_left = bands_left.wrapping_sub(1);
                let (first, stop) = (mask, if bands_left == 0 { end_mask } else { 0 });
                while !has_ended {
                    has_ended = paint_bit(&mut byte, mask, &mut stream.colors).is_none();
                    if has_ended {
                        return (mask != first).then_some(byte);
                    }
                    mask = advance(mask);
                    if mask == stop {
                        mask = pixel_mask::<S::Layout>(0);
                        return Some(byte);
                    }
                }
                None
            });
            if has_ended {
                return None;
            }
            stream.end_row()?;
        }
        Some(())
    }
}
