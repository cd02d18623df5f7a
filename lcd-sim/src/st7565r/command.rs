//! The command set.

use super::controller::Controller;
use super::{Settings, Silicon, rules};
use crate::board::{Context, Nanos};
use crate::reset::Reset;

const NOP: u8 = 0xE3;
const POWER_DEADLINE: u64 = 5_000_000;
const V0_MAXIMUM: u32 = 13_500;
const REGULATOR: u8 = 0b010;

impl Controller {
    /// Takes a byte written with A0 low.
    pub fn command(&mut self, cx: &mut Context<'_>, byte: u8) {
        let settings = &mut self.settings;
        if let Some(command) = settings.unfinished_command.take() {
            return self.parameter(cx, command, byte);
        }
        let silicon = self.module.silicon;
        let odd = byte & 1 != 0;
        match byte {
            0x00..=0x1F if settings.read_modify_write => self.memory.refuse_address(),
            0x00..=0x0F => self.memory.set_nibble(0x0F, byte),
            0x10..=0x1F => self.memory.set_nibble(0xF0, byte << 4),
            0x20..=0x27 => {
                (settings.ratio, self.sent.ratio) = (byte & 7, true);
                self.check_v0(cx);
            }
            0x28..=0x2F => self.power_control(cx, byte),
            0x40..=0x7F => settings.start_line = byte & 0x3F,
            0xA0 | 0xA1 => settings.segments_reversed = odd,
            0xA2 | 0xA3 => settings.bias_a3 = odd,
            0xA4 | 0xA5 => settings.all_points = odd,
            0xA6 | 0xA7 => settings.inverse = odd,
            0xAC if silicon != Silicon::V1_7 => settings.indicator = 0,
            0x81 | 0xAC | 0xAD => settings.unfinished_command = Some(byte),
            0xAE => settings.display_on = false,
            0xAF => self.display_on(cx),
            0xB0..=0xBF => {
                self.memory.page = byte & 0x0F;
                if byte > 0xB8 {
                    let message = format_args!(
                        "{byte:02X} selects no page; they are B0 to B8, and data is lost"
                    );
                    cx.report(&rules::PAGE_RANGE, message);
                }
            }
            0xC0..=0xCF => settings.commons_reversed = byte & 8 != 0,
            0xE0 => (settings.read_modify_write, self.modify_column) = (true, self.memory.column),
            0xE2 => self.software_reset(),
            NOP => settings.test_mode = false,
            0xEE => {
                if std::mem::take(&mut settings.read_modify_write) {
                    self.memory.move_to(self.modify_column);
                }
            }
            0xF8 if silicon != Silicon::WithoutBoosterCommand => {
                settings.unfinished_command = Some(byte)
            }
            0xF0..=0xFF => {
                settings.test_mode = true;
                let advice =
                    if byte == 0xF8 { "this chip has no booster command" } else { "never send it" };
                cx.report(
                    &rules::TEST_COMMAND,
                    format_args!("{byte:02X} enters the maker's test mode; {advice}"),
                );
            }
            _ => cx.report(
                &rules::UNKNOWN_COMMAND,
                format_args!("{byte:02X} is no command; for display data, set A0 high"),
            ),
        }
    }

    fn parameter(&mut self, cx: &mut Context<'_>, command: u8, byte: u8) {
        let (valid, range) = match command {
            0x81 => {
                (self.settings.volume, self.sent.volume) = (byte & 0x3F, true);
                self.check_v0(cx);
                (byte <= 0x3F, "00 to 3F")
            }
            0xF8 => {
                self.settings.booster = byte & 3;
                (matches!(byte, 0 | 1 | 3), "00, 01 or 03")
            }
            0xAC => {
                self.settings.sleep = true;
                (byte == 0, "00")
            }
            _ => {
                self.settings.sleep = false;
                self.settings.indicator =
                    if self.module.silicon == Silicon::V1_7 { 0 } else { byte & 3 };
                (byte <= 3, "00 to 03")
            }
        };
        // A NOP is how a driver closes a command that a fault may have cut in two.
        if !valid && byte != NOP {
            let message = format_args!(
                "{byte:02X} was taken as the second byte of {command:02X}, which must be {range}"
            );
            cx.report(&rules::PARAMETER, message);
        }
    }

    fn software_reset(&mut self) {
        let Settings {
            start_line,
            commons_reversed,
            ratio,
            volume,
            read_modify_write,
            test_mode,
            ..
        } = Settings::RESET;
        self.settings = Settings {
            start_line,
            commons_reversed,
            ratio,
            volume,
            read_modify_write,
            test_mode,
            ..self.settings
        };
        self.memory.page = 0;
        self.memory.move_to(0);
        self.marks.reset = true;
    }

    fn power_control(&mut self, cx: &mut Context<'_>, byte: u8) {
        let (circuits, needed) = (byte & 7, self.module.supply.circuits());
        // 2C and 2E are the steps of a gradual power-up.
        if matches!(byte, 0x2A | 0x2D) {
            cx.report(
                &rules::POWER_MODE,
                format_args!("{byte:02X} is no valid power mode; use 2F, 2B, 29 or 28"),
            );
        } else if circuits & !needed != 0 {
            let message = format_args!(
                "{byte:02X} starts a circuit whose voltage this module gets from outside; use {:02X}",
                0x28 | needed
            );
            cx.report(&rules::POWER_MODE, message);
        }
        if !self.sent.power && !self.scrambled {
            self.check_first_power(cx, byte);
        }
        (self.settings.power, self.sent.power) = (circuits, true);
        self.check_v0(cx);
    }

    fn check_first_power(&self, cx: &mut Context<'_>, byte: u8) {
        if let Reset::Released { at } = self.reset {
            let after = cx.now() - at;
            if after > POWER_DEADLINE {
                let message = format_args!(
                    "power control came {} after /RES rose, but is due within 5 ms; shorten the wait after the reset",
                    Nanos(after)
                );
                cx.report(&rules::POWER_DEADLINE, message);
            }
        }
        if byte & REGULATOR != 0 && !(self.sent.ratio && self.sent.volume) {
            let message = format_args!(
                "{byte:02X} started the regulator too early; send the ratio and the volume first"
            );
            cx.report(&rules::POWER_ORDER, message);
        }
    }

    fn check_v0(&self, cx: &mut Context<'_>) {
        let Settings { power, ratio, volume, .. } = self.settings;
        let v0 = self.settings.v0_millivolts();
        let chosen = !self.scrambled || self.sent.ratio && self.sent.volume;
        if v0 > V0_MAXIMUM && power & REGULATOR != 0 && chosen {
            let message = format_args!(
                "ratio {:02X} with volume {volume} makes V0 {v0} mV, above the absolute maximum of \
                 {V0_MAXIMUM} mV; lower one of them",
                0x20 | ratio
            );
            cx.report(&rules::V0_MAXIMUM, message);
        }
    }

    fn display_on(&mut self, cx: &mut Context<'_>) {
        if std::mem::replace(&mut self.settings.display_on, true) {
            return;
        }
        if !self.has_drive() && (self.sent.power || !self.scrambled) {
            let message = format_args!(
                "the display went on with power control {:02X}, so the glass stays blank; this module needs {:02X}",
                0x28 | self.settings.power,
                0x28 | self.module.supply.circuits()
            );
            cx.report(&rules::NO_DRIVE, message);
        }
        self.check_noise(cx);
    }
}
