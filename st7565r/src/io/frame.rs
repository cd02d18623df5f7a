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
        while first_page < usize::from(self.config.script.pages) {
            self.memory.move_to(first_page);
            self.memory.blank();
            scene(&mut self.canvas())?;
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
            self.rewrite_script();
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
        } else if M::IS_WHOLE_FRAME && self.memory.may_have_changed() {
            self.send_changes().await
        } else {
            Ok(())
        }
    }

    #[inline(never)]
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
    async fn send_page(&mut self, page: usize) -> Result<bool, B::Error> {
        let is_on_panel = page < usize::from(self.config.script.pages);
        let mut rest = 0..if is_on_panel { usize::from(self.config.module.width) } else { 0 };
        while let Some(run) = self.memory.first_run(page, rest.clone(), PLANNER) {
            let column = self.config.script.first_column.wrapping_add(run.start as u8);
            self.link.point_at(page as u8, column, rest.start > 0).await?;
            rest.start = run.end;
            self.link
                .write(Kind::Data, self.memory.line(page).get(run).unwrap_or_default())
                .await?;
        }
        Ok(rest.start > 0)
    }

    /// Writes the icon row, and blanks all RAM outside the first `frame_pages` of the frame.
    pub(super) async fn send_surround(&mut self, frame_pages: u8) -> Result<(), B::Error> {
        let mut line = [0; COLUMNS as usize];
        let first = self.config.script.first_column;
        let (mut page, mut start) = (0, 0);
        while page <= ICON_PAGE {
            let end = if page < frame_pages && start == 0 { first } else { COLUMNS };
            if page == ICON_PAGE {
                for (byte, column) in line.iter_mut().zip(0..COLUMNS) {
                    *byte = self.settings.icons.is_on(column).into();
                }
            }
            if let Some(bytes @ [_, ..]) = line.get(start.into()..end.into()) {
                self.link.point_at(page, start, false).await?;
                self.link.write(Kind::Data, bytes).await?;
            }
            (page, start) = match end {
                COLUMNS => (page + 1, 0),
                _ => (page, first.wrapping_add(self.config.module.width)),
            };
        }
        Ok(())
    }
}
