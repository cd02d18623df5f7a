#![doc = include_str!("../README.md")]
#![no_std]

pub use lcd_common::mono::{Bitmap, BitmapFont, Blend, FontStyle, TextAlign};

/// Packs a font at compile time, and gives a constant [`BitmapFont`].
///
/// The first argument is the path of a BDF file, from the directory of your `Cargo.toml`, or the name
/// of one of embedded-graphics' fonts.
///
/// ```
/// use lcd_assets::{BitmapFont, font};
///
/// static SMALL: BitmapFont = font!(FONT_6X10);
/// static DIGITS: BitmapFont = font!(FONT_10X20, chars = ['0'..='9', " .°C"]);
/// static CHINESE: BitmapFont =
///     font!("tests/files/song16.bdf", chars = [' '..='~', "温度"], fallback = FONT_8X13);
///
/// assert!(CHINESE.contains('温') && !DIGITS.contains('F'));
/// assert_eq!(SMALL.height(), 10);
/// ```
///
/// | Option | Meaning | Without it |
/// |---|---|---|
/// | `chars = [...]` | The characters to keep: ranges, single characters and sample text | The printable ASCII that the font has. A name with a character set, such as `iso_8859_5::FONT_6X10`, keeps that whole set. |
/// | `fallback = FONT` | A font, or a list of fonts, for the characters that the first one lacks | |
/// | `skip_missing` | Leaves out the characters that no font has | They stop the build. |
/// | `substitute = '#'` | What is drawn for a character that was not kept | `?`, or a hollow box if no font has one |
///
/// A missing or damaged file, or an absurd size, stops the build with a message that names it. When
/// the file changes, cargo builds the constant again.
#[macro_export]
macro_rules! font {
    ($($arguments:tt)*) => {
        $crate::__private::font!($crate, $($arguments)*)
    };
}

/// Packs a PNG, BMP, PBM or XBM file at compile time, and gives a constant [`Bitmap`].
///
/// The path starts at the directory of your `Cargo.toml`. A dark pixel becomes a lit dot, as ink on
/// paper is dark on the glass. A transparent pixel is never lit.
///
/// ```
/// use lcd_assets::{Bitmap, bitmap};
///
/// static LOGO: Bitmap = bitmap!("tests/files/flag/palette.png");
/// static PHOTO: Bitmap = bitmap!("tests/files/ramp.png", dither, order = rows);
/// ```
///
/// | Option | Meaning | Without it |
/// |---|---|---|
/// | `invert` | Lights the light pixels, and not the dark ones | |
/// | `threshold = 200` | A pixel is dark if its brightness, from 0 to 255, is below this | 128 |
/// | `dither` | Shows shades of grey as patterns of dots, by Floyd and Steinberg's method | |
/// | `order = rows` | Packs the dots as the RA8816 holds them. Either order works on both chips, but a chip's own is quicker. | `pages`, as the ST7565R holds them |
///
/// A missing or damaged file, or one of more than 1,048,576 pixels, stops the build with a message
/// that names it. When the file changes, cargo builds the constant again.
#[macro_export]
macro_rules! bitmap {
    ($($arguments:tt)*) => {
        $crate::__private::bitmap!($crate, $($arguments)*)
    };
}

/// What the output of the macros names, so that the user need depend on nothing else.
#[doc(hidden)]
pub mod __private {
    pub use embedded_graphics_core::geometry::Size;
    pub use lcd_assets_macros::{bitmap, font};
    pub use lcd_common::checked;
    pub use lcd_common::mono::{Glyph, GlyphRun};
}
