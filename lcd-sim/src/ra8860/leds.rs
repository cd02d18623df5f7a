//! The rule that only one LED may shine at a time (section 7-9 and figure 7-25).

use super::rules;
use super::state::Settings;
use crate::board::{Context, Severity};

/// The length of one colour's phase, in the units of `A1` to `A6`.
const PHASE: u16 = 256;
const NAMES: [&str; 3] = ["red", "green", "blue"];

/// Reports a pulse that outlasts its phase. `is_chosen` says whether the firmware set an LED's timing.
pub(super) fn check_overlap(
    cx: &mut Context<'_>,
    settings: &Settings,
    is_chosen: impl Fn(usize) -> bool,
) {
    for led in (0..3).filter(|&led| settings.is_led_on(led) && is_chosen(led)) {
        let (start, width, next) =
            (settings.led_start[led], settings.led_width[led], (led + 1) % 3);
        let overrun = (u16::from(start) + u16::from(width)).saturating_sub(PHASE);
        if overrun == 0 {
            continue;
        }
        let meets_next = settings.is_led_on(next) && overrun > settings.led_start[next].into();
        let severity = if meets_next { Severity::Error } else { Severity::Advice };
        let message = format!(
            "the {} LED starts at {start} with a width of {width}, so it may still shine in the {} \
             one's phase; keep start + width at {PHASE} or less, and lower the width before raising the start",
            NAMES[led], NAMES[next]
        );
        cx.report(&rules::LED_OVERLAP.with_severity(severity), message);
    }
}
