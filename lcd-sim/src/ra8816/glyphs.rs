//! The eight user glyphs (registers 17h and 18h).

use std::array;

use fastrand::Rng;

use super::reading::{Reading, Readings};
use super::rom::Dots;

const BYTES: usize = 32;

#[derive(Clone, Debug, Default)]
pub(super) struct Glyphs {
    /// Each glyph's bytes, in the order in which they are written.
    pub bytes: [[u8; BYTES]; 8],
    /// For each glyph, a bit for each byte that was written since it held noise.
    written: [u32; 8],
    /// How many bytes have passed through 18h since 17h was written.
    passed: usize,
    /// Counts reads alone, for [`Reading::GlyphReadRunsOn`].
    reads: usize,
}

impl Glyphs {
    pub fn scramble(&mut self, noise: &mut Rng) {
        noise.fill(self.bytes.as_flattened_mut());
        (self.written, self.passed, self.reads) =
            ([0; 8], noise.usize(..BYTES), noise.usize(1..BYTES));
    }

    pub fn rewind(&mut self) {
        self.passed = 0;
    }

    /// Whether a whole glyph has passed, so that the next access starts over at its first byte.
    pub fn is_at_end(&self) -> bool {
        self.passed >= BYTES
    }

    fn next_position(&mut self) -> usize {
        self.passed += 1;
        (self.passed - 1) % BYTES
    }

    pub fn write(&mut self, glyph: usize, byte: u8) {
        let position = self.next_position();
        self.bytes[glyph][position] = byte;
        self.written[glyph] |= 1 << position;
    }

    /// The next byte, and whether it was ever written.
    pub fn read(&mut self, glyph: usize, readings: Readings) -> (u8, bool) {
        let mut position = self.next_position();
        if readings.has(Reading::GlyphReadRunsOn) {
            (position, self.reads) = (self.reads, (self.reads + 1) % BYTES);
        }
        (self.bytes[glyph][position], self.written[glyph] >> position & 1 == 1)
    }

    pub fn is_written(&self, glyph: usize) -> bool {
        self.written[glyph] == u32::MAX
    }

    pub fn dots(&self, glyph: usize, readings: Readings) -> Dots {
        let bytes = &self.bytes[glyph];
        array::from_fn(|row| {
            let by_rows = readings.has(Reading::GlyphRowByRow);
            let halves = if by_rows { [2 * row, 2 * row + 1] } else { [row, 16 + row] };
            u16::from_be_bytes(halves.map(|position| bytes[position]))
        })
    }
}
