//! The bus error that names its chip.

use core::fmt;

/// The bus's own error, and the chip that the failed transfer was for.
///
/// It is what [`Error::Bus`](crate::Error::Bus) holds for this driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ChipError<E> {
    pub(crate) chip: u8,
    pub(crate) error: E,
}

impl<E> ChipError<E> {
    /// The chip's place in the cascade. The master, or a chip on its own, is 0.
    pub const fn chip(&self) -> usize {
        self.chip as usize
    }

    /// The bus's error.
    pub const fn error(&self) -> &E {
        &self.error
    }

    /// Takes the bus's error out.
    pub fn into_error(self) -> E {
        self.error
    }
}

impl<E: fmt::Debug> fmt::Display for ChipError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a transfer to chip {} failed: {:?}", self.chip, self.error)
    }
}

impl<E: fmt::Debug> core::error::Error for ChipError<E> {}
