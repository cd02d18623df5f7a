//! Packed bitmaps, drawn a byte at a time.

use core::ops::Range;

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::layout::{band_mask, bands, blend};
use super::{Canvas, Layout, Surface};
use crate::InvalidValue;
use crate::clip::Clipped;

/// A picture in the format of embedded-graphics' `ImageRaw<BinaryColor>`: rows from the top, each
/// padded to whole bytes, with the leftmost pixel in bit 7 and 1 for on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bitmap<'a> {
    bytes: &'a [u8],
    size: Size,
}

impl<'a> Bitmap<'a> {
    /// Refuses `bytes` unless they are exactly the rows of `size`.
    pub const fn new(bytes: &'a [u8], size: Size) -> Result<Self, InvalidValue> {
        if size.width.div_ceil(8) as u64 * size.height as u64 != bytes.len() as u64 {
            return Err(InvalidValue::new("a bitmap needs (width + 7) / 8 bytes for each row"));
        }
        Ok(Self { bytes, size })
    }

    fn stride(&self) -> usize {
        self.size.width.div_ceil(8) as usize
    }

    #[inline(always)]
    fn byte(&self, offset: usize) -> u8 {
        self.bytes.get(offset).copied().unwrap_or(0)
    }
}

impl OriginDimensions for Bitmap<'_> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<S: Surface> Canvas<'_, S> {
    /// Draws `bitmap` with its top left corner at any point. Its off pixels are drawn too.
    pub fn draw_bitmap(&mut self, bitmap: &Bitmap<'_>, top_left: Point) {
        let Some((x, y)) = self.clip(&Rectangle::new(top_left, bitmap.size)) else { return };
        if self.rows_cross_bytes() {
            self.draw_transposed(bitmap, x, y);
        } else {
            self.draw_shifted(bitmap, x, y);
        }
    }

    /// Takes the bitmap in blocks of eight rows by one byte, and transposes each.
    #[inline(never)]
    fn draw_transposed(&mut self, bitmap: &Bitmap<'_>, x: Clipped, y: Clipped) {
        const BLOCKS: usize = 8;
        let mut blocks = [[0; 2]; BLOCKS];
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
                    *block = transpose::<S::Layout>(bitmap, offset, stride);
                    offset = offset.wrapping_add(1);
                }
                let columns: &[u8] = bytemuck::try_cast_slice(&blocks).unwrap_or_default();
                let columns = columns.get(hidden..).unwrap_or_default();
                let end = column.wrapping_add(count);
                self.blend_across(band, column..end, mask, columns);
                (column, hidden) = (end, 0);
            }
        }
    }

    #[inline(never)]
    fn blend_across(&mut self, band: usize, across: Range<usize>, mask: u8, columns: &[u8]) {
        match self.plain_across(band, across.clone()) {
            Some(bytes) => {
                for (byte, &bits) in bytes.iter_mut().zip(columns) {
                    *byte = blend(*byte, mask, bits);
                }
            }
            None => {
                let mut columns = columns.iter();
                self.update_across(band, across, |byte| Some(blend(byte, mask, *columns.next()?)));
            }
        }
    }

    /// Shifts each row of the bitmap onto the frame's bytes.
    #[inline(never)]
    fn draw_shifted(&mut self, bitmap: &Bitmap<'_>, x: Clipped, y: Clipped) {
        let Clipped { visible, skipped } = x;
        // The bitmap's pixel under the first bit of the first byte, plus 8 to keep it positive.
        let first_pixel = (skipped as usize).wrapping_add(8 - visible.start % 8);
        let shift = 8 - first_pixel % 8;
        let mut row_offset = (y.skipped as usize).wrapping_mul(bitmap.stride());
        let bands = bands(&visible);
        let edge_mask = |band| band_mask::<S::Layout>(band, visible.start, visible.end);
        let (first_mask, last_mask) =
            (edge_mask(bands.start), edge_mask(bands.end.wrapping_sub(1)));
        for row in y.visible {
            let mut offset = row_offset.wrapping_add(first_pixel / 8);
            let last = offset.wrapping_add(bands.len());
            let (mut window, mut mask) =
                (u32::from(bitmap.byte(offset.wrapping_sub(1))), first_mask);
            self.update_along(bands.clone(), row, |byte| {
                window = window << 8 | u32::from(bitmap.byte(offset));
                let bits = (window >> shift) as u8;
                let bits = if S::Layout::IS_PAGED { bits.reverse_bits() } else { bits };
                offset = offset.wrapping_add(1);
                if offset == last {
                    mask = last_mask;
                }
                Some(blend(byte, core::mem::replace(&mut mask, 0xFF), bits))
            });
            row_offset = row_offset.wrapping_add(bitmap.stride());
        }
    }
}

/// The 8x8 block whose top row is at `offset`, as eight columns in memory from left to right.
#[inline(never)]
fn transpose<L: Layout>(bitmap: &Bitmap<'_>, offset: usize, stride: usize) -> [u32; 2] {
    let mut offset = offset;
    let mut row = || {
        let byte = bitmap.byte(offset);
        offset = offset.wrapping_add(stride);
        byte
    };
    let (top, bottom) = ([row(), row(), row(), row()], [row(), row(), row(), row()]);
    // The row in the highest byte ends up in bit 7.
    let (high, low) = if L::IS_PAGED {
        (u32::from_le_bytes(bottom), u32::from_le_bytes(top))
    } else {
        (u32::from_be_bytes(top), u32::from_be_bytes(bottom))
    };
    let (high, low) = (transpose_squares(high), transpose_squares(low));
    let swap = (high ^ low >> 4) & 0x0F0F_0F0F;
    [(high ^ swap).to_be(), (low ^ swap << 4).to_be()]
}

/// Transposes the two 4x4 squares in four rows: first single bits, then 2x2 squares.
#[inline(always)]
fn transpose_squares(mut rows: u32) -> u32 {
    let swap = (rows ^ rows >> 7) & 0x00AA_00AA;
    rows ^= swap ^ swap << 7;
    let swap = (rows ^ rows >> 14) & 0x0000_CCCC;
    rows ^ swap ^ swap << 14
}
