//! The bus traits.

use super::io;
use crate::bus::{BitFrame, Bus, Kind, shape};
use crate::gpio::PortWidth;

/// Bytes beside a command/data line: 4-wire SPI, 8080 and 6800.
///
/// Drivers pass only non-empty slices that lie in RAM, so they are fit for DMA. A call that
/// follows a failed or dropped one must first bring the strobes back to idle. Bytes of a dropped
/// write may still be on their way, so a driver follows it with a write of the same [`Kind`].
#[io(AFIT)]
pub trait CommandDataBus: Bus<Shape = shape::CommandData> {
    /// How many bits one strobe carries.
    const WIDTH: PortWidth = PortWidth::Eight;

    /// Whether a write waits only before its first strobe and a read never, so that a dropped
    /// future cannot leave a transfer half done.
    const RUNS_TO_COMPLETION: bool = false;

    /// Puts the control lines at their idle levels, whatever levels they were given, and starts no
    /// strobe. Drivers call it before the reset pulse.
    ///
    /// The default does nothing, which suits a bus whose lines belong to a peripheral.
    fn set_idle_levels(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Sends `bytes` in order. When it returns, the chip has taken the last of them.
    async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Self::Error>;
}

/// A [`CommandDataBus`] that is wired for reading.
#[io(AFIT)]
pub trait CommandDataRead: CommandDataBus {
    /// Fills `bytes` with one read cycle each. Dummy reads are the driver's business.
    async fn read(&mut self, kind: Kind, bytes: &mut [u8]) -> Result<(), Self::Error>;
}

/// Frames of an exact number of clocks, each under a chip select pulse of its own: 3-wire and
/// 4-wire types A and B. The clock idles high and the chip takes data on its rising edge.
#[io(AFIT)]
pub trait BitFrameBus: Bus<Shape = shape::BitFrames> {
    /// How many chip selects there are. A driver names no chip beyond them.
    const CHIPS: usize = 1;

    /// The most clocks that a frame can have.
    const LONGEST_FRAME: u8 = 32;

    /// Whether the frame's [`Kind`] goes on a line of its own, as on type A. If not, the driver
    /// puts it among the bits.
    fn has_a0_line(&self) -> bool;

    /// Puts the chip selects and the clock at their idle levels, whatever levels they were given,
    /// and clocks no bit into a chip. Drivers call it before the reset pulse.
    ///
    /// The default does nothing, which suits a bus whose lines belong to a peripheral.
    fn set_idle_levels(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Sends one frame, with no clock more or less.
    async fn write(&mut self, frame: BitFrame) -> Result<(), Self::Error>;
}

/// A [`BitFrameBus`] that is wired for reading.
#[io(AFIT)]
pub trait BitFrameRead: BitFrameBus {
    /// Sends `header`, then clocks in eight bits under the same chip select, highest first and
    /// with no turnaround clock.
    async fn read(&mut self, header: BitFrame) -> Result<u8, Self::Error>;
}

/// An I2C bus with 7-bit addresses.
///
/// Drivers pass only non-empty slices that lie in RAM and keep to the transfer limit.
#[io(AFIT)]
pub trait I2cBus: Bus<Shape = shape::I2c> {
    /// The most bytes that one transfer may carry, not counting the address. Drivers treat a limit
    /// below 3 as 3, since a RAM write cannot be shorter.
    fn transfer_limit(&self) -> usize;

    /// Ends whatever a dropped future has left in the peripheral. Drivers call it before each
    /// transfer, with a write of at most three bytes that does nothing in their chip.
    ///
    /// On some HALs the write after a dropped transfer joins that transfer, or is lost. A bus over
    /// such a HAL spends `no_operation` on that, and sends nothing if no future was dropped. The
    /// default never sends anything.
    async fn end_dropped_transfer(
        &mut self,
        address: u8,
        no_operation: &[u8],
    ) -> Result<(), Self::Error> {
        let _ = (address, no_operation);
        Ok(())
    }

    /// Sends `bytes` between one start and one stop.
    async fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Self::Error>;
}

/// An [`I2cBus`] that can read.
#[io(AFIT)]
pub trait I2cRead: I2cBus {
    /// Fills `bytes` between one start and one stop.
    async fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), Self::Error>;

    /// Sends `header`, then fills `bytes` after a repeated start.
    async fn write_read(
        &mut self,
        address: u8,
        header: &[u8],
        bytes: &mut [u8],
    ) -> Result<(), Self::Error>;
}
