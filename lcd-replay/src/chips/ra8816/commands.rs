//! The names of the registers, and what their values say.

use crate::chips::meaning::{Meaning, choice, on_off};

const NAMES: [&str; 25] = [
    "waveform",
    "power control",
    "system",
    "input mode",
    "cursor control",
    "cursor X",
    "cursor Y",
    "key scan",
    "window start X",
    "window start Y",
    "window range X",
    "window range Y",
    "scroll offset",
    "automatic scroll",
    "scroll control",
    "interrupt status",
    "contrast",
    "driver control A",
    "driver control B",
    "blink and inversion",
    "I/O direction",
    "I/O data",
    "EL backlight",
    "user glyph number",
    "user glyph data",
];

pub const RATIOS: [&str; 8] = ["3.0", "3.5", "4.0", "4.5", "5.0", "5.5", "6.0", "6.4"];

/// The glass's width and height by register 02h.
pub fn size(system: u8) -> (u8, u8) {
    (16 * ((system >> 4).min(8) + 1), [32, 48, 54, 64][usize::from(system & 3)])
}

pub fn read(register: u8) -> Meaning {
    NAMES.get(usize::from(register)).map_or(Meaning::UNKNOWN, |&name| Meaning::command(name))
}

pub fn write(register: u8, value: u8) -> Meaning {
    let Some(name) = NAMES.get(usize::from(register)) else { return Meaning::UNKNOWN };
    let is_telling = match register {
        0x01 => value & 0x3D == 0 && value != 0,
        0x02 => matches!(value & 0xF4, 0x70 | 0x80),
        0x11 => value >> 4 == 0xF,
        0x10 | 0x12 => value != 0,
        _ => false,
    };
    let name =
        detail(register, value).map_or((*name).to_owned(), |detail| format!("{name}: {detail}"));
    Meaning::command(name).telling_if(is_telling)
}

fn detail(register: u8, value: u8) -> Option<String> {
    let flags = |names: &[(u8, &str)]| -> String {
        names
            .iter()
            .filter(|flag| value >> flag.0 & 1 != 0)
            .map(|flag| [", ", flag.1].concat())
            .collect()
    };
    let order = |bit| choice(value, bit, ["normal", "reversed"]);
    Some(match register {
        0x01 => {
            let actions = [(7, "software reset"), (6, "clear RAM"), (0, "sleep")];
            format!("display {}{}", on_off(value, 1), flags(&actions))
        }
        0x02 => {
            let (width, height) = size(value);
            format!("{width}x{height}, {} codes", choice(value, 3, ["Big5", "GB"]))
        }
        0x03 => {
            let modes = ["graphics", "8x8 text", "8x16 text", "16x16 text"];
            [modes[usize::from(value & 3)], &flags(&[(3, "bold"), (2, "inverse")])].concat()
        }
        0x04 => format!("cursor {}{}", on_off(value, 0), flags(&[(2, "blinking"), (1, "home")])),
        0x05 | 0x06 | 0x08..=0x0A | 0x0C | 0x17 => value.to_string(),
        0x07 | 0x16 => on_off(value, 7).into(),
        0x0B => format!("{}{}", value & 0x3F, flags(&[(7, "inverted")])),
        0x0E => {
            let direction = ["right", "left", "down", "up"][usize::from(value >> 2 & 3)];
            [direction, &flags(&[(5, "automatic"), (4, "through the buffer"), (0, "running")])]
                .concat()
        }
        0x10 => format!("{}, bias 1/{}", value & 0x1F, 5 + (value >> 5).min(4)),
        0x11 => format!("supplies {:04b}, segments {}, commons {}", value >> 4, order(0), order(1)),
        0x12 if value & 0x04 == 0 => "external divider".into(),
        0x12 => format!("regulator ratio {}", RATIOS[usize::from(value >> 3 & 7)]),
        0x13 => format!("blink {}, inverse {}", on_off(value, 7), on_off(value, 4)),
        _ => return None,
    })
}
