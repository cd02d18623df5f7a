//! Draws a bitmap whose bytes lie along its rows.

use core::ops::Range;

use embedded_graphics_core::geometry::Point;

use super::transpose::{Block, bytes_of, reversed, transpose};
use crate::clip::Clipped;
use crate::mono::bitmap::{Bitmap, Packing};
use crate::mono::ink::Ink;
use crate::mono::layout::{band_mask, bands};
use crate::mono::{Canvas, Layout, Surface};

impl<S: Surface> Canvas<'_, S> {
    /// For a frame whose bytes stand upright. It takes the bitmap in blocks of eight rows by one
    /// byte, and transposes each block into columns.
    #[inline(never)]
    pub(super) fn draw_rows_transposed(
        &mut self,
        bitmap: &Bitmap<'_>,
        top_left: Point,
        ink: impl Ink,
    ) {
        let Some((x, y)) = self.clip(&bitmap.area_at(top_left)) else { return };
        const BLOCKS: usize = 8;
        let mut blocks = [Block::default(); BLOCKS];
        let stride = bitmap.stride();
        for band in bands(&y.visible) {
            let mask = band_mask::<S::Layout>(band, y.visible.start, y.visible.end);
            // Rows off the bitmap give bits that the mask drops, so the offsets may wrap.
            let top_row = (band * 8).wrapping_sub(y.visible.start).wrapping_add(y.skipped as usize);
            let mut offset = top_row.wrapping_mul(stride).wrapping_add(x.skipped as usize / 8);
            let (mut column, mut hidden) = (x.visible.start, x.skipped as usize % 8);
            while column < x.visible.end {
                let count = x.visible.end.wrapping_sub(column).min(8 * BLOCKS - hidden);
                for block in blocks.iter_mut().take((hidden + count).div_ceil(8)) {
                    *block = columns_at::<S::Layout>(bitmap, offset, stride);
                    offset = offset.wrapping_add(1);
                }
                if bitmap.packing == Packing::Xbm {
                    blocks.iter_mut().for_each(|block| *block = reversed(*block));
                }
                let columns = bytes_of(&blocks).get(hidden..).unwrap_or_default();
                let end = column.wrapping_add(count);
                self.draw_columns(band, column..end, mask, columns, ink);
                (column, hidden) = (end, 0);
            }
        }
    }

    /// On its own, this loop has all the registers to itself.
    #[inline(never)]
    fn draw_columns(
        &mut self,
        band: usize,
        across: Range<usize>,
        mask: u8,
        columns: &[u8],
        ink: impl Ink,
    ) {
        self.draw_across(band, across, mask, columns.iter().copied(), ink);
    }

    /// For a frame whose bytes lie along the rows too. It shifts each row onto them.
    #[inline(never)]
    pub(super) fn draw_rows_shifted(
        &mut self,
        bitmap: &Bitmap<'_>,
        top_left: Point,
        ink: impl Ink,
    ) {
        let Some((x, y)) = self.clip(&bitmap.area_at(top_left)) else { return };
        // Choosing here keeps the choice out of the loop over the bytes.
        if bitmap.packing == Packing::Xbm {
            self.shift_rows(bitmap, x, y, ink, u8::reverse_bits);
        } else {
            self.shift_rows(bitmap, x, y, ink, core::convert::identity);
        }
    }

    /// `leftmost_first` puts the leftmost dot of one of the bitmap's bytes into bit 7.
    #[inline(always)]
    fn shift_rows(
        &mut self,
        bitmap: &Bitmap<'_>,
        Clipped { visible, skipped }: Clipped,
        y: Clipped,
        ink: impl Ink,
        leftmost_first: impl Fn(u8) -> u8,
    ) {
        let byte_at = |offset| u32::from(leftmost_first(bitmap.byte(offset)));
        // The bitmap's pixel under the first bit of the first byte, plus 8 to keep it positive.
        let first_pixel = (skipped as usize).wrapping_add(8 - visible.start % 8);
        let shift = 8 - first_pixel % 8;
        let stride = bitmap.stride();
        let mut row_offset = (y.skipped as usize).wrapping_mul(stride);
        let bands = bands(&visible);
        let edge_mask = |band| band_mask::<S::Layout>(band, visible.start, visible.end);
        let (first_mask, last_mask) =
            (edge_mask(bands.start), edge_mask(bands.end.wrapping_sub(1)));
        for row in y.visible {
            let mut offset = row_offset.wrapping_add(first_pixel / 8);
            let last = offset.wrapping_add(bands.len());
            // A byte of the frame takes its dots from the last two bytes of the bitmap.
            let (mut last_two, mut mask) = (byte_at(offset.wrapping_sub(1)), first_mask);
            let next = || {
                last_two = last_two << 8 | byte_at(offset);
                let dots = (last_two >> shift) as u8;
                let dots = if S::Layout::IS_PAGED { dots.reverse_bits() } else { dots };
                offset = offset.wrapping_add(1);
                if offset == last {
                    mask = last_mask;
                }
                (core::mem::replace(&mut mask, 0xFF), dots)
            };
            self.draw_along(bands.clone(), row, next, ink);
            row_offset = row_offset.wrapping_add(stride);
        }
    }
}

/// The block whose top row is the byte at `offset`, as eight columns from left to right.
#[inline(never)]
fn columns_at<L: Layout>(bitmap: &Bitmap<'_>, mut offset: usize, stride: usize) -> Block {
    let next_row = || {
        let byte = bitmap.byte(offset);
        offset = offset.wrapping_add(stride);
        byte
    };
    transpose::<L>(next_row)
}
