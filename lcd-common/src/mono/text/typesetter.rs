//! Places the glyphs of a text, on a canvas or on any other target.

use core::fmt;

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::pixelcolor::PixelColor;

use super::font::PlacedGlyph;
use super::lines::{Piece, for_each_piece, for_each_piece_of_line, pieces};
use super::style::{FontStyle, TextAlign};
use crate::mono::window::Window;

/// What text is drawn on. What it is told is `visible` always lies within its `bounds`.
pub(super) trait Paper {
    type Color: PixelColor;
    type Error;

    /// Whether it does no harm to give a pixel the background first and the text's colour after. That
    /// is quicker than drawing cell by cell, but flickers on a display without a frame.
    const MAY_OVERDRAW: bool;

    /// The part of the picture that can be drawn on.
    fn bounds(&self) -> Window;

    /// Fills `area`, as far as it is `visible`.
    fn fill(
        &mut self,
        area: Window,
        visible: &Window,
        color: Self::Color,
    ) -> Result<(), Self::Error>;

    /// Draws the lit dots of `glyph`, as far as they are `visible`.
    fn draw_dots(
        &mut self,
        glyph: &PlacedGlyph<'_>,
        visible: &Window,
        color: Self::Color,
    ) -> Result<(), Self::Error>;

    /// Draws each `visible` pixel of the glyph's cell once, in `color` or in `background`.
    fn draw_cell(
        &mut self,
        glyph: &PlacedGlyph<'_>,
        visible: &Window,
        color: Self::Color,
        background: Self::Color,
    ) -> Result<(), Self::Error>;
}

/// A pen that moves over the paper as text is written.
pub(super) struct Typesetter<'a, P: Paper> {
    paper: P,
    style: FontStyle<'a, P::Color>,
    /// The x on which each line is aligned.
    anchor: i32,
    /// The top left corner of the next character's cell.
    pen: Point,
}

impl<'a, P: Paper> Typesetter<'a, P> {
    #[inline(always)]
    pub fn new(paper: P, position: Point, style: FontStyle<'a, P::Color>) -> Self {
        Self { paper, style, anchor: position.x, pen: position }
    }

    /// Draws `text`, and gives the place of the next character.
    pub fn draw(&mut self, text: &str) -> Result<Point, P::Error> {
        self.in_passes(|this, background| {
            pieces(text).try_for_each(|line| {
                if this.style.align != TextAlign::Left {
                    this.align_line(this.style.font.width_of(line.text));
                }
                this.draw_piece(line, background)
            })
        })?;
        Ok(self.pen)
    }

    /// Has `draw` draw a text with its background. If glyphs of the font reach out of their cells,
    /// the backgrounds of their neighbours cover those dots, so it is drawn again without.
    #[inline(always)]
    fn in_passes<E>(
        &mut self,
        mut draw: impl FnMut(&mut Self, Option<P::Color>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (start, mut background) = (self.pen, self.style.background);
        loop {
            draw(self, background)?;
            if background.is_none() || self.style.font.overhang == 0 {
                return Ok(());
            }
            (self.pen, background) = (start, None);
        }
    }

    fn align_line(&mut self, width: i32) {
        self.pen.x = self.style.line_start(self.anchor, width);
    }

    #[inline(never)]
    fn draw_piece(
        &mut self,
        piece: Piece<'_>,
        background: Option<P::Color>,
    ) -> Result<(), P::Error> {
        match self.visible_part_of_line() {
            Some(visible) => self.draw_glyphs(piece.text, &visible, background)?,
            // A strip skips most lines here. Only the end of the last one is of any interest.
            None if piece.ends_line => {}
            None => self.pen.x = self.pen.x.wrapping_add(self.style.font.width_of(piece.text)),
        }
        if piece.ends_line {
            self.pen = Point::new(self.anchor, self.pen.y.wrapping_add(self.style.line_pitch()));
        }
        Ok(())
    }

    /// What can be drawn of the rows that the glyphs of the pen's line may reach.
    // Not inlined, its temporaries are off the stack while the glyphs are drawn.
    #[inline(never)]
    fn visible_part_of_line(&self) -> Option<Window> {
        let font = self.style.font;
        let overhang = i32::from(font.overhang);
        let rows = Window {
            top: self.pen.y.wrapping_sub(overhang),
            bottom: self.pen.y.wrapping_add(font.height() as i32 + overhang),
            ..self.paper.bounds()
        };
        rows.within(&self.paper.bounds())?.within(&self.style.clip)
    }

    fn draw_glyphs(
        &mut self,
        text: &str,
        visible: &Window,
        background: Option<P::Color>,
    ) -> Result<(), P::Error> {
        let FontStyle { font, color, .. } = self.style;
        if let (Some(background), true) = (background, P::MAY_OVERDRAW) {
            let cells = Window::at(self.pen, font.width_of(text), font.height() as i32);
            self.paper.fill(cells, visible, background)?;
        }
        for character in text.chars() {
            let placed = PlacedGlyph { font, glyph: font.glyph(character), pen: self.pen };
            match background {
                Some(background) if !P::MAY_OVERDRAW => {
                    self.paper.draw_cell(&placed, visible, color, background)?
                }
                _ => self.paper.draw_dots(&placed, visible, color)?,
            }
            self.pen.x = self.pen.x.wrapping_add(placed.glyph.advance.into());
        }
        Ok(())
    }

    /// A line cannot be aligned before its end is known, and there is no buffer to keep it in. So
    /// the text is formatted twice for each line: to measure that line, and to draw it.
    fn draw_aligned(
        &mut self,
        arguments: fmt::Arguments<'_>,
        background: Option<P::Color>,
    ) -> fmt::Result {
        let font = self.style.font;
        for line in 0..usize::MAX {
            let mut width = 0_i32;
            for_each_piece_of_line(arguments, line, |piece| {
                width = width.wrapping_add(font.width_of(piece.text));
                Ok(())
            })?;
            self.align_line(width);
            let draw = |piece: Piece<'_>| self.draw_piece(piece, background).or(Err(fmt::Error));
            if !for_each_piece_of_line(arguments, line, draw)? {
                break;
            }
        }
        Ok(())
    }
}

impl<P: Paper> fmt::Write for Typesetter<'_, P> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.draw(text).map(drop).or(Err(fmt::Error))
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        self.in_passes(|this, background| {
            if this.style.align == TextAlign::Left {
                for_each_piece(arguments, &mut |piece| {
                    this.draw_piece(piece, background).or(Err(fmt::Error))
                })
            } else {
                this.draw_aligned(arguments, background)
            }
        })
    }
}
