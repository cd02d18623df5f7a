//! A chip, the wires that lead to it, and the state in which the recording finds it.

use std::cmp::Reverse;

use anyhow::Result;

use crate::capture::Recording;
use crate::chip::Chip;
use crate::chips::Mounting;
use crate::signal::{Signal, Survey};
use crate::units::{Nanos, SECOND};
use crate::wiring::{Bus, Role, Wiring};

pub struct Setup<'a> {
    pub signal: Signal<'a>,
    pub survey: Survey,
    pub mounting: Mounting,
}

impl<'a> Setup<'a> {
    /// Surveys the first `most_rows` of a recording. The chip is a running one, and on I2C it is
    /// at the busiest address that it can have.
    pub fn new(
        recording: &'a Recording,
        chip: Chip,
        wiring: Wiring,
        most_rows: u64,
    ) -> Result<Self> {
        let unconnected = recording.source.simulation.iter().flat_map(|s| &s.unconnected);
        let is_connected =
            |channel: usize| !unconnected.clone().any(|n| *n == recording.channels[channel].name);
        let mounting = Mounting {
            chip,
            bus: wiring.bus,
            addresses: Vec::new(),
            chips: wiring.chip_selects().max(1),
            has_reset_pin: wiring.channel(Role::Reset).is_some_and(is_connected),
            has_supply_switches: wiring.has(Role::Vdd) && wiring.has(Role::Vlcd),
            is_running: true,
        };
        let mut signal = Signal {
            recording,
            wiring,
            data_precedes_strobe: false,
            drops_spikes: false,
            most_rows,
        };
        let survey = Survey::of(&mut signal, chip.family())?;
        let mut setup = Self { signal, survey, mounting };
        if setup.mounting.bus == Bus::I2c {
            let busiest = setup.possible_addresses().first().copied();
            setup.listen_at(vec![busiest.unwrap_or(chip.addresses().0)]);
        }
        Ok(setup)
    }

    /// The recorded addresses that the chip can have, the busiest first.
    pub fn possible_addresses(&self) -> Vec<u8> {
        let mut calls: Vec<_> = self.survey.tally.calls.iter().collect();
        calls.sort_by_key(|calls| (Reverse(calls.bytes), calls.unanswered.some));
        let mut addresses = Vec::new();
        for address in calls.iter().filter_map(|calls| self.mounting.chip.owner_of(calls.address)) {
            if !addresses.contains(&address) {
                addresses.push(address);
            }
        }
        addresses
    }

    pub fn listen_at(&mut self, addresses: Vec<u8>) {
        self.mounting.chips = addresses.len();
        self.mounting.addresses = addresses;
    }

    /// Decides whether the chip is already running, given whether the traffic opens by setting it up.
    pub fn choose_start(&mut self, opens_with_set_up: bool) {
        let (recording, survey, mounting) =
            (self.signal.recording, &self.survey, &mut self.mounting);
        let simulation = recording.source.simulation.as_ref();
        // A chip select may also rest low on a board that has power, where I2C lines never do.
        let is_powered_up =
            survey.power_up.is_some() && (opens_with_set_up || mounting.bus == Bus::I2c);
        if simulation.is_some_and(|s| s.since_power_up == 0)
            || (mounting.has_reset_pin && survey.opens_with_reset)
        {
            mounting.is_running = false;
        } else if is_powered_up || (opens_with_set_up && !survey.has_reset && !recording.is_cut) {
            // The reset is not in the recording, so it is taken to have happened.
            (mounting.is_running, mounting.has_reset_pin) = (false, false);
        }
    }

    /// The moment of the recording at which the model's board gains its power.
    pub fn origin(&self) -> Nanos {
        let recording = self.signal.recording;
        match (&recording.source.simulation, self.survey.power_up) {
            (Some(simulation), _) => recording.start - simulation.since_power_up,
            (None, Some(power_up)) => power_up.time,
            // Longer ago than any chip needs.
            (None, None) => recording.start - SECOND,
        }
    }
}
