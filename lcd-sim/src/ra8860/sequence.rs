//! The order and waits of section 9: power-on, sleep, wake and the start of a cascade.

use super::color::has_wrong_polarity;
use super::controller::Controller;
use super::history::CIRCUITS;
use super::rules;
use super::state::{FOLLOWER, REGULATOR, Settings};
use crate::board::{Context, Rule, Severity};

const MILLISECOND: u64 = 1_000_000;

/// One command that a chip has just carried out.
pub(super) struct Step<'a> {
    /// The master and then the slaves.
    pub chips: &'a [Controller],
    pub index: usize,
    pub command: u8,
    pub before: Settings,
}

impl Step<'_> {
    pub fn check(&self, cx: &mut Context<'_>) {
        if self.command == 0xD2 {
            self.check_circuits(cx);
        }
        if matches!(self.command, 0xC0 | 0xD2) {
            self.check_v0(cx);
        }
        if self.chips.iter().all(|chip| !chip.history.has_gaps) {
            self.check_order(cx);
            self.check_clock(cx);
        }
        self.soften_what_is_cured(cx);
    }

    fn check_order(&self, cx: &mut Context<'_>) {
        let Controller { settings, history, .. } = self.chip();
        let starts_circuit = settings.circuits() & !self.before.circuits() != 0;
        match self.command {
            0x10 if !self.before.sleep => self.check_sleep(cx),
            0x28 if !self.before.display_on => self.check_display_on(cx),
            0x29 if self.before.display_on => {
                let what = "the wait between supplies off and display off";
                check_wait(cx, &rules::SLEEP_WAIT, what, history.supplies_off, 50);
            }
            0xB1 if settings.display_on => self.check_polarity(cx),
            0xD2 if starts_circuit
                && self.index == 0
                && self.chip().module.suits(settings.power) =>
            {
                self.check_awake(cx, "a supply");
                self.check_start(cx);
            }
            _ => {}
        }
    }

    /// A step that came too soon is only out of order once the step that it needed has followed.
    fn soften_what_is_cured(&self, cx: &mut Context<'_>) {
        let chip = self.chip();
        match self.command {
            0x11 => {
                let message = "a supply or the display went on in sleep; send 11 first";
                cx.soften(&rules::ASLEEP, message);
            }
            0xB1 if !has_wrong_polarity(&chip.settings, &chip.module) => {
                let message = "the LEDs had the wrong polarity for a while; send B1 before 28";
                cx.soften(&rules::LED_POLARITY, message);
            }
            0xD2 if chip.has_drive() => {
                let message = "the display went on before its drive voltages; send 28 last";
                cx.soften(&rules::NO_DRIVE, message);
            }
            _ => {}
        }
    }

    fn check_clock(&self, cx: &mut Context<'_>) {
        let settings = &self.chip().settings;
        if self.index == 0 {
            self.check_clock_stop(cx);
        } else if !self.master().settings.sends_clock()
            && (self.command == 0x2B
                || settings.sleep != self.before.sleep
                || settings.display_on && !self.before.display_on)
        {
            let message = format!(
                "a slave got {:02X} without the master's clock; wake the master and set its \
                 CK_OEN (D2, bit 5) first",
                self.command
            );
            cx.report(&rules::NO_CLOCK, message);
        }
    }

    fn chip(&self) -> &Controller {
        &self.chips[self.index]
    }

    fn master(&self) -> &Controller {
        &self.chips[0]
    }

    fn check_circuits(&self, cx: &mut Context<'_>) {
        let Controller { settings, module, .. } = self.chip();
        let power = settings.power;
        if self.index > 0 && settings.circuits() != 0 {
            let message = format!(
                "D2 {power:02X} starts a supply in a slave, which fights the master's; leave BST, \
                 FOL and V0 at 0"
            );
            cx.report(&rules::SUPPLY, message);
        } else if !module.suits(power) {
            let message = format!(
                "D2 {power:02X} does not suit this board's supply ({:?}) and divider, which need \
                 D2 {:02X} in the end",
                module.supply,
                module.power()
            );
            cx.report(&rules::SUPPLY, message);
        }
    }

    /// Each circuit that starts needs the one before it to have settled, and the first needs Vop.
    fn check_start(&self, cx: &mut Context<'_>) {
        let Controller { settings, module, history, .. } = self.chip();
        let starts = |circuit: u8| settings.power & !self.before.power & circuit != 0;
        let mut fitted =
            CIRCUITS.iter().zip(history.started).filter(|(c, _)| c.0 & module.power() != 0);
        let Some(mut previous) = fitted.next() else { return };
        let &(first, name, _) = previous.0;
        if starts(first) && first != FOLLOWER {
            let what = format!("the wait between C0 and starting the {name}");
            check_wait(cx, &rules::POWER_WAIT, &what, history.vop_written, 10);
        }
        if starts(REGULATOR) && settings.v0_millivolts().is_some() && history.vop_written.is_none()
        {
            let message = "the regulator started at its default 7.4 V; send C0 first";
            cx.report(&rules::POWER_ORDER, message);
        }
        for next in fitted {
            let ((&(feeder, earlier, settling), since), &(circuit, later, _)) = (previous, next.0);
            if starts(circuit) && self.before.power & settings.power & feeder == 0 {
                let message = format!(
                    "the {later} started before the {earlier} ran; start one circuit at a time"
                );
                cx.report(&rules::POWER_ORDER, message);
            } else if starts(circuit) {
                let what = format!("the wait between starting the {earlier} and the {later}");
                check_wait(cx, &rules::POWER_WAIT, &what, since, settling);
            }
            previous = next;
        }
    }

    fn check_v0(&self, cx: &mut Context<'_>) {
        let vout = self.master().module.vout.into();
        if let Some(v0) = self.chip().settings.v0_millivolts().filter(|&v0| v0 >= vout) {
            let message =
                format!("V0 is set to {v0} mV, but must stay below VOUT, {vout} mV; lower Vop");
            cx.report(&rules::V0, message);
        }
    }

    fn check_awake(&self, cx: &mut Context<'_>, what: &str) {
        if self.chip().settings.sleep {
            cx.report(&rules::ASLEEP, format_args!("{what} went on in sleep; send 11 first"));
        }
        let what = format!("the wait between 11 and switching on {what}");
        check_wait(cx, &rules::WAKE_WAIT, &what, self.chip().history.woke, 10);
    }

    fn check_display_on(&self, cx: &mut Context<'_>) {
        let (chip, master) = (self.chip(), self.master());
        self.check_awake(cx, "the display");
        if master.has_drive() {
            let what = "the wait between starting the follower and display on";
            let (started, (.., settling)) = (master.history.started[2], CIRCUITS[2]);
            check_wait(cx, &rules::POWER_WAIT, what, started, settling);
        } else {
            let message = format!(
                "the display went on without its drive voltages; finish the power-on sequence, up \
                 to D2 {:02X}, first",
                master.module.power()
            );
            // The master's own report says whether the voltages ever come.
            let severity = if self.index == 0 { Severity::Error } else { Severity::Advice };
            cx.report(&rules::NO_DRIVE.with_severity(severity), message);
        }
        self.check_polarity(cx);
        if chip.settings.half_duty != master.settings.half_duty
            || chip.history.duty_first_written > master.history.duty_written
        {
            let message = "a slave is out of step with its master; send the same 2B to the \
                           master, to each slave, and to the master again";
            cx.report(&rules::SYNC, message);
        }
    }

    fn check_polarity(&self, cx: &mut Context<'_>) {
        let chip = self.chip();
        if self.index == 0 && has_wrong_polarity(&chip.settings, &chip.module) {
            let message = format!(
                "the LEDs are driven with the wrong polarity, which spoils every colour; send B1 {:02X}",
                u8::from(!chip.settings.leds_active_high)
            );
            cx.report(&rules::LED_POLARITY, message);
        }
    }

    fn check_sleep(&self, cx: &mut Context<'_>) {
        let Controller { settings, history, .. } = self.chip();
        if settings.circuits() != 0 {
            let message =
                "sleep does not stop the booster, regulator or follower; clear them in D2 first";
            cx.report(&rules::SLEEP_ORDER, message);
        } else if settings.display_on {
            cx.report(
                &rules::SLEEP_ORDER,
                format_args!("the display was on at sleep; send 29 first"),
            );
        }
        let what = "the wait between supplies and display off and sleep";
        check_wait(cx, &rules::SLEEP_WAIT, what, history.supplies_off.max(history.display_off), 50);
    }

    fn check_clock_stop(&self, cx: &mut Context<'_>) {
        let stopped = self.before.sends_clock() && !self.master().settings.sends_clock();
        let awake = || self.chips[1..].iter().filter(|slave| !slave.settings.sleep);
        if stopped && awake().next().is_some() {
            let blanks_a_slave = awake().any(|slave| slave.settings.display_on);
            let severity = if blanks_a_slave { Severity::Error } else { Severity::Advice };
            let message = "the master stopped its clock while a slave was awake; keep CK_OEN (bit \
                           5) in every D2, and put the slaves to sleep first";
            cx.report(&rules::NO_CLOCK.with_severity(severity), message);
        }
    }
}

fn check_wait(
    cx: &mut Context<'_>,
    rule: &Rule,
    what: &str,
    since: Option<u64>,
    milliseconds: u64,
) {
    cx.check_minimum(rule, what, cx.since(since), milliseconds * MILLISECOND);
}
