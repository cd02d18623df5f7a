//! The direction of a chip's outputs.

/// The order in which a chip drives its segments or its commons.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Order {
    /// From SEG0 or COM0 on.
    Normal = 0,
    /// From the far end.
    Reversed = 1,
}

impl Order {
    /// The other order if `flip`, and else this one.
    #[doc(hidden)]
    #[must_use]
    pub const fn flipped_if(self, flip: bool) -> Self {
        if matches!(self, Self::Reversed) != flip { Self::Reversed } else { Self::Normal }
    }
}
