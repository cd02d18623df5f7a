//! The model, with what has been learnt of its firmware.

use std::ops::RangeInclusive;

use anyhow::Result;
use lcd_sim::aip16c23::Aip16c23Model;
use lcd_sim::{Board, Model, Screen, Transfer};

use super::commands::Commands;
use super::firmware::{Firmware, VOLTAGE};
use super::{causes, config, module};
use crate::chips::bench::{Bench, Mounting};
use crate::chips::cause::Cause;
use crate::chips::meaning::Meaning;
use crate::chips::snippet::Snippet;
use crate::chips::view::{Table, View};
use crate::glass::Glass;
use crate::units::volts;

pub struct Aip16c23 {
    model: Aip16c23Model,
    mounting: Mounting,
    glass: Glass,
    commands: Commands,
    firmware: Firmware,
}

impl Aip16c23 {
    pub fn new(mounting: &Mounting, glass: &Glass) -> Result<Self> {
        let model = module::model(mounting, glass)?;
        if mounting.is_running {
            model.assume_running();
        }
        let (mounting, glass) = (mounting.clone(), glass.clone());
        Ok(Self {
            model,
            mounting,
            glass,
            commands: Commands::default(),
            firmware: Firmware::default(),
        })
    }

    fn outputs(&self) -> (RangeInclusive<u16>, u8) {
        module::outputs(self.mounting.chip, &self.glass, &self.model.settings())
    }
}

impl Bench for Aip16c23 {
    fn board(&self) -> &Board {
        self.model.board()
    }

    fn is_showing(&self) -> bool {
        self.model.is_showing()
    }

    fn follow(&mut self, transfer: &Transfer) -> Meaning {
        if transfer.answer.is_some() {
            return Meaning::RAM;
        }
        if let Some(command) = self.commands.unfinished().filter(|_| transfer.data) {
            self.firmware.command(command, transfer.byte);
        }
        let meaning = self.commands.name(transfer.data, transfer.byte);
        self.firmware.has_data |= meaning.is_data();
        meaning
    }

    fn has_seen_set_up(&self) -> bool {
        self.firmware.has_set_up()
    }

    /// The model already takes a VLCD pin that is not described to suit any voltage mode.
    fn suited_glass(&self, given: &Glass) -> Glass {
        given.clone()
    }

    fn description(&self) -> String {
        let ((segs, coms), drive) = (self.outputs(), self.model.drive_millivolts());
        let is_known = drive > 0 && self.firmware.parameter(VOLTAGE).is_some();
        let drive = if is_known { format!(", driven at {}", volts(drive)) } else { String::new() };
        format!("SEG{} to SEG{} on {coms} commons{drive}", segs.start(), segs.end())
    }

    fn view(&self) -> View {
        let (segs, coms) = self.outputs();
        View::Segments(Table::of(&self.model.dots(), segs, coms, |_| ('#', "lit")))
    }

    /// A column for each of SEG0 to SEG55, and a line for each common.
    fn ram(&self) -> Screen {
        let (ram, coms) = (self.model.snapshot().ram, self.outputs().1);
        Screen::from_fn(56, coms.into(), |seg, com| {
            let place = match coms {
                4 => Some((seg / 2, seg % 2 * 4 + com)),
                _ => seg.checked_sub(4).map(|address| (address, com)),
            };
            place.is_some_and(|(address, bit)| {
                ram.get(address as usize).is_some_and(|byte| byte >> bit & 1 != 0)
                    && self.model.is_written(address as u8)
            })
        })
    }

    fn causes(&self) -> Vec<Cause> {
        causes::causes(&self.model, &self.firmware, &self.glass, &self.ram())
    }

    fn config(&self) -> Result<Snippet, &'static str> {
        config::config(&self.mounting, &self.firmware, &self.glass, self.model.settings())
    }

    fn reading_behind(&self, _: &Transfer) -> &'static str {
        "a read needs no dummy byte, and RAM can be written while the oscillator is off"
    }
}
