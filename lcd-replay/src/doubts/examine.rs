//! Puts the questions in their order: an earlier answer would explain the later ones away.

use anyhow::Result;

use super::doubt::{Doubt, Weight};
use super::{address, crossed, foreign, sampling};
use crate::playback::{Hearing, Setup};
use crate::wiring::{Bus, Probe, Role, channel_list};

pub fn examine(setup: &Setup<'_>, hearing: &Hearing, probes: &[Probe]) -> Result<Vec<Doubt>> {
    if let Some(text) = main_fault(setup, hearing, probes)? {
        return Ok(vec![Weight::Untrusted.because(text)]);
    }
    let reset = setup.survey.power_up.filter(|power_up| power_up.lacks_reset_pulse).map(|_| {
        Weight::Advice.because(
            "The reset line rises together with the supply, and the firmware never pulses it. The \
             chip is taken to be reset; if the screen stays blank, pulse the line after power-up.",
        )
    });
    let doubts = [
        address::unanswered(setup),
        sampling::clock_edge(setup),
        sampling::margin(setup),
        sampling::spikes(setup),
        reset,
    ];
    Ok(doubts.into_iter().flatten().collect())
}

fn main_fault(setup: &Setup<'_>, hearing: &Hearing, probes: &[Probe]) -> Result<Option<String>> {
    let (recording, chip) = (setup.signal.recording, setup.mounting.chip);
    if !hearing.is_convincing() || !hearing.has_data {
        if let Some(text) = crossed::wires(setup, hearing)? {
            return Ok(Some(text));
        }
    }
    // Lost edges do not make another chip's set-up, nor the same wrong address time after time.
    let known = foreign::by_fingerprint(setup, hearing);
    let address = address::wrong(setup);
    if known.is_none() && !(address.is_some() && setup.survey.tally.is_sound(5)) {
        if let Some(text) = sampling::undersampled(setup) {
            return Ok(Some(text));
        }
    }
    let other = match known {
        None if !hearing.is_convincing() => {
            foreign::by_trial(recording, chip, probes, Some((setup, hearing)))?
        }
        known => known,
    };
    Ok(match (address, other) {
        (Some(address), Some(other)) => Some(format!("{address} {other}")),
        (None, Some(other)) => {
            Some(format!("This is not {chip} traffic on {}. {other}", setup.mounting.bus))
        }
        (Some(address), None) => Some(address),
        (None, None) => foreign::by_nonsense(chip, hearing).or_else(|| silence(setup, hearing)),
    })
}

/// Explains why not one byte reached the chip.
fn silence(setup: &Setup<'_>, hearing: &Hearing) -> Option<String> {
    let (signal, bus) = (&setup.signal, setup.mounting.bus);
    // Words that are all too short are the firmware's fault, and the model reports them.
    if !hearing.transfers.is_empty() || (bus != Bus::I2c && setup.survey.tally.broken.some > 0) {
        return None;
    }
    // So is a byte that comes before an AiP16C23 listens.
    if setup
        .survey
        .tally
        .calls
        .iter()
        .any(|calls| setup.mounting.addresses.contains(&calls.address))
    {
        return None;
    }
    let channels = &signal.recording.channels;
    let is_still =
        |role| signal.wiring.channel(role).is_some_and(|channel| channels[channel].edges == 0);
    let clock = bus.needed_wires()[0];
    let cause = if is_still(clock) {
        format!(
            "{} never changes. Check its probe, the trigger and the sample rate",
            bus.wire_name(clock)
        )
    } else if is_still(Role::Cs(0)) && signal.first_levels().is_high(Role::Cs(0)) {
        "cs stays high, and the chip listens only while it is low. If the probe is off, pass --wire cs=none".into()
    } else if bus == Bus::I2c {
        "there is no START followed by an address. Check the probes and the pull-ups".into()
    } else {
        format!("{} never pulses while cs is low", bus.wire_name(clock))
    };
    Some(format!(
        "The screen is blank, for no byte reaches the chip: {cause}.\n{}",
        channel_list(channels)
    ))
}
