//! Lit segments as text.

use lcd_common::glass::GlassTarget;

use crate::*;

#[test]
fn the_customary_seven_segment_codes_read_as_hexadecimal() {
    let codes = [
        0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79,
        0x71,
    ];
    let text = codes.map(|code| Ram::with(&[(6, code)]).dots().text(READING));
    assert_eq!(text.concat(), "0123456789AbCdEF");
}

#[test]
fn marks_and_blank_cells_read_as_a_person_reads_them() {
    let dots = Ram::with(&[(8, 0x09), (5, 0xBF), (6, 0x6D), (10, 0x06), (11, 0x5B)]).dots();
    assert_eq!([dots.text(READING), dots.cells(READING)], ["-0.5", "-  0.5"]);
    assert_eq!(dots.text(TIME), "1:2");
    assert_eq!(Ram::with(&[(8, 0x06), (6, 0x3F)]).dots().text(READING), "1  0");
}

#[test]
fn segments_that_spell_nothing_read_as_the_replacement_character() {
    assert_eq!(Ram::with(&[(6, 0x12)]).dots().text(READING), "\u{FFFD}");
    assert_eq!(Ram::with(&[(14, 0x01)]).dots().text(SIXTEEN), "\u{FFFD}");
}

/// The font in `lcd-common` and the decoder here were written apart.
#[test]
fn the_starburst_font_reads_back() {
    for field in [FOURTEEN, SIXTEEN] {
        let read = |character: char| {
            let mut ram = Ram::blank();
            ram.text(field, &character.to_string()).unwrap();
            ram.dots().text(field)
        };
        let alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ+-*/=_";
        assert_eq!(alphabet.chars().map(read).collect::<String>(), alphabet);
    }
}

#[test]
fn icons_groups_and_bars_read_back() {
    let dots = Ram::with(&[(16, 0x03), (9, 0x02), (17, 0x09)]).dots();
    assert!(dots.shows(ALARM) && !dots.shows(LOGO));
    assert_eq!(dots.selected(UNIT), [PERCENT]);
    assert_eq!(dots.pattern(BATTERY), [true, false, false, true]);
}
