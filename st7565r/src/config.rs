//! What the driver must know about a module.

use lcd_common::{InvalidValue, Order};

use crate::command::{COLUMNS, LINES};
use crate::controller::{Controller, Datasheet, ST7565R};
use crate::values::{Bias, Booster, Duty, RESET_CONTRAST, RESET_RATIO, Ratio, Supply};

/// A module's controller, glass, wiring and drive voltage, checked against the chip's limits.
///
/// Take one from [`modules`](crate::modules), or describe other glass:
///
/// ```
/// use st7565r::{Config, Order, Ratio, checked};
///
/// const GLASS: Config = checked!(
///     Config::builder(128, 48)
///         .column_offset(2)
///         .common_order(Order::Reversed)
///         .ratio(Ratio::X4_5)
///         .v0_millivolts(8_200)
///         .build()
/// );
/// ```
///
/// A value that does not fit stops the build:
///
/// ```compile_fail,E0080
/// use st7565r::{Config, checked, modules};
///
/// const GLASS: Config = checked!(modules::LCM12864_14.to_builder().contrast(64).build());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
// The released type has this alignment, which makes it part of the API.
#[repr(align(4))]
pub struct Config {
    pub(crate) datasheet: &'static Datasheet,
    pub(crate) width: u8,
    /// The rows of the glass, without the icon row.
    pub(crate) height: u8,
    /// The rows that can be drawn on.
    pub(crate) frame_height: u8,
    pub(crate) duty: Duty,
    pub(crate) column_offset: u8,
    pub(crate) start_line: u8,
    pub(crate) segment_order: Order,
    pub(crate) common_order: Order,
    pub(crate) bias: Bias,
    pub(crate) ratio: Ratio,
    pub(crate) contrast: u8,
    pub(crate) supply: Supply,
    /// `None` rules the booster command out.
    pub(crate) booster: Option<Booster>,
    /// It counts only while the supply is the internal one.
    pub(crate) steps_power_up: bool,
}

impl Config {
    /// Starts on glass of up to 132x65 pixels, with an ST7565R at its defaults and its supplies on.
    ///
    /// A 65th row is the icon row. The chip neither scrolls nor turns it, so it is set with
    /// [`set_icon`](crate::St7565r::set_icon) and not drawn on.
    pub const fn builder(width: u8, height: u8) -> ConfigBuilder {
        let duty = match height {
            ..=32 => Duty::OneIn33,
            33..=48 => Duty::OneIn49,
            49..=52 => Duty::OneIn53,
            53..=54 => Duty::OneIn55,
            _ => Duty::OneIn65,
        };
        let height = if height == LINES + 1 { LINES } else { height };
        let defaults = Self {
            datasheet: &ST7565R,
            width,
            height,
            frame_height: height,
            duty,
            column_offset: 0,
            start_line: 0,
            segment_order: Order::Normal,
            common_order: Order::Normal,
            bias: Bias::OneNinth,
            ratio: RESET_RATIO,
            contrast: RESET_CONTRAST,
            supply: Supply::Internal,
            booster: Some(Booster::UpToX4),
            steps_power_up: false,
        };
        defaults.to_builder()
    }

    /// Starts from this configuration, to adjust a preset.
    pub const fn to_builder(self) -> ConfigBuilder {
        ConfigBuilder {
            config: self,
            v0_millivolts: None,
            needs_booster_command: matches!(self.booster, Some(Booster::X5 | Booster::X6)),
            needs_internal_supply: self.steps_power_up && matches!(self.supply, Supply::Internal),
        }
    }

    /// The controller.
    pub const fn controller(&self) -> Controller {
        self.datasheet.controller
    }

    /// The regulator ratio.
    pub const fn ratio(&self) -> Ratio {
        self.ratio
    }

    /// The contrast.
    pub const fn contrast(&self) -> u8 {
        self.contrast
    }

    pub(crate) const fn check_voltage(
        &self,
        ratio: Ratio,
        contrast: u8,
    ) -> Result<(), InvalidValue> {
        ratio.check(contrast, self.datasheet.max_v0_millivolts)
    }

    pub(crate) const fn contrast_for_millivolts(
        &self,
        millivolts: u16,
    ) -> Result<u8, InvalidValue> {
        self.ratio.nearest_contrast(millivolts, self.datasheet.max_v0_millivolts)
    }
}

/// A [`Config`] in the making. Directions and offsets are those of the upright picture.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct ConfigBuilder {
    config: Config,
    v0_millivolts: Option<u16>,
    /// Whether the program has chosen a factor, which the controller must then have.
    needs_booster_command: bool,
    needs_internal_supply: bool,
}

impl ConfigBuilder {
    /// The chip on the module, where it is not an ST7565R.
    ///
    /// ```
    /// use st7565r::{Config, Controller, checked, modules};
    ///
    /// const GLASS: Config =
    ///     checked!(modules::GMG12864.to_builder().controller(Controller::St7567).build());
    /// ```
    pub const fn controller(mut self, controller: Controller) -> Self {
        self.config.datasheet = controller.datasheet();
        self
    }

    /// Lets the program draw on all 64 rows of the chip's RAM, also where the glass has fewer.
    ///
    /// The rows beyond the glass lie below the picture (right of it, after a quarter turn), and
    /// [`set_scroll`](crate::St7565r::set_scroll) brings them into view. The `DrawTarget` is 64 rows
    /// high, and a whole frame needs a memory of eight pages.
    pub const fn hidden_rows(mut self) -> Self {
        self.config.frame_height = LINES;
        self
    }

    /// The RAM column of the leftmost pixel.
    pub const fn column_offset(mut self, column: u8) -> Self {
        self.config.column_offset = column;
        self
    }

    /// The start line, 0 to 63, that puts RAM line 0 at the top.
    pub const fn start_line(mut self, line: u8) -> Self {
        self.config.start_line = line;
        self
    }

    /// The segment order that puts rising columns left to right: `A0`, or reversed `A1`.
    pub const fn segment_order(mut self, order: Order) -> Self {
        self.config.segment_order = order;
        self
    }

    /// The common order that puts rising lines top to bottom: `C0`, or reversed `C8`.
    pub const fn common_order(mut self, order: Order) -> Self {
        self.config.common_order = order;
        self
    }

    /// The duty, where it is not the smallest that covers the height.
    pub const fn duty(mut self, duty: Duty) -> Self {
        self.config.duty = duty;
        self
    }

    /// The bias.
    pub const fn bias(mut self, bias: Bias) -> Self {
        self.config.bias = bias;
        self
    }

    /// The regulator ratio.
    pub const fn ratio(mut self, ratio: Ratio) -> Self {
        self.config.ratio = ratio;
        self
    }

    /// The contrast, 0 to 63, which the datasheet calls electronic volume.
    pub const fn contrast(mut self, contrast: u8) -> Self {
        self.config.contrast = contrast;
        self.v0_millivolts = None;
        self
    }

    /// The contrast as the drive voltage V0, within the range of the [`Ratio`].
    pub const fn v0_millivolts(mut self, millivolts: u16) -> Self {
        self.v0_millivolts = Some(millivolts);
        self
    }

    /// Which voltages the board supplies.
    pub const fn supply(mut self, supply: Supply) -> Self {
        self.config.supply = supply;
        self
    }

    /// The booster's factor. `build` refuses it if the controller lacks the factor or the command.
    pub const fn booster(mut self, booster: Booster) -> Self {
        self.config.booster = Some(booster);
        self.needs_booster_command = true;
        self
    }

    /// Never sends the booster command, which the KS0713 and SPLC501C must not get. For a chip that
    /// [`Controller`] lists, name the controller instead.
    pub const fn no_booster_command(mut self) -> Self {
        self.config.booster = None;
        self
    }

    /// Makes `init` start booster, regulator and follower 50 ms apart, as some modules need.
    pub const fn stepped_power_up(mut self) -> Self {
        self.config.steps_power_up = true;
        self.needs_internal_supply = true;
        self
    }

    /// Checks the values together. Wrap the call in [`checked!`](crate::checked) for a constant.
    pub const fn build(self) -> Result<Config, InvalidValue> {
        let mut config = self.config;
        if let Some(millivolts) = self.v0_millivolts {
            match config.contrast_for_millivolts(millivolts) {
                Ok(contrast) => config.contrast = contrast,
                Err(refusal) => return Err(refusal),
            }
        }
        if let (true, Some(booster)) = (self.needs_booster_command, config.booster) {
            if let Err(refusal) = config.datasheet.booster_command(booster) {
                return Err(refusal);
            }
        }
        let broken_rule = if config.width == 0 || config.width > COLUMNS {
            "the width must be 1 to 132"
        } else if config.height == 0 || config.height > LINES {
            "the height must be 1 to 65"
        } else if config.height > config.duty as u8 {
            "the duty has too few rows for the height"
        } else if config.column_offset > COLUMNS - config.width {
            "the column offset and the width must come to 132 at most"
        } else if config.start_line >= LINES {
            "the start line must be 0 to 63"
        } else if self.needs_internal_supply && !matches!(config.supply, Supply::Internal) {
            "a stepped power-up needs the internal supply"
        } else if let Err(refusal) = config.check_voltage(config.ratio, config.contrast) {
            refusal.message()
        } else {
            return Ok(config);
        };
        Err(InvalidValue::new(broken_rule))
    }
}
