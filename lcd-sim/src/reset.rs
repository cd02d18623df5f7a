//! A reset pin that needs a pulse after power-up, and a wait after the pulse.

use crate::board::{Context, Nanos, Rule};

/// What one chip demands of its reset pin. Times are minima in nanoseconds.
pub(crate) struct ResetRules {
    /// The pin's name in the datasheet.
    pub pin: &'static str,
    pub missing_rule: &'static Rule,
    pub pulse_rule: &'static Rule,
    pub pulse: u64,
    pub wait_rule: &'static Rule,
    pub wait: u64,
}

/// Where a chip stands with its reset pin.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reset {
    /// No pulse since power-up.
    Missing,
    Held {
        since: u64,
    },
    Released {
        at: u64,
    },
    /// The board reset the chip, long before the MCU started.
    ByBoard,
}

impl Reset {
    pub fn power_up(&mut self, pin_is_wired: bool, now: u64) {
        *self = match self {
            _ if !pin_is_wired => Self::ByBoard,
            Self::Held { .. } => Self::Held { since: now },
            _ => Self::Missing,
        };
    }

    pub fn edge(&mut self, cx: &mut Context<'_>, rules: &ResetRules, high: bool) {
        if !high {
            *self = Self::Held { since: cx.now() };
        } else if let Self::Held { since } = *self {
            let what = format!("the low pulse on {}", rules.pin);
            cx.check_minimum(rules.pulse_rule, &what, cx.now() - since, rules.pulse);
            *self = Self::Released { at: cx.now() };
        }
    }

    pub fn is_under_way(self, rules: &ResetRules, now: u64) -> bool {
        match self {
            Self::Held { .. } => true,
            Self::Released { at } => now - at < rules.wait,
            Self::Missing | Self::ByBoard => false,
        }
    }

    /// Reports an access that comes too early, and says whether the chip takes it.
    pub fn accepts_access(self, cx: &mut Context<'_>, rules: &ResetRules) -> bool {
        let pin = rules.pin;
        match self {
            Self::Missing => {
                let message = format_args!(
                    "the chip was used without a pulse on {pin} after power-up, which a software \
                     reset does not replace; if the board resets it, model that with \
                     Module::without_reset_pin"
                );
                cx.report(rules.missing_rule, message);
            }
            Self::Held { .. } => {
                let message =
                    format_args!("a byte was lost because {pin} is low; release it first");
                cx.report(rules.wait_rule, message);
                return false;
            }
            Self::Released { at } if self.is_under_way(rules, cx.now()) => {
                let (waited, wait) = (Nanos(cx.now() - at), Nanos(rules.wait));
                let message = format_args!(
                    "a byte came {waited} after {pin} rose; the reset can take {wait}"
                );
                cx.report(rules.wait_rule, message);
            }
            Self::Released { .. } | Self::ByBoard => {}
        }
        true
    }
}
