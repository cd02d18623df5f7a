//! Reads Adobe's Glyph Bitmap Distribution Format.
//!
//! A macro runs unoptimised in a debug build, and a font may have 57,000 glyphs. So the reader only
//! notes where each glyph is, and parses those that are asked for.

use std::collections::HashMap;
use std::fmt::Display;
use std::ops::Range;

use super::charset::Charset;
use super::face::{Face, Line, PRINTABLE_ASCII, Shape, describe};
use crate::dots::Dots;

/// No bitmap font is near this size, so a glyph beyond it is damaged.
const LARGEST_SIDE: i64 = 1024;

pub struct Bdf {
    text: String,
    /// Where in the text each glyph is, from its `STARTCHAR` to the next.
    glyphs: HashMap<char, Range<usize>>,
    line: Line,
    /// The advance of a glyph that states none.
    advance: Option<i64>,
    charset: Charset,
}

impl Bdf {
    pub fn parse(text: String) -> Result<Self, String> {
        let starts_line =
            |&start: &usize| text[..start].trim_end_matches([' ', '\t']).ends_with('\n');
        let starts: Vec<_> =
            text.match_indices("STARTCHAR").map(|found| found.0).filter(starts_line).collect();
        let header =
            Section { file: &text, span: 0..starts.first().copied().unwrap_or(text.len()) };
        if header.find("STARTFONT").is_none() {
            return Err("this is no BDF font, as it lacks `STARTFONT`. pcf2bdf converts a PCF font, and otf2bdf a TrueType font".into());
        }
        let ends = starts.iter().skip(1).copied().chain([text.len()]);
        let last = Section { file: &text, span: starts.last().copied().unwrap_or(0)..text.len() };
        if last.find("ENDFONT").is_none() {
            return Err("the file is cut short: it lacks `ENDFONT`".into());
        }
        header.require_one_bit_for_each_dot()?;
        let (line, charset) = (header.line()?, header.charset());
        let advance = header.numbers("DWIDTH")?.map(|[advance]| advance);

        let mut glyphs = HashMap::new();
        for (&start, end) in starts.iter().zip(ends) {
            let [code] = Section { file: &text, span: start..end }.required_numbers("ENCODING")?;
            // A glyph with the code -1 belongs to no character.
            if let Some(character) =
                u32::try_from(code).ok().and_then(|code| charset.character(code))
            {
                glyphs.entry(character).or_insert(start..end);
            }
        }
        Ok(Self { text, glyphs, line, advance, charset })
    }
}

impl Face for Bdf {
    fn line(&self) -> Line {
        self.line
    }

    fn shape(&self, character: char) -> Result<Option<Shape>, String> {
        let Some(span) = self.glyphs.get(&character).cloned() else { return Ok(None) };
        let shape = Section { file: &self.text, span }.shape(self.advance);
        shape
            .map(Some)
            .map_err(|problem| format!("{problem}, in the glyph for {}", describe(character)))
    }

    fn default_characters(&self) -> Vec<char> {
        PRINTABLE_ASCII.filter(|character| self.glyphs.contains_key(character)).collect()
    }

    fn caveat(&self) -> Option<String> {
        let Charset::Unknown(name) = &self.charset else { return None };
        Some(format!("its character set {name} is not known, so only its ASCII can be used"))
    }
}

/// The header of a file, or one of its glyphs.
struct Section<'a> {
    file: &'a str,
    span: Range<usize>,
}

/// A line of the file.
struct Statement<'a> {
    /// Where it starts in the file.
    start: usize,
    keyword: &'a str,
    rest: &'a str,
}

impl<'a> Section<'a> {
    /// The lines, without blank ones and comments.
    fn statements(&self) -> impl Iterator<Item = Statement<'a>> {
        let mut next = self.span.start;
        self.file[self.span.clone()].split_inclusive('\n').filter_map(move |line| {
            let start = next;
            next += line.len();
            let line = line.trim_ascii();
            let (keyword, rest) = line.split_once([' ', '\t']).unwrap_or((line, ""));
            (!matches!(keyword, "" | "COMMENT")).then(|| Statement {
                start,
                keyword,
                rest: rest.trim_ascii(),
            })
        })
    }

    fn find(&self, keyword: &str) -> Option<Statement<'a>> {
        self.statements().find(|statement| statement.keyword == keyword)
    }

    /// A problem with the line that starts at `start`.
    fn problem(&self, start: usize, problem: impl Display) -> String {
        format!("line {}: {problem}", self.file[..start].matches('\n').count() + 1)
    }

    /// The first `N` numbers after `keyword`, if a line has that keyword.
    fn numbers<const N: usize>(&self, keyword: &str) -> Result<Option<[i64; N]>, String> {
        let Some(Statement { start, rest, .. }) = self.find(keyword) else { return Ok(None) };
        let mut words = rest.trim_matches('"').split_ascii_whitespace();
        let mut numbers = [0; N];
        for number in &mut numbers {
            let parsed: Option<i32> = words.next().and_then(|word| word.parse().ok());
            let wanted = if N == 1 { "a whole number" } else { "four whole numbers" };
            *number = parsed
                .ok_or_else(|| {
                    self.problem(start, format!("`{keyword}` needs {wanted}, and has `{rest}`"))
                })?
                .into();
        }
        Ok(Some(numbers))
    }

    fn required_numbers<const N: usize>(&self, keyword: &str) -> Result<[i64; N], String> {
        self.numbers(keyword)?
            .ok_or_else(|| self.problem(self.span.start, format!("`{keyword}` is missing")))
    }

    /// FontForge can save shades of grey, and marks that with a fourth number after `SIZE`.
    fn require_one_bit_for_each_dot(&self) -> Result<(), String> {
        let Some(size) = self.find("SIZE") else { return Ok(()) };
        match size.rest.split_ascii_whitespace().nth(3) {
            None | Some("1") => Ok(()),
            Some(bits) => Err(self.problem(
                size.start,
                format!("the font has {bits} bits for each dot: save it with one"),
            )),
        }
    }

    /// The bounding box is only the last resort: it holds every glyph, and may be far larger than a line.
    fn line(&self) -> Result<Line, String> {
        if let (Some([ascent]), Some([descent])) =
            (self.numbers("FONT_ASCENT")?, self.numbers("FONT_DESCENT")?)
        {
            return Ok(Line { ascent, descent });
        }
        let [_, height, _, bottom] = self.required_numbers("FONTBOUNDINGBOX")?;
        Ok(Line { ascent: height + bottom, descent: -bottom })
    }

    /// The character set is in two properties, and also ends a full X font name.
    fn charset(&self) -> Charset {
        let property = |name| Some(self.find(name)?.rest.trim_matches('"'));
        let name: Vec<_> = property("FONT").unwrap_or("").split('-').collect();
        let (registry, encoding) = (name.get(13).copied(), name.get(14).copied());
        Charset::named(
            property("CHARSET_REGISTRY").or(registry).unwrap_or(""),
            property("CHARSET_ENCODING").or(encoding).unwrap_or(""),
        )
    }

    fn shape(&self, font_advance: Option<i64>) -> Result<Shape, String> {
        let [width, height, left, bottom] = self.required_numbers("BBX")?;
        if ![width, height].iter().all(|side| (0..=LARGEST_SIDE).contains(side)) {
            return Err(
                self.problem(self.span.start, format!("a size of {width}x{height} dots is absurd"))
            );
        }
        let advance = self.numbers("DWIDTH")?.map(|[advance]| advance).or(font_advance);
        let advance =
            advance.ok_or_else(|| self.problem(self.span.start, "`DWIDTH` is missing"))?;
        let rows = self.rows(width as usize, height as usize)?;
        let dots = Dots::from_fn(width as usize, height as usize, |x, y| {
            rows[y][x / 4] & 8 >> (x % 4) != 0
        });
        Ok(Shape::new(&dots, left, bottom + height, advance))
    }

    /// The hexadecimal digits of each row of the bitmap.
    fn rows(&self, width: usize, height: usize) -> Result<Vec<Vec<u32>>, String> {
        let mut rows = Vec::new();
        if width == 0 || height == 0 {
            return Ok(rows);
        }
        let lines = self.statements().skip_while(|line| line.keyword != "BITMAP").skip(1);
        for Statement { start, keyword: row, rest } in lines {
            if row == "ENDCHAR" && rows.len() == height {
                return Ok(rows);
            } else if row == "ENDCHAR" {
                return Err(self.problem(
                    start,
                    format!("the bitmap has {} rows, and `BBX` says {height}", rows.len()),
                ));
            }
            let digits: Option<Vec<_>> = row.chars().map(|digit| digit.to_digit(16)).collect();
            let digits = digits.filter(|digits| 4 * digits.len() >= width && rest.is_empty());
            rows.push(digits.ok_or_else(|| {
                let row = format!("{row} {rest}");
                self.problem(
                    start,
                    format!("`{}` is no row of {width} dots in hexadecimal", row.trim_end()),
                )
            })?);
        }
        Err(self.problem(self.span.start, "`BITMAP` or `ENDCHAR` is missing"))
    }
}
