//! Drawing and blinking. Nothing here touches the bus.

use core::convert::Infallible;

use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use lcd_common::glass::{Dot, Element, GlassTarget, Outputs};
use lcd_common::matrix;

use super::Ra8860;
use crate::config::Cursor;
use crate::frame::{Frame, Site};
use crate::{Color, Pen};

impl<B, C: Color, const CHIPS: usize> Ra8860<B, C, CHIPS> {
    /// Writes in `color`: `lcd.pen(Color8::Red).number(TEMPERATURE, 180, 0)?`.
    pub fn pen(&mut self, color: C) -> Pen<'_, C, CHIPS> {
        let config = &self.settings.config;
        Pen::new(&mut self.frames, config, config.code_of(color))
    }

    /// The colour of a dot in the frame, or `None` if the panel lacks it.
    pub fn dot(&self, dot: Dot) -> Option<C> {
        self.find(dot).map(|(frame, site)| self.settings.config.color_of(frame.code(site)))
    }

    /// The colour of a pixel in the frame, or `None` off the panel.
    pub fn pixel(&self, point: Point) -> Option<C> {
        self.dot(matrix::dot_at(self.outputs(), point)?)
    }

    /// Makes an icon, a field or any other element blink, or stop, from the next flush on.
    ///
    /// The chip does the blinking. It belongs to the dots, so it outlasts what is written to them.
    pub fn blink(&mut self, element: impl Into<Element>, on: bool) {
        element.into().dots().for_each(|dot| self.blink_dot(dot, on));
    }

    /// Makes one dot blink, or stop, from the next flush on. A dot that the panel lacks is dropped.
    pub fn blink_dot(&mut self, dot: Dot, on: bool) {
        self.plain_pen().change(dot, |frame, site| frame.set_blinking(site, on));
    }

    /// Stops all blinking from the next flush on.
    pub fn stop_blinking(&mut self) {
        self.frames.iter_mut().for_each(Frame::stop_blinking);
    }

    /// Whether a dot blinks in the frame.
    pub fn is_blinking(&self, dot: Dot) -> bool {
        self.find(dot).is_some_and(|(frame, site)| frame.is_blinking(site))
    }

    fn find(&self, dot: Dot) -> Option<(&Frame, Site)> {
        let (chip, site) = self.settings.config.locate(dot, &mut Cursor::default())?;
        Some((self.frames.get(chip)?, site))
    }

    /// The code that is black on normally white glass is white on normally black.
    fn plain_pen(&mut self) -> Pen<'_, C, CHIPS> {
        Pen::new(&mut self.frames, &self.settings.config, C::BLACK)
    }
}

/// Writes in black on normally white glass, and in white on normally black. For any other colour
/// take a [`pen`](Ra8860::pen).
impl<B, C: Color, const CHIPS: usize> GlassTarget for Ra8860<B, C, CHIPS> {
    fn outputs(&self) -> Outputs {
        self.settings.config.outputs()
    }

    fn set_dot(&mut self, dot: Dot, on: bool) {
        self.plain_pen().set_dot(dot, on);
    }

    fn set_all(&mut self, on: bool) {
        self.plain_pen().set_all(on);
    }
}

impl<B, C: Color, const CHIPS: usize> OriginDimensions for Ra8860<B, C, CHIPS> {
    fn size(&self) -> Size {
        matrix::size(self.outputs())
    }
}

/// x is the SEG line and y the COM line. Drawing touches RAM only and cannot fail.
impl<B, C: Color, const CHIPS: usize> DrawTarget for Ra8860<B, C, CHIPS> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<C>>,
    {
        let (outputs, mut pen) = (self.outputs(), self.plain_pen());
        for Pixel(point, color) in pixels {
            if let Some(dot) = matrix::dot_at(outputs, point) {
                pen.paint(dot, color);
            }
        }
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = C>,
    {
        let mut pen = self.plain_pen();
        matrix::fill_contiguous(pen.outputs(), area, colors, |dot, color| pen.paint(dot, color));
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        let mut pen = self.pen(color);
        matrix::fill_solid(pen.outputs(), area, |dot| pen.set_dot(dot, true));
        Ok(())
    }

    fn clear(&mut self, color: C) -> Result<(), Infallible> {
        self.pen(color).set_all(true);
        Ok(())
    }
}
