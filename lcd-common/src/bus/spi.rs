//! The adapters for SPI hardware.

use core::convert::{Infallible, identity};
use core::fmt;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::ErrorType;

use super::{Bus, Kind, Readable, WriteOnly, shape};
use crate::sealed::Sealed;

/// The error of an SPI adapter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SpiError<S, P = Infallible> {
    /// The SPI device failed.
    Spi(S),
    /// The A0 pin failed.
    A0(P),
}

impl<S: fmt::Debug, P: fmt::Debug> fmt::Display for SpiError<S, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(error) => write!(f, "the SPI device failed: {error:?}"),
            Self::A0(error) => write!(f, "the A0 pin failed: {error:?}"),
        }
    }
}

impl<S: fmt::Debug, P: fmt::Debug> core::error::Error for SpiError<S, P> {}

/// Write-only 4-wire SPI: an `SpiDevice`, blocking or async, and the A0 pin.
///
/// A0 changes only between transactions, so the SPI bus can be shared.
#[derive(Debug)]
pub struct Spi4Wire<S, P> {
    pub(crate) device: S,
    pub(crate) a0: P,
}

impl<S, P: OutputPin> Spi4Wire<S, P> {
    /// Takes a device in mode 0 or 3 that sends the highest bit first.
    pub const fn new(device: S, a0: P) -> Self {
        Self { device, a0 }
    }

    /// Gives back the device and the pin.
    pub fn release(self) -> (S, P) {
        (self.device, self.a0)
    }
}

impl<S: ErrorType, P: OutputPin> Bus for Spi4Wire<S, P> {
    type Error = SpiError<S::Error, P::Error>;
    type Shape = shape::CommandData;
}

/// Bit frames on SPI hardware, for a chip whose frames all have one length.
///
/// It takes one `SpiDevice` for each chip, in mode 3 with the highest bit first. A word must be as
/// long as the frame: 10 bits, or 9 on type A. Words are `u16`, which suits a HAL whose word length
/// is a setting, such as rp2040-hal.
///
/// **On embassy-stm32 a `u16` is always 16 clocks**, which compiles and shows nothing. Name its
/// `U10` or `U9` with [`with_word_type`](Self::with_word_type).
#[derive(Debug)]
pub struct SpiFrames<S, W = WriteOnly, const CHIPS: usize = 1, Word = u16> {
    pub(crate) devices: [S; CHIPS],
    pub(crate) wiring: W,
    pub(crate) to_word: fn(u16) -> Word,
    pub(crate) from_word: fn(Word) -> u16,
    /// The chip whose async transfer runs, and so still that chip after its future was dropped.
    pub(crate) selected: Option<u8>,
}

impl<S, W, const CHIPS: usize> SpiFrames<S, W, CHIPS> {
    const fn new(devices: [S; CHIPS], wiring: W) -> Self {
        Self { devices, wiring, to_word: identity, from_word: identity, selected: None }
    }

    /// Sends words of the HAL's own type, for a HAL that takes their length from it.
    ///
    /// ```
    /// # #[derive(Clone, Copy)]
    /// # struct U10(u16);
    /// # fn wire<S: embedded_hal::spi::SpiDevice<U10>>(device: S) -> impl lcd_common::blocking::BitFrameBus {
    /// # use lcd_common::bus::SpiFrames;
    /// SpiFrames::three_wire([device]).with_word_type(U10, |word| word.0)
    /// # }
    /// ```
    pub fn with_word_type<Word>(
        self,
        to_word: fn(u16) -> Word,
        from_word: fn(Word) -> u16,
    ) -> SpiFrames<S, W, CHIPS, Word> {
        let Self { devices, wiring, selected, .. } = self;
        SpiFrames { devices, wiring, to_word, from_word, selected }
    }
}

impl<S, const CHIPS: usize> SpiFrames<S, WriteOnly, CHIPS> {
    /// 3-wire with MOSI on SDA, or type B with SDO left open. It cannot read.
    pub const fn three_wire(devices: [S; CHIPS]) -> Self {
        Self::new(devices, WriteOnly)
    }
}

impl<S, const CHIPS: usize, Word> SpiFrames<S, WriteOnly, CHIPS, Word> {
    /// Gives back the devices.
    pub fn release(self) -> [S; CHIPS] {
        self.devices
    }
}

impl<S, P: OutputPin, const CHIPS: usize> SpiFrames<S, A0Line<P>, CHIPS> {
    /// 4-wire type A with MOSI on SDA. It cannot read.
    pub const fn four_wire_a(devices: [S; CHIPS], a0: P) -> Self {
        Self::new(devices, A0Line(a0))
    }
}

impl<S, P: OutputPin, const CHIPS: usize, Word> SpiFrames<S, A0Line<P>, CHIPS, Word> {
    /// Gives back the devices and the pin.
    pub fn release(self) -> ([S; CHIPS], P) {
        (self.devices, self.wiring.0)
    }
}

impl<S, const CHIPS: usize> SpiFrames<S, Readable, CHIPS> {
    /// 4-wire type B with MOSI on SDI and MISO on SDO.
    pub const fn four_wire_b(devices: [S; CHIPS]) -> Self {
        Self::new(devices, Readable)
    }
}

impl<S, const CHIPS: usize, Word> SpiFrames<S, Readable, CHIPS, Word> {
    /// Gives back the devices.
    pub fn release(self) -> [S; CHIPS] {
        self.devices
    }
}

impl<S: ErrorType, W: SpiWiring, const CHIPS: usize, Word> Bus for SpiFrames<S, W, CHIPS, Word> {
    type Error = SpiError<S::Error, W::Error>;
    type Shape = shape::BitFrames;
}

/// The wiring of [`SpiFrames`] on 4-wire type A.
#[derive(Debug)]
pub struct A0Line<P>(P);

/// The wirings of [`SpiFrames`]: [`WriteOnly`], [`A0Line`] and [`Readable`].
pub trait SpiWiring: Sealed {
    /// The error of the A0 pin.
    type Error: fmt::Debug;

    #[doc(hidden)]
    const HAS_A0_LINE: bool = false;

    #[doc(hidden)]
    fn set_a0(&mut self, _: Kind) -> Result<(), Self::Error> {
        Ok(())
    }
}

impl Sealed for WriteOnly {}
impl SpiWiring for WriteOnly {
    type Error = Infallible;
}

impl Sealed for Readable {}
impl SpiWiring for Readable {
    type Error = Infallible;
}

impl<P> Sealed for A0Line<P> {}
impl<P: OutputPin> SpiWiring for A0Line<P> {
    type Error = P::Error;
    const HAS_A0_LINE: bool = true;

    fn set_a0(&mut self, kind: Kind) -> Result<(), P::Error> {
        self.0.set_state(kind.level())
    }
}
