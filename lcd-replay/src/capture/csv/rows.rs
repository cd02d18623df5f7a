//! The rows of an export.

use anyhow::{Context, Result, bail, ensure};
use memchr::memchr;

use super::clock::{Clock, is_time, is_time_heading};
use super::fields::{Level, level};
use super::header::{Column, Header};
use crate::capture::recorder::{Recorder, Request};
use crate::capture::recording::{Recording, Source};
use crate::capture::text::{Lines, decode, quoted};
use crate::units::{Nanos, Time};

pub fn read(lines: &mut Lines<'_>, request: Request) -> Result<Recording> {
    let header = Header::read(lines, request.sample_rate)?;
    let (sample_rate, notes) = (header.sample_rate, header.notes.clone());
    let mut source = Source { format: "CSV", sample_rate, notes, ..Source::default() };
    let mut table = Table {
        recorder: Recorder::new(header.names.iter().cloned().enumerate().collect(), request)?,
        header,
        rows: 0,
        levels: None,
        last_line: Vec::new(),
        has_skipped: false,
        rounding: Rounding::default(),
    };
    loop {
        match table.take(lines.line()) {
            Err(_) if lines.is_unfinished() && table.rows > 0 => {
                source.notes.push("The file is cut short in its last line.".into());
            }
            taken => taken.map_err(|error| lines.blame(error))?,
        }
        if table.has_skipped && lines.line() == table.last_line {
            table.rows += lines.skip_repeats();
        }
        if table.recorder.is_done() || !lines.advance()? {
            break;
        }
    }
    table.finish(source)
}

struct Table {
    header: Header,
    recorder: Recorder,
    rows: u64,
    levels: Option<u64>,
    last_line: Vec<u8>,
    /// Whether the time of `last_line` is still to be read.
    has_skipped: bool,
    rounding: Rounding,
}

impl Table {
    fn take(&mut self, line: &[u8]) -> Result<()> {
        // Where each sample has a row, nearly all repeat the levels of the row before.
        let repeats = self.rows > 0 && self.levels_in(line) == self.levels_in(&self.last_line);
        if repeats || self.parse(line)? {
            self.rows += 1;
            self.has_skipped = repeats;
            line.clone_into(&mut self.last_line);
        }
        Ok(())
    }

    /// The line without its time, if that stands first.
    fn levels_in<'a>(&self, line: &'a [u8]) -> &'a [u8] {
        let has_time = self.header.columns[0] == Column::Time;
        let time = memchr(self.header.fields.delimiter, line).filter(|_| has_time);
        &line[time.unwrap_or(0)..]
    }

    /// Records a line, and says whether it was a row.
    fn parse(&mut self, line: &[u8]) -> Result<bool> {
        self.header.fields.split(line);
        let (time, levels) = match self.row() {
            Ok(row) => row,
            Err(_) if self.is_remark(line) => return Ok(false),
            Err(error) => return Err(error),
        };
        if let Some(levels) = levels {
            self.rounding.note(time, levels ^ self.levels.unwrap_or(levels));
            self.levels = Some(levels);
            self.recorder.row(time, levels)?;
        }
        Ok(true)
    }

    /// The time in the fields, and the levels unless no channel has had data yet.
    fn row(&mut self) -> Result<(Nanos, Option<u64>)> {
        let Header { fields, columns, names, clock, .. } = &mut self.header;
        let (mut stamp, mut levels, mut fields) = (&[][..], self.levels, fields.iter());
        for (count, &column) in columns.iter().enumerate() {
            let lack =
                || format!("the row has {count} fields, but the first had {}", columns.len());
            let field =
                fields.next().or((column == Column::Unused).then_some(&[])).with_context(lack)?;
            if column == Column::Time {
                stamp = field;
                continue;
            }
            match (column, level(field)) {
                (Column::Time | Column::Unused, _) | (_, Some(Level::NoData)) => {}
                (Column::Channel(bit), Some(Level::High)) => *levels.get_or_insert(0) |= 1 << bit,
                (Column::Channel(bit), Some(Level::Low)) => *levels.get_or_insert(0) &= !(1 << bit),
                (Column::Channel(bit), None) => bail!(
                    "{} under {} is not a level of 0 or 1",
                    quoted(field),
                    quoted(names[bit].as_bytes())
                ),
            }
        }
        ensure!(fields.all(<[u8]>::is_empty), "the row has more fields than the first");
        Ok((clock.time(self.rows, stamp)?, levels))
    }

    /// Whether a line that is no row is empty, a comment, a footer or the headings again.
    fn is_remark(&self, line: &[u8]) -> bool {
        let fields = &self.header.fields;
        let is_heading = |field: &[u8]| field == b"logic" || is_time_heading(&decode(field));
        let has_values = fields.iter().any(is_time);
        fields.is_blank()
            || fields.iter().any(is_heading)
            || (!has_values && !line.first().is_some_and(u8::is_ascii_digit))
    }

    fn finish(mut self, mut source: Source) -> Result<Recording> {
        if self.has_skipped {
            self.rows -= 1;
            let line = std::mem::take(&mut self.last_line);
            self.parse(&line)?;
        }
        if let Clock::Unlabelled { has_fractions } = self.header.clock {
            ensure!(
                has_fractions,
                "its times are whole numbers of no stated unit; head their column \"Time [us]\", \
                 say, or \"Sample\""
            );
            source.notes.push("The time column names no unit, and is read as seconds.".into());
        }
        source.rounding = self.rounding.coarsest;
        if source.rounding > 0 {
            source.notes.push(format!(
                "The times have lost digits, as they do in a spreadsheet: they are up to {} off.",
                Time(source.rounding)
            ));
        }
        self.recorder.finish(source)
    }
}

/// Notices times with too few digits, by a channel that changes twice at one time.
#[derive(Default)]
struct Rounding {
    time: Nanos,
    /// The channels that changed at `time`.
    flipped: u64,
    /// The steps before and after `time` both bound its error, so the smaller one counts.
    step_before: Nanos,
    is_crowded: bool,
    coarsest: Nanos,
}

impl Rounding {
    fn note(&mut self, time: Nanos, flips: u64) {
        if time != self.time {
            let step = time - self.time;
            if self.is_crowded {
                self.coarsest = self.coarsest.max(step.min(self.step_before));
            }
            *self = Self { time, step_before: step, coarsest: self.coarsest, ..Self::default() };
        }
        self.is_crowded |= flips & self.flipped != 0;
        self.flipped |= flips;
    }
}
