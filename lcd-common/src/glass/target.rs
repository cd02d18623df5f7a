//! Writing to a glass.

use super::layout::Layout;
use super::number::{Digits, Numeral};
use super::rounding::{Binary, Wide, drop_digits};
use super::text::Text;
use super::{
    Bar, Choice, Dot, Element, Field, GlassError, Icon, Outputs, Ring, Segments, Writer, layout,
    reading,
};

/// Something whose dots can be lit: a segment driver or its frame.
///
/// A driver implements [`outputs`](Self::outputs) and [`set_dot`](Self::set_dot), and gets the
/// rest. No call touches the bus. Each sets every dot of its element and no other, and a refused
/// call sets none.
pub trait GlassTarget {
    /// The lines that the chip drives.
    fn outputs(&self) -> Outputs;

    /// Lights or darkens one dot. A dot outside [`outputs`](Self::outputs) is dropped.
    fn set_dot(&mut self, dot: Dot, on: bool);

    /// Lights or darkens every dot, whether the description names it or not.
    fn set_all(&mut self, on: bool) {
        self.outputs().dots().for_each(|dot| self.set_dot(dot, on));
    }

    /// Darkens a whole field, icon, group, bar or ring.
    fn erase(&mut self, element: impl Into<Element>) {
        element.into().dots().for_each(|dot| self.set_dot(dot, false));
    }

    /// Shows `value` with its last `decimals` digits behind the point: -5 and 1 give `-0.5`.
    ///
    /// The minus sign takes a cell unless the field has a mark for it. A number that cannot stand
    /// where its alignment puts it moves to the nearest place where it can.
    fn number(&mut self, field: Field, value: i32, decimals: u8) -> Result<(), GlassError> {
        show_digits(self, &field, &Digits::decimal(value), decimals)
    }

    /// Like [`number`](Self::number), but with `kept` decimals: 2345, 2 and 1 give `23.5`.
    ///
    /// It rounds half away from zero, and never shows `-0`. Decimals that `value` lacks are zeros.
    fn rounded(
        &mut self,
        field: Field,
        value: i32,
        decimals: u8,
        kept: u8,
    ) -> Result<(), GlassError> {
        let mut digits = Wide::ZERO;
        digits.set_integer(value, decimals, kept).ok_or(field.too_long())?;
        show_digits(self, &field, &digits, kept)
    }

    /// Like [`number`](Self::number), but drops decimals until the field can show the result:
    /// 99996 and 4 give `10.00` on four digits. Returns how many decimals it kept.
    ///
    /// It rounds once, half away from zero, and never shows `-0`. It would rather drop a decimal
    /// than move the number from where its alignment puts it. If even the whole number cannot be
    /// shown, the error says why.
    fn fit(&mut self, field: Field, value: i32, decimals: u8) -> Result<u8, GlassError> {
        let digits = |kept| Digits::decimal(drop_digits(value, decimals.wrapping_sub(kept)));
        let in_place = most_decimals(&field, decimals, |kept| {
            show_digits_in_place(self, &field, &digits(kept), kept)
        });
        in_place.or_else(|_| {
            most_decimals(&field, decimals, |kept| show_digits(self, &field, &digits(kept), kept))
        })
    }

    /// Shows `value` with `decimals` decimals: -0.04 and 1 give `0.0`.
    ///
    /// It rounds the exact value of the `f32` half away from zero, so 0.25 gives `0.3`, but 0.35,
    /// which is stored as 0.349999994, gives `0.3` too. It never shows `-0.0`, refuses NaN and
    /// infinity, and links no floating-point code.
    fn float(&mut self, field: Field, value: f32, decimals: u8) -> Result<(), GlassError> {
        show_float(self, &field, value, decimals)
    }

    /// Like [`float`](Self::float), with as many decimals as the field can show, up to `decimals`.
    /// Returns how many that is.
    fn fit_float(&mut self, field: Field, value: f32, decimals: u8) -> Result<u8, GlassError> {
        most_decimals(&field, decimals, |kept| show_float(self, &field, value, kept))
    }

    /// Shows `value` in hexadecimal. Seven segments show B and D as `b` and `d`.
    fn hex(&mut self, field: Field, value: u32) -> Result<(), GlassError> {
        let digits = Digits::hex(value);
        let numeral = Numeral::new(&field, &digits, 0, |cell, digit| cell.hex_digit(digit));
        layout::show(&field, &numeral, |dot, on| self.set_dot(dot, on))
    }

    /// Shows `text`, at the left unless the field says otherwise. If it cannot stand there, as on
    /// a half digit or with its point elsewhere, it moves to the nearest place where it can.
    ///
    /// `.` and `:` light the mark after the character before them, and take a blank cell only if
    /// that mark is lit already or there is no such character. A comma that cannot have a cell is a
    /// point. A `-` or `+` that starts a number lights the field's sign if it has one. Letters take
    /// the case and the form that the segments can show.
    fn text(&mut self, field: Field, text: &str) -> Result<(), GlassError> {
        let mut cells = Text::new();
        text.chars().for_each(|character| cells.push(&field, character));
        reading::show(&field, &cells, |dot, on| self.set_dot(dot, on))
    }

    /// Formatted text: `write!(lcd.writer(CLOCK), "{hours:2}:{minutes:02}")?`.
    fn writer(&mut self, field: Field) -> Writer<'_, Self> {
        Writer::new(self, Self::set_dot, field)
    }

    /// Lights or darkens every colon of `field`, and nothing else of it.
    fn colon(&mut self, field: Field, on: bool) {
        for (slot, place) in field.slots() {
            let colon = Segments::COL - field.spared(slot);
            for wire in place.wires.iter().filter(|wire| wire.segments().intersects(colon)) {
                self.set_dot(wire.dot(), on);
            }
        }
    }

    /// Lights exactly `pattern` on character `cell` (0 is the leftmost) and its marks, which are
    /// those of [`Field::part`]. The other characters stay.
    fn pattern(&mut self, field: Field, cell: usize, pattern: Segments) -> Result<(), GlassError> {
        layout::show_pattern(&field, cell, pattern, |dot, on| self.set_dot(dot, on))
    }

    /// Lights or darkens an icon.
    fn icon(&mut self, icon: Icon, on: bool) {
        icon.dots.iter().for_each(|&dot| self.set_dot(dot, on));
    }

    /// Lights one member of a group and darkens the others.
    fn select(&mut self, choice: Choice) {
        choice.group_dots.iter().for_each(|&dot| self.set_dot(dot, dot.is_among(choice.dots)));
    }

    /// Lights the outline and the first `level` steps; all of them if there are fewer.
    fn bar(&mut self, bar: Bar, level: usize) {
        for (step, &dot) in (0..usize::MAX).zip(bar.steps) {
            self.set_dot(dot, step < level);
        }
        if let Some(outline) = bar.outline {
            self.set_dot(outline, true);
        }
    }

    /// Lights only mark `position` of a ring. Counting goes on around it: mark 13 of 12 is mark 1.
    fn ring(&mut self, ring: Ring, position: usize) {
        self.arc(ring, position, 1);
    }

    /// Lights `length` marks of a ring from mark `start` on, past its end if need be.
    fn arc(&mut self, ring: Ring, start: usize, length: usize) {
        let start = start.checked_rem(ring.marks.len()).unwrap_or(0);
        let (before, after) = ring.marks.split_at_checked(start).unwrap_or_default();
        for (step, &dot) in (0..usize::MAX).zip(after.iter().chain(before)) {
            self.set_dot(dot, step < length);
        }
    }
}

fn show_digits<const N: usize>(
    target: &mut (impl GlassTarget + ?Sized),
    field: &Field,
    digits: &Digits<N>,
    decimals: u8,
) -> Result<(), GlassError> {
    let numeral = Numeral::new(field, digits, decimals, |cell, digit| cell.digit(digit));
    layout::show(field, &numeral, |dot, on| target.set_dot(dot, on))
}

fn show_float(
    target: &mut (impl GlassTarget + ?Sized),
    field: &Field,
    value: f32,
    decimals: u8,
) -> Result<(), GlassError> {
    let (value, mut digits) = (Binary::of(value).ok_or(GlassError::NotFinite)?, Wide::ZERO);
    digits.set_binary(value, decimals).ok_or(field.too_long())?;
    show_digits(target, field, &digits, decimals)
}

/// Refuses digits that would have to move, or to take another form.
fn show_digits_in_place(
    target: &mut (impl GlassTarget + ?Sized),
    field: &Field,
    digits: &Digits<10>,
    decimals: u8,
) -> Result<(), GlassError> {
    let numeral = Numeral::new(field, digits, decimals, |cell, digit| cell.usual_digit(digit));
    Layout::moved(field, &numeral, 0)?.show(|dot, on| target.set_dot(dot, on))
}

/// The most decimals, up to `decimals`, with which `show` succeeds.
fn most_decimals(
    field: &Field,
    decimals: u8,
    mut show: impl FnMut(u8) -> Result<(), GlassError>,
) -> Result<u8, GlassError> {
    let mut kept = decimals.min(field.cells);
    loop {
        match show(kept) {
            Ok(()) => return Ok(kept),
            Err(error) => kept = kept.checked_sub(1).ok_or(error)?,
        }
    }
}
