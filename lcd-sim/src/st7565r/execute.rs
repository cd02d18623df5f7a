//! Carries out each byte that is written or read.

use std::mem;

use super::command::{Command, NOP, Register};
use super::controller::Controller;
use super::power::{self, Start};
use super::rules;
use super::silicon::Silicon;
use super::state::{REGULATOR, Settings};
use crate::Answer;
use crate::board::{Context, Severity};

impl Controller {
    pub fn write(&mut self, cx: &mut Context<'_>, a0: bool, byte: u8) {
        cx.log_write(a0, None, byte);
        if !self.reset.accepts_access(cx, &self.reset_rules) {
            self.history.start = Start::Unseen;
        } else if a0 {
            self.write_data(cx, byte);
        } else {
            self.watching(cx, |chip, cx| chip.command(cx, byte));
        }
    }

    fn write_data(&mut self, cx: &mut Context<'_>, byte: u8) {
        self.check_ready_for_data(cx);
        if self.memory.write(cx, byte) {
            self.watch_noise(cx);
        }
        if self.settings.advanced & 0b10 != 0 {
            self.memory.wrap(self.settings.advanced & 0b01 != 0);
        }
    }

    pub fn read(&mut self, cx: &mut Context<'_>, a0: bool) -> u8 {
        let answer = if !a0 {
            self.status(cx.now())
        } else if self.reset.accepts_access(cx, &self.reset_rules) {
            self.memory.read(cx, !self.settings.read_modify_write)
        } else {
            Answer { model: 0xFF, known: 0 }
        };
        cx.log_read(a0, None, answer);
        answer.model
    }

    fn status(&self, now: u64) -> Answer {
        let silicon = self.module.silicon;
        let is_uc1701 = silicon == Silicon::Uc1701;
        let d6 = self.settings.segments_reversed == (is_uc1701 || silicon.is_st7567());
        let d5 = self.settings.display_on == is_uc1701;
        let resetting = self.reset.is_under_way(&self.reset_rules, now);
        let model = if resetting { 0x90 } else { 0 } | u8::from(d6) << 6 | u8::from(d5) << 5;
        // A real chip is busy, and resets, at a pace of its own.
        Answer { model, known: if self.history.start == Start::Reset { 0x60 } else { 0 } }
    }

    /// Takes a byte written with A0 low.
    fn command(&mut self, cx: &mut Context<'_>, byte: u8) {
        let silicon = self.module.silicon;
        if let Some(first) = self.settings.unfinished_command.take() {
            match Command::decode(silicon, first) {
                Command::TwoBytes(Register::Sleep) if byte == NOP => {}
                Command::TwoBytes(Register::Sleep) if byte != 0 => report_lone_ac(cx),
                Command::TwoBytes(register) => return self.parameter(cx, first, register, byte),
                _ => {}
            }
        }
        let command = Command::decode(silicon, byte);
        if !self.settings.extended || matches!(command, Command::SecondSet(_)) {
            self.execute(cx, command, byte);
        }
    }

    /// Reports a state in which a command, and not display data, is due.
    fn check_ready_for_data(&mut self, cx: &mut Context<'_>) {
        if self.settings.unfinished_command.take_if(|&mut first| first == 0xAC).is_some() {
            report_lone_ac(cx);
        } else if let Some(first) = self.settings.unfinished_command {
            let message =
                format!("display data followed {first:02X}; send its second byte with A0 low");
            cx.report(&rules::PARAMETER, message);
        } else if self.settings.extended {
            let message =
                "display data came in the second command set, where no address can be set; send FE";
            cx.report(&rules::TEST_COMMAND, message);
        }
    }

    fn execute(&mut self, cx: &mut Context<'_>, command: Command, byte: u8) {
        let settings = &mut self.settings;
        match command {
            Command::Column { mask, bits } => {
                self.memory.set_nibble(mask, bits, settings.read_modify_write);
            }
            Command::Page(page) => self.memory.set_page(cx, page),
            Command::StartLine(line) => settings.start_line = line,
            Command::Ratio(ratio) => {
                (settings.ratio, self.history.ratio) = (ratio, true);
                self.v0_changed(cx);
            }
            Command::Power(circuits) => self.power_control(cx, circuits),
            Command::SegmentsReversed(reversed) => self.set_segments_reversed(reversed),
            Command::CommonsReversed(reversed) => settings.commons_reversed = reversed,
            Command::BiasA3(a3) => settings.bias_a3 = a3,
            Command::AllPoints(on) => settings.all_points = on,
            Command::Inverse(on) => settings.inverse = on,
            Command::DisplayOn(true) => self.display_on(cx),
            Command::DisplayOn(false) => settings.display_on = false,
            Command::IndicatorOff => settings.indicator = 0,
            Command::BeginModify => {
                settings.read_modify_write = true;
                self.memory.begin_modify();
            }
            Command::EndModify if mem::take(&mut settings.read_modify_write) => {
                self.memory.end_modify();
            }
            Command::EndModify | Command::Nothing => {}
            Command::SoftwareReset => self.software_reset(),
            Command::SecondSet(false) => settings.extended = false,
            Command::SecondSet(true) => {
                settings.extended = true;
                let message =
                    "FF enters the second command set, which the model skips; only FE leaves it";
                cx.report(&rules::TEST_COMMAND.with_severity(Severity::Advice), message);
            }
            Command::Test => {
                settings.test_mode = true;
                report_test_command(cx, byte);
            }
            Command::LeaveTest => settings.test_mode = false,
            Command::TwoBytes(register) => {
                settings.unfinished_command = Some(byte);
                if register == Register::Test {
                    report_test_command(cx, byte);
                }
            }
            Command::Unlisted => {
                let message = format!(
                    "{byte:02X} is a command of the ST7565R that this chip's datasheet lacks; \
                     leave it out, with its second byte"
                );
                cx.report(&rules::UNLISTED_COMMAND, message);
            }
            Command::Unknown => {
                let message = format!("{byte:02X} is no command; for display data, set A0 high");
                cx.report(&rules::UNKNOWN_COMMAND, message);
            }
        }
    }

    fn parameter(&mut self, cx: &mut Context<'_>, first: u8, register: Register, byte: u8) {
        let (settings, silicon) = (&mut self.settings, self.module.silicon);
        match register {
            Register::Volume => {
                (settings.volume, self.history.volume) = (byte & 0x3F, true);
                self.v0_changed(cx);
            }
            Register::Booster => settings.booster = byte & silicon.booster_bits(),
            Register::Indicator => settings.indicator = byte & 3,
            Register::Sleep => (settings.sleep, self.history.sleep) = (true, true),
            Register::Wake => settings.sleep = false,
            Register::Advanced => settings.advanced = byte & 0x83 | 0x10,
            Register::Test => settings.test_mode = true,
            Register::Nowhere => {}
        }
        // A NOP is how a driver closes a command that a fault may have cut in two.
        if let Some(range) = register.objection(silicon, byte).filter(|_| byte != NOP) {
            let message = format!(
                "{byte:02X} was taken as the second byte of {first:02X}, which must be {range}"
            );
            cx.report(&rules::PARAMETER, message);
        }
    }

    fn software_reset(&mut self) {
        if self.module.silicon == Silicon::Uc1701 {
            // Its datasheet says both that E2 resets some settings and that it resets all.
            self.reset_registers();
        } else {
            self.settings = self.settings.after_software_reset();
            self.memory.reset_counters();
        }
        self.marks.reset = true;
        self.marks.note_drive(self.settings.regulated_millivolts());
    }

    fn power_control(&mut self, cx: &mut Context<'_>, circuits: u8) {
        power::check_circuits(cx, &self.module, circuits);
        self.history.check_first_power(cx, &self.module, self.reset, circuits);
        let before = mem::replace(&mut self.settings.power, circuits);
        self.history.power = true;
        self.v0_changed(cx);
        if circuits & !before & REGULATOR != 0 {
            self.marks.note_drive(self.settings.regulated_millivolts());
        }
        if self.has_circuits() {
            let message =
                "the display went on before the drive voltages did; send power control first";
            cx.soften(&rules::NO_DRIVE, message);
        }
    }

    fn v0_changed(&mut self, cx: &mut Context<'_>) {
        if self.history.knows_v0() {
            power::check_v0(cx, &self.module, &self.settings);
            self.marks.note_drive(self.settings.regulated_millivolts());
        }
    }

    fn display_on(&mut self, cx: &mut Context<'_>) {
        let Settings { sleep, display_on, .. } = self.settings;
        if sleep && self.history.sleep {
            self.settings.sleep = false;
            let message = "AF followed AC 00 without AD 00, which wakes v1.7 silicon; the model \
                           goes on as v1.5 would, where AC is no sleep, and Module::with_silicon \
                           chooses that chip";
            cx.report(&rules::SLEEP_MODE, message);
        }
        if !display_on {
            self.settings.display_on = true;
            self.history.display_on = self.history.start != Start::Unseen;
            self.history.check_drive(cx, &self.module, &self.settings);
            if self.history.display_on {
                self.check_unshown_noise(cx);
            }
        }
    }
}

fn report_lone_ac(cx: &mut Context<'_>) {
    let message = "AC came without the 00 that v1.7 silicon needs; the model goes on as v1.5 \
                   would, where AC is one byte, and Module::with_silicon chooses that chip";
    cx.report(&rules::PARAMETER.with_severity(Severity::Advice), message);
}

fn report_test_command(cx: &mut Context<'_>, byte: u8) {
    let cure = match byte {
        0xF8 => "this chip has no booster command",
        0xFA => "it is a setting only on the UC1701",
        _ => "never send it",
    };
    let message = format!("{byte:02X} enters the maker's test mode; {cure}");
    cx.report(&rules::TEST_COMMAND, message);
}
