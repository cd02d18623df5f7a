//! Starting, restoring and stopping the chip.

use lcd_common::InvalidValue;
use lcd_common::mono::{Memory, Rows, WholeFrame, require_fit};
use lcd_common::power::{PowerState, ResetPin};

use super::common::{Lcd, pulse_reset, run_sequence};
use super::framing::Framing;
use super::hal::delay::DelayNs;
use super::{Interface, Ra8816, Sent, TextMode, io};
use crate::register::{self as reg, mode, power};
use crate::settings::{ALL, BEFORE_PICTURE, bit};
use crate::text::Activity;
use crate::{Error, WakeSources};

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
        if self.link.has_lost_count && !R::IS_WIRED {
            return Err(Error::NeedsReset);
        }
        self.state = PowerState::Uninitialized;
        pulse_reset(reset, reg::RESET, delay).await.map_err(Error::Pin)?;
        self.link.has_lost_count = false;
        self.power_up(R::IS_WIRED, delay).await?;
        self.state = PowerState::Awake;
        Ok(())
    }

    /// Adopts a chip that kept running while the MCU slept or restarted, in place of `init`.
    ///
    /// It sends nothing. The glass keeps its picture until the next flush, which sends everything
    /// without blanking, so draw before that. If the chip itself may sleep, follow it with `wake`.
    pub fn resume(&mut self) -> Result<(), Error<B::Error>> {
        self.require_fitting_config()?;
        if self.link.has_lost_count {
            return Err(Error::NeedsReset);
        }
        if let Some(text) = self.layers.text.memory() {
            text.activity = Activity::MayDrawOrSleep;
        }
        self.state = PowerState::Awake;
        self.forget_chip();
        Ok(())
    }

    /// Sends every setting, all RAM and the text again without blanking: the cure for noise and
    /// static.
    ///
    /// It takes 250 ms more than its transfers, as noise may have stopped the chip's clock. A
    /// sleeping chip stays asleep. With a [`Strip`](crate::Strip), follow it with `render`.
    pub async fn refresh(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        self.power_state().require_initialized()?;
        self.forget_chip();
        self.start_clock(self.state, delay).await?;
        self.send_registers(BEFORE_PICTURE).await?;
        self.blank_hidden_ram().await?;
        self.update().await?;
        if self.state == PowerState::Asleep {
            return Ok(self.stop_clock(delay).await?);
        }
        self.state = PowerState::Awake;
        Ok(())
    }

    /// Turns the supplies, the display and the backlight off, and stops the chip's clock. RAM,
    /// settings and the I/O lines are kept, and drawing goes on working.
    pub async fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        self.power_state().require_initialized()?;
        let was_awake =
            core::mem::replace(&mut self.state, PowerState::Asleep) == PowerState::Awake;
        self.settings.forget(bit(reg::DRIVE_A) | bit(reg::POWER));
        self.settings.change(reg::BACKLIGHT, reg::BACKLIGHT_ON, 0);
        if !was_awake {
            self.start_clock(PowerState::Asleep, delay).await?;
        }
        self.send_registers(ALL).await?;
        Ok(self.stop_clock(delay).await?)
    }

    /// Starts the clock, which takes 250 ms, and shows what was drawn in the meantime.
    ///
    /// A key or an input line starts only the clock, so call this after such a wake-up too.
    pub async fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        self.power_state().require_initialized()?;
        let earlier = core::mem::replace(&mut self.state, PowerState::Waking);
        let drive = bit(reg::CONTRAST) | bit(reg::DRIVE_B) | bit(reg::DRIVE_A);
        self.settings.forget(drive | bit(reg::POWER));
        self.start_clock(earlier, delay).await?;
        self.update().await?;
        self.state = PowerState::Awake;
        Ok(())
    }

    /// Chooses what may end the next sleep. To learn of it, enable the same
    /// [interrupt](Self::set_interrupts), clear its flag, and call `wake` when INT falls.
    ///
    /// The key scan waits for the clock, so a key must stay down for about 300 ms to pull INT low.
    pub async fn set_wake_sources(&mut self, sources: WakeSources) -> Result<(), Error<B::Error>> {
        self.set_field(reg::POWER, power::WAKE_SOURCES, sources.bits()).await
    }

    /// Resets the chip's registers by command, and then sends the settings again. RAM is kept.
    ///
    /// If its future is dropped, the chip may still be busy: `refresh` or `wake` completes it.
    pub async fn software_reset(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        self.forget_chip();
        self.forget_keys_and_backlight();
        self.run_action(power::RESET, delay).await?;
        Ok(self.send_settings().await?)
    }

    /// Clears the frame, the text and the scroll buffers, and has the chip clear its own RAM. That
    /// takes one write in place of a flush. The icons stay.
    ///
    /// If its future is dropped, the chip may still be busy: `refresh` or `wake` completes it.
    pub async fn hardware_clear(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        self.layers.frame.blank();
        if let Some(text) = self.layers.text.memory() {
            text.uncover_all();
            text.entering = None;
        }
        self.settings.has_filled_buffer = false;
        self.send_registers(BEFORE_PICTURE).await?;
        self.hold_scroll().await?;
        self.forget_picture();
        self.run_action(self.settings.get(reg::POWER) | power::CLEAR, delay).await?;
        let mut next_row = 0;
        while let Some(row) = self.layers.frame.begin_line(next_row) {
            self.layers.text.memory().map(|text| text.begin_row(row));
            self.layers.frame.end_line(row, true);
            next_row = row.wrapping_add(1);
        }
        Ok(self.send_settings().await?)
    }

    fn require_fitting_config(&self) -> Result<(), InvalidValue> {
        let config = &self.settings.config;
        InvalidValue::unless(
            !B::Shape::NEEDS_ADDRESS || config.i2c_address.is_some(),
            "on I2C, the configuration needs the chip's address",
        )?;
        require_fit::<M>(config.cells(), config.height)
    }

    fn forget_chip(&mut self) {
        self.link.forget();
        self.settings.forget_all();
    }

    /// A reset ends both.
    fn forget_keys_and_backlight(&mut self) {
        self.keys.release_all();
        self.settings.set(reg::BACKLIGHT, reg::BACKLIGHT_ON, 0);
    }

    async fn power_up(&mut self, was_reset: bool, delay: &mut impl DelayNs) -> Sent<B> {
        self.settings.record(reg::POWER, power::DISPLAY_ON, 0xFF);
        self.settings.has_filled_buffer = false;
        self.forget_chip();
        self.forget_keys_and_backlight();
        if !was_reset {
            run_sequence(&mut self.link, &reg::SOFTWARE_RESET, delay).await?;
        }
        run_sequence(&mut self.link, &reg::CLEAR, delay).await?;
        self.update().await
    }

    /// Writes an action bit of the power register, and waits even if the bus fails, because the
    /// chip may have taken it. A dropped future leaves a state that only calls with a delay accept.
    async fn run_action(&mut self, value: u8, delay: &mut impl DelayNs) -> Sent<B> {
        self.wait_for_text().await?;
        self.state = PowerState::Waking;
        let result = self.link.write(reg::POWER, value).await;
        delay.delay_us(reg::ACTION_US).await;
        self.state = PowerState::Awake;
        result
    }

    /// Gets a chip that was left in `state` to take writes, whatever has happened to it since.
    async fn start_clock(&mut self, state: PowerState, delay: &mut impl DelayNs) -> Sent<B> {
        self.wait_for_text().await?;
        delay.delay_us(reg::ACTION_US).await;
        let dark = if state == PowerState::Asleep { power::DISPLAY_ON } else { 0 };
        let step = reg::start_clock(self.settings.get(reg::POWER) & !dark);
        run_sequence(&mut self.link, &[step], delay).await
    }

    async fn stop_clock(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        delay.delay_ms(reg::DISCHARGE_MS).await;
        let value = self.settings.get(reg::POWER) & !power::DISPLAY_ON | power::SLEEP;
        self.link.write(reg::POWER, value).await
    }

    /// Blanks the RAM beside and below the panel, and scroll buffers that hold nothing of the
    /// program's.
    async fn blank_hidden_ram(&mut self) -> Sent<B> {
        let (cells, rows) = (self.settings.config.cells(), self.settings.config.height);
        for row in 0..reg::ICON_ROW + 1 {
            let is_buffer = (reg::BUFFER_ROW..reg::ICON_ROW).contains(&row);
            if is_buffer && self.settings.has_filled_buffer {
                continue;
            }
            let mode = if is_buffer { mode::SCROLL_BUFFER } else { mode::GRAPHICS };
            if (rows..reg::ICON_ROW).contains(&row) {
                self.blank(mode, 0, row, cells).await?;
            }
            // The chip's pointer turns back at the panel's width, so each of these needs its address.
            for cell in cells..reg::CELLS {
                self.blank(mode, cell, row, 1).await?;
            }
        }
        if !self.settings.has_filled_buffer {
            for row in 0..reg::ICON_ROW + 1 {
                self.blank(mode::SCROLL_BUFFER, reg::BUFFER_CELL, row, 2).await?;
            }
        }
        Ok(())
    }

    async fn blank(&mut self, mode: u8, cell: u8, row: u8, cells: u8) -> Sent<B> {
        self.link.point_at(mode, cell, Some(row)).await?;
        self.link.write_copy([0; reg::CELLS as usize].get(..cells.into()).unwrap_or_default()).await
    }
}

lcd_common::forward_lcd!(
    impl[B: Interface, M: WholeFrame<Layout = Rows>, T: TextMode<B>] for Ra8816<'_, B, M, T>,
    failing with B::Error
);
