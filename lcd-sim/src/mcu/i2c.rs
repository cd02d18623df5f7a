//! An I2C master.

use std::cell::Cell;

use embedded_hal::i2c::{ErrorType, NoAcknowledgeSource, Operation};

use super::task::{Style, block};
use crate::board::Circuit;
use crate::{Board, Error, Wire};

/// An `I2c` master with 7-bit addresses, blocking and async. Each transaction is one operation.
///
/// Up to 400 kHz it keeps the standard-mode and fast-mode timing. After a fault, and when a future is
/// dropped, it ends the transfer with a STOP. Real HALs are less tidy: see
/// [`with_fifo`](Self::with_fifo).
#[derive(Clone, Debug)]
pub struct I2c {
    board: Board,
    scl: Wire,
    sda: Wire,
    period: u64,
    limit: usize,
    restarts: bool,
    refuses_reads: bool,
    has_fifo: bool,
    leftover: Option<Leftover>,
}

/// What a dropped future has left in a peripheral with a FIFO.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Leftover {
    /// A write that never got its STOP.
    OpenWrite,
    /// The flag of a STOP that nobody waited for.
    StopFlag,
}

impl Board {
    /// A 400 kHz master on the wires `scl` and `sda`, which get pull-ups.
    pub fn i2c(&self) -> I2c {
        let (scl, sda) = (self.wire("scl"), self.wire("sda"));
        self.pull_up(scl);
        self.pull_up(sda);
        let board = self.clone();
        I2c {
            board,
            scl,
            sda,
            period: 2500,
            limit: usize::MAX,
            restarts: false,
            refuses_reads: false,
            has_fifo: false,
            leftover: None,
        }
    }
}

impl I2c {
    /// Sets the clock, rounded down so that a period is whole nanoseconds.
    ///
    /// # Panics
    /// If `hertz` is 0.
    #[must_use]
    pub fn with_frequency(self, hertz: u32) -> Self {
        assert!(hertz > 0, "an I2C clock must be faster than 0 Hz");
        Self { period: 1_000_000_000_u64.div_ceil(hertz.into()), ..self }
    }

    /// Refuses a transaction with more than `bytes` after one address, as a HAL with a small buffer does.
    #[must_use]
    pub fn with_limit(self, bytes: usize) -> Self {
        Self { limit: bytes, ..self }
    }

    /// Sends a repeated START and the address before every operation, as HALs do that fail to merge
    /// adjacent writes.
    #[must_use]
    pub fn restarting_between_operations(self) -> Self {
        Self { restarts: true, ..self }
    }

    /// Refuses every transaction that reads.
    #[must_use]
    pub fn refusing_reads(self) -> Self {
        Self { refuses_reads: true, ..self }
    }

    /// Treats a dropped future as embassy-rp does, whose next transaction empties the FIFO but ends
    /// nothing.
    ///
    /// A write that is dropped part-way gets no STOP, and the bytes of the next write join it,
    /// whatever their address. After a transfer that is dropped at its end, the next write takes the
    /// old STOP for its own: it is lost, and returns `Ok`.
    #[must_use]
    pub fn with_fifo(self) -> Self {
        Self { has_fifo: true, ..self }
    }

    /// Whether `next` follows `previous` without a new START.
    fn merges(&self, previous: &Operation<'_>, next: &Operation<'_>) -> bool {
        !self.restarts && is_read(previous) == is_read(next)
    }

    fn check(&self, address: u8, operations: &[Operation<'_>]) -> Result<(), Error> {
        if address > 0x7F {
            return Err(Error::InvalidAddress(address));
        }
        if self.refuses_reads && operations.iter().any(is_read) {
            return Err(Error::ReadRefused);
        }
        match operations.chunk_by(|a, b| self.merges(a, b)).map(bytes).find(|&n| n > self.limit) {
            Some(length) => Err(Error::TooLong { length, limit: self.limit }),
            None => Ok(()),
        }
    }

    async fn run(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
        style: Style,
    ) -> Result<(), Error> {
        let settings = self.clone();
        settings.transact(address, operations, style, Cell::from_mut(&mut self.leftover)).await
    }

    async fn transact(
        &self,
        address: u8,
        operations: &mut [Operation<'_>],
        style: Style,
        leftover: &Cell<Option<Leftover>>,
    ) -> Result<(), Error> {
        style.pause().await;
        let total = bytes(operations);
        let outcome = self.board.circuit().faults.begin(total, 1);
        outcome.start()?;
        self.check(address, operations)?;

        let mut inherited = leftover.take();
        if inherited == Some(Leftover::StopFlag) && !operations.iter().any(is_read) {
            return outcome.finish();
        }

        let allowed = outcome.steps(total, 1);
        let mut done = 0;
        // An open write holds the clock low.
        let started = self.has_fifo && !self.board.is_high(self.scl);
        let mut transfer = Transfer { i2c: self, started, chip_sends: false };
        for group in operations.chunk_by_mut(|a, b| self.merges(a, b)) {
            let end = done + bytes(group);
            let reads = is_read(&group[0]);
            if inherited.take() != Some(Leftover::OpenWrite) || reads {
                transfer.start(address, reads)?;
            }
            for operation in group {
                for index in 0..length(operation) {
                    if done == allowed {
                        return outcome.finish();
                    }
                    if done == total / 2 && (done > 0 || self.has_fifo) {
                        let leave_open = || {
                            if self.has_fifo && !reads {
                                transfer.started = false;
                                leftover.set(Some(Leftover::OpenWrite));
                            }
                        };
                        style.pause_or(leave_open).await;
                    }
                    done += 1;
                    match operation {
                        Operation::Write(bytes) => {
                            transfer.write(bytes[index], NoAcknowledgeSource::Data)?
                        }
                        Operation::Read(bytes) => bytes[index] = transfer.read(done < end),
                    }
                }
            }
        }
        drop(transfer);
        style.pause_or(|| leftover.set(self.has_fifo.then_some(Leftover::StopFlag))).await;
        outcome.finish()
    }
}

fn is_read(operation: &Operation<'_>) -> bool {
    matches!(operation, Operation::Read(_))
}

fn length(operation: &Operation<'_>) -> usize {
    match operation {
        Operation::Read(bytes) => bytes.len(),
        Operation::Write(bytes) => bytes.len(),
    }
}

fn bytes(operations: &[Operation<'_>]) -> usize {
    operations.iter().map(length).sum()
}

/// The bus from START to STOP, which dropping it sends. Between calls SCL is low.
struct Transfer<'a> {
    i2c: &'a I2c,
    /// Whether a STOP is due.
    started: bool,
    /// The chip is about to send a byte, and may be holding SDA low.
    chip_sends: bool,
}

impl Transfer<'_> {
    /// SCL's low time. Both speed modes want it longer than the high time, and it also covers their
    /// START, STOP and bus-free times.
    fn low_time(&self) -> u64 {
        self.i2c.period * 14 / 25
    }

    /// Sets SDA in the middle of SCL's low time, then lets SCL rise.
    fn raise_clock(&self, circuit: &mut Circuit, sda_high: bool) {
        let low = self.low_time();
        circuit.spend(low / 2);
        circuit.drive(self.i2c.sda, (!sda_high).then_some(false));
        circuit.spend(low - low / 2);
        circuit.drive(self.i2c.scl, None);
    }

    /// Clocks one bit and returns what SDA carried.
    fn bit(&self, high: bool) -> bool {
        let mut circuit = self.i2c.board.circuit();
        self.raise_clock(&mut circuit, high);
        circuit.spend(self.i2c.period - self.low_time());
        let level = circuit.is_high(self.i2c.sda);
        circuit.drive(self.i2c.scl, Some(false));
        level
    }

    fn start(&mut self, address: u8, read: bool) -> Result<(), Error> {
        self.silence_chip();
        {
            let mut circuit = self.i2c.board.circuit();
            if self.started {
                self.raise_clock(&mut circuit, true);
            }
            circuit.spend(self.low_time());
            self.started = circuit.is_high(self.i2c.sda);
            if !self.started {
                return Err(Error::BusHeld);
            }
            circuit.drive(self.i2c.sda, Some(false));
            circuit.spend(self.low_time());
            circuit.drive(self.i2c.scl, Some(false));
        }
        self.write(address << 1 | u8::from(read), NoAcknowledgeSource::Address)?;
        self.chip_sends = read;
        Ok(())
    }

    fn write(&mut self, byte: u8, source: NoAcknowledgeSource) -> Result<(), Error> {
        self.i2c.board.circuit().count_byte();
        for bit in (0..8).rev() {
            self.bit(byte >> bit & 1 != 0);
        }
        if self.bit(true) { Err(Error::NoAcknowledge(source)) } else { Ok(()) }
    }

    fn read(&mut self, more: bool) -> u8 {
        let byte = (0..8).fold(0, |byte, _| byte << 1 | u8::from(self.bit(true)));
        self.bit(!more);
        self.chip_sends = more;
        let mut circuit = self.i2c.board.circuit();
        circuit.count_byte();
        if circuit.faults.reads_stuck_high { 0xFF } else { byte }
    }

    /// Only a byte that is not acknowledged makes a sending chip let go of SDA.
    fn silence_chip(&mut self) {
        if self.chip_sends {
            self.read(false);
        }
    }
}

impl Drop for Transfer<'_> {
    fn drop(&mut self) {
        if self.started {
            self.silence_chip();
            let mut circuit = self.i2c.board.circuit();
            self.raise_clock(&mut circuit, false);
            circuit.spend(self.low_time());
            circuit.drive(self.i2c.sda, None);
        }
    }
}

impl ErrorType for I2c {
    type Error = Error;
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Error> {
        block(self.run(address, operations, Style::Blocking))
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Error> {
        self.run(address, operations, Style::Async).await
    }
}
