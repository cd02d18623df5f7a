//! The bus, and what the driver knows of the chip's end of it.

use lcd_common::bus::{copy_to_ram, in_ram};

use super::common::SendCommand;
use super::framing::{Framing, ReadFraming};
use super::{Interface, ReadInterface, Sent, io};
use crate::Config;
use crate::failure::Failure;
use crate::register::{self as reg, Write, mode};

#[derive(Debug)]
pub struct Link<B> {
    bus: B,
    address: u8,
    /// Whether the chip may wait for the second half of a register access or of a byte.
    pub has_lost_count: bool,
    /// The mode register. While it is unknown, half of a two-byte code may wait in the chip.
    pub mode: Option<u8>,
    /// The bits of the mode register that are settings.
    pub mode_settings: u8,
    /// The cell and the row where the cursor was left to be seen.
    pub parked_at: Option<(u8, u8)>,
}

#[io(AFIT)]
impl<B: Interface> Link<B> {
    pub const fn new(bus: B, config: &Config) -> Self {
        let address = if let Some(address) = config.i2c_address { address } else { 0 };
        Self { bus, address, has_lost_count: false, mode: None, mode_settings: 0, parked_at: None }
    }

    pub fn release(self) -> B {
        self.bus
    }

    /// Assumes nothing about the chip's mode and pointers any more.
    pub fn forget(&mut self) {
        (self.mode, self.parked_at) = (None, None);
    }

    /// Records the doubt that a dropped transfer leaves, if the chip `counts` its strobes.
    fn begin(&mut self, counts: bool) {
        self.has_lost_count = counts && !B::Shape::RUNS_TO_COMPLETION;
    }

    fn end<V>(&mut self, counts: bool, result: Result<V, B::Error>) -> Sent<B, V> {
        self.has_lost_count = counts && result.is_err();
        result.map_err(if counts { Failure::BusNeedsReset } else { Failure::Bus })
    }

    pub async fn write(&mut self, register: u8, value: u8) -> Sent<B> {
        self.begin(B::Shape::COUNTS_INDICES);
        let write = Write(register, value);
        let result = B::Shape::write_register(&mut self.bus, self.address, write).await;
        self.end(B::Shape::COUNTS_INDICES, result)
    }

    /// `bytes` must lie in RAM.
    pub async fn write_memory(&mut self, bytes: &[u8]) -> Sent<B> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.begin(B::Shape::COUNTS_NIBBLES);
        let result = B::Shape::write_memory(&mut self.bus, self.address, bytes).await;
        self.end(B::Shape::COUNTS_NIBBLES, result)
    }

    /// A strobe that a failure leaves active delivers the byte only as the next access begins. The
    /// chip is then busy, and misses an index.
    pub async fn write_text_byte(&mut self, byte: u8) -> Sent<B> {
        self.begin(B::Shape::COUNTS_INDICES);
        let result = B::Shape::write_memory(&mut self.bus, self.address, in_ram(&mut [byte])).await;
        self.end(B::Shape::COUNTS_INDICES, result)
    }

    /// Sends bytes that may lie in flash, by way of the stack.
    pub async fn write_copy(&mut self, bytes: &[u8]) -> Sent<B> {
        let mut buffer = [0; reg::CELLS as usize];
        for chunk in bytes.chunks(buffer.len()) {
            self.write_memory(copy_to_ram(chunk, &mut buffer)).await?;
        }
        Ok(())
    }

    pub async fn set_mode(&mut self, mode: u8) -> Sent<B> {
        let mode = mode | self.mode_settings;
        if self.mode != Some(mode) {
            if self.mode.take().is_none() && mode & mode::KIND == mode::FULL_WIDTH {
                // Only leaving the full-width mode makes the chip drop half a code.
                self.write(reg::MODE, self.mode_settings).await?;
            }
            self.write(reg::MODE, mode).await?;
            self.mode = Some(mode);
        }
        Ok(())
    }

    /// Makes sure that the chip has the mode register's settings, in any mode.
    pub async fn send_mode_settings(&mut self) -> Sent<B> {
        self.set_mode(self.mode.map_or(mode::GRAPHICS, |mode| mode & !mode::BUSY_INTERRUPT)).await
    }

    /// Sets the mode and X, and Y unless the chip is known to be on the `row` already.
    pub async fn point_at(&mut self, mode: u8, cell: u8, row: Option<u8>) -> Sent<B> {
        self.parked_at = None;
        self.set_mode(mode).await?;
        self.write(reg::X, cell).await?;
        match row {
            Some(row) => self.write(reg::Y, row).await,
            None => Ok(()),
        }
    }
}

#[io(AFIT)]
impl<B: ReadInterface> Link<B> {
    pub async fn read(&mut self, register: u8) -> Sent<B, u8> {
        self.begin(B::Shape::COUNTS_INDICES);
        let result = B::Shape::read_register(&mut self.bus, self.address, register).await;
        self.end(B::Shape::COUNTS_INDICES, result)
    }

    pub async fn read_memory(&mut self, bytes: &mut [u8]) -> Sent<B> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.begin(B::Shape::COUNTS_NIBBLES);
        let result = B::Shape::read_memory(&mut self.bus, self.address, bytes).await;
        self.end(B::Shape::COUNTS_NIBBLES, result)
    }
}

#[io(AFIT)]
impl<B: Interface> SendCommand<Write> for Link<B> {
    type Error = Failure<B::Error>;

    async fn send(&mut self, Write(register, value): Write) -> Sent<B> {
        self.write(register, value).await
    }
}
