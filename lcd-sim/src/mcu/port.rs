//! The data lines of a parallel bus, switched together.

use embedded_hal::digital::{ErrorType, PinState};
use lcd_common::gpio::{Direction, IoPort, OutputPort, PortWidth};

use crate::board::Circuit;
use crate::{Board, Error, Pin, Wire};

/// A whole port of eight or four lines: [`OutputPort`] and [`IoPort`]. Each call is one operation.
#[derive(Clone, Debug)]
pub struct Port<const N: usize = 8> {
    pins: [Pin; N],
}

impl Board {
    /// A port on `wires`, D0 first, that starts as a low output. Only four or eight wires compile.
    pub fn port<const N: usize>(&self, wires: [Wire; N]) -> Port<N> {
        const { assert!(N == 4 || N == 8, "a port has four or eight lines") };
        Port { pins: wires.map(|wire| self.output(wire, PinState::Low)) }
    }
}

impl<const N: usize> Port<N> {
    /// The same lines as single pins, D0 first.
    pub fn into_pins(self) -> [Pin; N] {
        self.pins
    }
}

fn operate(pins: &[Pin], mut action: impl FnMut(&mut Circuit, usize, &Pin)) -> Result<(), Error> {
    let mut circuit = pins[0].board.circuit();
    let outcome = circuit.faults.begin(1, pins.len());
    for (line, pin) in pins.iter().enumerate().take(outcome.steps(1, pins.len())) {
        action(&mut circuit, line, pin);
    }
    outcome.finish()
}

// Not generic, so that it is compiled with this crate's optimisation and not the test's.
fn write(pins: &[Pin], value: u8) -> Result<(), Error> {
    operate(pins, |circuit, line, pin| pin.latch(circuit, value >> line & 1 != 0))
}

impl<const N: usize> ErrorType for Port<N> {
    type Error = Error;
}

impl<const N: usize> OutputPort for Port<N> {
    const WIDTH: PortWidth = if N == 4 { PortWidth::Four } else { PortWidth::Eight };

    fn write(&mut self, value: u8) -> Result<(), Error> {
        write(&self.pins, value)
    }
}

impl<const N: usize> IoPort for Port<N> {
    fn set_direction(&mut self, direction: Direction) -> Result<(), Error> {
        operate(&self.pins, |circuit, _, pin| pin.turn(circuit, direction))
    }

    fn read(&mut self) -> Result<u8, Error> {
        let mut value = 0;
        operate(&self.pins, |circuit, line, pin| {
            value |= u8::from(circuit.read(pin.wire())) << line
        })?;
        Ok(value)
    }
}
