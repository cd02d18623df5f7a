//! The display RAM, its pointer and the blink flags.

use fastrand::Rng;
use lcd_common::glass::Dot;

use super::rules;
use super::state::{Settings, Snapshot};
use crate::board::{Answer, Context};
use crate::raio::{NO_ANSWER, answer};

const COLUMNS: usize = 40;

pub(super) struct Memory {
    ram: [[u8; COLUMNS]; 2],
    written: [[bool; COLUMNS]; 2],
    row: usize,
    column: usize,
    /// The pointer was set before a recording began, so nothing can be said of where it is.
    is_pointer_unseen: bool,
    /// A bit for each SEG of each row.
    blink_flags: [u128; 2],
    /// The parameter of `25`.
    pub blink_address: u8,
}

impl Memory {
    pub fn noise(rng: &mut Rng) -> Self {
        let mut ram = [[0; COLUMNS]; 2];
        rng.fill(ram.as_flattened_mut());
        Self {
            ram,
            written: [[false; COLUMNS]; 2],
            row: rng.usize(..2),
            column: rng.usize(..COLUMNS),
            is_pointer_unseen: false,
            blink_flags: [(); 2].map(|()| rng.u128(..1 << 80)),
            blink_address: rng.u8(..80),
        }
    }

    /// Blank and never written, for a recording that starts in mid-run.
    pub fn unseen() -> Self {
        Self {
            ram: [[0; COLUMNS]; 2],
            written: [[false; COLUMNS]; 2],
            row: 0,
            column: 0,
            is_pointer_unseen: true,
            blink_flags: [0; 2],
            blink_address: 0,
        }
    }

    /// Resets all but the RAM itself.
    pub fn reset(&mut self) {
        self.point_at(0);
        (self.blink_flags, self.blink_address) = ([0; 2], 0);
    }

    /// Takes the parameter of `2F`.
    pub fn point_at(&mut self, address: u8) {
        (self.row, self.column) = (usize::from(address >> 6), usize::from(address & 0x3F));
        self.is_pointer_unseen = false;
    }

    pub fn write(&mut self, cx: &mut Context<'_>, settings: &Settings, byte: u8) {
        if let Some((row, column)) = self.place(cx, settings) {
            (self.ram[row][column], self.written[row][column]) = (byte, true);
            self.advance(settings);
        }
    }

    pub fn read(&mut self, cx: &mut Context<'_>, settings: &Settings) -> Answer {
        let Some((row, column)) = self.place(cx, settings) else { return NO_ANSWER };
        if !settings.read_modify_write {
            self.advance(settings);
        }
        answer(self.ram[row][column], self.written[row][column])
    }

    /// The answer to a dummy read, which is never the byte that comes next.
    pub fn dummy(&self) -> Answer {
        let next = self.ram.get(self.row).and_then(|row| row.get(self.column));
        next.map_or(NO_ANSWER, |byte| answer(!byte, false))
    }

    fn place(&self, cx: &mut Context<'_>, settings: &Settings) -> Option<(usize, usize)> {
        let (row, column, last) = (self.row, self.column, settings.last_column);
        if self.is_pointer_unseen {
            return None;
        }
        if row < 2 && column <= last.into() {
            return Some((row, column));
        }
        let message = format!(
            "there is no RAM in row {row}, column {column:02X}h; the rows are 0 and 1, and 2A set \
             the last column to {last:02X}h"
        );
        cx.report(&rules::ADDRESS_RANGE, message);
        None
    }

    fn advance(&mut self, settings: &Settings) {
        self.column += 1;
        if self.column > settings.last_column.into() {
            (self.row, self.column) = (self.row + 1, 0);
        }
    }

    /// Sets the flag of the dot at the blink address, if there is one.
    pub fn set_blinking(&mut self, on: bool) {
        let (row, seg) = (usize::from(self.blink_address >> 7), self.blink_address & 0x7F);
        if seg < 80 {
            self.blink_flags[row] = self.blink_flags[row] & !(1 << seg) | u128::from(on) << seg;
        }
    }

    pub fn has_blinking(&self) -> bool {
        self.blink_flags != [0; 2]
    }

    pub fn blinks(&self, seg: u16, row: u8) -> bool {
        self.blink_flags[usize::from(row)] >> seg & 1 != 0
    }

    pub fn code(&self, seg: u16, row: u8) -> u8 {
        self.ram[usize::from(row)][usize::from(seg / 2)] >> (seg % 2 * 4) & 0x0F
    }

    pub fn is_written(&self, row: usize, column: usize) -> bool {
        self.written[row][column]
    }

    pub fn unwritten_bytes(&self) -> usize {
        self.written.as_flattened().iter().filter(|&&written| !written).count()
    }

    pub fn snapshot(&self, settings: Settings) -> Snapshot {
        let columns = settings.last_column + 1;
        let dots = (0..u16::from(columns) * 2).flat_map(|seg| [0, 1].map(|row| Dot::new(seg, row)));
        Snapshot {
            settings,
            ram: self.ram.map(|row| row[..columns.into()].to_vec()),
            blinking: dots.filter(|dot| self.blinks(dot.seg(), dot.com())).collect(),
        }
    }
}
