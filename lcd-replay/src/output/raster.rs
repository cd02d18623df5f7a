//! Draws a view in a few flat colours: a segment table for the PNG, and any frame of an animation.

use font8x8::legacy::BASIC_LEGACY;
use lcd_sim::Screen;

use crate::chips::{Table, View};

type Rgb = [u8; 3];

const GLASS: Rgb = [218, 230, 234];
const UNLIT: Rgb = [206, 218, 223];
const INK: Rgb = [14, 20, 38];

/// A matrix dot's pitch, one pixel of which is the gap.
const DOT: usize = 4;
const MARGIN: usize = 12;
/// A table cell's pitch, and how many stand in a row.
const CELL: usize = 28;
const BLOCK: usize = 30;
const LABEL: usize = 40;

pub struct Raster {
    pub width: usize,
    pub height: usize,
    pub palette: Vec<Rgb>,
    /// Indices into the palette, row by row.
    pub pixels: Vec<u8>,
}

impl Raster {
    pub fn of(view: &View) -> Self {
        match view {
            View::Matrix(screen) => Self::matrix(screen),
            View::Segments(table) => Self::table(table),
        }
    }

    /// The greatest size that a view of the same chip can have: an AiP16C23 can change its duty.
    pub fn room_for(view: &View) -> (usize, usize) {
        let Self { width, height, .. } = match view {
            View::Segments(table) if table.rows.len() == 4 => {
                Self::table(&Table { rows: [&table.rows[..], &table.rows[..]].concat(), ..*table })
            }
            _ => Self::of(view),
        };
        (width, height)
    }

    fn blank(width: usize, height: usize) -> Self {
        let (width, height) = (width + 2 * MARGIN, height + 2 * MARGIN);
        Self { width, height, palette: vec![GLASS], pixels: vec![0; width * height] }
    }

    /// The icons stand in the upper margin.
    fn matrix(screen: &Screen) -> Self {
        let mut raster = Self::blank(screen.width() as usize * DOT, screen.height() as usize * DOT);
        for x in 0..screen.width() {
            let left = MARGIN + x as usize * DOT;
            if screen.icon(x) {
                raster.square(left, MARGIN - 2 * DOT, DOT - 1, INK);
            }
            for y in 0..screen.height() {
                let color = if screen.pixel(x, y) { INK } else { UNLIT };
                raster.square(left, MARGIN + y as usize * DOT, DOT - 1, color);
            }
        }
        raster
    }

    fn table(table: &Table) -> Self {
        let (columns, block_height) = (table.segs().min(BLOCK), (table.rows.len() + 1) * CELL);
        let blocks = table.segs().div_ceil(BLOCK);
        let mut raster = Self::blank(LABEL + columns * CELL, blocks * block_height);
        for seg in 0..table.segs() {
            let (left, top) =
                (MARGIN + LABEL + seg % BLOCK * CELL, MARGIN + seg / BLOCK * block_height);
            let number = (usize::from(table.first_seg) + seg).to_string();
            raster.text(left + 12 - 4 * number.len(), top + 14, &number);
            if seg % BLOCK == 0 {
                raster.text(MARGIN, top + 14, "SEG");
            }
            for (com, row) in table.rows.iter().enumerate() {
                let top = top + (com + 1) * CELL;
                raster.square(left, top, CELL - 4, row[seg].rgb);
                if seg % BLOCK == 0 {
                    raster.text(MARGIN, top + 8, &format!("COM{com}"));
                }
            }
        }
        raster
    }

    fn text(&mut self, left: usize, top: usize, text: &str) {
        for (place, character) in text.bytes().enumerate() {
            for (y, row) in BASIC_LEGACY[usize::from(character & 0x7F)].into_iter().enumerate() {
                for x in (0..8).filter(|x| row >> x & 1 != 0) {
                    self.square(left + 8 * place + x, top + y, 1, INK);
                }
            }
        }
    }

    /// A chip has at most 17 colours at a time, so the palette never fills.
    fn square(&mut self, left: usize, top: usize, side: usize, color: Rgb) {
        let index = self.palette.iter().position(|&known| known == color).unwrap_or_else(|| {
            self.palette.push(color);
            self.palette.len() - 1
        });
        for row in self.pixels.chunks_mut(self.width).skip(top).take(side) {
            row[left..left + side].fill(index as u8);
        }
    }
}
