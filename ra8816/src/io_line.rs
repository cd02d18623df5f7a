//! The chip's I/O lines as embedded-hal pins.

use core::cell::RefCell;
use core::fmt;

use embedded_hal::digital::{self, ErrorType, InputPin, OutputPin, PinState, StatefulOutputPin};
use lcd_common::Error;
use lcd_common::gpio::{Direction, IoPin};
use lcd_common::mono::{Memory, Rows};

use crate::blocking::{Interface, Ra8816, ReadInterface, TextMode};

/// One of the lines IO0 to IO7 of the blocking driver `L`, for other drivers to take.
///
/// The lines share the driver with the rest of the program through a `RefCell`:
///
/// ```
/// use core::cell::RefCell;
/// use embedded_hal::digital::{OutputPin, PinState};
/// use ra8816::{IoLine, IoLineError, Ra8816, bus::Interface};
///
/// fn light_led<B: Interface>(lcd: &RefCell<Ra8816<B>>) -> Result<(), IoLineError<B::Error>> {
///     let mut led = IoLine::output(lcd, 3, PinState::Low)?;
///     led.set_high()
/// }
/// ```
#[derive(Debug)]
pub struct IoLine<'a, L> {
    lcd: &'a RefCell<L>,
    line: u8,
}

/// Why an [`IoLine`] failed. `B` is the bus's error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum IoLineError<B> {
    /// The program holds a borrow of the driver. Nothing has changed.
    Borrowed,
    /// The driver's call failed.
    Driver(Error<B>),
}

impl<B: fmt::Debug> fmt::Display for IoLineError<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Borrowed => f.write_str("the display driver is borrowed elsewhere"),
            Self::Driver(error) => error.fmt(f),
        }
    }
}

impl<B: fmt::Debug> core::error::Error for IoLineError<B> {}

impl<B: fmt::Debug> digital::Error for IoLineError<B> {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl<'a, L> IoLine<'a, L> {
    /// Gives back the driver. The line stays as it is.
    pub fn release(self) -> &'a RefCell<L> {
        self.lcd
    }

    fn call<V, E>(
        &self,
        call: impl FnOnce(&mut L, u8) -> Result<V, Error<E>>,
    ) -> Result<V, IoLineError<E>> {
        let mut lcd = self.lcd.try_borrow_mut().map_err(|_| IoLineError::Borrowed)?;
        call(&mut lcd, self.line).map_err(IoLineError::Driver)
    }

    fn is_among(&self, lines: u8) -> bool {
        lines >> (self.line % 8) & 1 != 0
    }
}

impl<'a, 'm, B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>>
    IoLine<'a, Ra8816<'m, B, M, T>>
{
    /// Makes `line`, 0 to 7, an output that starts at `level`.
    pub fn output(
        lcd: &'a RefCell<Ra8816<'m, B, M, T>>,
        line: u8,
        level: PinState,
    ) -> Result<Self, IoLineError<B::Error>> {
        let mut pin = Self { lcd, line };
        pin.set_state(level)?;
        pin.call(|lcd, line| lcd.set_io_direction(line, Direction::Output))?;
        Ok(pin)
    }
}

impl<'a, 'm, B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>>
    IoLine<'a, Ra8816<'m, B, M, T>>
{
    /// Makes `line`, 0 to 7, an input.
    pub fn input(
        lcd: &'a RefCell<Ra8816<'m, B, M, T>>,
        line: u8,
    ) -> Result<Self, IoLineError<B::Error>> {
        let mut pin = Self { lcd, line };
        pin.set_direction(Direction::Input)?;
        Ok(pin)
    }
}

impl<B: Interface, M, T> ErrorType for IoLine<'_, Ra8816<'_, B, M, T>> {
    type Error = IoLineError<B::Error>;
}

impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> OutputPin
    for IoLine<'_, Ra8816<'_, B, M, T>>
{
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.call(|lcd, line| lcd.set_io_level(line, PinState::Low))
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.call(|lcd, line| lcd.set_io_level(line, PinState::High))
    }
}

impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> StatefulOutputPin
    for IoLine<'_, Ra8816<'_, B, M, T>>
{
    fn is_set_high(&mut self) -> Result<bool, Self::Error> {
        self.call(|lcd, _| Ok(self.is_among(lcd.io_levels())))
    }

    fn is_set_low(&mut self) -> Result<bool, Self::Error> {
        Ok(!self.is_set_high()?)
    }
}

impl<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>> InputPin
    for IoLine<'_, Ra8816<'_, B, M, T>>
{
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        self.call(|lcd, _| Ok(self.is_among(lcd.read_io_levels()?)))
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        Ok(!self.is_high()?)
    }
}

impl<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>> IoPin
    for IoLine<'_, Ra8816<'_, B, M, T>>
{
    fn set_direction(&mut self, direction: Direction) -> Result<(), Self::Error> {
        self.call(|lcd, line| lcd.set_io_direction(line, direction))
    }
}
