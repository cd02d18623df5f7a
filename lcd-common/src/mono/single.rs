//! The RAM mode with one frame.

use core::marker::PhantomData;
use core::ops::Range;

use super::layout::{band_mask, blend};
use super::{Layout, Memory, Pages, Surface, WholeFrame};
use crate::plan::Planner;
use crate::sealed::Sealed;

/// Room for one bit for each byte of the largest panel, 144x64.
/// Stable Rust cannot derive it from the frame's size.
const MARK_BYTES: usize = 144;

/// The RAM mode with one frame, and a mark for each byte that has changed since it was sent.
///
/// A byte keeps its mark even if it later gets its old value back. So a program that clears the
/// screen and draws the same again sends every byte that is not blank.
#[derive(Clone, Debug)]
pub struct Single<L, const BYTES: usize, const LINES: usize> {
    drawn: [[u8; BYTES]; LINES],
    changed: [u8; MARK_BYTES],
    /// Whether any mark may be set, which spares an idle flush the search.
    is_touched: bool,
    layout: PhantomData<L>,
}

impl<L, const BYTES: usize, const LINES: usize> Single<L, BYTES, LINES> {
    /// A blank frame. It is all zeros, so in a `static` it takes no flash.
    pub const fn new() -> Self {
        const { assert!(BYTES * LINES <= MARK_BYTES * 8, "the frame can have 1152 bytes at most") };
        Self {
            drawn: [[0; BYTES]; LINES],
            changed: [0; MARK_BYTES],
            is_touched: false,
            layout: PhantomData,
        }
    }

    /// The number of a byte's mark, counted through the whole frame.
    fn position(line: usize, index: usize) -> usize {
        line.wrapping_mul(BYTES).wrapping_add(index)
    }

    fn is_changed(&self, position: usize) -> bool {
        self.changed.get(position / 8).is_some_and(|marks| marks >> (position % 8) & 1 != 0)
    }

    /// The first marked position from `position` on.
    fn next_changed(&self, mut position: usize, end: usize) -> Option<usize> {
        while position < end {
            match self.changed.get(position / 8)? >> (position % 8) {
                0 => position = position / 8 * 8 + 8,
                marks if marks & 1 == 0 => position += 1,
                _ => return Some(position),
            }
        }
        None
    }
}

#[inline(always)]
fn mark(changed: &mut [u8; MARK_BYTES], position: usize) {
    if let Some(marks) = changed.get_mut(position / 8) {
        *marks |= 1 << (position % 8);
    }
}

impl<L, const BYTES: usize, const LINES: usize> Default for Single<L, BYTES, LINES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<L: Layout, const BYTES: usize, const LINES: usize> Surface for Single<L, BYTES, LINES> {
    type Layout = L;

    fn held_lines(&self) -> Range<usize> {
        0..LINES
    }

    fn line(&self, line: usize) -> &[u8] {
        self.drawn.get(line).map_or(&[], |line| line)
    }

    #[inline(always)]
    fn update(
        &mut self,
        line: usize,
        span: Range<usize>,
        mut change: impl FnMut(u8) -> Option<u8>,
    ) {
        self.is_touched = true;
        let mut position = Self::position(line, span.start);
        for byte in self.drawn.get_mut(line).and_then(|line| line.get_mut(span)).unwrap_or_default()
        {
            let Some(changed) = change(*byte) else { break };
            if changed != *byte {
                *byte = changed;
                mark(&mut self.changed, position);
            }
            position = position.wrapping_add(1);
        }
    }

    #[inline(always)]
    fn put(&mut self, line: usize, index: usize, mask: u8, bits: u8) {
        let Some(byte) = self.drawn.get_mut(line).and_then(|line| line.get_mut(index)) else {
            return;
        };
        if (*byte ^ bits) & mask != 0 {
            *byte = blend(*byte, mask, bits);
            mark(&mut self.changed, Self::position(line, index));
            self.is_touched = true;
        }
    }
}

impl<L, const BYTES: usize, const LINES: usize> Sealed for Single<L, BYTES, LINES> {}

impl<L: Layout, const BYTES: usize, const LINES: usize> WholeFrame for Single<L, BYTES, LINES> {}

impl<L: Layout, const BYTES: usize, const LINES: usize> Memory for Single<L, BYTES, LINES> {
    const LINE_BYTES: usize = BYTES;
    const LINES: usize = LINES;
    const IS_WHOLE_FRAME: bool = true;

    fn forget_line(&mut self, line: usize) {
        (0..BYTES).for_each(|index| self.forget_byte(line, index));
    }

    fn forget_byte(&mut self, line: usize, index: usize) {
        if line < LINES && index < BYTES {
            mark(&mut self.changed, Self::position(line, index));
            self.is_touched = true;
        }
    }

    fn may_have_changed(&self) -> bool {
        self.is_touched
    }

    fn begin_line(&mut self, from: usize) -> Option<usize> {
        let has_changed = |&line: &usize| {
            self.next_changed(Self::position(line, 0), Self::position(line, BYTES)).is_some()
        };
        let line = (from..LINES).find(has_changed);
        self.is_touched = line.is_some() || self.next_changed(0, BYTES * LINES).is_some();
        line
    }

    fn first_run(&self, line: usize, span: Range<usize>, planner: Planner) -> Option<Range<usize>> {
        let (first, end) = (Self::position(line, 0), span.end.min(BYTES));
        let start = self.next_changed(first.wrapping_add(span.start), first.wrapping_add(end))?;
        let span = start.wrapping_sub(first)..end;
        Some(planner.run_from(span, |index| self.is_changed(first.wrapping_add(index))))
    }

    fn end_line(&mut self, line: usize, _: bool) {
        let (mut position, end) = (Self::position(line, 0), Self::position(line, BYTES));
        while let Some(marks) = self.changed.get_mut(position / 8).filter(|_| position < end) {
            // Marks fill a byte from bit 0 up, as the pixels of a page do.
            *marks &= !band_mask::<Pages>(position / 8, position, end);
            position = position / 8 * 8 + 8;
        }
    }
}
