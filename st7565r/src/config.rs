//! What the driver must know about a module.

use lcd_common::InvalidValue;

use crate::command::COLUMNS;
use crate::script::Script;
use crate::{Bias, Booster, Duty, Order, Orientation, Ratio, Supply};

/// A module's glass, wiring and drive voltage, checked against the chip's limits.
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
#[repr(align(4))]
pub struct Config {
    pub(crate) module: Module,
    pub(crate) script: Script,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Module {
    pub width: u8,
    /// Without the icon row.
    pub height: u8,
    pub duty: Duty,
    pub column_offset: u8,
    pub start_line: u8,
    pub segment_order: Order,
    pub common_order: Order,
    pub bias: Bias,
    pub ratio: Ratio,
    pub contrast: u8,
    pub supply: Supply,
    pub booster: Option<Booster>,
    pub steps_power_up: bool,
}

impl Config {
    /// Starts on glass of up to 132x65 pixels, with the chip's own defaults and its supplies on.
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
        let module = Module {
            width,
            height: if height == 65 { 64 } else { height },
            duty,
            column_offset: 0,
            start_line: 0,
            segment_order: Order::Normal,
            common_order: Order::Normal,
            bias: Bias::OneNinth,
            ratio: Ratio::X5_0,
            contrast: 32,
            supply: Supply::Internal,
            booster: Some(Booster::UpToX4),
            steps_power_up: false,
        };
        ConfigBuilder { module, v0_millivolts: None }
    }

    pub(crate) const fn new(module: Module) -> Self {
        Self { module, script: Script::new(&module, Orientation::UPRIGHT, 0, false) }
    }

    /// Starts from this configuration, to adjust a preset.
    pub const fn to_builder(self) -> ConfigBuilder {
        ConfigBuilder { module: self.module, v0_millivolts: None }
    }

    /// The regulator ratio.
    pub const fn ratio(&self) -> Ratio {
        self.module.ratio
    }

    /// The contrast.
    pub const fn contrast(&self) -> u8 {
        self.module.contrast
    }
}

/// A [`Config`] in the making. Directions and offsets are those of the upright picture.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct ConfigBuilder {
    module: Module,
    v0_millivolts: Option<u16>,
}

impl ConfigBuilder {
    /// The RAM column of the leftmost pixel.
    pub const fn column_offset(mut self, column: u8) -> Self {
        self.module.column_offset = column;
        self
    }

    /// The start line, 0 to 63, that puts RAM line 0 at the top.
    pub const fn start_line(mut self, line: u8) -> Self {
        self.module.start_line = line;
        self
    }

    /// The segment order that puts rising columns left to right: `A0`, or reversed `A1`.
    pub const fn segment_order(mut self, order: Order) -> Self {
        self.module.segment_order = order;
        self
    }

    /// The common order that puts rising lines top to bottom: `C0`, or reversed `C8`.
    pub const fn common_order(mut self, order: Order) -> Self {
        self.module.common_order = order;
        self
    }

    /// The duty, where it is not the smallest that covers the height.
    pub const fn duty(mut self, duty: Duty) -> Self {
        self.module.duty = duty;
        self
    }

    /// The bias.
    pub const fn bias(mut self, bias: Bias) -> Self {
        self.module.bias = bias;
        self
    }

    /// The regulator ratio.
    pub const fn ratio(mut self, ratio: Ratio) -> Self {
        self.module.ratio = ratio;
        self
    }

    /// The contrast, 0 to 63, which the datasheet calls electronic volume.
    pub const fn contrast(mut self, contrast: u8) -> Self {
        self.module.contrast = contrast;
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
        self.module.supply = supply;
        self
    }

    /// The booster's factor.
    pub const fn booster(mut self, booster: Booster) -> Self {
        self.module.booster = Some(booster);
        self
    }

    /// Never sends the booster command, which the NT7534, KS0713 and SPLC501C must not get.
    pub const fn no_booster_command(mut self) -> Self {
        self.module.booster = None;
        self
    }

    /// Makes `init` start booster, regulator and follower 50 ms apart, as some modules need.
    pub const fn stepped_power_up(mut self) -> Self {
        self.module.steps_power_up = true;
        self
    }

    /// Checks the values together. Wrap the call in [`checked!`](crate::checked) for a constant.
    pub const fn build(self) -> Result<Config, InvalidValue> {
        let mut module = self.module;
        if let Some(millivolts) = self.v0_millivolts {
            match module.ratio.contrast_for_millivolts(millivolts) {
                Ok(contrast) => module.contrast = contrast,
                Err(refusal) => return Err(refusal),
            }
        }
        let broken_rule = if module.width == 0 || module.width > COLUMNS {
            "the width must be 1 to 132"
        } else if module.height == 0 || module.height > 64 {
            "the height must be 1 to 65"
        } else if module.height > module.duty as u8 {
            "the duty has too few rows for the height"
        } else if module.column_offset > COLUMNS - module.width {
            "the column offset and the width must come to 132 at most"
        } else if module.start_line > 63 {
            "the start line must be 0 to 63"
        } else if module.steps_power_up && !matches!(module.supply, Supply::Internal) {
            "a stepped power-up needs the internal supply"
        } else if let Err(refusal) = module.ratio.check(module.contrast) {
            refusal.message()
        } else {
            return Ok(Config::new(module));
        };
        Err(InvalidValue::new(broken_rule))
    }
}
