//! Reading the chip's memories back.

use lcd_common::mono::{Memory, Rows, WholeFrame};
use lcd_common::{Error, InvalidValue};

use super::driver::Ra8816;
use super::framing::ReadInterface;
use super::io;
use super::pace::TextMode;
use crate::layers::RomText;
use crate::register::{self as reg, Register, mode};
use crate::text::Code;

#[io(AFIT)]
impl<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Fills `bytes` from one row of the chip's RAM, from `cell` on. Bit 7 is a cell's left pixel.
    ///
    /// Rows 0 to 63 are the picture, 40h to 4Fh the vertical scroll buffer and 50h the icons; the
    /// cells count from the start of RAM, and must lie within the chip's set width. Cells 20h and
    /// 21h of the picture's rows are the horizontal scroll buffer.
    pub async fn read_ram(
        &mut self,
        row: u8,
        cell: u8,
        bytes: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        InvalidValue::unless(row <= reg::ICON_ROW, "the row must be 0 to 50h")?;
        let is_side_buffer = cell >= reg::BUFFER_CELL && row < reg::ROWS;
        let end =
            if is_side_buffer { reg::BUFFER_CELL + 2 } else { self.settings.config.set_cells() };
        InvalidValue::unless(
            cell < end && bytes.len() <= end.saturating_sub(cell).into(),
            "the bytes must lie within the panel's width, or in cells 20h and 21h",
        )?;
        self.begin_direct_access().await?;
        let is_buffer = is_side_buffer || (reg::BUFFER_ROW..reg::ICON_ROW).contains(&row);
        let mode = if is_buffer { mode::SCROLL_BUFFER } else { mode::GRAPHICS };
        self.point_at(mode, cell, Some(row)).await?;
        self.link.read_memory(bytes).await?;
        Ok(self.send_settings().await?)
    }

    /// Reads user glyph 0 to 7 as the chip holds it, in the format of `set_user_glyph`.
    pub async fn read_user_glyph(&mut self, number: u8) -> Result<[u16; 16], Error<B::Error>> {
        self.link.state.require_awake()?;
        Code::user_glyph(number)?;
        self.begin_direct_access().await?;
        self.link.write(Register::GlyphNumber, number).await?;
        let mut rows = [0; 16];
        for _half in 0..2 {
            for row in &mut rows {
                *row = *row << 8 | u16::from(self.link.read(Register::GlyphData).await?);
            }
        }
        Ok(rows)
    }
}

#[io(AFIT)]
impl<'t, B: ReadInterface, M: WholeFrame<Layout = Rows>, D> Ra8816<'_, B, M, RomText<'t, D>>
where
    RomText<'t, D>: TextMode<B>,
{
    /// Flushes, and turns all ROM text into pixels of the frame by reading it back. Drawing over it
    /// then changes single pixels and not whole bytes. An automatic scroll starts again.
    pub async fn read_text_into_frame(&mut self) -> Result<(), Error<B::Error>> {
        self.begin_direct_access().await?;
        self.hold_scroll().await?;
        self.send_set_up().await?;
        self.send_picture(true).await?;
        let (cells, mut buffer) = (self.settings.panel.cells, [0; reg::CELLS as usize]);
        let bytes = buffer.get_mut(..cells.into()).unwrap_or_default();
        for row in 0..self.settings.panel.rows {
            if self.layers.text.memory.covered(row.into()) != 0 {
                self.point_at(mode::GRAPHICS, self.settings.panel.first_x, Some(row)).await?;
                self.link.read_memory(bytes).await?;
                let mut read = bytes.iter().copied();
                self.layers.frame.update(row.into(), 0..cells.into(), |_| read.next());
                self.layers.text.memory.uncover(row.into(), 0..cells.into());
            }
        }
        Ok(self.send_settings().await?)
    }
}
