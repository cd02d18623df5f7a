//! The settings. Each is recorded before it is sent, so that `refresh` completes a failed call.

use lcd_common::InvalidValue;
use lcd_common::bus::Kind;
use lcd_common::mono::{Memory, Pages};

use super::common::CommandDataBus;
use super::{St7565r, io};
use crate::command::{Command, ICON_PAGE};
use crate::{Bias, Booster, Error, Indicator, Ratio, Supply};

#[io(AFIT)]
impl<B: CommandDataBus, M: Memory<Layout = Pages>> St7565r<'_, B, M> {
    /// Turns the display on or off. RAM is kept and the supplies go on running.
    pub async fn set_display_on(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.settings.is_display_on = on;
        let all_points = self.settings.all_points_command().only_if(self.settings.shows_all_points);
        let switch = Command::display_on(on);
        self.send_setting(&if on { [switch, all_points] } else { [all_points, switch] }).await
    }

    /// Sets the contrast, 0 to 63. Refuses a V0 above the chip's absolute maximum.
    pub async fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.settings.config.ratio.check(contrast)?;
        self.settings.config.contrast = contrast;
        self.send_setting(&[Command::contrast(contrast)]).await
    }

    /// Sets the contrast whose V0 is nearest to `millivolts`, within the range of the [`Ratio`].
    pub async fn set_v0_millivolts(&mut self, millivolts: u16) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.set_contrast(self.settings.config.ratio.contrast_for_millivolts(millivolts)?).await
    }

    /// Sets the regulator ratio. Refuses a V0 above the chip's absolute maximum.
    pub async fn set_ratio(&mut self, ratio: Ratio) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        ratio.check(self.settings.config.contrast)?;
        self.settings.config.ratio = ratio;
        self.send_setting(&[Command::ratio(ratio)]).await
    }

    /// Sets the bias.
    pub async fn set_bias(&mut self, bias: Bias) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.settings.config.bias = bias;
        self.send_setting(&[Command::bias(bias)]).await
    }

    /// Sets the booster's factor. Refused if the configuration rules that command out.
    pub async fn set_booster(&mut self, booster: Booster) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        let factor = self.settings.config.booster.as_mut();
        *factor.ok_or(InvalidValue::new("this module is configured with no booster command"))? =
            booster;
        self.send_setting(&[Command::booster(booster)]).await
    }

    /// Chooses which supplies the chip runs itself.
    pub async fn set_supply(&mut self, supply: Supply) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.settings.config.supply = supply;
        self.send_setting(&[Command::supply(supply)]).await
    }

    /// Shows the picture as a negative, or normally. RAM is kept.
    pub async fn set_inverse(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.settings.is_inverse = on;
        self.send_setting(&[Command::inverse(on)]).await
    }

    /// Lights every pixel, or shows RAM again. It outranks inverse.
    pub async fn set_all_points(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.settings.shows_all_points = on;
        self.send_setting(&[self.settings.all_points_command()]).await
    }

    /// Moves the picture up by 0 to 63 lines (left, after a quarter turn), with no RAM traffic.
    ///
    /// The chip's 64 lines wrap round. The count is from the module's own start line, so 0 always
    /// undoes it.
    pub async fn set_scroll(&mut self, lines: u8) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        InvalidValue::unless(lines < 64, "the scroll must be 0 to 63 lines")?;
        self.settings.scroll = lines;
        self.send_setting(&[self.settings.start_line_command()]).await
    }

    /// Sets the static indicator.
    pub async fn set_indicator(&mut self, indicator: Indicator) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.settings.indicator = indicator;
        self.send_setting(&[Command::indicator(indicator)]).await
    }

    /// Sets one pixel of the icon row at once. Icons count from the left of the upright glass, and
    /// stay where they are when the picture turns.
    pub async fn set_icon(&mut self, icon: u8, on: bool) -> Result<(), Error<B::Error>> {
        self.state.require_awake()?;
        self.settings.set_icon(icon, on)?;
        let needed_restore = core::mem::replace(&mut self.needs_restore, true);
        self.begin_direct_access().await?;
        let column = self.settings.icon_column(icon);
        self.link.point_at(ICON_PAGE, column, false).await.map_err(Error::Bus)?;
        self.write_copy(Kind::Data, &[on.into()]).await?;
        self.needs_restore = needed_restore;
        Ok(())
    }

    /// Sends any command bytes, for what the typed calls lack. Complete each two-byte command.
    ///
    /// The driver does not follow what they do: `refresh` puts its own settings back.
    pub async fn send_raw_command(&mut self, bytes: &[u8]) -> Result<(), Error<B::Error>> {
        self.begin_direct_access().await?;
        self.write_copy(Kind::Command, bytes).await
    }

    /// Writes bytes to RAM where the chip points. The next flush puts the frame and the icons back.
    pub async fn send_raw_data(&mut self, bytes: &[u8]) -> Result<(), Error<B::Error>> {
        self.begin_direct_access().await?;
        self.needs_restore = true;
        self.write_copy(Kind::Data, bytes).await
    }

    /// Sends bytes that may lie in flash, by way of the stack.
    pub(super) async fn write_copy(
        &mut self,
        kind: Kind,
        bytes: &[u8],
    ) -> Result<(), Error<B::Error>> {
        let mut buffer = [0; 16];
        for chunk in bytes.chunks(buffer.len()) {
            buffer.iter_mut().zip(chunk).for_each(|(copy, byte)| *copy = *byte);
            let copy = core::hint::black_box(&mut buffer).get(..chunk.len()).unwrap_or_default();
            self.link.write(kind, copy).await.map_err(Error::Bus)?;
        }
        Ok(())
    }
}
