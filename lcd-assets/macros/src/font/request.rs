//! The arguments of `font!`.

use std::fmt::Display;

use proc_macro2::{Span, TokenTree};
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Error, LitChar, LitStr, Path, Result, Token};

use crate::arguments::{crate_path, options, switch, value, values};

pub struct Request {
    pub crate_path: TokenTree,
    /// The font, and then its fallbacks.
    pub sources: Vec<Source>,
    chars: Option<Vec<Characters>>,
    pub substitute: Option<LitChar>,
    pub skips_missing: bool,
}

impl Request {
    /// The characters to keep, in groups as the user wrote them, or else the `default`. Line endings
    /// are never drawn, and so need no glyph.
    pub fn wanted(&self, default: Vec<char>) -> Vec<(Span, Vec<char>)> {
        let mut groups = match &self.chars {
            Some(groups) => {
                groups.iter().map(|group| (group.span, group.characters.clone())).collect()
            }
            None => vec![(self.sources[0].name().span(), default)],
        };
        for (_, characters) in &mut groups {
            characters.retain(|character| !matches!(character, '\n' | '\r'));
        }
        groups
    }
}

impl Parse for Request {
    fn parse(input: ParseStream) -> Result<Self> {
        let mut request = Self {
            crate_path: crate_path(input)?,
            sources: vec![input.parse()?],
            chars: None,
            substitute: None,
            skips_missing: false,
        };
        options(input, &["chars", "fallback", "substitute", "skip_missing"], |name| {
            match name {
                "chars" => request.chars = Some(values(input)?),
                "fallback" => request.sources.extend(values(input)?),
                "substitute" => request.substitute = Some(value(input)?),
                _ => request.skips_missing = switch(input)?,
            }
            Ok(())
        })?;
        Ok(request)
    }
}

/// Where glyphs come from.
pub enum Source {
    File(LitStr),
    /// One of embedded-graphics' fonts, such as `FONT_6X10` or `iso_8859_5::FONT_6X10`.
    BuiltIn(LitStr),
}

impl Source {
    pub fn name(&self) -> &LitStr {
        let (Self::File(name) | Self::BuiltIn(name)) = self;
        name
    }

    /// An error that names the font, and points at that name.
    pub fn error(&self, problem: impl Display) -> Error {
        Error::new(self.name().span(), format!("{}: {problem}", self.name().value()))
    }
}

impl Parse for Source {
    fn parse(input: ParseStream) -> Result<Self> {
        if input.peek(LitStr) {
            let name: LitStr = input.parse()?;
            let is_built_in =
                name.value().contains("FONT_") && !name.value().contains(['.', '/', '\\']);
            return Ok(if is_built_in { Self::BuiltIn(name) } else { Self::File(name) });
        }
        let expected = "expected the path of a BDF file in quotes, or the name of a built-in font such as FONT_6X10";
        let path = Path::parse_mod_style(input).ok().filter(|_| !input.peek(Token![!]));
        let path = path.ok_or_else(|| input.error(expected))?;
        let names: Vec<_> = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
        Ok(Self::BuiltIn(LitStr::new(&names.join("::"), path.span())))
    }
}

/// Sample text, a character, or a range of characters.
struct Characters {
    span: Span,
    characters: Vec<char>,
}

impl Parse for Characters {
    fn parse(input: ParseStream) -> Result<Self> {
        let span = input.span();
        if input.peek(LitStr) {
            return Ok(Self {
                span,
                characters: input.parse::<LitStr>()?.value().chars().collect(),
            });
        } else if !input.peek(LitChar) {
            return Err(
                input.error("expected sample text, a character, or a range such as '0'..='9'")
            );
        }
        let first = input.parse::<LitChar>()?.value();
        let characters: Vec<_> = if input.parse::<Option<Token![..=]>>()?.is_some() {
            (first..=input.parse::<LitChar>()?.value()).collect()
        } else if input.parse::<Option<Token![..]>>()?.is_some() {
            (first..input.parse::<LitChar>()?.value()).collect()
        } else {
            vec![first]
        };
        if characters.is_empty() {
            return Err(Error::new(
                span,
                format!("the range from {first:?} is empty: the lower end comes first"),
            ));
        }
        Ok(Self { span, characters })
    }
}
