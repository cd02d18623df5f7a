//! Writes glyphs as the parts of a `BitmapFont`.

use std::collections::BTreeMap;

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;

use super::face::{Line, Shape, describe};

/// A font beyond this is a mistake: few microcontrollers have that much flash.
const MOST_BYTES: usize = 1 << 20;

/// The expression for the font.
pub fn pack(
    crate_path: &TokenTree,
    shapes: &BTreeMap<char, Shape>,
    substitute: &Shape,
    line: Line,
) -> Result<TokenStream, String> {
    let height = line.ascent + line.descent;
    let (Ok(height @ 1..), Ok(ascent)) = (u8::try_from(height), u8::try_from(line.ascent)) else {
        return Err(format!(
            "a line of {height} rows, {} of them above the baseline, is absurd: it can have 1 to 255",
            line.ascent
        ));
    };
    let mut packer = Packer { line, pages: Vec::new(), offsets: BTreeMap::new(), overhang: 0 };
    let glyphs = shapes
        .iter()
        .map(|(&character, shape)| {
            packer
                .add(shape)
                .map_err(|problem| format!("the glyph for {} {problem}", describe(character)))
        })
        .collect::<Result<Vec<_>, _>>()?;
    let substitute =
        packer.add(substitute).map_err(|problem| format!("the substitute {problem}"))?;
    if packer.pages.len() > MOST_BYTES || glyphs.len() > u16::MAX.into() {
        return Err(format!(
            "{} glyphs of {} bytes in all are absurd for a microcontroller: keep fewer with `chars = ...`",
            glyphs.len(),
            packer.pages.len()
        ));
    }
    let (runs, pages, overhang) =
        (runs(shapes.keys().copied()), Literal::byte_string(&packer.pages), packer.overhang);
    Ok(quote! {
        use #crate_path::__private::{Glyph, GlyphRun};
        #crate_path::BitmapFont::from_parts(&[#(#runs),*], &[#(#glyphs),*], #pages, #substitute, #height, #ascent, #overhang)
    })
}

/// Groups ascending `characters` into stretches without a gap.
fn runs(characters: impl Iterator<Item = char>) -> Vec<TokenStream> {
    let characters: Vec<_> = characters.collect();
    let mut next_glyph = 0;
    let runs = characters.chunk_by(|&before, &after| u32::from(before) + 1 == u32::from(after));
    runs.map(|run| {
        let (first, count, first_glyph) = (run[0], run.len() as u16, next_glyph);
        next_glyph += count;
        quote!(GlyphRun { first_character: #first, count: #count, first_glyph: #first_glyph })
    })
    .collect()
}

struct Packer {
    line: Line,
    pages: Vec<u8>,
    /// Where the pages of each glyph start. Glyphs with the same dots share them.
    offsets: BTreeMap<Vec<u8>, usize>,
    overhang: u8,
}

impl Packer {
    /// Stores the dots of `shape`, and gives the expression for its `Glyph`.
    fn add(&mut self, shape: &Shape) -> Result<TokenStream, String> {
        let top = if shape.is_visible() { self.line.ascent - shape.rise } else { 0 };
        let (width, height) = (shape.dots.width as i64, shape.dots.height as i64);
        let right_overhang = shape.left + width - shape.advance;
        let bottom_overhang = top + height - self.line.ascent - self.line.descent;
        let overhang =
            [0, -shape.left, -top, right_overhang, bottom_overhang].into_iter().fold(0, i64::max);

        let advance: u8 = fit(shape.advance, "an advance")?;
        let (width, height): (u8, u8) = (fit(width, "a width")?, fit(height, "a height")?);
        let (left, top): (i8, i8) = (fit(shape.left, "a left offset")?, fit(top, "a top offset")?);
        self.overhang = self.overhang.max(fit(overhang, "an overhang")?);

        let offset = *self.offsets.entry(shape.dots.pages()).or_insert_with_key(|pages| {
            self.pages.extend(pages);
            self.pages.len() - pages.len()
        });
        let [low, middle, high, ..] = offset.to_le_bytes();
        Ok(quote!(Glyph {
            offset: [#low, #middle, #high], left: #left, top: #top, width: #width, height: #height, advance: #advance
        }))
    }
}

fn fit<T: TryFrom<i64>>(dots: i64, what: &str) -> Result<T, String> {
    T::try_from(dots).map_err(|_| {
        format!("has {what} of {dots} dots, which is absurd: sizes go from 0 to 255, and offsets from -128 to 127")
    })
}
