//! The 16 hidden pixels beside the window, and the marquee that runs through them.

use embedded_graphics_core::geometry::{OriginDimensions, Point};
use lcd_common::mono::{Bitmap, Canvas, Memory, Rows, Strip, Surface};
use lcd_common::{Error, InvalidValue};

use super::driver::Ra8816;
use super::framing::Interface;
use super::io;
use super::link::Sent;
use super::pace::TextMode;
use crate::effects::{Scroll, ScrollDirection};
use crate::flags::Interrupts;
use crate::layers::RomText;
use crate::register::{CELLS, Register, field, mode};
use crate::text::{Character, Marquee, Pen, Reader, Text, TextStyle, check};
use crate::window::ScrollBuffer;

const MARQUEE_SCROLL: Scroll = Scroll::new(ScrollDirection::Left).through_buffer();

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Fills the scroll buffer for `direction` at once, also during an automatic scroll.
    ///
    /// `bitmap` is 16 pixels long in that direction, and as the window in the other. The driver
    /// keeps no copy: `refresh` leaves the buffer as it is, and `init` blanks it.
    pub async fn write_scroll_buffer(
        &mut self,
        direction: ScrollDirection,
        bitmap: &Bitmap<'_>,
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        let buffer = self.buffer_for(direction);
        InvalidValue::unless(
            bitmap.size() == buffer.size(self.settings.view),
            "the bitmap must be 16 pixels in the scroll's direction, and as the window in the other",
        )?;
        self.begin_buffer_write().await?;
        self.fill_buffer(buffer, Some(bitmap)).await?;
        Ok(self.send_settings().await?)
    }

    fn buffer_for(&self, direction: ScrollDirection) -> ScrollBuffer {
        let is_vertical = direction.is_vertical_in_ram(self.settings.view);
        self.settings.window.buffer(self.settings.panel, is_vertical)
    }

    async fn begin_buffer_write(&mut self) -> Sent<B> {
        self.send_registers().await?;
        self.link.state.buffer_write_began();
        if let Some(text) = self.layers.text.memory() {
            text.piece.overwritten();
        }
        Ok(())
    }

    #[inline(always)]
    async fn fill_buffer(&mut self, buffer: ScrollBuffer, bitmap: Option<&Bitmap<'_>>) -> Sent<B> {
        let ScrollBuffer { panel, first_y } = buffer;
        let mut strip = Strip::<Rows, { CELLS as usize }, 1>::new();
        for row in 0..panel.rows {
            strip.move_to(row.into());
            if let Some(bitmap) = bitmap {
                let view = self.settings.view.with_margin(panel.margin);
                Canvas::new(&mut strip, view).draw_bitmap(bitmap, Point::zero());
            }
            let bytes = strip.line(row.into()).get(..panel.cells.into()).unwrap_or_default();
            let y = first_y.wrapping_add(row);
            self.point_at(mode::SCROLL_BUFFER, panel.first_x, Some(y)).await?;
            self.link.write_memory(bytes).await?;
        }
        Ok(())
    }
}

#[io(AFIT)]
impl<'t, B: Interface, M: Memory<Layout = Rows>, D> Ra8816<'_, B, M, RomText<'t, D>>
where
    RomText<'t, D>: TextMode<B>,
{
    /// Does what [`write_scroll_buffer`](Self::write_scroll_buffer) does, with as much of `text` as
    /// fits: two cells beside each line of the window, or 16 rows below it.
    pub async fn write_scroll_buffer_text(
        &mut self,
        direction: ScrollDirection,
        text: impl Text,
        style: TextStyle,
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.require_level_text()?;
        let (buffer, rom) = (self.buffer_for(direction), self.settings.config.rom);
        check(&text, style, rom)?;
        self.begin_buffer_write().await?;
        self.fill_buffer(buffer, None).await?;
        let (ScrollBuffer { panel, first_y }, mut pen, mut position) =
            (buffer, Pen::home(style), 0);
        loop {
            // The reader ends with this statement, or the future would not be `Send`.
            let next = pen.advance(&mut Reader::new(&text, rom, &mut position), panel.whole_cells);
            let Some((cell, code)) = next else { break };
            if pen.bottom() <= panel.rows.into() {
                self.layers.text.memory.user_glyphs.mark_used(code);
                self.send_user_glyphs().await?;
                let x = panel.x_of(cell.wrapping_add(panel.first_whole_cell()));
                self.send_to_buffer(x, Character::new(code, style, first_y.wrapping_add(pen.row)))
                    .await?;
            }
        }
        Ok(self.send_settings().await?)
    }

    /// Moves `marquee` left by 1 to 16 `pixels` in the window, and flushes. Call it from a timer.
    ///
    /// The window must be one line of text high and a multiple of 16 wide. Most steps are one
    /// register write; every 16 pixels the window's text is written anew. It needs no read, the
    /// rest of the screen may change meanwhile, and `refresh` restores it. To end it, call
    /// [`stop_scroll`](Self::stop_scroll).
    pub async fn step_marquee(
        &mut self,
        marquee: &mut Marquee<impl Text>,
        pixels: u8,
    ) -> Result<(), Error<B::Error>> {
        self.record_step(marquee, pixels)?;
        Ok(self.send_changes().await?)
    }

    // Apart, so that its locals are off the stack while the step is sent.
    #[inline(never)]
    fn record_step(
        &mut self,
        marquee: &mut Marquee<impl Text>,
        pixels: u8,
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.require_level_text()?;
        InvalidValue::unless(matches!(pixels, 1..=16), "a marquee's step must be 1 to 16 pixels")?;
        let (window, rom) = (self.settings.window, self.settings.config.rom);
        marquee.check(window, rom)?;
        let offset = marquee.advance(pixels, window, rom);
        let text = &mut *self.layers.text.memory;
        let entering = marquee.piece(0, window);
        entering.iter().for_each(|character| text.user_glyphs.mark_used(character.code));
        text.piece.stepped(entering);
        for age in 1..window.cells / 2 + 1 {
            let cell = window.cell.wrapping_add(window.cells).wrapping_sub(age * 2);
            let [first, second] = marquee.piece(age, window);
            text.place(cell.into(), first, self.layers.frame);
            if !first.code.is_full_width() {
                text.place(cell.wrapping_add(1).into(), second, self.layers.frame);
            }
        }
        self.record(|settings| {
            settings.start_scroll(MARQUEE_SCROLL.register(settings.view), offset)
        });
        Ok(())
    }

    /// Writes the next 16 pixels of `marquee` into the scroll buffer, for a marquee that the chip
    /// paces, and clears [`Interrupts::SCROLL`].
    ///
    /// Start an automatic scroll to the left through the buffer, in steps of 1, 2, 4, 8 or 16
    /// pixels. Call this at once, and again at each scroll interrupt, before the next step. The
    /// window is as for [`step_marquee`](Self::step_marquee). A flush that sends anything empties
    /// it. After an error, the next call sends the same 16 pixels again.
    pub async fn feed_marquee(
        &mut self,
        marquee: &mut Marquee<impl Text>,
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.require_level_text()?;
        self.require_marquee_scroll()?;
        let (window, rom) = (self.settings.window, self.settings.config.rom);
        marquee.check(window, rom)?;
        let (pair, progress) = marquee.peek(window, rom);
        pair.iter().for_each(|&code| self.layers.text.memory.user_glyphs.mark_used(code));
        self.begin_buffer_write().await?;
        self.send_user_glyphs().await?;
        let entering = marquee.characters(pair, window);
        self.layers.text.memory.piece.fed(entering);
        self.send_to_side_buffer(entering).await?;
        self.clear_flags(Interrupts::SCROLL).await?;
        self.send_settings().await?;
        marquee.accept(progress);
        Ok(())
    }

    /// Each interrupt must come just as the buffer's 16 pixels have entered the window.
    fn require_marquee_scroll(&self) -> Result<(), InvalidValue> {
        let settings = &self.settings;
        InvalidValue::unless(
            settings.is_on(field::SCROLL_IS_AUTOMATIC)
                && settings.get(field::SCROLL_PATH) == MARQUEE_SCROLL.register(settings.view),
            "feeding a marquee needs an automatic scroll to the left through the buffer",
        )?;
        InvalidValue::unless(
            settings.is_on(field::SCROLL_EVERY_16_PIXELS)
                && matches!(settings.get(field::SCROLL_STEP), 0 | 1 | 3 | 7 | 15)
                && settings.register(Register::ScrollOffset) == 0,
            "a fed marquee must start at 0, step by 1, 2, 4, 8 or 16 and interrupt every 16 pixels",
        )
    }
}
