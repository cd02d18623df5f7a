//! Fonts for embedded-graphics' `Text`, and so for embedded-text and embedded-layout.

use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, PixelColor, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::font::BitmapFont;
use super::style::{FontStyle, TextAlign};
use crate::mono::window::Window;

impl BitmapFont {
    /// The top left corner of a line whose `baseline` runs through `position`.
    fn corner(&self, position: Point, baseline: Baseline) -> Point {
        let last_row = self.height().saturating_sub(1);
        let row = match baseline {
            Baseline::Top => 0,
            Baseline::Middle => last_row / 2,
            Baseline::Alphabetic => self.ascent().saturating_sub(1),
            Baseline::Bottom => last_row,
        };
        Point::new(position.x, position.y.wrapping_sub_unsigned(row))
    }
}

/// The caller aligns the lines, so the style's own alignment plays no part.
impl<C: PixelColor> TextRenderer for FontStyle<'_, C> {
    type Color = C;

    fn draw_string<D>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let end =
            self.align(TextAlign::Left).draw(target, text, self.font.corner(position, baseline))?;
        Ok(Point::new(end.x, position.y))
    }

    fn draw_whitespace<D>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let gap = Rectangle::new(
            self.font.corner(position, baseline),
            Size::new(width, self.font.height()),
        );
        if let (Some(background), Some(gap)) =
            (self.background, Window::of(&gap).within(&self.clip))
        {
            target.fill_solid(&gap.rectangle(), background)?;
        }
        Ok(Point::new(position.x.wrapping_add_unsigned(width), position.y))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let width = self.font.width_of(text);
        let size = Size::new(width as u32, self.font.height());
        TextMetrics {
            bounding_box: Rectangle::new(self.font.corner(position, baseline), size),
            next_position: Point::new(position.x.wrapping_add(width), position.y),
        }
    }

    fn line_height(&self) -> u32 {
        self.line_pitch() as u32
    }
}

/// Text always has a colour, so a text colour of `None` is ignored, as are underline and strikethrough.
impl<C: PixelColor> CharacterStyle for FontStyle<'_, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.color = color.unwrap_or(self.color);
    }

    fn set_background_color(&mut self, background: Option<C>) {
        self.background = background;
    }
}

/// A font by itself draws as [`FontStyle::new`] does.
impl TextRenderer for &BitmapFont {
    type Color = BinaryColor;

    fn draw_string<D>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        FontStyle::new(self).draw_string(text, position, baseline, target)
    }

    fn draw_whitespace<D>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        FontStyle::new(self).draw_whitespace(width, position, baseline, target)
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        FontStyle::new(self).measure_string(text, position, baseline)
    }

    fn line_height(&self) -> u32 {
        self.height()
    }
}

impl CharacterStyle for &BitmapFont {
    type Color = BinaryColor;
}
