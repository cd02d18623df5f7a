//! A HAL that may fail or read anything, for all the optimiser knows.

use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use embedded_hal::{digital, i2c, spi};

/// Any peripheral. When it runs, it succeeds and reads zeros.
#[derive(Clone, Copy, Debug)]
pub struct Opaque;

impl digital::ErrorType for Opaque {
    type Error = digital::ErrorKind;
}

impl digital::OutputPin for Opaque {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        black_box(Ok(()))
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        black_box(Ok(()))
    }
}

impl digital::InputPin for Opaque {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        black_box(Ok(false))
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        black_box(Ok(true))
    }
}

impl DelayNs for Opaque {
    fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }
}

impl spi::ErrorType for Opaque {
    type Error = spi::ErrorKind;
}

impl<Word: Copy + 'static> spi::SpiDevice<Word> for Opaque {
    fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, Word>],
    ) -> Result<(), Self::Error> {
        black_box(operations);
        black_box(Ok(()))
    }
}

impl i2c::ErrorType for Opaque {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for Opaque {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Self::Error> {
        black_box((address, operations));
        black_box(Ok(()))
    }
}
