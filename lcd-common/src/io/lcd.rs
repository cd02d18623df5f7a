//! The verbs that all drivers share.

use super::hal::delay::DelayNs;
use super::io;
use crate::Error;

/// What every driver that holds a whole frame can do, for code that serves any of them.
///
/// The drivers have the same methods of their own, so this trait need not be in scope to call them.
#[io(AFIT)]
pub trait Lcd {
    /// The error of the bus under the driver.
    type BusError: core::fmt::Debug;

    /// Makes the glass match the frame, also after an error or a dropped future.
    async fn flush(&mut self) -> Result<(), Error<Self::BusError>>;

    /// Sends every setting and all RAM again without blanking. A sleeping chip stays asleep.
    async fn refresh(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<Self::BusError>>;

    /// Puts the chip into its state of least current. Picture and settings are kept.
    async fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<Self::BusError>>;

    /// Brings settings and picture back, with whatever was drawn in the meantime.
    async fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<Self::BusError>>;
}
