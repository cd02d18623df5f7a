//! Display RAM and its address counters.

use fastrand::Rng;

use super::rules::{COLUMN_IN_MODIFY, COLUMN_RANGE, HALF_COLUMN};
use super::state::{COLUMNS, ICON_PAGE, PAGES};
use crate::board::Context;

pub(super) struct Memory {
    pub ram: [[u8; COLUMNS]; PAGES],
    /// Which bytes no longer hold their power-up noise.
    pub written: [[bool; COLUMNS]; PAGES],
    pub page: u8,
    /// 132 after a write to the last column.
    pub column: u8,
    /// The bits of the column that were set since the last access.
    fresh_bits: u8,
    /// A column address came during read-modify-write. It does harm only if an access follows.
    refused_address: bool,
    /// Reads come through this latch, one behind: hence the dummy read.
    latch: u8,
}

impl Memory {
    pub fn new() -> Self {
        let (ram, written) = ([[0; COLUMNS]; PAGES], [[false; COLUMNS]; PAGES]);
        Self { ram, written, page: 0, column: 0, fresh_bits: 0, refused_address: false, latch: 0 }
    }

    pub fn scramble(&mut self, rng: &mut Rng) {
        rng.fill(self.ram.as_flattened_mut());
        self.ram[ICON_PAGE].iter_mut().for_each(|byte| *byte &= 1);
        (self.page, self.latch) = (rng.u8(..PAGES as u8), rng.u8(..));
        self.move_to(rng.u8(..COLUMNS as u8));
    }

    pub fn move_to(&mut self, column: u8) {
        (self.column, self.fresh_bits, self.refused_address) = (column, 0, false);
    }

    pub fn refuse_address(&mut self) {
        self.refused_address = true;
    }

    /// Sets the nibble of the column that `mask` selects.
    pub fn set_nibble(&mut self, mask: u8, bits: u8) {
        self.column = self.column & !mask | bits & mask;
        self.fresh_bits |= mask;
    }

    pub fn write(&mut self, cx: &mut Context<'_>, byte: u8) {
        self.check_column(cx);
        self.latch = byte;
        let (page, column) = (usize::from(self.page), usize::from(self.column));
        if column >= COLUMNS {
            let message = format_args!(
                "data was written past the last column, 131; the address neither wraps nor moves \
                 to the next page, so set page and column for each page"
            );
            return cx.report(&COLUMN_RANGE, message);
        }
        if page < PAGES {
            self.ram[page][column] = if page == ICON_PAGE { byte & 1 } else { byte };
            self.written[page][column] = true;
        }
        self.column += 1;
    }

    pub fn read(&mut self, cx: &mut Context<'_>, advance: bool) -> u8 {
        self.check_column(cx);
        let byte = self.latch;
        // The read that delivers column 131 fetches beyond it, so that is no fault.
        let page = self.ram.get(usize::from(self.page));
        if let Some(&next) = page.and_then(|page| page.get(usize::from(self.column))) {
            self.latch = next;
            self.column += u8::from(advance);
        }
        byte
    }

    fn check_column(&mut self, cx: &mut Context<'_>) {
        if std::mem::take(&mut self.refused_address) {
            let message =
                format_args!("the column cannot be set during read-modify-write; send EE first");
            cx.report(&COLUMN_IN_MODIFY, message);
        }
        match std::mem::take(&mut self.fresh_bits) {
            0x00 => {}
            0xFF if usize::from(self.column) < COLUMNS => {}
            0xFF => cx.report(
                &COLUMN_RANGE,
                format_args!("column {} does not exist; the last is 131", self.column),
            ),
            _ => cx.report(
                &HALF_COLUMN,
                format_args!(
                    "only one nibble of the column address was set; always send both (on v1.5 \
                     silicon the 00 of AC 00 is such a nibble)"
                ),
            ),
        }
    }
}
