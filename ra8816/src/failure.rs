//! Why a transfer failed.

use lcd_common::Error;

/// The cases of [`Error`] that a transfer can give. With most HALs it fits a register, which keeps
/// the stack of the nested sending calls short.
#[derive(Debug)]
pub enum Failure<E> {
    Bus(E),
    BusNeedsReset(E),
    Timeout,
}

impl<E, P> From<Failure<E>> for Error<E, P> {
    fn from(failure: Failure<E>) -> Self {
        match failure {
            Failure::Bus(error) => Self::Bus(error),
            Failure::BusNeedsReset(error) => Self::BusNeedsReset(error),
            Failure::Timeout => Self::Timeout,
        }
    }
}
