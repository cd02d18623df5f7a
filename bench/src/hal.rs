//! A HAL that costs next to nothing: every pin, bus and delay is a store or two.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::i2c;
use embedded_hal::spi::{self, Operation, SpiDevice};
use lcd_common::blocking::CommandDataBus;
use lcd_common::bus::{Bus, Kind, shape};
use lcd_common::gpio::OutputPort;

/// Any peripheral, as a store to a register that the optimiser cannot see through.
#[derive(Clone, Copy, Debug)]
pub struct Register;

impl Register {
    #[inline(always)]
    fn store(value: u32) {
        /// The `OUTSET` register of the board's GPIO.
        const ADDRESS: *mut u32 = 0x5000_0508 as *mut u32;
        // SAFETY: the board has this register, and nothing is wired to it.
        unsafe { ADDRESS.write_volatile(value) }
    }

    #[inline(always)]
    fn store_slice(bytes: &[u8]) {
        Self::store(black_box(bytes.as_ptr()) as u32);
        Self::store(bytes.len() as u32);
    }
}

impl digital::ErrorType for Register {
    type Error = Infallible;
}

impl OutputPin for Register {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Self::store(0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Self::store(1);
        Ok(())
    }
}

impl OutputPort for Register {
    fn write(&mut self, value: u8) -> Result<(), Infallible> {
        Self::store(value.into());
        Ok(())
    }
}

impl DelayNs for Register {
    fn delay_ns(&mut self, ns: u32) {
        Self::store(ns);
    }

    fn delay_us(&mut self, us: u32) {
        Self::store(us);
    }

    fn delay_ms(&mut self, ms: u32) {
        Self::store(ms);
    }
}

impl spi::ErrorType for Register {
    type Error = Infallible;
}

impl SpiDevice for Register {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        black_box(operations);
        Ok(())
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        Self::store_slice(bytes);
        Ok(())
    }
}

impl i2c::ErrorType for Register {
    type Error = Infallible;
}

impl i2c::I2c for Register {
    fn transaction(
        &mut self,
        _: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Infallible> {
        black_box(operations);
        Ok(())
    }

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Infallible> {
        Self::store(address.into());
        Self::store_slice(bytes);
        Ok(())
    }
}

impl Bus for Register {
    type Error = Infallible;
    type Shape = shape::CommandData;
}

/// An 8080 bus in hardware, as an FSMC gives it.
impl CommandDataBus for Register {
    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Infallible> {
        self.set_state(kind.level())?;
        Self::store_slice(bytes);
        Ok(())
    }
}
