//! The times and changes of a dump.

use anyhow::{Context, Result, bail};

use super::header::{Header, Variable};
use super::offsets::Offsets;
use super::words::Words;
use crate::capture::recorder::{Recorder, Request};
use crate::capture::recording::Recording;
use crate::capture::text::{Lines, quoted};
use crate::units::{Nanos, to_nanos};

pub fn read(lines: &mut Lines<'_>, request: Request) -> Result<Recording> {
    let mut words = Words::new(lines);
    let header = Header::read(&mut words).map_err(|error| words.lines.blame(error))?;
    let Header { tick, variables, names, mut source, offsets } = header;
    let mut dump = Dump {
        recorder: Recorder::new(names.into_iter().enumerate().collect(), request)?,
        variables,
        tick,
        offsets,
        keeps_order: source.simulation.is_some(),
        time: 0,
        levels: 0,
        unrecorded: None,
        has_started: false,
    };
    while !dump.recorder.is_done() && words.advance()? {
        let step = dump.take(&mut words);
        if step.is_err() && words.is_unfinished() {
            source.notes.push("The file is cut short in its last line.".into());
            break;
        }
        step.map_err(|error| words.lines.blame(error))?;
    }
    dump.record().map_err(|error| words.lines.blame(error))?;
    dump.recorder.finish(source)
}

struct Dump {
    recorder: Recorder,
    variables: Vec<Variable>,
    tick: f64,
    offsets: Offsets,
    /// Whether the changes under one timestamp stand in the order in which they happened.
    keeps_order: bool,
    time: Nanos,
    levels: u64,
    /// The channels that have flipped since the last row, if another row is due.
    unrecorded: Option<u64>,
    has_started: bool,
}

impl Dump {
    fn take(&mut self, words: &mut Words<'_, '_>) -> Result<()> {
        match words.word() {
            [b'#', stamp @ ..] => {
                let time = self.time_of(stamp);
                let time = time.with_context(|| format!("{} is no time", quoted(words.word())))?;
                let time = time + self.offsets.take();
                if time < self.time && words.is_unfinished() {
                    bail!("the last time has lost digits");
                }
                self.move_to(time)
            }
            [value @ (b'0' | b'1' | b'x' | b'X' | b'z' | b'Z'), code @ ..] => {
                self.change(&[*value], code)
            }
            [b'b' | b'B' | b'r' | b'R' | b's' | b'S', value @ ..] => {
                let value = value.to_vec();
                words.advance()?;
                self.change(&value, words.word())
            }
            b"$dumpvars" | b"$dumpall" | b"$dumpon" | b"$dumpoff" => Ok(()),
            b"$end" if self.keeps_order => self.record(),
            b"$end" | b"\x1A" => Ok(()),
            [b'$', ..] => words.until_end().map(drop),
            other => bail!("{} is neither a time nor a change", quoted(other)),
        }
    }

    fn time_of(&self, stamp: &[u8]) -> Option<Nanos> {
        let ticks: f64 = std::str::from_utf8(stamp).ok()?.parse().ok()?;
        to_nanos(ticks * self.tick)
    }

    fn move_to(&mut self, time: Nanos) -> Result<()> {
        if time != self.time || self.keeps_order {
            self.record()?;
            // The last timestamp has no changes, and says when the recording ends.
            (self.time, self.unrecorded) = (time, self.has_started.then_some(0));
        }
        Ok(())
    }

    fn change(&mut self, value: &[u8], code: &[u8]) -> Result<()> {
        let variable = self.variables.iter().find(|variable| variable.code == code);
        let &Variable { first, width, .. } =
            variable.with_context(|| format!("no $var declares the code {}", quoted(code)))?;
        let mut levels = self.levels;
        let mut digits = value.iter().rev();
        for bit in first..first + width {
            match digits.next() {
                // A line that nothing drives is on I2C, where a resistor pulls it up.
                Some(b'1' | b'z' | b'Z') => levels |= 1 << bit,
                Some(b'0') | None => levels &= !(1 << bit),
                Some(_) => {}
            }
        }
        let (flips, earlier) = (levels ^ self.levels, self.unrecorded.unwrap_or(0));
        if self.has_started && earlier != 0 && (self.keeps_order || flips & earlier != 0) {
            self.record()?;
        }
        self.levels = levels;
        self.unrecorded = Some(self.unrecorded.unwrap_or(0) | flips);
        Ok(())
    }

    fn record(&mut self) -> Result<()> {
        if self.unrecorded.take().is_some() {
            self.has_started = true;
            self.recorder.row(self.time, self.levels)?;
        }
        Ok(())
    }
}
