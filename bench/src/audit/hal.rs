//! A HAL that may fail or read anything, for all the optimiser knows.

use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use embedded_hal::{digital, i2c, spi};

use super::fault;

/// Any peripheral. When it runs, it reads zeros, and succeeds unless a fault has been set.
#[derive(Clone, Copy, Debug)]
pub struct Opaque;

impl digital::ErrorType for Opaque {
    type Error = digital::ErrorKind;
}

impl digital::OutputPin for Opaque {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        fault::outcome((), digital::ErrorKind::Other)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        fault::outcome((), digital::ErrorKind::Other)
    }
}

impl digital::InputPin for Opaque {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        fault::outcome(false, digital::ErrorKind::Other)
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        fault::outcome(true, digital::ErrorKind::Other)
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
        fault::outcome((), spi::ErrorKind::Other)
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
        fault::outcome((), i2c::ErrorKind::Other)
    }
}
