//! The settings as a `Config` of the `aip16c23` crate.

use lcd_sim::aip16c23::Settings;

use super::firmware::{BLINK, DRIVE_MODE, FRAME_RATE, Firmware, VOLTAGE};
use super::module::outputs;
use crate::chips::bench::Mounting;
use crate::chips::meaning::choice;
use crate::chips::snippet::Snippet;
use crate::glass::Glass;

pub fn config(
    mounting: &Mounting,
    firmware: &Firmware,
    glass: &Glass,
    mut settings: Settings,
) -> Result<Snippet, &'static str> {
    let sent = |command| firmware.parameter(command);
    if sent(VOLTAGE).is_none() && (mounting.is_running || sent(DRIVE_MODE).is_none()) {
        return Err("drive mode and voltage");
    }
    // The chip forgets them if its supply is switched off at the end.
    settings.drive_mode = sent(DRIVE_MODE).unwrap_or(settings.drive_mode);
    settings.voltage = sent(VOLTAGE).unwrap_or(settings.voltage) & 0x3F;

    let (segs, coms) = outputs(mounting.chip, glass, &settings);
    let package = match segs.end() {
        38 => "Lqfp48",
        55 => "Ht16c23",
        _ => "Lqfp64",
    };
    let supply = match settings.voltage {
        0x00 => "VlcdPin",
        0x01..=0x0F => "VlcdResistor",
        0x10..=0x1F => "InternalOnVlcd",
        0x20..=0x2F => "Vdd",
        _ => "Internal",
    };
    let arguments = format!("Layout::{package}_{}x{coms}, Supply::{supply}", segs.len());
    let mut config = Snippet::new("aip16c23", &arguments);
    let knows = |command| !mounting.is_running || sent(command).is_some();
    let bias = choice(settings.drive_mode, 0, ["Bias::OneThird", "Bias::OneQuarter"]);
    config.setting(knows(DRIVE_MODE), "bias", bias);
    let rate = choice(sent(FRAME_RATE).unwrap_or(0), 0, ["FrameRate::Hz80", "FrameRate::Hz160"]);
    config.setting(knows(FRAME_RATE), "frame_rate", rate);
    if settings.voltage & 0x10 != 0 {
        config.call("contrast", settings.voltage & 0x0F);
    }
    if let code @ 1.. = usize::from(sent(BLINK).unwrap_or(0) & 3) {
        config.then(format_args!("set_blink(Blink::{})", ["Hz2", "Hz1", "Hz0_5"][code - 1]));
    }
    Ok(config)
}
