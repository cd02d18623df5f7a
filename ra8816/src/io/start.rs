//! Starting the chip, adopting it, and restoring all that it should hold.

use lcd_common::mono::{Memory, Rows, WholeFrame, require_fit};
use lcd_common::power::ResetPin;
use lcd_common::{Error, InvalidValue};

use super::common::{Lcd, pulse_reset, wait_ms};
use super::driver::Ra8816;
use super::framing::{Framing, Interface};
use super::hal::delay::DelayNs;
use super::io;
use super::link::Sent;
use super::pace::TextMode;
use crate::register::{self as reg, Register, field, mode, power};

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Resets the chip from any state, sends the settings and all RAM, and turns the display on.
    ///
    /// `reset` is the pin on /RST, or [`NoResetPin`](crate::NoResetPin). The frame, the text and the
    /// settings are kept, so a second `init` brings the picture back. If it fails, call it again.
    pub async fn init<R: ResetPin>(
        &mut self,
        reset: &mut R,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>> {
        self.require_fitting_config()?;
        if self.link.state.has_lost_count() && !R::IS_WIRED {
            return Err(Error::NeedsReset);
        }
        self.link.state.abandoned();
        // A strobe that ended after the reset would be a write. A dead bus must not hold up the
        // pulse, though, which is all that can then switch the supplies off.
        let idled = self.link.set_idle_levels();
        if !R::IS_WIRED {
            // The end of a dropped transfer may be a byte of text, which needs the wait below.
            self.link.restore_framing().await?;
        }
        pulse_reset(reset, reg::RESET, delay).await.map_err(Error::Pin)?;
        self.link.state.was_reset();
        idled.map_err(Error::Bus)?;
        self.start_up(R::IS_WIRED, delay).await?;
        self.link.state.started();
        Ok(())
    }

    async fn start_up(&mut self, was_pulsed: bool, delay: &mut impl DelayNs) -> Sent<B> {
        self.record(|settings| settings.switch(field::DISPLAY_ON, true));
        self.record_reset();
        if !was_pulsed {
            // A chip that sleeps takes no command but the one that starts its clock (6-10).
            self.link.write(Register::Power, 0).await?;
            wait_ms(delay, reg::CLOCK_START_MS).await;
            self.link.write(Register::Power, power::RESET).await?;
            wait_ms(delay, 1).await;
        }
        // With the display still off. It reaches the scroll buffers and the RAM beside the glass.
        self.link.write(Register::Power, power::CLEAR).await?;
        wait_ms(delay, 1).await;
        // The registers of `reg::SET_UP`, the text, the frame, the icons, and the display's switch.
        self.send_changes().await
    }

    /// Adopts a chip that kept running while the MCU slept or restarted, in place of `init`.
    ///
    /// It sends nothing. The glass keeps its picture until the next flush, which sends everything
    /// without blanking, so draw before that. If the chip itself may sleep, follow it with `wake`.
    ///
    /// The first call that uses the bus sends every setting. State those that must not change for
    /// a moment beforehand, with [`with_io_lines`](Self::with_io_lines) and its like.
    pub fn resume(&mut self) -> Result<(), Error<B::Error>> {
        self.require_fitting_config()?;
        if self.link.state.has_lost_count() {
            return Err(Error::NeedsReset);
        }
        self.link.state.adopted();
        self.doubt_everything();
        Ok(())
    }

    /// Sends every setting, all RAM and the text again without blanking: the cure for noise and
    /// static.
    ///
    /// It takes 250 ms more than its transfers, as noise may have stopped the chip's clock. A
    /// sleeping chip stays asleep. With a [`Strip`](crate::Strip), follow it with `render`.
    ///
    /// On a parallel bus, a stray strobe makes the chip take indices for values. Only
    /// [`init`](Self::init) with a reset pin cures that.
    pub async fn refresh(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        self.link.state.require_initialized()?;
        self.doubt_everything();
        self.start_clock(self.link.state.should_sleep(), delay).await?;
        self.send_set_up().await?;
        self.blank_hidden_ram().await?;
        self.send_changes().await?;
        if self.link.state.should_sleep() {
            return Ok(self.stop_clock(delay).await?);
        }
        self.link.state.started();
        Ok(())
    }

    fn require_fitting_config(&self) -> Result<(), InvalidValue> {
        InvalidValue::unless(
            !B::Shape::NEEDS_ADDRESS || self.settings.config.i2c_address.is_some(),
            "on I2C, the configuration needs the chip's address",
        )?;
        require_fit::<M>(self.settings.panel.cells, self.settings.panel.rows)
    }

    /// Blanks the RAM beside and below the panel, and scroll buffers that hold nothing of the
    /// program's.
    async fn blank_hidden_ram(&mut self) -> Sent<B> {
        let (panel, set_cells) = (self.settings.panel, self.settings.config.set_cells());
        let spares_buffers = self.link.state.is_buffer_filled();
        for y in 0..reg::ICON_ROW + 1 {
            let is_buffer = (reg::BUFFER_ROW..reg::ICON_ROW).contains(&y);
            if is_buffer && spares_buffers {
                continue;
            }
            let mode = if is_buffer { mode::SCROLL_BUFFER } else { mode::GRAPHICS };
            if (panel.rows..reg::ICON_ROW).contains(&y) {
                self.blank(mode, 0, y, set_cells).await?;
            }
            // The chip's pointer turns back at the set width (7-3-1), so each needs its address.
            for x in 0..reg::CELLS {
                if x >= set_cells || y < panel.rows && !panel.x_range().contains(&x) {
                    self.blank(mode, x, y, 1).await?;
                }
            }
        }
        if !spares_buffers {
            for y in 0..reg::ICON_ROW + 1 {
                self.blank(mode::SCROLL_BUFFER, reg::BUFFER_CELL, y, 2).await?;
            }
        }
        Ok(())
    }

    async fn blank(&mut self, mode: u8, x: u8, y: u8, cells: u8) -> Sent<B> {
        self.point_at(mode, x, Some(y)).await?;
        self.link.write_copy([0; reg::CELLS as usize].get(..cells.into()).unwrap_or_default()).await
    }
}

lcd_common::forward_lcd!(
    impl[B: Interface, M: WholeFrame<Layout = Rows>, T: TextMode<B>] for Ra8816<'_, B, M, T>,
    failing with B::Error
);
