//! Sleep, and the other calls of the power register.

use lcd_common::Error;
use lcd_common::mono::{Memory, Rows};

use super::common::{wait_ms, wait_us};
use super::driver::Ra8816;
use super::framing::Interface;
use super::hal::delay::DelayNs;
use super::io;
use super::link::Sent;
use super::pace::TextMode;
use crate::flags::WakeSources;
use crate::register::{self as reg, Register, field, power};

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Turns the supplies, the display and the backlight off, and stops the chip's clock. RAM,
    /// settings and the I/O lines are kept, and drawing goes on working.
    ///
    /// The first one after `resume` takes 250 ms more, as the chip may sleep already. If the bus
    /// is dead, only /RST can switch the supplies off: hold it low.
    pub async fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        self.link.state.require_initialized()?;
        self.doubt_what_a_sleeper_missed();
        let is_known_awake = self.link.state.is_known_awake();
        self.link.state.sleep_began();
        self.record(|settings| settings.switch(field::BACKLIGHT_ON, false));
        if !is_known_awake {
            self.start_clock(true, delay).await?;
        } else if self.link.state.may_be_drawing() {
            self.outwait_chip(delay).await?;
        }
        self.send_registers().await?;
        Ok(self.stop_clock(delay).await?)
    }

    /// Starts the clock, which takes 250 ms, and shows what was drawn in the meantime.
    ///
    /// A key or an input line starts only the clock, so call this after such a wake-up too.
    pub async fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        self.link.state.require_initialized()?;
        self.doubt_what_a_sleeper_missed();
        let was_dark = self.link.state.should_sleep();
        self.link.state.wake_began();
        self.start_clock(was_dark, delay).await?;
        self.send_changes().await?;
        self.link.state.started();
        Ok(())
    }

    /// Chooses what may end the next sleep. To learn of it, enable the same
    /// [interrupt](Self::set_interrupts), clear its flag, and call `wake` when INT falls.
    ///
    /// The key scan waits for the clock, so a key must stay down for about 300 ms to pull INT low.
    pub async fn set_wake_sources(&mut self, sources: WakeSources) -> Result<(), Error<B::Error>> {
        self.set_field(field::WAKE_SOURCES, sources.bits()).await
    }

    /// Resets the chip's registers by command, and then sends the settings again. RAM is kept.
    ///
    /// If its future is dropped, the chip may still be busy: `refresh` or `wake` completes it.
    pub async fn software_reset(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.record_reset();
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
        self.link.state.require_awake()?;
        self.layers.frame.blank();
        if let Some(text) = self.layers.text.memory() {
            text.uncover_all();
            text.piece.overwritten();
        }
        self.link.state.buffer_given_up();
        self.send_set_up().await?;
        self.hold_scroll().await?;
        self.queue_whole_picture();
        self.run_action(self.settings.register(Register::Power) | power::CLEAR, delay).await?;
        // The chip's RAM is as blank as the frame, so every row counts as sent.
        let mut next_row = 0;
        while let Some(row) = self.layers.frame.begin_line(next_row) {
            self.layers.text.memory().map(|text| text.begin_row(row));
            self.layers.frame.end_line(row, true);
            next_row = row.wrapping_add(1);
        }
        Ok(self.send_settings().await?)
    }

    pub(super) fn doubt_everything(&mut self) {
        self.link.state.disturbed(self.settings.repeatable_registers());
    }

    fn doubt_what_a_sleeper_missed(&mut self) {
        if self.link.state.may_have_slept() {
            self.doubt_everything();
        }
    }

    /// A reset ends the backlight's time and the key scan's memory for good. The rest comes back.
    pub(super) fn record_reset(&mut self) {
        self.record(|settings| settings.switch(field::BACKLIGHT_ON, false));
        self.keys.scan_restarted();
        self.doubt_everything();
    }

    /// Writes an action bit of the power register, and waits even if the bus fails, because the
    /// chip may have taken it.
    async fn run_action(&mut self, value: u8, delay: &mut impl DelayNs) -> Sent<B> {
        self.wait_for_text().await?;
        let action = self.link.state.action_began();
        let result = self.link.write(Register::Power, value).await;
        wait_us(delay, self.settings.config.on_slow_clock(reg::ACTION_US)).await;
        self.link.state.action_ended(action);
        result
    }

    /// Waits for as long as the chip can be busy. It does not poll, which needs a running clock
    /// and a data line that works.
    async fn outwait_chip(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        self.link.restore_framing().await?;
        wait_us(delay, self.settings.config.text_wait_us.max(reg::ACTION_US).into()).await;
        self.link.state.text_finished();
        Ok(())
    }

    /// Gets the chip to take writes, whatever has happened to it (6-10).
    pub(super) async fn start_clock(&mut self, is_dark: bool, delay: &mut impl DelayNs) -> Sent<B> {
        self.outwait_chip(delay).await?;
        self.link
            .write(Register::Power, self.settings.value_to_send(Register::Power, is_dark))
            .await?;
        wait_ms(delay, reg::CLOCK_START_MS).await;
        Ok(())
    }

    /// Stops the clock of a chip whose supplies and display are off.
    pub(super) async fn stop_clock(&mut self, delay: &mut impl DelayNs) -> Sent<B> {
        wait_ms(delay, reg::DISCHARGE_MS).await;
        let value = self.settings.value_to_send(Register::Power, true) | power::SLEEP;
        self.link.write(Register::Power, value).await
    }
}
