//! The chips that `--chip` names.

use std::fmt;

use clap::ValueEnum;

use crate::wiring::Bus;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Chip {
    #[value(alias = "st7565")]
    St7565r,
    /// Built to version 1.5 of the datasheet, with the static indicator.
    #[value(name = "st7565r-v1.5")]
    St7565rV1_5,
    St7565p,
    St7567,
    St7567a,
    St7567s,
    Uc1701,
    Nt7534,
    Ra8816,
    Ra8860,
    #[value(alias = "vk2c23")]
    Aip16c23,
    Ht16c23,
}

/// The chips that share a model and a driver.
#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    St7565,
    Ra8816,
    Ra8860,
    Aip16c23,
}

impl Chip {
    pub fn family(self) -> Family {
        match self {
            Self::Ra8816 => Family::Ra8816,
            Self::Ra8860 => Family::Ra8860,
            Self::Aip16c23 | Self::Ht16c23 => Family::Aip16c23,
            _ => Family::St7565,
        }
    }

    pub fn buses(self) -> &'static [Bus] {
        use Bus::*;
        match self.family() {
            _ if matches!(self, Self::St7567s | Self::St7567a) => &[Spi, I2c, I8080, M6800],
            Family::St7565 => &[Spi, I8080, M6800],
            Family::Ra8816 => {
                &[ThreeWire, FourWireA, FourWireB, I2c, I8080, M6800, I8080x4, M6800x4]
            }
            Family::Ra8860 => &[ThreeWire, FourWireA, FourWireB, I2c],
            Family::Aip16c23 => &[I2c],
        }
    }

    /// The 7-bit address of the chip that answers to `address`, if its pins can give one.
    ///
    /// The RA8860 takes commands at its own address and data at the next.
    pub fn owner_of(self, address: u8) -> Option<u8> {
        match (self.family(), address) {
            (Family::St7565, 0x3C..=0x3F) | (Family::Ra8816, ..=0x3F) => Some(address),
            (Family::Aip16c23, 0x3E) => Some(address),
            (Family::Ra8860, 0x40..=0x5F) if address & 2 == 0 => Some(address & !1),
            _ => None,
        }
    }

    /// The address to listen on when the recording offers none, and all of them in words.
    pub fn addresses(self) -> (u8, &'static str) {
        match self.family() {
            Family::St7565 => (0x3F, "3Ch to 3Fh"),
            Family::Ra8816 => (0x00, "00h to 3Fh"),
            Family::Ra8860 => (0x40, "40h, 44h and so on to 5Ch, and at one more for data"),
            Family::Aip16c23 => (0x3E, "3Eh"),
        }
    }

    /// How many of them can drive one glass.
    pub fn most_in_cascade(self) -> usize {
        if self == Self::Ra8860 { 8 } else { 1 }
    }

    /// Its name after `--chip`.
    pub fn option(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }
}

impl fmt::Display for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::St7565rV1_5 => f.write_str("ST7565R v1.5"),
            Self::Aip16c23 => f.write_str("AiP16C23"),
            _ => f.write_str(&self.option().to_uppercase()),
        }
    }
}
