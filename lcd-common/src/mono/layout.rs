//! How a chip packs pixels into bytes.
//!
//! Drawing code serves both layouts by naming the axes after the bytes. The eight pixels of a byte
//! lie *along* one axis: y for [`Pages`], and x for [`Rows`]. The other axis runs *across* the
//! bytes. A *band* is eight positions along, so a band and a position across name one byte.

use core::ops::{BitAnd, BitXor, Range};

use embedded_graphics_core::pixelcolor::BinaryColor;

use crate::sealed::Sealed;

/// How a chip packs pixels: [`Pages`] or [`Rows`].
///
/// In both layouts the chip's RAM is a list of *lines*. A line is a run of bytes that the chip takes
/// one after another, without a new address.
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

/// The bit that the pixel at position `along` has in its byte.
#[inline(always)]
pub(super) fn pixel_mask<L: Layout>(along: usize) -> u8 {
    if L::IS_PAGED { 1 << (along % 8) } else { 0x80 >> (along % 8) }
}

/// Where a pixel is stored: its line, the index of its byte in that line, and its bit in that byte.
#[inline(always)]
pub(super) fn address<L: Layout>(x: usize, y: usize) -> (usize, usize, u8) {
    if L::IS_PAGED { (y / 8, x, pixel_mask::<L>(y)) } else { (y, x / 8, pixel_mask::<L>(x)) }
}

/// The bands that hold the positions `along`.
#[inline(always)]
pub(super) fn bands(along: &Range<usize>) -> Range<usize> {
    along.start / 8..along.end.wrapping_add(7) / 8
}

/// The bits that the positions `start..end` have in a byte of `band`, which must hold some of them.
#[inline]
pub(super) fn band_mask<L: Layout>(band: usize, start: usize, end: usize) -> u8 {
    let first = band.wrapping_mul(8);
    let before = start.saturating_sub(first) % 8;
    let after = first.wrapping_add(8).saturating_sub(end) % 8;
    if L::IS_PAGED { 0xFF << before & 0xFF >> after } else { 0xFF >> before & 0xFF << after }
}

/// The bits that the positions `start..end` have in a byte, where both are at most 8.
#[inline(always)]
pub(super) fn bits_between<L: Layout>(start: usize, end: usize) -> u8 {
    let from = |position| {
        if L::IS_PAGED { 0xFF_u32.wrapping_shl(position) } else { 0xFF_u32.wrapping_shr(position) }
    };
    (from(start as u32) & !from(end as u32)) as u8
}

/// Replaces the bits of `old` under `mask` with those of `bits`, in a byte or a word.
#[inline(always)]
pub(super) fn blend<T: Copy + BitAnd<Output = T> + BitXor<Output = T>>(
    old: T,
    mask: T,
    bits: T,
) -> T {
    old ^ ((old ^ bits) & mask)
}

/// Eight pixels of one colour.
#[inline(always)]
pub(super) fn bits_of(color: BinaryColor) -> u8 {
    if color.is_on() { 0xFF } else { 0 }
}
