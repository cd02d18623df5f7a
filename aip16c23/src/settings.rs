//! Everything that the chip should hold besides the frame, and the commands that put it there.

use crate::command::Command;
use crate::{Blink, Config};

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// The configuration, with the changes made since.
    pub config: Config,
    pub blink: Blink,
    pub is_display_on: bool,
}

impl Settings {
    pub const fn new(config: Config) -> Self {
        Self { config, blink: Blink::Off, is_display_on: true }
    }

    /// All but the system mode. They go before RAM, whose layout depends on the duty (section 5.2).
    pub const fn drive_commands(&self) -> [Command; 4] {
        [
            Command::drive_mode(self.config.layout, self.config.bias),
            Command::frame_rate(self.config.frame_rate),
            self.voltage_command(),
            Command::blink(self.blink),
        ]
    }

    pub const fn voltage_command(&self) -> Command {
        Command::voltage(self.config.supply, self.config.contrast)
    }
}
