//! The report, in the order in which someone with a blank screen needs it.

use std::io::{self, Write};

use lcd_sim::Severity;

use super::page::{BAD, DOUBTFUL, GOOD, PLAIN, Page};
use super::{findings, overview, table};
use crate::chips::View;
use crate::doubts::{Doubt, Weight};
use crate::glass::Glass;
use crate::playback::{Outcome, Setup};
use crate::units::counted;

pub struct Report<'a> {
    pub setup: &'a Setup<'a>,
    pub outcome: &'a Outcome,
    pub doubts: &'a [Doubt],
    pub given_glass: &'a Glass,
}

impl Report<'_> {
    fn distrust(&self) -> Option<&Doubt> {
        self.doubts.iter().find(|doubt| doubt.weight == Weight::Untrusted)
    }

    fn findings(&self, severity: Severity) -> Vec<String> {
        findings::of_severity(severity, self.setup, self.outcome, self.doubts)
    }

    /// Whether the recording can be trusted, and holds no error.
    pub fn passes(&self) -> bool {
        self.distrust().is_none() && self.findings(Severity::Error).is_empty()
    }

    pub fn print(&self, page: &mut Page) -> io::Result<()> {
        let is_trusted = self.distrust().is_none();
        let assumptions = overview::assumptions(self.given_glass, &self.outcome.glass);
        overview::print(
            page,
            self.setup,
            self.outcome,
            if is_trusted { &assumptions } else { &[] },
        )?;
        self.verdict(page)?;
        if is_trusted || !self.outcome.bench.view().is_blank() {
            self.screen(page)?;
        }
        // Nothing is lost from a trace of lcd-sim, so its reports hold whatever the traffic is for.
        if is_trusted || self.setup.signal.recording.is_exact() {
            self.rules(page)?;
        }
        if is_trusted {
            self.reads(page)?;
            self.config(page)?;
        }
        Ok(())
    }

    fn verdict(&self, page: &mut Page) -> io::Result<()> {
        if let Some(doubt) = self.distrust() {
            page.heading(BAD, "The recording cannot be trusted")?;
            return page.item("  ", &doubt.text);
        }
        let causes = findings::causes(self.setup, self.outcome);
        for alike in causes.chunk_by(|a, b| a.look == b.look) {
            page.heading(BAD, format_args!("The screen is {}", alike[0].look))?;
            for cause in alike {
                let (first, rest) = cause.text.split_at(1);
                page.item("  ", &(first.to_uppercase() + rest))?;
            }
        }
        Ok(())
    }

    fn screen(&self, page: &mut Page) -> io::Result<()> {
        match self.outcome.bench.view() {
            View::Matrix(screen) => writeln!(page.out, "\n{screen}"),
            View::Segments(segments) => write!(page.out, "\n{}", table::text(&segments)),
        }
    }

    fn rules(&self, page: &mut Page) -> io::Result<()> {
        let (errors, advice) = (self.findings(Severity::Error), self.findings(Severity::Advice));
        if errors.is_empty() {
            page.heading(GOOD, "No errors")?;
        }
        for (style, heading, findings) in [(BAD, "Errors", errors), (DOUBTFUL, "Advice", advice)] {
            if !findings.is_empty() {
                page.heading(style, heading)?;
            }
            findings.iter().try_for_each(|finding| page.item("  - ", finding))?;
        }
        Ok(())
    }

    fn reads(&self, page: &mut Page) -> io::Result<()> {
        let reads = &self.outcome.reads;
        let compared = counted(reads.compared, "read");
        match (reads.compared, reads.differing) {
            (0, _) => return Ok(()),
            (_, 0) => {
                return page.heading(
                    GOOD,
                    format_args!("The chip and the model agree in all of {compared}"),
                );
            }
            (_, differing) => page.heading(
                DOUBTFUL,
                format_args!("The chip and the model differ in {differing} of {compared}"),
            )?,
        }
        for (time, read) in &reads.differences {
            page.item("  - ", &findings::difference(*time, read, self.outcome))?;
        }
        page.item("  ", "That is evidence on how the real chip works; please report it. --log lists every read.")
    }

    fn config(&self, page: &mut Page) -> io::Result<()> {
        match self.outcome.bench.config() {
            Ok(config) => {
                page.heading(
                    PLAIN,
                    format_args!("The firmware's settings, for the {} crate", config.driver),
                )?;
                write!(page.out, "\n{config}")
            }
            Err(lacking) => {
                page.heading(PLAIN, "No settings")?;
                page.item(
                    "  ",
                    &format!(
                        "The recording lacks the {lacking}. To get a Config, record from power-up."
                    ),
                )
            }
        }
    }
}
