//! All that is known about the traffic before a model hears it.

use anyhow::Result;

use super::bursts::{Burst, Splitter};
use super::edges::{Edge, Signal};
use super::extent::{Extent, SETTLED};
use super::pace::Pace;
use super::tally::Tally;
use crate::chip::Family;
use crate::units::{MICROSECOND, Nanos};
use crate::wiring::{Bus, Levels, Role};

/// A word has at most 18 clocks, so a recording's first whole word begins within so many.
const LONGEST_WORD: usize = 18;
/// Enough for the set-up of any parallel chip.
const FIRST_STROBES: usize = 24;

#[derive(Clone, Copy)]
pub struct PowerUp {
    pub time: Nanos,
    /// From when the reset line is to be believed. It is low until then.
    pub reset_from: Nanos,
    /// Whether the reset line does no more than follow the supply.
    pub lacks_reset_pulse: bool,
}

#[derive(Default)]
pub struct Survey {
    pub pace: Pace,
    pub tally: Tally,
    pub power_up: Option<PowerUp>,
    pub power_down: Option<Nanos>,
    /// The part of the bus's edges that the chip is to hear.
    pub from: Nanos,
    pub until: Nanos,
    /// Other times at which the first whole word may begin, if the recording starts inside one.
    pub other_starts: Vec<Nanos>,
    /// What the first strobes of a parallel bus carry.
    pub first_strobes: Vec<u8>,
    /// Whether the reset line is low before the first traffic, and whether it ever is.
    pub opens_with_reset: bool,
    pub has_reset: bool,
}

impl Survey {
    /// Looks at the signal, and tells it how to order parallel data and whether to drop spikes.
    pub fn of(signal: &mut Signal<'_>, family: Family) -> Result<Self> {
        let pace = Pace::of(signal)?;
        signal.data_precedes_strobe = pace.data_precedes_strobe();
        // Among low phases that are otherwise longer, the few of one sample are noise.
        let has_spikes = pace.brief_lows.some > 0 && !pace.brief_lows.is_at_least(1);
        signal.drops_spikes =
            has_spikes && signal.wiring.bus == Bus::I2c && !signal.recording.is_exact();
        let (recording, first) = (signal.recording, signal.first_levels());
        let splitter = Splitter::new(signal, family, &pace);
        let is_in_reset = !first.is_high(Role::Reset);
        let mut surveyor = Surveyor {
            signal,
            survey: Self {
                pace,
                from: recording.start,
                until: recording.end,
                opens_with_reset: is_in_reset,
                has_reset: is_in_reset,
                ..Self::default()
            },
            extent: Extent::default(),
            first_edge: None,
            last_edge: None,
            first_burst: None,
            first_clocks: Vec::new(),
        };
        splitter.split(signal, |burst, edge| {
            burst.into_iter().for_each(|burst| surveyor.burst(burst));
            edge.into_iter().for_each(|edge| surveyor.edge(edge));
        })?;
        let mut survey = surveyor.finish();
        if survey.power_up.is_some() || survey.power_down.is_some() {
            // The first count took in the chatter.
            let (part, mut tally) = (survey.from..=survey.until, Tally::default());
            Splitter::new(signal, family, &survey.pace).split(signal, |burst, _| {
                if let Some(burst) = burst.filter(|burst| part.contains(&burst.start)) {
                    tally.count(&burst, recording.start);
                }
            })?;
            survey.tally = tally;
        }
        survey.tally.forget_scan();
        Ok(survey)
    }
}

struct Surveyor<'a> {
    signal: &'a Signal<'a>,
    survey: Survey,
    extent: Extent,
    first_edge: Option<Nanos>,
    last_edge: Option<Edge>,
    first_burst: Option<Burst>,
    first_clocks: Vec<Nanos>,
}

impl Surveyor<'_> {
    fn edge(&mut self, edge: Edge) {
        self.first_edge.get_or_insert(edge.time);
        self.last_edge = Some(edge);
        self.extent.edge(edge);
        if edge.role == Role::Reset {
            self.survey.has_reset = true;
            self.survey.opens_with_reset |= self.extent.opening.is_none();
        }
        let latches = matches!(
            (edge.role, edge.high),
            (Role::Clock | Role::Wr | Role::Rd, true) | (Role::E, false)
        );
        if latches && edge.levels.selects_a_chip() && self.first_clocks.len() < LONGEST_WORD {
            self.first_clocks.push(edge.time);
        }
    }

    fn burst(&mut self, burst: Burst) {
        self.survey.tally.count(&burst, self.signal.recording.start);
        self.extent.burst(&burst, self.signal.wiring.bus.is_parallel());
        if self.signal.wiring.bus.is_parallel() && self.survey.first_strobes.len() < FIRST_STROBES {
            self.survey.first_strobes.push(burst.byte);
        }
        if burst.clocks > 0 {
            self.first_burst.get_or_insert(burst);
        }
    }

    fn finish(mut self) -> Survey {
        let Signal { recording, wiring, .. } = self.signal;
        let wires = || wiring.wires.iter().map(|wire| wire.0);
        // Only a wire that a working board keeps high tells a dead board from a quiet one.
        let can_tell =
            !recording.is_exact() && (wiring.bus == Bus::I2c || wires().any(Role::is_active_low));
        let is_dead = |levels: Levels| can_tell && !wires().any(|role| levels.is_high(role));
        let wakes_at = self.first_edge.filter(|&time| time - recording.start >= SETTLED / 10);
        match wakes_at.filter(|_| is_dead(self.signal.first_levels())) {
            Some(time) => self.begin_at_power_up(time),
            None => self.begin_at_whole_word(),
        }
        let has_supply_gauge =
            self.survey.power_up.is_some() || wiring.has(Role::Reset) || wiring.bus == Bus::I2c;
        let dies = |edge: &Edge| {
            has_supply_gauge && is_dead(edge.levels) && recording.end - edge.time >= SETTLED
        };
        if let (Some(edge), Some(closing)) = (self.last_edge.filter(dies), self.extent.closing) {
            (self.survey.power_down, self.survey.until) = (Some(edge.time), closing);
        }
        self.survey
    }

    fn begin_at_power_up(&mut self, time: Nanos) {
        let Some(opening) = self.extent.opening else { return };
        let reset = opening.reset;
        let follows_supply = reset.rose_at.is_some_and(|rise| rise - time < 10 * MICROSECOND);
        self.survey.from = opening.time;
        self.survey.power_up = Some(PowerUp {
            time,
            reset_from: reset.settled_at.or(reset.rose_at).unwrap_or(opening.time),
            lacks_reset_pulse: follows_supply && !reset.has_fallen,
        });
    }

    fn begin_at_whole_word(&mut self) {
        let (recording, bus) = (self.signal.recording, self.signal.wiring.bus);
        let is_complete =
            recording.source.simulation.as_ref().is_some_and(|s| s.since_power_up == 0);
        let Some(burst) = self.first_burst.filter(|_| !is_complete && bus != Bus::I2c) else {
            return;
        };
        let after = |clock: &Nanos| clock + 1;
        if bus.is_parallel() {
            // A register's index and value on four lines make the longest unit there.
            self.survey.other_starts = self.first_clocks.iter().take(3).map(after).collect();
        } else if burst.start == recording.start {
            let clocks = if bus == Bus::Spi { 7 } else { LONGEST_WORD };
            let starts = self.first_clocks.iter().take(clocks).map(after);
            self.survey.other_starts = starts.chain([recording.start]).collect();
            self.survey.from = match burst.spare_clocks as usize {
                0 => recording.start,
                spare if bus == Bus::Spi => {
                    self.first_clocks.get(spare - 1).map_or(burst.end, after)
                }
                _ => burst.end + 1,
            };
        }
    }
}
