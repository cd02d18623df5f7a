//! The report's first lines: what was read, and what was chosen or assumed.

use std::io;

use super::page::Page;
use crate::chip::Family;
use crate::glass::{Divider, Glass};
use crate::playback::{Outcome, Setup};
use crate::units::{Time, counted, listed, rate};
use crate::wiring::Role;

pub fn print(
    page: &mut Page,
    setup: &Setup<'_>,
    outcome: &Outcome,
    assumptions: &[String],
) -> io::Result<()> {
    let traffic = format!(
        "{} and {}",
        counted(outcome.commands, "command byte"),
        counted(outcome.data, "data byte")
    );
    let lines = [
        ("Recording", recording(setup)),
        ("Chip", chip(setup)),
        ("Wires", wires(setup)),
        ("Start", start(setup)),
        ("Traffic", traffic),
        ("Glass", outcome.bench.description()),
    ];
    let end = setup.survey.power_down.map(|time| {
        let until = Time(setup.survey.until);
        format!(
            "Every line is low from {} on, as when the power goes. The replay ends at {until}.",
            Time(time)
        )
    });
    let notes = setup.signal.recording.source.notes.iter().chain(&end).chain(assumptions);
    for (label, text) in lines.into_iter().chain(notes.map(|note| ("Note", note.clone()))) {
        page.item(&format!("{label:11}"), &text)?;
    }
    Ok(())
}

/// What the board must bring for the firmware's settings to suit it.
pub fn assumptions(given: &Glass, suited: &Glass) -> Vec<String> {
    let voltages =
        suited.supply.filter(|_| given.supply.is_none()).and_then(|supply| supply.voltages());
    let supply = voltages.map(|voltages| {
        format!(
            "The firmware leaves power circuits off, so the board is taken to supply {voltages}. If \
             it does not, its screen is blank; --supply internal shows the cure."
        )
    });
    let divider = (given.divider.is_none() && suited.divider == Some(Divider::External)).then(|| {
        "The firmware chooses an external divider, so the board is taken to have resistors at VR. \
         If it has none, its screen is blank; --divider internal shows the cure."
            .to_owned()
    });
    supply.into_iter().chain(divider).collect()
}

fn recording(setup: &Setup<'_>) -> String {
    let recording = setup.signal.recording;
    let sampling = match recording.source.sample_rate {
        _ if recording.is_exact() => "with exact times".into(),
        Some(hertz) => format!("at {}", rate(hertz, "S/s")),
        None => format!("with times on a grid of {}", Time(recording.sample_period.round() as i64)),
    };
    format!(
        "{} {sampling}, from {} to {}",
        recording.source.format,
        Time(recording.start),
        Time(recording.end)
    )
}

fn chip(setup: &Setup<'_>) -> String {
    let mounting = &setup.mounting;
    let mut text = match mounting.chips {
        1 => format!("{} on {}", mounting.chip, mounting.bus),
        chips => format!("A cascade of {chips} {} on {}", mounting.chip, mounting.bus),
    };
    if !mounting.addresses.is_empty() {
        text += &format!(
            " at {}",
            listed(mounting.addresses.iter().map(|a| format!("{a:02X}h")), "and")
        );
    }
    if let Some(period) = setup.survey.pace.period.filter(|&period| period > 0) {
        text += &format!(", clocked at about {}", rate(1e9 / period as f64, "Hz"));
    }
    text
}

fn wires(setup: &Setup<'_>) -> String {
    let (wiring, channels) = (&setup.signal.wiring, &setup.signal.recording.channels);
    let wire = |&(role, channel): &(Role, usize)| {
        format!("{}={}", wiring.bus.wire_name(role), channels[channel].name)
    };
    let found: Vec<String> = wiring.wires.iter().map(wire).collect();
    let has_pin = |role: &&Role| match role {
        Role::Reset => setup.mounting.chip.family() != Family::Aip16c23,
        Role::Vdd | Role::Vlcd => false,
        _ => true,
    };
    let missing: Vec<&Role> = wiring
        .bus
        .further_wires()
        .iter()
        .filter(has_pin)
        .filter(|&&role| !wiring.has(role))
        .collect();
    let missing =
        if missing.is_empty() { String::new() } else { format!("; no {}", listed(missing, "or")) };
    found.join(", ") + &missing
}

fn start(setup: &Setup<'_>) -> String {
    let (survey, mounting) = (&setup.survey, &setup.mounting);
    let state = match (mounting.is_running, survey.opens_with_reset) {
        (true, _) => "A running chip. RAM that is not written here shows blank",
        _ if setup.origin() == setup.signal.recording.start => "Power-up",
        (false, true) => "A reset",
        (false, false) => "The firmware's set-up. A reset before it is taken for granted",
    };
    match survey.power_up.filter(|_| !mounting.is_running) {
        Some(power_up) => format!(
            "Power-up at {}. The bus is ignored until its first real traffic, at {}.",
            Time(power_up.time),
            Time(survey.from)
        ),
        None => state.to_owned(),
    }
}
