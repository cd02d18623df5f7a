//! An oven's colour panel on normally black glass.

use lcd_sim::Model;
use lcd_sim::ra8860::{Module, Ra8860Model};
use lcd_sim::segment::{Artwork, BarStyle, Symbol};
use ra8860::Color8::{Cyan, Green, Pink, Red, White, Yellow};
use ra8860::bus::{Serial, SerialPins};
use ra8860::glass::{GlassError, GlassTarget, glass};
use ra8860::{Config, FrameRate, Ra8860, checked, timing};

use crate::exhibit::{Exhibit, Outcome};
use crate::input::{Decimal, Input};

const PANEL: Config = checked!(
    Config::builder().normally_black().v0_millivolts(5_000).frame_rate(FrameRate::Hz85).build()
);
const MODULE: Module = Module::new(80).with_normally_black_glass().with_best_v0(5_000);

glass! {
    const OVEN on PANEL.outputs();
    field TEMPERATURE = [
        minus(19, 1),
        cell[0: A B, 1: F G, 2: E C, 3: D DP],
        cell[4: A B, 5: F G, 6: E C, 7: D DP],
        cell[8: A B, 9: F G, 10: E C, 11: D DP],
        cell[12: A B, 13: F G, 14: E C, 15: D DP],
        cell[16: A B, 17: F G, 18: E C, 19: D],
    ];
    group UNIT = [CELSIUS(20, 0), FAHRENHEIT(20, 1)];
    field PROGRAM = [
        cell[21: A B, 22: C D, 23: E F, 24: G1 G2, 25: H J, 26: K L, 27: M N],
        cell[28: A B, 29: C D, 30: E F, 31: G1 G2, 32: H J, 33: K L, 34: M N],
        cell[35: A B, 36: C D, 37: E F, 38: G1 G2, 39: H J, 40: K L, 41: M N],
        cell[42: A B, 43: C D, 44: E F, 45: G1 G2, 46: H J, 47: K L, 48: M N],
    ];
    field TIME_LEFT = [
        cell[49: A B, 50: F G, 51: E C, 52: D],
        cell[53: A B, 54: F G, 55: E C, 56: D COL],
        cell[57: A B, 58: F G, 59: E C, 60: D],
        cell[61: A B, 62: F G, 63: E C, 64: D],
    ];
    icon FLAME = (52, 1);
    icon WATER = (60, 1);
    icon SUN = (64, 1);
    icon LOCK = (65, 0);
    icon BELL = (65, 1);
    bar FAN = [(66, 0), (66, 1), (67, 0), (67, 1)];
    bar HEAT = [
        (68, 0), (68, 1), (69, 0), (69, 1), (70, 0), (70, 1),
        (71, 0), (71, 1), (72, 0), (72, 1), (73, 0), (73, 1),
    ];
    ring PROGRESS = [
        (74, 0), (74, 1), (75, 0), (75, 1), (76, 0), (76, 1),
        (77, 0), (77, 1), (78, 0), (78, 1), (79, 0), (79, 1),
    ];
}

/// Writes the whole panel, then all of it again a second later.
pub fn show(input: &Input) -> Outcome {
    let temperature = input.number.unwrap_or(Decimal { value: 2185, decimals: 1 });
    let (chip, mut pins) = Ra8860Model::three_wire(MODULE);
    chip.board().start_trace();

    let lines = SerialPins { cs: [pins.cs], sck: pins.sck, sda: pins.sda };
    let mut lcd = Ra8860::new(Serial::three_wire(lines, pins.delay.clone(), timing::SERIAL), PANEL);
    lcd.init(&mut pins.rst, &mut pins.delay)?;
    chip.board().take_traffic();

    let mut frame_at = |time_left| -> Outcome<_> {
        oven(&mut lcd, temperature, time_left)
            .map_err(|refusal| format!("the oven cannot show the number: {refusal}"))?;
        lcd.flush()?;
        Ok(chip.board().take_traffic())
    };
    let artwork = artwork();
    Ok(Exhibit {
        title: "RA8860: eight colours on normally black glass, on 3-wire at 5 MHz",
        first_frame: frame_at("24:37")?,
        update_name: "rewritten a second later",
        update: frame_at("24:36")?,
        terminal: artwork.terminal(&chip.dots(), 100),
        picture: artwork.picture(&chip.dots()),
        board: chip.board().clone(),
    })
}

fn oven<B>(lcd: &mut Ra8860<B>, temperature: Decimal, time_left: &str) -> Result<(), GlassError> {
    lcd.pen(Yellow).number(TEMPERATURE, temperature.value, temperature.decimals)?;
    lcd.pen(Yellow).select(CELSIUS);
    lcd.pen(Green).text(PROGRAM, "BAKE")?;
    lcd.pen(Cyan).text(TIME_LEFT, time_left)?;
    lcd.pen(Cyan).arc(PROGRESS, 0, 8);
    lcd.pen(White).bar(FAN, 3);
    for (icon, color) in [(FLAME, Red), (WATER, Cyan), (SUN, Yellow), (BELL, Pink)] {
        lcd.pen(color).icon(icon, true);
    }
    lcd.blink(FLAME, true);

    // Each step of a bar can have a colour of its own.
    let scale = [Green, Green, Green, Green, Yellow, Yellow, Yellow, Yellow, Red, Red];
    for (&step, color) in HEAT.steps().iter().zip(scale) {
        lcd.pen(color).set_dot(step, true);
    }
    Ok(())
}

fn artwork() -> Artwork {
    Artwork::new(&OVEN).with_bar_style(HEAT, BarStyle::Level).with_symbol(SUN, Symbol::text("☀"))
}
