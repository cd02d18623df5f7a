//! Records edges and writes them as a value change dump.

use std::io::{self, Write};

use vcd::{SimulationCommand, TimescaleUnit, Writer};

use super::Wire;
use super::net::WireState;

/// The file's possible ticks, coarsest first, in nanoseconds and as VCD spells them.
const TICKS: [(u64, u32, TimescaleUnit); 3] =
    [(1000, 1, TimescaleUnit::US), (100, 100, TimescaleUnit::NS), (10, 10, TimescaleUnit::NS)];

pub(super) struct Trace {
    start: u64,
    initial_levels: u64,
    edges: Vec<(u64, Wire, bool)>,
}

impl Trace {
    pub fn new(start: u64, initial_levels: u64) -> Self {
        Self { start, initial_levels, edges: Vec::new() }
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

    pub fn write(&self, wires: &[WireState], now: u64, out: impl Write) -> io::Result<()> {
        let (tick, count, unit) = self.tick();
        let mut vcd = Writer::new(out);
        vcd.timescale(count, unit)?;
        vcd.add_module("board")?;
        let ids =
            wires.iter().map(|wire| vcd.add_wire(1, &wire.name)).collect::<io::Result<Vec<_>>>()?;
        vcd.upscope()?;
        vcd.enddefinitions()?;

        vcd.timestamp(0)?;
        vcd.begin(SimulationCommand::Dumpvars)?;
        for (index, &id) in ids.iter().enumerate() {
            vcd.change_scalar(id, self.initial_levels & Wire::at(index).mask() != 0)?;
        }
        vcd.end()?;

        // Pins switch in no time, so a pulse may have no width. It gets one tick, or no viewer would
        // show it. The initial levels get one too.
        let (mut stamp, mut stamped_time, mut changed) = (0, self.start, u64::MAX);
        for &(time, wire, high) in &self.edges {
            if time != stamped_time || changed & wire.mask() != 0 {
                stamp = ((time - self.start) / tick).max(stamp + 1);
                (stamped_time, changed) = (time, 0);
                vcd.timestamp(stamp)?;
            }
            changed |= wire.mask();
            vcd.change_scalar(ids[wire.index()], high)?;
        }
        vcd.timestamp(((now - self.start) / tick).max(stamp + 1))?;
        vcd.flush()
    }
}
