//! The settings as a `Config` of the `st7565r` crate.

use std::ops::RangeInclusive;

use super::firmware::Firmware;
use super::module::{circuits, size, v0_millivolts};
use crate::chip::Chip;
use crate::chips::bench::Mounting;
use crate::chips::snippet::Snippet;
use crate::glass::{Glass, Order};
use crate::wiring::Bus;

pub fn config(
    mounting: &Mounting,
    firmware: &Firmware,
    glass: &Glass,
) -> Result<Snippet, &'static str> {
    let knows = |commands: RangeInclusive<u8>| !mounting.is_running || firmware.has_sent(commands);
    if ![0x20..=0x2F, 0x81..=0x81, 0xA0..=0xA3, 0xC0..=0xCF]
        .into_iter()
        .any(|c| firmware.has_sent(c))
    {
        return Err("bias, regulator ratio and contrast");
    }
    let (settings, (width, height)) = (firmware.chosen, size(glass));
    let has_icons = glass.icons && height == 64;
    let mut config = Snippet::new("st7565r", &format!("{width}, {}", height + u8::from(has_icons)));
    let (controller, highest_v0) = controller(mounting.chip);
    if let Some(controller) = controller {
        config.call("controller", format_args!("Controller::{controller}"));
    }
    config.call("column_offset", glass.offset.unwrap_or(0));
    let start_line = glass.start_line.unwrap_or(0);
    config.setting(knows(0x40..=0x7F), "start_line", start_line);
    let order = |is_reversed| format!("Order::{:?}", Order::reversed_if(is_reversed));
    config.setting(knows(0xA0..=0xA1), "segment_order", order(settings.segments_reversed));
    config.setting(knows(0xC0..=0xCF), "common_order", order(settings.commons_reversed));
    let bias = if settings.bias_a3 { "Bias::OneSeventh" } else { "Bias::OneNinth" };
    config.setting(knows(0xA2..=0xA3), "bias", bias);

    let half_ratios = 6 + settings.ratio;
    let ratio = format!("Ratio::X{}_{}", half_ratios / 2, half_ratios % 2 * 5);
    config.setting(knows(0x20..=0x27), "ratio", ratio);
    let is_safe = |&volume: &u8| v0_millivolts(settings.ratio, volume) <= highest_v0;
    let contrast = (0..=settings.volume).rfind(is_safe).unwrap_or(0);
    if contrast != settings.volume {
        config.remark(format!(
            "The firmware's contrast of {} passes the chip's highest V0.",
            settings.volume
        ));
    }
    config.setting(knows(0x81..=0x81), "contrast", contrast);
    power(&mut config, mounting, firmware, circuits(glass));

    if settings.start_line != start_line {
        config.then(format_args!(
            "set_scroll({})",
            settings.start_line.wrapping_sub(start_line) % 64
        ));
    }
    if settings.inverse {
        config.then("set_inverse(true)");
    }
    if mounting.bus == Bus::I2c {
        config.remark(format!("The bus is St7567I2c, at address {:#04X}.", mounting.addresses[0]));
    }
    Ok(config)
}

/// The variant of the driver's `Controller`, and the chip's highest V0 in millivolts.
fn controller(chip: Chip) -> (Option<&'static str>, u32) {
    match chip {
        Chip::St7565p => (Some("St7565p"), 14_500),
        Chip::St7567 => (Some("St7567"), 14_000),
        Chip::St7567a => (Some("St7567a"), 14_000),
        Chip::St7567s => (Some("St7567s"), 14_000),
        Chip::Uc1701 => (Some("Uc1701"), 13_200),
        Chip::Nt7534 => (Some("Nt7534"), 15_000),
        _ => (None, 13_500),
    }
}

fn power(config: &mut Snippet, mounting: &Mounting, firmware: &Firmware, circuits: u8) {
    let has_sent = |command| firmware.has_sent(command..=command);
    match circuits {
        0b011 => config.call("supply", "Supply::ExternalVout"),
        0b001 => config.call("supply", "Supply::ExternalV0"),
        0b000 => config.call("supply", "Supply::External"),
        _ if has_sent(0x2C) && has_sent(0x2E) => config.call("stepped_power_up", ""),
        _ => {}
    }
    match (mounting.chip, firmware.chosen.booster) {
        (Chip::Uc1701 | Chip::Nt7534, _) => {}
        _ if !has_sent(0xF8) && mounting.is_running => {}
        _ if !has_sent(0xF8) => config.call("no_booster_command", ""),
        (_, 0) => config.call("booster", "Booster::UpToX4"),
        (_, 1) | (Chip::St7567a | Chip::St7567s, _) => config.call("booster", "Booster::X5"),
        _ => config.call("booster", "Booster::X6"),
    }
}
