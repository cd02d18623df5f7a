//! The documented rules for text and the frame, with no shortcuts. The dots are those of the
//! model's stand-in fonts.

use std::collections::BTreeSet;

use embedded_graphics::prelude::*;
use lcd_sim::Screen;
use ra8816::{Font, TextStyle, Wrap};
use unifont::Glyph;

use crate::reference::{Reference, Stroke, area};

/// A text style whose parts can be seen.
#[derive(Clone, Copy, Debug, Default)]
pub struct Look {
    pub font: Font,
    pub bold: bool,
    pub inverse: bool,
    pub wrap: Wrap,
}

impl Look {
    pub fn style(self) -> TextStyle {
        let plain = TextStyle::new(self.font).wrap(self.wrap);
        let weighted = if self.bold { plain.bold() } else { plain };
        if self.inverse { weighted.inverse() } else { weighted }
    }

    pub fn height(self) -> u32 {
        if self.font == Font::Small { 8 } else { 16 }
    }

    /// The rows of `character`, with the leftmost dot in bit 15.
    pub fn dots(self, character: char, user_glyphs: &[[u16; 16]; 8]) -> [u16; 16] {
        let plain = match (character, unifont::get_glyph(character)) {
            ('\u{E000}'..='\u{E007}', _) => user_glyphs[character as usize - 0xE000],
            _ if self.font == Font::Small => {
                let rows = font8x8::legacy::BASIC_LEGACY[character as usize];
                std::array::from_fn(|y| u16::from(rows[y % 8]).reverse_bits())
            }
            (' '..='~', Some(Glyph::Halfwidth(rows))) => rows.map(|row| u16::from(row) << 8),
            (_, Some(Glyph::Halfwidth(rows))) => rows.map(|row| u16::from(row) << 4),
            (_, Some(Glyph::Fullwidth(rows))) => *rows,
            (_, None) => panic!("no glyph for {character:?}"),
        };
        let weighted = plain.map(|row| if self.bold { row | row >> 1 } else { row });
        weighted.map(|row| if self.inverse { !row } else { row })
    }
}

pub fn width_of(character: char) -> u32 {
    if character.is_ascii() { 8 } else { 16 }
}

#[derive(Clone)]
struct Letter {
    character: char,
    look: Look,
    x: u32,
    y: u32,
    /// The left ends of the bytes that nothing has drawn over.
    showing: BTreeSet<(u32, u32)>,
}

impl Letter {
    fn bytes(&self) -> BTreeSet<(u32, u32)> {
        let columns = (self.x..self.x + width_of(self.character)).step_by(8);
        columns.flat_map(|x| (self.y..self.y + self.look.height()).map(move |y| (x, y))).collect()
    }
}

#[derive(Clone)]
pub struct Expected {
    size: Size,
    frame: Reference,
    letters: Vec<Letter>,
    pub user_glyphs: [[u16; 16]; 8],
}

impl Expected {
    pub fn new(size: Size) -> Self {
        Self { size, frame: Reference::new(size), letters: Vec::new(), user_glyphs: [[0; 16]; 8] }
    }

    pub fn draw(&mut self, stroke: &Stroke) {
        self.frame.apply(stroke);
        if self.letters.is_empty() {
            return;
        }
        for (x, y, _) in stroke.pixels(self.size) {
            self.letters.iter_mut().for_each(|letter| _ = letter.showing.remove(&(x & !7, y)));
        }
    }

    /// Draws on a blank frame.
    pub fn render(&mut self, strokes: &[Stroke]) {
        self.frame = Reference::new(self.size);
        strokes.iter().for_each(|stroke| self.draw(stroke));
    }

    pub fn write(&mut self, text: &str, margin: u32, mut y: u32, look: Look) {
        let mut x = margin;
        for character in text.chars() {
            let width = width_of(character);
            let fits = |x| x + width <= self.size.width;
            if character == '\n' || !fits(x) && fits(margin) && look.wrap == Wrap::Characters {
                (x, y) = (margin, y + look.height());
            }
            if character != '\n' {
                if fits(x) && y + look.height() <= self.size.height {
                    self.place(Letter { character, look, x, y, showing: BTreeSet::new() });
                }
                x += width;
            }
        }
    }

    fn place(&mut self, mut letter: Letter) {
        letter.showing = letter.bytes();
        self.erase(|old| !old.bytes().is_disjoint(&letter.showing));
        let (width, height) = (width_of(letter.character), letter.look.height());
        let cells = area(letter.x as i32, letter.y as i32, width, height);
        self.frame.apply(&Stroke::Solid(cells, letter.look.inverse));
        self.letters.push(letter);
    }

    /// Takes letters away, and leaves blank what showed of them.
    fn erase(&mut self, goes: impl Fn(&Letter) -> bool) {
        for &(x, y) in self.letters.iter().filter(|old| goes(old)).flat_map(|old| &old.showing) {
            self.frame.apply(&Stroke::Solid(area(x as i32, y as i32, 8, 1), false));
        }
        self.letters.retain(|old| !goes(old));
    }

    pub fn clear_text(&mut self) {
        self.erase(|_| true);
    }

    pub fn clear_to_end_of_line(&mut self, from: Point, look: Look) {
        let rows = from.y as u32..from.y as u32 + look.height();
        self.erase(|old| old.bytes().iter().any(|(x, y)| *x >= from.x as u32 && rows.contains(y)));
    }

    /// Makes `screen` the frame, with no text over it.
    pub fn start_from(&mut self, screen: &Screen) {
        let all = screen.bounding_box();
        let colors = all.points().map(|point| screen.pixel(point.x as u32, point.y as u32));
        self.frame.apply(&Stroke::Colors(all, colors.collect()));
        self.letters.clear();
    }

    pub fn screen(&self) -> Screen {
        let Size { width, height } = self.size;
        let mut screen = Screen::from_fn(width, height, |x, y| self.frame.is_on(x, y));
        for letter in &self.letters {
            let dots = letter.look.dots(letter.character, &self.user_glyphs);
            for &(x, y) in &letter.showing {
                let bits = dots[(y - letter.y) as usize] << (x - letter.x);
                let colors = (0..8).map(|bit| (bits << bit & 0x8000 != 0).into());
                let Ok(()) = screen.fill_contiguous(&area(x as i32, y as i32, 8, 1), colors);
            }
        }
        screen
    }
}
