//! The model, with what has been learnt of its firmware.

use anyhow::Result;
use lcd_sim::ra8860::{CascadeModel, Color};
use lcd_sim::{Board, Model, Screen, Transfer};

use super::commands::Commands;
use super::firmware::Firmware;
use super::{causes, config, module};
use crate::chips::bench::{Bench, Mounting};
use crate::chips::cause::Cause;
use crate::chips::meaning::Meaning;
use crate::chips::snippet::Snippet;
use crate::chips::view::{Table, View};
use crate::glass::Glass;
use crate::units::volts;

const MARKS: [(Color, char, &str); 17] = [
    (Color::White, 'W', "white"),
    (Color::Yellow, 'Y', "yellow"),
    (Color::Pink, 'P', "pink"),
    (Color::Red, 'R', "red"),
    (Color::Cyan, 'C', "cyan"),
    (Color::Green, 'G', "green"),
    (Color::Blue, 'B', "blue"),
    (Color::Black, 'K', "black"),
    (Color::PurplishRed, 'r', "purplish red"),
    (Color::LightGreen, 'g', "light green"),
    (Color::Orange, 'O', "orange"),
    (Color::Purple, 'p', "purple"),
    (Color::Maroon, 'M', "maroon"),
    (Color::Aqua, 'A', "aqua"),
    (Color::LimeGreen, 'L', "lime green"),
    (Color::Teal, 'T', "teal"),
    (Color::NavyBlue, 'N', "navy blue"),
];

pub struct Ra8860 {
    model: CascadeModel,
    mounting: Mounting,
    glass: Glass,
    commands: Vec<Commands>,
    firmware: Firmware,
}

impl Ra8860 {
    pub fn new(mounting: &Mounting, glass: &Glass) -> Result<Self> {
        let model = module::model(mounting, glass)?;
        if mounting.is_running {
            model.assume_running();
        }
        Ok(Self {
            mounting: mounting.clone(),
            glass: glass.clone(),
            commands: vec![Commands::default(); mounting.chips],
            firmware: Firmware::new(model.chips().iter().map(|chip| chip.settings()).collect()),
            model,
        })
    }

    fn segments(&self) -> u16 {
        (0..self.mounting.chips).map(|chip| u16::from(module::segments(&self.glass, chip))).sum()
    }
}

impl Bench for Ra8860 {
    fn board(&self) -> &Board {
        self.model.board()
    }

    fn is_showing(&self) -> bool {
        self.model.is_showing()
    }

    fn follow(&mut self, transfer: &Transfer) -> Meaning {
        let Transfer { chip, data, byte, answer, .. } = *transfer;
        if answer.is_some() {
            return Meaning::RAM;
        }
        let commands = &mut self.commands[chip];
        let command = if data { commands.unfinished } else { Some(byte) };
        let meaning = commands.name(data, byte);
        match command {
            Some(_) if commands.unfinished.is_some() => {}
            Some(command) => {
                self.firmware.command(chip, command, self.model.chips()[chip].settings())
            }
            None => self.firmware.has_data = true,
        }
        meaning
    }

    fn has_seen_set_up(&self) -> bool {
        self.firmware.has_set_up()
    }

    fn suited_glass(&self, given: &Glass) -> Glass {
        self.firmware.suited(given)
    }

    fn description(&self) -> String {
        let ground = if self.glass.normally_black { "black" } else { "white" };
        let v0 = self.model.chips()[0].v0_millivolts().filter(|_| self.firmware.has_sent(0xC0));
        let drive = v0.map(|v0| format!(", driven at {}", volts(v0))).unwrap_or_default();
        format!("{} SEG lines, normally {ground}{drive}", self.segments())
    }

    fn view(&self) -> View {
        let mark = |dot| {
            let known = MARKS.iter().find(|mark| Some(mark.0) == self.model.color(dot));
            known.map_or(('#', "lit"), |&(_, letter, name)| (letter, name))
        };
        View::Segments(Table::of(&self.model.dots(), 0..=self.segments() - 1, 2, mark))
    }

    /// Each chip has 80 columns, and any code but 0 is a 1.
    fn ram(&self) -> Screen {
        let snapshots = self.model.snapshot();
        Screen::from_fn(80 * snapshots.len() as u32, 2, |x, row| {
            let (chip, seg) = (x as usize / 80, x % 80);
            let byte = snapshots[chip].ram[row as usize].get(seg as usize / 2).unwrap_or(&0);
            byte >> (seg % 2 * 4) & 0x0F != 0
                && self.model.chips()[chip].is_written(row as u8, seg as u8 / 2)
        })
    }

    fn causes(&self) -> Vec<Cause> {
        causes::causes(&self.model, &self.firmware, &self.glass, &self.ram())
    }

    fn config(&self) -> Result<Snippet, &'static str> {
        config::config(&self.mounting, &self.firmware, &self.glass)
    }

    fn reading_behind(&self, _: &Transfer) -> &'static str {
        "the first read after 2E is a dummy, and the pointer runs on from row 0 into row 1"
    }
}
