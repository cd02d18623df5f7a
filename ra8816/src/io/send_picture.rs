//! Gets the frame to the chip, around the text that lies over it.

use lcd_common::mono::{Memory, Rows};

use super::driver::Ra8816;
use super::framing::{Framing, Interface};
use super::io;
use super::link::Sent;
use super::pace::TextMode;
use crate::register::mode;

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Sends whatever the chip may lack. A strip holds no picture, so that is left to `render`.
    pub(super) async fn send_changes(&mut self) -> Sent<B> {
        self.send_set_up().await?;
        self.send_picture(M::IS_WHOLE_FRAME).await?;
        if self.link.state.is_all_sent() && self.layers.text.memory().is_none() {
            return Ok(());
        }
        self.send_settings().await
    }

    /// Sends the text and, if `with_frame`, the lines that the memory holds. The set-up goes first.
    #[inline(never)]
    pub(super) async fn send_picture(&mut self, with_frame: bool) -> Sent<B> {
        loop {
            if self.link.state.doubts_picture() {
                self.queue_whole_picture();
            }
            self.send_text().await?;
            if with_frame {
                self.send_frame().await?;
            }
            // Holding a scroll that was fed through its buffer shows that all must go again.
            if !self.link.state.doubts_picture() {
                return Ok(());
            }
        }
    }

    /// Marks the frame, the text and the icons as unsent.
    pub(super) fn queue_whole_picture(&mut self) {
        self.layers.frame.forget();
        if let Some(text) = self.layers.text.memory() {
            text.mark_all_unsent();
        }
        self.link.state.picture_queued(self.settings.config.set_cells());
    }

    async fn send_frame(&mut self) -> Sent<B> {
        if let (Some(text), true) = (self.layers.text.memory(), M::IS_WHOLE_FRAME) {
            text.queue_uncovered(self.layers.frame);
        }
        if !self.layers.frame.may_have_changed() {
            return Ok(());
        }
        let mut next_row = 0;
        while let Some(row) = self.layers.frame.begin_line(next_row) {
            let covered = self.layers.text.memory().map_or(0, |text| text.begin_row(row));
            let is_on_panel = row < usize::from(self.settings.panel.rows);
            let had_runs = is_on_panel && self.send_row(row, covered).await?;
            self.layers.frame.end_line(row, had_runs);
            next_row = row.wrapping_add(1);
        }
        Ok(())
    }

    /// Plans each stretch between the `covered` cells by itself, so that no run bridges text.
    /// Says whether there was anything to send.
    async fn send_row(&mut self, row: usize, covered: u32) -> Sent<B, bool> {
        let cells = usize::from(self.settings.panel.cells);
        let (mut start, mut new_row) = (0, Some(row as u8));
        while start < cells {
            let is_covered = |cell: usize| covered.wrapping_shr(cell as u32) & 1 != 0;
            let mut end = if covered == 0 { cells } else { start };
            while end < cells && !is_covered(end) {
                end += 1;
            }
            let Some(run) = self.layers.frame.first_run(row, start..end, B::Shape::PLANNER) else {
                start = end.wrapping_add(1);
                continue;
            };
            self.hold_scroll().await?;
            let x = self.settings.panel.x_of(run.start as u8);
            self.point_at(mode::GRAPHICS, x, new_row.take()).await?;
            start = run.end;
            let bytes = self.layers.frame.line(row).get(run).unwrap_or_default();
            self.link.write_memory(bytes).await?;
        }
        Ok(new_row.is_none())
    }
}
