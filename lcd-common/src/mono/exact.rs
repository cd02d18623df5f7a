//! The RAM mode that sends the fewest bytes.

use core::marker::PhantomData;
use core::ops::Range;

use super::memory::update_bytes;
use super::words::Line;
use super::{Layout, Memory, Surface, WholeFrame};
use crate::plan::Planner;
use crate::sealed::Sealed;

/// Something was drawn on the line, so it is worth comparing.
const TOUCHED: u8 = 1;
/// The chip may not hold what `sent` says.
const IN_DOUBT: u8 = 2;

/// Two frames: what was drawn and what the chip holds. A flush sends the fewest bytes possible,
/// even when the program clears and redraws everything.
#[derive(Clone, Debug)]
#[repr(C)]
pub struct Exact<L, const BYTES: usize, const LINES: usize> {
    // First, where a Cortex-M0 reaches it with a short offset.
    marks: [u8; LINES],
    drawn: [Line<BYTES>; LINES],
    sent: [Line<BYTES>; LINES],
    layout: PhantomData<L>,
}

impl<L, const BYTES: usize, const LINES: usize> Exact<L, BYTES, LINES> {
    /// A blank frame. It is all zeros, so in a `static` it takes no flash.
    pub const fn new() -> Self {
        Self {
            marks: [0; LINES],
            drawn: [Line::BLANK; LINES],
            sent: [Line::BLANK; LINES],
            layout: PhantomData,
        }
    }

    #[inline(always)]
    fn touch(&mut self, line: usize) -> Option<&mut Line<BYTES>> {
        *self.marks.get_mut(line)? |= TOUCHED;
        self.drawn.get_mut(line)
    }
}

impl<L, const BYTES: usize, const LINES: usize> Default for Exact<L, BYTES, LINES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<L: Layout, const BYTES: usize, const LINES: usize> Surface for Exact<L, BYTES, LINES> {
    type Layout = L;

    fn held_lines(&self) -> Range<usize> {
        0..LINES
    }

    fn line(&self, line: usize) -> &[u8] {
        self.drawn.get(line).map_or(&[], |line| &line.0)
    }

    #[inline(always)]
    fn update(&mut self, line: usize, span: Range<usize>, change: impl FnMut(u8) -> Option<u8>) {
        if let Some(line) = self.touch(line) {
            update_bytes(&mut line.0, span, change);
        }
    }

    fn fill(&mut self, line: usize, span: Range<usize>, mask: u8, bits: u8) {
        if let Some(line) = self.touch(line) {
            line.fill(span, mask, bits);
        }
    }
}

impl<L, const BYTES: usize, const LINES: usize> Sealed for Exact<L, BYTES, LINES> {}

impl<L: Layout, const BYTES: usize, const LINES: usize> WholeFrame for Exact<L, BYTES, LINES> {}

impl<L: Layout, const BYTES: usize, const LINES: usize> Memory for Exact<L, BYTES, LINES> {
    const LINE_BYTES: usize = BYTES;
    const LINES: usize = LINES;
    const IS_WHOLE_FRAME: bool = true;

    fn forget_line(&mut self, line: usize) {
        if let Some(marks) = self.marks.get_mut(line) {
            *marks = IN_DOUBT;
        }
    }

    fn forget_byte(&mut self, line: usize, index: usize) {
        let drawn = self.touch(line).and_then(|line| line.0.get(index).copied());
        let sent = self.sent.get_mut(line).and_then(|line| line.0.get_mut(index));
        if let (Some(drawn), Some(sent)) = (drawn, sent) {
            *sent = !drawn;
        }
    }

    #[inline]
    fn begin_line(&mut self, from: usize) -> Option<usize> {
        let line = (from..LINES).find(|&line| self.marks.get(line) != Some(&0))?;
        let marks = core::mem::replace(self.marks.get_mut(line)?, IN_DOUBT);
        if marks & IN_DOUBT != 0 {
            for (sent, drawn) in self.sent.get_mut(line)?.0.iter_mut().zip(&self.drawn.get(line)?.0)
            {
                *sent = !drawn;
            }
        }
        Some(line)
    }

    #[inline]
    fn first_run(&self, line: usize, span: Range<usize>, planner: Planner) -> Option<Range<usize>> {
        let (drawn, sent) = (self.drawn.get(line)?, self.sent.get(line)?);
        let span = drawn.skip_equal(sent, span.start)..span.end.min(BYTES);
        planner.first_run(span, |index| drawn.0.get(index) != sent.0.get(index))
    }

    #[inline]
    fn end_line(&mut self, line: usize) {
        if let (Some(marks), Some(drawn), Some(sent)) =
            (self.marks.get_mut(line), self.drawn.get(line), self.sent.get_mut(line))
        {
            *sent = *drawn;
            *marks = 0;
        }
    }
}
