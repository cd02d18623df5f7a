//! The settings. Each is recorded before it is sent, so that `refresh` completes a failed call.

use lcd_common::bus::Kind;
use lcd_common::state::Doubt;

use super::common::SendCommand;
use super::{Interface, Ra8860, io};
use crate::command::Command;
use crate::{
    Backlight, BlinkInterval, ChipError, Color, Config, Duty, Error, FrameRate, Led, LedPolarity,
    Order,
};

#[io(AFIT)]
impl<B: Interface, C: Color, const CHIPS: usize> Ra8860<B, C, CHIPS> {
    /// Turns the glass and the backlight on or off. RAM is kept and the supplies go on running.
    pub async fn set_display_on(&mut self, on: bool) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        self.settings.is_display_on = on;
        self.send_setting(Command::display_on(on)).await
    }

    /// Drives every dot, or shows RAM again.
    pub async fn set_all_points(&mut self, on: bool) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        self.settings.shows_all_points = on;
        self.send_setting(Command::all_points(on)).await
    }

    /// Sets the contrast (Vop), 0 to 63. Refuses a V0 that is not below the configured VOUT.
    pub async fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.contrast = contrast)?;
        self.send_setting(Command::contrast(contrast)).await
    }

    /// Sets the contrast whose V0 is nearest to `millivolts`, 4200 to 10500. Refused if V0 depends
    /// on parts of the board.
    pub async fn set_v0_millivolts(
        &mut self,
        millivolts: u16,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        self.set_contrast(self.settings.config.contrast_for_millivolts(millivolts)?).await
    }

    /// Sets the frame rate.
    pub async fn set_frame_rate(
        &mut self,
        rate: FrameRate,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.frame_rate = rate)?;
        self.send_setting(Command::frame_rate(rate)).await
    }

    /// Sets the scan direction of the commons. Static duty refuses to have it reversed.
    pub async fn set_common_order(
        &mut self,
        order: Order,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.common_order = order)?;
        self.send_setting(Command::common_order(order)).await
    }

    /// Sets the duty. Static duty drops COM1 from the frame, and refuses a reversed order.
    pub async fn set_duty(&mut self, duty: Duty) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.duty = duty)?;
        self.crop_frames();
        self.restore_settings().await.map_err(Error::Bus)?;
        self.send_duty().await.map_err(Error::Bus)
    }

    /// Sets how many SEG lines each chip drives, 1 to 80, and with that its column count.
    ///
    /// Dots that a chip loses are dropped from the frame. The rest stay on their pins, though the
    /// SEG numbers of later chips move.
    pub async fn set_segments(
        &mut self,
        counts: [u8; CHIPS],
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.segments = counts)?;
        self.crop_frames();
        self.restore_settings().await.map_err(Error::Bus)?;
        self.send_columns().await.map_err(Error::Bus)
    }

    /// Starts or stops CLK_OUT and SYNC. A cascade refuses to stop them.
    pub async fn set_clock_output(&mut self, on: bool) -> Result<(), Error<ChipError<B::Error>>> {
        let power = self.settings.config.power.with_clock_output(on);
        self.reconfigure(|config| config.power = power)?;
        self.send_setting(Command::power(power)).await
    }

    /// Sets the interval at which dots [`blink`](Self::blink).
    pub async fn set_blink_interval(
        &mut self,
        interval: BlinkInterval,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.blink_interval = interval)?;
        self.send_setting(Command::blink_interval(interval)).await
    }

    /// Sets the level that lights an LED.
    pub async fn set_led_polarity(
        &mut self,
        polarity: LedPolarity,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.led_polarity = polarity)?;
        self.send_setting(Command::led_polarity(polarity)).await
    }

    /// Sets when an LED lights within its phase of 256 steps.
    ///
    /// Keep start plus width at 256 or less, so shorten the width first. Beyond that the LED may
    /// still be lit when the next one starts, which section 7-9 of the datasheet forbids.
    pub async fn set_led_start(
        &mut self,
        led: Led,
        start: u8,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.led_starts[led as usize] = start)?;
        self.send_setting(Command::led_start(led, start)).await
    }

    /// Sets how long an LED stays lit. The three widths set brightness and white balance.
    ///
    /// Keep start plus width at 256 or less; see [`set_led_start`](Self::set_led_start).
    pub async fn set_led_width(
        &mut self,
        led: Led,
        width: u8,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.led_widths[led as usize] = width)?;
        self.send_setting(Command::led_width(led, width)).await
    }

    /// Chooses which channels of the backlight run.
    pub async fn set_backlight(
        &mut self,
        backlight: Backlight,
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.reconfigure(|config| config.backlight = backlight)?;
        self.send_setting(Command::backlight(backlight)).await
    }

    /// Sends every chip the command that does nothing. On I2C it shows that they all answer.
    pub async fn send_no_operation(&mut self) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        self.send_setting(Command::NO_OPERATION).await
    }

    /// Sends one chip any command and then its parameters or data, for what the typed calls lack.
    ///
    /// The driver does not follow what it does: `refresh` puts its own settings back. After a write
    /// to RAM or to a blink flag, the next flush puts the frame back.
    pub async fn send_raw_command(
        &mut self,
        chip: usize,
        command: u8,
        data: &[u8],
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        let chip = Self::require_chip(chip)?;
        self.restore_settings().await.map_err(Error::Bus)?;
        self.state.command_began(chip, command);
        let mut link = self.link();
        link.write(chip, Kind::Command, command).await.map_err(Error::Bus)?;
        link.write_data(chip, data).await.map_err(Error::Bus)
    }

    /// Records `change`, unless the chips are not awake or it breaks a rule.
    // Out of line, to keep the copy off the stack of the transfers that follow.
    #[inline(never)]
    pub(super) fn reconfigure(
        &mut self,
        change: impl FnOnce(&mut Config<C, CHIPS>),
    ) -> Result<(), Error<ChipError<B::Error>>> {
        self.state.require_awake()?;
        let mut config = self.settings.config;
        change(&mut config);
        config.check()?;
        self.settings.config = config;
        Ok(())
    }

    /// Only a whole rewrite reaches the RAM that has become hidden.
    pub(super) fn crop_frames(&mut self) {
        self.state.disturbed(Doubt::Picture);
        let config = &self.settings.config;
        for (frame, &segments) in self.frames.iter_mut().zip(&config.segments) {
            frame.crop(config.rows(), segments);
        }
    }

    /// Sends a setting that is already recorded, after all the others if a call has failed.
    async fn send_setting(&mut self, command: Command) -> Result<(), Error<ChipError<B::Error>>> {
        self.restore_settings().await.map_err(Error::Bus)?;
        self.link().send(command).await.map_err(Error::Bus)
    }
}
