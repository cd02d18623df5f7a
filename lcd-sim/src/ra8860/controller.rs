//! One chip behind its bus interface: reset, and the commands of section 6.

use fastrand::Rng;

use super::history::History;
use super::memory::Memory;
use super::module::{Leds, Module};
use super::parser::{Parser, Reading, Written};
use super::rules;
use super::state::{CIRCUIT_BITS, Settings};
use crate::board::{Answer, Context, Edge};
use crate::model::Marks;
use crate::raio::NO_ANSWER;
use crate::reset::{Reset, ResetRules};

const RESET: ResetRules = ResetRules {
    pin: "/RST",
    missing_rule: Some(&rules::NO_RESET),
    pulse_rule: &rules::RESET_PULSE,
    pulse: 1_000_000,
    wait_rule: &rules::RESET_WAIT,
    wait: 5_000_000,
};

/// The commands whose settings the rules of `sequence` look at. `10` stands for `11` too.
const JUDGED: [u8; 5] = [0x10, 0x2B, 0xB1, 0xC0, 0xD2];

/// The commands that set the LEDs' starts, and then their widths.
const LED_TIMING: [u8; 6] = [0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6];

pub(super) struct Controller {
    pub module: Module,
    pub settings: Settings,
    pub memory: Memory,
    pub marks: Marks,
    pub history: History,
    pub parser: Parser,
    /// Those of [`JUDGED`] and [`LED_TIMING`] whose registers the firmware has not chosen.
    unchosen: Vec<u8>,
    pub blink_started: u64,
    pub noise_at_display_on: Option<usize>,
    reset: Reset,
    power_up_noise: Rng,
}

impl Controller {
    pub fn new(module: Module) -> Self {
        let mut power_up_noise = Rng::with_seed(module.fittings.seed);
        let mut controller = Self {
            module,
            settings: Settings::RESET,
            memory: Memory::noise(&mut power_up_noise),
            marks: Marks::default(),
            history: History::default(),
            parser: Parser::READY,
            unchosen: Vec::new(),
            blink_started: 0,
            noise_at_display_on: None,
            reset: Reset::Missing,
            power_up_noise,
        };
        controller.power_cycle(0);
        controller.marks = Marks::default();
        controller
    }

    pub fn scramble(&mut self, rng: &mut Rng) {
        (self.settings, self.memory) = (Settings::random(rng), Memory::noise(rng));
        (self.history, self.parser) = (History::default(), Parser::noise(rng));
        self.memory.blink_address = rng.u8(..);
        self.unchosen = [&JUDGED[..], &LED_TIMING].concat();
    }

    /// Takes the settings that suit the module, with `power` as the parameter of `D2`.
    pub fn assume_running(&mut self, power: u8) {
        let best_v0 = self.module.fittings.best_drive.unwrap_or(5000);
        self.settings = Settings {
            display_on: true,
            last_column: (self.module.segments - 1) / 2,
            leds_active_high: self.module.leds == Some(Leds::ActiveHigh),
            vop: (best_v0.saturating_sub(4150) / 100).min(0x3F) as u8,
            power,
            ..Settings::RESET
        };
        (self.reset, self.memory, self.parser) = (Reset::ByBoard, Memory::unseen(), Parser::ADRIFT);
        self.history = History { has_gaps: true, ..History::default() };
        self.unchosen = LED_TIMING.to_vec();
    }

    pub fn power_cycle(&mut self, now: u64) {
        let mut noise = self.power_up_noise.fork();
        self.scramble(&mut noise);
        self.settings = Settings { display_on: false, power: 0, ..self.settings };
        (self.parser, self.marks.reset) = (Parser::READY, true);
        self.reset.power_up(self.module.fittings.reset, now);
        if self.reset != Reset::Missing {
            self.reset_to(Settings::RESET);
        }
    }

    pub fn reset_edge(&mut self, cx: &mut Context<'_>, edge: Edge) {
        self.reset.edge(cx, &RESET, edge);
        if !edge.high {
            self.reset_to(Settings::RESET);
        }
    }

    fn reset_to(&mut self, settings: Settings) {
        (self.settings, self.history) = (settings, History::default());
        (self.parser, self.marks.reset) = (Parser::READY, true);
        self.unchosen.clear();
        self.memory.reset();
    }

    /// Whether the circuits run that this module needs for its drive voltages.
    pub fn has_drive(&self) -> bool {
        self.settings.circuits() == self.module.power() & CIRCUIT_BITS
            && self.module.suits(self.settings.power)
    }

    /// Whether a register holds noise that the rules of `sequence` would look at.
    pub fn is_noisy(&self) -> bool {
        self.unchosen.iter().any(|command| JUDGED.contains(command))
    }

    /// Whether the firmware chose the start and width of the red (0), green (1) or blue (2) LED.
    pub fn is_led_chosen(&self, led: usize) -> bool {
        !self
            .unchosen
            .iter()
            .any(|&command| [LED_TIMING[led], LED_TIMING[3 + led]].contains(&command))
    }

    /// Takes a byte, and returns the command that it completes, with the parameter or 0.
    pub fn write(&mut self, cx: &mut Context<'_>, a0: bool, byte: u8) -> Option<(u8, u8)> {
        if !self.reset.accepts_access(cx, &RESET) {
            self.note_lost_command();
            return None;
        }
        match self.parser.write(cx, a0, byte)? {
            Written::Command(command, parameter) => Some((command, parameter)),
            Written::Ram(byte) => {
                self.memory.write(cx, &self.settings, byte);
                None
            }
        }
    }

    /// Keeps the rules quiet that a lost command would go on to break.
    pub fn note_lost_command(&mut self) {
        self.parser.excuse();
        self.history.has_gaps = true;
    }

    pub fn read(&mut self, cx: &mut Context<'_>, a0: bool) -> Answer {
        if !self.reset.accepts_access(cx, &RESET) {
            return NO_ANSWER;
        }
        match self.parser.read(cx, a0) {
            Some(Reading::Dummy) => self.memory.dummy(),
            Some(Reading::Ram) => self.memory.read(cx, &self.settings),
            None => NO_ANSWER,
        }
    }

    pub fn execute(&mut self, cx: &mut Context<'_>, command: u8, parameter: u8) {
        let had_v0 = self.settings.v0_millivolts().is_some();
        self.carry_out(cx.now(), command, parameter);
        self.unchosen.retain(|&other| other != command && (other, command) != (0x10, 0x11));
        if command == 0xBA && self.module.normally_black {
            let message = "16 colours need normally white glass; send BB for 8";
            cx.report(&rules::COLOR_MODE, message);
        }
        // Noise that was on the glass already is not the firmware's doing.
        if matches!(command, 0xC0 | 0xD2) && !(had_v0 && self.unchosen.contains(&0xC0)) {
            self.marks.note_drive(self.settings.v0_millivolts());
        }
    }

    fn carry_out(&mut self, now: u64, command: u8, parameter: u8) {
        let settings = &mut self.settings;
        match command {
            0x01 => {
                let frame_rate = settings.frame_rate;
                self.reset_to(Settings { frame_rate, ..Settings::RESET });
            }
            0x10 | 0x11 => settings.sleep = command == 0x10,
            0x22 | 0x23 => settings.all_points = command == 0x23,
            0x24 => {
                if !self.memory.has_blinking() {
                    self.blink_started = now;
                }
                self.memory.set_blinking(parameter == 0x01);
            }
            0x25 => self.memory.blink_address = parameter,
            0x26 => settings.blink_interval = parameter,
            0x28 if !settings.display_on => {
                settings.display_on = true;
                self.noise_at_display_on = Some(self.memory.unwritten_bytes());
            }
            0x28 | 0x29 => settings.display_on = command == 0x28,
            0x2A => settings.last_column = parameter,
            0x2B => settings.half_duty = parameter == 0x01,
            0x2F => self.memory.point_at(parameter),
            0xA1..=0xA3 => settings.led_start[usize::from(command - 0xA1)] = parameter,
            0xA4..=0xA6 => settings.led_width[usize::from(command - 0xA4)] = parameter,
            0xB1 => settings.leds_active_high = parameter == 0x01,
            0xB2 => settings.frame_rate = parameter,
            0xB7 => settings.commons_reversed = parameter == 0x80,
            0xB8 | 0xB9 => settings.read_modify_write = command == 0xB8,
            0xBA | 0xBB => settings.sixteen_colors = command == 0xBA,
            0xC0 => settings.vop = parameter,
            0xD2 => settings.power = parameter,
            0xD4 => settings.led_control = parameter,
            // 00 does nothing, and the parser lets no other command through.
            _ => {}
        }
    }
}
