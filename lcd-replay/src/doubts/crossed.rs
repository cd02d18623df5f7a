//! Tries whether traffic that makes no sense would do so with the wires read another way.

use anyhow::Result;

use super::sampling::right_mode;
use crate::playback::{Hearing, Setup, audition};
use crate::wiring::{Bus, Role, Wiring};

/// Names the one change to the wires that makes the traffic the chip's own, if there is one.
pub fn wires(setup: &Setup<'_>, hearing: &Hearing) -> Result<Option<String>> {
    let mut best: Option<(i32, String)> = None;
    for (wiring, text) in inversions(setup).into_iter().chain(swaps(setup)) {
        let (other, heard) = audition(setup.signal.recording, setup.mounting.chip, wiring)?;
        let is_best = best.as_ref().is_none_or(|best| heard.sense > best.0);
        if heard.beats(hearing) && other.survey.tally.is_sound(5) && is_best {
            best = Some((heard.sense, text));
        }
    }
    Ok(best.map(|best| best.1))
}

fn inversions(setup: &Setup<'_>) -> Vec<(Wiring, String)> {
    let (wiring, bus) = (&setup.signal.wiring, setup.mounting.bus);
    let mode = if setup.survey.pace.idle_high.is_at_least(50) { 2 } else { 1 };
    let suspicions = [
        (
            Role::Clock,
            format!(
                "The SPI mode is wrong. The data makes sense on the falling clock edge, as in SPI \
                 mode {mode}, but the chip takes it on the rising edge. Use {}.",
                right_mode(bus)
            ),
        ),
        (Role::Cs(0), "The chip select is inverted: it is high during the traffic, and the chip listens while it is low.".into()),
        (Role::A0, "The a0 line is inverted: it must be low for commands, and high for data.".into()),
    ];
    let applies = |(role, _): &(Role, String)| wiring.has(*role) && bus != Bus::I2c;
    let invert = |(role, text)| (Wiring { inverted: Some(role), ..wiring.clone() }, text);
    suspicions.into_iter().filter(applies).map(invert).collect()
}

fn swaps(setup: &Setup<'_>) -> Vec<(Wiring, String)> {
    let (wiring, channels) = (&setup.signal.wiring, &setup.signal.recording.channels);
    let swapped = |pairs: &[(Role, Role)], fault: String| {
        let partner =
            |role| pairs.iter().flat_map(|&(a, b)| [(a, b), (b, a)]).find(|pair| pair.0 == role);
        let mut other = wiring.clone();
        for (role, channel) in &mut other.wires {
            *channel = partner(*role).and_then(|pair| wiring.channel(pair.1)).unwrap_or(*channel);
        }
        let text = format!(
            "{fault} If only the probes are, pass {}. If the board is wired so, that is why its \
             screen is blank.",
            other.options(channels, |role| partner(role).is_some())
        );
        (other, text)
    };
    let controls: Vec<Role> = wiring
        .wires
        .iter()
        .map(|wire| wire.0)
        .filter(|role| !matches!(role, Role::D(_) | Role::Cs(1..)))
        .collect();
    let mut swaps = Vec::new();
    for (index, &first) in controls.iter().enumerate() {
        for &second in &controls[index + 1..] {
            let [a, b] = [first, second].map(|role| wiring.bus.wire_name(role));
            swaps.push(swapped(&[(first, second)], format!("The wires {a} and {b} are swapped.")));
        }
    }
    if let lines @ 1.. = wiring.bus.data_lines() {
        let pairs: Vec<_> =
            (0..lines / 2).map(|line| (Role::D(line), Role::D(lines - 1 - line))).collect();
        swaps.push(swapped(&pairs, "The data wires are swapped end for end.".into()));
    }
    swaps
}
