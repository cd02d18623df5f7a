//! Turns a recording's rows into single edges on named wires.
//!
//! Changes within one sample have no order in the file. They get the order in which a working bus
//! makes them, so that sampling alone never looks like a fault.

use std::ops::ControlFlow;

use anyhow::Result;

use crate::capture::Recording;
use crate::progress;
use crate::units::Nanos;
use crate::wiring::{Bus, Levels, Role, Wiring};

#[derive(Clone, Copy)]
pub struct Edge {
    pub time: Nanos,
    pub role: Role,
    pub high: bool,
    /// Of all wires, after the edge.
    pub levels: Levels,
}

#[derive(Clone)]
pub struct Signal<'a> {
    pub recording: &'a Recording,
    pub wiring: Wiring,
    /// On a parallel bus, whether data that changes with the end of a write belongs to that write.
    pub data_precedes_strobe: bool,
    /// Whether to overlook a clock that is low for a single sample, as an I2C chip's filter does.
    pub drops_spikes: bool,
    /// How many rows to look at, for a first impression.
    pub most_rows: u64,
}

impl Signal<'_> {
    pub fn first_levels(&self) -> Levels {
        let mut levels = Levels::unrecorded();
        for (role, mask) in self.masks() {
            levels.set(role, self.level(role, self.recording.first_levels & mask));
        }
        levels
    }

    fn masks(&self) -> Vec<(Role, u64)> {
        let mask = |channel: usize| 1 << self.recording.channels[channel].bit;
        self.wiring.wires.iter().map(|&(role, channel)| (role, mask(channel))).collect()
    }

    fn level(&self, role: Role, bit: u64) -> bool {
        (bit != 0) != (self.wiring.inverted == Some(role))
    }

    /// Gives `visit` each edge, until it breaks off. `task` names the pass on the progress bar.
    pub fn for_each_edge(
        &self,
        task: &'static str,
        mut visit: impl FnMut(Edge) -> ControlFlow<()>,
    ) -> Result<()> {
        const ROWS_A_STEP: u64 = 1 << 16;
        let bar = progress::bar(task, self.recording.rows().min(self.most_rows));
        let masks = self.masks();
        let (mut channels, mut levels) = (self.recording.first_levels, self.first_levels());
        let (mut rows, mut is_i2c_idle, mut changes) = (0, true, Vec::new());
        self.for_each_row(|time, row| {
            rows += 1;
            if rows > self.most_rows {
                return ControlFlow::Break(());
            } else if rows % ROWS_A_STEP == 0 {
                bar.set_position(rows);
            }
            let flips = std::mem::replace(&mut channels, row) ^ row;
            changes.clear();
            for &(role, mask) in masks.iter().filter(|(_, mask)| flips & mask != 0) {
                changes.push((role, self.level(role, row & mask)));
            }
            if changes.len() > 1 {
                changes.sort_by_key(|&(role, high)| self.turn(role, high, levels, is_i2c_idle));
            }
            for &(role, high) in &changes {
                levels.set(role, high);
                if role == Role::Data && levels.is_high(Role::Clock) {
                    is_i2c_idle = high;
                }
                visit(Edge { time, role, high, levels })?;
            }
            ControlFlow::Continue(())
        })
    }

    fn for_each_row(&self, mut visit: impl FnMut(Nanos, u64) -> ControlFlow<()>) -> Result<()> {
        let clock = self.masks().into_iter().find(|wire| wire.0 == Role::Clock);
        let Some((_, clock)) = clock.filter(|_| self.drops_spikes) else {
            return self.recording.for_each_row(visit);
        };
        // Each row waits for the next, which shows whether its fall of the clock lasts.
        let (mut before, mut waiting) = (self.recording.first_levels, None::<(Nanos, u64)>);
        self.recording.for_each_row(|next_time, next| {
            let Some((time, row)) = waiting.replace((next_time, next)) else {
                return ControlFlow::Continue(());
            };
            let is_spike =
                before & next & clock != 0 && self.recording.is_one_sample(next_time - time);
            before = if is_spike { row | clock } else { row };
            visit(time, before).map_break(|()| waiting = None)
        })?;
        let _ = waiting.map(|(time, row)| visit(time, row));
        Ok(())
    }

    /// The place of a change among those of its row.
    fn turn(&self, role: Role, high: bool, before: Levels, is_i2c_idle: bool) -> u8 {
        let bus = self.wiring.bus;
        match (role, high) {
            (Role::Reset | Role::Vdd, true) => 0,
            (Role::Reset | Role::Vdd | Role::Vlcd, _) => 9,
            _ if bus.is_parallel() => match (role, high) {
                (Role::D(_), _) if self.data_precedes_strobe && !before.is_reading() => 1,
                (Role::Wr | Role::Rd, true) | (Role::E, false) => 2,
                (Role::Cs(_), true) => 3,
                (Role::D(_) | Role::A0 | Role::Rw, _) => 4,
                (Role::Cs(_), false) => 5,
                _ => 6,
            },
            // On a free I2C bus, only a START makes both lines fall.
            (Role::Clock, false) if bus == Bus::I2c && !is_i2c_idle => 1,
            (Role::Cs(_), false) => 1,
            (Role::Clock, _) => 3,
            // SPI takes A0 with a byte's last bit, so a change there is for the next byte.
            (Role::A0, _) if bus == Bus::Spi => 4,
            (Role::Cs(_), true) => 5,
            _ => 2,
        }
    }
}
