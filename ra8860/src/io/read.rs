//! What needs a bus that is wired for reading.

use core::slice;

use lcd_common::InvalidValue;
use lcd_common::glass::Dot;
use lcd_common::state::Doubt;

use super::common::SendCommand;
use super::{Ra8860, ReadInterface, Sent, io};
use crate::command::{Command, ROWS};
use crate::config::Cursor;
use crate::frame::Frame;
use crate::{ChipError, Color, Error};

#[io(AFIT)]
impl<B: ReadInterface, C: Color, const CHIPS: usize> Ra8860<B, C, CHIPS> {
    /// Fills `bytes` from row 0 or 1 of a chip's RAM, from `column` on. A chip on its own is chip 0.
    ///
    /// A column holds two colour codes, the even segment's in its low nibble.
    pub async fn read_ram(
        &mut self,
        chip: usize,
        row: u8,
        column: u8,
        bytes: &mut [u8],
    ) -> Result<(), Error<ChipError<B::Error>>> {
        let chip = self.begin_ram_access(chip, row, column, bytes.len()).await?;
        self.link().read_ram(chip, row, column, bytes).await.map_err(Error::Bus)
    }

    /// The colour that the chip's RAM holds for a dot.
    pub async fn read_dot(&mut self, dot: Dot) -> Result<C, Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        let place = self.settings.config.locate(dot, &mut Cursor::default());
        let (chip, site) = place.ok_or(InvalidValue::new("the panel has no such dot"))?;
        let mut byte = 0;
        self.read_ram(chip, site.row, site.column(), slice::from_mut(&mut byte)).await?;
        Ok(self.settings.config.color_of(site.code_in(byte)))
    }

    /// Replaces the frame's colours with what the chips hold. After [`resume`](Self::resume), a
    /// program can thus change one field and keep the rest. If it fails, the frame is as before.
    ///
    /// It also reads chips that the earlier run left asleep, so `resume`, `read_frame` and
    /// [`wake`](Self::wake) bring back the picture from before a sleep.
    ///
    /// The chip does not tell which dots blink, so the frame's blinking stays as it is.
    pub async fn read_frame(&mut self) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        self.prepare_to_read_frame().await.map_err(Error::Bus)?;
        // The bytes arrive in the record of what was sent, which is then worth nothing.
        self.state.disturbed(Doubt::Picture);
        let (mut link, settings, frames) = self.parts();
        for (frame, chip) in frames.iter_mut().zip(0..u8::MAX) {
            let columns = settings.config.columns(chip).into();
            for (bytes, row) in frame.read_buffer().iter_mut().zip(0..settings.config.rows()) {
                let bytes = bytes.get_mut(..columns).unwrap_or_default();
                link.read_ram(chip, row, 0, bytes).await.map_err(Error::Bus)?;
            }
        }
        self.frames.iter_mut().for_each(Frame::adopt_read_buffer::<C>);
        self.crop_frames();
        Ok(())
    }

    /// Passes `count` bytes of a chip's RAM through `change`, in read-modify-write mode.
    ///
    /// This bypasses the frame: the next flush puts the frame back.
    pub async fn modify_ram(
        &mut self,
        chip: usize,
        row: u8,
        column: u8,
        count: u8,
        change: impl FnMut(u8) -> u8,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        let chip = self.begin_ram_access(chip, row, column, count.into()).await?;
        self.modify(chip, row, column, count, change).await.map_err(Error::Bus)
    }

    async fn modify(
        &mut self,
        chip: u8,
        row: u8,
        first: u8,
        count: u8,
        mut change: impl FnMut(u8) -> u8,
    ) -> Sent<B> {
        self.state.command_began(chip, Command::WRITE_RAM.code);
        let mut link = self.link();
        link.send(Command::ENTER_READ_MODIFY_WRITE.to_chip(chip)).await?;
        // The datasheet leaves open whether a write moves the pointer in this mode, so each byte
        // gets its address.
        for column in first..first.saturating_add(count) {
            let mut byte = 0;
            link.read_ram(chip, row, column, slice::from_mut(&mut byte)).await?;
            link.send(Command::WRITE_RAM.to_chip(chip)).await?;
            link.write_data(chip, &[change(byte)]).await?;
        }
        link.send(Command::LEAVE_READ_MODIFY_WRITE.to_chip(chip)).await
    }

    /// Adopted chips may be asleep, and their supplies must then stay off until `wake`. They get
    /// only the settings that move the pointer, and the rest stay in doubt.
    async fn prepare_to_read_frame(&mut self) -> Sent<B> {
        if self.state.is_known_awake() {
            self.restore_settings().await
        } else {
            self.link().restore_framing().await?;
            self.send_columns().await?;
            self.link().send(Command::LEAVE_READ_MODIFY_WRITE).await
        }
    }

    async fn begin_ram_access(
        &mut self,
        chip: usize,
        row: u8,
        column: u8,
        count: usize,
    ) -> Result<u8, Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        let chip = Self::require_chip(chip)?;
        let columns = self.settings.config.columns(chip);
        InvalidValue::unless(row < ROWS, "the row must be 0 or 1")?;
        InvalidValue::unless(
            column < columns && count <= usize::from(columns.saturating_sub(column)),
            "the bytes must lie in the columns that the chip drives",
        )?;
        self.restore_settings().await.map_err(Error::Bus)?;
        Ok(chip)
    }
}
