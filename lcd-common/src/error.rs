//! The error type of all drivers, and the compile-time check of constant settings.

use core::convert::Infallible;
use core::fmt;

use crate::glass::GlassError;

/// A refused value, with the rule that it broke.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct InvalidValue {
    rule: &'static str,
}

impl InvalidValue {
    /// Makes a refusal. `rule` says what is allowed: "contrast must be 0 to 63".
    #[doc(hidden)]
    pub const fn new(rule: &'static str) -> Self {
        Self { rule }
    }

    /// Refuses with `rule` unless `holds`.
    #[doc(hidden)]
    pub const fn unless(holds: bool, rule: &'static str) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(Self::new(rule)) }
    }

    /// The rule in words. The wording may change between releases.
    pub const fn message(&self) -> &'static str {
        self.rule
    }
}

impl fmt::Display for InvalidValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.rule)
    }
}

impl core::error::Error for InvalidValue {}

/// Unwraps a constant `Result<_, InvalidValue>` while compiling. A refusal stops the build with
/// its message.
///
/// ```
/// use embedded_graphics_core::geometry::Size;
/// use lcd_common::{checked, mono::Bitmap};
///
/// const ARROW: Bitmap = checked!(Bitmap::new(&[0x18, 0x3C, 0x7E], Size::new(8, 3)));
/// ```
///
/// ```compile_fail,E0080
/// use embedded_graphics_core::geometry::Size;
/// use lcd_common::{checked, mono::Bitmap};
///
/// const ARROW: Bitmap = checked!(Bitmap::new(&[0x18, 0x3C], Size::new(8, 3)));
/// ```
#[macro_export]
macro_rules! checked {
    ($result:expr $(,)?) => {
        const {
            match $result {
                ::core::result::Result::Ok(value) => value,
                ::core::result::Result::Err(refusal) => ::core::panic!("{}", refusal.message()),
            }
        }
    };
}

/// Why a driver call failed. `B` is the bus's error and `P` that of a pin passed to the call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, P = Infallible> {
    /// The bus failed. The next `flush` repairs the picture, and `refresh` everything.
    Bus(B),
    /// The bus failed at a point where the chip may have lost count of its strobes. Only `init`
    /// with a reset pin brings it back.
    BusNeedsReset(B),
    /// An earlier call failed or was dropped at such a point, and `init` with a reset pin has not
    /// run since.
    NeedsReset,
    /// A reset, supply or interrupt pin failed.
    Pin(P),
    /// An argument was refused. Nothing has changed.
    Invalid(InvalidValue),
    /// A field of a segment glass cannot show something. Nothing has changed.
    Glass(GlassError),
    /// Neither `init` nor `resume` has succeeded yet. Nothing has changed.
    NotInitialized,
    /// The chip sleeps; call `wake` first. Nothing has changed.
    Asleep,
    /// The chip stayed busy for longer than its datasheet allows.
    Timeout,
    /// The chip's font lacks this character. Nothing has changed.
    MissingCharacter(char),
}

impl<B> Error<B> {
    /// Widens the error of a call that takes no pin, so that it can share a `Result` with `init`'s.
    pub fn with_pin_error<P>(self) -> Error<B, P> {
        match self {
            Self::Bus(error) => Error::Bus(error),
            Self::BusNeedsReset(error) => Error::BusNeedsReset(error),
            Self::NeedsReset => Error::NeedsReset,
            Self::Invalid(refusal) => Error::Invalid(refusal),
            Self::Glass(refusal) => Error::Glass(refusal),
            Self::NotInitialized => Error::NotInitialized,
            Self::Asleep => Error::Asleep,
            Self::Timeout => Error::Timeout,
            Self::MissingCharacter(character) => Error::MissingCharacter(character),
        }
    }
}

impl<B, P> From<InvalidValue> for Error<B, P> {
    fn from(refusal: InvalidValue) -> Self {
        Self::Invalid(refusal)
    }
}

impl<B, P> From<GlassError> for Error<B, P> {
    fn from(refusal: GlassError) -> Self {
        Self::Glass(refusal)
    }
}

/// Lets `?` follow a drawing call, which cannot fail.
impl<B, P> From<Infallible> for Error<B, P> {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for Error<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::BusNeedsReset(error) => {
                write!(f, "the bus failed, and the chip needs `init` with a reset pin: {error:?}")
            }
            Self::NeedsReset => f.write_str("the chip needs `init` with a reset pin"),
            Self::Pin(error) => write!(f, "a pin failed: {error:?}"),
            Self::Invalid(refusal) => refusal.fmt(f),
            Self::Glass(refusal) => refusal.fmt(f),
            Self::NotInitialized => f.write_str("call `init` or `resume` first"),
            Self::Asleep => f.write_str("the chip is asleep: call `wake` first"),
            Self::Timeout => {
                f.write_str("the chip stayed busy: check the wiring of the read lines")
            }
            Self::MissingCharacter(character) => write!(f, "the font lacks {character:?}"),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for Error<B, P> {}
