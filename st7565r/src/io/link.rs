//! The chip's framing on a command/data bus. Every transfer passes here, and leaves its mark on the
//! state.

use core::ops::Range;

use lcd_common::bus::{Kind, copy_to_ram, in_ram};

use super::common::{CommandDataBus, CommandDataRead, SendCommand};
use super::{CAN_BE_DROPPED, io};
use crate::command::{self, COLUMNS};
use crate::state::State;

#[derive(Debug)]
pub struct Link<B> {
    bus: B,
    pub state: State,
}

#[io(AFIT)]
impl<B: CommandDataBus> Link<B> {
    /// Whether a FIFO or DMA may go on sending when the future of a write is dropped.
    const WRITES_MAY_LINGER: bool = CAN_BE_DROPPED && !B::RUNS_TO_COMPLETION;

    pub const fn new(bus: B) -> Self {
        Self { bus, state: State::NEW }
    }

    pub fn release(self) -> B {
        self.bus
    }

    /// Brings the bus to rest, so that a reset is not followed by a stray byte.
    pub async fn settle(&mut self) -> Result<(), B::Error> {
        self.drain().await?;
        self.bus.set_idle_levels()
    }

    /// Waits until the HAL has sent the rest of a dropped write.
    ///
    /// If A0 moved before that, pixels would become commands. No HAL call is sure to wait, except a
    /// write: so one more byte of the same kind goes out. As a command it is the filler. As data it
    /// spoils a byte of RAM, which the dropped write has put in doubt already.
    async fn drain(&mut self) -> Result<(), B::Error> {
        if let (true, Some(kind)) = (Self::WRITES_MAY_LINGER, self.state.write_in_flight()) {
            self.bus.write(kind, in_ram(&mut [command::FILLER])).await?;
            self.state.queue_emptied();
        }
        Ok(())
    }

    /// `bytes` must lie in RAM.
    #[inline(never)]
    pub async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), B::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        let transfer = self.state.transfer_began();
        if Self::WRITES_MAY_LINGER {
            self.drain().await?;
            self.state.write_queued(kind);
            let result = self.bus.write(kind, bytes).await;
            // A HAL that returns has stopped sending, also if it returns an error.
            self.state.queue_emptied();
            result?;
        } else {
            self.bus.write(kind, bytes).await?;
        }
        self.state.transfer_ended(transfer);
        Ok(())
    }

    /// Sends bytes that may lie in flash, by way of the stack.
    pub async fn write_copy(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), B::Error> {
        let mut buffer = [0; 16];
        for chunk in bytes.chunks(buffer.len()) {
            self.write(kind, copy_to_ram(chunk, &mut buffer)).await?;
        }
        Ok(())
    }

    /// Sends commands that may be constants.
    pub async fn send_commands(&mut self, bytes: &mut [u8]) -> Result<(), B::Error> {
        self.write(Kind::Command, in_ram(bytes)).await
    }

    /// Writes these columns of `line`, if there are any, to the same columns of a page.
    #[inline(never)]
    pub async fn write_columns(
        &mut self,
        page: u8,
        line: &[u8; COLUMNS as usize],
        columns: Range<u8>,
    ) -> Result<(), B::Error> {
        if columns.is_empty() {
            return Ok(());
        }
        let Some(bytes) = line.get(columns.start.into()..columns.end.into()) else { return Ok(()) };
        self.point_at(page, columns.start, false).await?;
        self.write(Kind::Data, bytes).await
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
        self.drain().await?;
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
