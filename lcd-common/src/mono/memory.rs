//! What drawing and flushing ask of a buffer.

use core::ops::Range;

use super::layout::{Layout, blend};
use crate::InvalidValue;
use crate::plan::Planner;
use crate::sealed::Sealed;

/// Lines of packed pixels that a [`Canvas`](super::Canvas) draws on.
///
/// It serves as a bound in generic code. Only the chip crates implement it or call its methods.
// Every method ignores a line or a byte that the surface does not hold.
pub trait Surface {
    /// How the pixels are packed.
    type Layout: Layout;

    /// Whether a byte that changes and changes back is sent all the same. Drawing must then give
    /// each pixel its final colour at once.
    #[doc(hidden)]
    const TRACKS_EACH_WRITE: bool = true;

    /// The lines that are held now: all of a frame, or those at a strip's present position.
    #[doc(hidden)]
    fn held_lines(&self) -> Range<usize>;

    /// The bytes of a line, or none if it is not held.
    #[doc(hidden)]
    fn line(&self, line: usize) -> &[u8];

    /// Passes the bytes in `span` through `change` in order, until it returns `None`.
    #[doc(hidden)]
    fn update(&mut self, line: usize, span: Range<usize>, change: impl FnMut(u8) -> Option<u8>);

    /// Lends the bytes in `span`, which is quicker to draw on than `update`. A surface that must see
    /// each change, as `Single` must, gives `None`.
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

    /// Replaces the bits under `mask` with those of `bits`, in every byte of `span`.
    #[doc(hidden)]
    fn fill(&mut self, line: usize, span: Range<usize>, mask: u8, bits: u8) {
        self.update(line, span, |byte| Some(blend(byte, mask, bits)));
    }

    /// Zeroes every byte that is held, also those outside the panel. Otherwise the part of a strip
    /// below the panel would keep bits from the strip's last position, which show when the picture
    /// scrolls.
    #[doc(hidden)]
    fn blank(&mut self) {
        self.held_lines().for_each(|line| self.fill(line, 0..self.line(line).len(), 0xFF, 0));
    }
}

/// A way to spend RAM: [`Exact`](super::Exact), [`Single`](super::Single) or
/// [`Strip`](super::Strip). It serves as a bound in generic code.
// A flush takes a line from `begin_line`, sends each run of bytes that `first_run` finds in it, and
// then calls `end_line`. If the flush fails or is dropped in between, the next one sends that line.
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

    /// Assumes nothing about the chip's RAM any more, so that the next flush sends every line.
    #[doc(hidden)]
    fn forget(&mut self) {
        (0..Self::LINES).for_each(|line| self.forget_line(line));
    }

    /// Assumes nothing about one line of the chip's RAM, so that the next flush sends all of it.
    #[doc(hidden)]
    fn forget_line(&mut self, line: usize);

    /// Makes the next flush send this byte, changed or not. Nothing may be drawn before that flush.
    #[doc(hidden)]
    fn forget_byte(&mut self, line: usize, index: usize);

    /// A quick test that spares an idle flush the rest. If it is false, no line has anything to send.
    #[doc(hidden)]
    fn may_have_changed(&self) -> bool;

    /// Starts on the first line from `from` on that may have something to send.
    #[doc(hidden)]
    fn begin_line(&mut self, from: usize) -> Option<usize>;

    /// The first run of bytes in `span` that must be sent, in a line that `begin_line` has given.
    #[doc(hidden)]
    fn first_run(&self, line: usize, span: Range<usize>, planner: Planner) -> Option<Range<usize>>;

    /// Records that the chip holds the line as it is drawn. `had_runs` says whether anything of it
    /// was sent; if not, there is less to record.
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

/// What [`Surface::update`] does on a line whose changes need not be noted.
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
