//! RAM that was never written, and how long the glass shows it.

use std::fmt;

use crate::board::{Context, Nanos, Rule};

/// Many products show noise between switching the display on and drawing their first picture.
const BRIEFLY: u64 = 1_000_000_000;

/// Where a byte of RAM got its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    PowerUp,
    /// From before a recording began. The model takes it as blank.
    Unseen,
    Written,
}

/// Reports noise on the glass: as an error while it lasts, and as advice once it proves brief.
#[derive(Clone, Copy, Default)]
pub(crate) struct NoiseWatch {
    shown_since: Option<u64>,
    shown_earlier: u64,
}

impl NoiseWatch {
    pub fn shown(&mut self, cx: &mut Context<'_>, rule: &Rule, message: impl fmt::Display) {
        if self.shown_since.is_none() {
            self.shown_since = Some(cx.now());
            cx.report(rule, message);
        }
    }

    pub fn gone(&mut self, cx: &mut Context<'_>, rule: &Rule) {
        let Some(since) = self.shown_since.take() else { return };
        self.shown_earlier += cx.now() - since;
        if !cx.is_long(self.shown_earlier, BRIEFLY) {
            let message = format!(
                "the glass showed noise from power-up for {}; fill the RAM before the display goes on",
                Nanos(self.shown_earlier)
            );
            cx.soften(rule, message);
        }
    }
}
