//! The adapter that gives pins one error type.

use core::convert::Infallible;

use embedded_hal::digital::{Error, ErrorType, InputPin, OutputPin};

use super::pin::{Direction, IoPin};
use super::port::{IoPort, OutputPort, PortWidth};

/// Gives a pin or a port another error type, since all pins of a GPIO bus must share one.
///
/// Where only the data pin can fail, as stm32f4xx-hal's `DynamicPin` can, wrap the others. The bus
/// then fails with the data pin's error:
///
/// ```
/// use core::convert::Infallible;
///
/// use embedded_hal::digital::OutputPin;
/// use lcd_common::blocking::BitFrameBus;
/// use lcd_common::bus::{Serial, SerialPins, SerialTiming};
/// use lcd_common::gpio::{MapError, NoWait};
///
/// fn bus<P, Sda>(cs: P, sck: P, sda: Sda) -> impl BitFrameBus<Error = Sda::Error>
/// where
///     P: OutputPin<Error = Infallible>,
///     Sda: OutputPin,
/// {
///     let pins = SerialPins { cs: [MapError::infallible(cs)], sck: MapError::infallible(sck), sda };
///     Serial::three_wire(pins, NoWait, SerialTiming::new(100, 100))
/// }
/// ```
#[derive(Debug)]
pub struct MapError<P: ErrorType, E> {
    pin: P,
    convert: fn(P::Error) -> E,
}

impl<P: ErrorType, E: Error> MapError<P, E> {
    /// Wraps a pin whose errors go through `convert`.
    pub const fn new(pin: P, convert: fn(P::Error) -> E) -> Self {
        Self { pin, convert }
    }

    /// Gives back the pin.
    pub fn release(self) -> P {
        self.pin
    }
}

impl<P: ErrorType<Error = Infallible>, E: Error> MapError<P, E> {
    /// Wraps a pin that cannot fail. It takes on whichever error type the bus needs.
    pub const fn infallible(pin: P) -> Self {
        Self::new(pin, |never| match never {})
    }
}

impl<P: ErrorType, E: Error> ErrorType for MapError<P, E> {
    type Error = E;
}

impl<P: OutputPin, E: Error> OutputPin for MapError<P, E> {
    fn set_low(&mut self) -> Result<(), E> {
        self.pin.set_low().map_err(self.convert)
    }

    fn set_high(&mut self) -> Result<(), E> {
        self.pin.set_high().map_err(self.convert)
    }
}

impl<P: InputPin, E: Error> InputPin for MapError<P, E> {
    fn is_high(&mut self) -> Result<bool, E> {
        self.pin.is_high().map_err(self.convert)
    }

    fn is_low(&mut self) -> Result<bool, E> {
        self.pin.is_low().map_err(self.convert)
    }
}

impl<P: IoPin, E: Error> IoPin for MapError<P, E> {
    fn set_direction(&mut self, direction: Direction) -> Result<(), E> {
        self.pin.set_direction(direction).map_err(self.convert)
    }
}

impl<P: OutputPort, E: Error> OutputPort for MapError<P, E> {
    const WIDTH: PortWidth = P::WIDTH;

    fn write(&mut self, value: u8) -> Result<(), E> {
        self.pin.write(value).map_err(self.convert)
    }
}

impl<P: IoPort, E: Error> IoPort for MapError<P, E> {
    fn set_direction(&mut self, direction: Direction) -> Result<(), E> {
        self.pin.set_direction(direction).map_err(self.convert)
    }

    fn read(&mut self) -> Result<u8, E> {
        self.pin.read().map_err(self.convert)
    }
}
