//! A copy of the chip's settings and RAM.

use std::fmt;

use super::ram::{COLUMNS, ROWS};
use super::registers::COUNT;
use super::state::State;

/// The registers, RAM and user glyphs, to compare two runs.
///
/// It leaves out what only steers the next access or passes with time: the cursor's position, all of
/// 03h but BIEN, the flags of 0Fh, 17h, 18h, and how far an automatic scroll has come.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot {
    /// The registers by index, with 0 for what is left out.
    pub registers: [u8; COUNT],
    /// RAM by Y and X. The last two bytes of a row are X = 20h and 21h.
    pub ram: [[u8; COLUMNS]; ROWS],
    /// The user glyphs.
    pub glyphs: [[u8; 32]; 8],
}

impl Snapshot {
    pub(super) fn of(state: &State) -> Self {
        let mut registers = state.registers.0;
        registers[0x03] &= 0x20;
        for passing in [0x05, 0x06, 0x0F, 0x17, 0x18] {
            registers[passing] = 0;
        }
        Self { registers, ram: state.ram.bytes, glyphs: state.glyphs.bytes }
    }
}

impl fmt::Debug for Snapshot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "registers: {:02X?}", self.registers)?;
        for (y, row) in self.ram.iter().enumerate() {
            writeln!(f, "row {y:02X}h: {row:02X?}")?;
        }
        for (number, glyph) in self.glyphs.iter().enumerate() {
            writeln!(f, "glyph {number}: {glyph:02X?}")?;
        }
        Ok(())
    }
}
