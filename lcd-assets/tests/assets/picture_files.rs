//! What `bitmap!` makes of image files.

use embedded_graphics::image::{GetPixel, Image};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use lcd_assets::{Bitmap, bitmap};

use crate::screens::Grid;

const FLAG: [&str; 10] = [
    "#..........",
    "######.....",
    "#######....",
    "########..#",
    "#######....",
    "######.....",
    "#..........",
    "#.........#",
    "#........##",
    "##......###",
];

fn dots(bitmap: Bitmap<'_>) -> Grid {
    Grid::from_fn(bitmap.size(), |point| bitmap.pixel(point) == Some(BinaryColor::On))
}

/// Which x of the top row are lit, as the first and the last of them and their number.
fn lit_in_top_row(bitmap: Bitmap<'_>) -> (i32, i32, usize) {
    let lit: Vec<_> =
        (0..256).filter(|&x| bitmap.pixel(Point::new(x, 0)) == Some(BinaryColor::On)).collect();
    (lit[0], lit[lit.len() - 1], lit.len())
}

#[test]
fn every_format_gives_the_same_picture() {
    macro_rules! check {
        ($($file:literal)*) => {$(
            assert_eq!(dots(bitmap!($file)), Grid::from_art(&FLAG), $file);
        )*};
    }
    check! {
        "tests/files/flag/plain.pbm" "tests/files/flag/raw.pbm" "tests/files/flag/windows.pbm"
        "tests/files/flag/x11.xbm" "tests/files/flag/x10.xbm" "tests/files/flag/arduino.xbm"
        "tests/files/flag/one_bit.png" "tests/files/flag/palette.png" "tests/files/flag/palette_alpha.png"
        "tests/files/flag/interlaced.png" "tests/files/flag/rgb16.png" "tests/files/flag/alpha16.png"
        "tests/files/flag/one_bit.bmp" "tests/files/flag/os2.bmp" "tests/files/flag/rle.bmp"
        "tests/files/flag/rgb.bmp" "tests/files/flag/rgb565.bmp" "tests/files/flag/alpha.bmp"
    }
}

#[test]
fn dark_ink_is_a_lit_dot_where_tinybmp_gives_a_negative() {
    let bmp = tinybmp::Bmp::<BinaryColor>::from_slice(include_bytes!("../files/flag/one_bit.bmp"))
        .unwrap();
    let mut negative = Grid::blank(bmp.size());
    let Ok(()) = Image::new(&bmp, Point::zero()).draw(&mut negative);
    assert_eq!(dots(bitmap!("tests/files/flag/one_bit.bmp", invert)), negative);
    assert_eq!(
        dots(bitmap!("tests/files/flag/one_bit.bmp", invert = false)),
        Grid::from_art(&FLAG)
    );
}

#[test]
fn the_order_is_that_of_the_chip() {
    // The rows are the raster of the raw PBM file, as Netpbm packed it.
    let (file, size) = (include_bytes!("../files/flag/raw.pbm"), Size::new(11, 10));
    assert_eq!(
        Ok(bitmap!("tests/files/flag/x11.xbm", order = rows)),
        Bitmap::new(&file[file.len() - 20..], size)
    );
    let pages = [
        0xFF, 0x3E, 0x3E, 0x3E, 0x3E, 0x3E, 0x1C, 0x08, 0, 0, 0x88, 3, 2, 0, 0, 0, 0, 0, 0, 2, 3, 3,
    ];
    assert_eq!(Ok(bitmap!("tests/files/flag/x11.xbm")), Bitmap::from_pages(&pages, size));
}

#[test]
fn a_pixel_below_the_threshold_is_dark() {
    assert_eq!(lit_in_top_row(bitmap!("tests/files/ramp.png")), (0, 127, 128));
    assert_eq!(lit_in_top_row(bitmap!("tests/files/ramp.png", threshold = 200)), (0, 199, 200));
    assert_eq!(
        lit_in_top_row(bitmap!("tests/files/ramp.png", threshold = 200, invert)),
        (200, 255, 56)
    );
}

#[test]
fn a_pixel_is_lit_once_it_is_half_opaque_and_never_if_transparent() {
    assert_eq!(lit_in_top_row(bitmap!("tests/files/black_fading_in.png")), (128, 255, 128));
    assert_eq!(lit_in_top_row(bitmap!("tests/files/white_fading_in.png", invert)), (128, 255, 128));
    assert_eq!(
        lit_in_top_row(bitmap!("tests/files/white_fading_in.png", invert, threshold = 0)),
        (1, 255, 255)
    );
    assert_eq!(dots(bitmap!("tests/files/flag/alpha16.png", dither)), Grid::from_art(&FLAG));
}

#[test]
fn dithering_keeps_the_brightness_of_each_area() {
    let dithered = bitmap!("tests/files/ramp.png", dither);
    for left in (0..256).step_by(32) {
        let area =
            embedded_graphics::primitives::Rectangle::new(Point::new(left, 0), Size::new(32, 16));
        let lit =
            area.points().filter(|&point| dithered.pixel(point) == Some(BinaryColor::On)).count()
                as i32;
        let expected = 32 * 16 * (255 - (left + 16)) / 255;
        assert!(
            (lit - expected).abs() <= 12,
            "{lit} dots from x = {left} on, where {expected} would be right"
        );
    }
}
