//! The chip behind its bus interface: reset, supplies and what reaches the glass.

use fastrand::Rng;

use super::memory::Memory;
use super::state::{COLUMNS, ICON_PAGE, PAGES};
use super::{Module, Settings, rules};
use crate::Screen;
use crate::board::{Context, Edge};
use crate::model::Marks;
use crate::reset::{Reset, ResetRules};

const RESET: ResetRules = ResetRules {
    pin: "/RES",
    missing_rule: Some(&rules::NO_RESET),
    pulse_rule: &rules::RESET_PULSE,
    pulse: 3_000,
    wait_rule: &rules::RESET_WAIT,
    wait: 1_000_000,
};
const DISCHARGE: u64 = 60_000_000;

/// Which settings the MCU has sent since a reset or a scramble. It is blamed only for those.
#[derive(Clone, Copy, Default)]
pub(super) struct Sent {
    pub ratio: bool,
    pub volume: bool,
    pub power: bool,
}

pub(super) struct Controller {
    pub module: Module,
    pub settings: Settings,
    pub memory: Memory,
    pub marks: Marks,
    pub reset: Reset,
    reset_from_power_save: bool,
    pub sent: Sent,
    /// The registers hold noise, not their reset values.
    pub scrambled: bool,
    /// Where the column returns to after read-modify-write.
    pub modify_column: u8,
    power_up_noise: Rng,
}

impl Controller {
    pub fn new(module: Module) -> Self {
        let mut controller = Self {
            module,
            settings: Settings::RESET,
            memory: Memory::new(),
            marks: Marks::default(),
            reset: Reset::Missing,
            reset_from_power_save: true,
            sent: Sent::default(),
            scrambled: false,
            modify_column: 0,
            power_up_noise: Rng::with_seed(module.fittings.seed),
        };
        controller.power_cycle(0);
        controller.marks = Marks::default();
        controller
    }

    pub fn scramble(&mut self, rng: &mut Rng) {
        self.settings = Settings::random(rng, self.module.silicon);
        self.memory.scramble(rng);
        self.modify_column = rng.u8(..COLUMNS as u8);
        (self.sent, self.scrambled) = (Sent::default(), true);
    }

    pub fn power_cycle(&mut self, now: u64) {
        self.reset_registers();
        self.memory = Memory::new();
        let mut noise = self.power_up_noise.fork();
        self.scramble(&mut noise);
        self.settings =
            Settings { display_on: false, power: 0, unfinished_command: None, ..self.settings };
        self.reset.power_up(self.module.fittings.reset, now);
        self.reset_from_power_save = true;
        if self.reset != Reset::Missing {
            self.reset_registers();
        }
    }

    fn reset_registers(&mut self) {
        self.marks =
            Marks { blanked: self.marks.blanked || self.shows_ram(), reset: true, ..self.marks };
        (self.settings, self.sent, self.scrambled) = (Settings::RESET, Sent::default(), false);
        self.memory.page = 0;
        self.memory.move_to(0);
    }

    pub fn reset_edge(&mut self, cx: &mut Context<'_>, edge: Edge) {
        self.reset.edge(cx, &RESET, edge);
        if !edge.high {
            self.reset_from_power_save = self.settings.power_save() || !self.has_drive();
            self.reset_registers();
        }
    }

    /// Reports unless the supply may go now.
    pub fn check_power_down(&self, cx: &mut Context<'_>) {
        let problem = match self.reset {
            Reset::Held { since } if self.reset_from_power_save => {
                let what = "the wait between /RES low and removing the supply";
                return cx.check_minimum(&rules::POWER_DOWN, what, cx.since(since), DISCHARGE);
            }
            Reset::ByBoard | Reset::SlowCircuit { .. } if self.settings.power_save() => return,
            Reset::Held { .. } | Reset::ByBoard | Reset::SlowCircuit { .. } => "without power save",
            Reset::Missing | Reset::Released { .. } => "with /RES high",
        };
        let message = format_args!(
            "the supply was removed {problem}; send AC 00, AE, A5, pull /RES low and wait 60 ms first"
        );
        cx.report(&rules::POWER_DOWN, message);
    }

    pub fn write(&mut self, cx: &mut Context<'_>, a0: bool, byte: u8) {
        if !self.reset.accepts_access(cx, &RESET) {
            return;
        }
        if a0 {
            if let Some(command) = self.settings.unfinished_command {
                let message = format_args!(
                    "display data followed {command:02X}; send its second byte with A0 low"
                );
                cx.report(&rules::PARAMETER, message);
            }
            self.memory.write(cx, byte);
        } else {
            let showed_ram = self.shows_ram();
            self.command(cx, byte);
            self.marks.blanked |= showed_ram && !self.shows_ram();
        }
    }

    pub fn read(&mut self, cx: &mut Context<'_>, a0: bool) -> u8 {
        if !a0 {
            let resetting = if self.reset.is_under_way(&RESET, cx.now()) { 0x90 } else { 0 };
            let Settings { segments_reversed, display_on, .. } = self.settings;
            return resetting | u8::from(!segments_reversed) << 6 | u8::from(!display_on) << 5;
        }
        if self.reset.accepts_access(cx, &RESET) {
            self.memory.read(cx, !self.settings.read_modify_write)
        } else {
            0xFF
        }
    }

    /// Whether the circuits run that this module needs for its drive voltages.
    pub fn has_drive(&self) -> bool {
        let needed = self.module.supply.circuits();
        self.settings.power & needed == needed
    }

    fn drives_glass(&self) -> bool {
        self.settings.display_on
            && self.has_drive()
            && !self.settings.sleep
            && !self.settings.test_mode
    }

    pub fn shows_ram(&self) -> bool {
        self.drives_glass() && !self.settings.all_points
    }

    /// The page, column and bit behind a dot. The row below the glass is the icon row.
    fn source(&self, x: u8, y: u8) -> (usize, usize, usize) {
        let Settings { segments_reversed, commons_reversed, start_line, .. } = self.settings;
        let on_glass = y < self.module.height;
        let line = if on_glass {
            self.module.line(y, commons_reversed, start_line)
        } else {
            8 * ICON_PAGE
        };
        (line / 8, self.module.column(x, segments_reversed), line % 8)
    }

    /// Reports RAM that the MCU has not written when the display goes on.
    pub fn check_noise(&self, cx: &mut Context<'_>) {
        let unwritten =
            self.memory.written.as_flattened().iter().filter(|&&written| !written).count();
        if unwritten == 0 {
            return;
        }
        let Module { width, height, icon_row, .. } = self.module;
        let mut sources = (0..height + u8::from(icon_row))
            .flat_map(|y| (0..width).map(move |x| self.source(x, y)));
        let (rule, effect) = match sources
            .any(|(page, column, _)| !self.memory.written[page][column])
        {
            true => (&rules::NOISE_SHOWN, "the glass shows noise"),
            false => (&rules::HIDDEN_NOISE, "noise appears if the picture is turned or scrolled"),
        };
        let message = format_args!(
            "the display went on with {unwritten} of {} RAM bytes never written, so {effect}; fill \
             columns 0 to 131 of pages 0 to 8 before AF",
            PAGES * COLUMNS
        );
        cx.report(rule, message);
    }

    pub fn screen(&self) -> Screen {
        let Module { width, height, icon_row, .. } = self.module;
        let driven = self.drives_glass();
        let lit = |x: u8, y: u8| {
            let (page, column, bit) = self.source(x, y);
            let set = self.memory.ram[page][column] >> bit & 1 != 0;
            driven && (self.settings.all_points || set != self.settings.inverse)
        };
        let icons = (0..width).filter(|_| icon_row).map(|x| lit(x, height)).collect();
        Screen::from_fn(width.into(), height.into(), |x, y| lit(x as u8, y as u8))
            .with_icons(icons)
            .with_drive(if driven { self.drive() } else { 0.0 })
    }

    /// A lit dot's voltage over the one at which the glass looks best.
    fn drive(&self) -> f32 {
        let Module { fittings, best_with_a3, duty, supply, .. } = self.module;
        let Some(best) = fittings.best_drive else { return 1.0 };
        let regulated = supply.circuits() & 0b010 != 0;
        let v0 = if regulated { self.settings.v0_millivolts() as f32 } else { best.into() };
        v0 * duty.lit_share(self.settings.bias_a3)
            / (f32::from(best) * duty.lit_share(best_with_a3))
    }
}
