//! Clipping that survives any coordinate, of areas and of the colours that fill them.

use core::ops::Range;

/// The visible part of an area, on one axis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clipped {
    /// Where it lies on the panel. Never empty.
    pub visible: Range<usize>,
    /// How many of the area's pixels come before it.
    pub skipped: u32,
}

impl Clipped {
    /// How many pixels are visible.
    #[inline(always)]
    pub fn length(&self) -> usize {
        self.visible.end.wrapping_sub(self.visible.start)
    }

    /// The same part of the area, `distance` pixels further on.
    #[inline(always)]
    pub fn moved_by(self, distance: usize) -> Self {
        let Range { start, end } = self.visible;
        Self { visible: start.wrapping_add(distance)..end.wrapping_add(distance), ..self }
    }
}

/// The part within `bounds` of the `length` pixels that begin at `start`, if there is one.
pub fn clip(start: i32, length: u32, bounds: Range<impl Into<i32>>) -> Option<Clipped> {
    let first = start.max(bounds.start.into());
    let skipped = first.wrapping_sub(start) as u32;
    let room = (bounds.end.into() as u32).saturating_sub(first as u32);
    let shown = length.saturating_sub(skipped).min(room) as usize;
    let first = first as usize;
    (shown > 0).then(|| Clipped { visible: first..first.wrapping_add(shown), skipped })
}

/// The `length` pixels from `start` on, if there are any and all lie within `bounds`.
#[inline(always)]
pub fn within(start: i32, length: u32, bounds: Range<u8>) -> Option<Range<usize>> {
    // A negative start wraps to a huge one, and `length - 1` does for a length of 0, so both fail.
    let start = start as u32;
    let room = u32::from(bounds.end).checked_sub(start)?;
    (start >= bounds.start.into() && length.wrapping_sub(1) < room)
        .then(|| start as usize..start.wrapping_add(length) as usize)
}

/// The colours of an area, row by row, of which only a part may be visible.
pub struct Stream<I> {
    pub colors: I,
    /// How many hidden pixels lie between one visible row and the next.
    gap: u32,
}

impl<I: Iterator> Stream<I> {
    /// For an area that is wholly visible.
    #[inline(always)]
    pub fn whole(colors: I) -> Self {
        Self { colors, gap: 0 }
    }

    /// Starts at the first visible pixel of an area of this `width`, unless the colours end before.
    #[inline(always)]
    pub fn new(colors: I, width: u32, x: &Clipped, y: &Clipped) -> Option<Self> {
        let shown = x.length() as u32;
        let mut stream = Self { colors, gap: width.wrapping_sub(shown) };
        if x.skipped | y.skipped != 0 {
            stream.skip(y.skipped, width, x.skipped)?;
        }
        Some(stream)
    }

    /// Passes over the hidden pixels that lie before the next visible row.
    #[inline(always)]
    pub fn end_row(&mut self) -> Option<()> {
        if self.gap > 0 { self.skip(0, 0, self.gap) } else { Some(()) }
    }

    /// Drops `rows` of `width` colours and `extra` more. That many may not fit the `usize` of `nth`.
    #[cold]
    #[inline(never)]
    fn skip(&mut self, rows: u32, width: u32, extra: u32) -> Option<()> {
        let mut count = u64::from(rows) * u64::from(width) + u64::from(extra);
        while count > 0 {
            let step = usize::try_from(count).unwrap_or(usize::MAX);
            self.colors.nth(step.wrapping_sub(1))?;
            count = count.wrapping_sub(step as u64);
        }
        Some(())
    }
}
