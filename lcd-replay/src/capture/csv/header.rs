//! What stands above the first row of levels: titles, comments and the headings.

use anyhow::{Result, bail, ensure};

use super::clock::{Clock, is_time, is_time_heading};
use super::fields::{DELIMITERS, Fields, level};
use crate::capture::limits::{self, HEADER_BYTES};
use crate::capture::text::{Lines, decode, quoted, stated_rate};

const MOST_LINES: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Column {
    Time,
    Channel(usize),
    /// Empty, or a spreadsheet's row numbers.
    Unused,
}

pub struct Header {
    pub fields: Fields,
    pub columns: Vec<Column>,
    pub names: Vec<String>,
    pub clock: Clock,
    pub sample_rate: Option<f64>,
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
        let values = split(&mut fields, row);
        limits::check_channels(values.iter().filter(|value| !value.is_empty()).count() - 1)?;
        let headings = headings(&mut fields, above, &values)?;
        let heading = |index: usize| headings.get(index).map_or("", String::as_str);

        let is_level = |index: usize| level(values[index].as_bytes()).is_some();
        let is_named = |&index: &usize| is_time_heading(heading(index));
        let has_extra_column = listed.as_ref().is_some_and(|names| names.len() < values.len());
        let first = values.iter().position(|value| !value.is_empty());
        let is_all_channels = listed.as_ref().is_some_and(|names| names.len() == values.len());
        let time = (0..values.len()).find(is_named).filter(|_| !is_all_channels);
        let time = time.or(first.filter(|&first| !is_level(first) || has_extra_column));
        let clock = match time {
            Some(at) => {
                Clock::of_column(heading(at), values[at].as_bytes(), sample_rate, is_sigrok)
            }
            None => Clock::without_column(sample_rate),
        }?;

        let (mut columns, mut names) = (Vec::new(), Vec::new());
        for (index, value) in values.iter().enumerate() {
            let is_before_time = time.is_some_and(|time| index < time);
            columns.push(if time == Some(index) {
                Column::Time
            } else if heading(index).is_empty() && (value.is_empty() || is_before_time) {
                Column::Unused
            } else {
                let listed = listed.as_ref().and_then(|listed| listed.get(names.len()));
                names.push(match heading(index) {
                    "" | "logic" => listed.cloned().unwrap_or_default(),
                    name => name.to_owned(),
                });
                Column::Channel(names.len() - 1)
            });
        }
        Ok(Self { fields, columns, names, clock, sample_rate })
    }
}

/// Whether a line holds levels and at most two other numbers: a time and a row number.
fn is_row(fields: &mut Fields, line: &[u8]) -> bool {
    fields.split(line);
    let filled = || fields.iter().filter(|field| !field.is_empty());
    let others = || filled().filter(|field| level(field).is_none());
    // Channels that are called 0, 1, 2 and so on make headings that look much like a row.
    let counts_up = filled().count() > 2 && (0..).zip(filled()).all(|(n, f)| f == [b'0' + n % 10]);
    filled().count() >= 2
        && others().count() < filled().count().min(3)
        && others().all(is_time)
        && !counts_up
}

/// The fields of a line, up to the last that is not empty.
fn split(fields: &mut Fields, line: &[u8]) -> Vec<String> {
    fields.split(line);
    let mut all: Vec<String> = fields.iter().map(|field| decode(field).into_owned()).collect();
    all.truncate(all.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1));
    all
}

/// The headings of the columns, or none if only comments stand above `values`.
fn headings(fields: &mut Fields, above: &[String], values: &[String]) -> Result<Vec<String>> {
    let mut miscounted = None;
    for line in above.iter().rev().filter(|line| line.len() <= limits::LINE_BYTES) {
        let headings = split(fields, line.as_bytes());
        let is_comment = line.trim_start_matches(['"', ' ']).starts_with([';', '#']);
        let has_time = headings.iter().any(|heading| is_time_heading(heading));
        if is_comment && !has_time || stated_rate(line).is_some() {
            continue;
        }
        if headings.len() == values.len() {
            return Ok(headings);
        }
        miscounted = miscounted.or((headings.len() > 1).then_some(headings.len()));
    }
    let Some(count) = miscounted else { return Ok(Vec::new()) };
    ensure!(
        fields.delimiter != b',' || values.len() != count + 1,
        "the row has one field more than the {count} headings; if its commas are decimal commas \
         too, save the file with semicolons or decimal points"
    );
    bail!("the row has {} fields, but there are {count} headings above it", values.len())
}

/// The names in sigrok's comment "; Channels (5/8): CS, RES, DC".
fn listed_channels(line: &str) -> Option<Vec<String>> {
    let (_, names) = line.split_once("Channels (")?.1.split_once("):")?;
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
