//! Starting, restoring and stopping the chip.

use embedded_hal::digital::OutputPin;
use lcd_common::InvalidValue;
use lcd_common::power::PowerState;
use lcd_common::state::Doubt;

use super::common::{I2cBus, Lcd, wait_ms};
use super::hal::delay::DelayNs;
use super::{Aip16c23, io};
use crate::command::{Command, POWER_OFF_MS, POWER_ON_RESET_MS};
use crate::{Error, Supply, SupplySwitches};

#[io(AFIT)]
impl<B: I2cBus> Aip16c23<B> {
    /// Waits 1 ms for the chip's power-on reset, sends the settings and all RAM, and turns the
    /// display on. The chip has no other reset, so this writes every register.
    ///
    /// The frame and the settings are kept, so a second `init` brings the picture back. If it
    /// fails, call it again.
    pub async fn init(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        self.link.state.abandoned();
        self.settings.is_display_on = true;
        wait_ms(delay, POWER_ON_RESET_MS).await;
        self.restore_all().await.map_err(Error::Bus)?;
        self.link.state.started();
        Ok(())
    }

    /// Adopts a chip that kept running while the MCU slept or restarted, in place of `init`.
    ///
    /// It sends nothing. The glass keeps its picture until the next flush, which sends everything
    /// without blanking, so draw before that or call [`read_frame`](Self::read_frame). A chip
    /// that was left asleep wakes with the first call that uses the bus.
    ///
    /// It never fails on this chip; the `Result` makes the call the same on all drivers.
    pub fn resume(&mut self) -> Result<(), Error<B::Error>> {
        self.link.state.adopted();
        Ok(())
    }

    /// Sends every setting and all RAM again without blanking: the cure for noise and static.
    ///
    /// A sleeping chip stays asleep. This chip needs no wait here; `delay` makes the call the same
    /// on all drivers.
    pub async fn refresh(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        let _ = delay;
        self.link.state.require_initialized()?;
        self.link.state.disturbed(Doubt::Settings);
        self.restore_all().await.map_err(Error::Bus)?;
        if !self.link.state.should_sleep() {
            self.link.state.started();
        }
        Ok(())
    }

    /// Stops the display and the oscillator, for 2 uA at most. The chip keeps its RAM and
    /// settings, and drawing goes on working.
    pub async fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        let _ = delay;
        self.link.state.require_initialized()?;
        self.link.state.sleep_began();
        self.send_setting(Command::STANDBY).await
    }

    /// Sends what was drawn in the meantime, and starts the oscillator and the display again.
    pub async fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        let _ = delay;
        self.link.state.require_initialized()?;
        self.link.state.wake_began();
        if self.link.state.doubts(Doubt::Settings) {
            self.send_drive_settings().await.map_err(Error::Bus)?;
        }
        self.show().await.map_err(Error::Bus)?;
        self.link.state.started();
        Ok(())
    }

    /// In place of `init` on a board with a separate VLCD supply: VDD on, the settings, VLCD on,
    /// all RAM, display on. It needs [`Supply::VlcdPin`] or [`Supply::VlcdResistor`].
    ///
    /// It works from any state, because the supplies go off first, VDD for the 20 ms that the
    /// chip needs to reset. If it fails, call it again.
    pub async fn power_up<Vlcd: OutputPin, Vdd: OutputPin<Error = Vlcd::Error>>(
        &mut self,
        switches: &mut SupplySwitches<Vlcd, Vdd>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, Vlcd::Error>> {
        InvalidValue::unless(
            matches!(self.settings.config.supply, Supply::VlcdPin | Supply::VlcdResistor),
            "a separate VLCD supply needs `Supply::VlcdPin` or `Supply::VlcdResistor`",
        )?;
        self.link.state.abandoned();
        self.settings.is_display_on = true;
        let settling_ms = u16::from(switches.settling_ms);
        switch_off(switches, delay).await.map_err(Error::Pin)?;
        if let Some(vdd) = &mut switches.vdd {
            wait_ms(delay, settling_ms + POWER_OFF_MS).await;
            vdd.set_on(true).map_err(Error::Pin)?;
            wait_ms(delay, settling_ms).await;
        }
        wait_ms(delay, POWER_ON_RESET_MS).await;
        // A chip that kept its VDD may still be running, and must not show VLCD rising.
        self.link.send(Command::STANDBY).await.map_err(Error::Bus)?;
        // The pin is no input until the settings say so; on the HT16C23 it starts as SEG55.
        self.send_drive_settings().await.map_err(Error::Bus)?;
        switches.vlcd.set_on(true).map_err(Error::Pin)?;
        wait_ms(delay, settling_ms).await;
        self.show().await.map_err(Error::Bus)?;
        self.link.state.started();
        Ok(())
    }

    /// Stops the display, then switches off VLCD and after it VDD. Only
    /// [`power_up`](Self::power_up) starts the chip again.
    ///
    /// It works from any state, and switches the supplies off even if the bus fails.
    pub async fn power_down<Vlcd: OutputPin, Vdd: OutputPin<Error = Vlcd::Error>>(
        &mut self,
        switches: &mut SupplySwitches<Vlcd, Vdd>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, Vlcd::Error>> {
        // A chip that was never started may have no power to answer with.
        let has_power = self.power_state() != PowerState::Uninitialized;
        self.link.state.abandoned();
        let stopped = if has_power { self.link.send(Command::STANDBY).await } else { Ok(()) };
        switch_off(switches, delay).await.map_err(Error::Pin)?;
        stopped.map_err(Error::Bus)
    }

    /// The start-up of section 5.21, which also repairs a running chip without blanking it.
    pub(super) async fn restore_all(&mut self) -> Result<(), B::Error> {
        self.send_drive_settings().await?;
        self.show().await
    }

    /// Sends all settings if they are in doubt. RAM waits for the next flush.
    pub(super) async fn restore_settings(&mut self) -> Result<(), Error<B::Error>> {
        if self.link.state.doubts(Doubt::Settings) {
            self.send_drive_settings().await.map_err(Error::Bus)?;
            self.send_system_mode().await.map_err(Error::Bus)?;
            self.link.state.settings_restored();
        }
        Ok(())
    }

    /// Sends the command of a setting that is already recorded, or all settings after a failure.
    pub(super) async fn send_setting(&mut self, command: Command) -> Result<(), Error<B::Error>> {
        if self.link.state.doubts(Doubt::Settings) {
            self.restore_settings().await
        } else {
            self.link.send(command).await.map_err(Error::Bus)
        }
    }

    async fn send_drive_settings(&mut self) -> Result<(), B::Error> {
        for command in self.settings.drive_commands() {
            self.link.send(command).await?;
        }
        Ok(())
    }

    /// What follows the drive settings: RAM first, so that the display never shows an old picture.
    async fn show(&mut self) -> Result<(), B::Error> {
        self.send_changes().await?;
        self.send_system_mode().await?;
        self.link.state.all_restored();
        Ok(())
    }

    async fn send_system_mode(&mut self) -> Result<(), B::Error> {
        let running = Command::running(self.settings.is_display_on);
        let mode = if self.link.state.should_sleep() { Command::STANDBY } else { running };
        self.link.send(mode).await
    }
}

/// VLCD, and VDD once VLCD has fallen.
#[io(AFIT)]
async fn switch_off<Vlcd: OutputPin, Vdd: OutputPin<Error = Vlcd::Error>>(
    switches: &mut SupplySwitches<Vlcd, Vdd>,
    delay: &mut impl DelayNs,
) -> Result<(), Vlcd::Error> {
    switches.vlcd.set_on(false)?;
    wait_ms(delay, switches.settling_ms.into()).await;
    switches.vdd.as_mut().map_or(Ok(()), |vdd| vdd.set_on(false))
}

lcd_common::forward_lcd!(
    impl[B: I2cBus] for Aip16c23<B>,
    failing with B::Error
);
