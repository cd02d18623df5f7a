//! Reset, power sequences as data, and the state that they leave a chip in.

use core::convert::Infallible;

use embedded_hal::digital::{OutputPin, PinState};

use crate::Error;

/// Tells `init` that no MCU pin reaches the chip's reset, so the board must reset it at power-up.
///
/// `init` then waits 100 ms for that reset to end, which covers an RC circuit of 100 kohm and 1 uF.
/// With a slower one, wait for the rest before you call it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoResetPin;

mod sealed {
    pub trait Sealed {}
    impl<P: super::OutputPin> Sealed for P {}
    impl Sealed for super::NoResetPin {}
}

/// What `init` takes for the reset line: any [`OutputPin`], or [`NoResetPin`].
pub trait ResetPin: sealed::Sealed {
    /// The pin's error.
    type Error: core::fmt::Debug;

    /// Whether there is a pin.
    #[doc(hidden)]
    const IS_WIRED: bool;

    /// Drives the pin, if there is one.
    #[doc(hidden)]
    fn set_level(&mut self, level: PinState) -> Result<(), Self::Error>;
}

impl<P: OutputPin> ResetPin for P {
    type Error = P::Error;
    const IS_WIRED: bool = true;

    fn set_level(&mut self, level: PinState) -> Result<(), P::Error> {
        self.set_state(level)
    }
}

impl ResetPin for NoResetPin {
    type Error = Infallible;
    const IS_WIRED: bool = false;

    fn set_level(&mut self, _: PinState) -> Result<(), Infallible> {
        Ok(())
    }
}

/// The two waits of a reset pulse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ResetTiming {
    pub(crate) low_ms: u8,
    pub(crate) ready_ms: u8,
}

impl ResetTiming {
    /// The pin stays low for `low_ms`, and the chip takes commands `ready_ms` after that.
    pub const fn new(low_ms: u8, ready_ms: u8) -> Self {
        Self { low_ms, ready_ms }
    }
}

/// One step of a power sequence: a command of the chip's, and the wait that follows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Step<C> {
    command: C,
    wait_ms: u8,
}

impl<C: Copy> Step<C> {
    /// Sends `command` and goes straight on.
    pub const fn send(command: C) -> Self {
        Self { command, wait_ms: 0 }
    }

    /// Waits after the command.
    #[must_use]
    pub const fn then_wait_ms(self, wait_ms: u8) -> Self {
        Self { wait_ms, ..self }
    }

    /// The command.
    pub const fn command(&self) -> C {
        self.command
    }

    /// The wait after the command.
    pub const fn wait_ms(&self) -> u8 {
        self.wait_ms
    }
}

/// Where a driver has put its chip, or was putting it when a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PowerState {
    /// Ready for every call.
    Awake,
    /// `sleep` was called. If it failed, `sleep` or `refresh` completes it.
    Asleep,
    /// `wake` failed or was dropped. `wake` or `refresh` completes it.
    Waking,
    /// Neither `init` nor `resume` has succeeded since the driver was made or powered down.
    Uninitialized,
    /// The chip may have lost count of its strobes, and needs `init` with a reset pin.
    NeedsReset,
}

impl PowerState {
    /// The guard of `refresh`, `sleep` and `wake`.
    #[doc(hidden)]
    pub const fn require_initialized<B, P>(self) -> Result<(), Error<B, P>> {
        match self {
            Self::Uninitialized => Err(Error::NotInitialized),
            Self::NeedsReset => Err(Error::NeedsReset),
            Self::Awake | Self::Asleep | Self::Waking => Ok(()),
        }
    }

    /// The guard of every other call that uses the bus.
    #[doc(hidden)]
    pub const fn require_awake<B, P>(self) -> Result<(), Error<B, P>> {
        match self {
            Self::Asleep | Self::Waking => Err(Error::Asleep),
            _ => self.require_initialized(),
        }
    }
}
