//! Drawing, and getting the frame to the chip.

use core::convert::Infallible;
use core::ops::Range;

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::pixelcolor::BinaryColor;
use lcd_common::bus::Kind;
use lcd_common::mono::{Bitmap, Canvas, Memory, Orientation, Pages, View, WholeFrame};

use super::common::CommandDataBus;
use super::{St7565r, io};
use crate::Error;
use crate::command::{COLUMNS, ICON_PAGE, PLANNER};

lcd_common::draw_on_canvas!(impl[B: CommandDataBus, M: WholeFrame<Layout = Pages>] for St7565r<'_, B, M>);

#[io(AFIT)]
impl<B: CommandDataBus, M: WholeFrame<Layout = Pages>> St7565r<'_, B, M> {
    /// Makes the glass match the frame. After an error or a dropped future, the next one still does.
    pub async fn flush(&mut self) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.update().await.map_err(Error::Bus)
    }

    /// Draws packed rows at any position, much faster than an embedded-graphics `Image`.
    pub fn draw_bitmap(&mut self, bitmap: &Bitmap<'_>, top_left: Point) {
        self.canvas().draw_bitmap(bitmap, top_left);
    }

    /// The colour of a pixel in the frame, or `None` off the panel.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        self.view().pixel(self.memory, point)
    }
}

#[io(AFIT)]
impl<B: CommandDataBus, M: Memory<Layout = Pages>> St7565r<'_, B, M> {
    /// Shows what `scene` draws on a blank screen, in any RAM mode.
    ///
    /// With a [`Strip`](crate::Strip), `scene` runs once for each strip and must draw the same
    /// every time.
    pub async fn render(
        &mut self,
        mut scene: impl FnMut(&mut Canvas<'_, M>) -> Result<(), Infallible>,
    ) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        let mut first_page = 0;
        while first_page < usize::from(self.settings.pages()) {
            self.memory.move_to(first_page);
            let mut canvas = self.canvas();
            canvas.clear(BinaryColor::Off)?;
            scene(&mut canvas)?;
            self.update().await.map_err(Error::Bus)?;
            if !M::IS_WHOLE_FRAME {
                self.send_changes().await.map_err(Error::Bus)?;
            }
            first_page = first_page.saturating_add(M::LINES);
        }
        Ok(())
    }

    /// Turns or mirrors the picture, from the next flush or `init` on.
    ///
    /// A quarter turn exchanges width and height, so it clears the frame. Other changes keep it.
    pub fn set_orientation(&mut self, orientation: impl Into<Orientation>) {
        let orientation = orientation.into();
        if orientation != self.orientation() {
            self.settings.view.set_orientation(orientation, self.memory);
            self.needs_restore = true;
        }
    }

    /// The orientation.
    pub const fn orientation(&self) -> Orientation {
        self.view().orientation()
    }

    const fn view(&self) -> View {
        self.settings.view
    }

    fn canvas(&mut self) -> Canvas<'_, M> {
        Canvas::new(self.memory, self.settings.view)
    }

    /// Sends whatever the chip may lack. A strip holds no picture, so that is left to `render`.
    pub(super) async fn update(&mut self) -> Result<(), B::Error> {
        if self.needs_restore | self.link.is_in_doubt {
            self.restore().await
        } else if M::IS_WHOLE_FRAME {
            self.send_changes().await
        } else {
            Ok(())
        }
    }

    pub(super) async fn send_changes(&mut self) -> Result<(), B::Error> {
        let mut next_page = 0;
        while let Some(page) = self.memory.begin_line(next_page) {
            if page < usize::from(self.settings.pages()) {
                self.send_page(page).await?;
            }
            self.memory.end_line(page);
            next_page = page.wrapping_add(1);
        }
        Ok(())
    }

    async fn send_page(&mut self, page: usize) -> Result<(), B::Error> {
        let mut rest = 0..usize::from(self.settings.config.width);
        while let Some(run) = self.memory.first_run(page, rest.clone(), PLANNER) {
            let column = self.settings.first_column().wrapping_add(run.start as u8);
            self.link.point_at(page as u8, column, rest.start > 0).await?;
            rest.start = run.end;
            self.link
                .write(Kind::Data, self.memory.line(page).get(run).unwrap_or_default())
                .await?;
        }
        Ok(())
    }

    /// Writes the icon row, and blanks all RAM outside the first `frame_pages` of the frame.
    pub(super) async fn send_surround(&mut self, frame_pages: u8) -> Result<(), B::Error> {
        let mut bytes = [0; COLUMNS as usize];
        let (first, width) = (self.settings.first_column(), self.settings.config.width);
        for page in 0..ICON_PAGE + 1 {
            if page == ICON_PAGE {
                for icon in 0..width {
                    if let Some(byte) = bytes.get_mut(usize::from(self.settings.icon_column(icon)))
                    {
                        *byte = self.settings.is_icon_on(icon).into();
                    }
                }
            }
            let frame = if page < frame_pages { first..first.wrapping_add(width) } else { 0..0 };
            self.send_span(page, 0..frame.start, &bytes).await?;
            self.send_span(page, frame.end..COLUMNS, &bytes).await?;
        }
        Ok(())
    }

    async fn send_span(&mut self, page: u8, span: Range<u8>, line: &[u8]) -> Result<(), B::Error> {
        if let Some(bytes @ [_, ..]) = line.get(span.start.into()..span.end.into()) {
            self.link.point_at(page, span.start, false).await?;
            self.link.write(Kind::Data, bytes).await?;
        }
        Ok(())
    }
}
