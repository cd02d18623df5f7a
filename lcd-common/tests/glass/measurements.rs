//! Floats and rounded integers, against exact references.

use lcd_common::glass::{GlassError, GlassTarget, glass};

use crate::numbers::{reference, right, values};
use crate::screen::{FOUR, OUTPUTS, SIGNED, Screen};

macro_rules! longest_field {
    ($($seg:literal)*) => {
        glass! {
            const LONG on OUTPUTS;
            field LONGEST = [$(cell[$seg: A B C D E F G DP]),*];
        }
    };
}

longest_field!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23);

/// The standard library prints an `f32` exactly, given 149 decimals. That text is rounded here.
fn exact(value: f32, decimals: u8) -> Option<String> {
    let text = format!("{:.149}", value.abs()).replace('.', "");
    let (kept, dropped) = text.split_at(text.len() - 149 + usize::from(decimals));
    let magnitude = kept.parse::<i128>().ok()? + i128::from(dropped.as_bytes()[0] >= b'5');
    Some(reference(if value < 0.0 { -magnitude } else { magnitude }, decimals, 0))
}

/// Every exponent, subnormals included, and values on and beside a half.
fn floats(rng: &mut fastrand::Rng) -> Vec<(f32, u8)> {
    let mut floats = Vec::new();
    for exponent in 0..255 {
        for fraction in [0, 1, 0x7F_FFFF, rng.u32(..1 << 23), rng.u32(..1 << 23)] {
            let value = f32::from_bits(rng.u32(..2) << 31 | exponent << 23 | fraction);
            floats.push((value, rng.u8(..26)));
        }
    }
    for _ in 0..400 {
        let decimals = rng.u8(..12);
        let tie = (rng.i32(-2000..2000) * 2 + 1) as f32 / (2 << decimals) as f32;
        let near = (f64::from(rng.i32(-999..999)) + 0.5) / 10_f64.powi(decimals.into());
        let beside = [1, -1].map(|step| f32::from_bits(tie.to_bits().wrapping_add_signed(step)));
        floats.extend([tie, near as f32, beside[0], beside[1]].map(|value| (value, decimals)));
    }
    floats
}

#[test]
fn floats_round_their_exact_value_half_away_from_zero() {
    let mut screen = Screen::default();
    for (value, decimals, shown) in [
        (-0.04, 1, "  0.0"),
        (-0.0, 1, "  0.0"),
        (-0.4, 0, "   0"),
        (-f32::from_bits(1), 3, "0.000"),
        (0.25, 1, "  0.3"),
        (-2.5, 0, "  -3"),
        // These are stored as 0.349999994 and 0.0500000007.
        (0.35, 1, "  0.3"),
        (-0.05, 1, " -0.1"),
        (9.996, 2, "10.00"),
    ] {
        screen.float(FOUR, value, decimals).unwrap();
        assert_eq!(screen.four(), shown, "{value}");
    }
    screen.float(SIGNED.zero_pad(3), -1.25, 1).unwrap();
    assert_eq!(screen.signed(), "-|01.3");
    screen.float(SIGNED, -0.04, 1).unwrap();
    assert_eq!(screen.signed(), "| 0.0");
}

#[test]
fn floats_that_cannot_be_shown_change_nothing() {
    let mut screen = Screen::default();
    screen.number(FOUR, 1234, 0).unwrap();
    for value in
        [f32::NAN, -f32::NAN, f32::from_bits(0x7F80_0001), f32::INFINITY, f32::NEG_INFINITY]
    {
        assert_eq!(screen.float(FOUR, value, 1), Err(GlassError::NotFinite));
        assert_eq!(screen.fit_float(FOUR, value, 1), Err(GlassError::NotFinite));
    }
    for (value, decimals) in [(9999.5, 0), (f32::MAX, 0), (f32::MIN, 23), (0.0, 4), (0.0, 255)] {
        assert_eq!(screen.float(FOUR, value, decimals), Err(GlassError::TooLong { cells: 4 }));
    }
    assert_eq!(screen.fit_float(FOUR, -999.5, 255), Err(GlassError::TooLong { cells: 4 }));
    assert_eq!(screen.four(), "1234");
}

#[test]
fn floats_match_the_exact_reference() {
    let mut shown = 0;
    for (value, decimals) in floats(&mut fastrand::Rng::with_seed(9)) {
        let expected = exact(value, decimals).and_then(|text| right(&text, 24));
        let mut screen = Screen::default();
        let result = screen.float(LONGEST, value, decimals).map(|()| screen.digits(0..24));
        assert_eq!(result.ok(), expected, "{value:e}, {decimals}");
        shown += usize::from(expected.is_some());
    }
    assert!(shown > 2000, "{shown}");
}

#[test]
fn fitted_floats_keep_the_most_decimals_that_fit() {
    let mut rng = fastrand::Rng::with_seed(10);
    for (value, decimals) in floats(&mut rng).into_iter().step_by(3) {
        let cells = rng.usize(1..=24);
        let fitting = |kept| Some((kept, right(&exact(value, kept)?, cells)?));
        let expected = (0..=decimals).rev().find_map(fitting);
        let mut screen = Screen::default();
        let kept = screen.fit_float(LONGEST.part(0, cells).unwrap(), value, decimals).ok();
        let shown = kept.map(|kept| (kept, screen.digits(0..cells as u16)));
        assert_eq!(shown, expected, "{value:e}, {decimals}, {cells}");
    }
}

#[test]
fn integers_round_to_fewer_decimals_or_gain_zeros() {
    let mut screen = Screen::default();
    for (value, decimals, kept, shown) in [
        (2345, 2, 1, " 23.5"),
        (-2345, 2, 1, "-23.5"),
        (1449, 3, 0, "   1"),
        (-4, 2, 1, "  0.0"),
        (15, 1, 3, "1.500"),
        (i32::MIN, 255, 0, "   0"),
    ] {
        screen.rounded(FOUR, value, decimals, kept).unwrap();
        assert_eq!(screen.four(), shown);
    }
    assert_eq!(screen.rounded(FOUR, 1, 0, 255), Err(GlassError::TooLong { cells: 4 }));
}

#[test]
fn rounded_integers_match_wide_arithmetic() {
    let mut rng = fastrand::Rng::with_seed(11);
    for value in values().into_iter().take(1000) {
        let (decimals, kept) = (rng.u8(..14), rng.u8(..26));
        let unit = 10_i128.pow(decimals.into());
        let scaled = i128::from(value).abs() * 10_i128.pow(kept.into());
        let rounded = (scaled + unit / 2) / unit * i128::from(value.signum());
        let mut screen = Screen::default();
        let result = screen.rounded(LONGEST, value, decimals, kept).map(|()| screen.digits(0..24));
        assert_eq!(
            result.ok(),
            right(&reference(rounded, kept, 0), 24),
            "{value}, {decimals}, {kept}"
        );
    }
}
