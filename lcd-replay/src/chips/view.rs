//! What a glass shows.

use std::ops::RangeInclusive;

use embedded_graphics_core::pixelcolor::RgbColor;
use lcd_common::glass::Dot;
use lcd_sim::Screen;
use lcd_sim::segment::Dots;

#[derive(Clone, PartialEq)]
pub enum View {
    Matrix(Screen),
    Segments(Table),
}

impl View {
    pub fn is_blank(&self) -> bool {
        match self {
            Self::Matrix(screen) => screen.is_blank(),
            Self::Segments(table) => table.rows.iter().flatten().all(|cell| cell.mark.is_none()),
        }
    }
}

/// The dots of a segment chip, with a row for each COM.
#[derive(Clone, PartialEq)]
pub struct Table {
    pub first_seg: u16,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Cell {
    /// For a dot that stands out, its letter and the name of its colour.
    pub mark: Option<(char, &'static str)>,
    pub rgb: [u8; 3],
}

impl Table {
    pub fn of(
        dots: &Dots,
        segs: RangeInclusive<u16>,
        coms: u8,
        mark: impl Fn(Dot) -> (char, &'static str),
    ) -> Self {
        let cell = |dot| {
            let color = dots.color(dot);
            Cell {
                mark: dots.is_lit(dot).then(|| mark(dot)),
                rgb: [color.r(), color.g(), color.b()],
            }
        };
        let row = |com| segs.clone().map(|seg| cell(Dot::new(seg, com))).collect();
        Self { first_seg: *segs.start(), rows: (0..coms).map(row).collect() }
    }

    pub fn segs(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }
}
