//! Numbers, against the standard library's formatting.

use lcd_common::glass::{Align, Field, GlassError, GlassTarget};

use crate::screen::{FOUR, SIGNED, Screen, TWELVE};

fn four(field: Field, value: i32, decimals: u8) -> String {
    let mut screen = Screen::default();
    screen.number(field, value, decimals).unwrap();
    screen.four()
}

#[test]
fn small_values_keep_their_leading_zero() {
    assert_eq!(four(FOUR, 0, 2), " 0.00");
    assert_eq!(four(FOUR, 5, 2), " 0.05");
    assert_eq!(four(FOUR, -5, 1), " -0.5");
}

#[test]
fn fitting_rounds_first_and_then_places_the_point() {
    let mut screen = Screen::default();
    for (value, decimals, kept, shown) in [
        (99996, 4, 2, "10.00"),
        (99994, 4, 3, "9.999"),
        (-12345, 3, 1, "-12.3"),
        (-12350, 3, 1, "-12.4"),
        // Rounding digit by digit would give 1235.
        (123449, 2, 0, "1234"),
        (-4, 4, 3, "0.000"),
        (i32::MIN, 255, 3, "0.000"),
    ] {
        assert_eq!(screen.fit(FOUR, value, decimals), Ok(kept));
        assert_eq!(screen.four(), shown);
    }
    assert_eq!(screen.fit(FOUR, 99995, 1), Err(GlassError::TooLong { cells: 4 }));
}

#[test]
fn a_number_that_is_too_long_leaves_the_old_one() {
    let mut screen = Screen::default();
    screen.number(FOUR, 1234, 0).unwrap();
    for (value, decimals) in [(12345, 0), (-1000, 0), (1, 4), (1, 255)] {
        assert_eq!(screen.number(FOUR, value, decimals), Err(GlassError::TooLong { cells: 4 }));
        assert_eq!(screen.four(), "1234");
    }
}

#[test]
fn alignment_and_padding() {
    assert_eq!(four(FOUR.align(Align::Left), -7, 0), "-7  ");
    assert_eq!(four(FOUR.align(Align::Center), 7, 0), " 7  ");
    assert_eq!(four(FOUR.align(Align::Center), 75, 1), " 7.5 ");
    assert_eq!(four(FOUR.zero_pad(3), -7, 1), "-00.7");
    assert_eq!(four(FOUR.zero_pad(2), 123, 0), " 123");
}

#[test]
fn a_sign_of_its_own_takes_no_cell() {
    let mut screen = Screen::default();
    screen.number(SIGNED, -125, 1).unwrap();
    assert_eq!(screen.signed(), "-|12.5");
    screen.number(SIGNED, 5, 0).unwrap();
    assert_eq!(screen.signed(), "|  5");
}

/// Values of every length, and those at which a digit carries or a type ends.
pub fn values() -> Vec<i32> {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut values = vec![i32::MIN, i32::MIN + 1, i32::MAX];
    for power in (0..10).map(|exponent| 10_i32.pow(exponent)) {
        values.extend([power, power - 1, -power, 1 - power]);
    }
    values.extend((0..3000).map(|_| rng.i32(..) >> rng.u32(0..32)));
    values
}

pub fn reference(value: i128, decimals: u8, min_digits: u8) -> String {
    let width = usize::from(min_digits.max(decimals + 1));
    let mut text = format!("{:0width$}", value.abs());
    if decimals > 0 {
        text.insert(text.len() - usize::from(decimals), '.');
    }
    if value < 0 { format!("-{text}") } else { text }
}

/// `text` at the right of `cells` cells, if it fits.
pub fn right(text: &str, cells: usize) -> Option<String> {
    let spare = cells.checked_sub(text.chars().filter(|&c| c != '.').count())?;
    Some(" ".repeat(spare) + text)
}

#[test]
fn numbers_match_the_standard_library() {
    let mut rng = fastrand::Rng::with_seed(4);
    let mut screen = Screen::default();
    for value in values() {
        for (decimals, pad) in [(0, 0), (rng.u8(0..14), rng.u8(0..14))] {
            let before = screen.twelve();
            let expected = right(&reference(value.into(), decimals, pad), 12);
            let result = screen.number(TWELVE.zero_pad(pad), value, decimals);
            assert_eq!(result.is_ok(), expected.is_some(), "{value}, {decimals}, {pad}");
            assert_eq!(screen.twelve(), expected.unwrap_or(before));
        }
    }
}

#[test]
fn fitted_numbers_match_wide_arithmetic() {
    let mut rng = fastrand::Rng::with_seed(5);
    for value in values() {
        let (decimals, cells) = (rng.u8(0..14), rng.usize(1..=12));
        let expected = (0..=decimals).rev().find_map(|kept| {
            let unit = 10_i128.pow((decimals - kept).into());
            let rounded = (i128::from(value).abs() + unit / 2) / unit * i128::from(value.signum());
            Some((kept, right(&reference(rounded, kept, 0), cells)?))
        });
        let mut screen = Screen::default();
        let kept = screen.fit(TWELVE.part(12 - cells, cells).unwrap(), value, decimals).ok();
        assert_eq!(kept, expected.as_ref().map(|&(kept, _)| kept), "{value}, {decimals}, {cells}");
        assert_eq!(Some(screen.twelve()), right(&expected.unwrap_or_default().1, 12));
    }
}

#[test]
fn hexadecimal_matches_the_standard_library() {
    let mut screen = Screen::default();
    for value in values().into_iter().map(|value| value as u32) {
        screen.hex(TWELVE.zero_pad(4), value).unwrap();
        let expected = format!("{value:04X}").replace('B', "b").replace('D', "d");
        assert_eq!(screen.twelve(), format!("{expected:>12}"));
    }
    assert_eq!(screen.hex(FOUR, 0x1_0000), Err(GlassError::TooLong { cells: 4 }));
}
