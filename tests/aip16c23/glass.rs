//! Numbers and text, read back from the model's glass by its own decoder.

use aip16c23::Layout;
use aip16c23::glass::{GlassError, GlassTarget, glass};
use lcd_sim::Model;
use lcd_sim::aip16c23::Package;

use super::finish;
use super::rig::running;

const LAYOUT: Layout = Layout::Lqfp64_55x4;

glass! {
    const METER on LAYOUT.outputs();
    field READING = [
        cell[0: F G E D, 1: A B C DP], cell[2: F G E D, 3: A B C DP], colon(8, 0),
        cell[4: F G E D, 5: A B C DP], cell[6: F G E D, 7: A B C _],
    ];
    field TEMPERATURE = [minus(8, 1), cell[54: D E G F, 9: DP C B A], cell[11: A F E, 10: B G C D]];
    field FOURTEEN = [cell[20: A B C D, 21: E F G1 G2, 22: H J K L, 23: M N]];
    field SIXTEEN = [cell[24: A1 A2 B C, 25: D1 D2 E F, 26: G1 G2 H J, 27: K L M N]];
    field HOURS = [cell[30: A+D+E+G B C], cell[31: F G E D, 32: A B C]];
    icon BELL = (7, 3);
    group UNIT = [CELSIUS(11, 3), FAHRENHEIT(8, 2)];
    bar BATTERY = [(12, 0), (12, 1), (12, 2)] outline(12, 3);
}

#[test]
fn numbers_read_as_they_were_meant() {
    let (chip, mut lcd, _) = running(LAYOUT, Package::Lqfp64);
    for (value, decimals, text) in [(0, 2, "0.00"), (5, 2, "0.05"), (-5, 1, "-0.5")] {
        lcd.number(READING, value, decimals).unwrap();
        finish(lcd.flush()).unwrap();
        assert_eq!(chip.text(READING), text);
    }
    lcd.fit(READING, 99996, 4).unwrap();
    finish(lcd.flush()).unwrap();
    assert_eq!(chip.text(READING), "10.00");

    lcd.number(READING, 1234, 0).unwrap();
    assert_eq!(lcd.number(READING, 12345, 0), Err(GlassError::TooLong { cells: 4 }));
    finish(lcd.flush()).unwrap();
    assert_eq!(chip.text(READING), "1234");
    chip.assert_no_reports();
}

#[test]
fn every_value_of_a_signed_field_reads_back() {
    let (chip, mut lcd, _) = running(LAYOUT, Package::Lqfp64);
    for tenths in -99..=99 {
        lcd.number(TEMPERATURE, tenths, 1).unwrap();
        finish(lcd.flush()).unwrap();
        assert_eq!(chip.text(TEMPERATURE), format!("{:.1}", f64::from(tenths) / 10.0));
    }
}

#[test]
fn segments_that_share_a_dot_read_back() {
    let (chip, mut lcd, _) = running(LAYOUT, Package::Lqfp64);
    for hour in 0..24 {
        lcd.number(HOURS, hour, 0).unwrap();
        finish(lcd.flush()).unwrap();
        assert_eq!(chip.text(HOURS), hour.to_string());
    }
}

#[test]
fn the_colon_takes_no_digit_and_nothing_is_sent_before_flush() {
    let (chip, mut lcd, _) = running(LAYOUT, Package::Lqfp64);
    write!(lcd.writer(READING), "{}:{}", 12, 34).unwrap();
    assert_eq!(chip.board().traffic().bytes(), 0);
    finish(lcd.flush()).unwrap();
    assert_eq!(chip.text(READING), "12:34");
}

#[test]
fn symbols_that_share_a_digits_byte_stay_until_everything_is_cleared() {
    let (chip, mut lcd, _) = running(LAYOUT, Package::Lqfp64);
    lcd.icon(BELL, true);
    lcd.select(CELSIUS);
    lcd.bar(BATTERY, 2);
    lcd.number(READING, 1, 0).unwrap();
    lcd.number(TEMPERATURE, 1, 0).unwrap();
    finish(lcd.flush()).unwrap();
    assert!(chip.dots().shows(BELL));
    assert_eq!(chip.dots().selected(UNIT), [CELSIUS]);
    assert_eq!(chip.dots().pattern(BATTERY), [true, true, false, true]);
    lcd.set_all(false);
    finish(lcd.flush()).unwrap();
    assert!(chip.dots().is_blank());
}

#[test]
fn words_on_seven_segments_read_back() {
    let (chip, mut lcd, _) = running(LAYOUT, Package::Lqfp64);
    for word in [
        "Err", "HELP", "donE", "21°C", "AbCd", "FULL", "----", "hot", "cuiy", "GIJq", "_=\"'", "?]",
    ] {
        lcd.text(READING, word).unwrap();
        finish(lcd.flush()).unwrap();
        assert_eq!(chip.text(READING), word);
    }
}

#[test]
fn letters_and_digits_on_starbursts_read_back() {
    let (chip, mut lcd, _) = running(LAYOUT, Package::Lqfp64);
    for field in [FOURTEEN, SIXTEEN] {
        let text = r#"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ+-*/\<>|$%^,'`"?#@_=°"#;
        let read = text.chars().map(|character| {
            write!(lcd.writer(field), "{character}").unwrap();
            finish(lcd.flush()).unwrap();
            chip.text(field)
        });
        assert_eq!(read.collect::<String>(), text);
    }
}
