//! Text that the firmware of shipping products shows. Each test has a glass of its own.

use std::fmt::Write;
use std::time::Duration;

use lcd_common::glass::{
    Align, Dot, Field, GlassTarget, SegmentFont, Shape, Ticker, glass, segments,
};
use lcd_sim::Model;
use ra8860::BlinkInterval;

use crate::rig::{Rig, SHARED};

glass! {
    const METER on SHARED;
    field READING = [
        cell[0: A B, 1: F G, 2: E C, 3: D], cell[4: A B, 5: F G, 6: E C, 7: D DP],
        cell[8: A B, 9: F G, 10: E C, 11: D DP], cell[12: A B, 13: F G, 14: E C, 15: D],
    ];
}

glass! {
    const CLOCK on SHARED;
    field TIME = [
        cell[0: A B, 1: F G, 2: E C, 3: D], cell[4: A B, 5: F G, 6: E C, 7: D COL],
        cell[8: A B, 9: F G, 10: E C, 11: D], cell[12: A B, 13: F G, 14: E C, 15: D],
    ];
}

glass! {
    const INSTRUMENT on SHARED;
    field STARS = [
        cell[0: A B, 1: C D, 2: E F, 3: G1 G2, 4: H J, 5: K L, 6: M N, 42: DP],
        cell[7: A B, 8: C D, 9: E F, 10: G1 G2, 11: H J, 12: K L, 13: M N, 43: DP],
        cell[14: A B, 15: C D, 16: E F, 17: G1 G2, 18: H J, 19: K L, 20: M N, 44: DP],
        cell[21: A B, 22: C D, 23: E F, 24: G1 G2, 25: H J, 26: K L, 27: M N, 45: DP],
        cell[28: A B, 29: C D, 30: E F, 31: G1 G2, 32: H J, 33: K L, 34: M N],
        cell[35: A B, 36: C D, 37: E F, 38: G1 G2, 39: H J, 40: K L, 41: M N],
    ];
}

const HOURS: Field = TIME.digits(0, 2).unwrap();

#[track_caller]
fn assert_reads(field: Field, text: &str, expected: &str) {
    for mut lcd in Rig::both() {
        lcd.text(field, text).unwrap();
        assert_eq!(lcd.read(field), expected);
    }
}

#[test]
fn a_leading_one_and_three_digits() {
    glass! {
        const GLASS on SHARED;
        field VALUE = [
            cell[0: B+C], cell[4: A B, 5: F G, 6: E C, 7: D],
            cell[8: A B, 9: F G, 10: E C, 11: D], cell[12: A B, 13: F G, 14: E C, 15: D],
        ];
    }
    assert_reads(VALUE, "Lo", "_Lo_");
}

#[test]
fn four_digits_with_one_point_before_the_last() {
    glass! {
        const GLASS on SHARED;
        field VALUE = [
            cell[0: A B, 1: F G, 2: E C, 3: D], cell[4: A B, 5: F G, 6: E C, 7: D],
            cell[8: A B, 9: F G, 10: E C, 11: D DP], cell[12: A B, 13: F G, 14: E C, 15: D],
        ];
    }
    for mut lcd in Rig::both() {
        write!(lcd.writer(VALUE), "{:.1}", 23.5).unwrap();
        assert_eq!(lcd.read(VALUE), "_23.5");
    }
}

#[test]
fn a_clock_takes_a_time_whole_or_one_character_at_a_time() {
    assert_reads(TIME, "9:05", "_9:05");
    for mut lcd in Rig::both() {
        let mut writer = lcd.writer(TIME.align(Align::Right));
        "10:30".chars().for_each(|character| writer.write_char(character).unwrap());
        assert_eq!(lcd.read(TIME), "10:30");
    }
}

#[test]
fn a_clock_keeps_its_colon_while_its_hours_change() {
    for mut lcd in Rig::both() {
        lcd.text(TIME, "10:30").unwrap();
        lcd.number(HOURS, 9, 0).unwrap();
        assert_eq!(lcd.read(TIME), "_9:30");
        lcd.erase(HOURS);
        assert_eq!(lcd.read(TIME), "__:30");
        lcd.colon(TIME, false);
        assert_eq!(lcd.read(TIME), "__30");
    }
}

#[test]
fn the_ra8860_blinks_and_recolours_the_hours_without_the_colon() {
    let Rig::Color(mut lcd, chip) = Rig::ra8860() else { unreachable!() };
    lcd.set_blink_interval(BlinkInterval::Frames64).unwrap();
    lcd.text(TIME, "10:30").unwrap();
    lcd.pen(ra8860::Color8::Red).recolor(HOURS);
    lcd.blink(HOURS, true);
    lcd.flush().unwrap();
    let colors = [Dot::new(4, 0), Dot::new(7, 1)].map(|dot| lcd.dot(dot));
    assert_eq!(colors, [ra8860::Color8::Red, ra8860::Color8::Black].map(Some));
    // 64 frames at 65 Hz are 985 ms.
    let seen = [500, 1_000, 1_000].map(|ms| {
        chip.board().advance(Duration::from_millis(ms));
        chip.dots().cells(TIME)
    });
    assert_eq!(seen, ["10:30", "  :30", "10:30"]);
}

#[test]
fn seven_segments_take_text_as_people_type_it() {
    assert_reads(READING, "21℃", "21°C");
    assert_reads(READING, "12,5", "12.5_");
    // The V of seven segments is a U to any reader.
    assert_reads(READING.font(&SegmentFont::STAND_INS), "12.5V", "12.5U");
}

#[test]
fn a_digit_with_a_and_d_tied() {
    glass! {
        const GLASS on SHARED;
        field DIGIT = [cell[0: A+D B, 1: F G, 2: E C]];
    }
    // The ring of O reads as the digit.
    assert_reads(DIGIT, "O", "0");
    assert_reads(DIGIT, "o", "0");
}

#[test]
fn a_weekday_cell_with_tied_and_extra_segments() {
    glass! {
        const GLASS on SHARED;
        field DAY = [cell[0: A B+C, 1: E+F G, 2: D J+M]];
    }
    const LETTERS: SegmentFont = SegmentFont::new(&[
        Shape::new('M', segments!(A B C E F J M)).on_cell(0),
        Shape::new('W', segments!(B C D E F J M)).on_cell(0),
    ]);
    for mut lcd in Rig::both() {
        for (letter, dots) in
            [("M", [(0, 0), (0, 1), (1, 0), (2, 1)]), ("W", [(0, 1), (1, 0), (2, 0), (2, 1)])]
        {
            assert!(lcd.text(DAY, letter).is_err());
            lcd.text(DAY.font(&LETTERS), letter).unwrap();
            assert_eq!(lcd.look().lit(), dots.map(|(seg, com)| Dot::new(seg, com)));
        }
    }
}

#[test]
fn starbursts_show_units_in_their_true_case() {
    assert_reads(STARS, "4.70 mA", "4.70_MA");
    assert_reads(STARS.font(&SegmentFont::SMALL_LETTERS), "4.70 mA", "4.70_mA");
    assert_reads(STARS, "470 \u{B5}A", "470_µA");
    assert_reads(STARS, "470 \u{3BC}A", "470_µA");
    assert_reads(STARS.font(&SegmentFont::SMALL_LETTERS), "4.70 k\u{2126}", "4.70_kΩ");
}

#[test]
fn a_message_scrolls_over_starbursts_that_lack_some_points() {
    let expected = "_____F ____FW ___FW_ __FW_1 _FW_12 FW_1.2_ W_1.2_R _1.2_RE 1.2_REA 2_READ \
                    _READY READY_ EADY.__ ADY._.__ DY._._.__ Y._._.___ _._.____ _._____ ______";
    for mut lcd in Rig::both() {
        let (mut ticker, mut steps) = (Ticker::new("FW 1.2 READY..."), Vec::new());
        while ticker.laps() == 0 {
            ticker.step(&mut lcd, STARS);
            steps.push(lcd.read(STARS));
        }
        assert_eq!(steps.join(" "), expected);
    }
}

#[test]
fn a_float_just_below_zero_has_no_sign() {
    for mut lcd in Rig::both() {
        lcd.float(READING, -0.04, 1).unwrap();
        assert_eq!(lcd.read(READING), "__0.0");
    }
}

#[test]
fn celsius_and_fahrenheit_share_two_of_their_three_dots() {
    glass! {
        const GLASS on SHARED;
        group UNIT = [CELSIUS[(0, 0), (0, 1), (1, 0)], FAHRENHEIT[(0, 0), (0, 1), (1, 1)]];
    }
    for mut lcd in Rig::both() {
        for (unit, own) in [(CELSIUS, Dot::new(1, 0)), (FAHRENHEIT, Dot::new(1, 1))] {
            lcd.select(unit);
            assert_eq!(lcd.look().selected(UNIT), [unit]);
            assert_eq!(lcd.look().lit(), [Dot::new(0, 0), Dot::new(0, 1), own]);
        }
    }
}
