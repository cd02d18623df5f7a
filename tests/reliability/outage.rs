//! A bus that is dead for good, on a board whose reset and supply pins still work.

use std::cell::Cell;
use std::rc::Rc;

use embedded_hal::digital::{ErrorType, OutputPin, PinState};
use lcd_sim::{Board, Error, Fault, Pin};

/// Far more operations than a driver may try before it gives up.
const OPERATIONS: u64 = 1_000;

#[derive(Clone)]
pub struct Outage {
    board: Board,
    is_on: Rc<Cell<bool>>,
}

impl Outage {
    pub fn new(board: &Board) -> Self {
        Self { board: board.clone(), is_on: Rc::default() }
    }

    pub fn during<T>(&self, work: impl FnOnce() -> T) -> T {
        self.is_on.set(true);
        self.plan_failures();
        let result = work();
        self.is_on.set(false);
        assert!(self.board.cancel_faults(), "the driver never gave up");
        result
    }

    /// A pin that an outage does not touch.
    pub fn spare(&self, pin: &Pin) -> Spared {
        Spared { pin: pin.clone(), outage: self.clone() }
    }

    fn plan_failures(&self) {
        (0..OPERATIONS).for_each(|n| self.board.fail(n, Fault::Before));
    }
}

pub struct Spared {
    pin: Pin,
    outage: Outage,
}

impl ErrorType for Spared {
    type Error = Error;
}

impl OutputPin for Spared {
    fn set_low(&mut self) -> Result<(), Error> {
        self.set_state(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.set_state(PinState::High)
    }

    fn set_state(&mut self, state: PinState) -> Result<(), Error> {
        if !self.outage.is_on.get() {
            return self.pin.set_state(state);
        }
        self.outage.board.cancel_faults();
        let result = self.pin.set_state(state);
        self.outage.plan_failures();
        result
    }
}
