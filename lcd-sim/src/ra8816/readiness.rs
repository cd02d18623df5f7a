//! The times in which the chip is not ready for an access, and what becomes of one that comes anyway.

use super::clock::Clock;
use super::rules;
use crate::board::{Context, Edge, Nanos, Severity};
use crate::fittings::ResetLine;
use crate::reset::{Reset, ResetRules};

/// Table 9-8.
const RESET: ResetRules = ResetRules {
    pin: "/RST",
    missing_rule: None,
    pulse_rule: &rules::RESET_PULSE,
    pulse: 30_000_000,
    wait_rule: &rules::RESET_WAIT,
    wait: 150_000_000,
};
/// A pulse shorter than this is more likely a glitch than a hasty reset.
const GLITCH_NS: u64 = 1_000_000;
/// For the oscillator to start (section 6-10).
const WAKE_NS: u64 = 250_000_000;

// In chip time.
/// After SRST and MCLR (register 01h).
const COMMAND_NS: u64 = 50_000;
/// The wait after a text byte that is always safe.
const TEXT_NS: u64 = 400_000;
/// The shortest wait after a character that products are known to get away with.
const QUICKEST_CHARACTER_NS: u64 = 190_000;
/// The same for a byte that draws nothing.
const QUICKEST_BYTE_NS: u64 = 50_000;
/// BF rises one period of the clock after the byte.
const BUSY_FLAG_LAG_NS: u64 = 10_000;

/// What the MCU asks of the chip.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Request {
    WriteRegister(u8),
    ReadRegister(u8),
    Memory,
}

/// A text byte that the chip is working on.
#[derive(Clone, Copy)]
struct TextByte {
    came_at: u64,
    /// An access that comes sooner than this after it is lost.
    quickest: u64,
}

/// All times are on the board's clock.
pub(super) struct Readiness {
    clock: Clock,
    reset: Reset,
    /// Until the first pulse on /RST.
    powered_at: Option<u64>,
    woke_at: Option<u64>,
    command_at: Option<u64>,
    text: Option<TextByte>,
}

impl Readiness {
    /// A chip that has been running for long.
    pub fn settled(clock: Clock) -> Self {
        let reset = Reset::ByBoard;
        Self { clock, reset, powered_at: None, woke_at: None, command_at: None, text: None }
    }

    pub fn power_up(&mut self, line: ResetLine, now: u64) {
        self.reset.power_up(line, now);
        *self = Self { reset: self.reset, powered_at: Some(now), ..Self::settled(self.clock) };
    }

    pub fn reset_edge(&mut self, cx: &mut Context<'_>, edge: Edge) {
        if let Reset::Held { since } = self.reset {
            let length = cx.since(since);
            if cx.is_short(length, GLITCH_NS) {
                let rule = rules::RESET_PULSE.with_severity(Severity::Error);
                cx.check_minimum(&rule, "the low pulse on /RST", length, RESET.pulse);
                self.reset = Reset::Held { since: None };
            }
        }
        self.reset.edge(cx, &RESET, edge);
        *self = Self { reset: self.reset, ..Self::settled(self.clock) };
    }

    pub fn is_in_reset(&self, now: u64) -> bool {
        self.reset.is_held(now)
    }

    /// When /RST last rose, if the MCU let it.
    pub fn released_at(&self) -> Option<u64> {
        if let Reset::Released { at } = self.reset { Some(at) } else { None }
    }

    pub fn woke(&mut self, now: u64) {
        self.woke_at = Some(now);
    }

    /// When the oscillator got going after the last wake-up, or will.
    pub fn oscillating_from(&self) -> u64 {
        self.woke_at.map_or(0, |at| at.saturating_add(WAKE_NS))
    }

    /// SRST or MCLR has begun.
    pub fn command_started(&mut self, now: u64) {
        self.command_at = Some(now);
    }

    /// A text byte has come, which `draws` a character or is only the first half of a code.
    pub fn text_started(&mut self, now: u64, draws: bool) {
        let quickest = if draws { QUICKEST_CHARACTER_NS } else { QUICKEST_BYTE_NS };
        self.text = Some(TextByte { came_at: now, quickest: self.clock.board_time(quickest) });
    }

    pub fn text_ended(&mut self) {
        self.text = None;
    }

    pub fn busy_until(&self) -> Option<u64> {
        self.text.map(|text| text.came_at.saturating_add(self.clock.board_time(TEXT_NS)))
    }

    /// BF of 0Fh.
    pub fn shows_busy(&self, now: u64) -> bool {
        self.text.is_some_and(|text| now - text.came_at >= self.clock.board_time(BUSY_FLAG_LAG_NS))
    }

    /// Reports a byte that came while [`is_in_reset`](Self::is_in_reset).
    pub fn report_loss_in_reset(&self, cx: &mut Context<'_>) {
        self.reset.accepts_access(cx, &RESET);
    }

    /// Whether the chip serves a request now. One that is lost or early is reported.
    pub fn admits(&self, cx: &mut Context<'_>, request: Request, asleep: bool) -> bool {
        let is_power_control = request == Request::WriteRegister(0x01);
        if !self.reset.accepts_access(cx, &RESET) {
            return false;
        }
        if asleep && !is_power_control {
            let message = "an access was lost in sleep; clear SLP and wait 250 ms";
            cx.report(&rules::ASLEEP, message);
            return false;
        }
        if matches!(self.reset, Reset::Missing | Reset::ByBoard) {
            let what = "the wait between power-up and an access";
            cx.check_minimum(&rules::RESET_WAIT, what, cx.since(self.powered_at), RESET.wait);
        }
        if !is_power_control {
            let what = "the wait between waking and an access";
            cx.check_minimum(&rules::WAKE_WAIT, what, cx.since(self.woke_at), WAKE_NS);
        }
        self.is_past_command(cx)
            && (request == Request::ReadRegister(0x0F) || self.is_past_text(cx))
    }

    fn is_past_command(&self, cx: &mut Context<'_>) -> bool {
        let (waited, wait) = (cx.since(self.command_at), self.clock.board_time(COMMAND_NS));
        let is_early = cx.is_short(waited, wait);
        if is_early {
            let (waited, wait) = (Nanos(waited), Nanos(wait));
            let message =
                format!("an access came {waited} after SRST or MCLR and was lost; wait {wait}");
            cx.report(&rules::COMMAND_WAIT, message);
        }
        !is_early
    }

    fn is_past_text(&self, cx: &mut Context<'_>) -> bool {
        let Some(TextByte { came_at, quickest }) = self.text else { return true };
        let (waited, safe) = (cx.now() - came_at, self.clock.board_time(TEXT_NS));
        let is_lost = cx.is_short(waited, quickest);
        if cx.is_short(waited, safe) {
            let (severity, outcome) = match is_lost {
                true => (Severity::Error, " and was lost"),
                false => (Severity::Advice, ", which some products get away with"),
            };
            let (waited, safe) = (Nanos(waited), Nanos(safe));
            let lag = Nanos(self.clock.board_time(BUSY_FLAG_LAG_NS));
            let message = format!(
                "an access came {waited} after a text byte{outcome}; wait {safe}, or wait {lag} \
                 and then poll BF"
            );
            cx.report(&rules::BUSY.with_severity(severity), message);
        }
        !is_lost
    }
}
