//! Starting and stopping the chip.

use embedded_hal::digital::PinState;
use lcd_common::InvalidValue;
use lcd_common::mono::{Memory, Pages, WholeFrame, require_fit};
use lcd_common::power::ResetPin;
use lcd_common::state::Doubt;

use super::common::{CommandDataBus, Lcd, SendCommand, pulse_reset, run_sequence, wait_ms};
use super::hal::delay::DelayNs;
use super::{St7565r, io};
use crate::{Error, Supply, command, sequence};

#[io(AFIT)]
impl<B: CommandDataBus, M: Memory<Layout = Pages>> St7565r<'_, B, M> {
    /// Resets the chip from any state, sends the settings and all RAM, and turns the display on.
    ///
    /// `reset` is the pin on /RES. With [`NoResetPin`](crate::NoResetPin), it waits 100 ms for the
    /// board's own reset to end, and then sends the reset command. The frame and the settings are
    /// kept, so a second `init` brings the picture back. If it fails, call it again.
    ///
    /// While /RES is low, the chip shorts V0 to V4 to ground. With [`Supply::ExternalV0`] or
    /// [`Supply::External`], switch the board's supply on only after `init`.
    pub async fn init<R: ResetPin>(
        &mut self,
        reset: &mut R,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>> {
        self.require_fitting_memory()?;
        self.link.state.abandoned();
        self.settings.is_display_on = true;

        self.link.settle().await.map_err(Error::Bus)?;
        if R::IS_WIRED {
            self.link.state.reset_pin_pulled();
        }
        pulse_reset(reset, self.settings.config.datasheet.reset, delay)
            .await
            .map_err(Error::Pin)?;
        if !R::IS_WIRED {
            self.reset_by_command(delay).await.map_err(Error::Bus)?;
            // Unlike the pin, the command leaves the display on.
            self.link.send_commands(&mut { sequence::BLANK }).await.map_err(Error::Bus)?;
        }
        self.link.state.was_reset();
        self.start_up(delay).await.map_err(Error::Bus)
    }

    /// Adopts a chip that kept its supply while the MCU slept or restarted, in place of `init`.
    ///
    /// It sends nothing. The glass keeps its picture until the next flush, which sends everything
    /// without blanking, so draw before that. That flush also wakes a chip that was left asleep.
    pub fn resume(&mut self) -> Result<(), Error<B::Error>> {
        self.require_fitting_memory()?;
        self.link.state.adopted();
        Ok(())
    }

    /// Sends every setting and all RAM again without blanking: the cure for noise and static.
    ///
    /// It first ends the maker's test mode, which one stray byte may enter. On a UC1701, only
    /// [`software_reset`](Self::software_reset) and `init` can do that.
    ///
    /// A sleeping chip stays asleep. With a [`Strip`](crate::Strip), follow it with `render`. It
    /// uses `delay` only after a `software_reset` that failed or was dropped.
    pub async fn refresh(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        self.link.state.require_initialized()?;
        self.wait_out_reset(delay).await;
        self.send_sequence(sequence::leave_test_mode).await.map_err(Error::Bus)?;
        if self.link.state.should_sleep() {
            return self.restore_all_asleep().await.map_err(Error::Bus);
        }
        self.restore_all(self.settings.placement.pages).await.map_err(Error::Bus)?;
        self.link.state.started();
        Ok(())
    }

    /// Enters power save. The chip keeps its RAM and settings, and drawing goes on working.
    pub async fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        self.link.state.require_initialized()?;
        self.link.state.sleep_began();
        self.wait_out_reset(delay).await;
        if self.link.state.doubts(Doubt::Settings) {
            self.restore_settings().await.map_err(Error::Bus)
        } else {
            self.enter_power_save().await.map_err(Error::Bus)
        }
    }

    /// Sends what was drawn in the meantime, and leaves power save.
    pub async fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        self.link.state.require_initialized()?;
        self.link.state.wake_began();
        self.wait_out_reset(delay).await;
        self.update().await.map_err(Error::Bus)?;
        self.leave_power_save().await.map_err(Error::Bus)?;
        self.link.state.started();
        Ok(())
    }

    /// Discharges the drive voltages, so that the supply may go. Only `init` starts the chip again.
    ///
    /// It enters power save, pulls /RES low and waits 60 ms. If the bus fails, it still pulls /RES
    /// and waits before it returns the error, and the chip is then discharged all the same. With
    /// [`NoResetPin`](crate::NoResetPin), or if the pin fails, call it again. Before `init` or
    /// `resume`, it only pulls /RES low and waits.
    ///
    /// While /RES is low, the chip shorts V0 to V4 to ground. With [`Supply::ExternalV0`] or
    /// [`Supply::External`], switch the board's supply off first.
    pub async fn power_down<R: ResetPin>(
        &mut self,
        reset: &mut R,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>> {
        self.link.state.power_down_began();
        self.wait_out_reset(delay).await;
        let power_save = self.stop_driving().await;
        self.link.state.abandoned();
        if R::IS_WIRED {
            self.link.state.reset_pin_pulled();
        }
        reset.set_level(PinState::Low).map_err(Error::Pin)?;
        wait_ms(delay, sequence::DISCHARGE_MS).await;
        power_save.map_err(Error::Bus)
    }

    /// Sends the reset command, and then the settings again. RAM is kept.
    ///
    /// The command sets ratio 5.0 and contrast 32. If either is above the module's, and on a
    /// UC1701, the display and its supplies are off in between.
    pub async fn software_reset(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        // A future that is dropped in a wait must leave the settings in doubt too.
        let whole_call = self.link.state.transfer_began();
        self.reset_by_command(delay).await.map_err(Error::Bus)?;
        if sequence::reset_needs_supplies_off(&self.settings.config) {
            self.step_supplies(delay).await.map_err(Error::Bus)?;
        }
        self.restore_settings().await.map_err(Error::Bus)?;
        self.link.state.transfer_ended(whole_call);
        self.link.state.settings_restored();
        Ok(())
    }

    fn require_fitting_memory(&self) -> Result<(), InvalidValue> {
        require_fit::<M>(self.settings.config.width, self.settings.placement.pages)
    }

    async fn start_up(&mut self, delay: &mut impl DelayNs) -> Result<(), B::Error> {
        self.step_supplies(delay).await?;
        // A strip has no picture yet, so all RAM is blanked.
        self.restore_all(if M::IS_WHOLE_FRAME { self.settings.placement.pages } else { 0 }).await?;
        self.link.state.started();
        Ok(())
    }

    /// Starts booster and regulator one by one, if the module needs that and has them in use.
    async fn step_supplies(&mut self, delay: &mut impl DelayNs) -> Result<(), B::Error> {
        let config = &self.settings.config;
        if config.steps_power_up && config.supply == Supply::Internal {
            self.send_sequence(sequence::prepare_supplies).await?;
            run_sequence(&mut self.link, &sequence::STEPPED_POWER_UP, delay).await?;
        }
        Ok(())
    }

    async fn reset_by_command(&mut self, delay: &mut impl DelayNs) -> Result<(), B::Error> {
        self.wait_out_reset(delay).await;
        let datasheet = self.settings.config.datasheet;
        let stops_supplies = sequence::reset_needs_supplies_off(&self.settings.config);
        // The reset command ends test mode by itself. That is too late for the commands before it,
        // and does not work in a second command set.
        if stops_supplies || datasheet.has_second_command_set {
            self.send_sequence(sequence::leave_test_mode).await?;
        }
        self.restore_framing().await?;
        if stops_supplies {
            self.link.send_commands(&mut { sequence::STOP_SUPPLIES }).await?;
        }
        self.link.state.reset_command_began();
        self.link.send(command::SOFTWARE_RESET).await?;
        self.wait_out_reset(delay).await;
        Ok(())
    }

    /// The chip ignores commands for a while after the reset command, also if that call was cut.
    async fn wait_out_reset(&mut self, delay: &mut impl DelayNs) {
        if self.link.state.may_be_resetting() {
            wait_ms(delay, self.settings.config.datasheet.software_reset_ms.into()).await;
            self.link.state.reset_command_ended();
        }
    }

    /// Enters power save. Unlike `sleep`, it restores no settings, which would start the supplies.
    async fn stop_driving(&mut self) -> Result<(), B::Error> {
        if self.link.state.may_drive_glass() {
            if self.link.state.doubts(Doubt::Framing) {
                self.restore_framing().await?;
            }
            self.enter_power_save().await?;
            self.link.state.powered_down();
        }
        Ok(())
    }
}

lcd_common::forward_lcd!(
    impl[B: CommandDataBus, M: WholeFrame<Layout = Pages>] for St7565r<'_, B, M>,
    failing with B::Error
);
