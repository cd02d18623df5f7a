//! Other cases and forms, and characters as people type them.

use lcd_common::glass::{Align, GlassError, GlassTarget, glass};

use crate::screen::{FOUR, OUTPUTS, SIGNED, Screen, TWELVE, shown};

glass! {
    const CELLS on OUTPUTS;
    field TIED = [cell[0: A+D B C E F G]];
    field HOOKED = [cell[1: A+F B C D E G]];
    field NO_TOP = [cell[2: B C D E F G]];
    field NO_BOTTOM = [cell[3: A B C E F G]];
    field LEFT_ONE = [cell[4: E F]];
    field NO_UPPER_DIAGONALS = [cell[5: A B C D E F G1 G2, 6: J L M N]];
    field STARS = [
        cell[10: A B C D E F G1 G2, 11: H J K L M N DP], cell[12: A B C D E F G1 G2, 13: H J K L M N DP],
        cell[14: A B C D E F G1 G2, 15: H J K L M N DP],
    ];
    field WITH_UNIT = [
        cell[20: A B C D E F G DP], cell[21: A B C D E F G DP], cell[22: A B C D E F G DP],
        cell[23: A B C D E F G1 G2, 24: H J K L M N], cell[25: A B C D E F G1 G2, 26: H J K L M N],
    ];
}

#[test]
fn a_cell_tries_the_other_case_and_then_other_forms() {
    for (field, text, expected) in [
        (TIED, "o", "ABCDEF"),
        (TIED, "c", "ADEF"),
        (TIED, "A", "ABCDEG"),
        (TIED, "J", "ABCDE"),
        (TIED, "L", "EF"),
        (TIED, "t", "EFG"),
        (TIED, "U", "BFG"),
        (TIED, "b", "ABCDEFG"),
        (TIED, "d", "ABCDEF"),
        (NO_TOP, "O", "CDEG"),
        (NO_TOP, "C", "DEG"),
        (NO_UPPER_DIAGONALS, "M", "CEG1G2M"),
        (NO_UPPER_DIAGONALS, "V", "EL"),
    ] {
        assert_eq!(shown(field, text).unwrap(), expected, "{text}");
    }
    assert_eq!(shown(TIED, "P"), Err(GlassError::CannotShow { character: 'P', cell: 0 }));
}

#[test]
fn digits_have_other_forms_in_text_and_numbers_but_not_in_hexadecimal() {
    for (field, digit, expected) in
        [(HOOKED, 7, "ABCF"), (NO_TOP, 6, "CDEFG"), (NO_BOTTOM, 9, "ABCFG"), (LEFT_ONE, 1, "EF")]
    {
        let mut screen = Screen::default();
        screen.number(field, digit, 0).unwrap();
        assert_eq!([screen.names(field), shown(field, &digit.to_string()).unwrap()], [expected; 2]);
    }
    for (field, value) in [(NO_TOP, 6), (TIED, 0xB), (TIED, 0xD)] {
        assert!(Screen::default().hex(field, value).is_err(), "{value:X}");
    }
}

#[test]
fn typed_characters_show_as_the_plain_ones() {
    for (typed, plain) in [
        ("21℃", "21°C"),
        ("70℉", "70°F"),
        ("21ºC 5˚", "21°C 5°"),
        ("12,5", "12.5"),
        ("−1‐2‑3‒4–5—6", "-1-2-3-4-5-6"),
        ("1\u{A0}2\u{202F}3\u{2009}4\u{3000}5", "1 2 3 4 5"),
        ("０１２３４５６７８９", "0123456789"),
        ("－１．２，３。（Ａｂ）？＝＿", "-1.2.3.(Ab)?=_"),
        ("5′ 3″ ‘“", "5' 3\" '\""),
        ("\u{FEFF}Err\u{200B}…", "Err..."),
        ("\u{3BC}\u{2126}", "\u{B5}\u{3A9}"),
    ] {
        let expected = shown(TWELVE, plain).unwrap();
        assert_eq!(shown(TWELVE, typed).as_ref(), Ok(&expected), "{typed}");
        let mut screen = Screen::default();
        write!(screen.writer(TWELVE), "{typed}").unwrap();
        assert_eq!(screen.names(TWELVE), expected);
    }
}

#[test]
fn typed_signs_and_colons_light_the_marks() {
    let mut screen = Screen::default();
    for (text, expected) in [("\u{A0}−１２", "-| 12"), ("＋1,5", "+|1.5 "), ("–,5", "-| .5 ")]
    {
        screen.text(SIGNED, text).unwrap();
        assert_eq!(screen.signed(), expected);
    }
    screen.text(FOUR, "９：０５").unwrap();
    assert_eq!(screen.four(), " 9:05");
}

#[test]
fn an_error_names_the_character_as_it_was_typed() {
    assert_eq!(shown(FOUR, "1Ｗ"), Err(GlassError::CannotShow { character: 'Ｗ', cell: 1 }));
    assert_eq!(shown(FOUR, "121℃"), Err(GlassError::TooLong { cells: 4 }));
    let last = char::MAX;
    assert_eq!(
        shown(FOUR, &format!("{last}.")),
        Err(GlassError::CannotShow { character: last, cell: 0 })
    );
}

#[test]
fn micro_and_ohm_have_shapes_of_their_own() {
    assert_eq!(shown(FOUR, "µΩ").unwrap(), "BEFG ABDFG _ _ _");
    assert_eq!(shown(STARS, "µΩ").unwrap(), "BEFG1G2 ABDFG1G2 _");
}

#[test]
fn a_comma_takes_a_cell_that_has_its_shape_and_is_a_point_elsewhere() {
    assert_eq!(shown(STARS, "1,1").unwrap(), "BC L BC");
    assert_eq!(shown(STARS, "1,11").unwrap(), "BC. BC BC");
    assert_eq!(shown(WITH_UNIT, "11,1V").unwrap(), "BC BC. BC EFKL _");
    assert_eq!(shown(WITH_UNIT, "1,,1").unwrap(), "BC. . BC _ _");
    assert_eq!(shown(WITH_UNIT, "1,1").unwrap(), "BC. BC _ _ _");
    assert_eq!(shown(WITH_UNIT.align(Align::Right), "1,1").unwrap(), "_ _ BC L BC");
}

#[test]
fn text_of_any_length_is_refused_without_harm() {
    for piece in ["1", ".", ",", "℃", " "] {
        for field in [FOUR, STARS] {
            let too_long = GlassError::TooLong { cells: field.cells() as u8 };
            assert_eq!(shown(field, &piece.repeat(257)), Err(too_long));
        }
    }
}
