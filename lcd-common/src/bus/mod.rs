//! Adapters that turn a HAL's peripherals and pins into a display bus.
//!
//! | Wiring | Adapter |
//! |---|---|
//! | 4-wire SPI with A0 | [`Spi4Wire`] |
//! | 8080 or 6800 on GPIO, 8 or 4 bits | [`Parallel`] |
//! | 3-wire, 4-wire type A or B on GPIO | [`Serial`] |
//! | The same on SPI hardware with 9- or 10-bit words | [`SpiFrames`] |
//! | I2C | [`I2c`] |
//! | A bus of the display-interface crate, such as FSMC | `DisplayInterface`, with that feature |
//!
//! Each serves the blocking and the async drivers. For PIO or the like, implement [`Bus`] and
//! one of the traits in [`blocking`](crate::blocking) or its async twin.

#[cfg(feature = "display-interface")]
mod display_interface;
mod dma;
mod i2c;
mod parallel;
mod serial;
mod spi;
mod timing;

use embedded_hal::digital::PinState;

#[cfg(feature = "display-interface")]
pub use self::display_interface::DisplayInterface;
#[doc(hidden)]
pub use dma::{copy_to_ram, in_ram};
pub use i2c::I2c;
pub use parallel::{Parallel, ParallelPins};
pub use serial::{Serial, SerialPins};
pub use spi::{A0Line, Spi4Wire, SpiError, SpiFrames, SpiWiring};
pub use timing::{ParallelTiming, SerialTiming};

/// What every bus states, blocking or async.
pub trait Bus {
    /// The HAL's error.
    type Error: core::fmt::Debug;

    /// One of the types in [`shape`]. A driver picks its framing by it.
    type Shape;
}

/// The three shapes of bus.
pub mod shape {
    /// The shape of a [`CommandDataBus`](crate::blocking::CommandDataBus).
    #[derive(Debug)]
    pub enum CommandData {}

    /// The shape of a [`BitFrameBus`](crate::blocking::BitFrameBus).
    #[derive(Debug)]
    pub enum BitFrames {}

    /// The shape of an [`I2cBus`](crate::blocking::I2cBus).
    #[derive(Debug)]
    pub enum I2c {}
}

/// Marks a wiring that cannot read.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct WriteOnly;

/// Marks a wiring that can read.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Readable;

/// What the A0 line or bit (RS or D/C in some datasheets) says about a transfer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Kind {
    /// A0 is low: a command, a register or the status.
    Command,
    /// A0 is high: display data.
    Data,
}

impl Kind {
    /// The level of A0.
    pub const fn level(self) -> PinState {
        match self {
            Self::Command => PinState::Low,
            Self::Data => PinState::High,
        }
    }
}

/// The bits of one serial frame, and the chip that they are for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BitFrame {
    bits: u32,
    clocks: u8,
    chip: u8,
    kind: Kind,
}

impl BitFrame {
    /// An empty frame for the first chip.
    pub const fn new(kind: Kind) -> Self {
        Self { bits: 0, clocks: 0, chip: 0, kind }
    }

    /// Sends it under another chip select.
    #[must_use]
    pub const fn for_chip(self, chip: u8) -> Self {
        Self { chip, ..self }
    }

    /// Appends a bit. A frame holds 32; beyond that the first ones drop out.
    #[must_use]
    #[inline]
    pub const fn push_bit(self, bit: bool) -> Self {
        self.push(bit as u8, 1)
    }

    /// Appends a byte, highest bit first.
    #[must_use]
    #[inline]
    pub const fn push_byte(self, byte: u8) -> Self {
        self.push(byte, 8)
    }

    #[inline]
    const fn push(self, value: u8, count: u8) -> Self {
        let clocks = self.clocks.saturating_add(count);
        let clocks = if clocks > 32 { 32 } else { clocks };
        Self { bits: self.bits << (count & 31) | value as u32, clocks, ..self }
    }

    /// The bits, with the last one to be sent in bit 0.
    pub const fn bits(&self) -> u32 {
        self.bits
    }

    /// How many bits there are.
    pub const fn clocks(&self) -> u8 {
        self.clocks
    }

    /// The place in [`bits`](Self::bits) of the first one to be sent; 0 for an empty frame.
    #[inline]
    fn first_bit_mask(&self) -> u32 {
        self.clocks.checked_sub(1).map_or(0, |place| 1_u32.wrapping_shl(place.into()))
    }

    /// Which chip select to use, counted from 0.
    pub const fn chip(&self) -> usize {
        self.chip as usize
    }

    /// What a wiring with an A0 line puts on it.
    pub const fn kind(&self) -> Kind {
        self.kind
    }
}
