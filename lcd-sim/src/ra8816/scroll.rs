//! The scroll window as a ring, and its motion over time (sections 7-5 and 7-6).

use std::ops::Range;

use fastrand::Rng;

use super::ram::{BUFFER_COLUMN, BUFFER_ROW, Place, Ram};
use super::reading::Readings;
use super::registers::Registers;

const BUFFER_PIXELS: usize = 16;

/// The window, cut to the panel, in pixels.
pub(super) struct Window {
    pub x: Range<usize>,
    pub y: Range<usize>,
}

impl Window {
    pub fn of(registers: &Registers, readings: Readings) -> Self {
        let (columns, rows) = (registers.window_columns(), registers.window_rows(readings));
        Self {
            x: columns.start * 8..columns.end.min(registers.columns()) * 8,
            y: rows.start..rows.end.min(registers.rows()),
        }
    }

    pub fn contains(&self, x: usize, y: usize) -> bool {
        self.x.contains(&x) && self.y.contains(&y)
    }
}

/// The window's pixels along the axis of scrolling, followed by those of the buffer if it takes part.
pub(super) struct Ring {
    window: Window,
    vertical: bool,
    to_origin: bool,
    buffered: bool,
}

impl Ring {
    pub fn new(window: Window, registers: &Registers) -> Self {
        Self {
            window,
            vertical: registers.scrolls_vertically(),
            to_origin: registers.scrolls_to_origin(),
            buffered: registers.scroll_buffer(),
        }
    }

    fn visible(&self) -> &Range<usize> {
        if self.vertical { &self.window.y } else { &self.window.x }
    }

    pub fn visible_length(&self) -> u64 {
        self.visible().len() as u64
    }

    pub fn length(&self) -> u64 {
        (self.visible().len() + if self.buffered { BUFFER_PIXELS } else { 0 }) as u64
    }

    /// The RAM coordinate, along the axis, of what stands at `position` once the ring has turned by `offset`.
    fn turned(&self, position: usize, offset: u64) -> usize {
        let (length, offset) = (self.length() as usize, (offset % self.length()) as usize);
        let turn = if self.to_origin { offset } else { length - offset };
        let source = (position + turn) % length;
        match source.checked_sub(self.visible().len()) {
            None => self.visible().start + source,
            Some(hidden) if self.vertical => BUFFER_ROW + hidden,
            Some(hidden) => BUFFER_COLUMN * 8 + hidden,
        }
    }

    /// The pixel of RAM that the panel shows at (x, y).
    pub fn source(&self, x: usize, y: usize, offset: u64) -> (usize, usize) {
        if !self.window.contains(x, y) {
            (x, y)
        } else if self.vertical {
            (x, self.turned(y - self.window.y.start, offset))
        } else {
            (self.turned(x - self.window.x.start, offset), y)
        }
    }

    /// Rewrites the window's RAM with what the panel shows there at `offset`.
    pub fn turn_ram(&self, ram: &mut Ram, offset: u64) {
        let lefts = self.window.x.clone().step_by(8);
        let corners = lefts.flat_map(|left| self.window.y.clone().map(move |row| (left, row)));
        let shown = |(left, row): (usize, usize)| {
            let dots = (left..left + 8).map(|x| self.source(x, row, offset));
            let byte = dots.fold(0, |byte, (x, y)| byte << 1 | u8::from(ram.dot(x, y)));
            (Place { row, column: left / 8 }, byte)
        };
        let bytes: Vec<_> = corners.map(shown).collect();
        bytes.into_iter().for_each(|(place, byte)| ram.set(place, byte));
    }

    /// The byte that an address means during automatic scroll: the buffer is whatever is out of sight.
    pub fn redirect(&self, mut place: Place, offset: u64) -> Place {
        let (end, offset) = (self.visible().len(), offset / 8 * 8);
        if !self.buffered {
            return place;
        }
        if self.vertical {
            if place.in_vertical_buffer() && self.window.x.contains(&(place.column * 8)) {
                place.row = self.turned(end + place.row - BUFFER_ROW, offset);
            }
        } else if place.in_horizontal_buffer() && self.window.y.contains(&place.row) {
            place.column = self.turned(end + (place.column - BUFFER_COLUMN) * 8, offset) / 8;
        }
        place
    }
}

/// The progress of automatic scrolling.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Motion {
    /// Pixels moved since the offset was last set.
    pub distance: u64,
    /// Nanoseconds since the last step.
    waited: u64,
}

impl Motion {
    /// Only an automatic scroll has a distance.
    pub fn scramble(&mut self, noise: &mut Rng, registers: &Registers) {
        let distance = noise.u64(..256);
        *self =
            Self { distance: if registers.automatic_scroll() { distance } else { 0 }, waited: 0 };
    }

    /// Lets time pass, and tells whether an interrupt fell due.
    pub fn run(&mut self, elapsed: u64, frame: u64, registers: &Registers) -> bool {
        if !registers.scroll_running() {
            return false;
        }
        let period = frame * registers.frames_per_step();
        let (before, waited) = (self.distance, self.waited.saturating_add(elapsed));
        let moved = (waited / period).saturating_mul(registers.pixels_per_step());
        self.distance = before.saturating_add(moved);
        self.waited = waited % period;
        registers
            .pixels_per_interrupt()
            .is_some_and(|pixels| self.distance / pixels != before / pixels)
    }

    /// Nanoseconds until the next interrupt, if one will come.
    pub fn until_interrupt(&self, frame: u64, registers: &Registers) -> Option<u64> {
        let pixels = registers.pixels_per_interrupt()?;
        let steps = (pixels - self.distance % pixels).div_ceil(registers.pixels_per_step());
        let time = (steps * frame * registers.frames_per_step()).saturating_sub(self.waited);
        registers.scroll_running().then_some(time)
    }
}
