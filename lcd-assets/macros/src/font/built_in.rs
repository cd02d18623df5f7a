//! The fonts that come with embedded-graphics.

use std::collections::BTreeMap;

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::{self, MonoFont, mapping::Mapping};
use embedded_graphics::prelude::{OriginDimensions, Point};

use super::face::{Face, Line, PRINTABLE_ASCII, Shape};
use crate::dots::Dots;

/// A module of `mono_font`, which holds the fonts for one character set.
struct Subset {
    module: &'static str,
    mapping: Mapping,
    fonts: &'static [(&'static str, &'static MonoFont<'static>)],
}

macro_rules! subset {
    ($module:ident, $mapping:ident) => {
        subset!($module, $mapping: FONT_4X6 FONT_5X7 FONT_5X8 FONT_6X9 FONT_6X10 FONT_6X12 FONT_6X13
            FONT_6X13_BOLD FONT_6X13_ITALIC FONT_7X13 FONT_7X13_BOLD FONT_7X13_ITALIC FONT_7X14
            FONT_7X14_BOLD FONT_8X13 FONT_8X13_BOLD FONT_8X13_ITALIC FONT_9X15 FONT_9X15_BOLD FONT_9X18
            FONT_9X18_BOLD FONT_10X20)
    };
    ($module:ident, $mapping:ident: $($font:ident)*) => {
        Subset {
            module: stringify!($module),
            mapping: Mapping::$mapping,
            fonts: &[$((stringify!($font), &mono_font::$module::$font)),*],
        }
    };
}

const SUBSETS: &[Subset] = &[
    subset!(ascii, Ascii),
    subset!(iso_8859_1, Iso8859_1),
    subset!(iso_8859_2, Iso8859_2),
    subset!(iso_8859_3, Iso8859_3),
    subset!(iso_8859_4, Iso8859_4),
    subset!(iso_8859_5, Iso8859_5),
    subset!(iso_8859_7, Iso8859_7),
    subset!(iso_8859_9, Iso8859_9),
    subset!(iso_8859_10, Iso8859_10),
    subset!(iso_8859_13, Iso8859_13),
    subset!(iso_8859_14, Iso8859_14),
    subset!(iso_8859_15, Iso8859_15),
    subset!(iso_8859_16, Iso8859_16),
    subset!(jis_x0201, JisX0201: FONT_6X13 FONT_7X14 FONT_8X13 FONT_9X15 FONT_9X18 FONT_10X20),
];

/// One of the fonts, in one character set or in all of them.
pub struct BuiltIn {
    /// Each character with the image that has it, and its number there.
    glyphs: BTreeMap<char, (&'static MonoFont<'static>, usize)>,
    line: Line,
    is_one_subset: bool,
}

impl BuiltIn {
    /// Takes `FONT_6X10`, `iso_8859_5::FONT_6X10`, or a longer path that ends so.
    pub fn named(path: &str) -> Result<Self, String> {
        let mut names = path.rsplit("::");
        let (name, module) = (names.next().unwrap_or(path), names.next());
        let subsets: Vec<_> = SUBSETS
            .iter()
            .filter(|subset| module.is_none_or(|module| module == subset.module))
            .collect();
        let Some(first) = subsets.first() else {
            let modules: Vec<_> = SUBSETS.iter().map(|subset| subset.module).collect();
            return Err(format!(
                "embedded-graphics has no such character set. It has {}",
                modules.join(", ")
            ));
        };
        let font_in = |subset: &Subset| Some(subset.fonts.iter().find(|font| font.0 == name)?.1);
        let Some(font) = font_in(first) else {
            let names: Vec<_> = first.fonts.iter().map(|font| font.0).collect();
            return Err(format!(
                "embedded-graphics has no such font. It has {}. The path of a BDF file goes in quotes",
                names.join(", ")
            ));
        };
        let mut glyphs = BTreeMap::new();
        for (subset, font) in subsets.iter().filter_map(|subset| Some((subset, font_in(subset)?))) {
            for (index, character) in subset.mapping.glyph_mapping().chars().enumerate() {
                glyphs.entry(character).or_insert((font, index));
            }
        }
        let ascent = i64::from(font.baseline) + 1;
        let line = Line { ascent, descent: i64::from(font.character_size.height) - ascent };
        Ok(Self { glyphs, line, is_one_subset: module.is_some() })
    }

    fn dots(&self, character: char) -> Option<Dots> {
        let &(font, index) = self.glyphs.get(&character)?;
        let (width, height) =
            (font.character_size.width as usize, font.character_size.height as usize);
        let glyphs_in_a_row = font.image.size().width as usize / width;
        let (left, top) = (index % glyphs_in_a_row * width, index / glyphs_in_a_row * height);
        Some(Dots::from_fn(width, height, |x, y| {
            let pixel = font.image.pixel(Point::new((left + x) as i32, (top + y) as i32));
            pixel.is_some_and(|color| color.is_on())
        }))
    }
}

impl Face for BuiltIn {
    fn line(&self) -> Line {
        self.line
    }

    fn shape(&self, character: char) -> Result<Option<Shape>, String> {
        // Where the original font has no glyph, embedded-graphics holds a copy of the question mark.
        let dots = self
            .dots(character)
            .filter(|dots| character == '?' || Some(dots) != self.dots('?').as_ref());
        Ok(dots.map(|dots| Shape::new(&dots, 0, self.line.ascent, dots.width as i64)))
    }

    fn default_characters(&self) -> Vec<char> {
        let characters = self.glyphs.keys().copied();
        characters
            .filter(|character| self.is_one_subset || PRINTABLE_ASCII.contains(character))
            .filter(|&character| matches!(self.shape(character), Ok(Some(_))))
            .collect()
    }
}
