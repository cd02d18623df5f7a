//! Numbers as characters, without `core::fmt` and without division.

use super::layout::Line;
use super::shapes::{Cell, Look};
use super::{Align, Field, Segments};

/// The digits of a whole number, least significant first.
pub(super) struct Digits<const N: usize> {
    pub(super) values: [u8; N],
    pub(super) is_negative: bool,
}

impl Digits<10> {
    pub(super) fn decimal(value: i32) -> Self {
        Self::split(value.unsigned_abs(), value < 0, div_rem_10)
    }

    pub(super) fn hex(value: u32) -> Self {
        Self::split(value, false, |value| (value >> 4, (value & 0xF) as u8))
    }

    fn split(mut value: u32, is_negative: bool, div_rem: impl Fn(u32) -> (u32, u8)) -> Self {
        let mut digits = Self { values: [0; 10], is_negative };
        for digit in &mut digits.values {
            (value, *digit) = div_rem(value);
            if value == 0 {
                break;
            }
        }
        digits
    }
}

/// Gives the look of a number's characters. A pointer, so that all numbers share the layout code.
pub(super) type Shapes = fn(&Cell<'_>, char) -> Option<Segments>;

/// A number as one field shows it.
pub(super) struct Numeral<'a> {
    /// Least significant first; all further digits are zeros.
    digits: &'a [u8],
    /// How many digits are shown.
    count: usize,
    decimals: usize,
    /// The field's mark, if the minus sign goes there.
    sign: Segments,
    minus_takes_cell: bool,
    shapes: Shapes,
}

impl<'a> Numeral<'a> {
    /// `digits`, with the last `decimals` of them behind the point. Zero has no sign.
    pub(super) fn new<const N: usize>(
        field: &Field,
        digits: &'a Digits<N>,
        decimals: u8,
        shapes: Shapes,
    ) -> Self {
        let mut significant = digits.values.as_slice();
        while let [rest @ .., 0] = significant {
            significant = rest;
        }
        let decimals = usize::from(decimals);
        let count = significant.len().max(field.min_digits.into()).max(decimals + 1);
        let is_negative = digits.is_negative && !significant.is_empty();
        let sign = if is_negative { field.marks() & Segments::MINUS } else { Segments::empty() };
        let minus_takes_cell = is_negative && sign.is_empty();
        Self { digits: significant, count, decimals, sign, minus_takes_cell, shapes }
    }
}

impl Line for &Numeral<'_> {
    const ALIGN: Align = Align::Right;

    fn cells(&self) -> usize {
        self.count.wrapping_add(self.minus_takes_cell.into())
    }

    fn sign(&self) -> Segments {
        self.sign
    }

    fn lead(&self) -> Segments {
        Segments::empty()
    }

    #[inline(never)]
    fn look(&self, index: usize, cell: &Cell<'_>) -> Option<Result<Look, char>> {
        let power = self.cells().checked_sub(index)?.checked_sub(1)?;
        let character = match self.digits.get(power).copied().unwrap_or(0) {
            _ if power == self.count => b'-',
            digit @ ..10 => b'0' + digit,
            digit => digit.wrapping_add(b'A' - 10),
        };
        let has_point = power == self.decimals && power != 0;
        let marks = if has_point { Segments::DP } else { Segments::empty() };
        let shape = (self.shapes)(cell, character.into()).ok_or(character.into());
        Some(shape.map(|shape| Look { segments: shape | marks, is_flawed: false }))
    }
}

/// By shifts: a Cortex-M0 has no divide instruction, and would link a routine for `/`.
pub(super) fn div_rem_10(value: u32) -> (u32, u8) {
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
