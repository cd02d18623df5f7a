//! Pins that can turn round.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

/// Who drives a bidirectional line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// The MCU leaves the line to the chip.
    Input,
    /// The MCU drives the line.
    Output,
}

/// `set_direction` as a value, for write paths that do not require their lines to be bidirectional.
pub(crate) type Turn<T> = fn(&mut T, Direction) -> Result<(), <T as ErrorType>::Error>;

/// A pin that can turn round. A bus expects to be handed it as an output.
pub trait IoPin: OutputPin + InputPin {
    /// Turns the pin round. After [`Direction::Output`] its level is unspecified until it is set.
    fn set_direction(&mut self, direction: Direction) -> Result<(), Self::Error>;
}

impl<P: IoPin + ?Sized> IoPin for &mut P {
    fn set_direction(&mut self, direction: Direction) -> Result<(), Self::Error> {
        P::set_direction(self, direction)
    }
}

/// Makes an [`IoPin`] of a HAL's pin that can both drive and read.
#[derive(Debug)]
pub struct Bidirectional<P> {
    pin: P,
    turn: Option<fn(&mut P, Direction)>,
}

impl<P: OutputPin + InputPin> Bidirectional<P> {
    /// Wraps a pin whose direction `turn` changes, such as embassy's `Flex`, and makes it an output.
    pub fn new(mut pin: P, turn: fn(&mut P, Direction)) -> Self {
        turn(&mut pin, Direction::Output);
        Self { pin, turn: Some(turn) }
    }

    /// Wraps an open-drain pin with a pull-up, which lets go of the line by going high.
    ///
    /// The line rises slowly, so give the bus one of the chip's `OPEN_DRAIN` timings.
    pub const fn open_drain(pin: P) -> Self {
        Self { pin, turn: None }
    }

    /// Gives back the pin.
    pub fn release(self) -> P {
        self.pin
    }
}

impl<P: ErrorType> ErrorType for Bidirectional<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for Bidirectional<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.pin.set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.pin.set_high()
    }
}

impl<P: InputPin> InputPin for Bidirectional<P> {
    fn is_high(&mut self) -> Result<bool, P::Error> {
        self.pin.is_high()
    }

    fn is_low(&mut self) -> Result<bool, P::Error> {
        self.pin.is_low()
    }
}

impl<P: OutputPin + InputPin> IoPin for Bidirectional<P> {
    fn set_direction(&mut self, direction: Direction) -> Result<(), P::Error> {
        match (self.turn, direction) {
            (Some(turn), _) => turn(&mut self.pin, direction),
            (None, Direction::Input) => self.pin.set_high()?,
            (None, Direction::Output) => {}
        }
        Ok(())
    }
}

/// Makes an [`IoPin`] of two one-way lines, as 4-wire type B has them.
#[derive(Debug)]
pub struct PinPair<O, I> {
    output: O,
    input: I,
}

impl<O: OutputPin, I: InputPin<Error = O::Error>> PinPair<O, I> {
    /// Takes the pin wired to the chip's SDI and the pin wired to its SDO.
    pub const fn new(output: O, input: I) -> Self {
        Self { output, input }
    }

    /// Gives back the output and the input.
    pub fn release(self) -> (O, I) {
        (self.output, self.input)
    }
}

impl<O: ErrorType, I> ErrorType for PinPair<O, I> {
    type Error = O::Error;
}

impl<O: OutputPin, I> OutputPin for PinPair<O, I> {
    fn set_low(&mut self) -> Result<(), O::Error> {
        self.output.set_low()
    }

    fn set_high(&mut self) -> Result<(), O::Error> {
        self.output.set_high()
    }
}

impl<O: ErrorType, I: InputPin<Error = O::Error>> InputPin for PinPair<O, I> {
    fn is_high(&mut self) -> Result<bool, O::Error> {
        self.input.is_high()
    }

    fn is_low(&mut self) -> Result<bool, O::Error> {
        self.input.is_low()
    }
}

impl<O: OutputPin, I: InputPin<Error = O::Error>> IoPin for PinPair<O, I> {
    fn set_direction(&mut self, _: Direction) -> Result<(), O::Error> {
        Ok(())
    }
}
