//! Drawing, and getting the frame to the chip.

use core::convert::Infallible;

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::pixelcolor::BinaryColor;
use lcd_common::bus::Kind;
use lcd_common::mono::{Bitmap, Canvas, Memory, Orientation, Pages, View, WholeFrame};

use super::common::CommandDataBus;
use super::{St7565r, io};
use crate::Error;
use crate::command::{COLUMNS, ICON_PAGE, PLANNER};
use crate::settings::Placement;

lcd_common::draw_on_canvas!(impl[B: CommandDataBus, M: WholeFrame<Layout = Pages>] for St7565r<'_, B, M>);

#[io(AFIT)]
impl<B: CommandDataBus, M: WholeFrame<Layout = Pages>> St7565r<'_, B, M> {
    /// Makes the glass match the frame. After an error or a dropped future, the next one still does.
    pub async fn flush(&mut self) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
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
        self.link.state.require_awake()?;
        let mut first_page = 0;
        while first_page < usize::from(self.settings.placement.pages) {
            self.draw_from_page(first_page, &mut scene)?;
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
            if orientation.flips_x() != self.orientation().flips_x() {
                self.settings.icons.mirror();
            }
            self.settings.view.set_orientation(orientation, self.memory);
            self.settings.placement = Placement::new(&self.settings.config, orientation);
            self.link.state.picture_disturbed();
        }
    }

    /// The orientation.
    pub const fn orientation(&self) -> Orientation {
        self.view().orientation()
    }

    // Not inlined, so that the scene's locals are off the stack while `render` sends.
    #[inline(never)]
    fn draw_from_page(
        &mut self,
        first_page: usize,
        scene: impl FnOnce(&mut Canvas<'_, M>) -> Result<(), Infallible>,
    ) -> Result<(), Infallible> {
        self.memory.move_to(first_page);
        self.memory.blank();
        scene(&mut self.canvas())
    }

    const fn view(&self) -> View {
        self.settings.view
    }

    fn canvas(&mut self) -> Canvas<'_, M> {
        Canvas::new(self.memory, self.settings.view)
    }

    pub(super) async fn send_changes(&mut self) -> Result<(), B::Error> {
        let mut next_page = 0;
        while let Some(page) = self.memory.begin_line(next_page) {
            let had_runs = self.send_page(page).await?;
            self.memory.end_line(page, had_runs);
            next_page = page.wrapping_add(1);
        }
        Ok(())
    }

    /// Says whether there was anything to send.
    #[inline(never)]
    async fn send_page(&mut self, page: usize) -> Result<bool, B::Error> {
        if page >= usize::from(self.settings.placement.pages) {
            return Ok(false);
        }
        let (memory, width) = (&*self.memory, usize::from(self.settings.config.width));
        let mut sent_to = 0;
        while let Some(run) = memory.first_run(page, sent_to..width, PLANNER) {
            let column = self.settings.placement.first_column.wrapping_add(run.start as u8);
            self.link.point_at(page as u8, column, sent_to > 0).await?;
            sent_to = run.end;
            self.link.write(Kind::Data, memory.line(page).get(run).unwrap_or_default()).await?;
        }
        Ok(sent_to > 0)
    }

    /// Blanks all RAM outside the first `frame_pages` of the frame, and writes the icon row.
    pub(super) async fn send_surround(&mut self, frame_pages: u8) -> Result<(), B::Error> {
        let mut line = [0; COLUMNS as usize];
        for page in 0..ICON_PAGE + 1 {
            if page == ICON_PAGE {
                self.settings.icons.write_to(&mut line);
            }
            let frame = if page < frame_pages { self.settings.frame_columns() } else { 0..0 };
            self.link.write_columns(page, &line, 0..frame.start).await?;
            self.link.write_columns(page, &line, frame.end..COLUMNS).await?;
        }
        Ok(())
    }
}
