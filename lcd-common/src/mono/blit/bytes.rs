//! Puts bytes of dots, already in the frame's bit order, on the bytes of the frame.
//!
//! The RA8816 takes ROM text away from every byte of its rows that drawing touches. So on rows, a
//! byte that the ink does not reach is not touched at all.

use core::ops::Range;

use crate::mono::ink::Ink;
use crate::mono::layout::blend;
use crate::mono::{Canvas, Layout, Surface};

impl<S: Surface> Canvas<'_, S> {
    /// Draws on one `band`, with the next of `dots` at each of the positions `across`.
    #[inline(always)]
    pub(super) fn draw_across(
        &mut self,
        band: usize,
        across: Range<usize>,
        mask: u8,
        mut dots: impl Iterator<Item = u8>,
        ink: impl Ink,
    ) {
        if let Some(bytes) = self.plain_across(band, across.clone()) {
            for (byte, dots) in bytes.iter_mut().zip(dots) {
                *byte = ink.draw(*byte, mask, dots);
            }
        } else if S::Layout::IS_PAGED {
            self.update_across(band, across, |byte| Some(ink.draw(byte, mask, dots.next()?)));
        } else {
            for (row, dots) in across.zip(dots) {
                self.draw_byte(band, row, mask, dots, ink);
            }
        }
    }

    /// Draws on one position `across`. For each of the `bands`, `next` gives the mask and the dots.
    #[inline(always)]
    pub(super) fn draw_along<I: Ink>(
        &mut self,
        bands: Range<usize>,
        across: usize,
        mut next: impl FnMut() -> (u8, u8),
        ink: I,
    ) {
        if I::IS_ALWAYS_OPAQUE {
            self.update_along(bands, across, |byte| {
                let (mask, dots) = next();
                Some(ink.draw(byte, mask, dots))
            });
        } else {
            for band in bands {
                let (mask, dots) = next();
                self.draw_byte(band, across, mask, dots, ink);
            }
        }
    }

    #[inline(always)]
    fn draw_byte(&mut self, band: usize, across: usize, mask: u8, dots: u8, ink: impl Ink) {
        let mask = mask & ink.reach(dots);
        if mask != 0 {
            let (line, index) = if S::Layout::IS_PAGED { (band, across) } else { (across, band) };
            let draw = |old| Some(blend(old, mask, ink.color(old, dots)));
            self.surface.update(line, index..index.wrapping_add(1), draw);
        }
    }
}
