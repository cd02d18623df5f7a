//! Screens as text, and comparisons with stored pictures.

use std::path::{Path, PathBuf};

use embedded_graphics_core::prelude::{DrawTarget, Point};
use embedded_graphics_core::{Pixel, pixelcolor::BinaryColor};
use lcd_sim::Screen;

fn diagonal() -> Screen {
    Screen::from_fn(4, 3, |x, y| x == y)
}

fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

#[test]
fn a_screen_prints_two_rows_to_a_line() {
    assert_eq!(diagonal().to_string(), "┌────┐\n│▀▄  │\n│  ▀ │\n└────┘");
}

#[test]
fn drawing_is_clipped() {
    let mut screen = Screen::new(4, 3);
    let points = [(0, 0), (1, 1), (2, 2), (4, 0), (-1, 1), (i32::MIN, i32::MAX)];
    screen.draw_iter(points.map(|point| Pixel(Point::from(point), BinaryColor::On))).unwrap();
    assert_eq!(screen, diagonal());
}

#[test]
fn a_mismatch_draws_the_difference() {
    let mismatch = diagonal().compare(&Screen::from_fn(4, 3, |x, y| x == 0 && y < 2)).unwrap_err();
    let expected =
        "the screen differs: 2 extra (+), 1 missing (-)\n   0 #...\n   1 -+..\n   2 ..+.";
    assert_eq!(mismatch.to_string(), expected);
    assert!(diagonal().compare(&Screen::new(3, 4)).unwrap_err().to_string().contains("3x4"));
}

#[test]
fn a_screen_is_compared_with_a_png_of_its_dots() {
    let path = scratch("diagonal.png");
    let bytes =
        (0..12).flat_map(|dot| if dot % 5 == 0 { [0, 0, 0, 255] } else { [255; 4] }).collect();
    let size = tiny_skia::IntSize::from_wh(4, 3).unwrap();
    tiny_skia::Pixmap::from_vec(bytes, size).unwrap().save_png(&path).unwrap();
    diagonal().assert_matches_png(&path);
    assert!(
        Screen::new(4, 3).compare_with_png(&path).unwrap_err().to_string().contains("3 missing")
    );
    let missing = diagonal().compare_with_png(scratch("absent.png")).unwrap_err();
    assert!(missing.to_string().contains("LCD_SIM_UPDATE=1"));
}

#[test]
fn a_picture_that_differs_leaves_a_difference_picture() {
    let (path, diff) = (scratch("module.png"), scratch("module.diff.png"));
    let _ = std::fs::remove_file(&diff);
    diagonal().picture().save_png(&path).unwrap();
    diagonal().picture().assert_matches_png(&path);
    assert!(!diff.exists());
    let mismatch = Screen::new(4, 3).picture().compare_with_png(&path).unwrap_err();
    assert!(mismatch.to_string().contains("module.diff.png") && diff.exists());
}
