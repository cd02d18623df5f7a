//! The ways in which an export gives the time of a row.

use anyhow::{Context, Result};
use chrono::{DateTime, FixedOffset, NaiveDateTime};

use super::fields::number;
use crate::capture::text::{decode, quoted};
use crate::units::{Nanos, parse_time, time_unit, to_nanos};

const NO_RATE: &str = "give the sample rate with --sample-rate";

pub enum Clock {
    /// There is no time column: each row is a sample of so many nanoseconds.
    EverySample { period: f64 },
    /// A number of units, each so many nanoseconds long.
    Number { unit: f64 },
    /// A number under a heading that names no unit. It is in seconds, unless it is always whole.
    Unlabelled { has_fractions: bool },
    /// Each time names its own unit.
    Labelled,
    /// ISO 8601, which counts from the first row.
    Date { first: NaiveDateTime },
}

impl Clock {
    pub fn without_column(sample_rate: Option<f64>) -> Result<Self> {
        let rate = sample_rate.with_context(|| format!("it has no time column; {NO_RATE}"))?;
        Ok(Self::EverySample { period: 1e9 / rate })
    }

    /// Works out what a column of times means, from its heading and its first value.
    pub fn of_column(
        heading: &str,
        first: &[u8],
        sample_rate: Option<f64>,
        is_sigrok: bool,
    ) -> Result<Self> {
        if let Some(first) = date(first) {
            return Ok(Self::Date { first });
        }
        if with_unit(&decode(first)).is_some() {
            return Ok(Self::Labelled);
        }
        let unit = unit_in(heading);
        if unit.is_none() && counts_samples(heading) {
            let rate = sample_rate.with_context(|| format!("it counts samples; {NO_RATE}"))?;
            return Ok(Self::Number { unit: 1e9 / rate });
        }
        Ok(match (unit, sample_rate.filter(|_| is_sigrok)) {
            (_, Some(rate)) => Self::Number { unit: sigrok_unit(unit, rate, number(first)) },
            (Some(unit), None) => Self::Number { unit },
            (None, None) => Self::Unlabelled { has_fractions: false },
        })
    }

    /// The time of the row that has this number, from 0, and this field in the time column.
    pub fn time(&mut self, row: u64, field: &[u8]) -> Result<Nanos> {
        let nanoseconds = match self {
            Self::EverySample { period } => Some(row as f64 * *period),
            Self::Number { unit } => number(field).map(|count| count * *unit),
            Self::Unlabelled { has_fractions } => number(field).map(|seconds| {
                *has_fractions |= seconds.fract() != 0.0;
                seconds * 1e9
            }),
            Self::Labelled => with_unit(&decode(field)).map(|time| time as f64),
            Self::Date { first } => {
                date(field).and_then(|date| (date - *first).num_nanoseconds()).map(|n| n as f64)
            }
        };
        nanoseconds.and_then(to_nanos).with_context(|| format!("{} is no time", quoted(field)))
    }
}

pub fn is_time(field: &[u8]) -> bool {
    number(field).is_some() || date(field).is_some()
}

pub fn is_time_heading(heading: &str) -> bool {
    let lower = heading.to_lowercase();
    let word = lower.split(['[', '(', '（', ' ', '_']).next().unwrap_or_default();
    let names = ["time", "timestamp", "时间", "時間"];
    // A bare symbol such as `MS` may well be a pin.
    let has_unit = heading.len() > 3 && unit_in(heading).is_some() && with_unit(heading).is_none();
    has_unit || counts_samples(heading) || names.contains(&word)
}

fn counts_samples(heading: &str) -> bool {
    heading.to_lowercase().starts_with("sample")
}

/// The unit in `Time [s]`, `Time(ms)`, `time_us` or `nanoseconds`.
fn unit_in(heading: &str) -> Option<f64> {
    let mut words = heading.split(|c: char| !c.is_alphabetic());
    words.rfind(|word| !word.is_empty()).and_then(time_unit)
}

/// The nanoseconds that one count of sigrok's time column stands for.
///
/// Its unit is the coarsest in which a sample lasts at least 1. libsigrok 0.5 adds that length,
/// rounded down, for each sample, the first included: 41 ns at 24 MHz.
fn sigrok_unit(stated: Option<f64>, rate: f64, first: Option<f64>) -> f64 {
    let period = 1e9 / rate;
    let fitting = [1e9, 1e6, 1e3, 1.0, 1e-3].into_iter().find(|&unit| unit <= period);
    let unit = stated.or(fitting).unwrap_or(1e-6);
    let step = (period / unit).floor();
    if step > 0.0 && first == Some(step) { period / step } else { unit }
}

/// A time that carries its own unit, such as "1.5 ms".
fn with_unit(field: &str) -> Option<Nanos> {
    parse_time(field).ok().filter(|_| field.ends_with(char::is_alphabetic))
}

fn date(field: &[u8]) -> Option<NaiveDateTime> {
    let text = std::str::from_utf8(field).ok()?.replace(',', ".");
    let with_offset = text.parse().map(|date: DateTime<FixedOffset>| date.naive_utc());
    with_offset.or_else(|_| text.replace(' ', "T").parse()).ok()
}
