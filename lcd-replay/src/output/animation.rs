//! Writes every distinct screen as a frame of a GIF.
//!
//! A screen is taken when the bus rests, and when the firmware is about to draw over what it has
//! just drawn. A picture that is still on its way to the chip does not count.

use std::borrow::Cow;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::ops::ControlFlow;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result};
use gif::{DisposalMethod, Encoder, Frame, Repeat};
use lcd_sim::Screen;

use super::raster::Raster;
use crate::chips::{Bench, View, mount};
use crate::glass::Glass;
use crate::playback::{Event, Setup, play};
use crate::units::{MILLISECOND, Nanos, SECOND};

/// While the bus rests, the chip may still blink or scroll. It is watched this often, and this long.
const GLANCE: Nanos = 20 * MILLISECOND;
const LONGEST_WATCH: Nanos = 10 * SECOND;
/// Viewers slow down quicker frames, and nobody waits for longer ones. In hundredths of a second.
const DELAYS: (Nanos, Nanos) = (2, 200);

pub fn write_animation(path: &Path, setup: &Setup<'_>, glass: &Glass) -> Result<()> {
    animate(path, setup, glass).with_context(|| format!("cannot write {}", path.display()))
}

fn animate(path: &Path, setup: &Setup<'_>, glass: &Glass) -> Result<()> {
    let mut bench = mount(&setup.mounting, glass)?;
    let first = (setup.signal.recording.start, bench.view());
    let (width, height) = Raster::room_for(&first.1);
    let mut encoder =
        Encoder::new(BufWriter::new(File::create(path)?), width as u16, height as u16, &[])?;
    encoder.set_repeat(Repeat::Infinite)?;
    let mut animation = Animation { encoder, taken: first.clone(), latest: first, drawn_row: 0 };

    let mut watched = Ok(());
    play(setup, &mut *bench, "animating", |bench, event| {
        watched = animation.watch(bench, &event);
        if watched.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    watched?;
    animation.look(setup.survey.until, bench.view())?;
    animation.take_latest()?;
    animation.write_taken(Nanos::MAX)?;
    Ok(animation.encoder.into_inner()?.flush()?)
}

struct Animation {
    encoder: Encoder<BufWriter<File>>,
    /// The last screen that was taken, and since when it shows. It is written once its end is known.
    taken: (Nanos, View),
    /// The same for the latest look at the glass.
    latest: (Nanos, View),
    /// Where the latest change began, if it has not been taken.
    drawn_row: u32,
}

impl Animation {
    fn watch(&mut self, bench: &dyn Bench, event: &Event<'_>) -> Result<()> {
        match *event {
            Event::Byte { ref meaning, .. } if meaning.is_data() => Ok(()),
            Event::Byte { time, .. } => self.look(time, bench.view()),
            Event::Pause { from, to } => {
                for time in (from..to.min(from + LONGEST_WATCH)).step_by(GLANCE as usize) {
                    if time > from {
                        bench.board().advance(Duration::from_nanos(GLANCE as u64));
                    }
                    self.look(time, bench.view())?;
                    self.take_latest()?;
                }
                Ok(())
            }
            Event::Switch => self.take_latest(),
        }
    }

    fn look(&mut self, time: Nanos, view: View) -> Result<()> {
        if view == self.latest.1 {
            return Ok(());
        }
        let (drawn, new) = (changes(&self.taken.1, &self.latest.1), changes(&self.latest.1, &view));
        let row = new.first().map_or(0, |dot| dot.0);
        // Firmware sends a picture from the top down, at most a page at a time.
        if row / 8 < self.drawn_row / 8 || new.iter().any(|dot| drawn.binary_search(dot).is_ok()) {
            self.take_latest()?;
        }
        (self.latest, self.drawn_row) = ((time, view), row);
        Ok(())
    }

    fn take_latest(&mut self) -> Result<()> {
        self.drawn_row = 0;
        if self.latest.1 != self.taken.1 {
            self.write_taken(self.latest.0 - self.taken.0)?;
            self.taken = self.latest.clone();
        }
        Ok(())
    }

    fn write_taken(&mut self, length: Nanos) -> Result<()> {
        let raster = Raster::of(&self.taken.1);
        let frame = Frame {
            width: raster.width as u16,
            height: raster.height as u16,
            delay: (length / (10 * MILLISECOND)).clamp(DELAYS.0, DELAYS.1) as u16,
            dispose: DisposalMethod::Background,
            palette: Some(raster.palette.concat()),
            buffer: Cow::Owned(raster.pixels),
            ..Frame::default()
        };
        Ok(self.encoder.write_frame(&frame)?)
    }
}

/// The row and column of each dot that differs, in that order. The icons come last, as in RAM.
fn changes(before: &View, after: &View) -> Vec<(u32, u32)> {
    match (before, after) {
        (View::Matrix(before), View::Matrix(after)) => {
            let (width, icon_row) = (after.width(), after.height());
            let is_lit = |screen: &Screen, y, x| {
                if y == icon_row { screen.icon(x) } else { screen.pixel(x, y) }
            };
            let dots = (0..=icon_row).flat_map(|y| (0..width).map(move |x| (y, x)));
            dots.filter(|&(y, x)| is_lit(before, y, x) != is_lit(after, y, x)).collect()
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
