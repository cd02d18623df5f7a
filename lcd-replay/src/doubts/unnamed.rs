//! Asks for `--wire` when the names do not tell, with a guess if one makes sense.

use std::cmp::Reverse;

use anyhow::{Error, Result, anyhow};

use super::foreign;
use crate::capture::Recording;
use crate::chip::Chip;
use crate::playback::audition;
use crate::wiring::{Bus, Probe, Role, Wiring, channel_list};

/// The clock is one of the two busiest channels, and the other wires are among the next few.
const CLOCKS: usize = 2;
const CANDIDATES: usize = 5;

/// `lacking` says which wires were not found.
pub fn ask_for_wires(
    recording: &Recording,
    chip: Chip,
    buses: &[Bus],
    probes: &[Probe],
    lacking: &str,
) -> Result<Error> {
    let channels = &recording.channels;
    let advice =
        match (foreign::by_trial(recording, chip, probes, None)?, guess(recording, chip, buses)?) {
            (Some(other), _) => other,
            (None, Some(wiring)) => format!(
                "The traffic makes sense with --bus {} {}",
                wiring.bus.option(),
                wiring.options(channels, |_| true)
            ),
            (None, None) => format!(
                "The clock has the most edges. The {chip}'s buses are: {}.",
                chip.buses().iter().map(|bus| bus.option()).collect::<Vec<_>>().join(", ")
            ),
        };
    Ok(anyhow!(
        "cannot tell which channel is {lacking}\n{}\nName each wire with --wire WIRE=NAME, such as \
         --wire \"sck={}\". The chip select and the reset may be left out.\n{advice}",
        recording.source.notes.iter().fold(channel_list(channels), |text, note| text + "\n" + note),
        channels.iter().max_by_key(|channel| channel.edges).map_or("", |channel| &channel.name),
    ))
}

/// Tries the likely wirings of the serial buses.
fn guess(recording: &Recording, chip: Chip, buses: &[Bus]) -> Result<Option<Wiring>> {
    let channels = &recording.channels;
    let mut busiest: Vec<usize> =
        (0..channels.len()).filter(|&index| channels[index].edges > 0).collect();
    busiest.sort_by_key(|&index| Reverse(channels[index].edges));
    busiest.truncate(CANDIDATES);
    let mut best = None;
    // Without its answers, type B is the same as the 3-wire bus.
    let is_distinct = |bus: Bus| bus != Bus::FourWireB || buses.len() == 1;
    for &bus in buses.iter().filter(|&&bus| !bus.is_parallel() && is_distinct(bus)) {
        for wiring in wirings(bus, &busiest) {
            let (setup, hearing) = audition(recording, chip, wiring.clone())?;
            let rating = (hearing.sense, wiring.wires.len());
            let is_best = best.as_ref().is_none_or(|(other, _)| rating > *other);
            if is_best
                && hearing.is_convincing()
                && hearing.sense >= 8
                && setup.survey.tally.is_sound(25)
            {
                best = Some((rating, wiring));
            }
        }
    }
    Ok(best.map(|best| best.1))
}

fn wirings(bus: Bus, busiest: &[usize]) -> Vec<Wiring> {
    let extend = |partial: &[Vec<(Role, usize)>], role: Role| {
        let choices =
            if role == Role::Clock { &busiest[..busiest.len().min(CLOCKS)] } else { busiest };
        let mut longer = Vec::new();
        for wires in partial {
            let free =
                choices.iter().filter(|&&channel| wires.iter().all(|wire| wire.1 != channel));
            longer.extend(free.map(|&channel| [&wires[..], &[(role, channel)]].concat()));
        }
        longer
    };
    let mut all = bus
        .needed_wires()
        .into_iter()
        .fold(vec![Vec::new()], |partial, role| extend(&partial, role));
    if bus != Bus::I2c {
        all.extend(extend(&all, Role::Cs(0)));
    }
    all.into_iter().map(|wires| Wiring { bus, wires, inverted: None }).collect()
}
