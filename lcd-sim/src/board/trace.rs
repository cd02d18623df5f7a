//! Records edges and writes them as a value change dump.

use std::fmt;
use std::io::{self, Write};

use vcd::{SimulationCommand, TimescaleUnit, Writer};

use super::report::Report;
use super::wire::Wire;

/// The file's possible ticks, coarsest first, in nanoseconds and as VCD spells them.
const TICKS: [(u64, u32, TimescaleUnit); 3] =
    [(1000, 1, TimescaleUnit::US), (100, 100, TimescaleUnit::NS), (10, 10, TimescaleUnit::NS)];

pub(super) struct Trace {
    start: u64,
    initial_levels: u64,
    edges: Vec<(u64, Wire, bool)>,
    /// The reports that no replay of the edges would give.
    pub unseen: Vec<Report>,
}

impl Trace {
    pub fn new(start: u64, initial_levels: u64) -> Self {
        Self { start, initial_levels, edges: Vec::new(), unseen: Vec::new() }
    }

    pub fn push(&mut self, time: u64, wire: Wire, high: bool) {
        self.edges.push((time, wire, high));
    }

    /// The coarsest tick that keeps all edges apart. sigrok makes a sample of every tick, so a
    /// needlessly fine one turns each wait into millions of samples.
    fn tick(&self) -> (u64, u32, TimescaleUnit) {
        let gaps = self.edges.windows(2).map(|pair| pair[1].0 - pair[0].0);
        let shortest = gaps.filter(|&gap| gap > 0).min().unwrap_or(u64::MAX);
        TICKS.into_iter().find(|tick| tick.0 <= shortest).unwrap_or((1, 1, TimescaleUnit::NS))
    }

    /// `heard` masks the wires that some chip listens to.
    pub fn write(&self, names: &[&str], heard: u64, now: u64, out: impl Write) -> io::Result<()> {
        let (tick, count, unit) = self.tick();
        let mut vcd = Writer::new(out);
        vcd.version("lcd-sim")?;
        comment(&mut vcd, format_args!("starts {} ns after power-up", self.start))?;
        for (index, name) in names.iter().enumerate() {
            if heard & Wire::at(index).mask() == 0 {
                comment(&mut vcd, format_args!("no chip listens to {name}"))?;
            }
        }
        for report in &self.unseen {
            comment(&mut vcd, format_args!("{}: {report}", report.severity()))?;
        }
        let moments = self.moments(tick, now);
        write_offsets(vcd.writer(), &moments)?;
        vcd.timescale(count, unit)?;
        vcd.add_module("board")?;
        let ids = names.iter().map(|name| vcd.add_wire(1, name)).collect::<io::Result<Vec<_>>>()?;
        vcd.upscope()?;
        vcd.enddefinitions()?;

        vcd.timestamp(0)?;
        vcd.begin(SimulationCommand::Dumpvars)?;
        for (index, &id) in ids.iter().enumerate() {
            vcd.change_scalar(id, self.initial_levels & Wire::at(index).mask() != 0)?;
        }
        vcd.end()?;

        for (index, moment) in moments.iter().enumerate() {
            if index > 0 {
                vcd.timestamp(moment.stamp)?;
            }
            for &(_, wire, high) in moment.edges {
                vcd.change_scalar(ids[wire.index()], high)?;
            }
        }
        vcd.flush()
    }

    /// The edges under each timestamp, from that of time 0 to one that marks the end.
    fn moments(&self, tick: u64, now: u64) -> Vec<Moment<'_>> {
        let mut moments = Vec::new();
        let (mut rest, mut time, mut stamp) = (&self.edges[..], self.start, 0);
        loop {
            // Pins switch in no time, so a pulse may have no width. It gets one tick, or no viewer
            // would show it.
            let mut changed = 0;
            let belongs = |&&(at, wire, _): &&(u64, Wire, bool)| {
                let is_first = changed & wire.mask() == 0;
                changed |= wire.mask();
                at == time && is_first
            };
            let (edges, later) = rest.split_at(rest.iter().take_while(belongs).count());
            let offset = i128::from(time - self.start) - i128::from(stamp) * i128::from(tick);
            moments.push(Moment { stamp, offset, edges });
            if rest.is_empty() && moments.len() > 1 {
                return moments;
            }
            (rest, time) = (later, later.first().map_or(now, |edge| edge.0));
            stamp = ((time - self.start) / tick).max(stamp + 1);
        }
    }
}

struct Moment<'a> {
    stamp: u64,
    /// The nanoseconds from the timestamp to the true time.
    offset: i128,
    edges: &'a [(u64, Wire, bool)],
}

/// These stand in the header, because sigrok stops reading at a comment among the changes.
fn write_offsets(out: &mut impl Write, moments: &[Moment<'_>]) -> io::Result<()> {
    if moments.iter().all(|moment| moment.offset == 0) {
        return Ok(());
    }
    write!(out, "$comment offsets of the timestamps in ns:")?;
    for (index, moment) in moments.iter().enumerate() {
        write!(out, "{}{}", if index % 32 == 0 { "\n  " } else { " " }, moment.offset)?;
    }
    writeln!(out, "\n$end")
}

/// Takes one line, where `Writer::comment` takes three.
fn comment(vcd: &mut Writer<impl Write>, text: fmt::Arguments<'_>) -> io::Result<()> {
    writeln!(vcd.writer(), "$comment {text} $end")
}
