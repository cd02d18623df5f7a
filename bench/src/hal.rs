//! A HAL that costs next to nothing: every pin, bus and delay is a store or two.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation, SpiDevice};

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
    fn store_slice<T>(words: &[T]) {
        Self::store(black_box(words.as_ptr()) as u32);
        Self::store(words.len() as u32);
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

impl InputPin for Register {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(black_box(false))
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(black_box(true))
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

impl<Word: Copy + 'static> SpiDevice<Word> for Register {
    fn transaction(&mut self, operations: &mut [Operation<'_, Word>]) -> Result<(), Infallible> {
        black_box(operations);
        Ok(())
    }

    fn write(&mut self, words: &[Word]) -> Result<(), Infallible> {
        Self::store_slice(words);
        Ok(())
    }
}
