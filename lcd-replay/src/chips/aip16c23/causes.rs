//! Why the glass is blank, faint or black.

use lcd_sim::Screen;
use lcd_sim::aip16c23::Aip16c23Model;

use super::firmware::Firmware;
use crate::chips::cause::{self, Cause, Look};
use crate::glass::Glass;

pub fn causes(
    model: &Aip16c23Model,
    firmware: &Firmware,
    glass: &Glass,
    ram: &Screen,
) -> Vec<Cause> {
    let (settings, drive) = (model.settings(), model.drive_millivolts());
    let undriven = match settings.system_mode {
        3 if drive > 0 => None,
        3 if settings.voltage >= 0x10 => Some("the chip's supply is switched off."),
        3 => Some(
            "the glass has no drive voltage. It is taken from the VLCD pin, which has none. Feed \
             that pin, or send 8A 20 for VDD.",
        ),
        1 => Some("the display is on, but the oscillator is off. Send 84 03."),
        _ if firmware.has_switched_on => {
            Some("the display was switched off. Send 84 03, display on.")
        }
        _ => Some("the display is off, because it was never switched on. Send 84 03, display on."),
    };
    if let Some(text) = undriven {
        return vec![Look::Blank.because(text)];
    }
    let content = match (model.dots().is_blank(), settings.blink != 0 && !ram.is_blank()) {
        (false, _) => cause::is_all_lit(ram)
            .then(|| Look::Black.because("RAM is filled with FF, which lights every segment.")),
        (true, true) => {
            Some(Look::Blank.because("it blinks (88), and the recording ends in the dark phase."))
        }
        (true, false) => {
            let how = "Send 80, an address and the bytes in one transfer.";
            Some(cause::empty_picture(firmware.has_data, ram, how))
        }
    };
    let cure =
        "With 8A 3n, a smaller step n is a higher voltage; more than VDD needs a supply on VLCD.";
    let contrast = glass.v0.and_then(|needed| cause::contrast(drive, needed.into(), cure));
    content.into_iter().chain(contrast).collect()
}
