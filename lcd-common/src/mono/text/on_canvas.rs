//! Text on a canvas, drawn a byte at a time.

use core::convert::Infallible;
use core::fmt;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::Point;

use super::font::PlacedGlyph;
use super::style::FontStyle;
use super::typesetter::{Paper, Typesetter};
use crate::clip::Clipped;
use crate::mono::ink::{Ink, Solid, TwoTone};
use crate::mono::window::Window;
use crate::mono::{Canvas, Surface};

impl<'a, S: Surface> Canvas<'a, S> {
    /// Draws `text` with the top of its first line at `position`, and gives the position of the
    /// character that would follow it.
    #[inline]
    pub fn draw_string(&mut self, text: &str, position: Point, style: FontStyle<'_>) -> Point {
        let Ok(next) = Typesetter::new(self.reborrow(), position, style).draw(text);
        next
    }

    /// A target for `write!` that draws as [`draw_string`](Self::draw_string) does. Each `write!`
    /// goes on where the last one ended.
    ///
    /// With centred or right-aligned text, write whole lines: each `write!` is aligned by itself.
    /// Its arguments are then formatted more than once, as they are for a background under a font
    /// whose glyphs reach out of their cells.
    pub fn string_writer(&mut self, position: Point, style: FontStyle<'_>) -> impl fmt::Write {
        self.reborrow().into_string_writer(position, style)
    }

    /// The same for a driver, which makes its canvas on the spot.
    #[doc(hidden)]
    pub fn into_string_writer(self, position: Point, style: FontStyle<'_>) -> impl fmt::Write {
        Typesetter::new(self, position, style)
    }

    /// Draws the `visible` dots of `glyph`.
    #[inline(never)]
    fn draw_glyph(&mut self, glyph: &PlacedGlyph<'_>, visible: &Window, ink: impl Ink) {
        if let Some((x, y)) = self.visible_part(glyph.area(), visible) {
            self.draw_pages(&glyph.dots(), x, y, ink);
        }
    }

    /// What `clip` gives, but quicker, since `visible` already lies within the canvas.
    #[inline(always)]
    fn visible_part(&self, whole: Window, visible: &Window) -> Option<(Clipped, Clipped)> {
        let part = whole.within(visible)?;
        let clipped = |start: i32, end: i32, whole_start: i32| Clipped {
            visible: start as usize..end as usize,
            skipped: start.wrapping_sub(whole_start) as u32,
        };
        let x = clipped(part.left, part.right, whole.left);
        Some(self.add_margin(x, clipped(part.top, part.bottom, whole.top)))
    }

    /// Fills what there is of `cell` above, below, left and right of the dots of `glyph`.
    #[inline(never)]
    fn fill_around(
        &mut self,
        glyph: &PlacedGlyph<'_>,
        cell: &Window,
        color: BinaryColor,
    ) -> Result<(), Infallible> {
        let dots = glyph.area();
        self.fill(Window { bottom: dots.top, ..*cell }, cell, color)?;
        self.fill(Window { top: dots.bottom, ..*cell }, cell, color)?;
        self.fill(Window { left: cell.left, right: dots.left, ..dots }, cell, color)?;
        self.fill(Window { left: dots.right, right: cell.right, ..dots }, cell, color)
    }
}

impl<S: Surface> Paper for Canvas<'_, S> {
    type Color = BinaryColor;
    type Error = Infallible;

    const MAY_OVERDRAW: bool = !S::TRACKS_EACH_WRITE;

    #[inline(always)]
    fn bounds(&self) -> Window {
        let (x, y) = Canvas::bounds(self);
        Window {
            left: x.start.into(),
            top: y.start.into(),
            right: x.end.into(),
            bottom: y.end.into(),
        }
    }

    #[inline(never)]
    fn fill(
        &mut self,
        area: Window,
        visible: &Window,
        color: BinaryColor,
    ) -> Result<(), Infallible> {
        if let Some((x, y)) = self.visible_part(area, visible) {
            self.fill_clipped(x, y, color);
        }
        Ok(())
    }

    #[inline(always)]
    fn draw_dots(
        &mut self,
        glyph: &PlacedGlyph<'_>,
        visible: &Window,
        color: BinaryColor,
    ) -> Result<(), Infallible> {
        self.draw_glyph(glyph, visible, Solid::new(color));
        Ok(())
    }

    #[inline(always)]
    fn draw_cell(
        &mut self,
        glyph: &PlacedGlyph<'_>,
        visible: &Window,
        color: BinaryColor,
        background: BinaryColor,
    ) -> Result<(), Infallible> {
        let Some(cell) = &glyph.cell().within(visible) else { return Ok(()) };
        if color == background {
            return self.fill(*cell, cell, background);
        }
        self.draw_glyph(glyph, cell, TwoTone(Solid::new(color)));
        self.fill_around(glyph, cell, background)
    }
}
