//! The names of the commands.

use crate::chips::meaning::{Meaning, choice, on_off};

fn opcode(byte: u8) -> Option<&'static str> {
    Some(match byte {
        0x80 => "RAM address",
        0x82 => "drive mode",
        0x84 => "system mode",
        0x86 => "frame rate",
        0x88 => "blink",
        0x8A => "voltage",
        _ => return None,
    })
}

fn value(command: u8, byte: u8) -> String {
    match (command, byte & 0x3F) {
        (0x80, address) => format!("{address:02X}h"),
        (0x82, _) => {
            format!(
                "duty {}, bias {}",
                choice(byte, 1, ["1/4", "1/8"]),
                choice(byte, 0, ["1/3", "1/4"])
            )
        }
        (0x84, _) => format!("oscillator {}, display {}", on_off(byte, 1), on_off(byte, 0)),
        (0x86, _) => choice(byte, 0, ["80 Hz", "160 Hz"]).into(),
        (0x88, _) => ["off", "2 Hz", "1 Hz", "0.5 Hz"][usize::from(byte & 3)].into(),
        (_, 0x00) => "from the VLCD pin".into(),
        (_, 0x01..=0x0F) => "from a resistor on VLCD".into(),
        (_, 0x20..=0x2F) => "VDD".into(),
        _ => format!("internal, step {}{}", byte & 0x0F, choice(byte, 5, [", also on VLCD", ""])),
    }
}

#[derive(Default)]
pub struct Commands {
    /// The command that began this transfer, and whether its parameter has come.
    latest: Option<(u8, bool)>,
}

impl Commands {
    /// The command whose parameter comes next.
    pub fn unfinished(&self) -> Option<u8> {
        self.latest.filter(|latest| !latest.1).map(|latest| latest.0)
    }

    pub fn name(&mut self, is_data: bool, byte: u8) -> Meaning {
        match (is_data, self.latest) {
            (false, _) => {
                self.latest = Some((byte, opcode(byte).is_none()));
                opcode(byte).map_or(Meaning::UNKNOWN, Meaning::command)
            }
            (true, Some((command, false))) => {
                self.latest = Some((command, true));
                let name =
                    format!("{}: {}", opcode(command).unwrap_or_default(), value(command, byte));
                Meaning::parameter(name).telling_if(byte < 0x40)
            }
            (true, Some((0x80, true)) | None) => Meaning::RAM,
            (true, Some(_)) => Meaning::command("a byte after the end of a command"),
        }
    }
}
