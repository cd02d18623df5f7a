//! Text from the font ROM. Like drawing, writing touches RAM only; the flush sends it.

use core::fmt;

use embedded_graphics_core::geometry::{Point, Size};
use lcd_common::InvalidValue;
use lcd_common::mono::{Memory, Rows};

use super::hal::delay::DelayNs;
use super::{Interface, Ra8816, ReadInterface, TextMode, io};
use crate::layers::Layers;
use crate::register::{self as reg, cursor};
use crate::text::{Pen, for_each_piece, measure};
use crate::{Code, Cursor, Error, NoText, Polled, RomText, Text, TextError, TextMemory, TextStyle};

impl<'m, B: Interface, M: Memory<Layout = Rows>> Ra8816<'m, B, M> {
    /// Adds ROM text, with a `memory` for it and a `delay` for the 400 µs that each byte takes.
    ///
    /// Text lies over the frame. Drawing on it erases the bytes (8x1 pixels) that it touches, and a
    /// character replaces all those that it overlaps.
    pub fn with_text<D: DelayNs>(
        self,
        memory: &mut TextMemory,
        delay: D,
    ) -> Ra8816<'m, B, M, RomText<'_, D>> {
        memory.forget();
        self.map_text(|_| RomText { memory, delay })
    }
}

impl<'m, 't, B: ReadInterface, M, D: DelayNs> Ra8816<'m, B, M, RomText<'t, D>> {
    /// Polls the busy flag after each byte of text, in place of the fixed wait. A chip that stays
    /// busy for 2 ms gives [`Error::Timeout`].
    pub fn with_busy_polling(self) -> Ra8816<'m, B, M, RomText<'t, Polled<D>>> {
        self.map_text(|RomText { memory, delay }| RomText { memory, delay: Polled(delay) })
    }
}

impl<'m, 't, B, M: Memory<Layout = Rows>, D> Ra8816<'m, B, M, RomText<'t, D>> {
    /// Gives back the driver without ROM text, the text's memory and the delay. The next flush
    /// shows the frame alone.
    pub fn release_text(self) -> (Ra8816<'m, B, M>, &'t mut TextMemory, D) {
        let Self { link, layers: Layers { frame, text }, mut settings, state, keys } = self;
        settings.needs_picture = true;
        settings.change(reg::CURSOR, 0xFF, 0);
        let layers = Layers { frame, text: NoText };
        (Ra8816 { link, layers, settings, state, keys }, text.memory, text.delay)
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
        self.write_with(Pen::at(point, style, self.text_bounds())?, &text)?;
        Ok(self.text_position())
    }

    /// Writes `text` at the text position and moves that on. The next flush shows it.
    ///
    /// Characters that would pass the panel's bottom edge are dropped. If the font lacks one and
    /// the style has no substitute, nothing is written.
    pub fn write_text(&mut self, text: impl Text) -> Result<(), TextError> {
        self.write_with(self.layers.text.memory.pen, &text)
    }

    /// Serves `write!`, which then does as [`write_text`](Self::write_text), with the same errors.
    ///
    /// The arguments are formatted twice, so that a refusal leaves nothing half written.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), TextError> {
        self.require_level_text()?;
        for_each_piece(arguments, |piece| self.measure_text(piece, self.text_style()).map(drop))?;
        for_each_piece(arguments, |piece| {
            self.place_measured(self.layers.text.memory.pen, &piece);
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
    pub fn set_text_position(&mut self, point: Point) -> Result<(), InvalidValue> {
        self.layers.text.memory.pen = Pen::at(point, self.text_style(), self.text_bounds())?;
        Ok(())
    }

    /// The top left corner of the next character.
    pub fn text_position(&self) -> Point {
        self.layers.text.memory.pen.point()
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
        self.layers.text.memory.erase_all(self.layers.frame);
    }

    /// Defines user glyph 0 to 7 by its rows from the top, each with its leftmost pixel in bit 15.
    ///
    /// Write it as `'\u{E000}'` to `'\u{E007}'`. Where it already shows, the next flush changes it.
    pub fn set_user_glyph(&mut self, number: u8, rows: &[u16; 16]) -> Result<(), InvalidValue> {
        self.layers.text.memory.set_glyph(Code::user_glyph(number)?, rows);
        Ok(())
    }

    fn text_bounds(&self) -> (u8, u8) {
        (self.settings.config.cells(), self.settings.config.height)
    }

    pub(super) fn require_level_text(&self) -> Result<(), InvalidValue> {
        let is_turned = self.settings.view.orientation().swaps_axes();
        InvalidValue::unless(!is_turned, "the chip cannot write ROM text after a quarter turn")
    }

    fn write_with(&mut self, pen: Pen, text: &impl Text) -> Result<(), TextError> {
        self.require_level_text()?;
        measure(text, pen.style, self.settings.config.rom)?;
        self.place_measured(pen, text);
        Ok(())
    }

    #[inline(always)]
    fn place_measured(&mut self, mut pen: Pen, text: &impl Text) {
        let (rom, bounds, mut position) = (self.settings.config.rom, self.text_bounds(), 0);
        while let Some((cell, character)) = pen.next(text, &mut position, rom, bounds) {
            self.layers.text.memory.place(cell, character, self.layers.frame);
        }
        self.layers.text.memory.pen = pen;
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
        self.power_state().require_awake()?;
        self.set_field(reg::CURSOR, 0xFF, cursor.register(self.text_style())?).await
    }

    /// Takes the text position and the cursor to the top left corner at once.
    pub async fn home_cursor(&mut self) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        self.layers.text.memory.pen = Pen::home(self.text_style());
        self.begin_direct_access().await?;
        self.link.parked_at = None;
        self.link.write(reg::CURSOR, self.settings.get(reg::CURSOR) | cursor::HOME).await?;
        self.link.parked_at = Some((0, 0));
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
