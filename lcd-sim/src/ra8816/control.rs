//! What the reads and writes of each register do (section 5-2).

use super::pointer::Pointer;
use super::reading::Reading;
use super::registers::{KI, Registers, UNUSED_BITS};
use super::rom::Font;
use super::rules;
use super::scroll::Motion;
use super::state::State;
use crate::board::{Answer, Context};
use crate::raio::answer;

impl State {
    pub fn read_register(&mut self, cx: &mut Context<'_>, index: u8) -> Answer {
        let (value, flags) = (self.registers.0[usize::from(index)], self.registers.0[0x0F]);
        let if_chosen = |registers, bits| if self.doubts.are_chosen(registers) { bits } else { 0 };
        match index {
            0x07 => {
                let keys = self.keypad.data(self.run_time, &self.registers, self.module.readings);
                answer(u8::from(flags & KI != 0) << 7 | keys, false)
            }
            // Nothing outside the chip can set a flag whose source is switched off.
            0x0F => Answer {
                model: u8::from(self.readiness.shows_busy(self.now)) << 7 | flags,
                known: if_chosen(
                    &[0x01, 0x03, 0x07, 0x0E, 0x0F],
                    self.registers.flags_without_source() & !flags,
                ),
            },
            0x15 => Answer {
                model: self.io_levels(),
                known: if_chosen(&[0x14, 0x15], self.registers.output_lines()),
            },
            0x18 => {
                self.check_glyph_length(cx);
                let (byte, is_written) =
                    self.glyphs.read(self.registers.user_glyph(), self.module.readings);
                answer(byte, is_written && self.doubts.are_chosen(&[0x17]))
            }
            _ => {
                if index != 0x04 {
                    let message = format!(
                        "register {index:02X}h was read, but only 04h, 07h, 0Fh, 15h and 18h are \
                         known to read back; keep a copy of what you wrote"
                    );
                    self.report(cx, &rules::WRITE_ONLY, &[], message);
                }
                answer(value, self.doubts.are_chosen(&[index]))
            }
        }
    }

    pub fn write_register(&mut self, cx: &mut Context<'_>, index: u8, value: u8) {
        let (before, showed, v0_before) =
            (self.registers, self.shows_ram(), self.highest_v0_millivolts());
        if index == 0x0E && value & 0x20 == 0 {
            self.end_scroll();
        }
        self.registers.0[usize::from(index)] = value & !UNUSED_BITS[usize::from(index)];
        self.doubts.written(&[index]);
        self.carry_out(cx, index, value, &before);
        self.check_write(cx, index, value);

        if self.registers.display_on() && !before.display_on() {
            self.noise_at_display_on = Some(self.ram.unwritten_bytes());
        }
        self.marks.blanked |= showed && !self.shows_ram();
        // Noise that was on the glass already is not the firmware's doing.
        let is_chosen = v0_before.is_none() || self.doubts.are_chosen(&[0x10, 0x12]);
        if matches!(index, 0x01 | 0x10..=0x12) && is_chosen {
            self.marks.note_drive(self.highest_v0_millivolts());
        }
    }

    /// What a write does besides storing its value.
    fn carry_out(&mut self, cx: &mut Context<'_>, index: u8, value: u8, before: &Registers) {
        match index {
            0x01 => self.power_control(value, before.asleep()),
            0x03 => self.pointer.mode_written(
                self.registers.font() == Some(Font::FullWidth)
                    || self.takes(Reading::HalfCodeSurvivesModeChange),
            ),
            0x04 if value & 0x02 != 0 => {
                self.registers.0[0x04..=0x06].copy_from_slice(&[value & 0xF5, 0, 0]);
                self.doubts.written(&[0x05, 0x06]);
                self.pointer.cursor_written(Pointer::X | Pointer::Y);
            }
            0x05 => self.pointer.cursor_written(Pointer::X),
            0x06 => self.pointer.cursor_written(Pointer::Y),
            0x07 => self.keypad.control_written(self.run_time, before, &self.registers),
            0x0C => self.motion = Motion::default(),
            0x0F if self.takes(Reading::WritingOneSetsFlag) => self.registers.0[0x0F] &= 0x0F,
            0x0F => self.registers.0[0x0F] &= before.0[0x0F],
            0x13 if self.registers.blinks() && !before.blinks() => self.blink_start = self.run_time,
            0x16 => self.start_el_timer(),
            0x17 => self.glyphs.rewind(),
            0x18 => {
                self.check_glyph_length(cx);
                self.glyphs.write(self.registers.user_glyph(), value);
            }
            _ => {}
        }
    }

    fn power_control(&mut self, value: u8, was_asleep: bool) {
        self.registers.0[0x01] &= 0x1F;
        if value & 0x40 != 0 {
            self.marks.blanked |= self.shows_ram();
            let spares_buffers = self.takes(Reading::ClearSparesBuffers);
            self.ram.clear(|place| !(spares_buffers && place.in_buffer()));
        }
        if value & 0x80 != 0 {
            self.reset();
        }
        if value & 0xC0 != 0 {
            self.readiness.command_started(self.now);
        }
        if self.registers.asleep() {
            self.el_until = 0;
        } else if was_asleep {
            self.wake_up();
        }
    }

    /// SCR_MD = 0 takes the offset back to 0.
    fn end_scroll(&mut self) {
        if self.takes(Reading::ScrollMovesRam) {
            let (ring, offset) = (self.ring(), self.scroll_offset());
            ring.turn_ram(&mut self.ram, offset);
        }
        (self.registers.0[0x0C], self.motion) = (0, Motion::default());
    }

    fn start_el_timer(&mut self) {
        let runs_on = self.takes(Reading::BacklightTimerRunsOn) && self.run_time < self.el_until;
        match self.registers.el_seconds() {
            Some(_) if runs_on => {}
            Some(seconds) => self.el_until = self.run_time.saturating_add(seconds * 1_000_000_000),
            None => self.el_until = 0,
        }
    }

    fn check_glyph_length(&self, cx: &mut Context<'_>) {
        if self.glyphs.is_at_end() {
            let message = "a user glyph has 32 bytes; write 17h before each glyph";
            self.report(cx, &rules::GLYPH_OVERRUN, &[0x17], message);
        }
    }
}
