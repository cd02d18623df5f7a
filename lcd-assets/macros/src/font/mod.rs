//! `font!`: finds each wanted character in the fonts that the user names, and packs them.

mod bdf;
mod built_in;
mod charset;
mod face;
mod pack;
mod request;

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Error, Result};

use crate::file::File;
use face::{Face, Shape};
use request::{Request, Source};

pub fn expand(request: Request) -> Result<TokenStream> {
    let mut fonts = Fonts::open(&request.sources)?;
    let mut shapes = BTreeMap::new();
    for (span, characters) in request.wanted(fonts.faces[0].default_characters()) {
        let mut missing = BTreeSet::new();
        for character in characters {
            if let Some(shape) = fonts.shape(character)? {
                shapes.insert(character, shape);
            } else if !request.skips_missing && !character.is_control() {
                missing.insert(character);
            }
        }
        if !missing.is_empty() {
            return Err(fonts.lack(&missing, span));
        }
    }
    if shapes.is_empty() {
        return Err(request.sources[0].error(
            "the font would have no glyphs. Name the characters to keep with `chars = ...`",
        ));
    }
    let substitute = match &request.substitute {
        Some(chosen) => fonts
            .shape(chosen.value())?
            .ok_or_else(|| fonts.lack(&[chosen.value()].into(), chosen.span()))?,
        None => fonts.shape('?')?.filter(Shape::is_visible).unwrap_or_else(|| {
            let advance = shapes.values().map(|shape| shape.advance).max().unwrap_or(0);
            Shape::hollow_box(advance, fonts.line.ascent)
        }),
    };
    let font = pack::pack(&request.crate_path, &shapes, &substitute, fonts.line)
        .map_err(|problem| request.sources[0].error(problem))?;
    let watches = fonts.watches;
    Ok(quote!({ #watches const { #font } }))
}

/// The font and its fallbacks.
struct Fonts<'a> {
    sources: &'a [Source],
    faces: Vec<Box<dyn Face>>,
    /// A line with room for the first font, and for each other one that has given a glyph.
    line: face::Line,
    watches: TokenStream,
}

impl<'a> Fonts<'a> {
    fn open(sources: &'a [Source]) -> Result<Self> {
        let mut watches = TokenStream::new();
        let mut open = |source: &Source| -> Result<Box<dyn Face>> {
            match source {
                Source::BuiltIn(name) => Ok(Box::new(
                    built_in::BuiltIn::named(&name.value())
                        .map_err(|problem| source.error(problem))?,
                )),
                Source::File(name) => {
                    let file = File::read(name)?;
                    watches.extend(file.watch());
                    Ok(Box::new(
                        bdf::Bdf::parse(file.text().into_owned())
                            .map_err(|problem| file.error(problem))?,
                    ))
                }
            }
        };
        let faces = sources.iter().map(&mut open).collect::<Result<Vec<_>>>()?;
        Ok(Self { sources, line: faces[0].line(), faces, watches })
    }

    /// The glyph from the first font that has one.
    fn shape(&mut self, character: char) -> Result<Option<Shape>> {
        for (face, source) in self.faces.iter().zip(self.sources) {
            if let Some(shape) = face.shape(character).map_err(|problem| source.error(problem))? {
                self.line = self.line.with_room_for(face.line());
                return Ok(Some(shape));
            }
        }
        Ok(None)
    }

    fn lack(&self, missing: &BTreeSet<char>, span: Span) -> Error {
        const MOST_NAMED: usize = 8;
        let mut named: Vec<_> =
            missing.iter().take(MOST_NAMED).map(|&character| face::describe(character)).collect();
        if missing.len() > MOST_NAMED {
            named.push(format!("and {} more", missing.len() - MOST_NAMED));
        }
        let fonts = self.faces.iter().zip(self.sources).map(|(face, source)| match face.caveat() {
            Some(caveat) => format!("{} ({caveat})", source.name().value()),
            None => source.name().value(),
        });
        let message = format!(
            "no glyph for {} in {}. Add a font that has it with `fallback = ...`, or leave it out with `skip_missing`",
            named.join(", "),
            fonts.collect::<Vec<_>>().join(" or "),
        );
        Error::new(span, message)
    }
}
