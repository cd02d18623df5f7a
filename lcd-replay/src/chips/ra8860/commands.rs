//! The names of the commands.

use crate::chips::meaning::{Meaning, choice, on_off};

pub const LEDS: [&str; 3] = ["Red", "Green", "Blue"];

/// The name of a command, and whether a parameter follows it.
fn opcode(byte: u8) -> Option<(&'static str, bool)> {
    Some(match byte {
        0x00 => ("no operation", false),
        0x01 => ("software reset", false),
        0x10 => ("sleep", false),
        0x11 => ("wake", false),
        0x22 => ("all points off", false),
        0x23 => ("all points on", false),
        0x24 => ("blink", true),
        0x25 => ("blink address", true),
        0x26 => ("blink interval", true),
        0x28 => ("display on", false),
        0x29 => ("display off", false),
        0x2A => ("last column", true),
        0x2B => ("duty", true),
        0x2C => ("write RAM", false),
        0x2E => ("read RAM", false),
        0x2F => ("RAM address", true),
        0xA1..=0xA3 => ("LED start", true),
        0xA4..=0xA6 => ("LED width", true),
        0xB1 => ("LED polarity", true),
        0xB2 => ("frame rate", true),
        0xB7 => ("common order", true),
        0xB8 => ("read-modify-write", false),
        0xB9 => ("end of read-modify-write", false),
        0xBA => ("16 colours", false),
        0xBB => ("8 colours", false),
        0xC0 => ("contrast (Vop)", true),
        0xD2 => ("power control", true),
        0xD4 => ("backlight", true),
        _ => return None,
    })
}

fn value(command: u8, byte: u8) -> String {
    match command {
        0x24 => on_off(byte, 0).into(),
        0x25 => format!("SEG{}, row {}", byte & 0x7F, byte >> 7),
        0x26 => format!("{} frames", 4 << (byte & 7)),
        0x2B => choice(byte, 0, ["static", "1/2"]).into(),
        0x2F => format!("row {}, column {}", byte >> 6 & 1, byte & 0x3F),
        0xA1..=0xA6 => format!("{} {byte}", LEDS[usize::from(command - 0xA1) % 3].to_lowercase()),
        0xB1 => choice(byte, 0, ["active low", "active high"]).into(),
        0xB2 => format!("{} Hz", 65 + 10 * (byte & 7)),
        0xB7 => choice(byte, 7, ["normal", "reversed"]).into(),
        0xD2 => {
            let [booster, regulator, follower, clock] = [3, 1, 2, 5].map(|bit| on_off(byte, bit));
            format!(
                "booster {booster}, regulator {regulator}, follower {follower}, clock output {clock}"
            )
        }
        0xD4 if byte & 0x08 == 0 => "automatic".into(),
        0xD4 => {
            format!("red {}, green {}, blue {}", on_off(byte, 2), on_off(byte, 1), on_off(byte, 0))
        }
        _ => byte.to_string(),
    }
}

/// Follows one chip's commands.
#[derive(Clone, Copy, Default)]
pub struct Commands {
    /// The command whose parameter comes next.
    pub unfinished: Option<u8>,
}

impl Commands {
    pub fn name(&mut self, is_data: bool, byte: u8) -> Meaning {
        match (is_data, self.unfinished.take()) {
            (true, None) => Meaning::RAM,
            (true, Some(command)) => {
                let name = opcode(command).map_or("", |opcode| opcode.0);
                Meaning::parameter(format!("{name}: {}", value(command, byte))).telling_if(true)
            }
            (false, _) => opcode(byte).map_or(Meaning::UNKNOWN, |(name, has_parameter)| {
                self.unfinished = has_parameter.then_some(byte);
                Meaning::command(name).telling_if(matches!(byte, 0x28 | 0x2C | 0xBA | 0xBB))
            }),
        }
    }
}
