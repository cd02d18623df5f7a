//! Broken rules.

use std::fmt;
use std::time::Duration;

/// Something that a datasheet demands.
#[derive(Debug)]
pub(crate) struct Rule {
    id: &'static str,
    section: &'static str,
}

impl Rule {
    /// `id` is `chip.what-went-wrong` and never changes; `section` says where the rule is written.
    pub const fn new(id: &'static str, section: &'static str) -> Self {
        Self { id, section }
    }
}

/// Declares a chip's rules, each by its constant, its name and its place in the datasheet.
macro_rules! rules {
    ($chip:literal: $($name:ident $id:literal $section:expr;)*) => {$(
        pub(super) static $name: $crate::board::Rule =
            $crate::board::Rule::new(concat!($chip, ".", $id), $section);
    )*};
}
pub(crate) use rules;

pub(super) const CONTENTION: Rule = Rule::new("board.contention", "wiring");
pub(super) const FLOATING: Rule = Rule::new("board.floating", "wiring");

/// A rule that was broken: its first occurrence, and how often it happened.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    rule: &'static str,
    section: &'static str,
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
    message: fmt::Arguments<'_>,
) {
    match reports.iter_mut().find(|report| report.rule == rule.id && report.chip() == chip) {
        Some(report) => report.count += 1,
        None => reports.push(Report {
            rule: rule.id,
            section: rule.section,
            chip: chip.map(str::to_owned),
            time,
            message: message.to_string(),
            count: 1,
        }),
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
