//! Recognises traffic for another kind of chip.

use anyhow::Result;
use lcd_sim::Transfer;

use crate::capture::Recording;
use crate::chip::{Chip, Family};
use crate::playback::{Hearing, Setup, audition};
use crate::wiring::{Bus, Probe, find};

/// One of each family, which between them decode every bus.
const OUR_CHIPS: [Chip; 4] = [Chip::St7567s, Chip::Ra8816, Chip::Ra8860, Chip::Aip16c23];

/// Commands of the SSD1306 and SH1106 with their usual parameters. Our chips lack them all.
const OLED_SET_UP: [(u8, &[u8]); 7] = [
    (0x8D, &[0x14, 0x10]),
    (0xA8, &[0x3F, 0x1F]),
    (0xD3, &[0x00]),
    (0xD5, &[0x80, 0x50, 0xF0]),
    (0xD9, &[0xF1, 0x22]),
    (0xDA, &[0x12, 0x02]),
    (0xDB, &[0x20, 0x30, 0x35, 0x40]),
];

/// Knows some common controllers by their commands.
pub fn by_fingerprint(setup: &Setup<'_>, hearing: &Hearing) -> Option<String> {
    let commands = hearing.transfers.iter().filter(|transfer| !transfer.data);
    let bytes: Vec<u8> = commands.flat_map(|t| t.register.into_iter().chain([t.byte])).collect();
    let has = |run: &[u8]| bytes.windows(run.len()).any(|window| window == run);

    let oled =
        OLED_SET_UP.iter().filter(|(command, values)| values.iter().any(|&v| has(&[*command, v])));
    let name = if oled.count() >= 3 || (has(&[0x21, 0x00, 0x7F]) && has(&[0x22, 0x00])) {
        "an OLED controller such as the SSD1306 or SH1106"
    } else if is_tft(&hearing.transfers) {
        "a colour TFT controller such as the ST7735, ST7789 or ILI9341"
    } else if hearing.is_convincing() {
        return None;
    } else if bytes.starts_with(&[0x21]) && has(&[0x20, 0x0C]) {
        "a PCD8544, the controller of the Nokia 5110's display"
    } else if is_character_display(&setup.survey.first_strobes) {
        "a character controller such as the HD44780 or ST7920"
    } else {
        return None;
    };
    Some(format!("It looks like traffic for another kind of chip: {name}."))
}

/// Knows the function set and the entry mode with which they start, on four lines or on eight.
fn is_character_display(strobes: &[u8]) -> bool {
    let has = |run: &[u8]| strobes.windows(run.len()).any(|window| window == run);
    (has(&[3, 3, 2]) || has(&[2, 2, 8]) || has(&[0x38]) || has(&[0x30, 0x30])) && has(&[0x06])
}

/// TFT controllers take their parameters as data: four for a window's columns or rows, and one for
/// the pixel format or the orientation.
fn is_tft(transfers: &[Transfer]) -> bool {
    let runs = transfers.chunk_by(|_, next| next.data);
    // The value of a register is no command: an RA8816's row address is followed by data too.
    let commands = runs.filter(|run| !run[0].data && run[0].register.is_none());
    let mut signs: Vec<(u8, usize)> = commands.map(|run| (run[0].byte, run.len() - 1)).collect();
    signs.retain(|sign| {
        matches!(sign, (0x2A | 0x2B, 4) | (0x36 | 0x3A, 1) | (0xE0 | 0xE1, 14..=16))
    });
    signs.sort_unstable();
    signs.dedup_by_key(|sign| sign.0);
    signs.len() >= 2
}

/// Tries our other chips and buses on the same channels. `chosen` is what was tried already.
pub fn by_trial(
    recording: &Recording,
    chip: Chip,
    probes: &[Probe],
    chosen: Option<(&Setup<'_>, &Hearing)>,
) -> Result<Option<String>> {
    let nothing = Hearing::default();
    let mut best: Option<(i32, String)> = None;
    for other in OUR_CHIPS {
        let is_kin = other.family() == chip.family();
        let wirings = find(other.buses(), &recording.channels, probes).ok().and_then(Result::ok);
        for wiring in wirings.unwrap_or_default() {
            let bus = wiring.bus;
            if is_kin && chosen.is_some_and(|(setup, _)| setup.mounting.bus == bus) {
                continue;
            }
            let (setup, hearing) = audition(recording, other, wiring)?;
            if !setup.survey.tally.is_sound(20) {
                continue;
            } else if let Some(known) = by_fingerprint(&setup, &hearing) {
                return Ok(Some(known));
            }
            let is_best = best.as_ref().is_none_or(|best| hearing.sense > best.0);
            if is_best && hearing.beats(chosen.map_or(&nothing, |chosen| chosen.1)) {
                best = Some((hearing.sense, suggestion(chip, other, bus)));
            }
        }
    }
    Ok(best.map(|best| best.1))
}

fn suggestion(chip: Chip, other: Chip, bus: Bus) -> String {
    if other.family() == chip.family() && chip.buses().contains(&bus) {
        return format!("It makes sense on {bus}: pass --bus {}.", bus.option());
    }
    let other =
        if other.family() == Family::St7565 && bus != Bus::I2c { Chip::St7565r } else { other };
    format!(
        "It looks like traffic for another kind of chip, the {other} on {bus}: pass --chip {}.",
        other.option()
    )
}

/// Says so if the commands are about as good as random bytes.
pub fn by_nonsense(chip: Chip, hearing: &Hearing) -> Option<String> {
    let Hearing { commands, unknown, sense, .. } = *hearing;
    (unknown >= 8 && 5 * unknown >= commands && sense < 0 && !hearing.opens_with_set_up).then(|| {
        format!(
            "This does not look like {chip} traffic: {unknown} of the first {commands} commands are \
             none of its own. It may be for another kind of chip, or the probes may be on other \
             wires. --log lists the bytes."
        )
    })
}
