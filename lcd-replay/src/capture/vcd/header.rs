//! The declarations of a dump: its unit of time and its wires.

use anyhow::{Context, Result, bail, ensure};

use super::offsets::{OFFSETS, Offsets};
use super::words::Words;
use crate::capture::limits::{self, HEADER_BYTES};
use crate::capture::recording::{Simulation, Source};
use crate::capture::text::{quoted, stated_rate};
use crate::units::parse_period;

pub struct Variable {
    pub code: Vec<u8>,
    /// The channel of its lowest bit.
    pub first: usize,
    /// 0 for what is no wire, such as a real number.
    pub width: usize,
}

pub struct Header {
    /// In nanoseconds.
    pub tick: f64,
    pub variables: Vec<Variable>,
    pub names: Vec<String>,
    pub source: Source,
    pub offsets: Offsets,
}

impl Header {
    pub fn read(words: &mut Words<'_, '_>) -> Result<Self> {
        let source = Source { format: "VCD", ..Source::default() };
        let mut header = Self {
            tick: 0.0,
            variables: Vec::new(),
            names: Vec::new(),
            source,
            offsets: Offsets::default(),
        };
        loop {
            ensure!(words.advance()?, "the file ends before $enddefinitions");
            ensure!(
                words.bytes_read <= HEADER_BYTES,
                "the header is longer than the limit of {HEADER_BYTES} bytes"
            );
            // Words outside a command are a title, or the line that sigrok-cli prints first.
            if !words.word().starts_with(b"$") || words.word() == b"$end" {
                continue;
            }
            let command = words.word().to_vec();
            let is_simulated = header.source.simulation.is_some();
            if is_simulated && command == b"$comment" && words.rest_of_line() == OFFSETS {
                header.offsets = Offsets::read(words)?;
                continue;
            }
            let text = words.until_end()?;
            match &command[..] {
                b"$enddefinitions" => break,
                b"$timescale" => {
                    let tick = parse_period(&text).filter(|&tick| tick > 0.0);
                    let wrong = || format!("{} is no timescale", quoted(text.as_bytes()));
                    header.tick = tick.with_context(wrong)?;
                }
                b"$var" => header.declare(&text)?,
                b"$version" if text == "lcd-sim" => {
                    header.source.format = "VCD from lcd-sim";
                    header.source.simulation = Some(Simulation::default());
                }
                b"$comment" => header.comment(&text),
                _ => {}
            }
        }
        ensure!(header.tick > 0.0, "the header has no $timescale, so the times have no unit");
        Ok(header)
    }

    fn declare(&mut self, declaration: &str) -> Result<()> {
        let parts: Vec<&str> = declaration.splitn(4, ' ').collect();
        let wrong = || format!("{} declares no variable", quoted(declaration.as_bytes()));
        let (&[kind, width, code, _] | &[kind, width, code]) = &parts[..] else { bail!(wrong()) };
        let (name, width) = (parts.get(3).unwrap_or(&""), width.parse().ok().with_context(wrong)?);
        // A simulator declares a wire again in each module that it enters.
        if self.variables.iter().any(|variable| variable.code == code.as_bytes()) {
            return Ok(());
        }
        let is_wire = !matches!(kind, "real" | "realtime" | "string" | "integer" | "parameter");
        let (first, width) = (self.names.len(), if is_wire { width } else { 0 });
        limits::check_channels(first.saturating_add(width).max(self.variables.len() + 1))?;
        if width == 1 {
            self.names.push((*name).to_owned());
        } else {
            let stem = name.split('[').next().unwrap_or_default().trim_end();
            self.names.extend((0..width).map(|bit| format!("{stem}{bit}")));
        }
        self.variables.push(Variable { code: code.into(), first, width });
        Ok(())
    }

    fn comment(&mut self, text: &str) {
        let Some(simulation) = &mut self.source.simulation else {
            self.source.sample_rate = stated_rate(text).or(self.source.sample_rate);
            return;
        };
        let since = text.strip_prefix("starts ").and_then(|t| t.strip_suffix(" ns after power-up"));
        if let Some(since) = since.and_then(|since| since.parse::<i64>().ok()) {
            simulation.since_power_up = since.clamp(0, limits::LENGTH);
        } else if let Some(error) = text.strip_prefix("error: ") {
            simulation.errors.push(error.replace(char::is_control, "?"));
        } else if let Some(wire) = text.strip_prefix("no chip listens to ") {
            simulation.unconnected.push(wire.to_owned());
        }
    }
}
