//! Where the glass lies in the chip's RAM.

use core::ops::Range;

use crate::register::CELLS;

/// The columns and rows of RAM that the glass shows, in one segment order.
///
/// ROM text and the window keep to the chip's cells of eight columns, so the frame does too: its
/// first byte is the first cell that the glass touches. Cells count from there, and an X from the
/// start of RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Panel {
    /// The X of cell 0.
    pub first_x: u8,
    /// The columns of cell 0 that lie beside the glass, 0 to 7.
    pub margin: u8,
    /// How many cells the glass touches.
    pub cells: u8,
    /// How many of them it shows in full.
    pub whole_cells: u8,
    pub width: u8,
    pub rows: u8,
}

impl Panel {
    pub const fn new(first_column: u8, width: u8, rows: u8) -> Self {
        let margin = first_column % 8;
        let end = margin.wrapping_add(width);
        let (cells, whole_cells) =
            (end.wrapping_add(7) / 8, (end / 8).saturating_sub(margin.div_ceil(8)));
        Self { first_x: first_column / 8, margin, cells, whole_cells, width, rows }
    }

    /// The column of RAM that holds the picture's first.
    pub const fn first_column(self) -> u8 {
        self.first_x.wrapping_mul(8).wrapping_add(self.margin)
    }

    pub const fn first_whole_cell(self) -> u8 {
        (self.margin != 0) as u8
    }

    pub const fn x_of(self, cell: u8) -> u8 {
        self.first_x.wrapping_add(cell)
    }

    /// The X of every cell.
    pub const fn x_range(self) -> Range<u8> {
        self.first_x..self.x_of(self.cells)
    }

    /// The picture's column at which a whole cell starts. They count from the first whole one.
    pub const fn column_of(self, whole_cell: u8) -> u32 {
        whole_cell as u32 * 8 + self.margin.wrapping_neg() as u32 % 8
    }

    /// The whole cell that a program means by the picture's `column`: its own, or a multiple of 8
    /// up to seven columns before that.
    pub fn whole_cell_at(self, column: u32) -> Option<u8> {
        let cell = u8::try_from(column / 8).ok().filter(|&cell| cell < self.whole_cells)?;
        (column % 8 == 0 || column == self.column_of(cell)).then_some(cell)
    }
}

/// A row of RAM with its pixels moved right by `columns`, or left if that is negative.
pub fn shifted(row: &[u8], columns: i16) -> [u8; CELLS as usize] {
    let byte = |cell: i16| row.get(cell as usize).copied().unwrap_or(0);
    let (cells, bits) = (columns >> 3, columns & 7);
    core::array::from_fn(|cell| {
        let from = (cell as i16).wrapping_sub(cells);
        (u16::from_be_bytes([byte(from.wrapping_sub(1)), byte(from)]) >> bits) as u8
    })
}
