//! Memory cycles: where they land, graphics bytes and read-back (sections 6-1-4 and 7-2).

use std::{iter, mem};

use super::pointer::Pointer;
use super::ram::{ICON_ROW, Place};
use super::reading::Reading;
use super::registers::Range;
use super::rules;
use super::state::State;
use crate::board::{Answer, Context};
use crate::raio::{NO_ANSWER, answer};

const CURSOR: [u8; 2] = [0x05, 0x06];
/// The registers that say where a memory cycle lands: the panel's size, the mode and the cursor.
pub(super) const ADDRESSING: [u8; 4] = [0x02, 0x03, 0x05, 0x06];

impl State {
    /// The byte at the cursor. There is none outside RAM, nor before a recording has shown the cursor.
    pub fn place(&self, cx: &mut Context<'_>) -> Option<Place> {
        let (x, y) = self.registers.cursor();
        let place = Place::at(x, y);
        if place.is_none() {
            let message = format!(
                "an access was lost, as there is no RAM at X = {x:02X}h, Y = {y:02X}h; {}",
                Place::RANGES
            );
            self.report(cx, &rules::CURSOR, &CURSOR, message);
        }
        place.filter(|_| !self.doubts.is_any_unseen(&CURSOR))
    }

    pub fn read_memory(&mut self, cx: &mut Context<'_>) -> Answer {
        let Some(place) = self.place(cx) else { return NO_ANSWER };
        let (cells, height) = self.registers.font().map_or((1, 1), |f| (f.cells(), f.height()));
        let source = self.cell(place, cells, height).nth(self.pointer.cell_byte).flatten();
        self.pointer.cell_byte += 1;
        if self.pointer.cell_byte >= cells * height {
            self.move_on(place, cells, height);
        }
        let Some(source) = source.map(|source| self.redirect(source)) else { return NO_ANSWER };
        let byte = self.ram.get(source);
        if self.takes(Reading::DummyMemoryRead) {
            return answer(mem::replace(&mut self.pointer.fetched, byte), false);
        }
        answer(byte, self.ram.is_known(source) && self.doubts.are_chosen(&[0x03, 0x05, 0x06]))
    }

    pub fn write_graphics(&mut self, cx: &mut Context<'_>, byte: u8) {
        let Some(place) = self.place(cx) else { return };
        if self.pointer.wrapped != 0 {
            let message = "a graphics write ran on past the end of a row; set X and Y for each row";
            self.report(cx, &rules::ROW_WRAP, &ADDRESSING, message);
        }
        if self.may_write(cx, place) {
            self.ram.set(self.redirect(place), byte);
        }
        if self.move_on(place, 1, 1) {
            self.pointer.wrapped = Pointer::X | Pointer::Y;
        }
        self.finish_write();
    }

    pub fn may_write(&self, cx: &mut Context<'_>, place: Place) -> bool {
        let is_in_range = match self.registers.range() {
            Range::Picture => !place.in_buffer(),
            Range::Both => true,
            Range::Buffers => place.in_buffer(),
        };
        if !is_in_range && !self.doubts.is_any_unseen(&[0x03]) {
            let (x, y) = place.address();
            let message = format!(
                "a write to X = {x:02X}h, Y = {y:02X}h was lost because BMOD excludes it; \
                 use 00 for the picture, 1x for the scroll buffers or 01 for both"
            );
            self.report(cx, &rules::WRITE_RANGE, &[0x03, 0x05, 0x06], message);
            return false;
        }
        let is_icon = place.row == ICON_ROW;
        let is_locked = is_icon && self.takes(Reading::IconsLockedWhileScrolling);
        if self.registers.automatic_scroll() && !place.in_buffer() && (is_locked || !is_icon) {
            let message = "the picture was written during automatic scroll; clear SCR_MD first";
            self.report(cx, &rules::WRITE_WHILE_SCROLLING, &[0x05, 0x06, 0x0E], message);
            return !is_locked;
        }
        true
    }

    /// The bytes of a character cell, each half from top to bottom; `None` where it leaves RAM.
    pub fn cell(
        &self,
        corner: Place,
        cells: usize,
        height: usize,
    ) -> impl Iterator<Item = Option<Place>> {
        let tops = [Some(corner), corner.right(&self.registers)].into_iter().take(cells);
        let below = |place: &Option<Place>| Some(place.and_then(|p| p.below(&self.registers)));
        tops.flat_map(move |top| iter::successors(Some(top), below).take(height))
    }

    /// The byte of RAM that an address means.
    pub fn redirect(&self, place: Place) -> Place {
        if self.registers.automatic_scroll() && place.in_buffer() {
            let is_fixed = self.takes(Reading::FixedScrollBuffer);
            return if is_fixed {
                place
            } else {
                self.ring().redirect(place, self.scroll_offset())
            };
        }
        if self.takes(Reading::HiddenRamAliases) && !place.in_buffer() {
            let row =
                if place.row == ICON_ROW { ICON_ROW } else { place.row % self.registers.rows() };
            return Place { row, column: place.column % self.registers.columns() };
        }
        place
    }

    /// Puts the cursor after what was just written or read, and tells whether that began a new line.
    pub fn move_on(&mut self, place: Place, cells: usize, height: usize) -> bool {
        let next = (0..cells).try_fold(place, |place, _| place.right(&self.registers));
        let (x, y) = next.unwrap_or_else(|| place.next_line(height, &self.registers)).address();
        (self.registers.0[0x05], self.registers.0[0x06]) = (x, y);
        (self.pointer.cell_byte, self.pointer.wrapped) = (0, 0);
        next.is_none()
    }
}
