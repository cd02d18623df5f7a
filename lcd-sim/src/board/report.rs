//! Broken rules.

use std::fmt;
use std::time::Duration;

/// How much a broken rule matters. An error is greater than advice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The datasheet recommends otherwise, but working products do the same.
    Advice,
    /// It spoils the picture or harms the chip.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Advice => "advice",
            Self::Error => "error",
        })
    }
}

/// Something that a datasheet demands.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rule {
    id: &'static str,
    section: &'static str,
    severity: Severity,
}

impl Rule {
    /// `id` is `chip.what-went-wrong` and never changes; `section` says where the rule is written.
    pub const fn new(id: &'static str, section: &'static str) -> Self {
        Self { id, section, severity: Severity::Error }
    }

    /// The same rule, for a case that matters more or less than the usual one.
    pub const fn with_severity(self, severity: Severity) -> Self {
        Self { severity, ..self }
    }
}

/// Declares a chip's rules, each by its constant, its name and its place in the datasheet. Breaking
/// one is an error, unless `, Advice` follows.
macro_rules! rules {
    ($chip:literal: $($name:ident $id:literal $section:expr $(, $severity:ident)?;)*) => {$(
        pub(super) static $name: $crate::board::Rule =
            $crate::board::Rule::new(concat!($chip, ".", $id), $section)
                $(.with_severity($crate::board::Severity::$severity))?;
    )*};
}
pub(crate) use rules;

pub(super) const CONTENTION: Rule = Rule::new("board.contention", "wiring");
pub(super) const FLOATING: Rule = Rule::new("board.floating", "wiring");

/// A rule that was broken: its first occurrence, and how often it happened.
///
/// Some rules are advice in a mild case and an error in a bad one. If both happen, the report
/// describes the first error. An error that the firmware goes on to cure, such as noise on the glass
/// that it soon draws over, turns into advice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    rule: &'static str,
    section: &'static str,
    severity: Severity,
    chip: Option<String>,
    time: u64,
    message: String,
    count: u64,
}

impl Report {
    /// The rule's stable name, such as `st7565r.power-deadline`.
    pub fn rule(&self) -> &'static str {
        self.rule
    }

    /// Where the datasheet states the rule.
    pub fn section(&self) -> &'static str {
        self.section
    }

    /// Whether this is an error or advice.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The chip that noticed, such as `RA8860 #2`; `None` for a fault of the wires alone.
    pub fn chip(&self) -> Option<&str> {
        self.chip.as_deref()
    }

    /// When the rule was first broken.
    pub fn time(&self) -> Duration {
        Duration::from_nanos(self.time)
    }

    /// What happened the first time. The wording may change; match on [`rule`](Self::rule).
    pub fn message(&self) -> &str {
        &self.message
    }

    /// How often the rule was broken.
    pub fn count(&self) -> u64 {
        self.count
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { rule, section, message, count, .. } = self;
        let chip = self.chip().unwrap_or("Board");
        write!(f, "{chip} at {}: {message} [{rule}; {section}]", Nanos(self.time))?;
        if *count > 1 {
            write!(f, " ({count} times)")?;
        }
        Ok(())
    }
}

/// Adds a report, or counts a repeat without formatting its message.
#[cold]
pub(super) fn record(
    reports: &mut Vec<Report>,
    chip: Option<&str>,
    time: u64,
    rule: &Rule,
    message: impl fmt::Display,
) {
    let earlier = reports.iter().position(|report| report.rule == rule.id && report.chip() == chip);
    let count = match earlier {
        Some(index) if reports[index].severity >= rule.severity => {
            reports[index].count += 1;
            return;
        }
        Some(index) => reports.remove(index).count + 1,
        None => 1,
    };
    let Rule { id: rule, section, severity } = *rule;
    let (chip, message) = (chip.map(str::to_owned), message.to_string());
    reports.push(Report { rule, section, severity, chip, time, message, count });
}

/// Turns `chip`'s error of `rule`, if there is one, into advice.
pub(super) fn soften(reports: &mut [Report], chip: &str, rule: &Rule, message: impl fmt::Display) {
    let is_it = |report: &&mut Report| report.rule == rule.id && report.chip() == Some(chip);
    if let Some(report) = reports.iter_mut().find(is_it).filter(|r| r.severity == Severity::Error) {
        (report.severity, report.message) = (Severity::Advice, message.to_string());
    }
}

/// Prints nanoseconds exactly, in the largest unit that fits.
#[derive(Clone, Copy)]
pub(crate) struct Nanos(pub u64);

impl fmt::Display for Nanos {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (scale, unit) = match self.0 {
            0..1_000 => (1.0, "ns"),
            1_000..1_000_000 => (1e3, "us"),
            1_000_000..1_000_000_000 => (1e6, "ms"),
            _ => (1e9, "s"),
        };
        write!(f, "{} {unit}", self.0 as f64 / scale)
    }
}
