//! Memory cycles: graphics bytes, text and read-back (sections 6-1-4, 7-1 and 7-2).

use super::control::NO_ANSWER;
use super::ram::{Character, ICON_ROW, Place};
use super::registers::Range;
use super::rom::{self, Dots, Font, Rom};
use super::rules;
use super::scroll::Ring;
use super::state::{Request, State};
use crate::board::Context;

const TEXT_NS: u64 = 400_000;

/// What the chip remembers from one cycle to the next, besides the cursor.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Pointer {
    /// The first byte of a two-byte code, and whether the cursor has been set since.
    first_byte: Option<(u8, bool)>,
    /// The axes that have not been set since a graphics write ran off the end of a row.
    wrapped: u8,
    /// How many bytes of the character cell at the cursor have been read.
    cell_byte: usize,
    pub glyph_byte: usize,
}

impl Pointer {
    pub const X: u8 = 1;
    pub const Y: u8 = 2;

    pub fn cursor_written(&mut self, axes: u8) {
        self.wrapped &= !axes;
        self.cell_byte = 0;
        self.first_byte = self.first_byte.map(|(byte, _)| (byte, true));
    }

    pub fn mode_written(&mut self, font: Option<Font>) {
        self.cell_byte = 0;
        self.first_byte.take_if(|_| font != Some(Font::FullWidth));
    }

    pub fn is_mid_code(&self) -> bool {
        self.first_byte.is_some()
    }
}

impl State {
    /// The byte at the cursor, with a report if there is none.
    pub fn place(&self, cx: &mut Context<'_>) -> Option<Place> {
        let (x, y) = self.registers.cursor();
        let place = Place::at(x, y);
        if place.is_none() {
            let message = format_args!(
                "there is no RAM at X = {x:02X}h, Y = {y:02X}h; X counts cells (00h..11h, 20h, 21h) \
                 and Y rows (00h..50h)"
            );
            cx.report(&rules::CURSOR, message);
        }
        place
    }

    pub fn write_memory(&mut self, cx: &mut Context<'_>, byte: u8) {
        if !self.admits(cx, Request::Memory) {
            return;
        }
        let Some(place) = self.place(cx) else { return };
        match self.registers.font() {
            None => self.write_graphics(cx, place, byte),
            Some(font) => {
                self.busy_until = Some(cx.now() + TEXT_NS);
                self.write_text(cx, place, font, byte);
            }
        }
    }

    pub fn read_memory(&mut self, cx: &mut Context<'_>) -> u8 {
        if !self.admits(cx, Request::Memory) {
            return NO_ANSWER;
        }
        let Some(place) = self.place(cx) else { return NO_ANSWER };
        let (cells, height) = self.registers.font().map_or((1, 1), |f| (f.cells(), f.height()));
        let source = self.cell(place, cells, height).nth(self.pointer.cell_byte).flatten();
        self.pointer.cell_byte += 1;
        if self.pointer.cell_byte >= cells * height {
            self.move_on(place, cells, height);
        }
        source.map_or(NO_ANSWER, |source| self.ram.get(self.redirect(source)))
    }

    fn write_graphics(&mut self, cx: &mut Context<'_>, place: Place, byte: u8) {
        if self.pointer.wrapped != 0 {
            let message = format_args!(
                "a graphics write ran on past the end of a row; set X and Y for each row"
            );
            cx.report(&rules::ROW_WRAP, message);
        }
        if self.may_write(cx, place) {
            self.ram.set(self.redirect(place), byte);
        }
        if self.move_on(place, 1, 1) {
            self.pointer.wrapped = Pointer::X | Pointer::Y;
        }
        self.finish_write();
    }

    fn write_text(&mut self, cx: &mut Context<'_>, place: Place, font: Font, byte: u8) {
        let (font, code) = match self.pointer.first_byte.take() {
            Some((first, moved)) => {
                if moved {
                    let message = format_args!(
                        "{byte:02X}h completed a code whose first byte, {first:02X}h, came before the \
                         cursor was set; send both bytes together, or leave the full-width mode once"
                    );
                    cx.report(&rules::SPLIT_CODE, message);
                }
                (font, u16::from_be_bytes([first, byte]))
            }
            None if font != Font::FullWidth => (font, byte.into()),
            None if byte < 0x80 => (self.registers.half_width_font(), byte.into()),
            None => {
                self.pointer.first_byte = Some((byte, false));
                return;
            }
        };
        if place.row == ICON_ROW {
            let message = format_args!("text was written to the icon row; use the graphics mode");
            cx.report(&rules::ICON_TEXT, message);
            return;
        }
        if self.may_write(cx, place) {
            self.draw(cx, place, font, code);
        }
        self.move_on(place, font.cells(), font.height());
    }

    fn draw(&mut self, cx: &mut Context<'_>, place: Place, font: Font, code: u16) {
        let (unicode, dots) = self.look_up(cx, font, code);
        let (bold, inverse) = (self.registers.bold(), self.registers.inverse_text());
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
            let message = format_args!(
                "the character {code:02X}h does not fit at X = {x:02X}h, Y = {y:02X}h and was cut off; \
                 start a new line first"
            );
            cx.report(&rules::CUT_CHARACTER, message);
        }
        self.ram.draw(Character { x, y, code, unicode, font, bold, inverse }, &bytes);
    }

    fn look_up(&self, cx: &mut Context<'_>, font: Font, code: u16) -> (Option<char>, Dots) {
        let rom = self.module.rom;
        let unicode = match code {
            _ if font != Font::FullWidth => rom::ascii(code as u8),
            0xFFF0..=0xFFF7 => return (None, rom::user_glyph(&self.glyphs[usize::from(code & 7)])),
            _ if self.registers.gb() != (rom == Rom::Gb) => {
                let message = format_args!(
                    "GB_EN is {}, but the ROM fitted is {rom:?}; set it for a GB ROM and clear it for Big5",
                    u8::from(self.registers.gb())
                );
                cx.report(&rules::WRONG_ROM, message);
                None
            }
            _ => rom.decode(code).or_else(|| {
                let message = format_args!(
                    "the {rom:?} ROM has no character {code:04X}h; convert text to the ROM's encoding, \
                     and send neither UTF-8 nor GBK or HKSCS extensions"
                );
                cx.report(&rules::MISSING_CHARACTER, message);
                None
            }),
        };
        (unicode, rom::stand_in(font, unicode, code))
    }

    fn may_write(&self, cx: &mut Context<'_>, place: Place) -> bool {
        let allowed = match self.registers.range() {
            Range::Picture => !place.in_buffer(),
            Range::Both => true,
            Range::Buffers => place.in_buffer(),
        };
        if !allowed {
            let (x, y) = place.address();
            let message = format_args!(
                "a write to X = {x:02X}h, Y = {y:02X}h was lost because BMOD excludes it; \
                 use 00 for the picture, 1x for the scroll buffers or 01 for both"
            );
            cx.report(&rules::WRITE_RANGE, message);
        } else if self.registers.automatic_scroll() && !place.in_buffer() && place.row != ICON_ROW {
            let message =
                format_args!("the picture was written during automatic scroll; clear SCR_MD first");
            cx.report(&rules::WRITE_WHILE_SCROLLING, message);
        }
        allowed
    }

    /// The bytes of a character cell, each half from top to bottom; `None` where it leaves RAM.
    fn cell(
        &self,
        corner: Place,
        cells: usize,
        height: usize,
    ) -> impl Iterator<Item = Option<Place>> {
        let tops = [Some(corner), corner.right(&self.registers)].into_iter().take(cells);
        let below = |place: &Option<Place>| Some(place.and_then(|p| p.below(&self.registers)));
        tops.flat_map(move |top| std::iter::successors(Some(top), below).take(height))
    }

    fn redirect(&self, place: Place) -> Place {
        if self.registers.automatic_scroll() {
            Ring::of(&self.registers).redirect(place, self.scroll_offset())
        } else {
            place
        }
    }

    /// Puts the cursor after what was just written or read, and tells whether that began a new line.
    fn move_on(&mut self, place: Place, cells: usize, height: usize) -> bool {
        let next = (0..cells).try_fold(place, |place, _| place.right(&self.registers));
        let (x, y) = next.unwrap_or_else(|| place.next_line(height, &self.registers)).address();
        (self.registers.0[0x05], self.registers.0[0x06]) = (x, y);
        (self.pointer.cell_byte, self.pointer.wrapped) = (0, 0);
        next.is_none()
    }
}
