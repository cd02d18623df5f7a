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
            let starts_whole_word = index % 4 == 0 && index / 4 < end / 4;
            if starts_whole_word {
                for word in self.words_mut().get_mut(index / 4..end / 4).unwrap_or_default() {
                    *word = blend(*word, wide_mask, wide_bits);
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
                // Equal words are passed over whole.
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

    /// Makes this line equal to `other`. It copies two words a step because the compiler turns
    /// anything plainer into a call of `memcpy`, which takes 354 bytes of flash on a Cortex-M0.
    pub fn copy_from(&mut self, other: &Self) {
        let (mut ours, mut theirs) = (self.words_mut(), other.words());
        while let ([first, second, our_rest @ ..], [new_first, new_second, their_rest @ ..]) =
            (ours, theirs)
        {
            (*first, *second) = (*new_first, *new_second);
            (ours, theirs) = (our_rest, their_rest);
        }
        for (ours, theirs) in self.0.iter_mut().zip(&other.0).skip(BYTES / 8 * 8) {
            *ours = *theirs;
        }
    }
}
