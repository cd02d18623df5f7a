//! Starting, restoring and stopping the chip.

use embedded_hal::digital::PinState;
use lcd_common::InvalidValue;
use lcd_common::bus::Kind;
use lcd_common::mono::{Memory, Pages, WholeFrame, require_fit};
use lcd_common::power::{PowerState, ResetPin};

use super::common::{CommandDataBus, Lcd, pulse_reset, run_sequence};
use super::hal::delay::DelayNs;
use super::{St7565r, io};
use crate::Error;
use crate::command;
use crate::script::Entry;

#[io(AFIT)]
impl<B: CommandDataBus, M: Memory<Layout = Pages>> St7565r<'_, B, M> {
    /// Resets the chip from any state, sends the settings and all RAM, and turns the display on.
    ///
    /// `reset` is the pin on /RES, or [`NoResetPin`](crate::NoResetPin). The frame and the settings
    /// are kept, so a second `init` brings the picture back. If it fails, call it again.
    pub async fn init<R: ResetPin>(
        &mut self,
        reset: &mut R,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>> {
        self.require_fitting_memory()?;
        self.state = PowerState::Uninitialized;
        self.settings.is_display_on = true;
        pulse_reset(reset, command::RESET, delay).await.map_err(Error::Pin)?;
        self.power_up(R::IS_WIRED, delay).await.map_err(Error::Bus)?;
        self.state = PowerState::Awake;
        Ok(())
    }

    /// Adopts a chip that kept running while the MCU slept or restarted, in place of `init`.
    ///
    /// It sends nothing. The glass keeps its picture until the next flush, which sends everything
    /// without blanking, so draw before that.
    pub fn resume(&mut self) -> Result<(), Error<B::Error>> {
        self.require_fitting_memory()?;
        self.state = PowerState::Awake;
        self.link.is_in_doubt = true;
        self.needs_restore = true;
        Ok(())
    }

    /// Sends every setting and all RAM again without blanking: the cure for noise and static.
    ///
    /// A sleeping chip stays asleep. With a [`Strip`](crate::Strip), follow it with `render`. This
    /// chip needs no wait here; `delay` makes the call the same on all drivers.
    pub async fn refresh(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        let _ = delay;
        self.state.require_initialized()?;
        self.restore().await.map_err(Error::Bus)?;
        if self.state == PowerState::Waking {
            self.state = PowerState::Awake;
        }
        Ok(())
    }

    /// Enters power save. The chip keeps its RAM and settings, and drawing goes on working.
    pub async fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        let _ = delay;
        self.state.require_initialized()?;
        self.state = PowerState::Asleep;
        self.send_setting(&mut { command::POWER_SAVE }).await
    }

    /// Sends what was drawn in the meantime, and leaves power save.
    pub async fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        let _ = delay;
        self.state.require_initialized()?;
        self.state = PowerState::Waking;
        self.update().await.map_err(Error::Bus)?;
        self.send_power_state().await.map_err(Error::Bus)?;
        self.state = PowerState::Awake;
        Ok(())
    }

    /// Discharges the drive voltages, so that the supply may go. Only `init` starts the chip again.
    ///
    /// If it fails, call it again. Before `init` or `resume`, it only pulls /RES low and waits.
    pub async fn power_down<R: ResetPin>(
        &mut self,
        reset: &mut R,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>> {
        if self.state != PowerState::Uninitialized {
            self.sleep(delay).await.map_err(Error::with_pin_error)?;
        }
        self.state = PowerState::Uninitialized;
        reset.set_level(PinState::Low).map_err(Error::Pin)?;
        delay.delay_ms(command::DISCHARGE_MS).await;
        Ok(())
    }

    /// Sends the reset command, and then the settings again. RAM is kept.
    pub async fn software_reset(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.reset_by_command(delay).await.map_err(Error::Bus)?;
        self.send_all_settings().await.map_err(Error::Bus)
    }

    fn require_fitting_memory(&self) -> Result<(), InvalidValue> {
        require_fit::<M>(self.config.module.width, self.config.script.pages)
    }

    async fn reset_by_command(&mut self, delay: &mut impl DelayNs) -> Result<(), B::Error> {
        self.link.is_in_doubt = true;
        self.link.write(Kind::Command, self.config.script.lead_in(self.link.entry)).await?;
        self.link.entry = Entry::Unknown;
        run_sequence(&mut self.link, &command::SOFTWARE_RESET, delay).await
    }

    async fn power_up(
        &mut self,
        was_reset: bool,
        delay: &mut impl DelayNs,
    ) -> Result<(), B::Error> {
        if !was_reset {
            self.reset_by_command(delay).await?;
            self.link.send_commands(&mut { command::BLANK }).await?;
        }
        if self.config.module.steps_power_up {
            self.link.write(Kind::Command, self.config.script.before_supply()).await?;
            run_sequence(&mut self.link, &command::STEPPED_POWER_UP, delay).await?;
        }
        self.link.entry = Entry::Ready;
        // A strip has no picture yet, so all RAM is blanked.
        self.send_everything(if M::IS_WHOLE_FRAME { self.config.script.pages } else { 0 }).await
    }

    pub(super) async fn restore(&mut self) -> Result<(), B::Error> {
        self.send_everything(self.config.script.pages).await
    }

    /// The settings, then RAM, and the display's own switch last.
    #[inline(never)]
    async fn send_everything(&mut self, frame_pages: u8) -> Result<(), B::Error> {
        self.needs_restore = true;
        self.send_script().await?;
        self.send_surround(frame_pages).await?;
        if M::IS_WHOLE_FRAME {
            self.memory.forget();
            self.send_changes().await?;
        }
        self.send_power_state().await?;
        self.needs_restore = false;
        Ok(())
    }

    async fn send_script(&mut self) -> Result<(), B::Error> {
        self.link.is_in_doubt = true;
        let entry = core::mem::replace(&mut self.link.entry, Entry::Unknown);
        self.link.write(Kind::Command, self.config.script.all(entry)).await
    }

    /// The last of the settings.
    async fn send_power_state(&mut self) -> Result<(), B::Error> {
        let is_asleep = self.state == PowerState::Asleep;
        let mut commands =
            if is_asleep { command::POWER_SAVE } else { self.settings.awake_commands() };
        self.link.send_commands(&mut commands).await?;
        if !is_asleep && self.settings.lights_all_points() {
            self.link.send_commands(&mut [command::all_points(true)]).await?;
        }
        self.link.is_in_doubt = false;
        Ok(())
    }

    async fn send_all_settings(&mut self) -> Result<(), B::Error> {
        self.send_script().await?;
        self.send_power_state().await
    }

    /// Sends the commands of a setting that is already recorded, or all settings after a failure.
    pub(super) async fn send_setting(
        &mut self,
        commands: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        self.rewrite_script();
        if self.link.is_in_doubt {
            self.send_all_settings().await.map_err(Error::Bus)
        } else {
            self.link.send_commands(commands).await.map_err(Error::Bus)
        }
    }

    /// Makes sure that the chip is awake and takes the next byte as a command.
    pub(super) async fn begin_direct_access(&mut self) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.send_setting(&mut []).await
    }
}

lcd_common::forward_lcd!(
    impl[B: CommandDataBus, M: WholeFrame<Layout = Pages>] for St7565r<'_, B, M>,
    failing with B::Error
);
