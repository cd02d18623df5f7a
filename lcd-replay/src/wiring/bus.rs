//! The buses, and the wires of each.

use std::fmt;

use super::role::Role;
use crate::units::listed;

#[derive(Clone, Copy, PartialEq)]
pub enum Bus {
    Spi,
    I2c,
    ThreeWire,
    FourWireA,
    FourWireB,
    I8080,
    M6800,
    I8080x4,
    M6800x4,
}

const NAMES: [(Bus, &str, &str); 9] = [
    (Bus::Spi, "spi", "4-wire SPI"),
    (Bus::I2c, "i2c", "I2C"),
    (Bus::ThreeWire, "3-wire", "the 3-wire bus"),
    (Bus::FourWireA, "4-wire-a", "the 4-wire bus of type A"),
    (Bus::FourWireB, "4-wire-b", "the 4-wire bus of type B"),
    (Bus::I8080, "8080", "an 8080 bus"),
    (Bus::M6800, "6800", "a 6800 bus"),
    (Bus::I8080x4, "8080-4bit", "a 4-bit 8080 bus"),
    (Bus::M6800x4, "6800-4bit", "a 4-bit 6800 bus"),
];

impl Bus {
    /// Reads `--bus`, which also takes the names of lcd-sim's constructors, such as `three_wire`.
    pub fn parse(text: &str) -> Result<Self, String> {
        let plain = |name: &str| {
            let name = name.to_lowercase().replace(['-', '_', ' '], "").replace("bit", "");
            let spellings = [("three", "3"), ("four", "4"), ("i80", "80"), ("m68", "68")];
            spellings.iter().fold(name, |name, (long, short)| name.replace(long, short))
        };
        let found = NAMES.iter().find(|(_, name, _)| plain(name) == plain(text));
        let known = || format!("the buses are {}", listed(NAMES.map(|names| names.1), "and"));
        found.map(|names| names.0).ok_or_else(known)
    }

    /// Its name after `--bus`.
    pub fn option(self) -> &'static str {
        NAMES[self as usize].1
    }

    /// 0 on a serial bus.
    pub fn data_lines(self) -> u8 {
        match self {
            Self::I8080 | Self::M6800 => 8,
            Self::I8080x4 | Self::M6800x4 => 4,
            _ => 0,
        }
    }

    pub fn is_parallel(self) -> bool {
        self.data_lines() > 0
    }

    /// Whether the strobe is E, not /WR and /RD.
    pub fn has_enable(self) -> bool {
        matches!(self, Self::M6800 | Self::M6800x4)
    }

    /// Whether each byte needs a chip select of its own.
    pub fn has_frames(self) -> bool {
        matches!(self, Self::ThreeWire | Self::FourWireA | Self::FourWireB)
    }

    /// The wires without which nothing can be decoded.
    pub fn needed_wires(self) -> Vec<Role> {
        let control: &[Role] = match self {
            Self::Spi | Self::FourWireA => &[Role::Clock, Role::Data, Role::A0],
            Self::I2c | Self::ThreeWire | Self::FourWireB => &[Role::Clock, Role::Data],
            Self::I8080 | Self::I8080x4 => &[Role::Wr, Role::A0],
            Self::M6800 | Self::M6800x4 => &[Role::E, Role::A0],
        };
        control.iter().copied().chain((0..self.data_lines()).map(Role::D)).collect()
    }

    pub fn further_wires(self) -> &'static [Role] {
        match self {
            Self::I2c => &[Role::Reset, Role::Vdd, Role::Vlcd],
            Self::Spi | Self::ThreeWire | Self::FourWireA => &[Role::Reset, Role::Cs(0)],
            Self::FourWireB => &[Role::Sdo, Role::Reset, Role::Cs(0)],
            Self::I8080 | Self::I8080x4 => &[Role::Rd, Role::Reset, Role::Cs(0)],
            Self::M6800 | Self::M6800x4 => &[Role::Rw, Role::Reset, Role::Cs(0)],
        }
    }

    /// What a wire is called on this bus.
    pub fn wire_name(self, role: Role) -> String {
        if (self, role) == (Self::I2c, Role::Clock) { "scl".into() } else { role.to_string() }
    }
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(NAMES[*self as usize].2)
    }
}
