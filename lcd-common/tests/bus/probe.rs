//! Pins, a port and a delay that write into one log.

use std::cell::RefCell;
use std::rc::Rc;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorKind, ErrorType, InputPin, OutputPin};
use lcd_common::gpio::{Direction, IoPin, IoPort, OutputPort, PortWidth};

#[derive(Default)]
struct Log {
    events: Vec<String>,
    fail_on: Option<String>,
    /// What reads return, the next one last.
    inputs: Vec<u8>,
}

/// A named line, or a port of `N` lines.
#[derive(Clone, Default)]
pub struct Probe<const N: usize = 8> {
    name: &'static str,
    log: Rc<RefCell<Log>>,
}

impl Probe {
    pub fn line<const N: usize>(&self, name: &'static str) -> Probe<N> {
        Probe { name, log: self.log.clone() }
    }

    pub fn pin(&self, name: &'static str) -> Self {
        self.line(name)
    }

    /// The events since the last call. A number alone is a wait in nanoseconds.
    pub fn take(&self) -> String {
        std::mem::take(&mut self.log.borrow_mut().events).join(" ")
    }

    pub fn fail_once_on(&self, event: &str) {
        self.log.borrow_mut().fail_on = Some(event.into());
    }

    pub fn answer(&self, inputs: &[u8]) {
        self.log.borrow_mut().inputs = inputs.iter().rev().copied().collect();
    }
}

impl<const N: usize> Probe<N> {
    fn record(&self, what: &str) -> Result<(), ErrorKind> {
        let (mut log, event) = (self.log.borrow_mut(), format!("{}{what}", self.name));
        let fails = log.fail_on.take_if(|doomed| *doomed == event).is_some();
        log.events.push(if fails { format!("{event}!") } else { event });
        if fails { Err(ErrorKind::Other) } else { Ok(()) }
    }

    fn sample(&self) -> Result<u8, ErrorKind> {
        self.record("?")?;
        Ok(self.log.borrow_mut().inputs.pop().expect("an unexpected read"))
    }

    fn turn(&self, direction: Direction) -> Result<(), ErrorKind> {
        self.record(if direction == Direction::Input { ":in" } else { ":out" })
    }
}

impl<const N: usize> ErrorType for Probe<N> {
    type Error = ErrorKind;
}

impl OutputPin for Probe {
    fn set_low(&mut self) -> Result<(), ErrorKind> {
        self.record("=0")
    }

    fn set_high(&mut self) -> Result<(), ErrorKind> {
        self.record("=1")
    }
}

impl InputPin for Probe {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        Ok(self.sample()? != 0)
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        Ok(self.sample()? == 0)
    }
}

impl IoPin for Probe {
    fn set_direction(&mut self, direction: Direction) -> Result<(), ErrorKind> {
        self.turn(direction)
    }
}

impl<const N: usize> OutputPort for Probe<N> {
    const WIDTH: PortWidth = if N == 4 { PortWidth::Four } else { PortWidth::Eight };

    fn write(&mut self, value: u8) -> Result<(), ErrorKind> {
        self.record(&format!("={value:02X}"))
    }
}

impl<const N: usize> IoPort for Probe<N> {
    fn set_direction(&mut self, direction: Direction) -> Result<(), ErrorKind> {
        self.turn(direction)
    }

    fn read(&mut self) -> Result<u8, ErrorKind> {
        self.sample()
    }
}

impl DelayNs for Probe {
    fn delay_ns(&mut self, ns: u32) {
        self.log.borrow_mut().events.push(ns.to_string());
    }
}
