//! Text from the font ROM. Like drawing, writing touches RAM only; the flush sends it.

use core::fmt;

use embedded_graphics_core::geometry::{Point, Size};
use lcd_common::mono::{Memory, Rows};
use lcd_common::{Error, InvalidValue};

use super::driver::Ra8816;
use super::framing::{Interface, ReadInterface};
use super::hal::delay::DelayNs;
use super::io;
use super::pace::TextMode;
use crate::layers::{Layers, NoText, Polled, RomText};
use crate::linked;
use crate::register::{Register, Registers, cursor};
use crate::text::{
    Character, Code, Cursor, Pen, Reader, Text, TextError, TextMemory, TextStyle, check,
    for_each_piece, measure,
};

impl<'m, B: Interface, M: Memory<Layout = Rows>> Ra8816<'m, B, M> {
    /// Adds ROM text, with a `memory` for it and a `delay` for the
    /// [400 µs](crate::ConfigBuilder::text_wait_us) that each byte takes.
    ///
    /// Text lies over the frame. Drawing on it erases the bytes (8x1 pixels) that it touches, and a
    /// character replaces all those that it overlaps.
    pub fn with_text<D: DelayNs>(
        self,
        memory: &mut TextMemory,
        delay: D,
    ) -> Ra8816<'m, B, M, RomText<'_, D>> {
        memory.mark_all_unsent();
        self.map_text(|_| RomText { memory, delay })
    }
}

impl<'m, 't, B: ReadInterface, M, D: DelayNs> Ra8816<'m, B, M, RomText<'t, D>> {
    /// Polls the busy flag after each byte of text, in place of the fixed wait. A chip that stays
    /// busy for about 2 ms gives [`Error::Timeout`].
    pub fn with_busy_polling(self) -> Ra8816<'m, B, M, RomText<'t, Polled<D>>> {
        self.map_text(|RomText { memory, delay }| RomText { memory, delay: Polled(delay) })
    }
}

impl<'m, 't, B, M: Memory<Layout = Rows>, D> Ra8816<'m, B, M, RomText<'t, D>> {
    /// Gives back the driver without ROM text, the text's memory and the delay. The next flush
    /// shows the frame alone.
    pub fn release_text(self) -> (Ra8816<'m, B, M>, &'t mut TextMemory, D) {
        let Self { link, layers: Layers { frame, text }, settings, keys } = self;
        text.memory.remove_grounds(frame);
        let mut lcd = Ra8816 { link, layers: Layers { frame, text: NoText }, settings, keys };
        lcd.link.state.picture_disturbed();
        lcd.record(|settings| settings.set(Register::Cursor.whole(), 0));
        (lcd, text.memory, text.delay)
    }

    /// Writes `text` with its top left corner at `point`, and gives the point after it.
    ///
    /// It sets the [position](Self::set_text_position) and the [style](Self::set_text_style), and
    /// then does as [`write_text`](Self::write_text).
    pub fn draw_text(
        &mut self,
        text: impl Text,
        point: Point,
        style: TextStyle,
    ) -> Result<Point, TextError> {
        self.write_with(Pen::at(point, style, self.settings.panel)?, &text)?;
        Ok(self.text_position())
    }

    /// Writes `text` at the text position and moves that on. The next flush shows it.
    ///
    /// Characters that would pass the panel's bottom edge are dropped, except in
    /// [terminal mode](Self::set_terminal_mode). If the font lacks one and the style has no
    /// substitute, nothing is written.
    pub fn write_text(&mut self, text: impl Text) -> Result<(), TextError> {
        self.write_with(self.layers.text.memory.pen, &text)
    }

    /// Serves `write!`, which then does as [`write_text`](Self::write_text), with the same errors.
    ///
    /// The arguments are formatted twice, so that a refusal leaves nothing half written.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), TextError> {
        self.require_level_text()?;
        for_each_piece(arguments, |piece| {
            check(&piece, self.text_style(), self.settings.config.rom)
        })?;
        for_each_piece(arguments, |piece| {
            self.place_checked(&piece);
            Ok(())
        })
    }

    /// The size of `text` without wrapping: its longest line, by all its lines.
    pub fn measure_text(&self, text: impl Text, style: TextStyle) -> Result<Size, TextError> {
        measure(&text, style, self.settings.config.rom)
    }

    /// Sets the top left corner of the next character, and the x at which new lines start.
    ///
    /// It must be on the panel, with an x that is a multiple of 8. Any y will do.
    ///
    /// Text keeps to the chip's cells. Where the glass starts within one, the position moves right
    /// to the next, by up to seven pixels. [`text_position`](Self::text_position) gives the true x,
    /// which is accepted here too.
    pub fn set_text_position(&mut self, point: Point) -> Result<(), InvalidValue> {
        self.layers.text.memory.pen = Pen::at(point, self.text_style(), self.settings.panel)?;
        Ok(())
    }

    /// The top left corner of the next character.
    pub fn text_position(&self) -> Point {
        self.layers.text.memory.pen.point(self.settings.panel)
    }

    /// Sets the style of the text to come.
    pub fn set_text_style(&mut self, style: TextStyle) {
        self.layers.text.memory.pen.style = style;
    }

    /// The style of the text to come.
    pub fn text_style(&self) -> TextStyle {
        self.layers.text.memory.pen.style
    }

    /// Erases all text and leaves its cells blank. The graphics and the text position stay.
    pub fn clear_text(&mut self) {
        self.layers.text.memory.remove_grounds(self.layers.frame);
        self.layers.text.memory.uncover_all();
    }

    /// Does the same from the text position to the right edge, on the line that the style makes.
    ///
    /// Call it after a text to erase the tail of a longer one that stood there.
    pub fn clear_to_end_of_line(&mut self) {
        let text = &mut *self.layers.text.memory;
        let first = text.pen.cell.wrapping_add(self.settings.panel.first_whole_cell());
        let rows = text.pen.row.into()..text.pen.bottom();
        text.erase(rows, u32::MAX.wrapping_shl(first.into()), self.layers.frame);
    }

    /// Has the text scroll up when a line does not fit below it, so that the last lines show.
    ///
    /// A line break at the end of a text waits for the next line, so `writeln!` fills the whole
    /// panel. Only ROM text moves. Graphics stay, and are erased where text comes to lie on them.
    pub fn set_terminal_mode(&mut self, on: bool) {
        linked::TERMINAL.link();
        self.layers.text.memory.is_terminal = on;
    }

    /// Keeps the text above `y`, such as a title, out of the terminal's scrolling.
    pub fn set_terminal_top(&mut self, y: i32) -> Result<(), InvalidValue> {
        let top = u8::try_from(y).ok().filter(|&top| top < self.settings.panel.rows);
        self.layers.text.memory.terminal_top =
            top.ok_or(InvalidValue::new("the terminal must start on the panel"))?;
        Ok(())
    }

    /// Defines user glyph 0 to 7 by its rows from the top, each with its leftmost pixel in bit 15.
    ///
    /// Write it as `'\u{E000}'` to `'\u{E007}'`. Where it already shows, the next flush changes it.
    pub fn set_user_glyph(&mut self, number: u8, rows: &[u16; 16]) -> Result<(), InvalidValue> {
        self.layers.text.memory.set_user_glyph(Code::user_glyph(number)?, rows);
        Ok(())
    }

    pub(super) fn require_level_text(&self) -> Result<(), InvalidValue> {
        let is_turned = self.settings.view.orientation().swaps_axes();
        InvalidValue::unless(!is_turned, "the chip cannot write ROM text after a quarter turn")
    }

    fn write_with(&mut self, pen: Pen, text: &dyn Text) -> Result<(), TextError> {
        self.require_level_text()?;
        check(text, pen.style, self.settings.config.rom)?;
        self.layers.text.memory.pen = pen;
        self.place_checked(text);
        Ok(())
    }

    #[inline(always)]
    fn place_checked(&mut self, text: &dyn Text) {
        let (memory, frame) = (&mut *self.layers.text.memory, &mut *self.layers.frame);
        let (panel, position) = (&self.settings.panel, &mut 0);
        let mut reader = Reader::new(text, self.settings.config.rom, position);
        while let Some((cell, code)) = memory.pen.advance(&mut reader, panel.whole_cells) {
            let Pen { style, .. } = memory.pen;
            memory.make_room(style.height(), panel.rows, frame);
            if memory.pen.bottom() <= panel.rows.into() {
                let cell = cell.wrapping_add(panel.first_whole_cell());
                memory.place(cell.into(), Character::new(code, style, memory.pen.row), frame);
            }
        }
        // Empty lines count too, but not the one that the text has only started.
        memory.make_room(0, panel.rows, frame);
    }
}

#[io(AFIT)]
impl<'t, B: Interface, M: Memory<Layout = Rows>, D> Ra8816<'_, B, M, RomText<'t, D>>
where
    RomText<'t, D>: TextMode<B>,
{
    /// Shows or hides the cursor. Each flush takes it to the text position, or as near as the panel
    /// allows.
    pub async fn set_cursor(&mut self, cursor: Cursor) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        linked::CURSOR.link();
        self.set_field(Register::Cursor.whole(), cursor.register(self.text_style())?).await
    }

    /// Takes the text position and the cursor to the top left corner at once.
    pub async fn home_cursor(&mut self) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.layers.text.memory.pen = Pen::home(self.text_style());
        self.begin_direct_access().await?;
        self.link.state.cursor_left();
        self.link.state.settings_changed(Registers::only(Register::Cursor));
        let value = self.settings.register(Register::Cursor) | cursor::HOME;
        self.link.write(Register::Cursor, value).await?;
        self.link.state.setting_sent(Register::Cursor);
        self.link.state.cursor_placed(0, 0);
        Ok(self.send_settings().await?)
    }
}

/// For code that takes any writer. Its error cannot name a missing character; that of `write!` on
/// the driver itself [does](Ra8816::write_fmt).
impl<B, M: Memory<Layout = Rows>, D> fmt::Write for Ra8816<'_, B, M, RomText<'_, D>> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.write_text(text).map_err(|_| fmt::Error)
    }
}
