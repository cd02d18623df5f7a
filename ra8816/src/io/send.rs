//! Gets what is recorded to the chip. Whatever fails stays recorded as lacking.

use core::ops::Range;

use lcd_common::mono::{Memory, Rows};
use lcd_common::power::PowerState;

use super::framing::Framing;
use super::{Interface, Ra8816, Sent, TextMode, io};
use crate::Error;
use crate::register::{self as reg, Write, cursor, mode};
use crate::settings::{ALL, BEFORE_PICTURE, SCROLLING, START_SCROLL, bit};
use crate::text::{Activity, BANDS, Character, Code, GLYPHS};

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Sends whatever the chip may lack. A strip holds no picture, so that is left to `render`.
    pub(super) async fn update(&mut self) -> Sent<B> {
        self.send_picture(M::IS_WHOLE_FRAME).await?;
        self.send_settings().await
    }

    /// Sends the settings that the chip may lack, and puts the cursor where it is to be seen.
    pub(super) async fn send_settings(&mut self) -> Sent<B> {
        self.send_registers(ALL).await?;
        if self.settings.is_stale(reg::MODE) {
            self.link.send_mode_settings().await?;
            self.settings.confirm(reg::MODE);
        }
        self.park_cursor().await
    }

    /// Makes sure that the chip is awake, ready and set as recorded.
    pub(super) async fn begin_direct_access(&mut self) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        Ok(self.send_registers(ALL).await?)
    }

    /// Sends the icons and those of `registers` that the chip may lack.
    pub(super) async fn send_registers(&mut self, registers: u32) -> Sent<B> {
        self.wait_for_text().await?;
        self.send_stale(registers & BEFORE_PICTURE).await?;
        if let Some(Range { start, end }) = self.settings.stale_icons() {
            self.link.point_at(mode::GRAPHICS, start, Some(reg::ICON_ROW)).await?;
            let icons = self.settings.icons.get(start.into()..end.into()).unwrap_or_default();
            self.link.write_memory(icons).await?;
            self.settings.confirm_icons();
        }
        self.send_stale(registers).await
    }

    async fn send_stale(&mut self, registers: u32) -> Sent<B> {
        let is_asleep = self.state == PowerState::Asleep;
        while let Some((step, Write(register, value))) =
            self.settings.next_stale(registers, is_asleep)
        {
            self.settings.may_auto_scroll |= step == START_SCROLL;
            self.link.write(register, value).await?;
            self.settings.confirm(step);
        }
        Ok(())
    }

    /// Leaves the automatic scroll until the settings next go out, so that RAM may be written.
    pub(super) async fn hold_scroll(&mut self) -> Sent<B> {
        if self.settings.may_auto_scroll {
            self.settings.forget(SCROLLING);
            self.send_stale(bit(reg::SCROLL)).await?;
        }
        Ok(())
    }

    /// Sends the text and, if `with_frame`, the lines that the memory holds.
    #[inline(never)]
    pub(super) async fn send_picture(&mut self, with_frame: bool) -> Sent<B> {
        self.send_registers(BEFORE_PICTURE).await?;
        loop {
            if self.settings.needs_picture {
                self.forget_picture();
            }
            self.send_text().await?;
            if with_frame {
                self.send_frame().await?;
            }
            // Holding a scroll that was fed through its buffer shows that all must go again.
            if !self.settings.needs_picture {
                return Ok(());
            }
        }
    }

    pub(super) fn forget_picture(&mut self) {
        self.settings.needs_picture = false;
        self.settings.forget_icons();
        self.layers.frame.forget();
        if let Some(text) = self.layers.text.memory() {
            text.forget();
        }
    }

    async fn send_frame(&mut self) -> Sent<B> {
        if let (Some(text), true) = (self.layers.text.memory(), M::IS_WHOLE_FRAME) {
            text.expose(self.layers.frame);
        }
        if !self.layers.frame.may_have_changed() {
            return Ok(());
        }
        let mut next_row = 0;
        while let Some(row) = self.layers.frame.begin_line(next_row) {
            let covered = self.layers.text.memory().map_or(0, |text| text.begin_row(row));
            let is_on_panel = row < usize::from(self.settings.config.height);
            let had_runs = is_on_panel && self.send_row(row, covered).await?;
            self.layers.frame.end_line(row, had_runs);
            next_row = row.wrapping_add(1);
        }
        Ok(())
    }

    /// Plans each stretch between the `covered` cells by itself, so that no run bridges text.
    /// Says whether there was anything to send.
    async fn send_row(&mut self, row: usize, covered: u32) -> Sent<B, bool> {
        let cells = usize::from(self.settings.config.cells());
        let (mut start, mut new_row) = (0, Some(row as u8));
        while start < cells {
            let end = match covered.wrapping_shr(start as u32) {
                0 => cells,
                ahead => cells.min(start.wrapping_add(ahead.trailing_zeros() as usize)),
            };
            let Some(run) = self.layers.frame.first_run(row, start..end, B::Shape::PLANNER) else {
                start = end.wrapping_add(1);
                continue;
            };
            self.hold_scroll().await?;
            self.link.point_at(mode::GRAPHICS, run.start as u8, new_row.take()).await?;
            start = run.end;
            self.link
                .write_memory(self.layers.frame.line(row).get(run).unwrap_or_default())
                .await?;
        }
        Ok(new_row.is_none())
    }

    async fn send_text(&mut self) -> Sent<B> {
        if !self.layers.text.memory().is_some_and(|text| text.is_touched) {
            return Ok(());
        }
        self.send_glyphs().await?;
        for band in 0..BANDS {
            self.send_band(band).await?;
        }
        let lacking = self.layers.text.memory().filter(|text| !text.has_sent_entering);
        if let Some(pair) = lacking.and_then(|text| text.entering) {
            self.hold_scroll().await?;
            self.send_to_side_buffer(pair).await?;
        }
        if let Some(text) = self.layers.text.memory() {
            (text.has_sent_entering, text.is_touched) = (true, false);
        }
        Ok(())
    }

    async fn send_band(&mut self, band: usize) -> Sent<B> {
        // The cell, the row and the mode that the last character left the chip at.
        let mut pointer = None;
        for cell in 0..self.settings.config.cells() {
            let text = self.layers.text.memory();
            let Some(character) = text.and_then(|text| text.begin_character(band, cell.into()))
            else {
                continue;
            };
            let Character { code, mode, row } = character;
            self.hold_scroll().await?;
            if pointer != Some((cell, row, mode)) {
                let is_on_row = pointer.is_some_and(|(_, last_row, _)| last_row == row);
                self.link.point_at(mode, cell, (!is_on_row).then_some(row)).await?;
            }
            self.send_code(code).await?;
            pointer = Some((cell.wrapping_add(code.cells()), row, mode));
            if let Some(text) = self.layers.text.memory() {
                text.set_sent(band, cell.into(), true);
            }
        }
        Ok(())
    }

    /// Writes 16 pixels of a marquee into the horizontal scroll buffer.
    #[inline(always)]
    pub(super) async fn send_to_side_buffer(&mut self, [first, second]: [Character; 2]) -> Sent<B> {
        self.send_to_buffer(reg::BUFFER_CELL, first).await?;
        if !first.code.is_full_width() {
            self.send_to_buffer(reg::BUFFER_CELL + 1, second).await?;
        }
        Ok(())
    }

    pub(super) async fn send_to_buffer(
        &mut self,
        cell: u8,
        Character { code, mode, row }: Character,
    ) -> Sent<B> {
        self.link.point_at(mode | mode::SCROLL_BUFFER, cell, Some(row)).await?;
        self.send_code(code).await
    }

    async fn send_code(&mut self, code: Code) -> Sent<B> {
        let mode = self.link.mode.take();
        let [high, low] = code.value().to_be_bytes();
        if code.is_full_width() {
            self.send_text_byte(high).await?;
        }
        self.send_text_byte(low).await?;
        self.link.mode = mode;
        Ok(())
    }

    async fn send_text_byte(&mut self, byte: u8) -> Sent<B> {
        if let Some(text) = self.layers.text.memory() {
            text.activity = Activity::MayDraw;
        }
        self.link.write_text_byte(byte).await?;
        self.wait_for_text().await
    }

    /// Waits for a byte of text, which may also be one of a failed or dropped call.
    pub(super) async fn wait_for_text(&mut self) -> Sent<B> {
        if self.layers.text.memory().is_some_and(|text| text.activity != Activity::Idle) {
            self.layers.text.wait(&mut self.link).await?;
            if let Some(text) = self.layers.text.memory() {
                text.activity = Activity::Idle;
            }
        }
        Ok(())
    }

    pub(super) async fn send_glyphs(&mut self) -> Sent<B> {
        let Some(text) = self.layers.text.memory() else { return Ok(()) };
        for number in 0..GLYPHS {
            if text.stale_glyphs >> number & 1 != 0 {
                self.link.write(reg::GLYPH_NUMBER, number).await?;
                for shift in [8, 0] {
                    for row in text.glyph(number) {
                        self.link.write(reg::GLYPH_DATA, row.wrapping_shr(shift) as u8).await?;
                    }
                }
                text.stale_glyphs &= !(1 << number);
            }
        }
        Ok(())
    }

    /// The chip shows its cursor at its RAM pointer, and only in a text mode.
    async fn park_cursor(&mut self) -> Sent<B> {
        let Some(text) = self.layers.text.memory() else { return Ok(()) };
        if self.settings.has(reg::CURSOR, cursor::ON) {
            let (config, style) = (&self.settings.config, text.pen.style);
            let cell = text.pen.cell.min(config.cells().wrapping_sub(1));
            let row = text.pen.row.min(config.height.wrapping_sub(style.height()));
            self.link.set_mode(style.mode(Code::SPACE)).await?;
            if self.link.parked_at != Some((cell, row)) {
                self.link.point_at(style.mode(Code::SPACE), cell, Some(row)).await?;
                self.link.parked_at = Some((cell, row));
            }
        }
        Ok(())
    }
}
