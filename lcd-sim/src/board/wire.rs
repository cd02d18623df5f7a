//! A wire, as one bit in the masks that hold a board's levels.

/// One wire of a [`Board`](crate::Board). It means nothing on another board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Wire(u8);

impl Wire {
    #[inline]
    pub(super) fn at(index: usize) -> Self {
        Self(index as u8)
    }

    #[inline]
    pub(super) fn index(self) -> usize {
        self.0.into()
    }

    #[inline]
    pub(super) fn mask(self) -> u64 {
        1 << self.0
    }
}
