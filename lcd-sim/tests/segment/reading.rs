//! Lit segments as text.

use lcd_common::glass::{Field, GlassTarget, SegmentFont};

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

glass! {
    const SCALES on OUTPUTS;
    group SCALE = [
        DEGREES(20, 0),
        CENTIGRADE[(20, 0), (20, 1), (20, 2)],
        FAHRENHEIT[(20, 0), (20, 1), (20, 3)],
    ];
}

fn written_and_read(field: Field, text: &str) -> String {
    let read = |character: char| {
        let mut ram = Ram::blank();
        ram.text(field, &character.to_string()).unwrap();
        ram.dots().text(field)
    };
    text.chars().map(read).collect()
}

#[test]
fn small_letters_and_unit_signs_read_back_on_starbursts() {
    for field in [FOURTEEN, SIXTEEN] {
        let read = written_and_read(
            field.font(&SegmentFont::SMALL_LETTERS),
            "abcdefghijklmnopqrstuvwxyzµΩ",
        );
        assert_eq!(read, "abcdefghijklmnopqrstuvwXyzµΩ");
    }
}

#[test]
fn stand_ins_read_back_as_themselves_or_as_their_twins() {
    let digit = TIME.part(1, 1).unwrap().font(&SegmentFont::STAND_INS);
    assert_eq!(written_and_read(digit, "KMWµΩVvXZ"), "KMWµΩUuH2");
}

#[test]
fn other_forms_read_back_on_seven_segments_and_on_starbursts() {
    // As gfedcba codes. A starburst of this glass has g on two commons.
    for (code, text) in
        [(0x1F, "J"), (0x31, "T"), (0x70, "t"), (0x62, "u"), (0x41, "="), (0x37, "N")]
    {
        assert_eq!(Ram::with(&[(6, code)]).dots().text(READING), text);
        assert_eq!(Ram::with(&[(12, code | (code & 0x40) << 1)]).dots().text(FOURTEEN), text);
    }
}

#[test]
fn digits_read_without_the_colon_after_them() {
    let dots = Ram::with(&[(8, 0x08), (10, 0x06), (11, 0x5B)]).dots();
    let [part, digits] = [TIME.part(0, 1), TIME.digits(0, 1)].map(Option::unwrap);
    assert_eq!([dots.text(part), dots.text(digits), dots.cells(digits)], ["1:", "1", "1"]);
}

#[test]
fn a_member_is_selected_when_all_of_its_dots_are_lit() {
    let selected = |commons| Ram::with(&[(20, commons)]).dots().selected(SCALE);
    assert_eq!(selected(0b0111), [CENTIGRADE]);
    assert_eq!(selected(0b1011), [FAHRENHEIT]);
    assert_eq!(selected(0b0011), [DEGREES]);
    assert_eq!(selected(0b1111), [CENTIGRADE, FAHRENHEIT]);
    assert_eq!(selected(0b1110), []);
}
