//! What every kind of font gives: glyphs that stand on a baseline.

use crate::dots::Dots;

/// The characters that a font keeps if the user names none.
pub const PRINTABLE_ASCII: std::ops::RangeInclusive<char> = ' '..='~';

/// A font to take glyphs from. Its errors do not name it; the caller does.
pub trait Face {
    fn line(&self) -> Line;

    /// The glyph of `character`, if there is one.
    fn shape(&self, character: char) -> Result<Option<Shape>, String>;

    /// The characters to keep if the user names none.
    fn default_characters(&self) -> Vec<char>;

    /// Why the font may seem to lack a character that it has.
    fn caveat(&self) -> Option<String> {
        None
    }
}

/// How many rows a line of text has above the baseline, and below it.
#[derive(Clone, Copy)]
pub struct Line {
    pub ascent: i64,
    pub descent: i64,
}

impl Line {
    pub fn with_room_for(self, other: Self) -> Self {
        Self { ascent: self.ascent.max(other.ascent), descent: self.descent.max(other.descent) }
    }
}

/// A glyph, cropped to its lit dots.
#[derive(PartialEq, Eq)]
pub struct Shape {
    pub dots: Dots,
    /// How far the dots start right of the pen.
    pub left: i64,
    /// How many rows above the baseline they start.
    pub rise: i64,
    /// How far the glyph moves the pen.
    pub advance: i64,
}

impl Shape {
    /// Crops `dots`, whose corner lies `left` of the pen and `rise` above the baseline.
    pub fn new(dots: &Dots, left: i64, rise: i64, advance: i64) -> Self {
        match dots.cropped() {
            Some((dots, x, y)) => {
                Self { dots, left: left + x as i64, rise: rise - y as i64, advance }
            }
            None => Self { dots: Dots::default(), left: 0, rise: 0, advance },
        }
    }

    /// The substitute of a font that has no question mark.
    pub fn hollow_box(advance: i64, ascent: i64) -> Self {
        let (width, height) = ((advance - 1).clamp(3, 254), (ascent - 1).clamp(3, 254));
        let (right, bottom) = (width as usize - 1, height as usize - 1);
        let dots = Dots::from_fn(right + 1, bottom + 1, |x, y| {
            x == 0 || y == 0 || x == right || y == bottom
        });
        Self { dots, left: 0, rise: height, advance: width + 1 }
    }

    pub fn is_visible(&self) -> bool {
        self.dots.width > 0
    }
}

/// A character for a message, with its code in case the terminal cannot show it.
pub fn describe(character: char) -> String {
    format!("{character:?} (U+{:04X})", u32::from(character))
}
