//! The chip's framing on each shape of bus.

use lcd_common::bus::{BitFrame, Bus, Kind, in_ram, shape};
use lcd_common::gpio::PortWidth;
use lcd_common::plan::Planner;

use super::common::{BitFrameBus, BitFrameRead, CommandDataBus, CommandDataRead, I2cBus, I2cRead};
use super::io;
use crate::config::Config;
use crate::register::{CELLS, Register};

/// Any bus of this chip: a `CommandDataBus` for 8080 and 6800, a `BitFrameBus` or an `I2cBus`.
///
/// It is implemented for all of them, and serves as a bound in generic code.
#[diagnostic::on_unimplemented(
    note = "wrap the HAL's device or pins in `bus::Parallel`, `bus::Serial` or `bus::I2c`"
)]
pub trait Interface: Bus<Shape: Framing<Self>> + Sized {}

impl<B: Bus<Shape: Framing<B>>> Interface for B {}

/// An [`Interface`] that is wired for reading.
pub trait ReadInterface: Interface<Shape: ReadFraming<Self>> {}

impl<B: Bus<Shape: ReadFraming<B>>> ReadInterface for B {}

/// How a shape of bus carries writes. `target` matters to I2C alone.
#[io(AFIT)]
pub trait Framing<B: Bus> {
    /// Weighs a write of X against unchanged bytes.
    const PLANNER: Planner;
    /// Whether the bus can carry the chip's frames.
    const FITS: bool = true;
    const NEEDS_ADDRESS: bool = false;
    /// Whether the chip tells an index from a value, and one nibble from the other, only by
    /// counting strobes since its reset.
    const COUNTS_INDICES: bool = false;
    const COUNTS_NIBBLES: bool = false;
    const RUNS_TO_COMPLETION: bool = false;

    fn set_idle_levels(_: &mut B) -> Result<(), B::Error> {
        Ok(())
    }

    async fn end_dropped_transfer(_bus: &mut B, _target: &I2cTarget) -> Result<(), B::Error> {
        Ok(())
    }

    async fn write_register(
        bus: &mut B,
        target: &mut I2cTarget,
        index: u8,
        value: u8,
    ) -> Result<(), B::Error>;

    /// `bytes` are not empty and lie in RAM.
    async fn write_memory(
        bus: &mut B,
        target: &mut I2cTarget,
        bytes: &[u8],
    ) -> Result<(), B::Error>;
}

/// How a shape of bus carries reads.
#[io(AFIT)]
pub trait ReadFraming<B: Bus>: Framing<B> {
    async fn read_register(bus: &mut B, target: &mut I2cTarget, index: u8) -> Result<u8, B::Error>;

    /// `bytes` are not empty.
    async fn read_memory(
        bus: &mut B,
        target: &mut I2cTarget,
        bytes: &mut [u8],
    ) -> Result<(), B::Error>;
}

#[io(AFIT)]
impl<B: CommandDataBus> Framing<B> for shape::CommandData {
    const PLANNER: Planner = Planner::new(2, 1);
    const COUNTS_INDICES: bool = true;
    const COUNTS_NIBBLES: bool = matches!(B::WIDTH, PortWidth::Four);
    const RUNS_TO_COMPLETION: bool = B::RUNS_TO_COMPLETION;

    fn set_idle_levels(bus: &mut B) -> Result<(), B::Error> {
        bus.set_idle_levels()
    }

    async fn write_register(
        bus: &mut B,
        _: &mut I2cTarget,
        index: u8,
        value: u8,
    ) -> Result<(), B::Error> {
        bus.write(Kind::Command, in_ram(&mut [index, value])).await
    }

    async fn write_memory(bus: &mut B, _: &mut I2cTarget, bytes: &[u8]) -> Result<(), B::Error> {
        bus.write(Kind::Data, bytes).await
    }
}

#[io(AFIT)]
impl<B: CommandDataRead> ReadFraming<B> for shape::CommandData {
    async fn read_register(bus: &mut B, _: &mut I2cTarget, index: u8) -> Result<u8, B::Error> {
        let mut byte = [index];
        bus.write(Kind::Command, &byte).await?;
        bus.read(Kind::Command, &mut byte).await?;
        Ok(byte[0])
    }

    async fn read_memory(bus: &mut B, _: &mut I2cTarget, bytes: &mut [u8]) -> Result<(), B::Error> {
        bus.read(Kind::Data, bytes).await
    }
}

const WRITE: bool = false;
const READ: bool = true;

/// RW, and then RS unless that has a line of its own.
fn header(bus: &impl BitFrameBus, rw: bool, kind: Kind) -> BitFrame {
    let frame = BitFrame::new(kind).push_bit(rw);
    if bus.has_a0_line() { frame } else { frame.push_bit(kind == Kind::Data) }
}

#[io(AFIT)]
impl<B: BitFrameBus> Framing<B> for shape::BitFrames {
    const PLANNER: Planner = Planner::new(1, 1);
    const FITS: bool = B::LONGEST_FRAME >= 18;

    fn set_idle_levels(bus: &mut B) -> Result<(), B::Error> {
        bus.set_idle_levels()
    }

    async fn write_register(
        bus: &mut B,
        _: &mut I2cTarget,
        index: u8,
        value: u8,
    ) -> Result<(), B::Error> {
        bus.write(header(bus, WRITE, Kind::Command).push_byte(index).push_byte(value)).await
    }

    async fn write_memory(bus: &mut B, _: &mut I2cTarget, bytes: &[u8]) -> Result<(), B::Error> {
        let header = header(bus, WRITE, Kind::Data);
        for &byte in bytes {
            bus.write(header.push_byte(byte)).await?;
        }
        Ok(())
    }
}

#[io(AFIT)]
impl<B: BitFrameRead> ReadFraming<B> for shape::BitFrames {
    async fn read_register(bus: &mut B, _: &mut I2cTarget, index: u8) -> Result<u8, B::Error> {
        bus.read(header(bus, READ, Kind::Command).push_byte(index)).await
    }

    async fn read_memory(bus: &mut B, _: &mut I2cTarget, bytes: &mut [u8]) -> Result<(), B::Error> {
        for byte in bytes {
            *byte = bus.read(header(bus, READ, Kind::Data)).await?;
        }
        Ok(())
    }
}

/// The first byte of an I2C transfer that is for the memory.
const I2C_MEMORY: u8 = 0x80;
/// As a value of [`Register::DriveB`], the lowest ratio of the chip's own divider.
const LOWEST_RATIO: u8 = 0x04;

/// The chip as I2C sees it.
#[derive(Debug)]
pub struct I2cTarget {
    address: u8,
    takes_bursts: bool,
    /// The first byte of the latest transfer.
    last_header: u8,
}

impl I2cTarget {
    pub const fn new(config: &Config) -> Self {
        let address = if let Some(address) = config.i2c_address { address } else { 0 };
        Self { address, takes_bursts: config.i2c_bursts, last_header: 0 }
    }

    /// How many bytes of memory one transfer may carry, if the bus has `room` for so many.
    fn burst(&self, room: usize) -> usize {
        if self.takes_bursts { room.max(1) } else { 1 }
    }
}

/// Readies the bus for a transfer that starts with `header`.
#[io(AFIT)]
async fn begin_i2c<B: I2cBus>(
    bus: &mut B,
    target: &mut I2cTarget,
    header: u8,
) -> Result<(), B::Error> {
    shape::I2c::end_dropped_transfer(bus, target).await?;
    target.last_header = header;
    Ok(())
}

#[io(AFIT)]
impl<B: I2cBus> Framing<B> for shape::I2c {
    // A write of X is three bytes on the wire, and the burst after it starts with two more.
    const PLANNER: Planner = Planner::new(5, 1);
    const NEEDS_ADDRESS: bool = true;

    /// An index alone does nothing. Where it joins the dropped transfer, it becomes the value that
    /// was cut, which is sent again anyway. Only a 0 in the ratio's register would do harm: it
    /// chooses the board's divider, and without one V0 rises to the booster's output.
    async fn end_dropped_transfer(bus: &mut B, target: &I2cTarget) -> Result<(), B::Error> {
        let index = if target.last_header == Register::DriveB as u8 { LOWEST_RATIO } else { 0 };
        bus.end_dropped_transfer(target.address, &[index]).await
    }

    async fn write_register(
        bus: &mut B,
        target: &mut I2cTarget,
        index: u8,
        value: u8,
    ) -> Result<(), B::Error> {
        begin_i2c(bus, target, index).await?;
        bus.write(target.address, in_ram(&mut [index, value])).await
    }

    async fn write_memory(
        bus: &mut B,
        target: &mut I2cTarget,
        bytes: &[u8],
    ) -> Result<(), B::Error> {
        begin_i2c(bus, target, I2C_MEMORY).await?;
        let mut burst = [I2C_MEMORY; CELLS as usize + 1];
        for piece in bytes.chunks(target.burst(bus.transfer_limit().clamp(3, burst.len()) - 1)) {
            burst.iter_mut().skip(1).zip(piece).for_each(|(copy, byte)| *copy = *byte);
            bus.write(target.address, burst.get(..=piece.len()).unwrap_or_default()).await?;
        }
        Ok(())
    }
}

#[io(AFIT)]
impl<B: I2cRead> ReadFraming<B> for shape::I2c {
    async fn read_register(bus: &mut B, target: &mut I2cTarget, index: u8) -> Result<u8, B::Error> {
        begin_i2c(bus, target, index).await?;
        let mut byte = [0];
        bus.write_read(target.address, in_ram(&mut [index]), &mut byte).await?;
        Ok(byte[0])
    }

    async fn read_memory(
        bus: &mut B,
        target: &mut I2cTarget,
        bytes: &mut [u8],
    ) -> Result<(), B::Error> {
        begin_i2c(bus, target, I2C_MEMORY).await?;
        for piece in bytes.chunks_mut(target.burst(bus.transfer_limit().max(3))) {
            bus.write_read(target.address, in_ram(&mut [I2C_MEMORY]), piece).await?;
        }
        Ok(())
    }
}
