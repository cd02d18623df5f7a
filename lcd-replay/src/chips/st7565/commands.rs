//! The names of the commands.

use crate::chip::Chip;
use crate::chips::meaning::{Meaning, choice, on_off};

const PAGE: u8 = 1;
const COLUMN_HIGH: u8 = 2;
const COLUMN_LOW: u8 = 4;

pub struct Commands {
    chip: Chip,
    /// The command whose second byte comes next.
    pub unfinished: Option<u8>,
    /// The parts of an address that the latest commands have set.
    address_parts: u8,
}

impl Commands {
    pub fn new(chip: Chip) -> Self {
        Self { chip, unfinished: None, address_parts: 0 }
    }

    /// Whether the chip takes `byte` as the second of a command. Some firmware sends `AC` alone.
    pub fn is_parameter(&self, byte: u8) -> bool {
        self.unfinished.is_some_and(|command| command != 0xAC || matches!(byte, 0x00 | 0xE3))
    }

    pub fn data(&mut self) -> Meaning {
        let parts = std::mem::take(&mut self.address_parts).count_ones();
        Meaning::RAM.telling_if(parts == 3).telling_if(parts == 3)
    }

    /// Names a command byte, given the column that the chip holds after it.
    pub fn command(&mut self, byte: u8, column: u8) -> Meaning {
        if let Some(command) = self.unfinished.filter(|_| self.is_parameter(byte)) {
            return parameter(command, byte);
        }
        self.address_parts = match byte {
            0x00..=0x0F => self.address_parts | COLUMN_LOW,
            0x10..=0x18 => self.address_parts | COLUMN_HIGH,
            0xB0..=0xB8 => self.address_parts | PAGE,
            0x40 | 0xE0 => self.address_parts,
            _ => 0,
        };
        let is_telling = matches!(byte, 0x2F | 0xA0..=0xA4 | 0xA6 | 0xAE | 0xAF | 0xC8 | 0xE2);
        let name = self.name(byte, column);
        name.map_or(Meaning::UNKNOWN, |name| Meaning::command(name).telling_if(is_telling))
    }

    fn name(&self, byte: u8, column: u8) -> Option<String> {
        let order = |bit| choice(byte, bit, ["normal", "reversed"]);
        let has_both_halves = !self.address_parts & (COLUMN_HIGH | COLUMN_LOW) == 0;
        Some(match byte {
            0x00..=0x1F => {
                let half = choice(byte, 4, ["low", "high"]);
                let whole = if has_both_halves { format!(": {column}") } else { String::new() };
                format!("column address, {half} half{whole}")
            }
            0x20..=0x27 => format!("regulator ratio {:.1}", 3.0 + f32::from(byte & 7) / 2.0),
            0x28..=0x2F => {
                let [booster, regulator, follower] = [2, 1, 0].map(|bit| on_off(byte, bit));
                format!(
                    "power control: booster {booster}, regulator {regulator}, follower {follower}"
                )
            }
            0x40..=0x7F => format!("start line {}", byte & 0x3F),
            0xA0 | 0xA1 => format!("segment order {}", order(0)),
            0xA2 | 0xA3 => format!("bias {}", choice(byte, 0, ["1/9", "1/7"])),
            0xA4 | 0xA5 => format!("all points {}", on_off(byte, 0)),
            0xA6 | 0xA7 => format!("inverse {}", on_off(byte, 0)),
            0xAE | 0xAF => format!("display {}", on_off(byte, 0)),
            0xB0..=0xBF => format!("page address {}", byte & 0x0F),
            0xC0..=0xCF => format!("common order {}", order(3)),
            _ => self.plain_name(byte)?.to_owned(),
        })
    }

    fn plain_name(&self, byte: u8) -> Option<&'static str> {
        use Chip::*;
        Some(match (byte, self.chip) {
            (0x81, _) => "contrast",
            (0xE0, _) => "read-modify-write",
            (0xE2, _) => "software reset",
            (0xE3, _) | (0xAC | 0xAD | 0xF8, Uc1701) => "no operation",
            (0xEE, _) => "end of read-modify-write",
            (0xAC, St7565r) => "sleep mode, or static indicator off",
            (0xAD, St7565r) => "normal mode",
            (0xAC, St7565rV1_5 | Nt7534) => "static indicator off",
            (0xAD, St7565rV1_5 | Nt7534) => "static indicator on",
            (0xAC | 0xAD, _) => "static indicator, which this chip lacks",
            (0xF0, Nt7534) => "end of test mode",
            (0xF8, chip) if chip != Nt7534 => "booster ratio",
            (0xFA, Uc1701) => "advanced control",
            (0xFE, St7567a) => "first command set",
            (0xFF, St7567a) => "second command set",
            (0xF0..=0xFD, St7567 | St7567a | St7567s) | (0xF0..=0xFB, Uc1701) => return None,
            (0xF0..=0xFF, _) => "the maker's test command",
            _ => return None,
        })
    }
}

fn parameter(command: u8, byte: u8) -> Meaning {
    let name = match (command, byte) {
        (0x81, _) => format!("contrast (electronic volume) {}", byte & 0x3F),
        (0xF8, _) => {
            format!("booster ratio {}", ["up to 4x", "5x", "6x", "6x"][usize::from(byte & 3)])
        }
        (0xAC, _) => "sleep mode".into(),
        (0xAD, 0) => "normal mode, or static indicator off".into(),
        (0xAD, _) => format!("static indicator, mode {}", byte & 3),
        (0xFA, _) => "advanced control".into(),
        _ => "the maker's test command".into(),
    };
    Meaning::parameter(name).telling_if(command == 0x81 && byte < 64)
}
