//! One chip behind its bus interface: reset, and the commands of section 6.

use std::mem;

use fastrand::Rng;

use super::memory::{Memory, NO_ANSWER};
use super::sequence::History;
use super::state::CIRCUIT_BITS;
use super::{Module, Settings, rules};
use crate::board::Context;
use crate::model::Marks;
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

/// What the last command makes of the next data byte.
#[derive(Clone, Copy)]
enum Expecting {
    Command,
    Parameter(u8),
    Write,
    DummyRead,
    Read,
}

pub(super) struct Controller {
    pub module: Module,
    pub settings: Settings,
    pub memory: Memory,
    pub marks: Marks,
    pub history: History,
    /// Those of [`JUDGED`] whose registers hold noise.
    pub noisy: Vec<u8>,
    pub blink_started: u64,
    pub noise_at_display_on: Option<usize>,
    reset: Reset,
    expecting: Expecting,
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
            noisy: Vec::new(),
            blink_started: 0,
            noise_at_display_on: None,
            reset: Reset::Missing,
            expecting: Expecting::Command,
            power_up_noise,
        };
        controller.power_cycle(0);
        controller.marks = Marks::default();
        controller
    }

    pub fn scramble(&mut self, rng: &mut Rng) {
        (self.settings, self.memory) = (Settings::random(rng), Memory::noise(rng));
        (self.history, self.expecting) = (History::default(), Expecting::Command);
        self.noisy = JUDGED.to_vec();
    }

    pub fn power_cycle(&mut self, now: u64) {
        let mut noise = self.power_up_noise.fork();
        self.scramble(&mut noise);
        self.settings = Settings { display_on: false, power: 0, ..self.settings };
        self.marks.reset = true;
        self.reset.power_up(self.module.fittings.reset, now);
        if self.reset != Reset::Missing {
            self.reset_to(Settings::RESET);
        }
    }

    pub fn reset_edge(&mut self, cx: &mut Context<'_>, edge: crate::board::Edge) {
        self.reset.edge(cx, &RESET, edge);
        if !edge.high {
            self.reset_to(Settings::RESET);
        }
    }

    fn reset_to(&mut self, settings: Settings) {
        (self.settings, self.history) = (settings, History::default());
        (self.expecting, self.marks.reset) = (Expecting::Command, true);
        self.noisy.clear();
        self.memory.reset();
    }

    /// Whether the circuits run that this module needs for its drive voltages.
    pub fn has_drive(&self) -> bool {
        self.settings.circuits() == self.module.power() & CIRCUIT_BITS
            && self.module.suits(self.settings.power)
    }

    /// Takes a byte, and returns the command that it completes, with the parameter or 0.
    pub fn write(&mut self, cx: &mut Context<'_>, a0: bool, byte: u8) -> Option<(u8, u8)> {
        if !self.reset.accepts_access(cx, &RESET) {
            return None;
        }
        match (a0, self.expecting) {
            (false, _) => return self.begin(cx, byte).then_some((byte, 0)),
            (true, Expecting::Parameter(command)) => {
                self.expecting = Expecting::Command;
                if is_valid(command, byte) {
                    return Some((command, byte));
                }
                let message = format_args!(
                    "{command:02X} {byte:02X} sets a reserved bit or names a SEG past 79, and was \
                     ignored"
                );
                cx.report(&rules::RESERVED, message);
            }
            (true, Expecting::Write) => self.memory.write(cx, &self.settings, byte),
            (true, _) => {
                let message = format_args!(
                    "the data byte {byte:02X}h belongs to no command and was lost; send 2C before \
                     RAM data"
                );
                cx.report(&rules::STRAY_DATA, message);
            }
        }
        None
    }

    pub fn read(&mut self, cx: &mut Context<'_>, a0: bool) -> u8 {
        if !self.reset.accepts_access(cx, &RESET) {
            return NO_ANSWER;
        }
        match (a0, self.expecting) {
            (true, Expecting::DummyRead) => {
                self.expecting = Expecting::Read;
                self.memory.dummy()
            }
            (true, Expecting::Read) => self.memory.read(cx, &self.settings),
            _ => {
                let message = format_args!("only RAM can be read: send 2E, then read with A0 high");
                cx.report(&rules::READ_SEQUENCE, message);
                NO_ANSWER
            }
        }
    }

    /// Takes a command byte, and says whether it is complete.
    fn begin(&mut self, cx: &mut Context<'_>, command: u8) -> bool {
        let next = match command {
            0x2C => Expecting::Write,
            0x2E => Expecting::DummyRead,
            _ if parameter_bits(command).is_some() => Expecting::Parameter(command),
            _ => Expecting::Command,
        };
        let cut_short = mem::replace(&mut self.expecting, next);
        if let (Expecting::Parameter(earlier), 0x01..) = (cut_short, command) {
            let message = format_args!(
                "command {command:02X} came in place of the parameter of {earlier:02X}; send a \
                 parameter with A0 high"
            );
            cx.report(&rules::MISSING_PARAMETER, message);
        }
        matches!(next, Expecting::Command)
    }

    pub fn execute(&mut self, cx: &mut Context<'_>, command: u8, parameter: u8) {
        let settings = &mut self.settings;
        match command {
            0x00 => {}
            0x01 => {
                let frame_rate = settings.frame_rate;
                self.reset_to(Settings { frame_rate, ..Settings::RESET });
            }
            0x10 | 0x11 => settings.sleep = command == 0x10,
            0x22 | 0x23 => settings.all_points = command == 0x23,
            0x24 => {
                if !self.memory.has_blinking() {
                    self.blink_started = cx.now();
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
            _ => cx.report(&rules::UNKNOWN_COMMAND, format_args!("{command:02X} is no command")),
        }
        if command == 0xBA && self.module.normally_black {
            let message = format_args!("16 colours need normally white glass; send BB for 8");
            cx.report(&rules::COLOR_MODE, message);
        }
        self.noisy.retain(|&noisy| noisy != command && (noisy, command) != (0x10, 0x11));
    }
}

/// The bits that a command's parameter has; `None` if it takes none.
fn parameter_bits(command: u8) -> Option<u8> {
    Some(match command {
        0x24 | 0x2B | 0xB1 => 0x01,
        0x26 | 0xB2 => 0x07,
        0xD4 => 0x0F,
        0x2A | 0xC0 | 0xD2 => 0x3F,
        0x2F => 0x7F,
        0xB7 => 0x80,
        0x25 | 0xA1..=0xA6 => 0xFF,
        _ => return None,
    })
}

fn is_valid(command: u8, parameter: u8) -> bool {
    match command {
        0x25 => parameter & 0x7F < 80,
        0x2A => parameter <= 0x27,
        _ => parameter_bits(command).is_some_and(|bits| parameter & !bits == 0),
    }
}
