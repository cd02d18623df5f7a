//! The rules on the values that registers are given.

use super::ram::Place;
use super::reading::Reading;
use super::registers::UNUSED_BITS;
use super::rules;
use super::state::State;
use crate::board::{Context, Severity};

/// The panel's size, and the window's place and size.
const WINDOW: [u8; 5] = [0x02, 0x08, 0x09, 0x0A, 0x0B];

impl State {
    /// Judges a write that has just been carried out.
    pub fn check_write(&self, cx: &mut Context<'_>, index: u8, value: u8) {
        let registers = &self.registers;
        self.check_reserved(cx, index, value);
        match index {
            0x01 if registers.display_on() => self.check_supplies(cx),
            0x05 => self.check_cursor(cx, "X", registers.0[0x05], |x| Place::at(x, 0)),
            0x06 => self.check_cursor(cx, "Y", registers.0[0x06], |y| Place::at(0, y)),
            0x0C if value != 0 => self.check_offset(cx),
            0x0E if registers.scroll_running() => self.check_window(cx),
            0x10 | 0x12 => self.check_v0(cx),
            0x11 => {
                self.check_supplies(cx);
                self.check_v0(cx);
            }
            0x13 if registers.has_partial_effect() => self.check_window(cx),
            _ => {}
        }
    }

    fn check_reserved(&self, cx: &mut Context<'_>, index: u8, value: u8) {
        if index == 0x02 && value >> 4 > 8 {
            let message = format!(
                "{value:02X}h in register 02h is a width above 144; its top four bits are at most 8"
            );
            self.report(cx, &rules::RESERVED.with_severity(Severity::Error), &[], message);
        } else if value & UNUSED_BITS[usize::from(index)] != 0 {
            let message = format!(
                "{value:02X}h in register {index:02X}h sets a reserved bit, which does nothing; \
                 leave those at 0"
            );
            self.report(cx, &rules::RESERVED, &[], message);
        }
    }

    /// A cursor outside RAM does no harm until a memory cycle uses it.
    fn check_cursor(
        &self,
        cx: &mut Context<'_>,
        axis: &str,
        value: u8,
        place: fn(u8) -> Option<Place>,
    ) {
        if place(value).is_none() {
            let message = format!("there is no RAM at {axis} = {value:02X}h; {}", Place::RANGES);
            self.report(cx, &rules::CURSOR.with_severity(Severity::Advice), &[], message);
        }
    }

    fn check_offset(&self, cx: &mut Context<'_>) {
        self.check_window(cx);
        let (offset, ring) = (self.registers.0[0x0C], self.ring());
        let is_within_window = self.takes(Reading::OffsetWithinWindow);
        let length = if is_within_window { ring.visible_length() } else { ring.length() };
        let limit = if self.registers.scrolls_vertically() { length.min(64) } else { length };
        let is_beyond = !self.registers.automatic_scroll() && u64::from(offset) >= limit;
        if is_beyond && self.doubts.can_judge(&WINDOW) {
            let message = format!(
                "the manual scroll offset is {offset}, but must be below {limit}; \
                 set the window and direction first"
            );
            self.report(cx, &rules::SCROLL_OFFSET, &[0x0E], message);
        }
    }

    /// Called when an effect starts, since the window passes through odd shapes while it is being set.
    fn check_window(&self, cx: &mut Context<'_>) {
        let registers = &self.registers;
        let (x, y) = (registers.window_columns(), registers.window_rows(self.module.readings));
        let (columns, rows) = (registers.columns(), registers.rows());
        if x.end > columns || y.end > rows {
            let message = format!(
                "the window of cells {x:?} and rows {y:?} leaves the panel of {columns} cells by \
                 {rows} rows; the range registers hold size - 1"
            );
            self.report(cx, &rules::WINDOW, &WINDOW, message);
        }
    }

    /// Too few circuits are only advice on the way to the right ones. None at all are how a chip rests.
    fn check_supplies(&self, cx: &mut Context<'_>) {
        let (set, needed) = (self.registers.supplies(), self.module.supply.bits());
        if set == 0 || set == needed || !self.doubts.are_chosen(&[0x11]) {
            return;
        }
        let does_harm = set & !needed != 0 || self.registers.display_on();
        let severity = if does_harm { Severity::Error } else { Severity::Advice };
        let message = format!(
            "11h starts with {set:04b}b, but this board's supply ({:?}) needs {needed:04b}b",
            self.module.supply
        );
        self.report(cx, &rules::SUPPLY.with_severity(severity), &[], message);
    }

    fn check_v0(&self, cx: &mut Context<'_>) {
        // Noise that the MCU is busy replacing is not its fault.
        let is_chosen = self.doubts.are_chosen(&[0x10, 0x11, 0x12]);
        let vlcd = self.module.vlcd_millivolts;
        if let Some(v0) = self.registers.regulated_v0().filter(|&v0| is_chosen && v0 >= vlcd) {
            let message = format!(
                "V0 is set to {v0} mV, but must stay below VLCD, {vlcd} mV; lower the ratio or contrast"
            );
            cx.report(&rules::V0, message);
        }
    }
}
