//! Chooses among the wirings and addresses that the recording allows, by trying them.

use anyhow::Result;

use super::hearing::Hearing;
use super::setup::Setup;
use crate::capture::Recording;
use crate::chip::Chip;
use crate::wiring::{Bus, Role, Wiring};

/// Enough for several frames, and few enough to try many wirings.
const TRIAL_ROWS: u64 = 200_000;
const MOST_ADDRESSES: usize = 8;

/// Tries a chip on the start of a recording.
pub fn audition(recording: &Recording, chip: Chip, wiring: Wiring) -> Result<(Setup<'_>, Hearing)> {
    let setup = Setup::new(recording, chip, wiring, TRIAL_ROWS)?;
    let hearing = Hearing::of(&setup)?;
    Ok((setup, hearing))
}

/// Sets the chip up for the whole recording. There is at least one wiring.
pub fn choose<'a>(
    recording: &'a Recording,
    chip: Chip,
    wirings: Vec<Wiring>,
    addresses: &[u8],
) -> Result<(Setup<'a>, Hearing)> {
    let mut setup = Setup::new(recording, chip, best_wiring(recording, chip, wirings)?, u64::MAX)?;
    if !addresses.is_empty() {
        setup.listen_at(addresses.to_vec());
    } else if setup.mounting.bus == Bus::I2c {
        choose_addresses(&mut setup)?;
    }
    let mut hearing = Hearing::of(&setup)?;
    setup.choose_start(hearing.opens_with_set_up);
    if setup.mounting.is_running {
        hearing = fall_into_step(&mut setup, hearing)?;
    }
    Ok((setup, hearing))
}

fn best_wiring(recording: &Recording, chip: Chip, mut wirings: Vec<Wiring>) -> Result<Wiring> {
    if wirings.len() == 1 {
        return Ok(wirings.swap_remove(0));
    }
    let mut rated = Vec::new();
    for wiring in &wirings {
        let (mut setup, hearing) = audition(recording, chip, wiring.clone())?;
        let hearing = fall_into_step(&mut setup, hearing)?;
        let tally = &setup.survey.tally;
        let is_sound = [50, 5].map(|percent| tally.is_sound(percent));
        // Chance may make a few commands, but hardly a chip select around whole words.
        let is_framed = is_sound[1] && wiring.has(Role::Cs(0));
        // Frames of ten clocks can pass for I2C transfers that hold nothing but ever new addresses.
        let has_data = tally.calls.iter().any(|calls| calls.bytes > 0);
        let is_i2c = is_sound[1] && (has_data || matches!(tally.calls.len(), 1..=2));
        rated.push((
            hearing.is_convincing(),
            is_sound,
            (is_framed, is_i2c),
            hearing.sense.max(0),
            wiring.wires.len(),
            !hearing.transfers.is_empty(),
        ));
    }
    // Of equals, the first has the best names.
    let best = (0..wirings.len()).rev().max_by_key(|&index| rated[index]).unwrap_or(0);
    let mut wiring = wirings[best].clone();
    let others = |wiring: &Wiring| -> Vec<_> {
        wiring.wires.iter().copied().filter(|w| w.0 != Role::Cs(0)).collect()
    };
    let is_sibling = |&index: &usize| {
        wirings[index].bus == wiring.bus
            && others(&wirings[index]) == others(&wiring)
            && rated[index].3 > 0
    };
    let siblings = (0..wirings.len()).filter(is_sibling);
    let chip_selects: Vec<usize> =
        siblings.filter_map(|index| wirings[index].channel(Role::Cs(0))).collect();
    if chip_selects.len() > 1 && chip.most_in_cascade() > 1 {
        let selects = (0..).map(Role::Cs).zip(chip_selects);
        wiring.wires = selects.chain(others(&wiring)).collect();
    }
    Ok(wiring)
}

/// Keeps the addresses whose traffic makes sense. Other devices may share the bus.
fn choose_addresses(setup: &mut Setup<'_>) -> Result<()> {
    let mut possible = setup.possible_addresses();
    possible.truncate(MOST_ADDRESSES);
    let [busiest, _, ..] = possible[..] else { return Ok(()) };
    let mut heard = Vec::new();
    for address in possible {
        setup.listen_at(vec![address]);
        let hearing = Hearing::of(setup)?;
        if hearing.sense > 0 {
            heard.push((address, hearing));
        }
    }
    heard.sort_by_key(|(_, hearing)| -hearing.sense);
    heard.truncate(setup.mounting.chip.most_in_cascade());
    heard.sort_by_key(|(address, hearing)| (!is_master(hearing), *address));
    let addresses: Vec<u8> = heard.iter().map(|heard| heard.0).collect();
    setup.listen_at(if addresses.is_empty() { vec![busiest] } else { addresses });
    Ok(())
}

/// The master of a cascade is the chip whose power control, `D2`, sends the clock out.
fn is_master(hearing: &Hearing) -> bool {
    hearing
        .transfers
        .windows(2)
        .any(|pair| !pair[0].data && pair[0].byte == 0xD2 && pair[1].byte & 0x20 != 0)
}

/// Tries the other places at which the first whole word may begin, if the first makes little sense.
fn fall_into_step(setup: &mut Setup<'_>, mut best: Hearing) -> Result<Hearing> {
    // Frames that only their clocks tell apart soon fall into step by chance, after some nonsense.
    let is_counted = setup.mounting.bus.has_frames() && !setup.signal.wiring.has(Role::Cs(0));
    let is_flawless = |hearing: &Hearing| hearing.is_convincing() && hearing.unknown == 0;
    if is_flawless(&best) || (best.is_convincing() && !is_counted) {
        return Ok(best);
    }
    let mut best_start = setup.survey.from;
    let most_rows = std::mem::replace(&mut setup.signal.most_rows, TRIAL_ROWS);
    for start in setup.survey.other_starts.clone() {
        setup.survey.from = start;
        let hearing = Hearing::of(setup)?;
        if hearing.beats(&best) || (is_counted && is_flawless(&hearing) && !is_flawless(&best)) {
            (best, best_start) = (hearing, start);
        }
    }
    (setup.survey.from, setup.signal.most_rows) = (best_start, most_rows);
    Ok(best)
}
