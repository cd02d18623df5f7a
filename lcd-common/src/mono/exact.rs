//! The RAM mode that sends the fewest bytes.

use core::marker::PhantomData;
use core::ops::Range;

use super::layout::blend;
use super::memory::update_bytes;
use super::words::Line;
use super::{Layout, Memory, Surface, WholeFrame};
use crate::plan::Planner;
use crate::sealed::Sealed;

/// What is known about one line of the chip's RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ChipLine {
    /// The chip holds the line as it was last sent.
    AsSent,
    /// A flush has begun to send the line's changes, and has not finished.
    Changing,
    /// The chip may hold anything, so the whole line must go out.
    Unknown,
}

/// The RAM mode with two frames: the one that the program draws on, and a copy of what the chip
/// holds. A flush compares them and sends the fewest bytes possible, even when the program clears
/// and redraws everything.
#[derive(Clone, Debug)]
#[repr(C)]
pub struct Exact<L, const BYTES: usize, const LINES: usize> {
    // `repr(C)` keeps the flags first, where a Cortex-M0 reaches them with a short offset.
    /// 1 for each line that was drawn on or forgotten since its last flush, and else 0. As a `Line`
    /// an idle flush can test four of these flags at a time.
    touched: Line<LINES>,
    on_chip: [ChipLine; LINES],
    drawn: [Line<BYTES>; LINES],
    sent: [Line<BYTES>; LINES],
    layout: PhantomData<L>,
}

impl<L, const BYTES: usize, const LINES: usize> Exact<L, BYTES, LINES> {
    /// A blank frame. It is all zeros, so in a `static` it takes no flash.
    pub const fn new() -> Self {
        Self {
            touched: Line::BLANK,
            on_chip: [ChipLine::AsSent; LINES],
            drawn: [Line::BLANK; LINES],
            sent: [Line::BLANK; LINES],
            layout: PhantomData,
        }
    }

    #[inline(always)]
    fn touch(&mut self, line: usize) -> Option<&mut Line<BYTES>> {
        *self.touched.0.get_mut(line)? = 1;
        self.drawn.get_mut(line)
    }

    /// Records what the chip holds of a line, and with that whether a flush must look at it.
    fn record(&mut self, line: usize, knowledge: ChipLine) {
        if let (Some(touched), Some(on_chip)) =
            (self.touched.0.get_mut(line), self.on_chip.get_mut(line))
        {
            *touched = u8::from(knowledge != ChipLine::AsSent);
            *on_chip = knowledge;
        }
    }
}

impl<L, const BYTES: usize, const LINES: usize> Default for Exact<L, BYTES, LINES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<L: Layout, const BYTES: usize, const LINES: usize> Surface for Exact<L, BYTES, LINES> {
    type Layout = L;

    const TRACKS_EACH_WRITE: bool = false;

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

    #[inline(always)]
    fn put(&mut self, line: usize, index: usize, mask: u8, bits: u8) {
        if let Some(byte) = self.touch(line).and_then(|line| line.0.get_mut(index)) {
            *byte = blend(*byte, mask, bits);
        }
    }

    #[inline(always)]
    fn plain_bytes(&mut self, line: usize, span: Range<usize>) -> Option<&mut [u8]> {
        Some(self.touch(line).and_then(|line| line.0.get_mut(span)).unwrap_or_default())
    }

    fn fill(&mut self, line: usize, span: Range<usize>, mask: u8, bits: u8) {
        if let Some(line) = self.touch(line) {
            line.fill(span, mask, bits);
        }
    }

    fn blank(&mut self) {
        self.touched.0.fill(1);
        self.drawn.fill(Line::BLANK);
    }
}

impl<L, const BYTES: usize, const LINES: usize> Sealed for Exact<L, BYTES, LINES> {}

impl<L: Layout, const BYTES: usize, const LINES: usize> WholeFrame for Exact<L, BYTES, LINES> {}

impl<L: Layout, const BYTES: usize, const LINES: usize> Memory for Exact<L, BYTES, LINES> {
    const LINE_BYTES: usize = BYTES;
    const LINES: usize = LINES;
    const IS_WHOLE_FRAME: bool = true;

    fn forget_line(&mut self, line: usize) {
        self.record(line, ChipLine::Unknown);
    }

    fn forget_byte(&mut self, line: usize, index: usize) {
        let drawn = self.touch(line).and_then(|line| line.0.get(index).copied());
        let sent = self.sent.get_mut(line).and_then(|line| line.0.get_mut(index));
        if let (Some(drawn), Some(sent)) = (drawn, sent) {
            // Any other value makes the next comparison find a change here.
            *sent = !drawn;
        }
    }

    #[inline]
    fn may_have_changed(&self) -> bool {
        !self.touched.is_blank()
    }

    #[inline]
    fn begin_line(&mut self, from: usize) -> Option<usize> {
        let mut line = from;
        while *self.touched.0.get(line)? == 0 {
            line += 1;
        }
        let on_chip = self.on_chip.get_mut(line)?;
        *on_chip = match *on_chip {
            ChipLine::AsSent => ChipLine::Changing,
            // A line that is still changing was left by a flush that failed or was dropped.
            ChipLine::Changing | ChipLine::Unknown => ChipLine::Unknown,
        };
        Some(line)
    }

    #[inline]
    fn first_run(&self, line: usize, span: Range<usize>, planner: Planner) -> Option<Range<usize>> {
        let (drawn, sent) = (self.drawn.get(line)?, self.sent.get(line)?);
        let end = span.end.min(BYTES);
        if *self.on_chip.get(line)? == ChipLine::Unknown {
            return (span.start < end).then_some(span.start..end);
        }
        let start = drawn.first_difference(sent, span.start..end)?;
        Some(planner.run_from(start..end, |index| drawn.0.get(index) != sent.0.get(index)))
    }

    #[inline]
    fn end_line(&mut self, line: usize, had_runs: bool) {
        if let (Some(drawn), Some(sent), true) =
            (self.drawn.get(line), self.sent.get_mut(line), had_runs)
        {
            sent.copy_from(drawn);
        }
        self.record(line, ChipLine::AsSent);
    }
}
