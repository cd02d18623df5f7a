//! Rounding readings to a number of decimals: exactly, half away from zero, and with integers alone.

use super::field::MAX_CELLS;
use super::number::{Digits, div_rem_10};

/// Room for a 32-bit number, followed by more zeros than any field has decimals.
const WIDE: usize = 10 + MAX_CELLS;

/// The digits of a reading. They are filled in place and out of line, to spare the stack.
pub(super) type Wide = Digits<WIDE>;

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

impl Wide {
    pub(super) const ZERO: Self = Self { values: [0; WIDE], is_negative: false };

    /// Takes `value`, which has `decimals` decimals, with `kept` decimals instead. `None` if that
    /// is too long for any field.
    pub(super) fn set_integer(&mut self, value: i32, decimals: u8, kept: u8) -> Option<()> {
        let rounded = drop_digits(value, decimals.saturating_sub(kept));
        self.set(rounded, kept.saturating_sub(decimals).into())
    }

    /// Takes `value` with `decimals` decimals. `None` if that is too long for any field.
    #[inline(never)]
    pub(super) fn set_binary(&mut self, value: Binary, decimals: u8) -> Option<()> {
        // The first digit that is dropped decides the rounding, so all below it may be cut off.
        self.set(value.mantissa, usize::from(decimals) + 1)?;
        for _ in 0..value.exponent {
            double(&mut self.values)?;
        }
        for _ in value.exponent..0 {
            halve(&mut self.values);
        }
        round_off_last(&mut self.values);
        Some(())
    }

    /// Takes `value` followed by `zeros` zeros.
    fn set(&mut self, value: i32, zeros: usize) -> Option<()> {
        let digits = Digits::decimal(value);
        *self = Self { is_negative: digits.is_negative, ..Self::ZERO };
        *self.values.get_mut(zeros..)?.first_chunk_mut()? = digits.values;
        Some(())
    }
}

/// A finite `f32`, which is exactly `mantissa` times 2 to the power of `exponent`.
#[derive(Clone, Copy)]
pub(super) struct Binary {
    mantissa: i32,
    exponent: i16,
}

impl Binary {
    /// `None` for NaN and infinity. It only reads bits, so it links no floating-point code.
    pub(super) fn of(value: f32) -> Option<Self> {
        const FRACTION_BITS: u32 = f32::MANTISSA_DIGITS - 1;
        const BIAS: i16 = 127 + FRACTION_BITS as i16;
        let bits = value.to_bits();
        let fraction = (bits & ((1 << FRACTION_BITS) - 1)) as i32;
        let (magnitude, biased) = match (bits >> FRACTION_BITS) as u8 {
            u8::MAX => return None,
            // Subnormal numbers have no leading one.
            0 => (fraction, 1),
            biased => (fraction | 1 << FRACTION_BITS, biased),
        };
        let mantissa = if bits >> 31 == 1 { -magnitude } else { magnitude };
        Some(Self { mantissa, exponent: i16::from(biased) - BIAS })
    }
}

/// `None` if the result does not fit.
fn double(digits: &mut [u8]) -> Option<()> {
    let mut carry = 0;
    for digit in digits {
        (*digit, carry) =
            if *digit < 5 { (*digit * 2 + carry, 0) } else { ((*digit - 5) * 2 + carry, 1) };
    }
    (carry == 0).then_some(())
}

/// Rounds down.
fn halve(digits: &mut [u8]) {
    let mut carry = 0;
    for digit in digits.iter_mut().rev() {
        (*digit, carry) = (*digit / 2 + carry, *digit % 2 * 5);
    }
}

/// Divides by ten, and rounds half up.
fn round_off_last(digits: &mut [u8; WIDE]) {
    let mut carry = u8::from(digits[0] >= 5);
    for index in 1..WIDE {
        let sum = digits[index] + carry;
        (digits[index - 1], carry) = if sum == 10 { (0, 1) } else { (sum, 0) };
    }
    digits[WIDE - 1] = carry;
}
