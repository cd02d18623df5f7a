//! The rules for the drive voltages: their circuits, their order and their limit.

use super::module::Module;
use super::rules;
use super::state::{REGULATOR, Settings};
use crate::board::{Context, Nanos, Severity};
use crate::reset::Reset;

const POWER_DEADLINE: u64 = 5_000_000;
const DISCHARGE: u64 = 60_000_000;

/// Where the settings come from that the MCU has not sent.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Start {
    Reset,
    Noise,
    /// A recording missed what was sent, or the chip lost it, which was reported.
    Unseen,
}

/// What the MCU has sent since the start. It is blamed only for that.
#[derive(Clone, Copy)]
pub(super) struct History {
    pub start: Start,
    pub ratio: bool,
    pub volume: bool,
    pub power: bool,
    pub sleep: bool,
    pub display_on: bool,
}

impl History {
    pub fn new(start: Start) -> Self {
        Self { start, ratio: false, volume: false, power: false, sleep: false, display_on: false }
    }

    /// Whether the MCU can know the V0 that ratio and volume ask for.
    pub fn knows_v0(&self) -> bool {
        self.start == Start::Reset || self.ratio && self.volume
    }

    /// Checks a power control command, if it is the first since a reset.
    pub fn check_first_power(
        &self,
        cx: &mut Context<'_>,
        module: &Module,
        reset: Reset,
        circuits: u8,
    ) {
        if self.power || self.start != Start::Reset {
            return;
        }
        if let Reset::Released { at } = reset {
            let after = cx.now() - at;
            if module.silicon.is_st7565r() && cx.is_long(after, POWER_DEADLINE) {
                let message = format!(
                    "power control came {} after /RES rose, but is due within 5 ms; shorten the \
                     wait after the reset",
                    Nanos(after)
                );
                cx.report(&rules::POWER_DEADLINE, message);
            }
        }
        if circuits & REGULATOR != 0 && !(self.ratio && self.volume) {
            let message = format!(
                "{:02X} started the regulator too early; send the ratio and the volume first",
                0x28 | circuits
            );
            cx.report(&rules::POWER_ORDER, message);
        }
    }

    /// Checks that the circuits run, as the display goes on.
    pub fn check_drive(&self, cx: &mut Context<'_>, module: &Module, settings: &Settings) {
        let is_known = self.power || self.start == Start::Reset;
        if is_known && !module.supply.is_served_by(settings.power) {
            let message = format!(
                "the display went on with power control {:02X}, so the glass stays blank; this \
                 module needs {:02X}",
                0x28 | settings.power,
                0x28 | module.supply.circuits()
            );
            cx.report(&rules::NO_DRIVE, message);
        }
    }
}

pub(super) fn check_circuits(cx: &mut Context<'_>, module: &Module, circuits: u8) {
    let (byte, needed) = (0x28 | circuits, module.supply.circuits());
    // 2C and 2E are the steps of a gradual power-up.
    if matches!(byte, 0x2A | 0x2D) {
        let message = format!("{byte:02X} is no valid power mode; use 2F, 2B, 29 or 28");
        cx.report(&rules::POWER_MODE, message);
    } else if circuits & !needed != 0 {
        let message = format!(
            "{byte:02X} starts a circuit whose voltage this module gets from outside; use {:02X}",
            0x28 | needed
        );
        cx.report(&rules::POWER_MODE, message);
    }
}

pub(super) fn check_v0(cx: &mut Context<'_>, module: &Module, settings: &Settings) {
    let highest = module.silicon.highest_v0();
    if let Some(v0) = settings.regulated_millivolts().filter(|&v0| v0 > highest) {
        let message = format!(
            "ratio {:02X} with volume {} makes V0 {v0} mV, above the absolute maximum of \
             {highest} mV; lower one of them",
            0x20 | settings.ratio,
            settings.volume
        );
        cx.report(&rules::V0_MAXIMUM, message);
    }
}

/// Reports unless the supply may go now. `was_resting` says that the glass was not driven when /RES
/// fell or, without that pin, that the chip is in power save.
pub(super) fn check_power_down(cx: &mut Context<'_>, reset: Reset, was_resting: bool) {
    let (severity, problem) = match reset {
        Reset::Held { since } => {
            let what = "the wait between /RES low and removing the supply";
            cx.check_minimum(&rules::POWER_DOWN, what, cx.since(since), DISCHARGE);
            // /RES alone discharges the glass too.
            (Severity::Advice, (!was_resting).then_some("without power save"))
        }
        Reset::ByBoard | Reset::SlowCircuit { .. } => {
            (Severity::Error, (!was_resting).then_some("without power save"))
        }
        Reset::Missing | Reset::Released { .. } => (Severity::Error, Some("with /RES high")),
    };
    if let Some(problem) = problem {
        let message = format!(
            "the supply was removed {problem}; send AE and A5, pull /RES low and wait 60 ms first"
        );
        cx.report(&rules::POWER_DOWN.with_severity(severity), message);
    }
}
