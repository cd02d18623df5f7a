//! What the driver must know about a board.

use lcd_common::InvalidValue;

use crate::{Bias, FrameRate, Layout, Supply};

/// A board's chip, glass and drive voltage, checked against the chip's limits.
///
/// ```
/// use aip16c23::{Config, Layout, Supply, checked};
///
/// const BOARD: Config =
///     checked!(Config::builder(Layout::Lqfp64_55x4, Supply::Internal).contrast(2).build());
/// ```
///
/// A value that does not fit stops the build:
///
/// ```compile_fail,E0080
/// use aip16c23::{Config, Layout, Supply, checked};
///
/// const BOARD: Config =
///     checked!(Config::builder(Layout::Lqfp64_55x4, Supply::Internal).contrast(16).build());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config {
    pub(crate) layout: Layout,
    pub(crate) supply: Supply,
    pub(crate) bias: Bias,
    pub(crate) frame_rate: FrameRate,
    /// Kept, but not sent, while the supply is not adjustable.
    pub(crate) contrast: u8,
}

impl Config {
    /// Starts from 80 Hz, the highest drive voltage, and a bias of 1/3 on four commons or 1/4 on
    /// eight. The supply has no default, because none suits every wiring of the VLCD pin.
    pub const fn builder(layout: Layout, supply: Supply) -> ConfigBuilder {
        let bias = if layout.has_eight_coms() { Bias::OneQuarter } else { Bias::OneThird };
        Self { layout, supply, bias, frame_rate: FrameRate::Hz80, contrast: 0 }.to_builder()
    }

    /// Starts from this configuration.
    pub const fn to_builder(self) -> ConfigBuilder {
        ConfigBuilder { config: self, contrast: Contrast::Unchanged }
    }

    /// The chip, package and duty.
    pub const fn layout(&self) -> Layout {
        self.layout
    }

    /// Where the drive voltage comes from.
    pub const fn supply(&self) -> Supply {
        self.supply
    }

    /// The bias.
    pub const fn bias(&self) -> Bias {
        self.bias
    }

    /// The frame rate.
    pub const fn frame_rate(&self) -> FrameRate {
        self.frame_rate
    }

    /// The contrast of the internal supplies.
    pub const fn contrast(&self) -> u8 {
        self.contrast
    }
}

/// A [`Config`] in the making.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct ConfigBuilder {
    config: Config,
    contrast: Contrast,
}

#[derive(Clone, Copy, Debug)]
enum Contrast {
    Unchanged,
    Step(u8),
    Millivolts { glass: u16, vdd: u16 },
}

impl ConfigBuilder {
    /// The bias.
    pub const fn bias(mut self, bias: Bias) -> Self {
        self.config.bias = bias;
        self
    }

    /// The frame rate.
    pub const fn frame_rate(mut self, rate: FrameRate) -> Self {
        self.config.frame_rate = rate;
        self
    }

    /// The step of an internal supply, 0 to 15. A larger step is a **lower** voltage and a paler
    /// glass: see [`Bias::ratio_permille`].
    pub const fn contrast(mut self, contrast: u8) -> Self {
        self.contrast = Contrast::Step(contrast);
        self
    }

    /// The contrast as the drive voltage that the glass is rated for, on a board with the given VDD.
    pub const fn vlcd_millivolts(mut self, glass: u16, vdd: u16) -> Self {
        self.contrast = Contrast::Millivolts { glass, vdd };
        self
    }

    /// Checks the values together. Wrap the call in [`checked!`](crate::checked) for a constant.
    pub const fn build(self) -> Result<Config, InvalidValue> {
        let config = self.config;
        if let Err(refusal) = config.layout.check_supply(config.supply) {
            return Err(refusal);
        }
        let contrast = match self.contrast {
            Contrast::Unchanged => return Ok(config),
            Contrast::Step(step) => step,
            Contrast::Millivolts { glass, vdd } => {
                match config.bias.contrast_for_millivolts(glass, vdd) {
                    Ok(step) => step,
                    Err(refusal) => return Err(refusal),
                }
            }
        };
        match config.supply.check_contrast(contrast) {
            Ok(()) => Ok(Config { contrast, ..config }),
            Err(refusal) => Err(refusal),
        }
    }
}
