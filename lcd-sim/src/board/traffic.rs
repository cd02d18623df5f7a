//! What the buses carry: in sum, and byte by byte.

use std::fmt;
use std::time::Duration;

/// What the buses of a board have carried.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Traffic {
    pub(super) bytes: u64,
    pub(super) bus_time: u64,
}

impl Traffic {
    /// Bytes written to and read from the chips. I2C address bytes count; the header bits of a
    /// serial frame do not.
    pub fn bytes(&self) -> u64 {
        self.bytes
    }

    /// Time in SPI and I2C transfers, and in the delays of up to 20 us that pace a GPIO bus.
    pub fn bus_time(&self) -> Duration {
        Duration::from_nanos(self.bus_time)
    }
}

impl fmt::Display for Traffic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} bytes in {:.1?}", self.bytes, self.bus_time())
    }
}

/// One byte that reached a chip or came from it. See [`Board::start_log`](crate::Board::start_log).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transfer {
    /// When its last bit passed.
    pub time: Duration,
    /// The chip, counted from 0 in the order in which the chips joined the board.
    pub chip: usize,
    /// Whether it went as data and not as a command: the level of A0, where the chip has that.
    pub data: bool,
    /// The register, on a chip that numbers them.
    pub register: Option<u8>,
    /// What the wires carried.
    pub byte: u8,
    /// For a read, what the model answered. Only a recording can make that differ from `byte`.
    pub answer: Option<Answer>,
}

/// A model's answer to a read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// The byte that the model sent.
    pub model: u8,
    /// The bits in which a real chip should agree. A dummy read and unwritten RAM have none.
    pub known: u8,
}
