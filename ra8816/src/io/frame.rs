//! Drawing.

use core::convert::Infallible;

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::pixelcolor::BinaryColor;
use lcd_common::Error;
use lcd_common::mono::{Bitmap, Canvas, Memory, Orientation, Rows, View, WholeFrame};

use super::driver::Ra8816;
use super::framing::Interface;
use super::io;
use super::pace::TextMode;
use crate::panel::{Panel, shifted};
use crate::settings::Settings;

lcd_common::draw_on_canvas!(
    impl[B: Interface, M: WholeFrame<Layout = Rows>, T: TextMode<B>] for Ra8816<'_, B, M, T>
);

#[io(AFIT)]
impl<B: Interface, M: WholeFrame<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Makes the glass match the frame and the text. After an error or a dropped future, the next
    /// one still does.
    ///
    /// The chip takes no picture during an automatic scroll, so any change restarts that.
    pub async fn flush(&mut self) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        let is_idle = self.link.state.is_all_sent()
            && !self.layers.frame.may_have_changed()
            && self.layers.text.memory().is_none();
        if is_idle { Ok(()) } else { Ok(self.send_changes().await?) }
    }

    /// Draws packed rows at any position, much faster than an embedded-graphics `Image`.
    pub fn draw_bitmap(&mut self, bitmap: &Bitmap<'_>, top_left: Point) {
        self.canvas().draw_bitmap(bitmap, top_left);
    }

    /// The colour of a pixel in the frame, or `None` off the panel. Under ROM text it is the
    /// text's ground.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        self.view().pixel(self.layers.frame, point)
    }
}

#[io(AFIT)]
impl<'m, B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'m, B, M, T> {
    /// Shows what `scene` draws on a blank frame, in any RAM mode. ROM text stays, except where
    /// `scene` draws over it.
    ///
    /// With a [`Strip`](crate::Strip), `scene` runs once for each strip and must draw the same
    /// every time.
    pub async fn render(
        &mut self,
        mut scene: impl FnMut(&mut Canvas<'_, T::Surface<'m, M>>) -> Result<(), Infallible>,
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        if !M::IS_WHOLE_FRAME {
            // A strip always writes, and what that undoes must be known before the first one.
            self.wait_for_text().await?;
            self.hold_scroll().await?;
        }
        let mut first_row = 0;
        while first_row < usize::from(self.settings.panel.rows) {
            self.layers.frame.move_to(first_row);
            self.layers.frame.blank();
            scene(&mut self.canvas())?;
            self.send_set_up().await?;
            self.send_picture(true).await?;
            first_row = first_row.saturating_add(M::LINES);
        }
        Ok(self.send_settings().await?)
    }

    /// Turns or mirrors the picture, from the next call that uses the bus.
    ///
    /// A quarter turn exchanges width and height, so it clears the frame and the text. The chip
    /// cannot write ROM text on its side. The effects' window keeps its place in RAM.
    ///
    /// Glass that does not fill the chip's set width lies elsewhere in RAM once its left and right
    /// are exchanged. The frame, the text and the window move along, and the next flush sends all.
    pub fn set_orientation(&mut self, orientation: impl Into<Orientation>) {
        let orientation = orientation.into();
        let is_quarter_turn = orientation.swaps_axes() != self.orientation().swaps_axes();
        if let (Some(text), true) = (self.layers.text.memory(), is_quarter_turn) {
            text.uncover_all();
        }
        self.settings.view.set_orientation(orientation, self.layers.frame);
        let old_panel = self.settings.panel;
        self.record(Settings::follow_orientation);
        if self.settings.panel != old_panel {
            self.move_picture_from(old_panel);
        }
    }

    /// Graphics move by single columns, and text by whole cells.
    fn move_picture_from(&mut self, old: Panel) {
        let (new, frame) = (self.settings.panel, &mut *self.layers.frame);
        if let Some(text) = self.layers.text.memory() {
            text.remove_grounds(frame);
        }
        for row in frame.held_lines() {
            let columns = i16::from(new.margin) - i16::from(old.margin);
            let moved = shifted(frame.line(row), columns);
            let mut bytes = moved.iter().copied();
            frame.update(row, 0..new.cells.into(), |_| bytes.next());
        }
        if let Some(text) = self.layers.text.memory() {
            if new.first_whole_cell() != old.first_whole_cell() {
                text.shift(new.first_whole_cell() > old.first_whole_cell());
            }
            text.restore_grounds(frame);
        }
        self.link.state.picture_disturbed();
    }

    /// The orientation.
    pub const fn orientation(&self) -> Orientation {
        self.view().orientation()
    }

    const fn view(&self) -> View {
        self.settings.view
    }

    fn canvas(&mut self) -> Canvas<'_, T::Surface<'m, M>> {
        Canvas::new(T::surface(&mut self.layers), self.settings.view)
    }
}
