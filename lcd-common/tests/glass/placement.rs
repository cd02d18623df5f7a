//! Text and numbers that cannot stand where their alignment puts them.

use std::fmt::Write;

use lcd_common::glass::{Align, Field, GlassError, GlassTarget, glass};

use crate::screen::{FOUR, OUTPUTS, SIGNED, Screen, shown};

glass! {
    const PRODUCTS on OUTPUTS;
    field HALF = [
        cell[0: _ B C], cell[1: A B C D E F G], cell[2: A B C D E F G], cell[3: A B C D E F G],
    ];
    field TENTHS = [
        cell[4: A B C D E F G], cell[5: A B C D E F G],
        cell[6: A B C D E F G DP], cell[7: A B C D E F G],
    ];
    field HUNDREDTHS = [
        cell[8: A B C D E F G], cell[9: A B C D E F G DP],
        cell[10: A B C D E F G], cell[11: A B C D E F G],
    ];
    field TWO_POINTS = [
        cell[12: A B C D E F G DP], cell[13: A B C D E F G], cell[14: A B C D E F G],
        cell[15: A B C D E F G], cell[16: A B C D E F G DP], cell[17: A B C D E F G],
        cell[18: A B C D E F G],
    ];
    field HOOKED = [cell[20: A B C D E F G DP], cell[21: A B C D E F G DP], cell[22: A+F B C D E G]];
    field MIXED = [
        minus(23, 0), plus(23, 1), point(23, 2), cell[24: _ B C DP], cell[25: A+D B C E F G DP],
        colon(23, 3), cell[26: A B C D E F G DP], cell[27: A B C D E F G1 G2, 28: H J K L M N],
    ];
}

fn read(field: Field, write: impl Fn(&mut Screen) -> Result<(), GlassError>) -> String {
    let mut screen = Screen::default();
    write(&mut screen).unwrap();
    let first = field.places()[0].wires().next().unwrap().1.seg();
    screen.digits(first..first + field.cells() as u16)
}

#[test]
fn text_steps_off_a_half_digit() {
    for (text, expected) in [("Lo", " Lo "), ("Err", " Err"), ("1Lo", "1Lo "), ("-5", " -5 ")] {
        assert_eq!(read(HALF, |screen| screen.text(HALF, text)), expected);
    }
    assert_eq!(read(HALF, |screen| screen.number(HALF.align(Align::Left), 25, 0)), " 25 ");
    assert_eq!(read(HALF, |screen| screen.hex(HALF.align(Align::Left), 0xAB)), " Ab ");
    assert_eq!(shown(HALF, "Erro"), Err(GlassError::CannotShow { character: 'E', cell: 0 }));
}

#[test]
fn a_letter_moves_before_it_looks_like_a_digit() {
    assert_eq!(shown(HALF, "Id").unwrap(), "_ EF BCDEG _");
    assert_eq!(shown(HALF, "IdLE").unwrap(), "BC BCDEG DEF ADEFG");
}

#[test]
fn a_point_finds_the_place_where_the_glass_has_one() {
    assert_eq!(read(TENTHS, |screen| write!(screen.writer(TENTHS), "{:.1}", 23.5)), " 23.5");
    assert_eq!(read(TENTHS, |screen| screen.text(TENTHS, ".5")), "   .5");
    assert_eq!(read(HUNDREDTHS, |screen| screen.number(HUNDREDTHS, 15, 1)), " 1.5 ");
    assert_eq!(read(HUNDREDTHS, |screen| screen.float(HUNDREDTHS, -1.5, 1)), "-1.5 ");
    assert_eq!(shown(TENTHS, "1.25"), Err(GlassError::NoMark { mark: '.', cell: 0 }));
    let refused = Screen::default().number(TENTHS, 125, 2);
    assert_eq!(refused, Err(GlassError::NoMark { mark: '.', cell: 1 }));
}

#[test]
fn of_two_places_it_takes_the_nearer_and_of_equals_the_right_one() {
    for (align, text, expected) in [
        (Align::Left, "1.2", "1.2     "),
        (Align::Right, "1.2", "    1.2 "),
        (Align::Center, "1.2", "    1.2 "),
        (Align::Center, "1.23", "    1.23"),
        (Align::Center, "1.", "    1.  "),
    ] {
        assert_eq!(read(TWO_POINTS, |screen| screen.text(TWO_POINTS.align(align), text)), expected);
    }
    let five = TWO_POINTS.part(0, 6).unwrap().align(Align::Center);
    assert_eq!(read(five, |screen| screen.text(five, "1.2")), "    1.2");
}

#[test]
fn a_time_finds_the_colon() {
    let mut screen = Screen::default();
    screen.text(FOUR, "9:05").unwrap();
    assert_eq!(screen.four(), " 9:05");
    let mut writer = screen.writer(FOUR.align(Align::Right));
    "10:30".chars().for_each(|character| writer.write_char(character).unwrap());
    assert_eq!(screen.four(), "10:30");
}

#[test]
fn a_sign_may_arrive_before_its_number() {
    let mut screen = Screen::default();
    let mut writer = screen.writer(SIGNED);
    "+12".chars().for_each(|character| writer.write_char(character).unwrap());
    assert_eq!(screen.signed(), "+|12 ");
    screen.text(SIGNED, "-").unwrap();
    assert_eq!(screen.signed(), "|-  ");
}

#[test]
fn a_refused_write_takes_back_what_it_did_to_the_sign() {
    let mut screen = Screen::default();
    let mut writer = screen.writer(SIGNED);
    write!(writer, " -").unwrap();
    assert_eq!(write!(writer, ".{}", 5555), Err(GlassError::TooLong { cells: 3 }));
    write!(writer, "-").unwrap();
    assert_eq!(screen.signed(), "| --");
}

#[test]
fn fit_drops_decimals_before_it_moves_or_changes_a_form() {
    let mut screen = Screen::default();
    assert_eq!(screen.fit(HUNDREDTHS, 15, 1), Ok(0));
    assert_eq!(screen.digits(8..12), "   2");
    assert_eq!(screen.fit(HOOKED, 127, 2), Ok(0));
    assert_eq!(screen.digits(20..23), "  1");
    assert_eq!(screen.fit(HALF.align(Align::Left), 254, 1), Ok(0));
    assert_eq!(screen.digits(0..4), " 25 ");
}

fn random_text(rng: &mut fastrand::Rng) -> String {
    let alphabet: Vec<char> = "11270..::,-+  LoAW℃".chars().collect();
    (0..rng.u8(1..6)).filter_map(|_| rng.choice(&alphabet)).collect()
}

#[test]
fn whatever_shows_whole_shows_the_same_one_character_at_a_time() {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut compared = 0;
    for _ in 0..3000 {
        let field = rng.choice([HALF, TENTHS, TWO_POINTS, MIXED, FOUR, SIGNED]).unwrap();
        let field = field.align(rng.choice([Align::Left, Align::Center, Align::Right]).unwrap());
        let text = random_text(&mut rng);
        let Ok(whole) = shown(field, &text) else { continue };
        let mut screen = Screen::default();
        let mut writer = screen.writer(field);
        assert!(text.chars().all(|character| writer.write_char(character).is_ok()), "{text:?}");
        assert_eq!(screen.names(field), whole, "{text:?}");
        compared += 1;
    }
    assert!(compared > 800, "{compared}");
}

/// A text that fills its field cannot move, so padding it by hand tries one place at a time.
#[test]
fn text_stands_at_the_nearest_place_that_padding_finds() {
    let mut rng = fastrand::Rng::with_seed(8);
    let mut moved = 0;
    for _ in 0..1000 {
        let field = rng.choice([HALF, TENTHS, HUNDREDTHS, TWO_POINTS, FOUR]).unwrap();
        let cells = rng.usize(1..=field.cells());
        let mut cell = || rng.choice(["1", "1", "2", "L", " ", "3.", "1:"]).unwrap();
        let text: String = (0..cells).map(|_| cell()).collect();
        let spare = field.cells() - cells;
        let padded = |left| shown(field, &(" ".repeat(left) + &text + &" ".repeat(spare - left)));
        for (align, home) in [(Align::Left, 0), (Align::Center, spare / 2), (Align::Right, spare)] {
            let places = (0..=spare).rev().filter(|&left| padded(left).is_ok());
            let nearest = places.min_by_key(|left| left.abs_diff(home)).unwrap_or(home);
            assert_eq!(shown(field.align(align), &text), padded(nearest), "{text:?}, {align:?}");
            moved += usize::from(nearest != home);
        }
    }
    assert!(moved > 100, "{moved}");
}
