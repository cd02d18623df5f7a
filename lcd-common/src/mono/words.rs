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

    #[inline]
    pub fn is_blank(&self) -> bool {
        self.words().iter().all(|&word| word == 0)
            && self.0.iter().skip(Self::WORD_BYTES).all(|&byte| byte == 0)
    }

    /// Replaces the bits under `mask` with those of `bits`, in every byte of `span`.
    pub fn fill(&mut self, span: Range<usize>, mask: u8, bits: u8) {
        let (wide_mask, wide_bits) = (u32::from_ne_bytes([mask; 4]), u32::from_ne_bytes([bits; 4]));
        let (mut index, end) = (span.start, span.end.min(BYTES));
        while index < end {
            if index % 4 == 0 && index < end / 4 * 4 {
                for word in self.words_mut().get_mut(index / 4..end / 4).unwrap_or_default() {
                    *word ^= (*word ^ wide_bits) & wide_mask;
                }
                index = end / 4 * 4;
            } else if let Some(byte) = self.0.get_mut(index) {
                *byte = blend(*byte, mask, bits);
                index += 1;
            }
        }
    }

    /// The first index in `span` at which the two lines differ.
    #[inline]
    pub fn first_difference(&self, other: &Self, span: Range<usize>) -> Option<usize> {
        let mut index = span.start;
        loop {
            if index % 4 == 0 {
                let words = self.words().iter().zip(other.words()).skip(index / 4);
                index += 4 * words.take_while(|(ours, theirs)| ours == theirs).count();
            }
            if index >= span.end {
                return None;
            }
            if self.0.get(index)? != other.0.get(index)? {
                return Some(index);
            }
            index += 1;
        }
    }

    /// Copies `other` with the bits in `flip` inverted. A plain copy would link `memcpy`, which is
    /// several times this size.
    #[inline(never)]
    pub fn copy_flipped(&mut self, other: &Self, flip: u32) {
        for (ours, theirs) in self.words_mut().iter_mut().zip(other.words()) {
            *ours = theirs ^ flip;
        }
        for (ours, theirs) in self.0.iter_mut().zip(&other.0).skip(Self::WORD_BYTES) {
            *ours = theirs ^ flip as u8;
        }
    }
}
