//! The I2C adapter.

use embedded_hal::i2c::ErrorType;

use super::{Bus, shape};
use crate::InvalidValue;

/// An embedded-hal I2C bus or shared device, blocking or async.
///
/// Every transfer is one plain `write`, `read` or `write_read`, as several HALs fail to merge the
/// operations of a transaction.
#[derive(Debug)]
pub struct I2c<I> {
    pub(crate) device: I,
    pub(crate) transfer_limit: u8,
    /// Set while an async transfer runs, and so still set after its future was dropped.
    pub(crate) is_mid_transfer: bool,
}

impl<I> I2c<I> {
    /// Wraps `device`, with a limit of 31 bytes a transfer, which suits every known HAL.
    pub const fn new(device: I) -> Self {
        Self { device, transfer_limit: 31, is_mid_transfer: false }
    }

    /// Sets the most bytes that one transfer carries after the address. Refuses fewer than 3.
    pub const fn set_transfer_limit(&mut self, bytes: u8) -> Result<(), InvalidValue> {
        if bytes < 3 {
            return Err(InvalidValue::new("the I2C transfer limit must be at least 3 bytes"));
        }
        self.transfer_limit = bytes;
        Ok(())
    }

    /// Gives back the HAL's bus.
    pub fn release(self) -> I {
        self.device
    }
}

impl<I: ErrorType> Bus for I2c<I> {
    type Error = I::Error;
    type Shape = shape::I2c;
}
