//! The error of every simulated pin and bus.

use std::fmt;

use embedded_hal::i2c::NoAcknowledgeSource;
use embedded_hal::{digital, i2c, spi};

/// Why a simulated pin or bus operation failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// [`Board::fail`](crate::Board::fail) asked for this failure.
    Injected,
    /// No chip acknowledged an I2C address or data byte.
    NoAcknowledge(NoAcknowledgeSource),
    /// A chip holds SDA low, so the I2C master cannot start.
    BusHeld,
    /// An I2C address has more than seven bits.
    InvalidAddress(u8),
    /// An I2C transfer is longer than [`I2c::with_limit`](crate::I2c::with_limit) allows.
    TooLong {
        /// The bytes in the transfer.
        length: usize,
        /// The most that the bus takes.
        limit: usize,
    },
    /// The bus was made with [`I2c::refusing_reads`](crate::I2c::refusing_reads).
    ReadRefused,
    /// The bus was made with [`Spi::refusing_empty_slices`](crate::Spi::refusing_empty_slices).
    EmptySlice,
    /// The bus was made with [`Spi::refusing_read_only_memory`](crate::Spi::refusing_read_only_memory).
    ReadOnlyMemory,
    /// A pin did not change within [`Pin::with_timeout`](crate::Pin::with_timeout).
    Timeout,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Injected => f.write_str("injected fault"),
            Self::NoAcknowledge(source) => write!(f, "I2C: {source}"),
            Self::BusHeld => f.write_str("I2C: a chip holds SDA low"),
            Self::InvalidAddress(address) => write!(f, "I2C: {address:02X}h is no 7-bit address"),
            Self::TooLong { length, limit } => {
                write!(f, "I2C: a transfer of {length} bytes passes the limit of {limit}")
            }
            Self::ReadRefused => f.write_str("I2C: this bus cannot read"),
            Self::EmptySlice => f.write_str("SPI: this bus refuses empty slices"),
            Self::ReadOnlyMemory => f.write_str("SPI: this bus cannot send from read-only memory"),
            Self::Timeout => f.write_str("the awaited pin never changed"),
        }
    }
}

impl std::error::Error for Error {}

impl digital::Error for Error {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Error {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for Error {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::NoAcknowledge(source) => i2c::ErrorKind::NoAcknowledge(*source),
            Self::BusHeld => i2c::ErrorKind::Bus,
            _ => i2c::ErrorKind::Other,
        }
    }
}
