//! Writes every distinct screen as a frame of a GIF.
//!
//! A screen is taken when the bus rests, and when the firmware is about to draw over what it has
//! just drawn. A picture that is still on its way to the chip does not count.

use std::borrow::Cow;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result};
use gif::{DisposalMethod, Encoder, Frame, Repeat};

use super::raster::Raster;
use crate::chips::{Bench, View};
use crate::playback::Event;
use crate::units::{MILLISECOND, Nanos, SECOND};

/// While the bus rests, the chip may still blink or scroll. It is watched this often, and this long.
const GLANCE: Nanos = 20 * MILLISECOND;
const LONGEST_WATCH: Nanos = 10 * SECOND;
/// Viewers slow down quicker frames, and nobody waits for longer ones. In hundredths of a second.
const DELAYS: (Nanos, Nanos) = (2, 200);

pub struct Animation {
    path: String,
    file: Option<BufWriter<File>>,
    encoder: Option<Encoder<BufWriter<File>>>,
    /// The last screen that was taken. It is written once its end is known.
    taken: Option<(Nanos, View)>,
    /// The latest look at the glass.
    latest: Option<(Nanos, View)>,
    /// The first dot of the latest change since a screen was taken.
    drawn_at: Option<(u32, u32)>,
    failure: Option<anyhow::Error>,
}

impl Animation {
    pub fn create(path: &Path) -> Result<Self> {
        let file =
            File::create(path).with_context(|| format!("cannot write {}", path.display()))?;
        Ok(Self {
            path: path.display().to_string(),
            file: Some(BufWriter::new(file)),
            encoder: None,
            taken: None,
            latest: None,
            drawn_at: None,
            failure: None,
        })
    }

    pub fn watch(&mut self, bench: &dyn Bench, event: &Event<'_>) {
        match *event {
            Event::Byte { time, ref meaning, .. } => {
                if !meaning.is_data() {
                    self.look(time, bench.view());
                }
            }
            Event::Pause { from, to } => {
                for time in (from..to.min(from + LONGEST_WATCH)).step_by(GLANCE as usize) {
                    if time > from {
                        bench.board().advance(Duration::from_nanos(GLANCE as u64));
                    }
                    self.look(time, bench.view());
                    self.take_latest();
                }
            }
            Event::Switch => self.take_latest(),
        }
    }

    fn look(&mut self, time: Nanos, view: View) {
        let latest = self.latest.as_ref().map(|latest| &latest.1);
        if latest == Some(&view) {
            return;
        }
        let changes = latest.map_or(Vec::new(), |latest| changes(latest, &view));
        let drawn = self
            .taken
            .as_ref()
            .zip(latest)
            .map_or(Vec::new(), |(taken, latest)| self::changes(&taken.1, latest));
        let draws_over = changes.iter().any(|dot| drawn.binary_search(dot).is_ok());
        let starts_again =
            changes.first().zip(self.drawn_at).is_some_and(|(new, old)| new.0 / 8 < old.0 / 8);
        if draws_over || starts_again || self.taken.is_none() {
            self.take_latest();
        }
        (self.latest, self.drawn_at) = (Some((time, view)), changes.first().copied());
    }

    fn take_latest(&mut self) {
        self.drawn_at = None;
        let is_new =
            |latest: &&(Nanos, View)| self.taken.as_ref().is_none_or(|taken| taken.1 != latest.1);
        let Some(latest) = self.latest.as_ref().filter(is_new).cloned() else { return };
        if let Some((since, view)) = self.taken.replace(latest.clone()) {
            self.write(&view, latest.0 - since);
        }
    }

    fn write(&mut self, view: &View, length: Nanos) {
        if self.failure.is_none() {
            self.failure = self.encode(view, length).err();
        }
    }

    fn encode(&mut self, view: &View, length: Nanos) -> Result<()> {
        if let Some(file) = self.file.take() {
            let (width, height) = Raster::room_for(view);
            let encoder =
                self.encoder.insert(Encoder::new(file, width as u16, height as u16, &[])?);
            encoder.set_repeat(Repeat::Infinite)?;
        }
        let raster = Raster::of(view);
        let frame = Frame {
            width: raster.width as u16,
            height: raster.height as u16,
            delay: (length / (10 * MILLISECOND)).clamp(DELAYS.0, DELAYS.1) as u16,
            dispose: DisposalMethod::Background,
            palette: Some(raster.palette.concat()),
            buffer: Cow::Owned(raster.pixels),
            ..Frame::default()
        };
        Ok(self.encoder.as_mut().context("no file")?.write_frame(&frame)?)
    }

    /// Ends with the last screen.
    pub fn finish(mut self, end: Nanos, view: View) -> Result<()> {
        self.look(end, view);
        self.take_latest();
        if let Some((_, view)) = self.taken.take() {
            self.write(&view, Nanos::MAX);
        }
        let flushed = match (self.failure, self.encoder) {
            (Some(failure), _) => Err(failure),
            (None, encoder) => encoder.map_or(Ok(()), |e| Ok(e.into_inner()?.flush()?)),
        };
        flushed.with_context(|| format!("cannot write {}", self.path))
    }
}

/// The row and column of each dot that differs, in that order.
fn changes(before: &View, after: &View) -> Vec<(u32, u32)> {
    match (before, after) {
        (View::Matrix(before), View::Matrix(after)) => {
            let dots = (0..after.height()).flat_map(|y| (0..after.width()).map(move |x| (y, x)));
            dots.filter(|&(y, x)| before.pixel(x, y) != after.pixel(x, y)).collect()
        }
        (View::Segments(before), View::Segments(after)) => {
            let rows = (0..).zip(before.rows.iter().zip(&after.rows));
            let cells = rows.flat_map(|(y, (a, b))| {
                (0..).zip(a.iter().zip(b)).map(move |(x, pair)| (y, x, pair))
            });
            cells.filter(|(_, _, (a, b))| a != b).map(|(y, x, _)| (y, x)).collect()
        }
        _ => Vec::new(),
    }
}
