//! What `font!` makes of fonts.

use embedded_graphics::mono_font::{
    MonoFont, MonoTextStyle, ascii, iso_8859_2, iso_8859_5, iso_8859_7,
};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use lcd_assets::{BitmapFont, FontStyle, font};

use crate::screens::Grid;

fn drawn(font: &BitmapFont, text: &str) -> Grid {
    let style = FontStyle::new(font);
    let mut grid = Grid::blank(style.measure(text));
    let Ok(_) = style.draw(&mut grid, text, Point::zero());
    grid
}

fn drawn_by_embedded_graphics(font: &MonoFont, text: &str) -> Grid {
    let text = Text::with_baseline(
        text,
        Point::zero(),
        MonoTextStyle::new(font, BinaryColor::On),
        Baseline::Top,
    );
    let mut grid = Grid::blank(text.bounding_box().size);
    let Ok(_) = text.draw(&mut grid);
    grid
}

#[test]
fn an_iso_8859_file_equals_the_built_in_font_made_from_the_same_source() {
    let font = font!("tests/files/cyrillic6x13.bdf", chars = ["Привет ", 'A', '№']);
    let expected = drawn_by_embedded_graphics(&iso_8859_5::FONT_6X13, "A Привет №?");
    assert_eq!(drawn(&font, "A Привет №Z"), expected);
}

#[test]
fn a_gb_2312_file_is_reached_by_unicode_characters() {
    let font = font!("tests/files/song16.bdf", chars = "温度一℃");
    // The file's rows 6 and 7 of the code 523Bh are 0004h and 3FFEh.
    let mut rows = ["................"; 16];
    (rows[6], rows[7]) = (".............#..", "..#############.");
    assert_eq!(drawn(&font, "一"), Grid::from_art(&rows));
    assert_eq!((font.height(), font.ascent()), (16, 14));
}

#[test]
fn only_the_named_characters_are_kept() {
    let font = font!(FONT_6X10, chars = ['0'..='2', 'a'..'c', "two\nlines\r\n", 'Ж',],);
    let kept: String = ('\0'..='\u{FFFF}').filter(|&character| font.contains(character)).collect();
    assert_eq!(kept, "012abeilnostwЖ");
    assert!(format!("{font:?}").contains("glyphs: 14"));
}

#[test]
fn without_a_list_a_font_keeps_the_ascii_that_it_has() {
    let kept = |font: BitmapFont| {
        ('\0'..='\u{FFFF}').filter(|&character| font.contains(character)).collect::<String>()
    };
    assert_eq!(kept(font!("tests/files/slanted.bdf")), " fijm");
    assert_eq!(kept(font!(FONT_5X7)), (' '..='~').collect::<String>());
    assert_eq!(kept(font!("tests/files/slanted.bdf", chars = 'a'..='k', skip_missing)), "fij");
    // The control characters between ASCII and the rest of Latin-1 are not missed.
    assert!(kept(font!(FONT_5X7, chars = ' '..='ÿ')).ends_with("ýþÿ"));
}

#[test]
fn a_built_in_name_reaches_every_character_set() {
    let font = font!(FONT_7X13, chars = "ŁΩ");
    assert_eq!(drawn(&font, "Ł"), drawn_by_embedded_graphics(&iso_8859_2::FONT_7X13, "Ł"));
    assert_eq!(drawn(&font, "Ω"), drawn_by_embedded_graphics(&iso_8859_7::FONT_7X13, "Ω"));
}

#[test]
fn a_fallback_fills_gaps_on_the_same_baseline() {
    // The slanted font has 4 rows above the baseline, and FONT_4X6 has 5. Both have 1 below.
    let font = font!("tests/files/slanted.bdf", chars = "iT", fallback = [FONT_4X6, FONT_10X20]);
    assert_eq!(
        drawn(&font, "iT"),
        Grid::from_art(&["..###.", "...#..", "#..#..", "#..#..", "#..#..", "......"])
    );
}

#[test]
fn a_character_that_was_not_kept_shows_as_a_substitute() {
    let by_default = font!(FONT_6X10, chars = "1");
    assert_eq!(drawn(&by_default, "1x"), drawn_by_embedded_graphics(&ascii::FONT_6X10, "1?"));
    let chosen = font!(FONT_6X10, chars = "1", substitute = '#');
    assert_eq!(drawn(&chosen, "1x"), drawn_by_embedded_graphics(&ascii::FONT_6X10, "1#"));
    let without_a_question_mark = font!("tests/files/slanted.bdf", chars = "É");
    assert_eq!(
        drawn(&without_a_question_mark, "x"),
        Grid::from_art(&["....", "###.", "#.#.", "###.", "...."])
    );
}

#[test]
fn the_macro_takes_arguments_from_another_macro() {
    macro_rules! digits {
        ($font:expr, $characters:expr) => {
            font!($font, chars = [$characters])
        };
    }
    const DIGITS: BitmapFont = digits!(FONT_6X10, '0'..='9');
    assert_eq!(DIGITS, digits!("FONT_6X10", "9876543210"));
}
