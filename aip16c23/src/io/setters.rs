//! The settings. Each is recorded before it is sent, so that `refresh` completes a failed call.

use lcd_common::state::Doubt;

use super::common::I2cBus;
use super::{Aip16c23, io};
use crate::command::Command;
use crate::{Bias, Blink, Error, FrameRate, Supply};

#[io(AFIT)]
impl<B: I2cBus> Aip16c23<B> {
    /// Turns the display on or off. RAM is kept, and the oscillator runs on until
    /// [`sleep`](Self::sleep) stops it.
    pub async fn set_display_on(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.is_display_on = on;
        self.send_setting(Command::running(on)).await
    }

    /// Sets the step of an internal supply, 0 to 15. A larger step is a **lower** voltage and a
    /// paler glass. Refused with any other [`Supply`].
    pub async fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.config.supply.check_contrast(contrast)?;
        self.settings.config.contrast = contrast;
        self.send_setting(self.settings.voltage_command()).await
    }

    /// Chooses where the drive voltage comes from. The internal supplies keep their last contrast.
    pub async fn set_supply(&mut self, supply: Supply) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.config.layout.check_supply(supply)?;
        self.settings.config.supply = supply;
        self.send_setting(self.settings.voltage_command()).await
    }

    /// Sets the bias.
    pub async fn set_bias(&mut self, bias: Bias) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.config.bias = bias;
        self.send_setting(Command::drive_mode(self.settings.config.layout, bias)).await
    }

    /// Sets the frame rate.
    pub async fn set_frame_rate(&mut self, rate: FrameRate) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.config.frame_rate = rate;
        self.send_setting(Command::frame_rate(rate)).await
    }

    /// Makes the whole glass blink, or stop. The chip cannot blink single dots.
    pub async fn set_blink(&mut self, blink: Blink) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.blink = blink;
        self.send_setting(Command::blink(blink)).await
    }

    /// Sends any command with its parameter, for what the typed calls lack.
    ///
    /// The driver does not follow what it does: `refresh` puts its own settings back.
    pub async fn send_raw_command(&mut self, bytes: [u8; 2]) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.restore_settings().await?;
        self.link.send(Command(bytes)).await.map_err(Error::Bus)
    }

    /// Writes bytes to the chip's RAM at once, from `address` on. The next flush puts the frame
    /// back; [`set_ram`](Self::set_ram) changes the frame instead.
    pub async fn send_raw_data(
        &mut self,
        mut address: u8,
        bytes: &[u8],
    ) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.frame.span(address, bytes.len())?;
        self.restore_settings().await?;
        self.link.state.disturbed(Doubt::Picture);
        for piece in bytes.chunks(self.link.longest_run().get()) {
            let count = piece.len() as u8;
            self.link.write_ram(address, count, piece.iter()).await.map_err(Error::Bus)?;
            address = address.wrapping_add(count);
        }
        Ok(())
    }
}
