//! What a command byte means to each chip.

use super::silicon::Silicon::{self, *};

pub(super) const NOP: u8 = 0xE3;

/// A command's first byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Command {
    /// The nibble of the column that `mask` selects.
    Column {
        mask: u8,
        bits: u8,
    },
    Page(u8),
    StartLine(u8),
    Ratio(u8),
    Power(u8),
    SegmentsReversed(bool),
    CommonsReversed(bool),
    BiasA3(bool),
    AllPoints(bool),
    Inverse(bool),
    DisplayOn(bool),
    IndicatorOff,
    BeginModify,
    EndModify,
    SoftwareReset,
    /// Enters or leaves the ST7567A's second command set.
    SecondSet(bool),
    Test,
    LeaveTest,
    Nothing,
    TwoBytes(Register),
    /// A command of the ST7565R that this chip's datasheet lacks.
    Unlisted,
    Unknown,
}

/// Where the second byte of a command goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Register {
    Volume,
    Booster,
    Indicator,
    Sleep,
    Wake,
    Advanced,
    Test,
    /// The UC1701 takes two of the ST7565R's commands, and does nothing.
    Nowhere,
}

impl Command {
    pub fn decode(silicon: Silicon, byte: u8) -> Self {
        let odd = byte & 1 != 0;
        match byte {
            0x00..=0x0F => Self::Column { mask: 0x0F, bits: byte },
            0x10..=0x1F => Self::Column { mask: 0xF0, bits: byte << 4 },
            0x20..=0x27 => Self::Ratio(byte & 7),
            0x28..=0x2F => Self::Power(byte & 7),
            0x40..=0x7F => Self::StartLine(byte & 0x3F),
            0x81 => Self::TwoBytes(Register::Volume),
            0xA0 | 0xA1 => Self::SegmentsReversed(odd),
            0xA2 | 0xA3 => Self::BiasA3(odd),
            0xA4 | 0xA5 => Self::AllPoints(odd),
            0xA6 | 0xA7 => Self::Inverse(odd),
            0xAC | 0xAD => Self::indicator_or_sleep(silicon, byte),
            0xAE | 0xAF => Self::DisplayOn(odd),
            0xB0..=0xBF => Self::Page(byte & 0x0F),
            0xC0..=0xCF => Self::CommonsReversed(byte & 8 != 0),
            0xE0 => Self::BeginModify,
            0xE2 => Self::SoftwareReset,
            NOP if matches!(silicon, Uc1701 | Nt7534) => Self::Nothing,
            NOP => Self::LeaveTest,
            0xEE => Self::EndModify,
            0xF0..=0xFF => Self::top_row(silicon, byte),
            _ => Self::Unknown,
        }
    }

    fn indicator_or_sleep(silicon: Silicon, byte: u8) -> Self {
        match (silicon, byte) {
            (V1_7, 0xAC) => Self::TwoBytes(Register::Sleep),
            (V1_7, _) => Self::TwoBytes(Register::Wake),
            (Uc1701, 0xAC) => Self::Nothing,
            (Uc1701, _) => Self::TwoBytes(Register::Nowhere),
            _ if !silicon.has_indicator() => Self::Unlisted,
            (_, 0xAC) => Self::IndicatorOff,
            _ => Self::TwoBytes(Register::Indicator),
        }
    }

    /// `F0` to `FF`.
    fn top_row(silicon: Silicon, byte: u8) -> Self {
        match (silicon, byte) {
            (_, 0xF8) if !silicon.booster_codes().is_empty() => Self::TwoBytes(Register::Booster),
            (Uc1701, 0xF8) => Self::TwoBytes(Register::Nowhere),
            (Uc1701, 0xFA) => Self::TwoBytes(Register::Advanced),
            (Uc1701, 0xFC..) => Self::TwoBytes(Register::Test),
            (St7567a, 0xFE..) => Self::SecondSet(byte == 0xFF),
            (St7567 | St7567s, 0xFE..) => Self::Test,
            (Uc1701 | St7567 | St7567s | St7567a, _) => Self::Unknown,
            (Nt7534, 0xF0) => Self::LeaveTest,
            _ => Self::Test,
        }
    }

    /// Every byte that makes this chip wait for a second one.
    pub fn first_bytes(silicon: Silicon) -> Vec<u8> {
        (0..=0xFF)
            .filter(|&byte| matches!(Self::decode(silicon, byte), Self::TwoBytes(_)))
            .collect()
    }
}

impl Register {
    /// The second bytes that would do, in words, if `byte` is none of them.
    pub fn objection(self, silicon: Silicon, byte: u8) -> Option<String> {
        let codes = silicon.booster_codes();
        match self {
            Self::Volume if byte > 0x3F => Some("00 to 3F".into()),
            Self::Indicator | Self::Wake if byte > 3 => Some("00 to 03".into()),
            Self::Advanced if byte & 0x10 == 0 => Some("a byte with bit 4 set, such as 90".into()),
            Self::Booster if !codes.contains(&byte) => {
                let codes: Vec<_> = codes.iter().map(|code| format!("{code:02X}")).collect();
                Some(codes.join(" or "))
            }
            _ => None,
        }
    }
}
