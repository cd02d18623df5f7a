//! What stands above the first row of levels: titles, comments and the headings.

use std::ops::RangeInclusive;

use anyhow::{Result, bail, ensure};

use super::clock::{Clock, is_time, is_time_heading};
use super::fields::{DELIMITERS, Fields, level, number};
use crate::capture::limits::{self, HEADER_BYTES};
use crate::capture::text::{Lines, decode, quoted, stated_rate};

const MOST_LINES: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Column {
    Time,
    Channel(usize),
    /// Empty, or row numbers, remarks or analogue values.
    Unused,
}

pub struct Header {
    pub fields: Fields,
    pub columns: Vec<Column>,
    pub names: Vec<String>,
    pub clock: Clock,
    pub sample_rate: Option<f64>,
    pub notes: Vec<String>,
}

impl Header {
    /// Reads up to the first row of levels, and stays on it.
    pub fn read(lines: &mut Lines<'_>, sample_rate: Option<f64>) -> Result<Self> {
        let mut splitters = Vec::from(DELIMITERS.map(Fields::new));
        let (mut above, mut length) = (Vec::<String>::new(), 0);
        while above.len() < MOST_LINES && length <= HEADER_BYTES && lines.advance()? {
            let line = lines.line();
            length += line.len() + 1;
            if let Some(fitting) = splitters.iter_mut().position(|fields| is_row(fields, line)) {
                let header = Self::of(splitters.swap_remove(fitting), line, &above, sample_rate);
                return header.map_err(|error| lines.blame(error));
            }
            if line.iter().any(|byte| !DELIMITERS.contains(byte) && *byte != b'"') {
                above.push(decode(line).into_owned());
            }
        }
        bail!(why_no_rows(&above))
    }

    fn of(mut fields: Fields, row: &[u8], above: &[String], rate: Option<f64>) -> Result<Self> {
        let sample_rate = rate.or_else(|| above.iter().find_map(|line| stated_rate(line)));
        let listed = above.iter().find_map(|line| listed_channels(line));
        let is_sigrok = listed.is_some() || above.iter().any(|line| line.contains("libsigrok"));
        let mut values = split(&mut fields, row);
        let room = fields.iter().count();
        limits::check_channels(values.iter().filter(|value| !value.is_empty()).count() - 1)?;
        let mut headings = headings(&mut fields, above, values.len()..=room)?;
        values.resize(values.len().max(headings.len()), String::new());
        headings.resize(values.len(), String::new());

        let time = time_column(&headings, &values, listed.as_ref().map(Vec::len));
        let clock = match time {
            Some(at) => {
                Clock::of_column(&headings[at], values[at].as_bytes(), sample_rate, is_sigrok)
            }
            None => Clock::without_column(sample_rate),
        }?;

        let (mut columns, mut names, mut notes) = (Vec::new(), Vec::new(), Vec::new());
        let mut listed = listed.into_iter().flatten();
        for (index, (heading, value)) in headings.iter().zip(&values).enumerate() {
            let is_row_number = time.is_some_and(|time| index < time);
            columns.push(if time == Some(index) {
                Column::Time
            } else if heading.is_empty() && (value.is_empty() || is_row_number) {
                Column::Unused
            } else if level(value.as_bytes()).is_none() {
                let (heading, value) = (quoted(heading.as_bytes()), quoted(value.as_bytes()));
                notes.push(format!(
                    "The column {heading} is left out, as its first value, {value}, is no level."
                ));
                listed.next();
                Column::Unused
            } else {
                let is_unnamed = heading.is_empty() || heading.eq_ignore_ascii_case("logic");
                let listed = listed.next().unwrap_or_default();
                names.push(if is_unnamed { listed } else { heading.clone() });
                Column::Channel(names.len() - 1)
            });
        }
        Ok(Self { fields, columns, names, clock, sample_rate, notes })
    }
}

/// Finds the times by their heading, or else as a first column that is no channel.
fn time_column(
    headings: &[String],
    values: &[String],
    listed_channels: Option<usize>,
) -> Option<usize> {
    let first = values.iter().position(|value| !value.is_empty())?;
    let named = headings.iter().position(|heading| is_time_heading(heading));
    match listed_channels {
        Some(channels) if channels == values.len() => None,
        Some(channels) if channels < values.len() => named.or(Some(first)),
        _ => named.or((values[first].len() > 1).then_some(first)),
    }
}

/// Whether a line holds levels and at most two numbers, a time and a row number, or else mostly levels.
fn is_row(fields: &mut Fields, line: &[u8]) -> bool {
    fields.split(line);
    let filled = || fields.iter().filter(|field| !field.is_empty());
    let others = || filled().filter(|field| level(field).is_none());
    let levels = filled().count() - others().count();
    // Channels that are called 0, 1, 2 and so on make headings that look much like a row.
    let counts_up =
        filled().count() > 2 && (0..).zip(filled()).all(|(n, f)| number(f) == Some(n.into()));
    let is_clean =
        filled().count() >= 2 && levels > 0 && others().count() <= 2 && others().all(is_time);
    (is_clean || levels > others().count().max(2)) && !counts_up
}

/// The fields of a line, up to the last that is not empty.
fn split(fields: &mut Fields, line: &[u8]) -> Vec<String> {
    fields.split(line);
    let mut all: Vec<String> = fields.iter().map(|field| decode(field).into_owned()).collect();
    all.truncate(all.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1));
    all
}

/// The headings for a row with so many fields, or none if only comments stand above it.
fn headings(
    fields: &mut Fields,
    above: &[String],
    width: RangeInclusive<usize>,
) -> Result<Vec<String>> {
    let has_time = |headings: &[String]| headings.iter().any(|heading| is_time_heading(heading));
    let mut candidates = Vec::new();
    for line in above.iter().rev().filter(|line| line.len() <= limits::LINE_BYTES) {
        let headings = split(fields, line.as_bytes());
        let is_comment = line.trim_start_matches(['"', ' ']).starts_with([';', '#']);
        if headings.len() > 1 && (!is_comment || has_time(&headings)) && stated_rate(line).is_none()
        {
            candidates.push(headings);
        }
    }
    // A line of units may stand between the headings and the rows.
    let fitting = || candidates.iter().filter(|headings| width.contains(&headings.len()));
    if let Some(headings) = fitting().find(|headings| has_time(headings)).or(fitting().next()) {
        return Ok(headings.clone());
    }
    let Some(count) = candidates.first().map(Vec::len) else { return Ok(Vec::new()) };
    ensure!(
        fields.delimiter != b',' || *width.start() != count + 1,
        "the row has one field more than the {count} headings; if its commas are decimal commas \
         too, save the file with semicolons or decimal points"
    );
    bail!("the row has {} fields, but there are {count} headings above it", width.start())
}

/// The names in sigrok's comment "; Channels (5/8): CS, RES, DC".
fn listed_channels(line: &str) -> Option<Vec<String>> {
    let (_, names) = line[line.to_ascii_lowercase().find("channels (")?..].split_once("):")?;
    let names = names.split([',', ';', '\t', '|']).map(|name| name.trim_matches([' ', '"']));
    Some(names.filter(|name| !name.is_empty()).map(str::to_owned).collect())
}

fn why_no_rows(lines: &[String]) -> String {
    let is_decoded = |line: &String| line.contains("start_time") || line.contains("Packet ID");
    let is_heading = |line: &&String| line.split([',', ';', '\t']).any(is_time_heading);
    let mut from_headings = lines.iter().skip_while(|line| !is_heading(line));
    match (from_headings.next(), from_headings.next()) {
        _ if lines.iter().any(is_decoded) => {
            "it is an analyser's table of bytes; export the raw data, with a column a channel"
                .into()
        }
        (Some(_), None) => "it names channels, but holds no levels".into(),
        (Some(_), Some(row)) => format!(
            "{} is not a time and levels of 0 or 1; export only digital channels, a column each",
            quoted(row.as_bytes())
        ),
        _ => "it is not VCD, a sigrok .sr file, or CSV with rows of 0 and 1".into(),
    }
}
