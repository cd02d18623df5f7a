//! Gets ROM text, the user glyphs and the cursor to the chip.

use lcd_common::mono::{Memory, Rows};

use super::driver::Ra8816;
use super::framing::Interface;
use super::io;
use super::link::Sent;
use super::pace::TextMode;
use crate::linked;
use crate::register::{BUFFER_CELL, Register, field, mode};
use crate::text::{BANDS, Character, Code};

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    pub(super) async fn send_text(&mut self) -> Sent<B> {
        if !self.layers.text.memory().is_some_and(|text| text.has_changed) {
            return Ok(());
        }
        self.send_user_glyphs().await?;
        for band in 0..BANDS {
            self.send_band(band).await?;
        }
        self.send_marquee_piece().await?;
        if let Some(text) = self.layers.text.memory() {
            text.has_changed = false;
        }
        Ok(())
    }

    async fn send_band(&mut self, band: usize) -> Sent<B> {
        // The cell, the row and the mode that the last character has left the chip at.
        let (mut next_cell, mut last_row, mut last_mode) = (0, None, mode::GRAPHICS);
        for cell in 0..self.settings.panel.cells {
            let text = self.layers.text.memory();
            let Some(character) = text.and_then(|text| text.begin_character(band, cell.into()))
            else {
                continue;
            };
            let Character { code, mode, row } = character;
            self.hold_scroll().await?;
            let new_row = (last_row != Some(row)).then_some(row);
            if cell != next_cell || new_row.is_some() || mode != last_mode {
                self.point_at(mode, self.settings.panel.x_of(cell), new_row).await?;
            }
            self.send_code(code).await?;
            (next_cell, last_row, last_mode) = (cell.wrapping_add(code.cells()), Some(row), mode);
            if let Some(text) = self.layers.text.memory() {
                text.mark_sent(band, cell.into());
            }
        }
        Ok(())
    }

    /// Gives the horizontal scroll buffer what it lacks of a marquee, or blanks what one has left.
    #[inline(always)]
    pub(super) async fn send_marquee_piece(&mut self) -> Sent<B> {
        let Some(characters) = self.layers.text.memory().and_then(|text| text.piece.to_send())
        else {
            return Ok(());
        };
        self.hold_scroll().await?;
        self.send_to_side_buffer(characters).await?;
        if let Some(text) = self.layers.text.memory() {
            text.piece.mark_sent();
        }
        Ok(())
    }

    /// Writes 16 pixels of a marquee into the horizontal scroll buffer.
    #[inline(always)]
    pub(super) async fn send_to_side_buffer(&mut self, [first, second]: [Character; 2]) -> Sent<B> {
        self.send_to_buffer(BUFFER_CELL, first).await?;
        if !first.code.is_full_width() {
            self.send_to_buffer(BUFFER_CELL + 1, second).await?;
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) async fn send_to_buffer(&mut self, x: u8, character: Character) -> Sent<B> {
        self.point_at(character.mode | mode::SCROLL_BUFFER, x, Some(character.row)).await?;
        self.send_code(character.code).await
    }

    /// The high byte goes first (7-1).
    async fn send_code(&mut self, code: Code) -> Sent<B> {
        let mode = self.link.state.mode_disturbed();
        let bytes = code.value().to_be_bytes();
        for &byte in if code.is_full_width() { &bytes } else { &bytes[1..] } {
            self.link.write_text_byte(byte).await?;
            self.wait_for_text().await?;
        }
        self.link.state.mode_restored(mode);
        Ok(())
    }

    /// Waits for a byte of text, which may also be one of a failed or dropped call.
    pub(super) async fn wait_for_text(&mut self) -> Sent<B> {
        if self.layers.text.memory().is_some() && self.link.state.may_be_drawing() {
            self.link.restore_framing().await?;
            self.layers.text.wait(&mut self.link, self.settings.config.text_wait_us).await?;
            self.link.state.text_finished();
        }
        Ok(())
    }

    /// Each is its number, and then its left half and its right half from the top (5-2, 18h).
    pub(super) async fn send_user_glyphs(&mut self) -> Sent<B> {
        let Some(text) = self.layers.text.memory() else { return Ok(()) };
        while let Some((number, rows)) = text.user_glyphs.first_unsent() {
            self.link.write(Register::GlyphNumber, number).await?;
            for index in 0..32 {
                let [left, right] = rows[index % 16].to_be_bytes();
                self.link.write(Register::GlyphData, if index < 16 { left } else { right }).await?;
            }
            text.user_glyphs.mark_sent(number);
        }
        Ok(())
    }

    /// The chip shows its cursor at its RAM pointer, and only in a text mode.
    pub(super) async fn park_cursor(&mut self) -> Sent<B> {
        let Some(text) = self.layers.text.memory() else { return Ok(()) };
        if linked::CURSOR.is_linked() && self.settings.is_on(field::CURSOR_ON) {
            let (panel, pen) = (self.settings.panel, text.pen);
            let cell = pen.cell.min(panel.whole_cells.saturating_sub(1));
            let x = panel.x_of(cell.wrapping_add(panel.first_whole_cell()));
            let y = pen.row.min(panel.rows.wrapping_sub(pen.style.height()));
            let mode = pen.style.mode(Code::SPACE);
            self.set_mode(mode).await?;
            if !self.link.state.is_cursor_at(x, y) {
                self.point_at(mode, x, Some(y)).await?;
                self.link.state.cursor_placed(x, y);
            }
        }
        Ok(())
    }
}
