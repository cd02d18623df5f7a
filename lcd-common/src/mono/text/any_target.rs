//! Text on any `DrawTarget`, drawn pixel by pixel.

use core::fmt;

use embedded_graphics_core::prelude::{DrawTarget, PixelColor, Point};

use super::font::PlacedGlyph;
use super::style::FontStyle;
use super::typesetter::{Paper, Typesetter};
use crate::mono::window::Window;

impl<C: PixelColor> FontStyle<'_, C> {
    /// Draws `text` on any `DrawTarget`, and gives the position of the character that would follow.
    ///
    /// On the drivers of this family, their own `draw_string` is many times quicker.
    pub fn draw<D>(&self, target: &mut D, text: &str, position: Point) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        Typesetter::new(AnyTarget(target), position, *self).draw(text)
    }

    /// A target for `write!` that draws on any `DrawTarget`, by the rules of
    /// [`Canvas::string_writer`](crate::mono::Canvas::string_writer). An error of the target becomes
    /// an `fmt::Error`.
    pub fn writer<D>(&self, target: &mut D, position: Point) -> impl fmt::Write
    where
        D: DrawTarget<Color = C>,
    {
        Typesetter::new(AnyTarget(target), position, *self)
    }
}

struct AnyTarget<'a, D>(&'a mut D);

impl<D: DrawTarget> Paper for AnyTarget<'_, D> {
    type Color = D::Color;
    type Error = D::Error;

    const MAY_OVERDRAW: bool = false;

    fn bounds(&self) -> Window {
        Window::of(&self.0.bounding_box())
    }

    fn fill(&mut self, area: Window, visible: &Window, color: D::Color) -> Result<(), D::Error> {
        area.within(visible).map_or(Ok(()), |area| self.0.fill_solid(&area.rectangle(), color))
    }

    fn draw_dots(
        &mut self,
        glyph: &PlacedGlyph<'_>,
        visible: &Window,
        color: D::Color,
    ) -> Result<(), D::Error> {
        let Some(area) = glyph.area().within(visible) else { return Ok(()) };
        glyph.dots().draw_window(self.0, glyph.area().top_left(), &area, color, None)
    }

    fn draw_cell(
        &mut self,
        glyph: &PlacedGlyph<'_>,
        visible: &Window,
        color: D::Color,
        background: D::Color,
    ) -> Result<(), D::Error> {
        let Some(cell) = glyph.cell().within(visible) else { return Ok(()) };
        glyph.dots().draw_window(self.0, glyph.area().top_left(), &cell, color, Some(background))
    }
}
