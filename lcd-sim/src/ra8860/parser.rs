//! From command and data bytes to whole commands (table 6-1).

use std::mem;

use fastrand::Rng;

use super::rules;
use crate::board::{Context, Severity};

/// What the last command makes of the next data byte.
#[derive(Clone, Copy, PartialEq)]
enum Expecting {
    Command,
    Parameter(u8),
    Write,
    DummyRead,
    Read,
}

/// What a written byte completes.
pub(super) enum Written {
    /// With its parameter, or 0.
    Command(u8, u8),
    Ram(u8),
}

/// What a read gets.
pub(super) enum Reading {
    Dummy,
    Ram,
}

pub(super) struct Parser {
    expecting: Expecting,
    /// The firmware cannot know what the chip expects, or a report has already said why it does
    /// not. Until the next command, a byte that does not fit is no new fault.
    is_excused: bool,
}

impl Parser {
    pub const READY: Self = Self { expecting: Expecting::Command, is_excused: false };
    /// For data that belongs to a command which the chip never got.
    pub const ADRIFT: Self = Self { expecting: Expecting::Command, is_excused: true };

    pub fn noise(rng: &mut Rng) -> Self {
        let with_parameter = (0..=0xFF).filter(|&command| parameter_bits(command).is_some());
        let parameter = rng.choice(with_parameter.collect::<Vec<u8>>()).map(Expecting::Parameter);
        let others = [Expecting::Command, Expecting::Write, Expecting::DummyRead, Expecting::Read];
        let expecting = parameter.filter(|_| rng.bool()).unwrap_or(others[rng.usize(..4)]);
        Self { expecting, is_excused: true }
    }

    pub fn excuse(&mut self) {
        self.is_excused = true;
    }

    pub fn is_mid_command(&self) -> bool {
        matches!(self.expecting, Expecting::Parameter(_))
    }

    pub fn write(&mut self, cx: &mut Context<'_>, a0: bool, byte: u8) -> Option<Written> {
        match (a0, self.expecting) {
            (false, _) => self.begin(cx, byte),
            (true, Expecting::Parameter(command)) => {
                self.expecting = Expecting::Command;
                parameter(cx, command, byte).map(|parameter| Written::Command(command, parameter))
            }
            (true, Expecting::Write) => Some(Written::Ram(byte)),
            (true, _) if self.is_excused => None,
            (true, _) => {
                let message = format!(
                    "the data byte {byte:02X}h belongs to no command and was lost; send 2C before \
                     RAM data"
                );
                cx.report(&rules::STRAY_DATA, message);
                None
            }
        }
    }

    pub fn read(&mut self, cx: &mut Context<'_>, a0: bool) -> Option<Reading> {
        match (a0, self.expecting) {
            (true, Expecting::DummyRead) => {
                self.expecting = Expecting::Read;
                Some(Reading::Dummy)
            }
            (true, Expecting::Read) => Some(Reading::Ram),
            (true, _) if self.is_excused => None,
            _ => {
                let message = "only RAM can be read: send 2E, then read with A0 high";
                cx.report(&rules::READ_SEQUENCE, message);
                None
            }
        }
    }

    fn begin(&mut self, cx: &mut Context<'_>, command: u8) -> Option<Written> {
        let before = mem::replace(self, Self::READY);
        let cut_short = match before.expecting {
            Expecting::Parameter(earlier) if command != 0x00 && !before.is_excused => Some(earlier),
            _ => None,
        };
        if let Some(earlier) = cut_short {
            let message = format!(
                "command {command:02X} came in place of the parameter of {earlier:02X}; send a \
                 parameter with A0 high"
            );
            cx.report(&rules::MISSING_PARAMETER, message);
        }
        match command {
            0x2C => self.expecting = Expecting::Write,
            0x2E => self.expecting = Expecting::DummyRead,
            _ if parameter_bits(command).is_some() => {
                self.expecting = Expecting::Parameter(command)
            }
            0x00 | 0x01 | 0x10 | 0x11 | 0x22 | 0x23 | 0x28 | 0x29 | 0xB8..=0xBB => {
                return Some(Written::Command(command, 0));
            }
            _ => {
                *self = Self::ADRIFT;
                if cut_short.is_none() {
                    let message = format!("{command:02X} is no command, and was ignored");
                    cx.report(&rules::UNKNOWN_COMMAND, message);
                }
            }
        }
        None
    }
}

/// The bits that a command's parameter has; `None` if it takes none.
fn parameter_bits(command: u8) -> Option<u8> {
    Some(match command {
        0x24 | 0x2B | 0xB1 => 0x01,
        0x26 | 0xB2 => 0x07,
        0xD4 => 0x0F,
        0x2A | 0xC0 | 0xD2 => 0x3F,
        0x2F => 0x7F,
        0xB7 => 0x80,
        0x25 | 0xA1..=0xA6 => 0xFF,
        _ => return None,
    })
}

/// What the chip keeps of a parameter: its named bits, or nothing of a last column that it lacks.
fn parameter(cx: &mut Context<'_>, command: u8, byte: u8) -> Option<u8> {
    let kept = byte & parameter_bits(command)?;
    let is_past_last_seg = match command {
        0x25 => kept & 0x7F > 79,
        0x2A => kept > 0x27,
        _ => false,
    };
    if is_past_last_seg {
        cx.report(&rules::RESERVED, format_args!("{command:02X} {byte:02X} names a SEG past 79"));
    } else if kept != byte {
        // The summary table prints a 1 in these places, so firmware that copies it means no harm.
        let is_misprint = matches!((command, byte ^ kept), (0x26, 0x20) | (0xB1, 0x80));
        let severity = if is_misprint { Severity::Advice } else { Severity::Error };
        let message = format!(
            "{command:02X} {byte:02X} sets a bit that the parameter lacks, and acts as \
             {command:02X} {kept:02X}"
        );
        cx.report(&rules::RESERVED.with_severity(severity), message);
    }
    Some(kept).filter(|_| !(is_past_last_seg && command == 0x2A))
}
