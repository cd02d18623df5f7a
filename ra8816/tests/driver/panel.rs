//! The configuration and the drive settings.

use ra8816::{
    Bias, BoosterClock, Config, DriveCurrent, Mirror, NoResetPin, Order, Ratio, Rom, Supply,
    Waveform,
};

use crate::recorder::{Recorder, glass, started, started_with};

fn init_log(config: Config) -> String {
    let (mut log, mut memory) = (Recorder::default(), ra8816::Exact::<18, 64>::new());
    ra8816::Ra8816::new(log.clone(), config, &mut memory).init(&mut NoResetPin, &mut log).unwrap();
    log.take()
}

#[test]
fn sizes_and_the_rom_reach_the_system_register() {
    for (width, height, rom, write) in [
        (16, 32, Rom::Big5, "02=00"),
        (48, 49, Rom::Gb2312, "02=29"),
        (96, 54, Rom::Big5Common, "02=52"),
        (144, 65, Rom::Gb2312, "02=8B"),
    ] {
        assert!(
            init_log(glass(width, height).rom(rom).build().unwrap()).contains(write),
            "{write}"
        );
    }
}

#[test]
fn the_chip_is_set_to_the_next_width_that_holds_the_glass() {
    for (builder, write) in [
        (glass(1, 32), "02=08"),
        (glass(122, 64), "02=7B"),
        (glass(128, 64).first_segment(1), "02=8B"),
        (glass(132, 64), "02=8B"),
        (glass(96, 64).first_segment(16), "02=6B"),
        (glass(96, 64).mirror(Mirror::AllSegments), "02=8B"),
    ] {
        assert!(init_log(builder.build().unwrap()).contains(write), "{write}");
    }
}

#[test]
fn the_builder_reaches_every_drive_field() {
    let config = glass(128, 64)
        .waveform(Waveform::TypeC { row: 13 })
        .supply(Supply::ExternalVlcd)
        .segment_order(Order::Reversed)
        .booster_clock(BoosterClock::Quarter)
        .drive_current(DriveCurrent::High)
        .v0_millivolts(10_500);
    let log = init_log(config.build().unwrap());
    assert!(log.contains("00=8D") && log.contains("10=3F 12=66 11=71"), "{log}");
    assert!(
        init_log(glass(128, 64).common_order(Order::Reversed).build().unwrap()).contains("11=F2")
    );
}

#[test]
fn what_does_not_fit_is_refused() {
    for builder in [
        glass(0, 64),
        glass(145, 64),
        glass(132, 64).first_segment(13),
        glass(1, 64).first_segment(255),
        glass(128, 64).text_wait_us(0),
        glass(128, 64).text_wait_us(8_001),
        glass(160, 64),
        glass(128, 40),
        glass(128, 66),
        glass(128, 64).contrast(32),
        glass(128, 64).i2c_address(0x40),
        glass(128, 64).waveform(Waveform::TypeC { row: 64 }),
        glass(128, 64).ratio(Ratio::X6_4).contrast(23),
        glass(128, 64).v0_millivolts(11_000),
        glass(128, 64).supply(Supply::ExternalVref).v0_millivolts(8_000),
        glass(128, 64).supply(Supply::ExternalVref).contrast(32),
        Config::builder(128, 64).ratio(Ratio::X5_0).contrast(12),
        Config::builder(128, 64).bias(Bias::OneSixth).contrast(12),
        Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0),
    ] {
        assert!(builder.build().is_err(), "{builder:?}");
    }
}

#[test]
fn v0_follows_the_datasheet_formula_up_to_12_volts() {
    use Ratio::*;
    let ratios = [X3_0, X3_5, X4_0, X4_5, X5_0, X5_5, X6_0, X6_4];
    for (ratio, factor) in ratios.into_iter().zip([3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.4]) {
        for contrast in 0..32 {
            let volts = factor * 2.1 * (1.0 - (62.0 - 2.0 * f64::from(contrast)) / 162.0);
            let millivolts = (volts * 1000.0).round() as u16;
            let fits = volts <= 12.0;
            assert_eq!(ratio.v0_millivolts(contrast).ok(), fits.then_some(millivolts));
            assert_eq!(ratio.contrast_for_millivolts(millivolts).ok(), fits.then_some(contrast));
        }
    }
    // Contrast 27 gives 11,978 mV.
    assert_eq!(X6_0.contrast_for_millivolts(12_000), Ok(27));
    assert!(X6_0.contrast_for_millivolts(12_001).is_err());
    assert!(External.v0_millivolts(0).is_err() && External.contrast_for_millivolts(9000).is_err());
}

#[test]
fn one_field_never_disturbs_another() {
    let (mut lcd, log) = started();
    assert_eq!(log.after(lcd.set_contrast(31)), "10=3F");
    assert_eq!(log.after(lcd.set_bias(Bias::OneNinth)), "10=9F");
    assert_eq!(log.after(lcd.set_v0_millivolts(8_037)), "10=8C");
    assert_eq!(log.after(lcd.set_booster_clock(BoosterClock::Eighth)), "12=E4");
    assert_eq!(log.after(lcd.set_drive_current(DriveCurrent::Highest)), "12=E7");
    assert_eq!(log.after(lcd.set_ratio(Ratio::X6_4)), "12=FF");
    log.assert_refused(lcd.set_contrast(23));
    log.assert_refused(lcd.set_contrast(32));
    assert_eq!(log.after(lcd.set_ratio(Ratio::External)), "12=C3");
    assert_eq!(log.after(lcd.set_waveform(Waveform::TypeC { row: 63 })), "00=BF");
    assert_eq!(lcd.config().contrast(), 12);
}

#[test]
fn the_six_supplies_are_those_of_table_6_2() {
    let (mut lcd, log) =
        started_with(glass(128, 64).common_order(Order::Reversed).build().unwrap());
    for (supply, write) in [
        (Supply::Internal, "11=F2"),
        (Supply::ExternalVlcd, "11=72"),
        (Supply::ExternalVref, "11=B2"),
        (Supply::ExternalVlcdAndVref, "11=32"),
        (Supply::ExternalV0, "11=12"),
        (Supply::External, "11=02"),
    ] {
        assert_eq!(log.after(lcd.set_supply(supply)), write);
    }
}

#[test]
fn an_icon_keeps_its_neighbours() {
    let (mut lcd, log) = started();
    assert_eq!(log.after(lcd.set_icon(120, true)), "05=0F 06=50 [80]");
    assert_eq!(log.after(lcd.set_icon(127, true)), "05=0F 06=50 [81]");
    assert_eq!(log.after(lcd.set_icon(120, false)), "05=0F 06=50 [01]");
    log.assert_refused(lcd.set_icon(128, true));
}
