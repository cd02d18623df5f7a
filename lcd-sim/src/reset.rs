//! A reset pin that needs a pulse after power-up, and a wait after the pulse.

use crate::board::{Context, Edge, Nanos, Rule, Severity};
use crate::fittings::ResetLine;

/// What one chip demands of its reset pin. Times are minima in nanoseconds.
pub(crate) struct ResetRules {
    /// The pin's name in the datasheet.
    pub pin: &'static str,
    /// `None` for a chip that also resets itself at power-up.
    pub missing_rule: Option<&'static Rule>,
    pub pulse_rule: &'static Rule,
    pub pulse: u64,
    /// Its severity is that of a byte that comes early. One that is lost is always an error.
    pub wait_rule: &'static Rule,
    pub wait: u64,
}

/// Where a chip stands with its reset pin.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reset {
    /// No pulse since power-up.
    Missing,
    /// `since` is `None` if a recording starts with the pin low.
    Held {
        since: Option<u64>,
    },
    Released {
        at: u64,
    },
    /// The board's own circuit holds the pin low up to this time.
    SlowCircuit {
        until: u64,
    },
    /// The board reset the chip, long before the MCU started.
    ByBoard,
}

impl Reset {
    pub fn power_up(&mut self, line: ResetLine, now: u64) {
        *self = match (line, *self) {
            (ResetLine::Board { held_for: 0 }, _) => Self::ByBoard,
            (ResetLine::Board { held_for }, _) => Self::SlowCircuit { until: now + held_for },
            (ResetLine::Mcu, Self::Held { .. }) => Self::Held { since: Some(now) },
            (ResetLine::Mcu, _) => Self::Missing,
        };
    }

    pub fn edge(&mut self, cx: &mut Context<'_>, rules: &ResetRules, edge: Edge) {
        let pin = rules.pin;
        if !edge.high {
            if let (Self::Missing, Some(rule)) = (*self, rules.missing_rule) {
                let message = format!(
                    "the chip was used before its first pulse on {pin}, which undid those bytes"
                );
                cx.soften(rule, message);
            }
            *self = Self::Held { since: (!edge.preset).then_some(cx.now()) };
        } else if let Self::Held { since } = *self {
            let what = format!("the low pulse on {pin}");
            cx.check_minimum(rules.pulse_rule, &what, cx.since(since), rules.pulse);
            *self = Self::Released { at: cx.now() };
        }
    }

    /// Whether the pin is low.
    pub fn is_held(self, now: u64) -> bool {
        match self {
            Self::Held { .. } => true,
            Self::SlowCircuit { until } => now < until,
            Self::Missing | Self::Released { .. } | Self::ByBoard => false,
        }
    }

    /// How long ago the pin rose, if it has and that is known.
    fn released_for(self, now: u64) -> Option<u64> {
        match self {
            Self::Released { at } | Self::SlowCircuit { until: at } => now.checked_sub(at),
            Self::Missing | Self::Held { .. } | Self::ByBoard => None,
        }
    }

    pub fn is_under_way(self, rules: &ResetRules, now: u64) -> bool {
        self.is_held(now) || self.released_for(now).is_some_and(|waited| waited < rules.wait)
    }

    /// Reports an access that comes too early, and says whether the chip takes it.
    pub fn accepts_access(self, cx: &mut Context<'_>, rules: &ResetRules) -> bool {
        let pin = rules.pin;
        if self.is_held(cx.now()) {
            self.report_lost_byte(cx, rules);
            return false;
        }
        if let (Self::Missing, Some(rule)) = (self, rules.missing_rule) {
            let message = format!(
                "the chip was used without a pulse on {pin} after power-up, which a software \
                 reset does not replace; if the board resets it, model that with \
                 Module::without_reset_pin"
            );
            cx.report(rule, message);
        }
        if let Some(waited) = self.released_for(cx.now()).filter(|&t| cx.is_short(t, rules.wait)) {
            let (waited, wait) = (Nanos(waited), Nanos(rules.wait));
            let message =
                format!("a byte came {waited} after {pin} rose; the reset can take {wait}");
            cx.report(rules.wait_rule, message);
        }
        true
    }

    fn report_lost_byte(self, cx: &mut Context<'_>, rules: &ResetRules) {
        let (pin, rule) = (rules.pin, &rules.wait_rule.with_severity(Severity::Error));
        if let Self::SlowCircuit { until } = self {
            let rest = Nanos(until - cx.now());
            let message = format!(
                "a byte was lost because the board's reset circuit holds {pin} low for another \
                 {rest}; wait longer after power-up"
            );
            cx.report(rule, message);
        } else {
            cx.report(rule, format_args!("a byte was lost because {pin} is low; release it first"));
        }
    }
}
