//! The chip's framing on a command/data bus.

use lcd_common::bus::Kind;

use super::common::{CommandDataBus, CommandDataRead, SendCommand};
use super::io;
use crate::command::{self, Command};

#[derive(Debug)]
pub struct Link<B> {
    bus: B,
    /// Whether a transfer has failed or been dropped, perhaps in the middle of a command.
    pub is_in_doubt: bool,
    /// Whether the chip may be in read-modify-write mode, which forbids setting the column.
    pub is_modifying: bool,
}

#[io(AFIT)]
impl<B: CommandDataBus> Link<B> {
    pub const fn new(bus: B) -> Self {
        Self { bus, is_in_doubt: false, is_modifying: false }
    }

    pub fn release(self) -> B {
        self.bus
    }

    /// `bytes` must lie in RAM.
    pub async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), B::Error> {
        if !bytes.is_empty() {
            let was_in_doubt = core::mem::replace(&mut self.is_in_doubt, true);
            self.bus.write(kind, bytes).await?;
            self.is_in_doubt = was_in_doubt;
        }
        Ok(())
    }

    pub async fn send_all(&mut self, commands: &[Command]) -> Result<(), B::Error> {
        for &command in commands {
            self.send(command).await?;
        }
        Ok(())
    }

    /// Sets the column, and the page unless the chip `is_on_page` already.
    pub async fn point_at(
        &mut self,
        page: u8,
        column: u8,
        is_on_page: bool,
    ) -> Result<(), B::Error> {
        let address = command::address(page, column);
        self.write(Kind::Command, if is_on_page { &address[1..] } else { &address }).await
    }

    /// Makes the chip read the next byte as a command, from any state. It may spoil one setting.
    pub async fn resynchronize(&mut self) -> Result<(), B::Error> {
        self.is_in_doubt = true;
        let filler = Command::FILLER.only_if(!self.is_modifying);
        self.send_all(&[filler, Command::LEAVE_READ_MODIFY_WRITE]).await?;
        self.is_modifying = false;
        Ok(())
    }
}

#[io(AFIT)]
impl<B: CommandDataRead> Link<B> {
    pub async fn read(&mut self, kind: Kind, bytes: &mut [u8]) -> Result<(), B::Error> {
        if bytes.is_empty() { Ok(()) } else { self.bus.read(kind, bytes).await }
    }
}

#[io(AFIT)]
impl<B: CommandDataBus> SendCommand<Command> for Link<B> {
    type Error = B::Error;

    async fn send(&mut self, command: Command) -> Result<(), B::Error> {
        // The optimiser might otherwise hand the HAL a constant in flash, which some DMA cannot read.
        let mut command = command;
        self.write(Kind::Command, core::hint::black_box(&mut command).bytes()).await
    }
}
