//! An SPI master without a chip select.

use std::collections::VecDeque;
use std::marker::PhantomData;

use embedded_hal::spi::{ErrorType, MODE_0, Mode, Operation, Phase, Polarity};

use super::read_only::is_read_only;
use super::spi_backlog::{Backlog, Hardware};
use super::task::{Style, block};
use crate::board::Outcome;
use crate::{Board, Error, Wire};

/// The word types of [`Spi`](crate::Spi) and [`SpiBus`]: `u8` and `u16`.
pub trait SpiWord: sealed::Word {}

impl SpiWord for u8 {}
impl SpiWord for u16 {}

mod sealed {
    pub trait Word: Copy + Into<u16> + 'static {
        fn from_bits(bits: u16) -> Self;
    }

    impl Word for u8 {
        fn from_bits(bits: u16) -> Self {
            bits as u8
        }
    }

    impl Word for u16 {
        fn from_bits(bits: u16) -> Self {
            bits
        }
    }
}

/// The shift register and its settings.
#[derive(Clone, Debug)]
pub(super) struct Master {
    pub board: Board,
    sck: Wire,
    mosi: Wire,
    miso: Option<Wire>,
    mode: Mode,
    pub half_period: u64,
    word_bits: usize,
    refuses_empty: bool,
    refuses_read_only: bool,
    pub backlog: Option<Backlog>,
}

impl Master {
    pub fn idle_clock(&self) {
        if !self.backlog.as_ref().is_some_and(Backlog::holds_wires) {
            self.board.circuit().drive(self.sck, Some(self.mode.polarity == Polarity::IdleHigh));
        }
    }

    /// Clocks the first `clocks` bits of a word, MSB first. `word` is `None` in a plain read.
    fn shift(&self, word: Option<u16>, clocks: usize, reads: bool) -> u16 {
        let mut circuit = self.board.circuit();
        let idle = self.mode.polarity == Polarity::IdleHigh;
        let captures_first = self.mode.phase == Phase::CaptureOnFirstTransition;
        let filler = (self.miso != Some(self.mosi)).then_some(false);
        let mut received = 0;
        for bit in (0..self.word_bits).rev().take(clocks) {
            let level = word.map(|word| word >> bit & 1 != 0).or(filler);
            if level.is_none() {
                circuit.drive(self.mosi, None);
            }
            if !captures_first {
                circuit.drive(self.sck, Some(!idle));
            }
            circuit.drive(self.mosi, level);
            circuit.spend(self.half_period);
            if reads {
                received |= u16::from(self.miso.is_none_or(|miso| circuit.read(miso))) << bit;
            }
            circuit.drive(self.sck, Some(idle != captures_first));
            circuit.spend(self.half_period);
            if captures_first {
                circuit.drive(self.sck, Some(idle));
            }
        }
        received
    }

    /// Counts one operation of the MCU, and fails if it must not reach the wires.
    pub fn begin<W: SpiWord>(&self, operations: &[Operation<'_, W>]) -> Result<Outcome, Error> {
        let total = operations.iter().filter_map(words).sum();
        let outcome = self.board.circuit().faults.begin(total, self.word_bits);
        outcome.start()?;
        for operation in operations {
            if self.refuses_empty && words(operation) == Some(0) {
                return Err(Error::EmptySlice);
            }
            if let Operation::Write(words) | Operation::Transfer(_, words) = operation {
                if self.refuses_read_only && is_read_only(words) {
                    return Err(Error::ReadOnlyMemory);
                }
            }
        }
        Ok(outcome)
    }

    /// Clocks as much of `operations` as `outcome` allows, with half a period of rest on either side.
    pub async fn run<W: SpiWord>(
        &self,
        operations: &mut [Operation<'_, W>],
        outcome: Outcome,
        style: Style,
    ) {
        let total: usize = operations.iter().filter_map(words).sum();
        let mut clocks_left = outcome.steps(total, self.word_bits);
        let mut sent = 0;
        // Like embassy's `flush`, a transaction without words waits for nothing.
        if let Some(backlog) = self.backlog.as_ref().filter(|_| total > 0) {
            if backlog.drain() && backlog.hardware == Hardware::UnstoppableDma {
                return;
            }
        }
        self.board.circuit().spend(self.half_period);
        for operation in operations {
            if let Operation::DelayNs(time) = operation {
                self.board.circuit().spend((*time).into());
            }
            for index in 0..words(operation).unwrap_or(0) {
                if sent == total / 2 && (sent > 0 || self.backlog.is_some()) {
                    style.pause_or(|| self.go_on_alone(operation, index, clocks_left)).await;
                }
                let clocks = clocks_left.min(self.word_bits);
                self.exchange(operation, index, clocks);
                clocks_left -= clocks;
                sent += 1;
            }
        }
        self.board.circuit().spend(self.half_period);
    }

    /// Leaves the words from `first` on to the hardware, and returns in the middle of that word.
    fn go_on_alone<W: SpiWord>(&self, operation: &Operation<'_, W>, first: usize, clocks: usize) {
        let Some(backlog) = &self.backlog else { return };
        let idle = self.mode.polarity == Polarity::IdleHigh;
        let first_half = idle == (self.mode.phase == Phase::CaptureOnFirstTransition);
        let mut levels: VecDeque<_> = (first..words(operation).unwrap_or(0))
            .take(backlog.capacity())
            .map(|index| outgoing(operation, index).unwrap_or(0))
            .flat_map(|word| (0..self.word_bits).rev().map(move |bit| word >> bit & 1 != 0))
            .take(clocks)
            .flat_map(|bit| [(first_half, bit), (!first_half, bit)])
            .collect();
        levels.extend(levels.back().map(|&(_, bit)| (idle, bit)));
        backlog.start(levels, self.half_period);
        self.board.circuit().spend(self.half_period * (self.word_bits as u64 & !1));
    }

    fn exchange<W: SpiWord>(&self, operation: &mut Operation<'_, W>, index: usize, clocks: usize) {
        let word = outgoing(operation, index);
        let slot = match operation {
            Operation::Read(read)
            | Operation::Transfer(read, _)
            | Operation::TransferInPlace(read) => read.get_mut(index),
            Operation::Write(_) | Operation::DelayNs(_) => None,
        };
        let received = self.shift(word, clocks, slot.is_some());
        if let Some(slot) = slot {
            *slot = W::from_bits(received);
        }
    }
}

/// The word that an operation sends at `index`; `None` where it only reads.
fn outgoing<W: SpiWord>(operation: &Operation<'_, W>, index: usize) -> Option<u16> {
    let words: &[W] = match operation {
        Operation::Write(words) | Operation::Transfer(_, words) => words,
        Operation::TransferInPlace(words) => words,
        Operation::Read(_) | Operation::DelayNs(_) => &[],
    };
    words.get(index).map(|&word| word.into())
}

/// How many words an operation clocks; `None` for a delay.
fn words<W>(operation: &Operation<'_, W>) -> Option<usize> {
    match operation {
        Operation::Read(words) | Operation::TransferInPlace(words) => Some(words.len()),
        Operation::Write(words) => Some(words.len()),
        Operation::Transfer(read, write) => Some(read.len().max(write.len())),
        Operation::DelayNs(_) => None,
    }
}

/// An `SpiBus`, blocking and async, for embedded-hal-bus's devices. MSB first.
#[derive(Clone, Debug)]
pub struct SpiBus<W = u8> {
    pub(super) master: Master,
    word: PhantomData<W>,
}

impl Board {
    /// An SPI master in mode 0 at 4 MHz.
    ///
    /// Without `miso` it reads all ones. If `miso` is `mosi`, it lets go of that wire while it only reads.
    pub fn spi_bus(&self, sck: Wire, mosi: Wire, miso: Option<Wire>) -> SpiBus {
        for wire in [sck, mosi] {
            self.circuit().prepare(wire, |circuit| circuit.drive(wire, Some(false)));
        }
        let master = Master {
            board: self.clone(),
            sck,
            mosi,
            miso,
            mode: MODE_0,
            half_period: 125,
            word_bits: 8,
            refuses_empty: false,
            refuses_read_only: false,
            backlog: None,
        };
        SpiBus { master, word: PhantomData }
    }
}

impl<W: SpiWord> SpiBus<W> {
    /// Sets the clock, rounded down so that half a period is whole nanoseconds.
    ///
    /// # Panics
    /// If `hertz` is 0.
    #[must_use]
    pub fn with_frequency(mut self, hertz: u32) -> Self {
        assert!(hertz > 0, "an SPI clock must be faster than 0 Hz");
        self.master.half_period = 500_000_000_u64.div_ceil(hertz.into());
        self
    }

    /// Sets the clock's polarity and phase.
    #[must_use]
    pub fn with_mode(mut self, mode: Mode) -> Self {
        self.master.mode = mode;
        let (sck, idle) = (self.master.sck, mode.polarity == Polarity::IdleHigh);
        self.master.board.circuit().prepare(sck, |circuit| circuit.drive(sck, Some(idle)));
        self
    }

    /// Switches to `u16` words, of which the low `bits` are clocked.
    ///
    /// # Panics
    /// Unless `bits` is 1 to 16.
    #[must_use]
    pub fn with_word_bits(mut self, bits: u8) -> SpiBus<u16> {
        assert!((1..=16).contains(&bits), "an SPI word has 1 to 16 bits, not {bits}");
        self.master.word_bits = bits.into();
        SpiBus { master: self.master, word: PhantomData }
    }

    /// Fails on an empty slice, as some DMA drivers do.
    #[must_use]
    pub fn refusing_empty_slices(mut self) -> Self {
        self.master.refuses_empty = true;
        self
    }

    /// Fails on a slice of constant data, as DMA that cannot read flash does. This needs Linux's
    /// `/proc/self/maps`; elsewhere every slice passes.
    #[must_use]
    pub fn refusing_read_only_memory(mut self) -> Self {
        self.master.refuses_read_only = true;
        self
    }

    /// Lets up to `words` more words go out after a future is dropped in the middle of a transfer,
    /// as embassy-rp's FIFO of 8 does.
    ///
    /// They go out while the board's time passes, under whatever levels the other pins have by then.
    /// The next transfer queues up behind them, but `flush` does not wait. Clones share the FIFO, so
    /// give each device of one bus a clone.
    #[must_use]
    pub fn with_fifo(self, words: usize) -> Self {
        self.with_backlog(Hardware::Fifo(words))
    }

    /// Like [`with_fifo`](Self::with_fifo), but all the rest goes out, as with embassy-nrf.
    ///
    /// A transfer that starts meanwhile is lost: it takes the old one's end for its own, and
    /// returns `Ok`.
    #[must_use]
    pub fn with_unstoppable_dma(self) -> Self {
        self.with_backlog(Hardware::UnstoppableDma)
    }

    fn with_backlog(mut self, hardware: Hardware) -> Self {
        let Master { ref board, sck, mosi, .. } = self.master;
        self.master.backlog = Some(Backlog::new(board, sck, mosi, hardware));
        self
    }

    async fn run(&self, operation: Operation<'_, W>, style: Style) -> Result<(), Error> {
        let mut operations = [operation];
        style.pause().await;
        let outcome = self.master.begin(&operations)?;
        self.master.run(&mut operations, outcome, style).await;
        style.pause().await;
        outcome.finish()
    }
}

impl<W> ErrorType for SpiBus<W> {
    type Error = Error;
}

impl<W: SpiWord> embedded_hal::spi::SpiBus<W> for SpiBus<W> {
    fn read(&mut self, words: &mut [W]) -> Result<(), Error> {
        block(self.run(Operation::Read(words), Style::Blocking))
    }

    fn write(&mut self, words: &[W]) -> Result<(), Error> {
        block(self.run(Operation::Write(words), Style::Blocking))
    }

    fn transfer(&mut self, read: &mut [W], write: &[W]) -> Result<(), Error> {
        block(self.run(Operation::Transfer(read, write), Style::Blocking))
    }

    fn transfer_in_place(&mut self, words: &mut [W]) -> Result<(), Error> {
        block(self.run(Operation::TransferInPlace(words), Style::Blocking))
    }

    fn flush(&mut self) -> Result<(), Error> {
        self.master.board.circuit().faults.begin(1, 1).finish()
    }
}

impl<W: SpiWord> embedded_hal_async::spi::SpiBus<W> for SpiBus<W> {
    async fn read(&mut self, words: &mut [W]) -> Result<(), Error> {
        self.run(Operation::Read(words), Style::Async).await
    }

    async fn write(&mut self, words: &[W]) -> Result<(), Error> {
        self.run(Operation::Write(words), Style::Async).await
    }

    async fn transfer(&mut self, read: &mut [W], write: &[W]) -> Result<(), Error> {
        self.run(Operation::Transfer(read, write), Style::Async).await
    }

    async fn transfer_in_place(&mut self, words: &mut [W]) -> Result<(), Error> {
        self.run(Operation::TransferInPlace(words), Style::Async).await
    }

    async fn flush(&mut self) -> Result<(), Error> {
        embedded_hal::spi::SpiBus::flush(self)
    }
}
