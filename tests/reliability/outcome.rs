//! Runs a blocking or an async call to one kind of result.

use std::cell::Cell;
use std::convert::Infallible;
use std::fmt::Debug;
use std::future::poll_fn;
use std::pin::pin;

use embedded_hal_bus::spi::DeviceError;
use lcd_common::Error;
use lcd_common::bus::SpiError;

/// How a call ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// With the value that it gave, printed.
    Done(String),
    Failed(Error<lcd_sim::Error, lcd_sim::Error>),
    Dropped,
}

impl Outcome {
    pub fn is_done(&self) -> bool {
        matches!(self, Self::Done(_))
    }

    pub fn and_then(self, next: impl FnOnce() -> Self) -> Self {
        if self.is_done() { next() } else { self }
    }

    /// The outcome of a call that fills a buffer of `count` bytes.
    pub fn reading(count: u8, call: impl FnOnce(&mut [u8]) -> Self) -> Self {
        let mut bytes = vec![0; count.into()];
        call(&mut bytes).and_then(|| Self::Done(format!("{bytes:02X?}")))
    }

    /// The outcome of a call that needs no bus, and can at most be refused.
    pub fn local<T: Debug>(result: Result<T, impl Into<Error<Infallible>>>) -> Self {
        Self::of(result.map_err(Into::into))
    }

    pub fn unit(call: impl FnOnce()) -> Self {
        call();
        Self::Done("()".into())
    }

    pub fn of<T: Debug, B: HalError, P: HalError>(result: Result<T, Error<B, P>>) -> Self {
        Self::Failed(match result {
            Ok(value) => return Self::Done(format!("{value:?}")),
            Err(Error::Bus(error)) => Error::Bus(error.innermost()),
            Err(Error::BusNeedsReset(error)) => Error::BusNeedsReset(error.innermost()),
            Err(Error::Pin(error)) => Error::Pin(error.innermost()),
            Err(Error::NeedsReset) => Error::NeedsReset,
            Err(Error::Invalid(refusal)) => Error::Invalid(refusal),
            Err(Error::Glass(refusal)) => Error::Glass(refusal),
            Err(Error::NotInitialized) => Error::NotInitialized,
            Err(Error::Asleep) => Error::Asleep,
            Err(Error::Timeout) => Error::Timeout,
            Err(Error::MissingCharacter(character)) => Error::MissingCharacter(character),
            Err(other) => panic!("no call of this suite may give {other:?}"),
        })
    }
}

/// An error that carries the simulated HAL's.
pub trait HalError: Debug {
    fn innermost(self) -> lcd_sim::Error;
}

impl HalError for lcd_sim::Error {
    fn innermost(self) -> Self {
        self
    }
}

impl HalError for Infallible {
    fn innermost(self) -> lcd_sim::Error {
        match self {}
    }
}

impl<S: HalError, P: HalError> HalError for SpiError<S, P> {
    fn innermost(self) -> lcd_sim::Error {
        match self {
            Self::Spi(error) => error.innermost(),
            Self::A0(error) => error.innermost(),
            other => panic!("{other:?} holds no error of the HAL"),
        }
    }
}

impl HalError for DeviceError<lcd_sim::Error, lcd_sim::Error> {
    fn innermost(self) -> lcd_sim::Error {
        let (Self::Spi(error) | Self::Cs(error)) = self;
        error
    }
}

impl<E: HalError> HalError for ra8860::ChipError<E> {
    fn innermost(self) -> lcd_sim::Error {
        self.into_error().innermost()
    }
}

/// How often a call may be pending before it is dropped, and how often it was.
pub struct Polls {
    limit: usize,
    used: Cell<usize>,
}

impl Polls {
    pub fn at_most(limit: usize) -> Self {
        Self { limit, used: Cell::new(0) }
    }

    /// Far more than any call needs, so that an endless wait fails a test and does not hang it.
    pub fn plenty() -> Self {
        Self::at_most(1_000_000)
    }

    pub fn used(&self) -> usize {
        self.used.get()
    }
}

/// Ends a blocking call, which has run already.
pub trait Returned {
    fn end(self, polls: &Polls) -> Outcome;
}

impl<T: Debug, B: HalError, P: HalError> Returned for Result<T, Error<B, P>> {
    fn end(self, _: &Polls) -> Outcome {
        Outcome::of(self)
    }
}

/// Ends an async call.
pub trait Awaited {
    fn end(self, polls: &Polls) -> Outcome;
}

impl<T: Debug, B: HalError, P: HalError, F: Future<Output = Result<T, Error<B, P>>>> Awaited for F {
    fn end(self, polls: &Polls) -> Outcome {
        let mut future = pin!(self);
        let counted = poll_fn(|context| {
            let poll = future.as_mut().poll(context);
            polls.used.set(polls.used() + usize::from(poll.is_pending()));
            poll
        });
        lcd_sim::poll_then_drop(counted, polls.limit.saturating_sub(polls.used()))
            .map_or(Outcome::Dropped, Outcome::of)
    }
}
