//! The commands of start-up, refresh and power save, in the order in which they are sent.
//!
//! "Command n" is that entry in part 8 of the LCM12864-14's datasheet. Where that sheet is silent or
//! wrong, the step follows Sitronix's ST7565R datasheet and says so.
//!
//! The functions of the set-up are always inlined, for the reason that [`Commands`] gives.

use lcd_common::power::Step;

use crate::command::{self, Commands};
use crate::config::Config;
use crate::settings::Settings;
use crate::values::{RESET_CONTRAST, RESET_RATIO, Ratio, Supply};

/// How long /RES stays low before the supply may go (Sitronix, for capacitors of 1 uF).
pub const DISCHARGE_MS: u16 = 60;

/// What comes before the full power command on a module that cannot start all supplies at once
/// (command 16).
pub const STEPPED_POWER_UP: [Step<u8>; 2] = [
    Step::send(command::BOOSTER_ONLY).then_wait_ms(50),
    Step::send(command::BOOSTER_AND_REGULATOR).then_wait_ms(50),
];

/// Display off, without falling into power save (command 20).
pub const BLANK: [u8; 2] = [command::all_points(false), command::display_on(false)];

/// The same, and then the supplies off.
pub const STOP_SUPPLIES: [u8; 3] =
    [command::all_points(false), command::display_on(false), command::supply(Supply::External)];

/// Makes the chip take the next byte as a command, whether it awaits a parameter (command 18) or
/// is in read-modify-write mode (command 13). It may spoil one setting.
pub const RESTORE_FRAMING: [u8; 2] = [command::FILLER, command::LEAVE_READ_MODIFY_WRITE];

/// Ends the maker's test mode, which one stray byte may have entered (command 22). Sitronix
/// advises this as the first step of a refresh.
pub fn leave_test_mode(commands: &mut Commands, settings: &Settings) {
    // After half a contrast command, any other byte could set a high voltage.
    commands.add(command::FILLER);
    commands.add_all(settings.config.datasheet.leave_test_mode);
}

/// Every setting but the display's own switch, in the order that Sitronix recommends.
#[inline(always)]
pub fn set_up(commands: &mut Commands, settings: &Settings) {
    prepare_supplies(commands, settings);
    commands.add(command::supply(settings.config.supply));
    commands.add(command::start_line(settings.start_line()));
    commands.add(command::inverse(settings.is_inverse));
}

/// The settings that must be right before the supplies start.
#[inline(always)]
pub fn prepare_supplies(commands: &mut Commands, settings: &Settings) {
    let Settings { config, placement, .. } = settings;
    commands.add(command::bias(config.bias));
    commands.add(command::segment_order(placement.segment_order));
    commands.add(command::common_order(placement.common_order));
    if let Some(booster_or_program_control) = settings.optional_command {
        commands.add_pair(booster_or_program_control);
    } else if config.booster.is_none() {
        // The chip does not need these two. They are there because the bytes of `init` are a
        // promise to users, whose mock tests list them for `no_booster_command`.
        commands.add_pair([command::bias(config.bias); 2]);
    }
    set_voltage(commands, config);
}

/// The top ratio passes the absolute maximum with a high contrast that the chip may still hold, so
/// it is set only after the contrast (commands 17 and 18).
#[inline(always)]
fn set_voltage(commands: &mut Commands, config: &Config) {
    let is_top_ratio = config.ratio == Ratio::X6_5;
    if !is_top_ratio {
        commands.add(command::ratio(config.ratio));
    }
    commands.add_pair(command::contrast(config.contrast));
    if is_top_ratio {
        commands.add(command::ratio(config.ratio));
    }
}

/// Display off with all points on stops the oscillator and the supplies (command 20).
pub fn enter_power_save(commands: &mut Commands, settings: &Settings) {
    commands.add_all(settings.config.datasheet.before_power_save);
    commands.add(command::display_on(false));
    commands.add(command::all_points(true));
}

/// The way back, which also switches the display as the program has set it.
pub fn leave_power_save(commands: &mut Commands, settings: &Settings) {
    commands.add(command::all_points(false));
    if let Some(indicator) = settings.indicator {
        commands.add_pair(command::indicator(indicator));
    }
    commands.add(command::display_on(settings.is_display_on));
}

/// Whether the supplies are off during the reset command.
///
/// The command leaves them running, but sets a ratio and a contrast of its own (command 14).
/// If either is above the module's, V0 would pass the configured one until both are back.
pub const fn reset_needs_supplies_off(config: &Config) -> bool {
    config.datasheet.software_reset_stops_supplies
        || (config.ratio as u8) < RESET_RATIO as u8
        || config.contrast < RESET_CONTRAST
}
