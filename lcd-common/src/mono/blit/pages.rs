//! Draws a bitmap whose bytes are the columns of pages, as every glyph is.

use embedded_graphics_core::geometry::Point;

use super::transpose::{Block, bytes_of, reversed, transpose};
use crate::clip::Clipped;
use crate::mono::bitmap::Bitmap;
use crate::mono::ink::Ink;
use crate::mono::layout::bits_between;
use crate::mono::{Canvas, Layout, Surface};

/// Bytes that lie the same way as the frame's, and side by side across them.
#[derive(Clone, Copy)]
struct Stamp<'a> {
    bytes: &'a [u8],
    /// The bits to draw of each byte, in the frame's bit order.
    mask: u8,
    /// The position of the first dot of the first byte.
    along: usize,
    across: usize,
}

impl<S: Surface> Canvas<'_, S> {
    #[inline(never)]
    pub(super) fn draw_paged_bitmap(
        &mut self,
        bitmap: &Bitmap<'_>,
        top_left: Point,
        ink: impl Ink,
    ) {
        if let Some((x, y)) = self.clip(&bitmap.area_at(top_left)) {
            self.draw_pages(bitmap, x, y, ink);
        }
    }

    /// Draws the visible part of each of the bitmap's pages.
    #[inline(always)]
    pub(in crate::mono) fn draw_pages(
        &mut self,
        bitmap: &Bitmap<'_>,
        x: Clipped,
        y: Clipped,
        ink: impl Ink,
    ) {
        let (stride, mut hidden) = (bitmap.size.width as usize, y.skipped as usize % 8);
        let mut start =
            (y.skipped as usize / 8).wrapping_mul(stride).wrapping_add(x.skipped as usize);
        // Where the page's top row lies. That may be above the screen, and then this wraps.
        let mut top = y.visible.start.wrapping_sub(hidden);
        while let Some(columns) = bitmap.bytes.get(start..start.wrapping_add(x.length())) {
            let rows_left = y.visible.end.wrapping_sub(top);
            let shown = hidden..rows_left.min(8);
            if self.rows_cross_bytes() {
                let mask = bits_between::<S::Layout>(shown.start, shown.end);
                self.stamp(
                    Stamp { bytes: columns, mask, along: top, across: x.visible.start },
                    ink,
                );
            } else {
                for (index, columns) in columns.chunks(8).enumerate() {
                    let rows = [rows_of::<S::Layout>(columns)];
                    let stamp = Stamp {
                        bytes: bytes_of(&rows).get(shown.clone()).unwrap_or_default(),
                        mask: bits_between::<S::Layout>(0, columns.len()),
                        along: x.visible.start.wrapping_add(index.wrapping_mul(8)),
                        across: top.wrapping_add(hidden),
                    };
                    self.stamp(stamp, ink);
                }
            }
            if rows_left <= 8 {
                break;
            }
            (start, top, hidden) = (start.wrapping_add(stride), top.wrapping_add(8), 0);
        }
    }

    /// Unless the stamp starts at a multiple of eight, each of its bytes is split between two bands.
    #[inline(always)]
    fn stamp(&mut self, stamp: Stamp<'_>, ink: impl Ink) {
        // How far a byte moves towards bit 0, for the first band and for the second.
        let offset = (stamp.along % 8) as i32;
        let (first, second) =
            if S::Layout::IS_PAGED { (-offset, 8 - offset) } else { (offset, offset - 8) };
        let mut draw = |along: usize, distance| {
            let mask = moved(stamp.mask, distance);
            if mask != 0 {
                self.draw_moved(along / 8, stamp.across, stamp.bytes, mask, distance, ink);
            }
        };
        draw(stamp.along, first);
        draw(stamp.along.wrapping_add(8), second);
    }

    /// Draws `bytes` on one band, each moved by `distance` bits. This is the innermost loop of text.
    #[inline(never)]
    fn draw_moved(
        &mut self,
        band: usize,
        across: usize,
        bytes: &[u8],
        mask: u8,
        distance: i32,
        ink: impl Ink,
    ) {
        // A page's top dot is in bit 0, but that of a turned frame's upright rows is in bit 7.
        let is_reversed = !S::Layout::IS_PAGED && self.rows_cross_bytes();
        let dots = bytes
            .iter()
            .map(|&byte| moved(if is_reversed { byte.reverse_bits() } else { byte }, distance));
        self.draw_across(band, across..across.wrapping_add(bytes.len()), mask, dots, ink);
    }
}

/// Shifts `byte` towards bit 0 by -8 to 8 bits. In a whole word, a rotation does that either way.
#[inline(always)]
fn moved(byte: u8, distance: i32) -> u8 {
    u32::from(byte).rotate_right(distance as u32) as u8
}

/// Up to eight columns of a page, as eight rows from the top.
#[inline(never)]
fn rows_of<L: Layout>(columns: &[u8]) -> Block {
    let mut columns = columns.iter();
    reversed(transpose::<L>(|| columns.next().copied().unwrap_or(0)))
}
