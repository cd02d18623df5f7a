//! What a byte means to its chip.

use encoding_rs::Encoding;

pub enum Kind {
    Command(String),
    /// The second byte of a command, with the name of the two together.
    Parameter(String),
    /// A command that the chip lacks.
    Unknown,
    /// Display data.
    Ram,
    /// Codes for the font ROM.
    Text(&'static Encoding),
}

pub struct Meaning {
    pub kind: Kind,
    /// How much it speaks for or against this being the chip's traffic, rightly decoded. Random
    /// bytes add up to less than 0.
    pub sense: i32,
}

impl Meaning {
    pub const UNKNOWN: Self = Self { kind: Kind::Unknown, sense: -1 };
    pub const RAM: Self = Self { kind: Kind::Ram, sense: 0 };

    pub fn command(name: impl Into<String>) -> Self {
        Self { kind: Kind::Command(name.into()), sense: 0 }
    }

    pub fn parameter(name: impl Into<String>) -> Self {
        Self { kind: Kind::Parameter(name.into()), sense: 0 }
    }

    /// Marks what working firmware nearly always sends, and chance seldom does.
    pub fn telling_if(self, is_telling: bool) -> Self {
        Self { sense: self.sense + i32::from(is_telling), ..self }
    }

    pub fn is_data(&self) -> bool {
        matches!(self.kind, Kind::Ram | Kind::Text(_))
    }
}

/// One of two words, by a bit.
pub fn choice(byte: u8, bit: u8, words: [&'static str; 2]) -> &'static str {
    words[usize::from(byte >> bit & 1)]
}

pub fn on_off(byte: u8, bit: u8) -> &'static str {
    choice(byte, bit, ["off", "on"])
}
