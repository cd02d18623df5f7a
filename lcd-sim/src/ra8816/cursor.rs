//! How the cursor moves through RAM (section 7-3-1).

use super::ram::{BUFFER_COLUMN, BUFFER_ROW, COLUMNS, ICON_ROW, Place};
use super::registers::{Range, Registers};

impl Place {
    /// The next cell of the same line, if the line goes on.
    pub fn right(self, registers: &Registers) -> Option<Self> {
        let next = self.column + 1;
        let column = if self.in_horizontal_buffer() {
            (next < COLUMNS).then_some(next)?
        } else if next < registers.columns() {
            next
        } else {
            (registers.range() == Range::Both).then_some(BUFFER_COLUMN)?
        };
        Some(Self { column, ..self })
    }

    /// The byte that holds the next pixel row of a character, if RAM goes on.
    pub fn below(self, registers: &Registers) -> Option<Self> {
        let next = self.row + 1;
        let row = match registers.range() {
            _ if next >= ICON_ROW => return None,
            Range::Both if next == registers.rows() => BUFFER_ROW,
            Range::Picture | Range::Buffers if next == BUFFER_ROW => return None,
            _ => next,
        };
        Some(Self { row, ..self })
    }

    /// The start of the line that is `height` rows further down.
    pub fn next_line(self, height: usize, registers: &Registers) -> Self {
        let range = registers.range();
        let next = self.row + height;
        let row = if self.row == ICON_ROW {
            ICON_ROW
        } else if self.in_vertical_buffer() {
            match range {
                _ if next < ICON_ROW => next,
                Range::Buffers => BUFFER_ROW,
                Range::Picture | Range::Both => 0,
            }
        } else {
            match range {
                _ if next < registers.rows() => next,
                Range::Both => BUFFER_ROW,
                Range::Picture | Range::Buffers => 0,
            }
        };
        let stays = range == Range::Buffers && self.in_horizontal_buffer();
        let column = if stays { BUFFER_COLUMN } else { 0 };
        Self { row, column }
    }
}
