//! Where each character goes.

use embedded_graphics_core::geometry::{Point, Size};
use lcd_common::InvalidValue;

use super::source::Item;
use super::{Character, Rom, Text, TextError, TextStyle, Wrap};

/// Checks all of `text`, and gives its size without wrapping.
pub fn measure(text: &impl Text, style: TextStyle, rom: Rom) -> Result<Size, TextError> {
    let (mut position, mut x, mut size) = (0, 0u32, Size::new(0, style.height().into()));
    while let Some(item) = style.item(text, &mut position, rom) {
        match item? {
            Item::Glyph(code, _) => x = x.saturating_add(u32::from(code.cells()) * 8),
            Item::NewLine => {
                (x, size.height) = (0, size.height.saturating_add(style.height().into()))
            }
            Item::Return => x = 0,
        }
        size.width = size.width.max(x);
    }
    Ok(size)
}

/// The position and the style of the next character.
#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub cell: u8,
    pub row: u8,
    /// The cell at which lines start.
    margin: u8,
    pub style: TextStyle,
}

impl Pen {
    pub const fn home(style: TextStyle) -> Self {
        Self { cell: 0, row: 0, margin: 0, style }
    }

    /// A pen on a panel of `cells` by `rows`.
    pub fn at(
        point: Point,
        style: TextStyle,
        (cells, rows): (u8, u8),
    ) -> Result<Self, InvalidValue> {
        let (cell, row) = (point.x as u32 / 8, point.y as u32);
        InvalidValue::unless(
            point.x % 8 == 0 && cell < cells.into() && row < rows.into(),
            "text must start on the panel, at an x that is a multiple of 8",
        )?;
        Ok(Self { cell: cell as u8, row: row as u8, margin: cell as u8, style })
    }

    pub fn point(&self) -> Point {
        Point::new(i32::from(self.cell) * 8, self.row.into())
    }

    /// The next character of a measured `text` that lies wholly within `cells` by `rows`, and its
    /// cell.
    #[inline(always)]
    pub fn next(
        &mut self,
        text: &impl Text,
        position: &mut usize,
        rom: Rom,
        (cells, rows): (u8, u8),
    ) -> Option<(u8, Character)> {
        loop {
            match self.style.item(text, position, rom)?.ok()? {
                Item::NewLine => self.start_new_line(),
                Item::Return => self.cell = self.margin,
                Item::Glyph(code, _) => {
                    let fits = |cell: u8| cell.saturating_add(code.cells()) <= cells;
                    if !fits(self.cell) && fits(self.margin) && self.style.wrap == Wrap::Characters
                    {
                        self.start_new_line();
                    }
                    let cell = self.cell;
                    self.cell = cell.saturating_add(code.cells()).min(cells);
                    if fits(cell) && self.row.saturating_add(self.style.height()) <= rows {
                        return Some((cell, Character::new(code, self.style, self.row)));
                    }
                }
            }
        }
    }

    fn start_new_line(&mut self) {
        (self.cell, self.row) = (self.margin, self.row.saturating_add(self.style.height()));
    }
}
