//! Times, rates and voltages, as people type and read them.

use std::fmt;

/// A time on the recording's own clock, or a length of time, in nanoseconds.
pub type Nanos = i64;

pub const MICROSECOND: Nanos = 1_000;
pub const MILLISECOND: Nanos = 1_000_000;
pub const SECOND: Nanos = 1_000_000_000;

/// Prints a time exactly, in the largest unit that fits, so that `--from` and `--to` accept it.
pub struct Time(pub Nanos);

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (scale, unit) = match self.0.abs() {
            0 | SECOND.. => (SECOND, "s"),
            MILLISECOND.. => (MILLISECOND, "ms"),
            MICROSECOND.. => (MICROSECOND, "us"),
            _ => (1, "ns"),
        };
        f.pad(&format!("{} {unit}", self.0 as f64 / scale as f64))
    }
}

/// Prints so many a second, with a prefix before `unit`.
pub fn rate(hertz: f64, unit: &str) -> String {
    let prefixes = [(1e9, "G"), (1e6, "M"), (1e3, "k")];
    let (scale, prefix) = prefixes.into_iter().find(|p| hertz >= 0.9995 * p.0).unwrap_or((1.0, ""));
    format!("{} {prefix}{unit}", (hertz / scale * 10.0).round() / 10.0)
}

pub fn volts(millivolts: u32) -> String {
    format!("{:.1} V", f64::from(millivolts) / 1000.0)
}

/// Prints "1 edge" or "2 edges".
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Prints "a", "a or b" and "a, b or c".
pub fn listed(items: impl IntoIterator<Item = impl ToString>, conjunction: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// Rounds to the recording's clock. `None` is for what no recording can hold, with room to subtract.
pub fn to_nanos(nanoseconds: f64) -> Option<Nanos> {
    (nanoseconds.abs() < 4e18).then(|| nanoseconds.round() as Nanos)
}

/// The nanoseconds in a unit of time, given by its symbol or its name.
pub fn time_unit(name: &str) -> Option<f64> {
    Some(match name.trim().to_lowercase().as_str() {
        "s" | "sec" | "seconds" | "秒" => 1e9,
        "ms" | "milliseconds" | "毫秒" => 1e6,
        "us" | "µs" | "μs" | "microseconds" | "微秒" => 1e3,
        "ns" | "nanoseconds" | "纳秒" => 1.0,
        "ps" | "picoseconds" => 1e-3,
        "fs" | "femtoseconds" => 1e-6,
        _ => return None,
    })
}

/// Splits "319.5 ms" into its number and its unit.
fn quantity(text: &str) -> Option<(f64, &str)> {
    let text = text.trim();
    let number = text.trim_end_matches(|c: char| c.is_alphabetic() || c == '/');
    let value: f64 = number.trim().replace(',', ".").parse().ok()?;
    value.is_finite().then(|| (value, &text[number.len()..]))
}

/// Reads a time with its unit, in nanoseconds and their fractions.
pub fn parse_period(text: &str) -> Option<f64> {
    match quantity(text)? {
        (0.0, "") => Some(0.0),
        (value, unit) => Some(value * time_unit(unit)?),
    }
}

pub fn parse_time(text: &str) -> Result<Nanos, &'static str> {
    let time = parse_period(text).and_then(to_nanos);
    time.ok_or("give a number and its unit (s, ms, us or ns), such as 319.5ms")
}

/// Reads a sample rate, in hertz.
pub fn parse_rate(text: &str) -> Result<f64, &'static str> {
    let hertz = quantity(text).and_then(|(value, unit)| {
        let unit = unit.to_lowercase();
        let prefix = ["hz", "sa/s", "s/s", "sps"].iter().find_map(|name| unit.strip_suffix(name));
        match prefix.unwrap_or(&unit) {
            "" => Some(value),
            "k" => Some(value * 1e3),
            "m" => Some(value * 1e6),
            "g" => Some(value * 1e9),
            _ => None,
        }
    });
    hertz.filter(|hertz| (1.0..=1e15).contains(hertz)).ok_or("give a rate such as 24MHz")
}

/// Reads a voltage, in millivolts. A bare number is in volts.
pub fn parse_volts(text: &str) -> Result<u16, &'static str> {
    let millivolts = quantity(text).and_then(|(value, unit)| match unit.to_lowercase().as_str() {
        "" | "v" => Some(value * 1000.0),
        "mv" => Some(value),
        _ => None,
    });
    let fitting = millivolts.filter(|millivolts| (1000.0..=20_000.0).contains(millivolts));
    fitting.map(|value| value.round() as u16).ok_or("give 1 to 20 V, such as 9.0V or 9000mV")
}
