//! The chip's framing on a command/data bus.

use lcd_common::bus::{Kind, in_ram};

use super::common::{CommandDataBus, CommandDataRead, SendCommand};
use super::io;
use crate::command;
use crate::script::Entry;

#[derive(Debug)]
pub struct Link<B> {
    bus: B,
    /// Whether a transfer has failed or been dropped, perhaps in the middle of a command.
    pub is_in_doubt: bool,
    /// How to get the chip's attention while in doubt.
    pub entry: Entry,
}

#[io(AFIT)]
impl<B: CommandDataBus> Link<B> {
    pub const fn new(bus: B) -> Self {
        Self { bus, is_in_doubt: false, entry: Entry::Unknown }
    }

    pub fn release(self) -> B {
        self.bus
    }

    /// `bytes` must lie in RAM.
    #[inline(never)]
    pub async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), B::Error> {
        if !bytes.is_empty() {
            let was_in_doubt = core::mem::replace(&mut self.is_in_doubt, true);
            self.bus.write(kind, bytes).await?;
            self.is_in_doubt = was_in_doubt;
        }
        Ok(())
    }

    /// Sends commands that may be constants.
    pub async fn send_commands(&mut self, bytes: &mut [u8]) -> Result<(), B::Error> {
        self.write(Kind::Command, in_ram(bytes)).await
    }

    /// Sets the column, and the page unless the chip `is_on_page` already.
    #[inline(never)]
    pub async fn point_at(
        &mut self,
        page: u8,
        column: u8,
        is_on_page: bool,
    ) -> Result<(), B::Error> {
        let address = command::address(page, column);
        self.write(Kind::Command, address.get(usize::from(is_on_page)..).unwrap_or_default()).await
    }
}

#[io(AFIT)]
impl<B: CommandDataRead> Link<B> {
    pub async fn read(&mut self, kind: Kind, bytes: &mut [u8]) -> Result<(), B::Error> {
        if bytes.is_empty() { Ok(()) } else { self.bus.read(kind, bytes).await }
    }
}

#[io(AFIT)]
impl<B: CommandDataBus> SendCommand<u8> for Link<B> {
    type Error = B::Error;

    async fn send(&mut self, command: u8) -> Result<(), B::Error> {
        self.send_commands(&mut [command]).await
    }
}
