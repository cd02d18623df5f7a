//! Turns a recording's rows into single edges on named wires.
//!
//! Changes within one sample have no order in the file. They get the order in which a working bus
//! makes them, so that sampling alone never looks like a fault.

use std::ops::ControlFlow;

use anyhow::Result;

use crate::capture::{Recording, bits};
use crate::progress;
use crate::units::{MICROSECOND, Nanos};
use crate::wiring::{Bus, Levels, Role, Wiring};

/// A recording may begin inside an I2C transfer. Until a START or a STOP has been seen, only a rest
/// of this length shows that the bus is free.
const I2C_REST: Nanos = 100 * MICROSECOND;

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
            let is_high = self.recording.first_levels & mask != 0;
            levels.set(role, is_high != (self.wiring.inverted == Some(role)));
        }
        levels
    }

    fn masks(&self) -> Vec<(Role, u64)> {
        let mask = |channel: usize| 1 << self.recording.channels[channel].bit;
        self.wiring.wires.iter().map(|&(role, channel)| (role, mask(channel))).collect()
    }

    /// Gives `visit` each edge, until it breaks off. `task` names the pass on the progress bar.
    pub fn for_each_edge(
        &self,
        task: &'static str,
        mut visit: impl FnMut(Edge) -> ControlFlow<()>,
    ) -> Result<()> {
        const ROWS_A_STEP: u64 = 1 << 16;
        let bar = progress::bar(task, self.recording.rows().min(self.most_rows));
        let mut roles = [Role::Reset; u64::BITS as usize];
        let mut wired = 0;
        for (role, mask) in self.masks() {
            (roles[mask.trailing_zeros() as usize], wired) = (role, wired | mask);
        }
        let (mut channels, mut levels) = (self.recording.first_levels, self.first_levels());
        let (mut rows, mut last_time, mut is_i2c_idle) = (0, self.recording.start, None);
        self.for_each_row(|time, row| {
            rows += 1;
            if rows > self.most_rows {
                return ControlFlow::Break(());
            } else if rows % ROWS_A_STEP == 0 {
                bar.set_position(rows);
            }
            let mut flips = (std::mem::replace(&mut channels, row) ^ row) & wired;
            let rest = time - std::mem::replace(&mut last_time, time);
            let (before, was_i2c_idle) = (levels, is_i2c_idle.unwrap_or(rest >= I2C_REST));
            while flips != 0 {
                let turn = |&bit: &u32| self.turn(roles[bit as usize], before, was_i2c_idle);
                let bit = match flips.count_ones() {
                    1 => flips.trailing_zeros(),
                    _ => bits(flips).min_by_key(turn).unwrap_or_default(),
                };
                flips &= !(1 << bit);
                let role = roles[bit as usize];
                let high = !levels.is_high(role);
                levels.set(role, high);
                if role == Role::Data && levels.is_high(Role::Clock) {
                    is_i2c_idle = Some(high);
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
        // Each row waits for the next, which shows whether its fall of the clock lasts. If not, both
        // go, and their other changes come with the row after.
        let (mut before, mut waiting) = (self.recording.first_levels, None::<(Nanos, u64)>);
        self.recording.for_each_row(|next_time, next| {
            let Some((time, row)) = waiting.replace((next_time, next)) else {
                return ControlFlow::Continue(());
            };
            if before & !row & next & clock != 0 && self.recording.is_one_sample(next_time - time) {
                waiting = None;
                return ControlFlow::Continue(());
            }
            before = row;
            visit(time, row).map_break(|()| waiting = None)
        })?;
        let _ = waiting.map(|(time, row)| visit(time, row));
        Ok(())
    }

    /// The place of a change among those of its row.
    fn turn(&self, role: Role, before: Levels, is_i2c_idle: bool) -> u8 {
        let (bus, high) = (self.wiring.bus, !before.is_high(role));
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
