//! The panel's settings. Each is recorded before it is sent, so that the next call completes a
//! failed one.

use lcd_common::Error;
use lcd_common::mono::{Memory, Rows};

use super::driver::Ra8816;
use super::framing::Interface;
use super::io;
use super::pace::TextMode;
use crate::config::Config;
use crate::register::{Field, Register, Registers, field};
use crate::values::{Bias, BoosterClock, DriveCurrent, Ratio, Supply, Waveform};

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Turns the display on or off. RAM is kept and the supplies go on running.
    pub async fn set_display_on(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_field(field::DISPLAY_ON, field::DISPLAY_ON.all_if(on)).await
    }

    /// Sets the contrast, 0 to 31. Refuses a V0 above the chip's 12 V.
    pub async fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<B::Error>> {
        self.set_drive(Register::Contrast, |config| config.contrast = contrast).await
    }

    /// Sets the contrast whose V0 is nearest to `millivolts`, within the range of the [`Ratio`].
    pub async fn set_v0_millivolts(&mut self, millivolts: u16) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.set_contrast(self.settings.config.contrast_for(millivolts)?).await
    }

    /// Sets the regulator ratio. Refuses a V0 above the chip's 12 V.
    pub async fn set_ratio(&mut self, ratio: Ratio) -> Result<(), Error<B::Error>> {
        self.set_drive(Register::DriveB, |config| config.ratio = ratio).await
    }

    /// Sets the bias.
    pub async fn set_bias(&mut self, bias: Bias) -> Result<(), Error<B::Error>> {
        self.set_drive(Register::Contrast, |config| config.bias = bias).await
    }

    /// Sets the drive waveform.
    pub async fn set_waveform(&mut self, waveform: Waveform) -> Result<(), Error<B::Error>> {
        self.set_drive(Register::Waveform, |config| config.waveform = waveform).await
    }

    /// Sets the booster's clock.
    pub async fn set_booster_clock(&mut self, clock: BoosterClock) -> Result<(), Error<B::Error>> {
        self.set_drive(Register::DriveB, |config| config.booster_clock = clock).await
    }

    /// Sets the drive current.
    pub async fn set_drive_current(
        &mut self,
        current: DriveCurrent,
    ) -> Result<(), Error<B::Error>> {
        self.set_drive(Register::DriveB, |config| config.drive_current = current).await
    }

    /// Chooses which supplies the chip runs itself.
    pub async fn set_supply(&mut self, supply: Supply) -> Result<(), Error<B::Error>> {
        self.set_drive(Register::DriveA, |config| config.supply = supply).await
    }

    /// Sets one pixel of the icon row at once. The configuration's [`IconOrder`](crate::IconOrder)
    /// says how they count.
    pub async fn set_icon(&mut self, icon: u8, on: bool) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        let x = self.settings.set_icon(icon, on)?;
        self.link.state.icons_changed(x..x.wrapping_add(1));
        Ok(self.send_settings().await?)
    }

    /// Sets one field, and leaves the register's others as they are.
    pub(super) async fn set_field(
        &mut self,
        field: Field,
        bits: u8,
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.record_field(field, bits);
        Ok(self.send_settings().await?)
    }

    /// Changes a part of the configuration that `register` holds.
    async fn set_drive(
        &mut self,
        register: Register,
        change: impl FnOnce(&mut Config),
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        let mut config = self.settings.config;
        change(&mut config);
        let changed = self.settings.set_drive(config)?;
        self.link.state.settings_changed(changed | Registers::only(register));
        Ok(self.send_settings().await?)
    }
}
