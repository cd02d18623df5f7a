//! Memory cycles in the text modes: from codes to characters in RAM (section 7-1).

use std::fmt;

use super::memory::ADDRESSING;
use super::pointer::FirstByte;
use super::ram::{Character, ICON_ROW, Origin, Place};
use super::rom::{self, Dots, Font, Rom};
use super::rules;
use super::state::State;
use crate::board::{Context, Rule};

impl State {
    pub fn write_text(&mut self, cx: &mut Context<'_>, font: Font, byte: u8) {
        // A character that this byte follows closely is taken as done.
        if self.readiness.busy_until().is_some() {
            self.finish_write();
        }
        let Some(place) = self.place(cx) else { return };
        let complete = self.assemble_code(cx, font, byte);
        self.readiness.text_started(self.now, complete.is_some());
        let Some((font, code)) = complete else { return };
        if place.row == ICON_ROW {
            let message = "text was written to the icon row; use the graphics mode";
            return self.report(cx, &rules::ICON_TEXT, &[0x03, 0x06], message);
        }
        if self.may_write(cx, place) {
            self.draw(cx, place, font, code);
        }
        self.move_on(place, font.cells(), font.height());
        // No first byte is this low, so the next code starts where the firmware means it to.
        self.pointer.are_codes_shifted &= byte >= 0x80;
    }

    /// The character that `byte` completes, if any.
    fn assemble_code(&mut self, cx: &mut Context<'_>, font: Font, byte: u8) -> Option<(Font, u16)> {
        if font != Font::FullWidth {
            return Some((font, byte.into()));
        }
        match self.pointer.first_byte.take() {
            Some(FirstByte { byte: first, is_left_behind }) => {
                if is_left_behind {
                    let message = format!(
                        "{byte:02X}h completed a code whose first byte, {first:02X}h, came before the \
                         cursor was set; send both bytes together, or leave the full-width mode once"
                    );
                    self.report_on_code(cx, &rules::SPLIT_CODE, &[0x03], message);
                    self.pointer.are_codes_shifted = true;
                }
                Some((font, u16::from_be_bytes([first, byte])))
            }
            None if byte < 0x80 => Some((self.registers.half_width_font(), byte.into())),
            None => {
                self.pointer.first_byte = Some(FirstByte { byte, is_left_behind: false });
                None
            }
        }
    }

    fn draw(&mut self, cx: &mut Context<'_>, place: Place, font: Font, code: u16) {
        let (bold, inverse) = (self.registers.bold(), self.registers.inverse_text());
        let (unicode, dots, origin) = self.look_up(cx, font, code);
        let dots = dots.map(|row| if bold { row | row >> 1 } else { row });
        let dots = dots.map(|row| if inverse { !row } else { row });
        let (cells, height) = (font.cells(), font.height());
        let halves =
            (0..cells).flat_map(|half| dots[..height].iter().map(move |r| r.to_be_bytes()[half]));
        let bytes: Vec<_> = (self.cell(place, cells, height).zip(halves))
            .filter_map(|(place, byte)| Some((self.redirect(place?), byte)))
            .collect();
        let (x, y) = place.address();
        if bytes.len() < cells * height {
            let message = format!(
                "the character {code:02X}h does not fit at X = {x:02X}h, Y = {y:02X}h and was cut off; \
                 start a new line first"
            );
            self.report_on_code(cx, &rules::CUT_CHARACTER, &ADDRESSING, message);
        }
        self.ram.draw(Character { x, y, code, unicode, font, bold, inverse }, &bytes, origin);
    }

    fn look_up(&self, cx: &mut Context<'_>, font: Font, code: u16) -> (Option<char>, Dots, Origin) {
        let unicode = match code {
            _ if font != Font::FullWidth => rom::half_width(font, code as u8),
            0xFFF0..=0xFFF7 => {
                let glyph = usize::from(code & 7);
                let origin =
                    if self.glyphs.is_written(glyph) { Origin::Mcu } else { Origin::Guess };
                return (None, self.glyphs.dots(glyph, self.module.readings), origin);
            }
            _ => self.decode(cx, code),
        };
        (unicode, rom::stand_in(font, unicode, code), Origin::Guess)
    }

    fn decode(&self, cx: &mut Context<'_>, code: u16) -> Option<char> {
        let rom = self.module.rom;
        if self.registers.gb() != (rom == Rom::Gb) {
            let message = format!(
                "GB_EN is {}, but the ROM fitted is {rom:?}; set it for a GB ROM and clear it for Big5",
                u8::from(self.registers.gb())
            );
            self.report(cx, &rules::WRONG_ROM, &[0x02, 0x03], message);
            return None;
        }
        rom.decode(code).or_else(|| {
            let message = format!(
                "the {rom:?} ROM has no character {code:04X}h; convert text to the ROM's encoding, \
                 and send neither UTF-8 nor GBK or HKSCS extensions"
            );
            self.report_on_code(cx, &rules::MISSING_CHARACTER, &[0x03], message);
            None
        })
    }

    /// Like [`report`](Self::report), for what would also follow from bytes that pair up wrongly.
    fn report_on_code(
        &self,
        cx: &mut Context<'_>,
        rule: &Rule,
        rests_on: &[u8],
        message: impl fmt::Display,
    ) {
        if !self.pointer.are_codes_shifted {
            self.report(cx, rule, rests_on, message);
        }
    }
}
