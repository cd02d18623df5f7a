//! The text of the workloads, which is drawn in two ways with the same picture.

use core::convert::Infallible;

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::ascii::{FONT_6X10, FONT_10X20};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use lcd_assets::{BitmapFont, FontStyle, font};

// Both keep every character that the peer's fonts have, so that flash compares like with like.
static SMALL: BitmapFont = font!(ascii::FONT_6X10);
static LARGE: BitmapFont = font!(ascii::FONT_10X20);

/// One of the two fonts.
#[derive(Clone, Copy, Debug)]
pub enum Face {
    /// `FONT_6X10`.
    Small,
    /// `FONT_10X20`.
    Large,
}

/// A line of text.
#[derive(Clone, Copy, Debug)]
pub struct Label<'a> {
    pub text: &'a str,
    pub at: Point,
    face: Face,
    background: Option<BinaryColor>,
}

impl<'a> Label<'a> {
    /// Lit text with its top left corner at `x` and `y`.
    pub const fn new(text: &'a str, x: i32, y: i32, face: Face) -> Self {
        Self { text, at: Point::new(x, y), face, background: None }
    }

    /// The same with a background.
    pub const fn opaque(self) -> Self {
        Self { background: Some(BinaryColor::Off), ..self }
    }

    /// Draws it with embedded-graphics' own font.
    #[inline(always)]
    pub fn draw_with_mono_font(
        self,
        screen: &mut impl DrawTarget<Color = BinaryColor, Error = Infallible>,
    ) {
        let font = match self.face {
            Face::Small => &FONT_6X10,
            Face::Large => &FONT_10X20,
        };
        let mut style = MonoTextStyle::new(font, BinaryColor::On);
        style.background_color = self.background;
        let Ok(_) = Text::with_baseline(self.text, self.at, style, Baseline::Top).draw(screen);
    }

    /// The style for `draw_string`.
    #[inline(always)]
    pub fn packed_style(self) -> FontStyle<'static> {
        let font = match self.face {
            Face::Small => &SMALL,
            Face::Large => &LARGE,
        };
        FontStyle::new(font).colors(BinaryColor::On, self.background)
    }
}
