//! An SPI master with a chip select.

use std::cell::Cell;

use embedded_hal::digital::PinState;
use embedded_hal::spi::{ErrorType, Mode, Operation};

use super::task::{OnDrop, Style, block};
use crate::{Board, Error, Pin, SpiBus, SpiWord, Wire};

/// An `SpiDevice`, blocking and async. Each transaction is one operation.
///
/// Chip select goes high again after a fault and when a future is dropped. Real HALs are less tidy:
/// see [`with_fifo`](Self::with_fifo), or [`split`](Self::split) this one and use embedded-hal-bus.
#[derive(Clone, Debug)]
pub struct Spi<W = u8> {
    bus: SpiBus<W>,
    cs: Pin,
}

impl Board {
    /// A device on a [`spi_bus`](Self::spi_bus), selected while `cs` is low.
    pub fn spi(&self, cs: Wire, sck: Wire, mosi: Wire, miso: Option<Wire>) -> Spi {
        let cs = self.output(cs, PinState::High);
        Spi { bus: self.spi_bus(sck, mosi, miso), cs }
    }
}

impl<W: SpiWord> Spi<W> {
    /// See [`SpiBus::with_frequency`].
    #[must_use]
    pub fn with_frequency(self, hertz: u32) -> Self {
        Self { bus: self.bus.with_frequency(hertz), cs: self.cs }
    }

    /// See [`SpiBus::with_mode`].
    #[must_use]
    pub fn with_mode(self, mode: Mode) -> Self {
        Self { bus: self.bus.with_mode(mode), cs: self.cs }
    }

    /// See [`SpiBus::with_word_bits`].
    #[must_use]
    pub fn with_word_bits(self, bits: u8) -> Spi<u16> {
        Spi { bus: self.bus.with_word_bits(bits), cs: self.cs }
    }

    /// See [`SpiBus::refusing_empty_slices`].
    #[must_use]
    pub fn refusing_empty_slices(self) -> Self {
        Self { bus: self.bus.refusing_empty_slices(), cs: self.cs }
    }

    /// See [`SpiBus::refusing_read_only_memory`].
    #[must_use]
    pub fn refusing_read_only_memory(self) -> Self {
        Self { bus: self.bus.refusing_read_only_memory(), cs: self.cs }
    }

    /// See [`SpiBus::with_fifo`]. A dropped future also leaves chip select low.
    #[must_use]
    pub fn with_fifo(self, words: usize) -> Self {
        Self { bus: self.bus.with_fifo(words), cs: self.cs }
    }

    /// See [`SpiBus::with_unstoppable_dma`]. A dropped future also leaves chip select low.
    #[must_use]
    pub fn with_unstoppable_dma(self) -> Self {
        Self { bus: self.bus.with_unstoppable_dma(), cs: self.cs }
    }

    /// Takes the device apart into its bus and its chip select.
    pub fn split(self) -> (SpiBus<W>, Pin) {
        (self.bus, self.cs)
    }

    /// Sets chip select, with half a period of rest while it is high.
    fn select(&self, selected: bool) {
        let master = &self.bus.master;
        if selected {
            master.idle_clock();
            master.board.circuit().spend(master.half_period);
        }
        self.cs.latch(&mut master.board.circuit(), !selected);
        if !selected {
            master.board.circuit().spend(master.half_period);
        }
    }

    async fn run(&self, operations: &mut [Operation<'_, W>], style: Style) -> Result<(), Error> {
        style.pause().await;
        let outcome = self.bus.master.begin(operations)?;
        self.select(true);
        let deselects = Cell::new(self.bus.master.backlog.is_none());
        let _selected = OnDrop(|| {
            if deselects.get() {
                self.select(false);
            }
        });
        self.bus.master.run(operations, outcome, style).await;
        style.pause().await;
        deselects.set(true);
        outcome.finish()
    }
}

impl<W> ErrorType for Spi<W> {
    type Error = Error;
}

impl<W: SpiWord> embedded_hal::spi::SpiDevice<W> for Spi<W> {
    fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), Error> {
        block(self.run(operations, Style::Blocking))
    }
}

impl<W: SpiWord> embedded_hal_async::spi::SpiDevice<W> for Spi<W> {
    async fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), Error> {
        self.run(operations, Style::Async).await
    }
}
