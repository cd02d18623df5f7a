//! One GPIO pin.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin, PinState};
use embedded_hal_async::digital::Wait;
use lcd_common::gpio::{Direction, IoPin};

use super::task::{OnDrop, yield_now};
use crate::board::{Circuit, nanos};
use crate::{Board, Error, Wire};

/// The registers behind a pin.
#[derive(Clone, Copy, Debug)]
struct Registers {
    direction: Direction,
    high: bool,
    open_drain: bool,
}

/// A GPIO pin: `OutputPin`, `InputPin`, [`IoPin`] and async `Wait`. Clones refer to the same pin.
///
/// As on a real MCU, a level set while the pin is an input appears only once it is an output.
#[derive(Clone, Debug)]
pub struct Pin {
    pub(super) board: Board,
    wire: Wire,
    registers: Rc<Cell<Registers>>,
    timeout: Duration,
}

impl Board {
    /// A push-pull output that starts at `level`.
    pub fn output(&self, wire: Wire, level: PinState) -> Pin {
        let pin = self.input(wire);
        let high = level == PinState::High;
        let registers = Registers { direction: Direction::Output, high, open_drain: false };
        self.circuit().prepare(wire, |circuit| pin.apply(circuit, registers));
        pin
    }

    /// A pin that starts as an input.
    pub fn input(&self, wire: Wire) -> Pin {
        let registers = Registers { direction: Direction::Input, high: false, open_drain: false };
        let registers = Rc::new(Cell::new(registers));
        Pin { board: self.clone(), wire, registers, timeout: Duration::from_secs(60) }
    }
}

impl Pin {
    /// Makes this an open-drain output with a pull-up, and lets go of the wire.
    #[must_use]
    pub fn into_open_drain(self) -> Self {
        self.board.pull_up(self.wire);
        let registers = Registers { direction: Direction::Output, high: true, open_drain: true };
        self.board.circuit().prepare(self.wire, |circuit| self.apply(circuit, registers));
        self
    }

    /// Sets how much virtual time a `Wait` call may take before [`Error::Timeout`]. The default is 60 s.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    /// The wire that the pin is on.
    pub fn wire(&self) -> Wire {
        self.wire
    }

    fn apply(&self, circuit: &mut Circuit, registers: Registers) {
        self.registers.set(registers);
        let Registers { direction, high, open_drain } = registers;
        let drives = direction == Direction::Output && !(open_drain && high);
        circuit.drive(self.wire, drives.then_some(high));
    }

    pub(super) fn latch(&self, circuit: &mut Circuit, high: bool) {
        self.apply(circuit, Registers { high, ..self.registers.get() });
    }

    pub(super) fn turn(&self, circuit: &mut Circuit, direction: Direction) {
        self.apply(circuit, Registers { direction, ..self.registers.get() });
    }

    fn operate(&self, action: impl FnOnce(&mut Circuit)) -> Result<(), Error> {
        let mut circuit = self.board.circuit();
        let outcome = circuit.faults.begin(1, 1);
        if outcome.steps(1, 1) == 1 {
            action(&mut circuit);
        }
        outcome.finish()
    }

    /// Lets time pass until the wire has changed `edges_needed(present level)` times.
    async fn wait(&self, edges_needed: fn(bool) -> u64) -> Result<(), Error> {
        self.operate(|_| ())?;
        let (target, deadline) = {
            let mut circuit = self.board.circuit();
            circuit.pin_waiters += 1;
            let target = circuit.edges(self.wire) + edges_needed(circuit.is_high(self.wire));
            (target, circuit.now().saturating_add(nanos(self.timeout)))
        };
        let _waiting = OnDrop(|| self.board.circuit().pin_waiters -= 1);
        loop {
            yield_now().await;
            let mut circuit = self.board.circuit();
            if circuit.edges(self.wire) < target {
                circuit.step_towards(deadline);
            }
            if circuit.edges(self.wire) >= target {
                return Ok(());
            }
            if circuit.now() >= deadline {
                return Err(Error::Timeout);
            }
        }
    }
}

impl ErrorType for Pin {
    type Error = Error;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Error> {
        self.operate(|circuit| self.latch(circuit, false))
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.operate(|circuit| self.latch(circuit, true))
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Error> {
        let mut high = false;
        self.operate(|circuit| high = circuit.read(self.wire))?;
        Ok(high)
    }

    fn is_low(&mut self) -> Result<bool, Error> {
        self.is_high().map(|high| !high)
    }
}

impl IoPin for Pin {
    fn set_direction(&mut self, direction: Direction) -> Result<(), Error> {
        self.operate(|circuit| self.turn(circuit, direction))
    }
}

impl Wait for Pin {
    async fn wait_for_high(&mut self) -> Result<(), Error> {
        self.wait(|high| u64::from(!high)).await
    }

    async fn wait_for_low(&mut self) -> Result<(), Error> {
        self.wait(u64::from).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), Error> {
        self.wait(|high| 1 + u64::from(high)).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), Error> {
        self.wait(|high| 1 + u64::from(!high)).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), Error> {
        self.wait(|_| 1).await
    }
}
