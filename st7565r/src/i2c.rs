//! The I2C adapter.

use embedded_hal::i2c::ErrorType;
use lcd_common::InvalidValue;
use lcd_common::bus::{Bus, I2c, shape};

/// The I2C bus of an ST7567S or ST7567A: an embedded-hal bus or shared device, blocking or async.
///
/// It is write-only and runs at up to 400 kHz. Each transfer is one plain `write` of at most 31
/// bytes, which starts with the control byte that takes the place of the A0 line.
///
/// ```
/// use embedded_hal::{delay::DelayNs, i2c::I2c};
/// use st7565r::{Error, Exact, NoResetPin, St7565r, bus::St7567I2c, modules};
///
/// fn start<I: I2c>(i2c: I, delay: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
///     let mut bus = St7567I2c::new(i2c);
///     bus.set_address(0x3C)?;
///     let mut memory: Exact = Exact::new();
///     St7565r::new(bus, modules::ST7567S_I2C_12864, &mut memory).init(&mut NoResetPin, delay)
/// }
/// ```
#[derive(Debug)]
pub struct St7567I2c<I> {
    pub(crate) bus: I2c<I>,
    pub(crate) address: u8,
}

impl<I> St7567I2c<I> {
    /// Wraps `device` for a chip at the 7-bit address 3Fh, where the four-pin modules answer.
    pub const fn new(device: I) -> Self {
        Self { bus: I2c::new(device), address: 0x3F }
    }

    /// Sets the 7-bit address that the chip's pins choose. Refuses any but 3Ch to 3Fh.
    pub const fn set_address(&mut self, address: u8) -> Result<(), InvalidValue> {
        if !matches!(address, 0x3C..=0x3F) {
            return Err(InvalidValue::new("the 7-bit I2C address must be 3Ch to 3Fh"));
        }
        self.address = address;
        Ok(())
    }

    /// Gives back the HAL's bus.
    pub fn release(self) -> I {
        self.bus.release()
    }
}

impl<I: ErrorType> Bus for St7567I2c<I> {
    type Error = I::Error;
    type Shape = shape::CommandData;
}
