//! The settings as a `Config` of the `ra8860` crate.

use lcd_sim::ra8860::Settings;

use super::commands::LEDS;
use super::firmware::{CLOCK_OUTPUT, Firmware};
use super::module::{segments, straps};
use crate::chips::bench::Mounting;
use crate::chips::snippet::Snippet;
use crate::glass::{Divider, Glass, Order, Supply};
use crate::wiring::Bus;

pub fn config(
    mounting: &Mounting,
    firmware: &Firmware,
    glass: &Glass,
) -> Result<Snippet, &'static str> {
    if ![0x2A, 0x2B, 0xB2, 0xC0, 0xD2].into_iter().any(|command| firmware.has_sent(command)) {
        return Err("duty, frame rate and contrast");
    }
    let knows = |command| !mounting.is_running || firmware.has_sent(command);
    let settings = firmware.chosen[0];
    let mut config = Snippet::new("ra8860", "");
    let colors = if settings.sixteen_colors { "Color16" } else { "Color8" };
    config.type_name = match mounting.chips {
        1 => format!("Config<{colors}>"),
        chips => format!("Config<{colors}, {chips}>"),
    };
    if glass.normally_black && !settings.sixteen_colors {
        config.call("normally_black", "");
    }
    let counts: Vec<u8> = (0..mounting.chips).map(|chip| segments(glass, chip)).collect();
    config.setting(knows(0x2A), "segments", format_args!("{counts:?}"));
    if mounting.bus == Bus::I2c {
        let all: Vec<_> =
            mounting.addresses.iter().map(|&a| format!("{:#05b}", straps(a))).collect();
        config.call("straps", format_args!("[{}]", all.join(", ")));
    }
    config.setting(
        knows(0x2B),
        "duty",
        if settings.half_duty { "Duty::Half" } else { "Duty::Static" },
    );
    let order = Order::reversed_if(settings.commons_reversed && settings.half_duty);
    config.setting(knows(0xB7), "common_order", format_args!("Order::{order:?}"));
    config.setting(
        knows(0xB2),
        "frame_rate",
        format_args!("FrameRate::Hz{}", 65 + 10 * settings.frame_rate),
    );
    config.setting(knows(0xC0), "contrast", settings.vop);
    if let Some(supply) = supply_name(glass) {
        config.call("supply", format_args!("Supply::{supply}"));
    }
    if glass.divider == Some(Divider::External) {
        config.call("divider", "Divider::External");
    }
    if mounting.chips == 1 && settings.power & CLOCK_OUTPUT != 0 {
        config.call("clock_output", true);
    }
    let interval = format!("BlinkInterval::Frames{}", 4 << settings.blink_interval);
    config.setting(knows(0x26), "blink_interval", interval);
    let polarity = if settings.leds_active_high { "High" } else { "Low" };
    config.setting(knows(0xB1), "led_polarity", format_args!("LedPolarity::Active{polarity}"));
    backlight(&mut config, &settings, (0xA1..=0xA6).any(knows));
    Ok(config)
}

fn supply_name(glass: &Glass) -> Option<&'static str> {
    match glass.supply? {
        Supply::Internal => None,
        Supply::ExternalVout => Some("ExternalVout"),
        Supply::ExternalVref => Some("ExternalVref"),
        Supply::ExternalVoutAndVref => Some("ExternalVoutAndVref"),
        Supply::ExternalV0 => Some("ExternalV0"),
        Supply::External => Some("External"),
    }
}

fn backlight(config: &mut Snippet, settings: &Settings, knows_pulses: bool) {
    let Settings { led_start: starts, led_width: widths, led_control, .. } = *settings;
    if !knows_pulses || (starts == [starts[0]; 3] && widths == [widths[0]; 3]) {
        config.setting(knows_pulses, "led_pulses", format_args!("{}, {}", starts[0], widths[0]));
    } else {
        for (index, led) in LEDS.into_iter().enumerate() {
            config.call("led_start", format_args!("Led::{led}, {}", starts[index]));
            config.call("led_width", format_args!("Led::{led}, {}", widths[index]));
        }
    }
    if led_control & 0x08 != 0 {
        let colors = ["Black", "Blue", "Green", "Cyan", "Red", "Pink", "Yellow", "White"];
        let color = colors[usize::from(led_control & 7)];
        config.call("backlight", format_args!("Backlight::Channels(Color8::{color})"));
    }
}
