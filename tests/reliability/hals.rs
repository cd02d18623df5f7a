//! Awkward HALs: strict ones, shared ones, and one whose reads are dead.

use std::cell::RefCell;

use embedded_hal::digital::PinState;
use embedded_hal::{i2c, spi};
use embedded_hal_bus::spi::{ExclusiveDevice, NoDelay};
use lcd_common::Error;
use lcd_sim::{Board, I2c, Pin, RegisterDevice, Spi, SpiBus, SpiWord};

use crate::call::Call;
use crate::cases;
use crate::chip::Chip;
use crate::effort::{self, Doing};
use crate::outcome::{Outcome, Polls};
use crate::rig::{Rig, in_static};

/// Like the DMA of nRF parts.
pub fn strict_spi<W: SpiWord>(spi: Spi<W>) -> Spi<W> {
    spi.refusing_empty_slices().refusing_read_only_memory()
}

pub fn strict_i2c(i2c: I2c) -> I2c {
    i2c.with_limit(31).restarting_between_operations()
}

/// It leaves chip select low when its future is dropped, and panics if it is asked to wait.
pub fn exclusive<W: SpiWord>(spi: Spi<W>) -> ExclusiveDevice<SpiBus<W>, Pin, NoDelay> {
    let (bus, cs) = strict_spi(spi).split();
    ExclusiveDevice::new_no_delay(bus, cs).unwrap()
}

/// One of embedded-hal-bus's shared devices, with another device's traffic around each transaction.
///
/// Those devices only block, so the async drivers get them as embassy's `BlockingAsync` would give them.
pub struct Shared<D> {
    device: D,
    neighbour: D,
}

pub type SharedSpi<W> =
    Shared<embedded_hal_bus::spi::RefCellDevice<'static, SpiBus<W>, Pin, NoDelay>>;
pub type SharedI2c = Shared<embedded_hal_bus::i2c::RefCellDevice<'static, I2c>>;

/// Returns a maker of devices on the bus of `spi`, which takes their chip select.
pub fn share_spi<W: SpiWord>(board: &Board, spi: Spi<W>) -> impl Fn(Pin) -> SharedSpi<W> + use<W> {
    let bus = &*in_static(RefCell::new(strict_spi(spi).split().0));
    let device = |cs| embedded_hal_bus::spi::RefCellDevice::new_no_delay(bus, cs).unwrap();
    let neighbour_cs = board.output(board.new_wire("cs"), PinState::High);
    move |cs| Shared { device: device(cs), neighbour: device(neighbour_cs.clone()) }
}

const SENSOR: u8 = 0x68;

/// Returns a maker of devices on a bus that also has a sensor.
pub fn share_i2c(board: &Board, i2c: I2c) -> impl Fn() -> SharedI2c + use<> {
    RegisterDevice::i2c_on(board, SENSOR);
    let bus = &*in_static(RefCell::new(strict_i2c(i2c)));
    let device = || embedded_hal_bus::i2c::RefCellDevice::new(bus);
    move || Shared { device: device(), neighbour: device() }
}

impl<D: spi::ErrorType> spi::ErrorType for Shared<D> {
    type Error = D::Error;
}

impl<W: SpiWord + From<u8>, D: spi::SpiDevice<W>> spi::SpiDevice<W> for Shared<D> {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, W>]) -> Result<(), D::Error> {
        // Each is a reset command to one of the chips, if it should hear them.
        self.neighbour.write(&[0xE2, 0x01].map(W::from))?;
        self.device.transaction(operations)
    }
}

impl<W: SpiWord + From<u8>, D: spi::SpiDevice<W>> embedded_hal_async::spi::SpiDevice<W>
    for Shared<D>
{
    async fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, W>],
    ) -> Result<(), D::Error> {
        spi::SpiDevice::transaction(self, operations)
    }
}

impl<D: i2c::ErrorType> i2c::ErrorType for Shared<D> {
    type Error = D::Error;
}

impl<D: i2c::I2c> i2c::I2c for Shared<D> {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), D::Error> {
        let mut value = [0];
        self.neighbour.write(SENSOR, &[0x80, address])?;
        self.device.transaction(address, operations)?;
        self.neighbour.write_read(SENSOR, &[0x80], &mut value)?;
        assert_eq!(value, [address], "the sensor was disturbed");
        Ok(())
    }
}

impl<D: i2c::I2c> embedded_hal_async::i2c::I2c for Shared<D> {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), D::Error> {
        i2c::I2c::transaction(self, address, operations)
    }
}

/// Makes every call while every read gives all ones. Just those that `wait` on the chip time out.
pub fn check_dead_reads<C: Chip>(new_rig: fn() -> Rig<C>, waits: fn(&Call<C::Own>) -> bool) {
    let (mut rig, mut calls, mut timeouts) = (new_rig(), 0, 0);
    for case in cases::all::<C>() {
        let _doing = Doing(|| format!("{case:?}"));
        rig.run(&[Call::Restart]);
        rig.start_up();
        if !rig.try_all(&case.before) {
            continue;
        }
        rig.board().set_reads_stuck_high(true);
        let outcome = rig.make(&case.call, &Polls::plenty());
        rig.board().set_reads_stuck_high(false);
        match outcome {
            Some(Outcome::Failed(Error::Timeout)) if waits(&case.call) => timeouts += 1,
            Some(Outcome::Done(_)) => {}
            Some(other) => panic!("the call gave {other:?}"),
            None => continue,
        }
        calls += 1;
        rig.board().assert_no_reports();
    }
    assert!(timeouts > 0, "no call timed out");
    effort::report(C::NAME, "dead-reads", calls, calls);
}
