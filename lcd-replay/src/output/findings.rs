//! The causes of a bad screen, the broken rules and the reads, in words.

use lcd_sim::{Report, Severity, Transfer};

use crate::chips::{Cause, Look};
use crate::doubts::{Doubt, Weight};
use crate::playback::{Outcome, Setup};
use crate::units::{Nanos, Time};

/// The models speak to those who write tests. These are the same choices on the command line.
const OPTIONS: [(&str, &str); 3] = [
    ("without_reset_pin", "--wire rst=none"),
    ("with_silicon", "--chip"),
    ("with_supply", "--supply"),
];

pub fn causes(setup: &Setup<'_>, outcome: &Outcome) -> Vec<Cause> {
    let board = outcome.bench.board();
    let mut causes = if setup.mounting.has_reset_pin && !board.is_high(board.wire("rst")) {
        vec![Look::Blank.because("the reset line is low, which holds the chip in reset. Drive it high, and then set the chip up.")]
    } else if outcome.commands == 0 && outcome.data > 0 && !outcome.bench.is_showing() {
        vec![Look::Blank.because(
            "every byte came as data, so the chip was never set up. Send commands with A0 low.",
        )]
    } else {
        outcome.bench.causes()
    };
    if let (Some(time), Some(cause)) =
        (outcome.last_shown.filter(|_| !outcome.bench.is_showing()), causes.last_mut())
    {
        let option = Time(time).to_string().replace(' ', "");
        cause.text += &format!(" To see the last picture before that, pass --to {option}.");
    }
    causes
}

/// The findings of one severity: first those about the wires, and then the models' by time.
pub fn of_severity(
    severity: Severity,
    setup: &Setup<'_>,
    outcome: &Outcome,
    doubts: &[Doubt],
) -> Vec<String> {
    let weight = if severity == Severity::Error { Weight::Error } else { Weight::Advice };
    let mut findings: Vec<String> =
        doubts.iter().filter(|d| d.weight == weight).map(|d| d.text.clone()).collect();
    if let (Severity::Error, Some(simulation)) =
        (severity, &setup.signal.recording.source.simulation)
    {
        findings.extend(simulation.errors.iter().cloned());
    }
    let mut reports = outcome.bench.board().reports();
    reports.retain(|report| report.severity() == severity);
    reports.sort_by_key(Report::time);
    findings.extend(reports.iter().map(|report| describe(report, setup.origin())));
    findings
}

/// As the report prints itself, but on the recording's clock.
fn describe(report: &Report, origin: Nanos) -> String {
    let time = Time(origin.saturating_add(report.time().as_nanos() as Nanos));
    let (chip, message) = (report.chip().unwrap_or("Board"), report.message());
    let mut text = format!("{chip} at {time}: {message} [{}; {}]", report.rule(), report.section());
    if report.count() > 1 {
        text += &format!(" ({} times)", report.count());
    }
    for (method, option) in OPTIONS.iter().filter(|(method, _)| message.contains(method)) {
        text += &format!("\nHere, {method} is {option}.");
    }
    text
}

pub fn difference(time: Nanos, read: &Transfer, outcome: &Outcome) -> String {
    let what = match read.register {
        Some(register) => format!("register {register:02X}h"),
        None if read.data => "RAM".into(),
        None => "the status".into(),
    };
    let (model, known) = read.answer.map_or((0, 0), |answer| (answer.model, answer.known));
    let bits = if known == 0xFF { String::new() } else { format!(" in the bits {known:02X}h") };
    format!(
        "At {}, a read of {what} gave {:02X}h, and the model {model:02X}h{bits}. The model assumes that {}.",
        Time(time),
        read.byte,
        outcome.bench.reading_behind(read)
    )
}
