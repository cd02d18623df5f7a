//! The chip's framing on I2C. A [`ChipState`] is all that the driver needs to know about this chip.

use core::num::NonZeroUsize;

use lcd_common::bus::in_ram;
use lcd_common::state::ChipState;

use super::common::{I2cBus, I2cRead};
use super::io;
use crate::command::{ADDRESS, Command};
use crate::frame::{HEADER, MAX_RAM};

#[derive(Debug)]
pub struct Link<B> {
    bus: B,
    pub state: ChipState,
}

#[io(AFIT)]
impl<B: I2cBus> Link<B> {
    pub const fn new(bus: B) -> Self {
        Self { bus, state: ChipState::NEW }
    }

    pub fn release(self) -> B {
        self.bus
    }

    /// The most RAM bytes that one write can carry.
    pub fn longest_run(&self) -> NonZeroUsize {
        let room = self.bus.transfer_limit().saturating_sub(HEADER).min(MAX_RAM);
        NonZeroUsize::new(room).unwrap_or(NonZeroUsize::MIN)
    }

    pub async fn send(&mut self, mut command: Command) -> Result<(), B::Error> {
        self.write(in_ram(&mut command.0)).await
    }

    /// Writes `count` of `bytes` in one transfer, behind its header.
    pub async fn write_ram<'a>(
        &mut self,
        address: u8,
        count: u8,
        bytes: impl Iterator<Item = &'a u8>,
    ) -> Result<(), B::Error> {
        let mut buffer = [0; HEADER + MAX_RAM];
        let [first, second, data @ ..] = &mut buffer;
        [*first, *second] = Command::ram(address).0;
        data.iter_mut().zip(bytes).take(count.into()).for_each(|(copy, byte)| *copy = *byte);
        self.write(buffer.get(..HEADER + usize::from(count)).unwrap_or(&buffer)).await
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), B::Error> {
        let transfer = self.state.transfer_began();
        self.bus.end_dropped_transfer(ADDRESS, &Command::NO_OPERATION.0).await?;
        self.bus.write(ADDRESS, bytes).await?;
        self.state.transfer_ended(transfer);
        Ok(())
    }
}

#[io(AFIT)]
impl<B: I2cRead> Link<B> {
    /// Reads in pieces within the transfer limit, each from its own address.
    pub async fn read_ram(
        &mut self,
        mut address: u8,
        mut bytes: &mut [u8],
    ) -> Result<(), B::Error> {
        while !bytes.is_empty() {
            let count = self.bus.transfer_limit().max(1).min(bytes.len());
            let (piece, rest) = bytes.split_at_mut_checked(count).unwrap_or_default();
            let mut header = Command::ram(address);
            // A read changes nothing, but its failure may mean that the chip has lost its supply.
            let transfer = self.state.transfer_began();
            self.bus.end_dropped_transfer(ADDRESS, &Command::NO_OPERATION.0).await?;
            self.bus.write_read(ADDRESS, in_ram(&mut header.0), piece).await?;
            self.state.transfer_ended(transfer);
            (address, bytes) = (address.wrapping_add(count as u8), rest);
        }
        Ok(())
    }
}
