//! Writing to a glass.

use super::number::{Numeral, drop_digits};
use super::{
    Align, Bar, Choice, Dot, Element, Field, GlassError, Icon, Outputs, Ring, Segments, Writer,
    font, layout,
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
    /// The minus sign takes a cell unless the field has a mark for it.
    fn number(&mut self, field: Field, value: i32, decimals: u8) -> Result<(), GlassError> {
        let numeral = Numeral::decimal(value, decimals, field.min_digits);
        layout::show(self, field, numeral, Align::Right, font::numeral)
    }

    /// Like [`number`](Self::number), but drops decimals until the field can show the result:
    /// 99996 and 4 give `10.00` on four digits. Returns how many decimals it kept.
    ///
    /// It rounds once, half away from zero, and never shows `-0`. If even the whole number cannot
    /// be shown, the error says why.
    fn fit(&mut self, field: Field, value: i32, decimals: u8) -> Result<u8, GlassError> {
        let mut kept = decimals.min(field.cells);
        loop {
            match self.number(field, drop_digits(value, decimals.wrapping_sub(kept)), kept) {
                Ok(()) => return Ok(kept),
                Err(error) => kept = kept.checked_sub(1).ok_or(error)?,
            }
        }
    }

    /// Shows `value` in hexadecimal. Seven segments show B and D as `b` and `d`.
    fn hex(&mut self, field: Field, value: u32) -> Result<(), GlassError> {
        layout::show(self, field, Numeral::hex(value, field.min_digits), Align::Right, font::text)
    }

    /// Shows `text`, at the left unless the field says otherwise.
    ///
    /// `.` and `:` light the mark after the character before them, and take a blank cell only if
    /// that mark is lit already or there is no such character. A `-` or `+` that starts a number
    /// lights the field's sign if it has one. Letters take the case that the segments can show.
    fn text(&mut self, field: Field, text: &str) -> Result<(), GlassError> {
        layout::show(self, field, text.chars(), Align::Left, font::text)
    }

    /// Formatted text: `write!(lcd.writer(CLOCK), "{hours:2}:{minutes:02}")?`.
    fn writer(&mut self, field: Field) -> Writer<'_, Self> {
        Writer::new(self, field)
    }

    /// Lights exactly `pattern` on character `cell` (0 is the leftmost) and its marks, which are
    /// those of [`Field::part`]. The other characters stay.
    fn pattern(&mut self, field: Field, cell: usize, pattern: Segments) -> Result<(), GlassError> {
        layout::show_pattern(self, field, cell, pattern)
    }

    /// Lights or darkens an icon.
    fn icon(&mut self, icon: Icon, on: bool) {
        icon.dots.iter().for_each(|&dot| self.set_dot(dot, on));
    }

    /// Lights one member of a group and darkens the others.
    fn select(&mut self, choice: Choice) {
        choice.group.dots.iter().for_each(|&dot| self.set_dot(dot, dot == choice.dot));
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
