//! Takes the levels that a reader finds, and makes a [`Recording`] of those that were asked for.

use anyhow::{Context, Result, bail, ensure};

use super::grid::Grid;
use super::limits;
use super::recording::{Channel, Recording, Source, bits};
use super::spool::Spool;
use crate::units::{Nanos, Time};

/// What the command line says about the file.
#[derive(Clone, Copy)]
pub struct Request {
    pub from: Option<Nanos>,
    pub to: Option<Nanos>,
    /// In hertz. It outranks what the file says.
    pub sample_rate: Option<f64>,
}

pub struct Recorder {
    request: Request,
    channels: Vec<Channel>,
    mask: u64,
    edges: [u64; limits::CHANNELS],
    /// The times of the file's first row and of its latest.
    span: Option<(Nanos, Nanos)>,
    levels: u64,
    first_levels: u64,
    changed_at: Option<Nanos>,
    spooled_at: Option<Nanos>,
    grid: Grid,
    spool: Spool,
}

impl Recorder {
    /// Starts on channels, each given by its place in a word of levels and its name.
    pub fn new(channels: Vec<(usize, String)>, request: Request) -> Result<Self> {
        ensure!(!channels.is_empty(), "it has no digital channel");
        let channel = |(bit, name): (usize, String)| {
            limits::check_channels(bit + 1)?;
            // Names reach the terminal, which would obey control characters.
            let name = name.trim().replace(char::is_control, "?");
            let name = if name.is_empty() { format!("Channel {bit}") } else { name };
            Ok(Channel { name, bit: bit as u32, edges: 0 })
        };
        let channels: Vec<Channel> = channels.into_iter().map(channel).collect::<Result<_>>()?;
        Ok(Self {
            request,
            mask: channels.iter().fold(0, |mask, channel| mask | 1 << channel.bit),
            channels,
            edges: [0; limits::CHANNELS],
            span: None,
            levels: 0,
            first_levels: 0,
            changed_at: None,
            spooled_at: None,
            grid: Grid::new(),
            spool: Spool::new(),
        })
    }

    /// Whether the rows have passed `--to`, so that the rest of the file is not needed.
    pub fn is_done(&self) -> bool {
        self.span.zip(self.request.to).is_some_and(|((_, latest), to)| latest > to)
    }

    /// Takes the levels from `time` on, changed or not.
    pub fn row(&mut self, time: Nanos, levels: u64) -> Result<()> {
        let levels = levels & self.mask;
        let Some((first, latest)) = self.span else {
            (self.span, self.levels, self.first_levels) = (Some((time, time)), levels, levels);
            return Ok(());
        };
        ensure!(time >= latest, "the time goes back from {} to {}", Time(latest), Time(time));
        ensure!(
            time - first <= limits::LENGTH,
            "it is longer than the limit of {} days",
            limits::DAYS
        );
        self.span = Some((first, time));
        let flips = levels ^ self.levels;
        if flips == 0 || self.is_done() {
            return Ok(());
        }
        self.levels = levels;
        if let Some(earlier) = self.changed_at.replace(time) {
            self.grid.note(time.abs_diff(earlier));
        }
        let start = self.start(first);
        if time < start {
            self.first_levels = levels;
            return Ok(());
        }
        self.keep(time.abs_diff(self.spooled_at.unwrap_or(start)), flips)?;
        self.spooled_at = Some(time);
        Ok(())
    }

    fn start(&self, first_row: Nanos) -> Nanos {
        self.request.from.map_or(first_row, |from| from.max(first_row))
    }

    fn keep(&mut self, wait: u64, flips: u64) -> Result<()> {
        ensure!(
            self.spool.changes() < limits::CHANGES,
            "it has more than the limit of {} changes; choose a part with --from and --to",
            limits::CHANGES
        );
        bits(flips).for_each(|bit| self.edges[bit as usize] += 1);
        self.spool.push(wait, flips).context("cannot write a temporary file; see TMPDIR")
    }

    pub fn finish(mut self, mut source: Source) -> Result<Recording> {
        let Some((first, latest)) = self.span else {
            bail!("it names channels, but holds no levels")
        };
        let (start, end) = (self.start(first), self.request.to.map_or(latest, |to| to.min(latest)));
        if start > end {
            let (first, latest) = (Time(first), Time(latest));
            match self.request.from {
                Some(from) if from == start => bail!("--from is past its end, at {latest}"),
                _ => bail!("--to is before its start, at {first}"),
            }
        }
        for channel in &mut self.channels {
            channel.edges = self.edges[channel.bit as usize];
        }
        if self.request.sample_rate.is_some() {
            (source.sample_rate, source.simulation) = (self.request.sample_rate, None);
        }
        let sample_period = match (&source.simulation, source.sample_rate) {
            (Some(_), _) => 0.0,
            (None, Some(rate)) => 1e9 / rate,
            (None, None) => self.grid.period(),
        };
        if let Some(simulation) = &mut source.simulation {
            simulation.since_power_up += start - first;
        }
        Ok(Recording {
            source,
            channels: self.channels,
            start,
            end,
            first_levels: self.first_levels,
            is_cut: self.request.from.is_some(),
            sample_period,
            spool: self.spool,
        })
    }
}
