//! Numbers as characters, without `core::fmt` and without division.

/// The characters of a number, from left to right.
#[derive(Clone)]
pub(super) struct Numeral {
    /// Least significant first; all further digits are zeros.
    digits: [u8; 10],
    /// How many digits are still to come.
    remaining: u16,
    /// The point comes when this many digits remain; 0 for never.
    decimals: u8,
    minus: bool,
}

impl Numeral {
    /// `value` / 10^`decimals`, in at least `min_digits` digits.
    pub(super) fn decimal(value: i32, decimals: u8, min_digits: u8) -> Self {
        let mut numeral = Self::new(value.unsigned_abs(), div_rem_10, min_digits);
        numeral.remaining = numeral.remaining.max(u16::from(decimals) + 1);
        Self { decimals, minus: value < 0, ..numeral }
    }

    pub(super) fn hex(value: u32, min_digits: u8) -> Self {
        Self::new(value, |value| (value >> 4, (value & 0xF) as u8), min_digits)
    }

    fn new(mut value: u32, div_rem: impl Fn(u32) -> (u32, u8), min_digits: u8) -> Self {
        let mut digits = [0; 10];
        let mut count = 0_u8;
        for digit in &mut digits {
            (value, *digit) = div_rem(value);
            count = count.wrapping_add(1);
            if value == 0 {
                break;
            }
        }
        Self { digits, remaining: count.max(min_digits).into(), decimals: 0, minus: false }
    }
}

impl Iterator for Numeral {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        if core::mem::take(&mut self.minus) {
            return Some('-');
        }
        if self.decimals != 0 && self.remaining == self.decimals.into() {
            self.decimals = 0;
            return Some('.');
        }
        self.remaining = self.remaining.checked_sub(1)?;
        let digit = self.digits.get(usize::from(self.remaining)).copied().unwrap_or(0);
        Some(digit.wrapping_add(if digit < 10 { b'0' } else { b'A' - 10 }).into())
    }
}

/// `value` without its last `count` digits, rounded half away from zero.
pub(super) fn drop_digits(value: i32, count: u8) -> i32 {
    let (mut kept, mut first_dropped) = (value.unsigned_abs(), 0);
    for _ in 0..count {
        (kept, first_dropped) = div_rem_10(kept);
    }
    // Wrapping gives `i32::MIN` back when nothing is dropped.
    let magnitude = kept.wrapping_add((first_dropped >= 5).into()) as i32;
    if value < 0 { magnitude.wrapping_neg() } else { magnitude }
}

/// By shifts: a Cortex-M0 has no divide instruction, and would link a routine for `/`.
fn div_rem_10(value: u32) -> (u32, u8) {
    // 0.8 is 0.110011001100... in binary; an eighth of that product is at most one too small.
    let mut quotient = (value >> 1) + (value >> 2);
    quotient = quotient.wrapping_add(quotient >> 4);
    quotient = quotient.wrapping_add(quotient >> 8);
    quotient = quotient.wrapping_add(quotient >> 16) >> 3;
    let remainder = value.wrapping_sub(quotient.wrapping_mul(10)) as u8;
    match remainder.checked_sub(10) {
        Some(remainder) => (quotient + 1, remainder),
        None => (quotient, remainder),
    }
}
