//! The one window that scrolling, blinking and inversion share.

use embedded_graphics_core::geometry::Size;
use embedded_graphics_core::primitives::Rectangle;
use lcd_common::InvalidValue;
use lcd_common::mono::View;

use crate::panel::Panel;
use crate::register::{BUFFER_CELL, BUFFER_ROW};

/// A rectangle of the panel's cells and rows. It is either as wide as the glass, with the cells
/// that the glass shows only in part, or made of whole cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    pub cell: u8,
    pub row: u8,
    pub cells: u8,
    pub rows: u8,
}

impl Window {
    pub const fn whole(panel: Panel) -> Self {
        Self { cell: 0, row: 0, cells: panel.cells, rows: panel.rows }
    }

    pub fn new(area: &Rectangle, view: View, panel: Panel) -> Result<Self, InvalidValue> {
        let span = |start: i32, length: u32, limit: u32| {
            let start = u32::try_from(start).ok()?;
            (length > 0 && length <= limit.checked_sub(start)?)
                .then_some((start as u8, length as u8))
        };
        let across = span(area.top_left.x, area.size.width, view.size().width);
        let down = span(area.top_left.y, area.size.height, view.size().height);
        let spans =
            if view.orientation().swaps_axes() { down.zip(across) } else { across.zip(down) };
        let ((x, width), (row, rows)) =
            spans.ok_or(InvalidValue::new("the window must lie on the panel and not be empty"))?;
        if width == panel.width {
            return Ok(Self { row, rows, ..Self::whole(panel) });
        }
        let cells = width / 8;
        match panel.whole_cell_at(x.into()) {
            Some(first) if width % 8 == 0 && first.saturating_add(cells) <= panel.whole_cells => {
                Ok(Self { cell: first.wrapping_add(panel.first_whole_cell()), row, cells, rows })
            }
            _ => Err(InvalidValue::new(
                "along the panel's rows, the window must span the glass or whole cells of 8 pixels",
            )),
        }
    }

    /// The same part of the picture, once the glass has moved in RAM.
    pub const fn moved(self, from: Panel, to: Panel) -> Self {
        if self.cells == from.cells {
            return self;
        }
        let whole_cell = self.cell.wrapping_sub(from.first_whole_cell());
        Self { cell: whole_cell.wrapping_add(to.first_whole_cell()), ..self }
    }

    /// The part of a scroll buffer that lies beside this window, as a panel with its own first row.
    pub const fn buffer(self, panel: Panel, is_vertical: bool) -> ScrollBuffer {
        if !is_vertical {
            let side = Panel { first_x: BUFFER_CELL, ..Panel::new(0, 16, self.rows) };
            return ScrollBuffer { panel: side, first_y: self.row };
        }
        let below = if self.cells == panel.cells {
            Panel { rows: 16, ..panel }
        } else {
            Panel::new(panel.x_of(self.cell).wrapping_mul(8), self.cells.wrapping_mul(8), 16)
        };
        ScrollBuffer { panel: below, first_y: BUFFER_ROW }
    }
}

/// The 16 hidden pixels that enter a window in one direction.
#[derive(Clone, Copy, Debug)]
pub struct ScrollBuffer {
    pub panel: Panel,
    pub first_y: u8,
}

impl ScrollBuffer {
    /// Its size in the picture's pixels.
    pub fn size(self, view: View) -> Size {
        let (along, across) = (self.panel.width.into(), self.panel.rows.into());
        if view.orientation().swaps_axes() {
            Size::new(across, along)
        } else {
            Size::new(along, across)
        }
    }
}
