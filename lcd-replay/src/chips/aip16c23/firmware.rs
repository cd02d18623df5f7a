//! What the firmware chose.

pub const DRIVE_MODE: u8 = 0x82;
pub const FRAME_RATE: u8 = 0x86;
pub const BLINK: u8 = 0x88;
pub const VOLTAGE: u8 = 0x8A;
const SYSTEM_MODE: u8 = 0x84;

#[derive(Default)]
pub struct Firmware {
    /// The last parameter of each command from `80` to `8A`.
    parameters: [Option<u8>; 6],
    pub has_switched_on: bool,
    pub has_data: bool,
}

impl Firmware {
    pub fn parameter(&self, command: u8) -> Option<u8> {
        self.parameters[slot(command)]
    }

    pub fn command(&mut self, command: u8, parameter: u8) {
        self.parameters[slot(command)] = Some(parameter);
        self.has_switched_on |= command == SYSTEM_MODE && parameter & 3 == 3;
    }

    pub fn has_set_up(&self) -> bool {
        let has = |command| self.parameter(command).is_some();
        has(DRIVE_MODE) && (has(FRAME_RATE) || has(VOLTAGE) || has(SYSTEM_MODE))
    }
}

fn slot(command: u8) -> usize {
    usize::from(command & 0x0F) / 2
}
