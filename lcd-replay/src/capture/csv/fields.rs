//! Splits a line into fields, and reads the levels and numbers in them.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use crate::capture::limits::LINE_BYTES;

/// A comma comes after the others, because beside them it is a decimal comma.
pub const DELIMITERS: [u8; 5] = [b'\t', b';', b'|', b',', b' '];

pub struct Fields {
    pub delimiter: u8,
    reader: Reader,
    text: Vec<u8>,
    ends: Vec<usize>,
    count: usize,
}

impl Fields {
    pub fn new(delimiter: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(delimiter).build();
        let room = LINE_BYTES + 2;
        Self { delimiter, reader, text: vec![0; room], ends: vec![0; room], count: 0 }
    }

    pub fn split(&mut self, line: &[u8]) {
        let (_, _, written, ended) = self.reader.read_record(line, &mut self.text, &mut self.ends);
        let (text, ends) = (&mut self.text[written..], &mut self.ends[ended..]);
        let (result, _, _, last) = self.reader.read_record(b"\n", text, ends);
        self.count = ended + last;
        if result != ReadRecordResult::Record {
            // The line is empty, or a quote is left open: it must not swallow the next one.
            self.reader.reset();
        }
    }

    /// The fields of the last line, trimmed.
    pub fn iter(&self) -> impl Iterator<Item = &[u8]> {
        self.ends[..self.count]
            .iter()
            .scan(0, |start, &end| Some(trim(&self.text[std::mem::replace(start, end)..end])))
    }

    pub fn is_blank(&self) -> bool {
        self.iter().all(<[u8]>::is_empty)
    }
}

/// Drops spaces, also the no-break ones, and the quotes that CSV overlooks after a space.
fn trim(mut field: &[u8]) -> &[u8] {
    loop {
        field = match field {
            [b' ' | b'\t' | b'"' | 0x1A, rest @ ..] | [rest @ .., b' ' | b'\t' | b'"'] => rest,
            [0xC2, 0xA0, rest @ ..] | [rest @ .., 0xC2, 0xA0] => rest,
            _ => return field,
        };
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Low,
    High,
    /// Saleae's `X`.
    NoData,
}

pub fn level(field: &[u8]) -> Option<Level> {
    match field {
        b"0" => Some(Level::Low),
        b"1" => Some(Level::High),
        b"X" | b"x" => Some(Level::NoData),
        // A spreadsheet may give them decimals.
        _ => match number(field)? {
            0.0 => Some(Level::Low),
            1.0 => Some(Level::High),
            _ => None,
        },
    }
}

/// Reads a number with a decimal point or comma.
pub fn number(field: &[u8]) -> Option<f64> {
    let text = std::str::from_utf8(field).ok()?;
    let parsed = text.parse().or_else(|_| text.replace(',', ".").replace('−', "-").parse());
    parsed.ok().filter(|number: &f64| number.is_finite())
}
