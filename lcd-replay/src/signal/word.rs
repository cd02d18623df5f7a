//! Counts the clocks of a serial bus into words.

use crate::chip::Family;
use crate::wiring::{Bus, Levels, Role};

#[derive(Clone, Copy)]
pub struct Word {
    family: Family,
    bus: Bus,
    clocks: u32,
    /// Whether it carries an RA8816's register number as well as a byte.
    has_register: bool,
}

impl Word {
    pub fn new(family: Family, bus: Bus) -> Self {
        Self { family, bus, clocks: 0, has_register: false }
    }

    /// Takes a rising edge of the clock, and says whether that completes the word.
    pub fn clock(&mut self, levels: Levels) -> bool {
        let (header, selector) = match self.bus {
            Bus::Spi => (0, None),
            // The acknowledge takes the place of a header.
            Bus::I2c => (1, None),
            Bus::FourWireA => (1, Some(Role::A0)),
            _ => (2, Some(Role::Data)),
        };
        self.clocks += 1;
        if let Some(selector) = selector.filter(|_| self.clocks == header) {
            self.has_register = self.family == Family::Ra8816 && !levels.is_high(selector);
        }
        let is_complete = self.clocks == header + if self.has_register { 16 } else { 8 };
        if is_complete {
            self.restart();
        }
        is_complete
    }

    /// The clocks so far of a word that is not complete.
    pub fn spare_clocks(&self) -> u32 {
        self.clocks
    }

    pub fn restart(&mut self) {
        (self.clocks, self.has_register) = (0, false);
    }
}
