//! Text on a canvas, drawn a byte at a time.

use core::convert::Infallible;
use core::fmt;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, Point};

use super::style::FontStyle;
use super::typesetter::{Paper, PlacedGlyph, Typesetter};
use crate::clip::Clipped;
use crate::mono::ink::{Blend, Ink, Solid};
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

    /// Draws the part of `glyph` that lies in `window`.
    #[inline(never)]
    fn draw_glyph(&mut self, glyph: &PlacedGlyph, window: Window, ink: impl Ink) {
        let clipped = |start: i32, end: i32, glyph_start: i32| Clipped {
            visible: start as usize..end as usize,
            skipped: start.wrapping_sub(glyph_start) as u32,
        };
        let (x, y) = self.add_margin(
            clipped(window.left, window.right, glyph.area.left),
            clipped(window.top, window.bottom, glyph.area.top),
        );
        self.draw_pages(&glyph.dots, x, y, ink);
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

    fn fill(&mut self, window: Window, color: BinaryColor) -> Result<(), Infallible> {
        self.fill_solid(&window.rectangle(), color)
    }

    #[inline(always)]
    fn draw_dots(
        &mut self,
        glyph: &PlacedGlyph,
        window: Window,
        color: BinaryColor,
    ) -> Result<(), Infallible> {
        self.draw_glyph(glyph, window, Solid::new(color));
        Ok(())
    }

    #[inline(never)]
    fn draw_cell(
        &mut self,
        glyph: &PlacedGlyph,
        cell: Window,
        color: BinaryColor,
        background: BinaryColor,
    ) -> Result<(), Infallible> {
        let Some(dots) = glyph.area.within(&cell).filter(|_| color != background) else {
            return self.fill(cell, background);
        };
        for rest in &cell.around(dots) {
            if rest.left < rest.right && rest.top < rest.bottom {
                self.fill(*rest, background)?;
            }
        }
        self.draw_glyph(glyph, dots, if color.is_on() { Blend::Opaque } else { Blend::Inverted });
        Ok(())
    }
}
