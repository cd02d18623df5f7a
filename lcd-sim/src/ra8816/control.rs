//! Register cycles (section 5-2).

use super::memory::Pointer;
use super::ram::Place;
use super::registers::{COUNT, UNUSED_BITS};
use super::rules;
use super::scroll::{Motion, Ring};
use super::state::{KI, Request, State};
use crate::board::Context;

const COMMAND_NS: u64 = 50_000;

/// What a read gives when the chip has no answer.
pub(super) const NO_ANSWER: u8 = 0xFF;

fn exists(cx: &mut Context<'_>, index: u8) -> bool {
    let exists = usize::from(index) < COUNT;
    if !exists {
        let message = format_args!("there is no register {index:02X}h; the last is 18h");
        cx.report(&rules::NO_SUCH_REGISTER, message);
    }
    exists
}

impl State {
    pub fn read_register(&mut self, cx: &mut Context<'_>, index: u8) -> u8 {
        if !self.admits(cx, Request::ReadRegister(index)) || !exists(cx, index) {
            return NO_ANSWER;
        }
        let flags = self.registers.0[0x0F];
        match index {
            0x07 => {
                u8::from(flags & KI != 0) << 7 | self.keypad.data(self.run_time, &self.registers)
            }
            0x0F => u8::from(self.busy_until.is_some()) << 7 | flags,
            0x15 => self.io_levels(),
            0x18 => *self.next_glyph_byte(cx),
            _ => {
                let message = format_args!(
                    "register {index:02X}h was read, but only 07h, 0Fh, 15h and 18h can be; \
                     keep a copy of what you wrote"
                );
                cx.report(&rules::WRITE_ONLY, message);
                NO_ANSWER
            }
        }
    }

    pub fn write_register(&mut self, cx: &mut Context<'_>, index: u8, value: u8) {
        if !self.admits(cx, Request::WriteRegister(index)) || !exists(cx, index) {
            return;
        }
        let unused = UNUSED_BITS[usize::from(index)];
        if value & unused != 0 || index == 0x02 && value >> 4 > 8 {
            let message = format_args!(
                "{value:02X}h in register {index:02X}h sets a reserved bit or code; leave those at 0"
            );
            cx.report(&rules::RESERVED, message);
        }
        let (before, showed) = (self.registers, self.shows_ram());
        self.registers.0[usize::from(index)] = value & !unused;
        self.noisy &= !(1 << index);
        match index {
            0x01 => self.power_control(cx, value, before.asleep()),
            0x03 => self.pointer.mode_written(self.registers.font()),
            0x04 if value & 0x02 != 0 => {
                self.registers.0[0x04..=0x06].copy_from_slice(&[value & 0xF5, 0, 0]);
                self.pointer.cursor_written(Pointer::X | Pointer::Y);
            }
            0x05 => self.cursor_written(cx, Pointer::X, Place::at(value & !unused, 0)),
            0x06 => self.cursor_written(cx, Pointer::Y, Place::at(0, value & !unused)),
            // A change of KSB or K_AUTO starts the scan afresh.
            0x07 if (before.0[0x07] ^ value) & 0x88 != 0 => self.keypad.restart(self.run_time),
            0x0C => self.offset_written(cx),
            0x0E if !self.registers.automatic_scroll() => {
                (self.registers.0[0x0C], self.motion) = (0, Motion::default());
            }
            0x0E if self.registers.scroll_running() => self.check_window(cx),
            0x0F => self.registers.0[0x0F] = before.0[0x0F] & value,
            0x10..=0x12 => self.check_supplies(cx, index),
            0x13 => self.blink_written(cx, before.blinks()),
            0x16 => {
                let seconds = self.registers.el_seconds().unwrap_or(0);
                self.el_until = self.run_time + seconds * 1_000_000_000;
            }
            0x17 => self.pointer.glyph_byte = 0,
            0x18 => *self.next_glyph_byte(cx) = value,
            _ => {}
        }
        if self.registers.display_on() && !before.display_on() {
            self.noise_at_display_on = Some(self.ram.noisy_bytes());
        }
        self.marks.blanked |= showed && !self.shows_ram();
    }

    fn power_control(&mut self, cx: &Context<'_>, value: u8, was_asleep: bool) {
        self.registers.0[0x01] &= 0x1F;
        if value & 0x40 != 0 {
            self.marks.blanked |= self.shows_ram();
            self.ram.clear();
        }
        if value & 0x80 != 0 {
            self.reset();
        }
        if value & 0xC0 != 0 {
            self.command_until = cx.now() + COMMAND_NS;
        }
        if self.registers.asleep() {
            self.el_until = 0;
        } else if was_asleep {
            self.wake_up();
        }
    }

    fn cursor_written(&mut self, cx: &mut Context<'_>, axis: u8, place: Option<Place>) {
        self.pointer.cursor_written(axis);
        if place.is_none() {
            self.place(cx);
        }
    }

    fn offset_written(&mut self, cx: &mut Context<'_>) {
        self.motion = Motion::default();
        let (offset, length) = (self.registers.0[0x0C], Ring::of(&self.registers).length());
        if offset == 0 {
            return;
        }
        self.check_window(cx);
        let limit = if self.registers.scrolls_vertically() { length.min(64) } else { length };
        if !self.registers.automatic_scroll() && u64::from(offset) >= limit {
            let message = format_args!(
                "the manual scroll offset is {offset}, but must be below {limit}; \
                 set the window and direction first"
            );
            cx.report(&rules::SCROLL_OFFSET, message);
        }
    }

    fn blink_written(&mut self, cx: &mut Context<'_>, blinked: bool) {
        let registers = self.registers;
        if registers.blinks() && !blinked {
            self.blink_start = self.run_time;
        }
        if registers.blinks() && registers.partial_blink()
            || registers.inverted() && registers.partial_inversion()
        {
            self.check_window(cx);
        }
    }

    /// Called when an effect starts, since the window passes through odd shapes while it is being set.
    fn check_window(&self, cx: &mut Context<'_>) {
        let (x, y) = (self.registers.window_columns(), self.registers.window_rows());
        let (columns, rows) = (self.registers.columns(), self.registers.rows());
        if x.end > columns || y.end > rows {
            let message = format_args!(
                "the window of cells {x:?} and rows {y:?} leaves the panel of {columns} cells by \
                 {rows} rows; the range registers hold size - 1"
            );
            cx.report(&rules::WINDOW, message);
        }
    }

    fn check_supplies(&self, cx: &mut Context<'_>, index: u8) {
        let (set, needed) = (self.registers.supplies(), self.module.supply.bits());
        if index == 0x11 && set != 0 && set != needed {
            let message = format_args!(
                "11h starts with {set:04b}b, but this board's supply ({:?}) needs {needed:04b}b",
                self.module.supply
            );
            cx.report(&rules::SUPPLY, message);
        }
        // Noise that the MCU is busy replacing is not its fault.
        let chosen = self.noisy >> 0x10 & 0b111 == 0;
        let vlcd = self.module.vlcd_millivolts;
        if let Some(v0) = self.v0_millivolts().filter(|&v0| chosen && v0 >= vlcd) {
            let message = format_args!(
                "V0 is set to {v0} mV, but must stay below VLCD, {vlcd} mV; lower the ratio or contrast"
            );
            cx.report(&rules::V0, message);
        }
    }

    /// V0, if the chip alone decides it.
    pub fn v0_millivolts(&self) -> Option<u32> {
        let regulates = self.registers.supplies() & 0b0110 == 0b0110;
        (regulates && self.registers.internal_divider()).then(|| self.registers.v0_millivolts())
    }

    fn next_glyph_byte(&mut self, cx: &mut Context<'_>) -> &mut u8 {
        let position = self.pointer.glyph_byte;
        self.pointer.glyph_byte += 1;
        if position >= 32 {
            let message = format_args!("a user glyph has 32 bytes; write 17h before each glyph");
            cx.report(&rules::GLYPH_OVERRUN, message);
        }
        &mut self.glyphs[self.registers.user_glyph()][position % 32]
    }
}
