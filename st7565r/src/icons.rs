//! The icon row.

use crate::command::COLUMNS;

/// One bit for each RAM column of the icon row.
#[derive(Clone, Copy, Debug)]
pub struct Icons([u32; COLUMNS.div_ceil(32) as usize]);

impl Icons {
    pub const OFF: Self = Self([0; COLUMNS.div_ceil(32) as usize]);

    pub fn is_on(&self, column: u8) -> bool {
        self.0.get(usize::from(column / 32)).is_some_and(|bits| bits >> (column % 32) & 1 != 0)
    }

    pub fn set(&mut self, column: u8, on: bool) {
        if let Some(bits) = self.0.get_mut(usize::from(column / 32)) {
            *bits = *bits & !(1 << (column % 32)) | u32::from(on) << (column % 32);
        }
    }

    /// The icon row as the chip takes it: D0 of each byte.
    pub fn write_to(&self, page: &mut [u8; COLUMNS as usize]) {
        for (byte, column) in page.iter_mut().zip(0..COLUMNS) {
            *byte = self.is_on(column).into();
        }
    }

    /// Keeps the icons where they are on the glass when the segment order changes.
    pub fn mirror(&mut self) {
        let before = *self;
        (0..COLUMNS).for_each(|column| self.set(column, before.is_on(opposite(column))));
    }
}

/// The column that drives the same segment under the other segment order.
pub const fn opposite(column: u8) -> u8 {
    (COLUMNS - 1).wrapping_sub(column)
}
