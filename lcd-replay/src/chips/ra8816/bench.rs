//! The model, with what has been learnt of its firmware.

use anyhow::Result;
use encoding_rs::{BIG5, GBK, WINDOWS_1252};
use lcd_sim::ra8816::Ra8816Model;
use lcd_sim::{Board, Model, Screen, Transfer};

use super::firmware::{CONTRAST, DRIVER_B, Firmware, MODE, SYSTEM};
use super::{causes, commands, config, module};
use crate::chips::bench::{Bench, Mounting};
use crate::chips::cause::Cause;
use crate::chips::meaning::{Kind, Meaning};
use crate::chips::snippet::Snippet;
use crate::chips::view::View;
use crate::glass::Glass;
use crate::units::volts;

const ICON_ROW: u8 = 0x50;

pub struct Ra8816 {
    model: Ra8816Model,
    mounting: Mounting,
    glass: Glass,
    firmware: Firmware,
    last_register: Option<u8>,
}

impl Ra8816 {
    pub fn new(mounting: &Mounting, glass: &Glass) -> Result<Self> {
        let model = module::model(mounting, glass)?;
        if mounting.is_running {
            model.assume_running();
        }
        let (mounting, glass) = (mounting.clone(), glass.clone());
        Ok(Self { model, mounting, glass, firmware: Firmware::default(), last_register: None })
    }

    fn byte(&self, x: u8, y: u8) -> u8 {
        if self.model.is_written(x, y) { self.model.ram(x, y) } else { 0 }
    }

    fn data_kind(&self) -> Kind {
        match self.model.register(MODE) & 3 {
            0 => Kind::Ram,
            3 if self.model.register(SYSTEM) & 0x08 != 0 => Kind::Text(GBK),
            3 => Kind::Text(BIG5),
            _ => Kind::Text(WINDOWS_1252),
        }
    }
}

impl Bench for Ra8816 {
    fn board(&self) -> &Board {
        self.model.board()
    }

    fn is_showing(&self) -> bool {
        self.model.is_showing()
    }

    fn follow(&mut self, transfer: &Transfer) -> Meaning {
        let previous = std::mem::replace(&mut self.last_register, transfer.register);
        match (transfer.register, transfer.answer) {
            (Some(register), None) => {
                self.firmware.write(register, transfer.byte);
                commands::write(register, transfer.byte)
            }
            (Some(register), Some(_)) => commands::read(register),
            (None, _) if !transfer.data => Meaning::UNKNOWN,
            (None, Some(_)) => Meaning::RAM,
            (None, None) => {
                self.firmware.has_data = true;
                let follows_cursor = matches!(previous, Some(0x05 | 0x06));
                Meaning { kind: self.data_kind(), sense: 2 * i32::from(follows_cursor) }
            }
        }
    }

    fn has_seen_set_up(&self) -> bool {
        self.firmware.has_set_up()
    }

    fn suited_glass(&self, given: &Glass) -> Glass {
        let is_wide = self.ram().lit_pixels().any(|(x, _)| x >= 128);
        let has_icons = (0..18).any(|x| self.byte(x, ICON_ROW) != 0);
        self.firmware.suited(given, is_wide, has_icons)
    }

    fn description(&self) -> String {
        let (width, height) = module::size(&self.glass);
        let is_known =
            [CONTRAST, DRIVER_B].iter().all(|&index| self.firmware.written(index).is_some());
        let v0 = self.model.v0_millivolts().filter(|_| is_known);
        let drive = v0.map(|v0| format!(", driven at {}", volts(v0))).unwrap_or_default();
        format!("{width}x{height} dots{drive}; the font ROM's glyphs are stand-ins")
    }

    fn view(&self) -> View {
        View::Matrix(self.model.screen())
    }

    fn ram(&self) -> Screen {
        Screen::from_fn(144, 64, |x, y| self.byte(x as u8 / 8, y as u8) << (x % 8) & 0x80 != 0)
    }

    fn causes(&self) -> Vec<Cause> {
        causes::causes(&self.model, &self.firmware, &self.glass, &self.ram())
    }

    fn config(&self) -> Result<Snippet, &'static str> {
        config::config(&self.mounting, &self.firmware, &self.glass)
    }

    fn reading_behind(&self, read: &Transfer) -> &'static str {
        match read.register {
            None if self.mounting.bus.data_lines() == 4 => {
                "the high nibble comes first, and a memory read needs no dummy read"
            }
            None => "a memory read needs no dummy read, and moves the cursor as a write does",
            Some(0x0F) => {
                "an interrupt flag is set only while enabled, and writing 1 to it does nothing"
            }
            Some(0x18) => "a write of 17h starts a read of that glyph, in the order of writing",
            Some(0x15) => "15h reads the levels of the pins",
            Some(_) => "a register reads back as it was written",
        }
    }
}
