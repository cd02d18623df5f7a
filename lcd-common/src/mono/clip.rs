//! Clipping that survives any coordinate.

use core::ops::Range;

/// The visible part of an area, on one axis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Clipped {
    /// Where it lies on the panel. Never empty.
    pub visible: Range<usize>,
    /// How many of the area's pixels come before it.
    pub skipped: u32,
}

/// Clips `length` pixels from `start` on to `bounds`.
pub(super) fn clip(start: i32, length: u32, bounds: Range<u8>) -> Option<Clipped> {
    let first = start.max(bounds.start.into());
    let skipped = first.wrapping_sub(start) as u32;
    let room = u32::from(bounds.end).saturating_sub(first as u32);
    let shown = length.saturating_sub(skipped).min(room) as usize;
    let first = first as usize;
    (shown > 0).then(|| Clipped { visible: first..first.wrapping_add(shown), skipped })
}

/// The `length` pixels from `start` on, if there are any and all lie within `bounds`.
#[inline(always)]
pub(super) fn within(start: i32, length: u32, bounds: Range<u8>) -> Option<Range<usize>> {
    // A negative start becomes a huge one, and so does a length of 0 less 1.
    let start = start as u32;
    let room = u32::from(bounds.end).checked_sub(start)?;
    (start >= bounds.start.into() && length.wrapping_sub(1) < room)
        .then(|| start as usize..start.wrapping_add(length) as usize)
}
