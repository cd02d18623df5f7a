//! How text looks, and how large it is.

use core::fmt;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::pixelcolor::{BinaryColor, PixelColor};
use embedded_graphics_core::primitives::Rectangle;

use super::font::BitmapFont;
use super::lines::{Piece, for_each_piece, pieces};
use crate::mono::window::Window;

/// Which pixel of each line lies at the x of the text's position. The rules are those of
/// embedded-graphics' `Alignment`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TextAlign {
    /// The line's first column.
    #[default]
    Left,
    /// Its middle column, or the left one of the two in the middle.
    Center,
    /// Its last column.
    Right,
}

/// A font, with the colours, alignment and clipping to draw it in.
///
/// Pass it to `draw_string` or `string_writer` on a driver or a [`Canvas`](crate::mono::Canvas),
/// which draw whole bytes at a time. Its own [`draw`](Self::draw) and [`writer`](Self::writer) give
/// the same picture on any `DrawTarget`, pixel by pixel.
///
/// The y of a text's position is the top row of its first line. `\n` starts a new line, and `\r`
/// is ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct FontStyle<'a, C = BinaryColor> {
    pub(super) font: &'a BitmapFont,
    pub(super) color: C,
    pub(super) background: Option<C>,
    pub(super) align: TextAlign,
    line_spacing: i8,
    pub(super) clip: Window,
}

impl<'a> FontStyle<'a> {
    /// Lit dots with no background, aligned left.
    pub const fn new(font: &'a BitmapFont) -> Self {
        Self {
            font,
            color: BinaryColor::On,
            background: None,
            align: TextAlign::Left,
            line_spacing: 0,
            clip: Window::EVERYTHING,
        }
    }

    /// Gives the text a background of the opposite colour, so that it replaces what was there.
    pub const fn opaque(self) -> Self {
        Self { background: Some(self.color.invert()), ..self }
    }

    /// Draws unlit text on a lit background.
    pub const fn inverse(self) -> Self {
        self.colors(BinaryColor::Off, Some(BinaryColor::On))
    }
}

impl<'a, C: PixelColor> FontStyle<'a, C> {
    /// Sets the colour of the text and of its background, which may be those of any `DrawTarget`.
    pub const fn colors<N: PixelColor>(self, text: N, background: Option<N>) -> FontStyle<'a, N> {
        let Self { font, align, line_spacing, clip, .. } = self;
        FontStyle { font, color: text, background, align, line_spacing, clip }
    }

    /// Aligns each line on the x of the text's position.
    pub const fn align(self, align: TextAlign) -> Self {
        Self { align, ..self }
    }

    /// Leaves so many `pixels` between lines, or draws them closer if negative. The gap gets no
    /// background.
    pub const fn line_spacing(self, pixels: i8) -> Self {
        Self { line_spacing: pixels, ..self }
    }

    /// Draws nothing outside `area`.
    pub const fn clip(self, area: Rectangle) -> Self {
        Self { clip: Window::of(&area), ..self }
    }

    /// The width of the longest line of `text`, and the height of all its lines. Clipping plays no
    /// part, and neither do dots that reach out of their character's cell, as in an italic f.
    pub fn measure(&self, text: &str) -> Size {
        let mut ruler = Ruler::default();
        pieces(text).for_each(|piece| ruler.add(piece, self));
        ruler.size(self)
    }

    /// Does what [`measure`](Self::measure) does, for the text that `format_args!` would give.
    pub fn measure_fmt(&self, arguments: fmt::Arguments<'_>) -> Result<Size, fmt::Error> {
        let mut ruler = Ruler::default();
        for_each_piece(arguments, &mut |piece| {
            ruler.add(piece, self);
            Ok(())
        })?;
        Ok(ruler.size(self))
    }

    /// The rectangle of that size that `text` takes when it is drawn at `position`.
    pub fn bounding_box(&self, text: &str, position: Point) -> Rectangle {
        let size = self.measure(text);
        Rectangle::new(Point::new(self.line_start(position.x, size.width as i32), position.y), size)
    }

    /// From the top of one line to the top of the next.
    pub(super) fn line_pitch(&self) -> i32 {
        (self.font.height() as i32 + i32::from(self.line_spacing)).max(0)
    }

    /// Where a line of this `width` starts, if it is aligned on `x`.
    pub(super) fn line_start(&self, x: i32, width: i32) -> i32 {
        x.wrapping_sub(match self.align {
            TextAlign::Left => 0,
            TextAlign::Center => width.wrapping_sub(1) / 2,
            TextAlign::Right => width.wrapping_sub(1),
        })
    }
}

/// Measures text that arrives in pieces.
#[derive(Default)]
struct Ruler {
    /// The end of the text so far.
    pen: Point,
    widest: i32,
}

impl Ruler {
    fn add(&mut self, piece: Piece<'_>, style: &FontStyle<'_, impl PixelColor>) {
        self.pen.x = self.pen.x.wrapping_add(style.font.width_of(piece.text));
        self.widest = self.widest.max(self.pen.x);
        if piece.ends_line {
            self.pen = Point::new(0, self.pen.y.wrapping_add(style.line_pitch()));
        }
    }

    fn size(&self, style: &FontStyle<'_, impl PixelColor>) -> Size {
        Size::new(self.widest as u32, style.font.height().wrapping_add(self.pen.y as u32))
    }
}
