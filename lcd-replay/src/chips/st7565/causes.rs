//! Why the glass is blank, faint or black.

use lcd_sim::Screen;
use lcd_sim::st7565r::{Settings, St7565rModel};

use super::firmware::Firmware;
use super::module::{circuits, size, v0_millivolts};
use crate::chips::cause::{self, Cause, Look};
use crate::glass::Glass;
use crate::units::listed;

const REGULATOR: u8 = 0b010;

pub fn causes(
    model: &St7565rModel,
    firmware: &Firmware,
    glass: &Glass,
    ram: &Screen,
) -> Vec<Cause> {
    let (settings, screen) = (model.settings(), model.screen());
    let undriven = undriven(&settings, firmware, glass);
    if !undriven.is_empty() {
        return undriven.into_iter().map(|text| Look::Blank.because(text)).collect();
    }
    let contrast = contrast(&settings, glass, screen.drive());
    content(&settings, firmware, &screen, ram).into_iter().chain(contrast).collect()
}

fn undriven(settings: &Settings, firmware: &Firmware, glass: &Glass) -> Vec<String> {
    let display = match (settings.display_on, firmware.has_sent(0xAF..=0xAF)) {
        (true, _) => None,
        _ if settings.power_save() => Some(
            "the chip is in power save, with the display off and all points on (AE, A5). Send A4 and AF to wake it.",
        ),
        (false, true) => {
            Some("the display was switched off, by AE or a reset. Send AF, display on.")
        }
        (false, false) => {
            Some("the display is off, because it was never switched on. Send AF, display on.")
        }
    };
    let sleep = (settings.sleep && settings.display_on)
        .then_some("AC 00 put the chip to sleep. Send AD 00.");
    let test = settings.test_mode.then_some(
        "a command from F0 to FF put the chip in its maker's test mode. Take that command out, or \
         check that A0 is high for display data.",
    );
    let others = [display, sleep, test].into_iter().flatten().map(str::to_owned);
    others.chain(power(settings, firmware, circuits(glass))).collect()
}

fn power(settings: &Settings, firmware: &Firmware, needed: u8) -> Option<String> {
    let all = [(0b100, "booster"), (REGULATOR, "regulator"), (0b001, "follower")];
    let off: Vec<_> =
        all.iter().filter(|c| needed & !settings.power & c.0 != 0).map(|c| c.1).collect();
    let fault = match off.len() {
        0 => return None,
        _ if !firmware.has_sent(0x28..=0x2F) => "no power control command was sent".into(),
        1 => format!("the {} is off", off[0]),
        _ => format!("the {} are off", listed(off, "and")),
    };
    Some(format!(
        "the glass has no drive voltage, because {fault}. Send {:02X}, power control, after any \
         reset. If the board brings its own voltages, say so with --supply.",
        0x28 | needed
    ))
}

fn content(
    settings: &Settings,
    firmware: &Firmware,
    screen: &Screen,
    ram: &Screen,
) -> Option<Cause> {
    let black = |text| Some(Look::Black.because(text));
    match (cause::is_all_lit(screen), screen.is_blank(), settings.inverse) {
        _ if settings.all_points => black("all points are on (A5), whatever RAM holds. Send A4."),
        (true, _, true) => {
            black("the display is inverse (A7), and RAM is empty. Send A6, or draw something.")
        }
        (true, _, false) => {
            black("RAM is filled with FF, and a 1 is a dark dot. Clear it with 00.")
        }
        (_, true, true) => Some(
            Look::Blank.because("the display is inverse (A7), and RAM is filled with FF. Send A6."),
        ),
        (_, true, false) => {
            let how = "Send it with A0 high, after a page and a column address.";
            Some(cause::empty_picture(firmware.has_data, ram, how))
        }
        _ => None,
    }
}

fn contrast(settings: &Settings, glass: &Glass, drive: f32) -> Option<Cause> {
    if circuits(glass) & REGULATOR == 0 {
        return None;
    }
    let v0 = v0_millivolts(settings.ratio, settings.volume);
    if glass.v0.is_none() {
        let lowest = if size(glass).1 > 48 { 6_500 } else { 5_000 };
        return cause::unusual_contrast(v0, lowest..=12_500);
    }
    // This allows for a bias other than the one that the glass's voltage is meant for.
    let needed = (v0 as f32 / drive) as u32;
    let pairs = (0..8).flat_map(|ratio| (0..64).map(move |volume| (ratio, volume)));
    // Of the pairs that come close, the one with the most room to adjust either way.
    let (ratio, volume) = pairs.min_by_key(|&(ratio, volume): &(u8, u8)| {
        (v0_millivolts(ratio, volume).abs_diff(needed) / 50, volume.abs_diff(32))
    })?;
    let cure = format!(
        "Send {:02X} for the regulator ratio, and 81 {volume:02X} for the electronic volume.",
        0x20 | ratio
    );
    cause::contrast(v0, needed, &cure)
}
