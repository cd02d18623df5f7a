//! The bus, and the state of the chip at its other end.

use lcd_common::bus::{Bus, copy_to_ram, in_ram};

use super::framing::{Framing, I2cTarget, Interface, ReadFraming, ReadInterface};
use super::io;
use crate::config::Config;
use crate::failure::Failure;
use crate::register::{CELLS, Register};
use crate::state::{State, Transfers};

/// What a transfer on the bus `B` returns.
pub type Sent<B, T = ()> = Result<T, Failure<<B as Bus>::Error>>;

#[derive(Debug)]
pub struct Link<B> {
    bus: B,
    target: I2cTarget,
    pub state: State,
}

#[io(AFIT)]
impl<B: Interface> Link<B> {
    pub const fn new(bus: B, config: &Config) -> Self {
        Self { bus, target: I2cTarget::new(config), state: State::NEW }
    }

    pub fn release(self) -> B {
        self.bus
    }

    pub fn set_idle_levels(&mut self) -> Result<(), B::Error> {
        B::Shape::set_idle_levels(&mut self.bus)
    }

    /// Ends a transfer that a dropped future has left in the HAL, which may deliver its last byte.
    pub async fn restore_framing(&mut self) -> Sent<B> {
        B::Shape::end_dropped_transfer(&mut self.bus, &self.target).await.map_err(Failure::Bus)
    }

    /// Records the doubt that a dropped transfer leaves, which is worse if the chip `counts` its
    /// strobes.
    #[inline(always)]
    fn begin(&mut self, counts: bool) -> Transfers {
        self.state.transfer_began(Transfers::cut(counts && !B::Shape::RUNS_TO_COMPLETION))
    }

    #[inline(always)]
    fn end<V>(
        &mut self,
        before: Transfers,
        counts: bool,
        result: Result<V, B::Error>,
    ) -> Sent<B, V> {
        match result {
            Ok(_) => self.state.transfer_ended(before),
            Err(_) => self.state.transfer_failed(Transfers::cut(counts)),
        }
        result.map_err(if counts { Failure::BusNeedsReset } else { Failure::Bus })
    }

    #[inline(never)]
    pub async fn write(&mut self, register: Register, value: u8) -> Sent<B> {
        self.write_index(register as u8, value).await
    }

    /// Sets X, and `y` unless the chip is known to be on that row already.
    #[inline(always)]
    pub async fn write_pointer(&mut self, x: u8, y: Option<u8>) -> Sent<B> {
        self.state.cursor_left();
        self.write_index(Register::X as u8, x).await?;
        match y {
            Some(y) => self.write_index(Register::Y as u8, y).await,
            None => Ok(()),
        }
    }

    pub async fn write_index(&mut self, index: u8, value: u8) -> Sent<B> {
        let before = self.begin(B::Shape::COUNTS_INDICES);
        let result = B::Shape::write_register(&mut self.bus, &mut self.target, index, value).await;
        self.end(before, B::Shape::COUNTS_INDICES, result)
    }

    /// `bytes` must lie in RAM.
    pub async fn write_memory(&mut self, bytes: &[u8]) -> Sent<B> {
        if bytes.is_empty() {
            return Ok(());
        }
        let before = self.begin(B::Shape::COUNTS_NIBBLES);
        let result = B::Shape::write_memory(&mut self.bus, &mut self.target, bytes).await;
        self.end(before, B::Shape::COUNTS_NIBBLES, result)
    }

    /// A strobe that a failure leaves active delivers the byte only as the next access begins. The
    /// chip is then busy, and misses an index.
    pub async fn write_text_byte(&mut self, byte: u8) -> Sent<B> {
        self.state.text_byte_began();
        let (before, mut bytes) = (self.begin(B::Shape::COUNTS_INDICES), [byte]);
        let result =
            B::Shape::write_memory(&mut self.bus, &mut self.target, in_ram(&mut bytes)).await;
        self.end(before, B::Shape::COUNTS_INDICES, result)
    }

    /// Sends bytes that may lie in flash, by way of the stack.
    pub async fn write_copy(&mut self, bytes: &[u8]) -> Sent<B> {
        let mut buffer = [0; CELLS as usize];
        for chunk in bytes.chunks(buffer.len()) {
            self.write_memory(copy_to_ram(chunk, &mut buffer)).await?;
        }
        Ok(())
    }
}

#[io(AFIT)]
impl<B: ReadInterface> Link<B> {
    #[inline(always)]
    pub async fn read(&mut self, register: Register) -> Sent<B, u8> {
        self.read_index(register as u8).await
    }

    pub async fn read_index(&mut self, index: u8) -> Sent<B, u8> {
        let before = self.begin(B::Shape::COUNTS_INDICES);
        let result = B::Shape::read_register(&mut self.bus, &mut self.target, index).await;
        self.end(before, B::Shape::COUNTS_INDICES, result)
    }

    pub async fn read_memory(&mut self, bytes: &mut [u8]) -> Sent<B> {
        if bytes.is_empty() {
            return Ok(());
        }
        let before = self.begin(B::Shape::COUNTS_NIBBLES);
        let result = B::Shape::read_memory(&mut self.bus, &mut self.target, bytes).await;
        self.end(before, B::Shape::COUNTS_NIBBLES, result)
    }
}
