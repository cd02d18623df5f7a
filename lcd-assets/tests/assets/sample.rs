//! Random text in a random style, and the same in embedded-graphics' terms. The drivers' tests use it too.

use std::convert::Infallible;

use embedded_graphics::mono_font::{
    MonoFont, MonoTextStyle, ascii, iso_8859_1, iso_8859_5, jis_x0201,
};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Alignment, Baseline, LineHeight, Text, TextStyleBuilder};
use fastrand::Rng;
use lcd_assets::{BitmapFont, FontStyle, TextAlign, font};

/// Fonts of one, two and three pages, and of one and two bytes' width.
pub static FONTS: [(BitmapFont, &MonoFont); 5] = [
    (font!(FONT_4X6), &ascii::FONT_4X6),
    (font!(iso_8859_1::FONT_6X10), &iso_8859_1::FONT_6X10),
    (font!(iso_8859_5::FONT_8X13_ITALIC), &iso_8859_5::FONT_8X13_ITALIC),
    (font!("jis_x0201::FONT_9X15"), &jis_x0201::FONT_9X15),
    (font!(embedded_graphics::mono_font::iso_8859_1::FONT_10X20), &iso_8859_1::FONT_10X20),
];

#[derive(Debug)]
pub struct Sample {
    pub font: usize,
    pub text: String,
    pub position: Point,
    color: BinaryColor,
    background: Option<BinaryColor>,
    align: (TextAlign, Alignment),
    line_spacing: i8,
    clip: Option<Rectangle>,
}

impl Sample {
    pub fn random(rng: &mut Rng, screen: Size) -> Self {
        let point = |rng: &mut Rng| {
            Point::new(rng.i32(-14..screen.width as i32), rng.i32(-14..screen.height as i32 - 6))
        };
        let character = |rng: &mut Rng| match rng.u8(..10) {
            0 => '\n',
            1 | 2 => rng.choice(['°', 'É', 'ÿ', 'Ж', 'ｱ', '温', '\t', '😀', ' ']).unwrap(),
            _ => rng.char(' '..='~'),
        };
        let aligns = [
            (TextAlign::Left, Alignment::Left),
            (TextAlign::Center, Alignment::Center),
            (TextAlign::Right, Alignment::Right),
        ];
        Self {
            font: rng.usize(..FONTS.len()),
            text: (0..rng.u8(..16)).map(|_| character(rng)).collect(),
            position: point(rng),
            color: rng.bool().into(),
            background: rng.bool().then(|| rng.bool().into()),
            align: rng.choice(aligns).unwrap(),
            line_spacing: if rng.bool() { 0 } else { rng.i8(-3..4) },
            clip: (rng.u8(..3) == 0)
                .then(|| Rectangle::new(point(rng), Size::new(rng.u32(..60), rng.u32(..40)))),
        }
    }

    pub fn style(&self) -> FontStyle<'static> {
        let style = FontStyle::new(&FONTS[self.font].0).colors(self.color, self.background);
        let style = style.align(self.align.0).line_spacing(self.line_spacing);
        self.clip.map_or(style, |area| style.clip(area))
    }

    /// The text in embedded-graphics' own font, not yet clipped.
    pub fn mono_text(&self) -> Text<'_, MonoTextStyle<'static, BinaryColor>> {
        let font = FONTS[self.font].1;
        let mut characters = MonoTextStyle::new(font, self.color);
        characters.background_color = self.background;
        let pitch = font.character_size.height.saturating_add_signed(self.line_spacing.into());
        let lines = TextStyleBuilder::new().baseline(Baseline::Top).alignment(self.align.1);
        Text::with_text_style(
            &self.text,
            self.position,
            characters,
            lines.line_height(LineHeight::Pixels(pitch)).build(),
        )
    }

    /// Gives the position of the next character.
    pub fn draw_with_embedded_graphics(
        &self,
        target: &mut impl DrawTarget<Color = BinaryColor, Error = Infallible>,
    ) -> Point {
        let Ok(next) = match self.clip {
            Some(area) => self.mono_text().draw(&mut Clipped(target, area)),
            None => self.mono_text().draw(target),
        };
        next
    }

    /// Writes the text with one `write!`, in pieces that end anywhere.
    pub fn write_to(&self, mut writer: impl std::fmt::Write) {
        let mut characters = self.text.chars();
        let (first, second): (String, _) =
            (characters.by_ref().take(3).collect(), characters.next());
        write!(
            writer,
            "{first}{}{}",
            second.map(String::from).unwrap_or_default(),
            characters.as_str()
        )
        .unwrap();
    }
}

/// Clips pixel by pixel. embedded-graphics' own `clipped` overflows on some areas that it hides whole.
struct Clipped<'a, D>(&'a mut D, Rectangle);

impl<D> Dimensions for Clipped<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.1
    }
}

impl<D: DrawTarget> DrawTarget for Clipped<'_, D> {
    type Color = D::Color;
    type Error = D::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<D::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), D::Error> {
        self.0.draw_iter(pixels.into_iter().filter(|pixel| self.1.contains(pixel.0)))
    }
}
