//! The data lines of a parallel bus.

use embedded_hal::digital::{ErrorType, OutputPin, PinState};

use super::pin::{Direction, IoPin};

/// How many data lines a parallel bus has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PortWidth {
    /// D0 to D3. A byte takes two strobes, the high nibble first.
    Four,
    /// D0 to D7.
    Eight,
}

/// The data lines of a parallel bus. Implement it on a port register to set all lines in one store.
pub trait OutputPort: ErrorType {
    /// How many lines are wired.
    const WIDTH: PortWidth = PortWidth::Eight;

    /// Puts bit n of `value` on line Dn.
    fn write(&mut self, value: u8) -> Result<(), Self::Error>;
}

/// Data lines that can also be read. A bus expects to be handed them as outputs.
pub trait IoPort: OutputPort {
    /// Turns all lines round.
    fn set_direction(&mut self, direction: Direction) -> Result<(), Self::Error>;

    /// Returns line Dn in bit n.
    fn read(&mut self) -> Result<u8, Self::Error>;
}

/// A port of four or eight single pins, D0 first. Any other count stops the build.
#[derive(Debug)]
pub struct PinPort<P, const N: usize = 8> {
    pins: [P; N],
}

impl<P: OutputPin, const N: usize> PinPort<P, N> {
    /// Takes the pins, D0 first.
    pub const fn new(pins: [P; N]) -> Self {
        const { assert!(N == 4 || N == 8, "a port has four or eight data pins") };
        Self { pins }
    }

    /// Gives back the pins.
    pub fn release(self) -> [P; N] {
        self.pins
    }
}

impl<P: ErrorType, const N: usize> ErrorType for PinPort<P, N> {
    type Error = P::Error;
}

impl<P: OutputPin, const N: usize> OutputPort for PinPort<P, N> {
    const WIDTH: PortWidth = if N == 4 { PortWidth::Four } else { PortWidth::Eight };

    fn write(&mut self, mut value: u8) -> Result<(), P::Error> {
        for pin in &mut self.pins {
            pin.set_state(PinState::from(value & 1 != 0))?;
            value >>= 1;
        }
        Ok(())
    }
}

impl<P: IoPin, const N: usize> IoPort for PinPort<P, N> {
    fn set_direction(&mut self, direction: Direction) -> Result<(), P::Error> {
        self.pins.iter_mut().try_for_each(|pin| pin.set_direction(direction))
    }

    fn read(&mut self) -> Result<u8, P::Error> {
        self.pins
            .iter_mut()
            .rev()
            .try_fold(0, |value, pin| Ok(value << 1 | u8::from(pin.is_high()?)))
    }
}
