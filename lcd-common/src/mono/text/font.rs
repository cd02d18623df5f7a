//! The packed form of a font, which `lcd_assets::font!` writes.

use core::fmt;

use embedded_graphics_core::geometry::{Point, Size};

use crate::mono::bitmap::{Bitmap, Packing};
use crate::mono::window::Window;

/// A font in flash, made by `lcd_assets::font!`. Draw with it through a
/// [`FontStyle`](crate::mono::FontStyle).
///
/// Each glyph is cropped to its lit dots and stored as vertical pages, which is the order of the
/// ST7565R's RAM. The same font serves every chip and orientation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct BitmapFont {
    /// In ascending order.
    runs: &'static [GlyphRun],
    glyphs: &'static [Glyph],
    pages: &'static [u8],
    substitute: Glyph,
    height: u8,
    ascent: u8,
    /// How far any lit dot lies outside its cell, at most, in any direction.
    pub(super) overhang: u8,
    /// The advance of every glyph, if the font is monospaced.
    fixed_advance: Option<u8>,
}

/// Consecutive characters whose glyphs are consecutive too.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GlyphRun {
    pub first_character: char,
    pub count: u16,
    pub first_glyph: u16,
}

/// Where the dots of one character are, and where they go in its cell.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph {
    /// Where its pages start in the font's, lowest byte first.
    pub offset: [u8; 3],
    /// From the cell's top left corner to that of the dots.
    pub left: i8,
    pub top: i8,
    /// The size of the dots.
    pub width: u8,
    pub height: u8,
    /// The width of the cell.
    pub advance: u8,
}

/// A glyph of a font, with the top left corner of its cell at `pen`.
pub(super) struct PlacedGlyph<'a> {
    pub font: &'a BitmapFont,
    pub glyph: &'a Glyph,
    pub pen: Point,
}

impl PlacedGlyph<'_> {
    /// The pixels that a background covers.
    #[inline(always)]
    pub fn cell(&self) -> Window {
        Window::at(self.pen, self.glyph.advance.into(), self.font.height.into())
    }

    /// The pixels that `dots` covers.
    #[inline(always)]
    pub fn area(&self) -> Window {
        let Glyph { left, top, width, height, .. } = *self.glyph;
        let corner =
            Point::new(self.pen.x.wrapping_add(left.into()), self.pen.y.wrapping_add(top.into()));
        Window::at(corner, width.into(), height.into())
    }

    #[inline(always)]
    pub fn dots(&self) -> Bitmap<'static> {
        let Glyph { offset: [low, middle, high], width, height, .. } = *self.glyph;
        let offset = u32::from_le_bytes([low, middle, high, 0]) as usize;
        Bitmap {
            bytes: self.font.pages.get(offset..).unwrap_or_default(),
            size: Size::new(width.into(), height.into()),
            packing: Packing::Pages,
        }
    }
}

impl BitmapFont {
    /// Parts that do not fit each other give wrong glyphs, but no panic.
    #[doc(hidden)]
    pub const fn from_parts(
        runs: &'static [GlyphRun],
        glyphs: &'static [Glyph],
        pages: &'static [u8],
        substitute: Glyph,
        height: u8,
        ascent: u8,
        overhang: u8,
    ) -> Self {
        let (mut fixed_advance, mut unchecked) = (Some(substitute.advance), glyphs);
        while let [glyph, rest @ ..] = unchecked {
            if glyph.advance != substitute.advance {
                fixed_advance = None;
            }
            unchecked = rest;
        }
        Self { runs, glyphs, pages, substitute, height, ascent, overhang, fixed_advance }
    }

    /// The height of a line, in pixels.
    pub const fn height(&self) -> u32 {
        self.height as u32
    }

    /// How many of a line's rows lie above the baseline. Two fonts stand on the same baseline if the
    /// y of each, plus its ascent, is the same.
    pub const fn ascent(&self) -> u32 {
        self.ascent as u32
    }

    /// Whether the font has a glyph for `character`. If not, it shows its substitute.
    pub fn contains(&self, character: char) -> bool {
        self.find(character).is_some()
    }

    #[inline(always)]
    fn find(&self, character: char) -> Option<&Glyph> {
        let mut runs = self.runs;
        // A binary search that stops at a hit, since most fonts have very few runs.
        while let Some((before, [run, after @ ..])) = runs.split_at_checked(runs.len() / 2) {
            let index = u32::from(character).wrapping_sub(run.first_character.into());
            if index < run.count.into() {
                return self.glyphs.get(usize::from(run.first_glyph).wrapping_add(index as usize));
            }
            runs = if character < run.first_character { before } else { after };
        }
        None
    }

    /// The glyph that shows `character`. The carriage return of a Windows line ending takes no room.
    #[inline(never)]
    pub(super) fn glyph(&self, character: char) -> &Glyph {
        const NOTHING: Glyph =
            Glyph { offset: [0; 3], left: 0, top: 0, width: 0, height: 0, advance: 0 };
        self.find(character).unwrap_or(if character == '\r' { &NOTHING } else { &self.substitute })
    }

    /// How far `text`, which has no line break, moves the pen.
    #[inline(never)]
    pub(super) fn width_of(&self, text: &str) -> i32 {
        if let Some(advance) = self.fixed_advance {
            // Counting is five times quicker than looking each glyph up.
            let count = text.chars().filter(|&character| character != '\r').count();
            return (count as i32).wrapping_mul(advance.into());
        }
        text.chars()
            .fold(0, |width, character| width.wrapping_add(self.glyph(character).advance.into()))
    }
}

impl fmt::Debug for BitmapFont {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BitmapFont")
            .field("glyphs", &self.glyphs.len())
            .field("height", &self.height)
            .field("ascent", &self.ascent)
            .finish_non_exhaustive()
    }
}
