//! What needs a parallel bus that is wired for reading.

use lcd_common::InvalidValue;
use lcd_common::bus::Kind;
use lcd_common::mono::{Memory, Pages};

use super::common::{CommandDataRead, SendCommand};
use super::hal::delay::DelayNs;
use super::{St7565r, io};
use crate::command::{self, COLUMNS, ICON_PAGE};
use crate::{Error, Status};

const POLL_INTERVAL_US: u32 = 100;
/// The polls go on for twice the time that a reset may take.
const POLLS_FOR_A_RESET_MS: u32 = 2 * 1_000 / POLL_INTERVAL_US;

#[io(AFIT)]
impl<B: CommandDataRead, M: Memory<Layout = Pages>> St7565r<'_, B, M> {
    /// Reads the status. This works in every power state, so it can tell whether to `resume`.
    pub async fn read_status(&mut self) -> Result<Status, Error<B::Error>> {
        let mut byte = [0];
        self.link.read(Kind::Command, &mut byte).await.map_err(Error::Bus)?;
        Ok(self.settings.config.datasheet.status(byte[0]))
    }

    /// Polls the status until the chip is neither busy nor resetting, for twice the time that
    /// its reset may take: 2 ms on the ST7565R. The driver's own calls never need this.
    pub async fn wait_until_ready(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        let reset_ms = self.settings.config.datasheet.software_reset_ms;
        for _ in 0..u32::from(reset_ms) * POLLS_FOR_A_RESET_MS {
            let status = self.read_status().await?;
            if !status.is_busy() && !status.is_resetting() {
                return Ok(());
            }
            delay.delay_us(POLL_INTERVAL_US).await;
        }
        Err(Error::Timeout)
    }

    /// Fills `bytes` from the chip's RAM, from page 0 to 8 and column 0 to 131 on.
    pub async fn read_ram(
        &mut self,
        page: u8,
        column: u8,
        bytes: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        self.point_at_ram(page, column, bytes.len()).await?;
        self.read_after_dummy(bytes).await
    }

    /// Passes `count` bytes of the chip's RAM through `change`, in read-modify-write mode.
    ///
    /// This bypasses the frame, to lay a cursor over it: the next flush puts the frame back.
    pub async fn modify_ram(
        &mut self,
        page: u8,
        column: u8,
        count: u8,
        mut change: impl FnMut(u8) -> u8,
    ) -> Result<(), Error<B::Error>> {
        self.point_at_ram(page, column, count.into()).await?;
        let first = self.settings.placement.first_column;
        let stays_in_frame = page < self.settings.placement.pages
            && column >= first
            && column.saturating_add(count) <= first.saturating_add(self.settings.config.width);
        if !stays_in_frame {
            self.link.state.picture_disturbed();
        }
        self.memory.forget_line(page.into());

        // Until the mode is left, any other call must leave it first.
        let whole_mode = self.link.state.transfer_began();
        self.link.send(command::ENTER_READ_MODIFY_WRITE).await.map_err(Error::Bus)?;
        for _ in 0..count {
            let mut byte = [0];
            self.read_after_dummy(&mut byte).await?;
            self.link.write_copy(Kind::Data, &[change(byte[0])]).await.map_err(Error::Bus)?;
        }
        self.link.send(command::LEAVE_READ_MODIFY_WRITE).await.map_err(Error::Bus)?;
        self.link.state.transfer_ended(whole_mode);
        Ok(())
    }

    async fn point_at_ram(
        &mut self,
        page: u8,
        column: u8,
        count: usize,
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        InvalidValue::unless(page <= ICON_PAGE, "the page must be 0 to 8")?;
        InvalidValue::unless(
            column < COLUMNS && count <= usize::from(COLUMNS.saturating_sub(column)),
            "the bytes must lie in columns 0 to 131",
        )?;
        self.begin_direct_access().await?;
        self.link.point_at(page, column, false).await.map_err(Error::Bus)
    }

    /// The first read after an address or a write only loads the chip's latch.
    async fn read_after_dummy(&mut self, bytes: &mut [u8]) -> Result<(), Error<B::Error>> {
        self.link.read(Kind::Data, &mut [0]).await.map_err(Error::Bus)?;
        self.link.read(Kind::Data, bytes).await.map_err(Error::Bus)
    }
}
