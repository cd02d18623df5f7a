//! Where each character goes.
//!
//! Every kind of text comes here as a `dyn Text`, so a program holds one copy of this code however
//! many kinds it writes.

use embedded_graphics_core::geometry::{Point, Size};
use lcd_common::InvalidValue;

use super::code::Code;
use super::error::TextError;
use super::item::Item;
use super::rom::Rom;
use super::source::Text;
use super::style::{TextStyle, Wrap};
use crate::panel::Panel;

/// The cells from one tab stop to the next.
const TAB_CELLS: u8 = 4;

/// A text, and how far it has been read.
pub struct Reader<'a> {
    text: &'a dyn Text,
    rom: Rom,
    position: &'a mut usize,
}

impl<'a> Reader<'a> {
    pub const fn new(text: &'a dyn Text, rom: Rom, position: &'a mut usize) -> Self {
        Self { text, rom, position }
    }

    /// The next item that is not invisible, as `style` shows it.
    pub(super) fn next_item(&mut self, style: TextStyle) -> Item {
        let in_font =
            |code| if style.font.has(code) { Item::Glyph(code) } else { Item::MissingCode(code) };
        loop {
            let item = match self.text.item(self.position, self.rom, style.font) {
                Item::Invisible => continue,
                Item::Glyph(code) => in_font(code),
                item => item,
            };
            return match (item, style.substitute) {
                (Item::Missing(_) | Item::NoTable(_) | Item::MissingCode(_), Some(code)) => {
                    in_font(code)
                }
                _ => item,
            };
        }
    }
}

/// Refuses `text` unless all of it can be shown.
pub fn check(text: &dyn Text, style: TextStyle, rom: Rom) -> Result<(), TextError> {
    let position = &mut 0;
    let mut reader = Reader::new(text, rom, position);
    while !matches!(reader.next_item(style).accepted()?, Item::End) {}
    Ok(())
}

/// The size of `text` without wrapping.
pub fn measure(text: &dyn Text, style: TextStyle, rom: Rom) -> Result<Size, TextError> {
    let (mut position, mut cell, mut cells, mut lines) = (0, 0_u32, 0, 1_u32);
    loop {
        match Reader::new(text, rom, &mut position).next_item(style).accepted()? {
            Item::Glyph(code) => cell = cell.saturating_add(code.cells().into()),
            Item::Tab => cell = (cell - cell % TAB_CELLS as u32).saturating_add(TAB_CELLS.into()),
            Item::NewLine => (cell, lines) = (0, lines.saturating_add(1)),
            Item::Return => cell = 0,
            _ => break,
        }
        cells = cell.max(cells);
    }
    Ok(Size::new(cells.saturating_mul(8), lines.saturating_mul(style.height().into())))
}

/// The position and the style of the next character. It counts the panel's whole cells.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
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

    pub fn at(point: Point, style: TextStyle, panel: Panel) -> Result<Self, InvalidValue> {
        // A negative coordinate becomes a huge one.
        match panel.whole_cell_at(point.x as u32) {
            Some(cell) if (point.y as u32) < panel.rows.into() => {
                Ok(Self { cell, row: point.y as u8, margin: cell, style })
            }
            _ => Err(InvalidValue::new(
                "text must start on the panel, at an x that is a multiple of 8",
            )),
        }
    }

    pub fn point(&self, panel: Panel) -> Point {
        Point::new(panel.column_of(self.cell) as i32, self.row.into())
    }

    /// The row below the pen's line.
    pub fn bottom(&self) -> usize {
        usize::from(self.row) + usize::from(self.style.height())
    }

    /// Moves past the next glyph of a checked text that fits within `cells`, and gives its cell and
    /// its code. Its row is the pen's, which may lie below the panel.
    #[inline(always)]
    pub fn advance(&mut self, reader: &mut Reader<'_>, cells: u8) -> Option<(u8, Code)> {
        loop {
            let position = *reader.position;
            let code = match reader.next_item(self.style) {
                Item::Glyph(code) => code,
                Item::Tab if self.cell < cells => {
                    if self.cell.wrapping_sub(self.margin) % TAB_CELLS != TAB_CELLS - 1 {
                        // The tab is read again for each space that it takes.
                        *reader.position = position;
                    }
                    Code::SPACE
                }
                Item::NewLine => {
                    self.start_new_line();
                    continue;
                }
                Item::Return => {
                    self.cell = self.margin;
                    continue;
                }
                Item::Tab => continue,
                _ => return None,
            };
            let fits = |cell: u8| cell.wrapping_add(code.cells()) <= cells;
            if !fits(self.cell) && fits(self.margin) && self.style.wrap == Wrap::Characters {
                self.start_new_line();
            }
            let cell = self.cell;
            self.cell = cell.wrapping_add(code.cells()).min(cells);
            if fits(cell) {
                return Some((cell, code));
            }
        }
    }

    /// Far below the panel the pen stays on its row, so that a terminal keeps its lines' pitch.
    fn start_new_line(&mut self) {
        self.cell = self.margin;
        if self.row < 240 {
            self.row += self.style.height();
        }
    }
}
