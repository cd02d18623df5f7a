//! The chip's state, and what resets and supplies do to it. `execute.rs` takes the bytes.

use fastrand::Rng;

use super::glass::Glass;
use super::memory::Memory;
use super::module::{Module, Vdd};
use super::power::{self, History, Start};
use super::rules;
use super::silicon::Silicon;
use super::state::{COLUMNS, PAGES, Settings};
use crate::board::{Context, Edge, Severity};
use crate::model::Marks;
use crate::noise::{NoiseWatch, Origin};
use crate::reset::{Reset, ResetRules};

pub(super) struct Controller {
    pub module: Module,
    pub settings: Settings,
    pub memory: Memory,
    pub marks: Marks,
    pub reset: Reset,
    pub reset_rules: ResetRules,
    /// The glass was not driven when /RES last fell.
    reset_from_rest: bool,
    pub history: History,
    /// Whether the board's own drive voltages are on, if it has any.
    external_supply: bool,
    noise: NoiseWatch,
    power_up_noise: Rng,
}

fn reset_rules(module: &Module) -> ResetRules {
    let (pulse, wait) = module.silicon.reset_times();
    // Below 3.3 V the ST7565R's figure is the one for 1.8 V.
    let pulse = if module.vdd == Vdd::V3_3 { pulse } else { pulse.max(3_000) };
    ResetRules {
        pin: "/RES",
        missing_rule: Some(&rules::NO_RESET),
        pulse_rule: &rules::RESET_PULSE,
        pulse,
        wait_rule: if module.silicon.is_st7565r() {
            &rules::RESET_WAIT
        } else {
            &rules::RESET_TIME
        },
        wait,
    }
}

impl Controller {
    pub fn new(module: Module) -> Self {
        let mut controller = Self {
            module,
            settings: Settings::RESET,
            memory: Memory::new(Origin::PowerUp),
            marks: Marks::default(),
            reset: Reset::Missing,
            reset_rules: reset_rules(&module),
            reset_from_rest: true,
            history: History::new(Start::Reset),
            external_supply: true,
            noise: NoiseWatch::default(),
            power_up_noise: Rng::with_seed(module.fittings.seed),
        };
        controller.power_up(0);
        controller
    }

    pub fn glass(&self) -> Glass<'_> {
        let Self { module, settings, memory, .. } = self;
        let is_fed = self.external_supply || !module.supply.is_external();
        Glass { module, settings, memory, is_supplied: is_fed && self.has_circuits() }
    }

    pub fn has_circuits(&self) -> bool {
        self.module.supply.is_served_by(self.settings.power)
    }

    /// Runs `change`, and notes what it does to the glass.
    pub fn watching(
        &mut self,
        cx: &mut Context<'_>,
        change: impl FnOnce(&mut Self, &mut Context<'_>),
    ) {
        let (before, showed_ram) = (self.settings, self.glass().shows_ram());
        change(self, cx);
        let shows_ram = self.glass().shows_ram();
        self.marks.blanked |= showed_ram && !shows_ram;
        if self.settings != before || shows_ram != showed_ram {
            self.watch_noise(cx);
        }
    }

    pub fn watch_noise(&mut self, cx: &mut Context<'_>) {
        let glass = self.glass();
        if self.history.display_on && glass.shows_ram() && glass.covers_noise() {
            let message = "the glass shows noise from RAM that was never written; fill columns 0 \
                           to 131 of pages 0 to 8 before AF";
            self.noise.shown(cx, &rules::NOISE_SHOWN, message);
        } else {
            self.noise.gone(cx, &rules::NOISE_SHOWN);
        }
    }

    /// Reports noise that the glass does not show yet, as the display goes on.
    pub fn check_unshown_noise(&self, cx: &mut Context<'_>) {
        let (glass, noisy) = (self.glass(), self.memory.noisy_bytes());
        let (rule, when) = match glass.covers_noise() {
            true if glass.shows_ram() => return,
            true => (&rules::NOISE_SHOWN, "as soon as the glass shows RAM"),
            false if noisy > 0 => (&rules::HIDDEN_NOISE, "if the picture is turned or scrolled"),
            false => return,
        };
        let message = format!(
            "the display went on with {noisy} of {} RAM bytes never written, so noise appears \
             {when}; fill columns 0 to 131 of pages 0 to 8 before AF",
            PAGES * COLUMNS
        );
        cx.report(&rule.with_severity(Severity::Advice), message);
    }

    pub fn scramble(&mut self, rng: &mut Rng) {
        self.settings = Settings::scrambled(rng, self.module.silicon);
        self.memory.scramble(rng);
        self.history = History::new(Start::Noise);
    }

    pub fn assume_running(&mut self) {
        (self.settings, self.memory) =
            (self.module.suitable_settings(), Memory::new(Origin::Unseen));
        (self.reset, self.history) = (Reset::ByBoard, History::new(Start::Unseen));
    }

    pub fn power_cycle(&mut self, cx: &mut Context<'_>) {
        self.watching(cx, |chip, cx| chip.power_up(cx.now()));
        self.marks.reset = true;
    }

    fn power_up(&mut self, now: u64) {
        let mut noise = self.power_up_noise.fork();
        self.settings = Settings::at_power_up(&mut noise, self.module.silicon);
        self.memory = Memory::new(Origin::PowerUp);
        self.memory.fill_with_noise(&mut noise);
        (self.history, self.reset_from_rest) = (History::new(Start::Noise), true);
        self.reset.power_up(self.module.fittings.reset, now);
        if self.reset != Reset::Missing {
            self.reset_registers();
        }
    }

    pub fn reset_registers(&mut self) {
        self.set_segments_reversed(false);
        (self.settings, self.history) = (Settings::RESET, History::new(Start::Reset));
        self.memory.reset_counters();
    }

    pub fn set_segments_reversed(&mut self, reversed: bool) {
        // The UC1701 may apply the order as it writes, which leaves the glass as it is.
        if self.module.silicon == Silicon::Uc1701 && reversed != self.settings.segments_reversed {
            self.memory.mirror();
        }
        self.settings.segments_reversed = reversed;
    }

    pub fn reset_edge(&mut self, cx: &mut Context<'_>, edge: Edge) {
        self.reset.edge(cx, &self.reset_rules, edge);
        if !edge.high {
            self.reset_from_rest = self.settings.power_save() || !self.has_circuits();
            self.watching(cx, |chip, _| chip.reset_registers());
            self.marks.reset = true;
            self.check_short_circuit(cx);
        }
    }

    pub fn set_external_supply(&mut self, cx: &mut Context<'_>, on: bool) {
        self.watching(cx, |chip, _| chip.external_supply = on);
        self.check_short_circuit(cx);
    }

    fn check_short_circuit(&self, cx: &mut Context<'_>) {
        if self.external_supply && self.module.supply.feeds_v0() && self.reset.is_held(cx.now()) {
            let message = "/RES is low, which shorts V0 to V4 to ground, while the board's own \
                           supply feeds them; switch that supply off first, on the model with \
                           set_external_supply";
            cx.report(&rules::EXTERNAL_SUPPLY, message);
        }
    }

    /// Reports unless the supply may go now.
    pub fn check_power_down(&self, cx: &mut Context<'_>) {
        let is_held = matches!(self.reset, Reset::Held { .. });
        let rests = if is_held { self.reset_from_rest } else { self.settings.power_save() };
        power::check_power_down(cx, self.reset, rests);
    }
}
