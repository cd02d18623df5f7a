//! The chip's framing on each shape of bus. Every transfer carries one byte.

use lcd_common::bus::{BitFrame, Bus, Kind, in_ram, shape};

use super::common::{BitFrameBus, BitFrameRead, I2cBus, I2cRead};
use super::io;
use crate::command::{Command, MAX_CHIPS};

/// Any bus of this chip: a [`BitFrameBus`] or an [`I2cBus`].
///
/// It is implemented for all of them, and serves as a bound in generic code.
#[diagnostic::on_unimplemented(
    note = "wrap the HAL's device or pins in `bus::I2c`, `bus::Serial` or `bus::SpiFrames`"
)]
pub trait Interface: Bus<Shape: Framing<Self>> + Sized {}

impl<B: Bus<Shape: Framing<B>>> Interface for B {}

/// An [`Interface`] that is wired for reading.
pub trait ReadInterface: Interface<Shape: ReadFraming<Self>> {}

impl<B: Bus<Shape: ReadFraming<B>>> ReadInterface for B {}

/// A chip, as each shape of bus knows it.
#[derive(Clone, Copy, Debug)]
pub struct Target {
    pub chip: u8,
    pub straps: u8,
}

/// How a shape of bus carries writes.
#[io(AFIT)]
pub trait Framing<B: Bus> {
    /// How many chips the bus can tell apart.
    const REACH: usize;

    /// How many empty commands bring a chip back into step after a cut. It may wait for a parameter.
    const RESYNC_FRAMES: u8;

    /// Only lines on GPIO need it.
    fn set_idle_levels(_: &mut B) -> Result<(), B::Error> {
        Ok(())
    }

    async fn write(bus: &mut B, target: Target, kind: Kind, byte: u8) -> Result<(), B::Error>;
}

/// How a shape of bus carries reads.
#[io(AFIT)]
pub trait ReadFraming<B: Bus>: Framing<B> {
    async fn read(bus: &mut B, target: Target) -> Result<u8, B::Error>;
}

#[io(AFIT)]
impl<B: BitFrameBus> Framing<B> for shape::BitFrames {
    const REACH: usize = B::CHIPS;
    // If chip select stayed low, the first only ends the cut frame.
    const RESYNC_FRAMES: u8 = 2;

    fn set_idle_levels(bus: &mut B) -> Result<(), B::Error> {
        bus.set_idle_levels()
    }

    async fn write(bus: &mut B, target: Target, kind: Kind, byte: u8) -> Result<(), B::Error> {
        let header = before_rw(bus, target, kind).push_bit(false);
        bus.write(header.push_byte(byte)).await
    }
}

#[io(AFIT)]
impl<B: BitFrameRead> ReadFraming<B> for shape::BitFrames {
    async fn read(bus: &mut B, target: Target) -> Result<u8, B::Error> {
        let header = before_rw(bus, target, Kind::Data).push_bit(true);
        bus.read(header).await
    }
}

/// What comes before the RW bit: A0, unless it has a line of its own.
fn before_rw(bus: &impl BitFrameBus, target: Target, kind: Kind) -> BitFrame {
    let frame = BitFrame::new(kind).for_chip(target.chip);
    if bus.has_a0_line() { frame } else { frame.push_bit(kind == Kind::Data) }
}

#[io(AFIT)]
impl<B: I2cBus> Framing<B> for shape::I2c {
    const REACH: usize = MAX_CHIPS as usize;
    const RESYNC_FRAMES: u8 = 1;

    async fn write(bus: &mut B, target: Target, kind: Kind, byte: u8) -> Result<(), B::Error> {
        let no_operation = [Command::NO_OPERATION.code];
        bus.end_dropped_transfer(i2c_address(target, Kind::Command), &no_operation).await?;
        bus.write(i2c_address(target, kind), in_ram(&mut [byte])).await
    }
}

#[io(AFIT)]
impl<B: I2cRead> ReadFraming<B> for shape::I2c {
    async fn read(bus: &mut B, target: Target) -> Result<u8, B::Error> {
        let mut bytes = [0];
        bus.read(i2c_address(target, Kind::Data), &mut bytes).await?;
        Ok(bytes[0])
    }
}

/// `1 0 SA2 SA1 SA0 0 A0`.
fn i2c_address(target: Target, kind: Kind) -> u8 {
    0x40 | target.straps << 2 | u8::from(kind == Kind::Data)
}
