//! The model, with what has been learnt of its firmware.

use anyhow::Result;
use lcd_sim::st7565r::St7565rModel;
use lcd_sim::{Board, Model, Screen, Transfer};

use super::commands::Commands;
use super::firmware::{COLUMNS, Firmware};
use super::{causes, config, module};
use crate::chips::bench::{Bench, Mounting};
use crate::chips::cause::Cause;
use crate::chips::meaning::Meaning;
use crate::chips::snippet::Snippet;
use crate::chips::view::View;
use crate::glass::Glass;
use crate::units::volts;

pub struct St7565 {
    model: St7565rModel,
    mounting: Mounting,
    glass: Glass,
    commands: Commands,
    firmware: Firmware,
    /// The page and column that the next byte goes to.
    address: (u8, u8),
}

impl St7565 {
    pub fn new(mounting: &Mounting, glass: &Glass) -> Result<Self> {
        let model = module::model(mounting, glass)?;
        if mounting.is_running {
            model.assume_running();
        }
        Ok(Self {
            mounting: mounting.clone(),
            glass: glass.clone(),
            commands: Commands::new(mounting.chip),
            firmware: Firmware::new(model.settings()),
            address: model.address(),
            model,
        })
    }
}

impl Bench for St7565 {
    fn board(&self) -> &Board {
        self.model.board()
    }

    fn is_showing(&self) -> bool {
        self.model.is_showing()
    }

    /// No recording shows the switch of an external V0, so the board is trusted to work it.
    fn reset_line(&self, high: bool) {
        if !high {
            self.model.set_external_supply(false);
        }
    }

    fn follow(&mut self, transfer: &Transfer) -> Meaning {
        let (byte, is_read) = (transfer.byte, transfer.answer.is_some());
        let address = std::mem::replace(&mut self.address, self.model.address());
        if transfer.data {
            if !is_read
                && address.0 < 9
                && address.1 < COLUMNS
                && self.model.is_written(address.0, address.1)
            {
                self.firmware.data(address, byte);
            }
            return self.commands.data();
        } else if is_read {
            return Meaning::command("status");
        }
        let settings = self.model.settings();
        let opcode = Some(byte).filter(|&byte| !self.commands.is_parameter(byte));
        if settings.display_on {
            self.model.set_external_supply(true);
        }
        self.firmware.command(opcode, settings);
        let meaning = self.commands.command(byte, self.address.1);
        self.commands.unfinished = settings.unfinished_command;
        meaning
    }

    fn has_seen_set_up(&self) -> bool {
        self.firmware.has_set_up()
    }

    fn suited_glass(&self, given: &Glass) -> Glass {
        self.firmware.suited(given, self.mounting.is_running)
    }

    fn description(&self) -> String {
        let ((width, height), settings) = (module::size(&self.glass), self.firmware.chosen);
        let knows_v0 = self.firmware.has_sent(0x20..=0x27) && self.firmware.has_sent(0x81..=0x81);
        let v0 = volts(module::v0_millivolts(settings.ratio, settings.volume));
        let drive = if knows_v0 && settings.power & 0b010 != 0 {
            format!(", driven at {v0}")
        } else {
            String::new()
        };
        format!("{width}x{height} dots from column {}{drive}", self.glass.offset.unwrap_or(0))
    }

    fn view(&self) -> View {
        View::Matrix(self.model.screen())
    }

    fn ram(&self) -> Screen {
        let ram = self.model.snapshot().ram;
        Screen::from_fn(COLUMNS.into(), 64, |x, y| {
            let byte = ram[y as usize / 8][x as usize];
            byte >> (y % 8) & 1 != 0 && self.model.is_written(y as u8 / 8, x as u8)
        })
    }

    fn causes(&self) -> Vec<Cause> {
        causes::causes(&self.model, &self.firmware, &self.glass, &self.ram())
    }

    fn config(&self) -> Result<Snippet, &'static str> {
        config::config(&self.mounting, &self.firmware, &self.glass)
    }

    fn reading_behind(&self, read: &Transfer) -> &'static str {
        if read.data {
            "one dummy read follows each address and each write"
        } else {
            "the status bits are this chip's, and not a look-alike's"
        }
    }
}
