//! Text, marks, `write!` and raw patterns.

use std::collections::BTreeMap;
use std::fmt;

use lcd_common::glass::{Align, GlassError, GlassTarget, Segments, glass};

use crate::screen::{FOUR, OUTPUTS, SIGNED, Screen, TWELVE};

glass! {
    const ODD on OUTPUTS;
    field SIXTEEN = [cell[0: A1 A2 B C D1 D2 E F, 1: G1 G2 H J K L M N]];
    field FRACTION = [point(2, 0), cell[3: A B C D E F G]];
    field SPLIT_COLON = [cell[4: A B C D E F G COL], colon(5, 0), cell[6: A B C D E F G MINUS]];
    field TENS_OF_HOURS = [cell[7: A+D+E+G B _ C]];
    field LEADING_ONE = [cell[8: _ B+C DP]];
}

#[test]
fn marks_take_a_cell_only_when_they_follow_no_character() {
    let mut screen = Screen::default();
    for (text, shown) in [
        ("12:34", "12:34"),
        ("1.2.:3.4.", "1.2.:3.4."),
        ("Err", "Err "),
        ("21°C", "21°C"),
        (".5", " .5  "),
        ("1...", "1. . . "),
        ("", "    "),
    ] {
        screen.text(FOUR, text).unwrap();
        assert_eq!(screen.four(), shown);
    }
    screen.text(FOUR.align(Align::Right), "9:05").unwrap();
    assert_eq!(screen.four(), " 9:05");
}

#[test]
fn a_point_may_lead_a_field_and_a_colon_may_have_two_dots() {
    let mut screen = Screen::default();
    screen.text(FRACTION, ".1").unwrap();
    assert_eq!(screen.lit(), [(2, 0), (3, 1), (3, 2)]);
    screen.erase(FRACTION);
    screen.text(SPLIT_COLON, " : ").unwrap();
    assert_eq!(screen.lit(), [(4, 7), (5, 0)]);
    screen.number(SPLIT_COLON, -1, 0).unwrap();
    assert_eq!(screen.lit(), [(6, 1), (6, 2), (6, 7)]);
}

#[test]
fn segments_on_one_dot_show_what_needs_all_of_them_or_none() {
    let mut screen = Screen::default();
    for (tens, line) in [(1, 0b1010), (2, 0b0011)] {
        screen.number(TENS_OF_HOURS, tens, 0).unwrap();
        assert_eq!(screen.line(7), line);
    }
    let refused = Err(GlassError::CannotShow { character: '7', cell: 0 });
    assert_eq!(screen.number(TENS_OF_HOURS, 7, 0), refused);
    screen.text(LEADING_ONE, "1.").unwrap();
    assert_eq!(screen.pattern(LEADING_ONE, 0, Segments::B), Err(GlassError::NotFitted { cell: 0 }));
    assert_eq!([screen.line(7), screen.line(8)], [0b0011, 0b110]);
}

#[test]
fn only_the_sign_of_a_number_lights_the_sign_mark() {
    let mut screen = Screen::default();
    for (text, shown) in [
        ("-1.5", "-|1.5 "),
        (" -12", "-| 12"),
        ("+123", "+|123"),
        ("-.5", "-| .5 "),
        ("---", "|---"),
        ("1-2", "|1-2"),
    ] {
        screen.text(SIGNED, text).unwrap();
        assert_eq!(screen.signed(), shown);
    }
}

#[test]
fn refused_text_gives_the_reason_and_changes_nothing() {
    let mut screen = Screen::default();
    screen.text(FOUR, "12:34").unwrap();
    let before = screen.clone();
    for (text, reason) in [
        ("12345", "too long for a field of 4 characters"),
        ("1W", "the segments of cell 1 cannot show 'W'"),
        ("A😀B", "the segments of cell 1 cannot show '😀'"),
        ("\n", "the segments of cell 0 cannot show '\\n'"),
        ("+1", "the segments of cell 0 cannot show '+'"),
        ("123:4", "the glass has no ':' after cell 2"),
    ] {
        assert_eq!(screen.text(FOUR, text).unwrap_err().to_string(), reason);
        assert_eq!(write!(screen.writer(FOUR), "{text}").unwrap_err().to_string(), reason);
        assert_eq!(screen, before);
    }
}

#[test]
fn a_starburst_tells_all_letters_and_digits_apart() {
    let mut by_shape = BTreeMap::<_, String>::new();
    for character in ('0'..='9').chain('A'..='Z') {
        let (mut upper, mut lower) = (Screen::default(), Screen::default());
        upper.text(SIXTEEN, &character.to_string()).unwrap();
        lower.text(SIXTEEN, &character.to_lowercase().to_string()).unwrap();
        assert_eq!(upper, lower);
        by_shape.entry(upper.lit()).or_default().push(character);
    }
    assert_eq!(by_shape.len(), 36, "{:?}", by_shape.values());
}

#[test]
fn seven_segments_keep_the_case_of_letters_that_have_both() {
    let mut screen = Screen::default();
    for (text, lines) in [("CHOU", [0x39, 0x76, 0x3F, 0x3E]), ("chou", [0x58, 0x74, 0x5C, 0x1C])] {
        screen.text(FOUR, text).unwrap();
        assert_eq!([0, 1, 2, 3].map(|seg| screen.line(seg)), lines);
    }
}

#[test]
fn a_whole_stroke_lights_both_halves_of_sixteen_segments() {
    let mut screen = Screen::default();
    screen.text(SIXTEEN, "Z").unwrap();
    assert_eq!([screen.line(0), screen.line(1)], [0b0011_0011, 0b0011_0000]);
    screen.number(SIXTEEN, 4, 0).unwrap();
    assert_eq!([screen.line(0), screen.line(1)], [0b1000_1100, 0b0000_0011]);
}

#[test]
fn each_write_adds_to_the_text_or_is_refused_whole() {
    let mut screen = Screen::default();
    let (hours, minutes) = (9, 5);
    let mut writer = screen.writer(FOUR);
    write!(writer, "{hours:2}:").unwrap();
    assert_eq!(write!(writer, "{minutes}{minutes:02}"), Err(GlassError::TooLong { cells: 4 }));
    assert_eq!(write!(writer, "{minutes:500}"), Err(GlassError::TooLong { cells: 4 }));
    assert_eq!(write!(writer, "中"), Err(GlassError::CannotShow { character: '中', cell: 2 }));
    assert_eq!(write!(writer, "文"), Err(GlassError::CannotShow { character: '文', cell: 2 }));
    write!(writer, "{minutes:02}").unwrap();
    assert_eq!(screen.four(), " 9:05");
}

#[test]
fn the_writer_serves_code_that_takes_any_fmt_write() {
    let mut screen = Screen::default();
    let out: &mut dyn fmt::Write = &mut screen.writer(TWELVE);
    out.write_str("-1").unwrap();
    write!(out, ".{}°C", 5).unwrap();
    assert_eq!(out.write_char('W'), Err(fmt::Error));
    assert_eq!(screen.twelve(), "-1.5°C       ");
}

#[test]
fn a_value_that_fails_to_format_changes_nothing() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("1").and(Err(fmt::Error))
        }
    }
    let mut screen = Screen::default();
    assert_eq!(write!(screen.writer(FOUR), "{Broken}"), Err(GlassError::Format));
    assert_eq!(screen.lit(), []);
}

#[test]
fn every_seven_segment_byte_reaches_its_dots() {
    let mut screen = Screen::default();
    for byte in 0..=255 {
        screen.pattern(FOUR, 2, Segments::from_seven(byte)).unwrap();
        assert_eq!(screen.line(2), byte);
    }
}

#[test]
fn a_pattern_changes_one_cell_with_its_marks() {
    let mut screen = Screen::default();
    screen.text(FOUR, "12.34").unwrap();
    screen.pattern(FOUR, 1, Segments::G | Segments::COL).unwrap();
    assert_eq!(screen.four(), "1-:34");
    for missing in [Segments::H, Segments::G1, Segments::COL] {
        assert_eq!(screen.pattern(FOUR, 2, missing), Err(GlassError::NotFitted { cell: 2 }));
    }
    for cell in [4, usize::MAX] {
        let result = screen.pattern(FOUR, cell, Segments::A);
        assert_eq!(result, Err(GlassError::NoSuchCell { cells: 4 }));
    }
    assert_eq!(screen.four(), "1-:34");
}

#[test]
fn random_text_never_touches_another_dot() {
    let mut rng = fastrand::Rng::with_seed(6);
    let alphabet: Vec<char> = "0189.:-+ AbW°中".chars().collect();
    let middle = FOUR.part(1, 2).unwrap();
    let (mut shown, mut refused) = (0, 0);
    for _ in 0..300 {
        let mut screen = Screen::default();
        screen.set_all(true);
        let before = screen.clone();
        let text: String = (0..rng.u8(0..4)).filter_map(|_| rng.choice(&alphabet)).collect();
        if screen.text(middle, &text).is_ok() {
            shown += 1;
            let mut others = (0..64).filter(|seg| ![1, 2, 4].contains(seg));
            assert!(others.all(|seg| screen.line(seg) == 0xFF) && screen.line(4) >= 0xFE);
        } else {
            refused += 1;
            assert_eq!(screen, before);
        }
    }
    assert!(shown > 50 && refused > 50);
}
