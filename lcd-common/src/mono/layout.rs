//! How a chip packs pixels into bytes.

use core::ops::Range;

use embedded_graphics_core::pixelcolor::BinaryColor;

use crate::sealed::Sealed;

/// How a chip packs pixels: [`Pages`] or [`Rows`].
///
/// Either way RAM is a list of *lines*, and the chip's pointer advances through a line by itself.
pub trait Layout: Sealed {
    /// Whether a byte's pixels lie one above the other.
    #[doc(hidden)]
    const IS_PAGED: bool;
}

/// A line is a page of eight pixel rows, and a byte one column of it with D0 on top.
#[derive(Clone, Copy, Debug)]
pub enum Pages {}

impl Sealed for Pages {}
impl Layout for Pages {
    const IS_PAGED: bool = true;
}

/// A line is one pixel row, and a byte eight pixels of it with D7 on the left.
#[derive(Clone, Copy, Debug)]
pub enum Rows {}

impl Sealed for Rows {}
impl Layout for Rows {
    const IS_PAGED: bool = false;
}

/// The bit of the pixel at `along`, on the axis that a byte runs along.
#[inline(always)]
pub(super) fn pixel_mask<L: Layout>(along: usize) -> u8 {
    if L::IS_PAGED { 1 << (along % 8) } else { 0x80 >> (along % 8) }
}

/// The line, the index and the bit of a pixel.
#[inline(always)]
pub(super) fn address<L: Layout>(x: usize, y: usize) -> (usize, usize, u8) {
    if L::IS_PAGED { (y / 8, x, pixel_mask::<L>(y)) } else { (y, x / 8, pixel_mask::<L>(x)) }
}

/// The bytes that hold the pixels `along`, on the axis that a byte runs along.
#[inline(always)]
pub(super) fn bands(along: &Range<usize>) -> Range<usize> {
    along.start / 8..along.end.wrapping_add(7) / 8
}

/// The bits that the pixels `start..end` have in byte number `band` of that axis.
#[inline]
pub(super) fn band_mask<L: Layout>(band: usize, start: usize, end: usize) -> u8 {
    let first = band.wrapping_mul(8);
    let before = start.saturating_sub(first) % 8;
    let after = first.wrapping_add(8).saturating_sub(end) % 8;
    if L::IS_PAGED { 0xFF << before & 0xFF >> after } else { 0xFF >> before & 0xFF << after }
}

/// Replaces the bits of `byte` under `mask` with those of `bits`.
#[inline(always)]
pub(super) fn blend(byte: u8, mask: u8, bits: u8) -> u8 {
    byte ^ (byte ^ bits) & mask
}

/// Eight pixels of one colour.
#[inline(always)]
pub(super) fn bits_of(color: BinaryColor) -> u8 {
    u8::from(color.is_on()).wrapping_neg()
}
