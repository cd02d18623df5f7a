//! Filling, comparing and copying lines four bytes at a time.

use core::ops::Range;

use super::layout::blend;

/// One line of a frame. The alignment lets a Cortex-M0, which has no unaligned access, use words.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(4))]
pub(super) struct Line<const BYTES: usize>(pub [u8; BYTES]);

impl<const BYTES: usize> Line<BYTES> {
    pub const BLANK: Self = Self([0; BYTES]);
    const WORD_BYTES: usize = BYTES / 4 * 4;

    #[inline(always)]
    fn words(&self) -> &[u32] {
        let bytes = self.0.get(..Self::WORD_BYTES).unwrap_or_default();
        bytemuck::try_cast_slice(bytes).unwrap_or_default()
    }

    #[inline(always)]
    fn words_mut(&mut self) -> &mut [u32] {
        let bytes = self.0.get_mut(..Self::WORD_BYTES).unwrap_or_default();
        bytemuck::try_cast_slice_mut(bytes).unwrap_or_default()
    }

    /// Replaces the bits under `mask` with those of `bits`, in every byte of `span`.
    pub fn fill(&mut self, span: Range<usize>, mask: u8, bits: u8) {
        let (keep, set) = (u32::from_ne_bytes([!mask; 4]), u32::from_ne_bytes([bits & mask; 4]));
        let mut index = span.start;
        let end = span.end.min(BYTES);
        while index < end {
            if index % 4 == 0 && index < end / 4 * 4 {
                for word in self.words_mut().get_mut(index / 4..end / 4).unwrap_or_default() {
                    *word = *word & keep | set;
                }
                index = end / 4 * 4;
            } else if let Some(byte) = self.0.get_mut(index) {
                *byte = blend(*byte, mask, bits);
                index += 1;
            }
        }
    }

    /// An index before which, from `from` on, the two lines agree. Past it they soon differ or end.
    #[inline]
    pub fn skip_equal(&self, other: &Self, from: usize) -> usize {
        let differs = |index| self.0.get(index) != other.0.get(index);
        let mut index = from;
        while index % 4 != 0 && index < BYTES {
            if differs(index) {
                return index;
            }
            index += 1;
        }
        let mut word = index / 4;
        while let (Some(ours), Some(theirs)) = (self.words().get(word), other.words().get(word)) {
            if ours != theirs {
                break;
            }
            word += 1;
        }
        index.max(word.wrapping_mul(4))
    }
}
