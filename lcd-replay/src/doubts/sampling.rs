//! Whether the samples are close enough to show every edge, and on which edge the data is good.

use super::doubt::{Doubt, Weight};
use crate::playback::Setup;
use crate::units::{Nanos, counted, rate};
use crate::wiring::Bus;

/// No chip here takes data that changes closer than this to its clock edge.
const SETUP_TIME: Nanos = 20;

/// Says so if edges are missing, and pulses are brief enough to have slipped between two samples.
pub fn undersampled(setup: &Setup<'_>) -> Option<String> {
    let (pace, tally, bus) = (&setup.survey.pace, &setup.survey.tally, setup.mounting.bus);
    // A period that is only worked out may be the clock's own grid, so one fault is too little.
    let least = if setup.signal.recording.source.sample_rate.is_some() { 1 } else { 2 };
    let is_tight = pace.brief_clocks.is_at_least(5)
        || (pace.brief_data.is_at_least(20) && tally.broken.is_at_least(50));
    let evidence = if bus.is_parallel() {
        let lost = pace.lost_bytes;
        (pace.brief_clocks.is_at_least(90) && lost.some >= 2 && !lost.is_at_least(75))
            .then(|| format!("at least {} lack their strobe", counted(lost.some, "byte")))
    } else if is_tight && tally.broken.some >= least && !has_other_word_length(setup) {
        Some(format!(
            "clock edges are missing from {} of {}",
            tally.broken.some,
            counted(tally.broken.all, "burst")
        ))
    } else if bus.has_frames()
        && pace.brief_deselects.is_at_least(25)
        && tally.long >= least
        && !tally.broken.is_at_least(5)
        && 4 * tally.long < 3 * tally.broken.all
    {
        Some(format!("the pulse on cs is missing from {}", counted(tally.long, "frame")))
    } else {
        None
    }?;
    Some(format!(
        "The recording is undersampled: at {}, pulses slip between the samples, and {evidence}. \
         That says nothing against the firmware. {}",
        sample_rate(setup),
        cure(setup)
    ))
}

/// Lost edges shorten bursts at random, where a wrong word length is the same fault each time.
fn has_other_word_length(setup: &Setup<'_>) -> bool {
    let tally = &setup.survey.tally;
    let mut lengths = tally.broken_lengths.keys();
    let is_multiple = |word: &u64| lengths.clone().all(|clocks| clocks % word == 0);
    tally.broken.is_at_least(80)
        && ([8, 9, 10].iter().any(is_multiple)
            || (lengths.nth(1).is_none()
                && tally.broken.some == tally.broken.all
                && tally.broken.all >= 8))
}

/// Warns of a recording that is only just fast enough.
pub fn margin(setup: &Setup<'_>) -> Option<Doubt> {
    let is_stated = setup.signal.recording.source.sample_rate.is_some();
    (is_stated && setup.survey.pace.brief_clocks.is_at_least(25)).then(|| {
        Weight::Advice.because(format!(
            "At {}, many clock pulses last a single sample, so that one could go unseen. {}",
            sample_rate(setup),
            cure(setup)
        ))
    })
}

pub fn spikes(setup: &Setup<'_>) -> Option<Doubt> {
    setup.signal.drops_spikes.then(|| {
        Weight::Advice.because(format!(
            "The clock has {} of one sample, which the replay leaves out. They come from slow edges \
             or a long ground lead; if the chip sees them too, use stronger pull-ups.",
            counted(setup.survey.pace.brief_lows.some, "spike")
        ))
    })
}

fn sample_rate(setup: &Setup<'_>) -> String {
    rate(1e9 / setup.signal.recording.sample_period, "S/s")
}

fn cure(setup: &Setup<'_>) -> String {
    let faster = rate(4e9 / setup.signal.recording.sample_period, "S/s");
    format!(
        "Record again at {faster} or more, or slow the bus down: the sample rate should be five times the clock."
    )
}

/// Finds data that changes on the very edge on which the chip takes it, as in SPI modes 1 and 2.
pub fn clock_edge(setup: &Setup<'_>) -> Option<Doubt> {
    let (recording, pace, bus) = (setup.signal.recording, &setup.survey.pace, setup.mounting.bus);
    let (with, after, all) =
        (pace.data_with_clock.some, pace.data_after_clock.some, pace.data_with_clock.all);
    // With few samples to a clock, any change is near an edge.
    let is_resolved = pace.period? as f64 >= 16.0 * recording.sample_period;
    if recording.is_exact()
        || bus == Bus::I2c
        || !is_resolved
        || all < 16
        || 10 * (with + after) < 9 * all
    {
        return None;
    }
    let text = format!(
        "The data changes on the rising clock edge, on which the chip takes it. That is what SPI \
         mode 1 or 2 looks like; the chip needs {}.",
        right_mode(bus)
    );
    let is_certain = recording.resolution() <= SETUP_TIME && 2 * with > all;
    Some(if is_certain { Weight::Error } else { Weight::Advice }.because(text))
}

pub fn right_mode(bus: Bus) -> &'static str {
    if bus.has_frames() { "mode 3" } else { "mode 0 or 3" }
}
