//! Why the glass is blank, faint or black.

use lcd_sim::ra8860::{CascadeModel, Settings};
use lcd_sim::{Model, Screen};

use super::firmware::{CLOCK_OUTPUT, Firmware, OWN_DIVIDER, REGULATOR, SUPPLIES};
use crate::chips::cause::{self, Cause, Look};
use crate::glass::{Divider, Glass, Supply};

pub fn causes(
    model: &CascadeModel,
    firmware: &Firmware,
    glass: &Glass,
    ram: &Screen,
) -> Vec<Cause> {
    let chips: Vec<Settings> = model.chips().iter().map(|chip| chip.settings()).collect();
    let master = &chips[0];
    let mut undriven: Vec<String> = power(master, glass).into_iter().collect();
    if chips.len() > 1 && master.power & CLOCK_OUTPUT == 0 {
        undriven
            .push("the slaves have no clock. Keep CK_OEN, 20h, in each D2 for the master.".into());
    }
    for (index, settings) in chips.iter().enumerate() {
        let whose = if chips.len() > 1 { format!(" on chip {}", index + 1) } else { String::new() };
        if settings.sleep {
            undriven
                .push(format!("sleep mode is on{whose}. Send 11, and start the supplies again."));
        }
        if !settings.display_on {
            let how =
                if firmware.has_sent(0x28) { "" } else { ", because it was never switched on" };
            undriven.push(format!("the display is off{whose}{how}. Send 28, display on."));
        }
    }
    if !undriven.is_empty() {
        return undriven.into_iter().map(|text| Look::Blank.because(text)).collect();
    }
    let contrast = model.chips()[0].v0_millivolts().zip(glass.v0).and_then(|(v0, needed)| {
        let vop = (needed.saturating_sub(4150) / 100).min(63);
        cause::contrast(v0, needed.into(), &format!("Send C0 {vop:02X}."))
    });
    content(model, master, firmware, ram).into_iter().chain(contrast).collect()
}

fn power(master: &Settings, glass: &Glass) -> Option<String> {
    let supply = glass.supply.unwrap_or(Supply::Internal);
    let circuits = SUPPLIES.iter().find(|known| known.0 == supply)?.1;
    let needed = circuits | if glass.divider == Some(Divider::External) { 0 } else { OWN_DIVIDER };
    // Divider and reference count only while the regulator runs.
    let counting = if circuits & REGULATOR == 0 { 0x0E } else { 0x1F };
    ((master.power ^ needed) & counting != 0).then(|| {
        format!(
            "the glass has no drive voltage, because the power control is D2 {:02X}. Start the \
             booster, the regulator and the follower in turn, and end with D2 {:02X}. If the board \
             brings its own voltages, say so with --supply.",
            master.power,
            needed | master.power & CLOCK_OUTPUT
        )
    })
}

fn content(
    model: &CascadeModel,
    master: &Settings,
    firmware: &Firmware,
    ram: &Screen,
) -> Option<Cause> {
    let by_hand = master.led_control & 0x08 != 0;
    let runs = |led: usize| !by_hand || master.led_control & 0x04 >> led != 0;
    if !(0..3).any(|led| runs(led) && master.led_width[led] > 0) {
        return Some(Look::Black.because(
            "the backlight is off, and colour glass needs it. Send D4 00, and widths above 0 with A4 to A6.",
        ));
    }
    if master.all_points {
        return Some(Look::Black.because("all points are on (23), whatever RAM holds. Send 22."));
    }
    let is_blinking = model.chips().iter().any(|chip| !chip.snapshot().blinking.is_empty());
    match (model.dots().is_blank(), is_blinking && !ram.is_blank()) {
        (false, _) => None,
        (true, true) => {
            Some(Look::Blank.because("its dots blink, and the recording ends in the dark phase."))
        }
        (true, false) => {
            let how = "Send an address with 2F, then 2C, then the bytes with A0 high.";
            Some(cause::empty_picture(firmware.has_data, ram, how))
        }
    }
}
