//! The settings. Each is recorded before it is sent, so that `refresh` completes a failed call.

use lcd_common::InvalidValue;
use lcd_common::bus::Kind;
use lcd_common::mono::{Memory, Pages};

use super::common::CommandDataBus;
use super::{St7565r, io};
use crate::command::{self, ICON_PAGE, LINES};
use crate::{Bias, Booster, Error, Indicator, Ratio, Supply, icons};

#[io(AFIT)]
impl<B: CommandDataBus, M: Memory<Layout = Pages>> St7565r<'_, B, M> {
    /// Turns the display on or off. RAM is kept and the supplies go on running.
    pub async fn set_display_on(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.is_display_on = on;
        let (switch, all_points) = (command::display_on(on), command::all_points(on));
        match (self.settings.shows_all_points, on) {
            (false, _) => self.send_setting(&mut [switch]).await,
            (true, true) => self.send_setting(&mut [switch, all_points]).await,
            (true, false) => self.send_setting(&mut [all_points, switch]).await,
        }
    }

    /// Sets the contrast, 0 to 63. Refuses a V0 above the chip's absolute maximum.
    pub async fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.config.check_voltage(self.settings.config.ratio, contrast)?;
        self.settings.config.contrast = contrast;
        self.send_setting(&mut command::contrast(contrast)).await
    }

    /// Sets the contrast whose V0 is nearest to `millivolts`, within the range of the [`Ratio`].
    pub async fn set_v0_millivolts(&mut self, millivolts: u16) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.set_contrast(self.settings.config.contrast_for_millivolts(millivolts)?).await
    }

    /// Sets the regulator ratio. Refuses a V0 above the chip's absolute maximum.
    pub async fn set_ratio(&mut self, ratio: Ratio) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.config.check_voltage(ratio, self.settings.config.contrast)?;
        self.settings.config.ratio = ratio;
        self.send_setting(&mut [command::ratio(ratio)]).await
    }

    /// Sets the bias.
    pub async fn set_bias(&mut self, bias: Bias) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.config.bias = bias;
        self.send_setting(&mut [command::bias(bias)]).await
    }

    /// Sets the booster's factor. Refused if the controller lacks that factor or the command, or
    /// if the configuration rules the command out.
    pub async fn set_booster(&mut self, booster: Booster) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        let config = &mut self.settings.config;
        let mut command = config.datasheet.booster_command(booster)?;
        InvalidValue::unless(
            config.booster.is_some(),
            "this module is configured with no booster command",
        )?;
        config.booster = Some(booster);
        self.settings.optional_command = Some(command);
        self.send_setting(&mut command).await
    }

    /// Chooses which supplies the chip runs itself.
    ///
    /// They start at once. On a module that needs a stepped power-up, follow a change back to
    /// [`Supply::Internal`] with `init`.
    pub async fn set_supply(&mut self, supply: Supply) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.config.supply = supply;
        self.send_setting(&mut [command::supply(supply)]).await
    }

    /// Shows the picture as a negative, or normally. RAM is kept.
    pub async fn set_inverse(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.is_inverse = on;
        self.send_setting(&mut [command::inverse(on)]).await
    }

    /// Lights every pixel, or shows RAM again. It outranks inverse.
    pub async fn set_all_points(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.settings.shows_all_points = on;
        self.send_setting(&mut [command::all_points(self.settings.lights_all_points())]).await
    }

    /// Moves the picture up by 0 to 63 lines (left, after a quarter turn), with no RAM traffic.
    ///
    /// The chip's 64 lines wrap round. The count is from the module's own start line, so 0 always
    /// undoes it. On shorter glass the lines that come into view are blank, unless the
    /// configuration has [`hidden_rows`](crate::ConfigBuilder::hidden_rows).
    pub async fn set_scroll(&mut self, lines: u8) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        InvalidValue::unless(lines < LINES, "the scroll must be 0 to 63 lines")?;
        self.settings.scroll = lines;
        self.send_setting(&mut [command::start_line(self.settings.start_line())]).await
    }

    /// Sets the static indicator. Refused on a controller that has none.
    pub async fn set_indicator(&mut self, indicator: Indicator) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        let has_indicator = self.settings.indicator.is_some();
        InvalidValue::unless(has_indicator, "this controller has no static indicator")?;
        self.settings.indicator = Some(indicator);
        self.send_setting(&mut command::indicator(indicator)).await
    }

    /// Sets one pixel of the icon row at once. Icons count from the left of the upright glass, and
    /// stay where they are when the picture turns.
    pub async fn set_icon(&mut self, icon: u8, on: bool) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        let config = &self.settings.config;
        InvalidValue::unless(
            icon < config.width,
            "an icon's number must be less than the panel's width",
        )?;
        let upright = config.column_offset.wrapping_add(icon);
        let column = if self.orientation().flips_x() { icons::opposite(upright) } else { upright };
        self.settings.icons.set(column, on);
        self.begin_direct_access().await?;
        self.link.point_at(ICON_PAGE, column, false).await.map_err(Error::Bus)?;
        self.link.write_copy(Kind::Data, &[on.into()]).await.map_err(Error::Bus)
    }

    /// Sends the command that does nothing, to probe the bus with an oscilloscope.
    pub async fn send_no_operation(&mut self) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.send_setting(&mut [command::NO_OPERATION]).await
    }

    /// Sends any command bytes, for what the typed calls lack. Complete each two-byte command.
    ///
    /// The driver does not follow what they do: `refresh` puts its own settings back.
    pub async fn send_raw_command(&mut self, bytes: &[u8]) -> Result<(), Error<B::Error>> {
        self.begin_direct_access().await?;
        self.link.write_copy(Kind::Command, bytes).await.map_err(Error::Bus)
    }

    /// Writes bytes to RAM where the chip points. The next flush puts the frame and the icons back.
    pub async fn send_raw_data(&mut self, bytes: &[u8]) -> Result<(), Error<B::Error>> {
        self.begin_direct_access().await?;
        self.link.state.picture_disturbed();
        self.link.write_copy(Kind::Data, bytes).await.map_err(Error::Bus)
    }
}
