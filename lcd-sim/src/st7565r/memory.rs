//! Display RAM and its address counters.

use std::mem;

use fastrand::Rng;

use super::rules::{COLUMN_IN_MODIFY, COLUMN_RANGE, HALF_COLUMN, PAGE_RANGE};
use super::state::{COLUMNS, ICON_PAGE, PAGES};
use crate::Answer;
use crate::board::{Context, Severity};
use crate::noise::Origin;

pub(super) struct Memory {
    pub ram: [[u8; COLUMNS]; PAGES],
    pub origins: [[Origin; COLUMNS]; PAGES],
    pub page: u8,
    /// 132 after a write to the last column.
    pub column: u8,
    /// Where the column returns to after read-modify-write.
    modify_column: u8,
    /// A recording that starts in mid-run has not yet shown the page, or the column.
    page_is_unseen: bool,
    column_is_unseen: bool,
    /// The bits of the column that were set since the last access.
    fresh_bits: u8,
    /// A column address came during read-modify-write. It matters only if an access follows.
    addressed_in_modify: bool,
    /// Reads come through this latch, one behind: hence the dummy read.
    latch: Answer,
}

impl Memory {
    /// Blank RAM, with the counters at 0.
    pub fn new(origin: Origin) -> Self {
        Self {
            ram: [[0; COLUMNS]; PAGES],
            origins: [[origin; COLUMNS]; PAGES],
            page: 0,
            column: 0,
            modify_column: 0,
            page_is_unseen: origin == Origin::Unseen,
            column_is_unseen: origin == Origin::Unseen,
            fresh_bits: 0,
            addressed_in_modify: false,
            latch: Answer { model: 0, known: 0 },
        }
    }

    pub fn fill_with_noise(&mut self, rng: &mut Rng) {
        rng.fill(self.ram.as_flattened_mut());
        self.ram[ICON_PAGE].iter_mut().for_each(|byte| *byte &= 1);
        (self.page, self.latch) = (rng.u8(..PAGES as u8), Answer { model: rng.u8(..), known: 0 });
        self.move_to(rng.u8(..COLUMNS as u8));
        self.modify_column = rng.u8(..COLUMNS as u8);
    }

    /// Unlike the noise of a power-up, this can leave the counters outside the RAM.
    pub fn scramble(&mut self, rng: &mut Rng) {
        self.fill_with_noise(rng);
        (self.page, self.column) = (rng.u8(..16), rng.u8(..));
    }

    /// How many bytes still hold their noise from power-up.
    pub fn noisy_bytes(&self) -> usize {
        self.origins.as_flattened().iter().filter(|&&origin| origin == Origin::PowerUp).count()
    }

    /// Numbers the columns from the other end.
    pub fn mirror(&mut self) {
        self.ram.iter_mut().for_each(|page| page.reverse());
        self.origins.iter_mut().for_each(|page| page.reverse());
    }

    pub fn reset_counters(&mut self) {
        (self.page, self.page_is_unseen, self.column_is_unseen) = (0, false, false);
        self.move_to(0);
    }

    fn move_to(&mut self, column: u8) {
        (self.column, self.fresh_bits, self.addressed_in_modify) = (column, 0, false);
        self.latch.known = 0;
    }

    pub fn begin_modify(&mut self) {
        self.modify_column = self.column;
    }

    pub fn end_modify(&mut self) {
        self.move_to(self.modify_column);
    }

    pub fn set_page(&mut self, cx: &mut Context<'_>, page: u8) {
        (self.page, self.page_is_unseen, self.latch.known) = (page, false, 0);
        if usize::from(page) >= PAGES {
            let message = format!("B{page:X} selects no page; they are B0 to B8, and data is lost");
            cx.report(&PAGE_RANGE, message);
        }
    }

    /// Sets the nibble of the column that `mask` selects.
    pub fn set_nibble(&mut self, mask: u8, bits: u8, in_modify: bool) {
        self.column = self.column & !mask | bits & mask;
        self.fresh_bits |= if mem::take(&mut self.column_is_unseen) { 0xFF } else { mask };
        self.addressed_in_modify |= in_modify;
        self.latch.known = 0;
    }

    /// Stores a byte, and says whether that replaced noise.
    pub fn write(&mut self, cx: &mut Context<'_>, byte: u8) -> bool {
        self.latch = Answer { model: byte, known: 0 };
        if !self.begin_access(cx) {
            return false;
        }
        let (page, column) = (usize::from(self.page), usize::from(self.column));
        let byte = if page == ICON_PAGE { byte & 1 } else { byte };
        if page >= PAGES {
            return false;
        }
        if column >= COLUMNS {
            // A fill that runs over loses nothing.
            let is_fill = column == COLUMNS && byte == self.ram[page][COLUMNS - 1];
            let severity = if is_fill { Severity::Advice } else { Severity::Error };
            let message = "data was written past the last column, 131; the address neither wraps \
                           nor moves to the next page, so set page and column for each page";
            cx.report(&COLUMN_RANGE.with_severity(severity), message);
            return false;
        }
        self.ram[page][column] = byte;
        self.column += 1;
        mem::replace(&mut self.origins[page][column], Origin::Written) == Origin::PowerUp
    }

    /// Goes from the end of a page to column 0, as the UC1701 can, and perhaps to the next page.
    pub fn wrap(&mut self, next_page: bool) {
        if usize::from(self.column) == COLUMNS {
            self.column = 0;
            self.page = if next_page { (self.page + 1) % ICON_PAGE as u8 } else { self.page };
        }
    }

    pub fn read(&mut self, cx: &mut Context<'_>, advance: bool) -> Answer {
        let answer = self.latch;
        self.latch.known = 0;
        let (page, column) = (usize::from(self.page), usize::from(self.column));
        // The read that delivers column 131 fetches beyond it, so that is no fault.
        if self.begin_access(cx) && page < PAGES && column < COLUMNS {
            let bits = if page == ICON_PAGE { 0x01 } else { 0xFF };
            let known = if self.origins[page][column] == Origin::Written { bits } else { 0 };
            self.latch = Answer { model: self.ram[page][column], known };
            self.column += u8::from(advance);
        }
        answer
    }

    /// Checks the column address that came before an access, and says whether the place is known.
    fn begin_access(&mut self, cx: &mut Context<'_>) -> bool {
        if mem::take(&mut self.addressed_in_modify) {
            let message = "the column was set during read-modify-write, which works although the \
                           datasheet forbids it; send EE first";
            cx.report(&COLUMN_IN_MODIFY, message);
        }
        match mem::take(&mut self.fresh_bits) {
            0x00 => {}
            0xFF if usize::from(self.column) < COLUMNS => {}
            0xFF => cx.report(
                &COLUMN_RANGE,
                format_args!("column {} does not exist; the last is 131", self.column),
            ),
            _ => cx.report(
                &HALF_COLUMN,
                format_args!(
                    "only one nibble of the column address was set; always send both (where AC is \
                     one byte, the 00 of AC 00 is such a nibble)"
                ),
            ),
        }
        !self.page_is_unseen && !self.column_is_unseen
    }
}
