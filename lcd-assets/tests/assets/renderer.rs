//! The fonts as a `TextRenderer`, under embedded-graphics, embedded-text and embedded-layout.

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use embedded_graphics::text::{Baseline, Text};
use embedded_layout::layout::linear::LinearLayout;
use embedded_layout::prelude::{Align, Chain, horizontal, vertical};
use embedded_text::TextBox;
use embedded_text::alignment::HorizontalAlignment;
use fastrand::Rng;
use lcd_assets::{FontStyle, TextAlign};

use crate::sample::{FONTS, Sample};
use crate::screens::{Grid, PANEL};

const SCREEN: Size = Size::new(128, 64);

#[test]
fn text_draws_and_measures_as_with_the_mono_font() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..300 {
        let sample = Sample::random(&mut rng, PANEL);
        let mut mono = sample.mono_text();
        mono.text_style.baseline = rng
            .choice([Baseline::Top, Baseline::Middle, Baseline::Alphabetic, Baseline::Bottom])
            .unwrap();
        // The style's own alignment must play no part.
        let mut style = FontStyle::new(&FONTS[sample.font].0).align(TextAlign::Right);
        style.set_text_color(mono.character_style.text_color);
        style.set_background_color(mono.character_style.background_color);
        let packed = Text::with_text_style(mono.text, mono.position, style, mono.text_style);
        let [mut shown, mut expected] = [(); 2].map(|()| Grid::speckled(PANEL));
        assert_eq!(packed.draw(&mut shown), mono.draw(&mut expected));
        assert_eq!((shown, packed.bounding_box()), (expected, mono.bounding_box()), "{mono:?}");
    }
}

/// The same screen in our style, in our bare font, and in embedded-graphics' font.
macro_rules! assert_all_alike {
    ($draw:ident) => {
        let (packed, mono) = (&FONTS[1].0, MonoTextStyle::new(FONTS[1].1, BinaryColor::On));
        assert_ne!($draw(mono), Grid::speckled(SCREEN));
        assert_eq!($draw(FontStyle::new(packed)), $draw(mono));
        assert_eq!($draw(packed), $draw(mono));
        let mut opaque = mono;
        opaque.background_color = Some(BinaryColor::Off);
        assert_eq!($draw(FontStyle::new(packed).opaque()), $draw(opaque));
    };
}

#[test]
fn embedded_text_wraps_and_justifies_it() {
    fn text_box<S: TextRenderer<Color = BinaryColor> + CharacterStyle<Color = BinaryColor>>(
        style: S,
    ) -> Grid {
        let mut grid = Grid::speckled(SCREEN);
        let text = "The boiler heats to 72°C, and then the pump runs at three quarters.";
        let Ok(_) = TextBox::with_alignment(
            text,
            grid.bounding_box(),
            style,
            HorizontalAlignment::Justified,
        )
        .draw(&mut grid);
        grid
    }
    assert_all_alike!(text_box);
}

#[test]
fn embedded_layout_arranges_it() {
    fn column<S: TextRenderer<Color = BinaryColor> + Clone>(style: S) -> Grid {
        let mut grid = Grid::speckled(SCREEN);
        let line = |text| Text::new(text, Point::zero(), style.clone());
        let lines = LinearLayout::vertical(Chain::new(line("Boiler 2")).append(line("72°C")));
        let lines = lines.with_alignment(horizontal::Right).arrange();
        let Ok(()) = lines
            .align_to(&grid.bounding_box(), horizontal::Center, vertical::Center)
            .draw(&mut grid);
        grid
    }
    assert_all_alike!(column);
}
