//! The RAM mode with no frame.

use core::marker::PhantomData;
use core::ops::Range;

use super::memory::update_bytes;
use super::words::Line;
use super::{Layout, Memory, Surface};
use crate::plan::Planner;
use crate::sealed::Sealed;

/// The RAM mode that holds only a few lines of the picture at a time.
///
/// The driver's `render` moves the strip down the screen. At each position it draws the scene, keeps
/// the part that falls into the strip, and sends all of that part.
#[derive(Clone, Debug)]
pub struct Strip<L, const BYTES: usize, const LINES: usize> {
    first_line: usize,
    drawn: [Line<BYTES>; LINES],
    layout: PhantomData<L>,
}

impl<L, const BYTES: usize, const LINES: usize> Strip<L, BYTES, LINES> {
    /// A blank strip. It is all zeros, so in a `static` it takes no flash.
    pub const fn new() -> Self {
        const { assert!(LINES > 0, "a strip needs at least one line") };
        Self { first_line: 0, drawn: [Line::BLANK; LINES], layout: PhantomData }
    }

    #[inline(always)]
    fn line_mut(&mut self, line: usize) -> Option<&mut Line<BYTES>> {
        self.drawn.get_mut(line.wrapping_sub(self.first_line))
    }
}

impl<L, const BYTES: usize, const LINES: usize> Default for Strip<L, BYTES, LINES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<L: Layout, const BYTES: usize, const LINES: usize> Surface for Strip<L, BYTES, LINES> {
    type Layout = L;

    const TRACKS_EACH_WRITE: bool = false;

    fn held_lines(&self) -> Range<usize> {
        self.first_line..self.first_line.saturating_add(LINES)
    }

    fn line(&self, line: usize) -> &[u8] {
        self.drawn.get(line.wrapping_sub(self.first_line)).map_or(&[], |line| &line.0)
    }

    #[inline(always)]
    fn update(&mut self, line: usize, span: Range<usize>, change: impl FnMut(u8) -> Option<u8>) {
        if let Some(line) = self.line_mut(line) {
            update_bytes(&mut line.0, span, change);
        }
    }

    #[inline(always)]
    fn plain_bytes(&mut self, line: usize, span: Range<usize>) -> Option<&mut [u8]> {
        Some(self.line_mut(line).and_then(|line| line.0.get_mut(span)).unwrap_or_default())
    }

    fn fill(&mut self, line: usize, span: Range<usize>, mask: u8, bits: u8) {
        if let Some(line) = self.line_mut(line) {
            line.fill(span, mask, bits);
        }
    }
}

impl<L, const BYTES: usize, const LINES: usize> Sealed for Strip<L, BYTES, LINES> {}

impl<L: Layout, const BYTES: usize, const LINES: usize> Memory for Strip<L, BYTES, LINES> {
    const LINE_BYTES: usize = BYTES;
    const LINES: usize = LINES;
    const IS_WHOLE_FRAME: bool = false;

    fn move_to(&mut self, first_line: usize) {
        self.first_line = first_line;
    }

    fn forget_line(&mut self, _: usize) {}

    fn forget_byte(&mut self, _: usize, _: usize) {}

    fn may_have_changed(&self) -> bool {
        true
    }

    fn begin_line(&mut self, from: usize) -> Option<usize> {
        let line = from.max(self.first_line);
        self.held_lines().contains(&line).then_some(line)
    }

    fn first_run(&self, _: usize, span: Range<usize>, _: Planner) -> Option<Range<usize>> {
        Some(span.start..span.end.min(BYTES)).filter(|run| !run.is_empty())
    }

    fn end_line(&mut self, _: usize, _: bool) {}
}
