//! An electricity meter on the 64-pin AiP16C23 at 1/4 duty.

use aip16c23::bus::I2c;
use aip16c23::glass::{GlassError, GlassTarget, glass};
use aip16c23::{Aip16c23, Config, Layout, Supply, checked};
use lcd_sim::Model;
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package, Vlcd};
use lcd_sim::segment::{Artwork, Symbol};

use crate::exhibit::{Exhibit, Outcome};
use crate::input::{Decimal, Input};

const LAYOUT: Layout = Layout::Lqfp64_55x4;
const BOARD: Config =
    checked!(Config::builder(LAYOUT, Supply::Internal).vlcd_millivolts(3_000, 3_300).build());
const MODULE: Module = Module::new(Package::Lqfp64).with_vlcd(Vlcd::Open).with_best_drive(3_000);

glass! {
    const METER on LAYOUT.outputs();
    field ENERGY = [
        minus(15, 3),
        cell[0: F G E D, 1: A B C DP],
        cell[2: F G E D, 3: A B C DP],
        cell[4: F G E D, 5: A B C DP],
        cell[6: F G E D, 7: A B C DP],
        cell[8: F G E D, 9: A B C DP],
        cell[10: F G E D, 11: A B C DP],
        cell[12: F G E D, 13: A B C DP],
        cell[14: F G E D, 15: A B C],
    ];
    group UNIT = [MWH(16, 0), KWH(16, 1)];
    field TARIFF = [
        cell[18: A B C D, 19: E F G1 G2, 20: H J K L, 21: M N],
        cell[22: A B C D, 23: E F G1 G2, 24: H J K L, 25: M N],
        cell[26: A B C D, 27: E F G1 G2, 28: H J K L, 29: M N],
        cell[30: A B C D, 31: E F G1 G2, 32: H J K L, 33: M N],
    ];
    field POWER = [
        cell[48: F G E D, 49: A B C DP],
        cell[50: F G E D, 51: A B C DP],
        cell[52: F G E D, 53: A B C],
    ];
    icon KW = (53, 3);
    field TIME = [
        cell[34: F G E D, 35: A B C],
        cell[36: F G E D, 37: A B C COL],
        cell[38: F G E D, 39: A B C],
        cell[40: F G E D, 41: A B C],
    ];
    bar SIGNAL = [(42, 0), (42, 1), (42, 2), (42, 3)] outline(43, 0);
    group RATE = [T1(17, 0), T2(17, 1), T3(17, 2)];
    icon WARNING = (43, 2);
    icon BOLT = (43, 3);
    bar LOAD = [(44, 0), (44, 1), (44, 2), (44, 3), (45, 0), (45, 1), (45, 2), (45, 3)];
    bar BATTERY = [(46, 0), (46, 1), (46, 2)] outline(46, 3);
}

/// Writes the whole meter, then all of it again a minute later.
pub fn show(input: &Input) -> Outcome {
    let energy = input.number.unwrap_or(Decimal { value: 2_748_365, decimals: 2 });
    let (chip, mut pins) = Aip16c23Model::i2c(MODULE);
    chip.board().start_trace();

    let mut lcd = Aip16c23::new(I2c::new(pins.i2c), BOARD);
    lcd.init(&mut pins.delay)?;
    chip.board().take_traffic();

    let mut frame_at = |time| -> Outcome<_> {
        meter(&mut lcd, energy, time)
            .map_err(|refusal| format!("the meter cannot show the number: {refusal}"))?;
        lcd.flush()?;
        Ok(chip.board().take_traffic())
    };
    let artwork = Artwork::new(&METER)
        .with_symbol(T1, Symbol::boxed("T1"))
        .with_symbol(T2, Symbol::boxed("T2"))
        .with_symbol(T3, Symbol::boxed("T3"));
    Ok(Exhibit {
        title: "AiP16C23: LQFP64 at 1/4 duty on I2C at 400 kHz",
        first_frame: frame_at("18:05")?,
        update_name: "rewritten a minute later",
        update: frame_at("18:06")?,
        terminal: artwork.terminal(&chip.dots(), 100),
        picture: artwork.picture(&chip.dots()),
        board: chip.board().clone(),
    })
}

fn meter(lcd: &mut impl GlassTarget, energy: Decimal, time: &str) -> Result<(), GlassError> {
    lcd.number(ENERGY, energy.value, energy.decimals)?;
    lcd.select(KWH);
    lcd.text(TARIFF, "PEAK")?;
    lcd.fit(POWER, 3_417, 3)?;
    lcd.icon(KW, true);
    lcd.text(TIME, time)?;
    lcd.bar(SIGNAL, 3);
    lcd.select(T1);
    lcd.icon(BOLT, true);
    lcd.bar(LOAD, 5);
    lcd.bar(BATTERY, 2);
    Ok(())
}
