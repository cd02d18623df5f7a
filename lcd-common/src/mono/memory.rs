//! What drawing and flushing ask of a buffer.

use core::ops::Range;

use super::layout::{Layout, blend};
use crate::InvalidValue;
use crate::plan::Planner;
use crate::sealed::Sealed;

/// Lines of packed pixels that a [`Canvas`](super::Canvas) draws on.
///
/// It serves as a bound in generic code. Only the chip crates implement it or call its methods.
// A position that is not held is ignored.
pub trait Surface {
    /// How the pixels are packed.
    type Layout: Layout;

    /// The lines that are held now.
    #[doc(hidden)]
    fn held_lines(&self) -> Range<usize>;

    /// The bytes of a line, or none if it is not held.
    #[doc(hidden)]
    fn line(&self, line: usize) -> &[u8];

    /// Passes the bytes in `span` through `change` in order, until it returns `None`.
    #[doc(hidden)]
    fn update(&mut self, line: usize, span: Range<usize>, change: impl FnMut(u8) -> Option<u8>);

    /// The bytes in `span` for quicker drawing, if the surface need not see each change.
    #[inline(always)]
    #[doc(hidden)]
    fn plain_bytes(&mut self, line: usize, span: Range<usize>) -> Option<&mut [u8]> {
        let _ = (line, span);
        None
    }

    /// Replaces the bits under `mask` with those of `bits`, in one byte.
    #[inline(always)]
    #[doc(hidden)]
    fn put(&mut self, line: usize, index: usize, mask: u8, bits: u8) {
        self.update(line, index..index.wrapping_add(1), |byte| Some(blend(byte, mask, bits)));
    }

    /// Does the same to every byte in `span`.
    #[doc(hidden)]
    fn fill(&mut self, line: usize, span: Range<usize>, mask: u8, bits: u8) {
        self.update(line, span, |byte| Some(blend(byte, mask, bits)));
    }

    /// Zeroes all that is held, off the panel too. A strip's bits below the panel would else keep
    /// those of its last position, and show when the picture scrolls.
    #[doc(hidden)]
    fn blank(&mut self) {
        self.held_lines().for_each(|line| self.fill(line, 0..self.line(line).len(), 0xFF, 0));
    }
}

/// A way to spend RAM: [`Exact`](super::Exact), [`Single`](super::Single) or
/// [`Strip`](super::Strip). It serves as a bound in generic code.
// A flush takes each line from `begin_line`, sends its runs and calls `end_line`. A line that was
// begun and not ended is sent again next time.
pub trait Memory: Surface + Sealed {
    /// How many bytes a line has.
    #[doc(hidden)]
    const LINE_BYTES: usize;

    /// How many lines are held at a time.
    #[doc(hidden)]
    const LINES: usize;

    /// Whether those lines are the whole frame, and not a strip that moves across it.
    #[doc(hidden)]
    const IS_WHOLE_FRAME: bool;

    /// Moves a strip so that it starts at `first_line`. A whole frame stays as it is.
    #[doc(hidden)]
    fn move_to(&mut self, first_line: usize) {
        let _ = first_line;
    }

    /// Assumes nothing about the chip's RAM any more.
    #[doc(hidden)]
    fn forget(&mut self) {
        (0..Self::LINES).for_each(|line| self.forget_line(line));
    }

    /// Assumes nothing about one line of it any more.
    #[doc(hidden)]
    fn forget_line(&mut self, line: usize);

    /// Makes the flush that follows at once send this byte, changed or not.
    #[doc(hidden)]
    fn forget_byte(&mut self, line: usize, index: usize);

    /// A quick test that spares an idle flush the rest. If it is false, no line has anything to send.
    #[doc(hidden)]
    fn may_have_changed(&self) -> bool;

    /// Starts on the first line from `from` on that may have something to send.
    #[doc(hidden)]
    fn begin_line(&mut self, from: usize) -> Option<usize>;

    /// The first run in `span` that the chip needs of a begun line.
    #[doc(hidden)]
    fn first_run(&self, line: usize, span: Range<usize>, planner: Planner) -> Option<Range<usize>>;

    /// Records that the chip has the line. If it `had_runs` or not only decides how much work that is.
    #[doc(hidden)]
    fn end_line(&mut self, line: usize, had_runs: bool);
}

/// A [`Memory`] that holds the whole frame, so that drawing and flushing can be separate steps.
pub trait WholeFrame: Memory {}

/// Refuses a memory that is too small for a panel of `lines` lines of `line_bytes` bytes.
pub const fn require_fit<M: Memory>(line_bytes: u8, lines: u8) -> Result<(), InvalidValue> {
    InvalidValue::unless(
        line_bytes as usize <= M::LINE_BYTES && (!M::IS_WHOLE_FRAME || lines as usize <= M::LINES),
        "the memory is smaller than the panel",
    )
}

/// [`Surface::update`] on plain bytes.
#[inline(always)]
pub(super) fn update_bytes(
    line: &mut [u8],
    span: Range<usize>,
    mut change: impl FnMut(u8) -> Option<u8>,
) {
    for byte in line.get_mut(span).unwrap_or_default() {
        let Some(changed) = change(*byte) else { break };
        *byte = changed;
    }
}
