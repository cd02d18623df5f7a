//! Buses that count bytes, and check what they add up to.

use core::cell::{Cell, RefCell};
use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::digital::{self, OutputPin};
use embedded_hal::i2c;
use embedded_hal::spi::{self, Operation, SpiDevice};
use lcd_common::blocking::CommandDataBus;
use lcd_common::bus::{Bus, Kind, shape};

use crate::measure::{Side, instructions, report};

/// Rebuilds a chip's RAM from what a bus carries.
pub trait Decoder {
    /// Takes one transfer. `select` is the level of A0, or the I2C address.
    fn take(&mut self, select: u8, bytes: &[u8]);
}

/// Watches a bus. It always counts, and decodes only in the run that is not timed.
#[derive(Debug, Default)]
pub struct Tap<D> {
    /// The bytes so far.
    bytes: Cell<u32>,
    /// Whether the decoder gets them.
    is_decoding: Cell<bool>,
    /// What the chip would hold.
    decoder: RefCell<D>,
    a0: Cell<u8>,
}

/// Takes the work that is to be timed.
pub type Timer<'a> = &'a mut dyn FnMut(&mut dyn FnMut());

/// What a workload costs.
#[derive(Clone, Copy, Debug)]
pub struct Figures {
    instructions: u32,
    bytes: u32,
}

impl Figures {
    /// Prints both.
    pub fn report(self, chip: &str, workload: &str, side: Side) {
        report(chip, workload, "instructions", side, self.instructions);
        report(chip, workload, "bytes", side, self.bytes);
    }
}

impl<D: Decoder + Default> Tap<D> {
    /// Runs a workload twice, through the same code: once decoded, and once timed.
    ///
    /// `run` sets a driver up and passes the work to its second argument. Panics unless the chip's
    /// RAM `is_right` afterwards.
    pub fn measure(run: impl Fn(&Self, Timer<'_>), is_right: impl Fn(&mut D) -> bool) -> Figures {
        let [decoded, timed] = [true, false].map(|is_decoding| {
            let tap = Self::default();
            tap.is_decoding.set(is_decoding);
            let mut figures = None;
            run(black_box(&tap), &mut |work| {
                tap.bytes.set(0);
                figures =
                    Some(Figures { instructions: instructions(work), bytes: tap.bytes.get() });
            });
            assert!(
                !is_decoding || is_right(&mut tap.decoder.borrow_mut()),
                "the picture is wrong"
            );
            figures.expect("the workload was never timed")
        });
        assert_eq!(decoded.bytes, timed.bytes, "the timed run sent other bytes");
        timed
    }
}

impl<D: Decoder> Tap<D> {
    #[inline(always)]
    fn carry(&self, select: u8, bytes: &[u8]) {
        self.bytes.set(self.bytes.get() + bytes.len() as u32);
        if self.is_decoding.get() {
            self.decode(select, bytes);
        }
    }

    #[cold]
    #[inline(never)]
    fn decode(&self, select: u8, bytes: &[u8]) {
        self.decoder.borrow_mut().take(select, bytes);
    }
}

impl<D> spi::ErrorType for &Tap<D> {
    type Error = Infallible;
}

impl<D: Decoder> SpiDevice for &Tap<D> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        for operation in operations {
            if let Operation::Write(bytes) = operation {
                self.carry(self.a0.get(), bytes);
            }
        }
        Ok(())
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        self.carry(self.a0.get(), bytes);
        Ok(())
    }
}

impl<D> digital::ErrorType for &Tap<D> {
    type Error = Infallible;
}

/// The A0 pin.
impl<D> OutputPin for &Tap<D> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.a0.set(0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.a0.set(1);
        Ok(())
    }
}

impl<D> Bus for &Tap<D> {
    type Error = Infallible;
    type Shape = shape::CommandData;
}

/// An 8080 bus in hardware, as an FSMC gives it.
impl<D: Decoder> CommandDataBus for &Tap<D> {
    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Infallible> {
        self.carry(u8::from(kind == Kind::Data), bytes);
        Ok(())
    }
}

impl<D> i2c::ErrorType for &Tap<D> {
    type Error = Infallible;
}

/// The address counts as a byte.
impl<D: Decoder> i2c::I2c for &Tap<D> {
    fn transaction(&mut self, _: u8, _: &mut [i2c::Operation<'_>]) -> Result<(), Infallible> {
        unimplemented!("drawing needs only plain writes")
    }

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Infallible> {
        self.bytes.set(self.bytes.get() + 1);
        self.carry(address, bytes);
        Ok(())
    }
}
