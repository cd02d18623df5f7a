//! Why the glass is blank, faint or black.

use lcd_sim::Screen;
use lcd_sim::ra8816::Ra8816Model;

use super::firmware::{DRIVER_A, DRIVER_B, Firmware, POWER, SUPPLIES};
use super::module::v0_millivolts;
use crate::chips::cause::{self, Cause, Look};
use crate::glass::{Divider, Glass, Supply};

const BLINK: u8 = 0x13;

pub fn causes(model: &Ra8816Model, firmware: &Firmware, glass: &Glass, ram: &Screen) -> Vec<Cause> {
    let undriven = undriven(model, firmware, glass);
    if !undriven.is_empty() {
        return undriven.into_iter().map(|text| Look::Blank.because(text)).collect();
    }
    content(model, firmware, ram).into_iter().chain(contrast(model, glass)).collect()
}

fn undriven(model: &Ra8816Model, firmware: &Firmware, glass: &Glass) -> Vec<String> {
    let mut causes = Vec::new();
    if model.is_asleep() {
        causes
            .push("the chip is asleep. Clear SLP, bit 0 of register 01h, and wait 250 ms.".into());
    }
    if model.register(POWER) & 0x02 == 0 {
        let when = if firmware.has_switched_on {
            "was switched off"
        } else {
            "is off, because it was never switched on"
        };
        causes.push(format!(
            "the display {when}. Set bit 1 of register 01h, display on, in every write of it."
        ));
    }
    let supply = glass.supply.unwrap_or(Supply::Internal);
    let needed = SUPPLIES.iter().find(|known| known.0 == supply).map_or(0b1111, |known| known.1);
    let driver = model.register(DRIVER_A);
    if driver >> 4 != needed {
        causes.push(format!(
            "the glass has no drive voltage, because register 11h is {driver:02X}h. Write \
             {:02X}h there for the power circuits: booster, reference, regulator and follower. If \
             the board brings its own voltages, say so with --supply.",
            needed << 4 | driver & 0x0F
        ));
    }
    let has_divider = glass.divider == Some(Divider::External);
    if needed & 0b0010 != 0 && (model.register(DRIVER_B) & 0x04 == 0) != has_divider {
        let cure = if has_divider {
            "Clear IRS, bit 2 of register 12h."
        } else {
            "Set IRS, bit 2 of register 12h, and a regulator ratio: 24h is 5.0. If the board has \
             resistors at VR, say so with --divider external."
        };
        causes.push(format!("the regulator is set for a divider that the board lacks. {cure}"));
    }
    causes
}

fn content(model: &Ra8816Model, firmware: &Firmware, ram: &Screen) -> Option<Cause> {
    let (screen, effects) = (model.screen(), model.register(BLINK));
    if cause::is_all_lit(&screen) {
        return Some(Look::Black.because(if effects & 0x10 != 0 {
            "the display is inverse, by bit 4 of register 13h, and RAM is empty. Clear that bit, or draw something."
        } else {
            "RAM is filled with FF, and a 1 is a dark dot. Clear it with MCLR, bit 6 of register 01h."
        }));
    }
    match (screen.is_blank(), effects & 0x80 != 0 && !ram.is_blank()) {
        (false, _) => None,
        (true, true) => Some(Look::Blank.because(
            "it blinks, by bit 7 of register 13h, and the recording ends in the dark phase.",
        )),
        (true, false) => {
            let how = "Send it with RS high, after setting the cursor in registers 05h and 06h.";
            Some(cause::empty_picture(firmware.has_data, ram, how))
        }
    }
}

fn contrast(model: &Ra8816Model, glass: &Glass) -> Option<Cause> {
    let v0 = model.v0_millivolts()?;
    let Some(needed) = glass.v0.map(u32::from) else {
        return cause::unusual_contrast(v0, 5_000..=12_000);
    };
    let pairs = (0..8).flat_map(|ratio| (0..32).map(move |contrast| (ratio, contrast)));
    let (ratio, contrast) = pairs.min_by_key(|&(ratio, contrast): &(u8, u8)| {
        (v0_millivolts(ratio, contrast).abs_diff(needed) / 100, contrast.abs_diff(16))
    })?;
    let cure = format!(
        "Write {:02X}h to register 12h for the regulator ratio, and a contrast of {contrast} to 10h.",
        model.register(DRIVER_B) & !0x38 | ratio << 3
    );
    cause::contrast(v0, needed, &cure)
}
