//! The settings as a `Config` of the `ra8816` crate.

use super::commands::RATIOS;
use super::firmware::{CONTRAST, DRIVER_A, DRIVER_B, Firmware, SYSTEM};
use super::module::{size, v0_millivolts};
use crate::chips::bench::Mounting;
use crate::chips::meaning::choice;
use crate::chips::snippet::Snippet;
use crate::glass::{Glass, Rom, Supply};
use crate::wiring::Bus;

const HIGHEST_V0: u32 = 12_000;

pub fn config(
    mounting: &Mounting,
    firmware: &Firmware,
    glass: &Glass,
) -> Result<Snippet, &'static str> {
    // A reset leaves 00h in every register.
    let known = |register| firmware.written(register).or((!mounting.is_running).then_some(0));
    let has_drive = firmware.written(CONTRAST).or(firmware.written(DRIVER_B)).is_some();
    let (true, Some(contrast), Some(driver_b)) = (has_drive, known(CONTRAST), known(DRIVER_B))
    else {
        return Err("bias, regulator ratio and contrast");
    };
    let (width, height) = size(glass);
    let mut config = Snippet::new("ra8816", &format!("{width}, {height}"));
    if let Some(first) = glass.offset {
        config.call("first_segment", first);
    }
    let rom = match glass.rom {
        None | Some(Rom::Gb2312) => "Rom::Gb2312",
        Some(Rom::Big5) => "Rom::Big5",
        Some(Rom::Big5Common) => "Rom::Big5Common",
    };
    config.setting(known(SYSTEM).is_some() || glass.rom.is_some(), "rom", rom);
    if mounting.bus == Bus::I2c {
        config.call("i2c_address", format_args!("{:#04X}", mounting.addresses[0]));
    }
    let (knows_orders, driver_a) = (known(DRIVER_A).is_some(), known(DRIVER_A).unwrap_or(0));
    let order = |bit| choice(driver_a, bit, ["Order::Normal", "Order::Reversed"]);
    config.setting(knows_orders, "segment_order", order(0));
    config.setting(knows_orders, "common_order", order(1));
    if driver_a & 0x08 != 0 {
        config.call("icon_order", "IconOrder::FollowsSegments");
    }
    if let Some(waveform @ 0x80..) = firmware.written(0x00) {
        config.call("waveform", format_args!("Waveform::TypeC {{ row: {} }}", waveform & 0x3F));
    }
    drive(&mut config, contrast, driver_b, glass.supply.unwrap_or(Supply::Internal));
    if firmware.written(0x13).is_some_and(|effects| effects & 0x10 != 0) {
        config.then("set_inverse(true)");
    }
    Ok(config)
}

fn drive(config: &mut Snippet, contrast: u8, driver_b: u8, supply: Supply) {
    let bias = ["Fifth", "Sixth", "Seventh", "Eighth", "Ninth"][usize::from(contrast >> 5).min(4)];
    config.call("bias", format_args!("Bias::One{bias}"));
    let (ratio, has_own_divider) = (driver_b >> 3 & 7, driver_b & 0x04 != 0);
    let name = format!("X{}", RATIOS[usize::from(ratio)].replace('.', "_"));
    config
        .call("ratio", format_args!("Ratio::{}", if has_own_divider { &name } else { "External" }));

    let sets_v0 = has_own_divider && matches!(supply, Supply::Internal | Supply::ExternalVout);
    let is_safe = |&contrast: &u8| !sets_v0 || v0_millivolts(ratio, contrast) <= HIGHEST_V0;
    let (wanted, safe) = (contrast & 0x1F, (0..=contrast & 0x1F).rfind(is_safe).unwrap_or(0));
    if safe != wanted {
        config.remark(format!("The firmware's contrast of {wanted} passes the chip's highest V0."));
    }
    config.call("contrast", safe);

    let name = match supply {
        Supply::Internal => None,
        Supply::ExternalVout => Some("ExternalVlcd"),
        Supply::ExternalVref => Some("ExternalVref"),
        Supply::ExternalVoutAndVref => Some("ExternalVlcdAndVref"),
        Supply::ExternalV0 => Some("ExternalV0"),
        Supply::External => Some("External"),
    };
    if let Some(name) = name {
        config.call("supply", format_args!("Supply::{name}"));
    }
    if let code @ 1.. = usize::from(driver_b >> 6) {
        let clock = ["Quarter", "Sixth", "Eighth"][code - 1];
        config.call("booster_clock", format_args!("BoosterClock::{clock}"));
    }
    if let code @ 1.. = usize::from(driver_b & 3) {
        let current = ["Low", "High", "Highest"][code - 1];
        config.call("drive_current", format_args!("DriveCurrent::{current}"));
    }
}
