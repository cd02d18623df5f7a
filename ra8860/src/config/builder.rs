//! Building a configuration.

use lcd_common::InvalidValue;

use super::{CONTRASTS, Config, LOWEST_V0_MILLIVOLTS, STEP_MILLIVOLTS};
use crate::{
    Backlight, BlinkInterval, Color, Color8, Divider, Duty, FrameRate, Led, LedPolarity, Order,
    Supply,
};

/// A [`Config`] in the making. Arrays have one entry for each chip, the master's first.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct ConfigBuilder<C = Color8, const CHIPS: usize = 1> {
    pub(super) config: Config<C, CHIPS>,
    pub(super) v0_millivolts: Option<u16>,
}

impl<const CHIPS: usize> ConfigBuilder<Color8, CHIPS> {
    /// The glass is dark where it is not driven. Such glass shows eight colours only.
    pub const fn normally_black(mut self) -> Self {
        self.config.is_normally_black = true;
        self
    }
}

impl<C: Color, const CHIPS: usize> ConfigBuilder<C, CHIPS> {
    /// How many SEG lines each chip drives, 1 to 80, from its SEG0 on. Two make one column of RAM.
    pub const fn segments(mut self, counts: [u8; CHIPS]) -> Self {
        self.config.segments = counts;
        self
    }

    /// The levels on each chip's SA2..0, as in `0b100`. Only I2C needs them. The default is 0 for
    /// the master, 1 for the first slave, and so on.
    pub const fn straps(mut self, straps: [u8; CHIPS]) -> Self {
        self.config.straps = straps;
        self
    }

    /// The duty.
    pub const fn duty(mut self, duty: Duty) -> Self {
        self.config.duty = duty;
        self
    }

    /// The scan direction of the commons. Reversed, what is drawn for one appears on the other.
    pub const fn common_order(mut self, order: Order) -> Self {
        self.config.common_order = order;
        self
    }

    /// The frame rate.
    pub const fn frame_rate(mut self, rate: FrameRate) -> Self {
        self.config.frame_rate = rate;
        self
    }

    /// The contrast, 0 to 63, which the datasheet calls Vop. V0 is 4.2 V and 0.1 V for each step.
    pub const fn contrast(mut self, contrast: u8) -> Self {
        self.config.contrast = contrast;
        self.v0_millivolts = None;
        self
    }

    /// The contrast as the drive voltage V0, 4200 to 10500, to the nearest step.
    pub const fn v0_millivolts(mut self, millivolts: u16) -> Self {
        self.v0_millivolts = Some(millivolts);
        self
    }

    /// What the booster or the board gives on VOUT: 6600 for twice 3.3 V. A contrast whose V0 is not
    /// below it is then refused, here and at run time.
    pub const fn vout_millivolts(mut self, millivolts: u16) -> Self {
        let steps = millivolts.saturating_sub(LOWEST_V0_MILLIVOLTS).div_ceil(STEP_MILLIVOLTS);
        self.config.contrast_at_vout =
            if steps < CONTRASTS as u16 { steps as u8 } else { CONTRASTS };
        self
    }

    /// Which voltages the board supplies to the master. Slaves take V0 and VCM from it.
    pub const fn supply(mut self, supply: Supply) -> Self {
        self.config.power = self.config.power.with_supply(supply);
        self
    }

    /// The resistors that set the regulator's gain.
    pub const fn divider(mut self, divider: Divider) -> Self {
        self.config.power = self.config.power.with_divider(divider);
        self
    }

    /// Whether CLK_OUT and SYNC run. A cascade has them on, and refuses to have them off.
    pub const fn clock_output(mut self, on: bool) -> Self {
        self.config.power = self.config.power.with_clock_output(on);
        self
    }

    /// The interval at which dots blink.
    pub const fn blink_interval(mut self, interval: BlinkInterval) -> Self {
        self.config.blink_interval = interval;
        self
    }

    /// The level that lights an LED.
    pub const fn led_polarity(mut self, polarity: LedPolarity) -> Self {
        self.config.led_polarity = polarity;
        self
    }

    /// When each LED lights within its phase of 256 steps, and for how long.
    ///
    /// Keep `start + width` at 256 or less. Beyond that an LED may still be lit when the next one
    /// starts, which section 7-9 of the datasheet forbids.
    pub const fn led_pulses(mut self, start: u8, width: u8) -> Self {
        self.config.led_starts = [start; 3];
        self.config.led_widths = [width; 3];
        self
    }

    /// When one LED lights within its phase. A later start lets the crystal settle.
    ///
    /// Shorten its width, 255 by default, to match; see [`led_pulses`](Self::led_pulses).
    pub const fn led_start(mut self, led: Led, start: u8) -> Self {
        self.config.led_starts[led as usize] = start;
        self
    }

    /// How long one LED stays lit. The three widths set brightness and white balance.
    ///
    /// Keep start plus width at 256 or less; see [`led_pulses`](Self::led_pulses).
    pub const fn led_width(mut self, led: Led, width: u8) -> Self {
        self.config.led_widths[led as usize] = width;
        self
    }

    /// Which channels of the backlight run.
    pub const fn backlight(mut self, backlight: Backlight) -> Self {
        self.config.backlight = backlight;
        self
    }

    /// Checks the values together. Wrap the call in [`checked!`](crate::checked) for a constant.
    pub const fn build(self) -> Result<Config<C, CHIPS>, InvalidValue> {
        let mut config = self.config;
        if let Some(millivolts) = self.v0_millivolts {
            match config.contrast_for_millivolts(millivolts) {
                Ok(contrast) => config.contrast = contrast,
                Err(refusal) => return Err(refusal),
            }
        }
        match config.check() {
            Ok(()) => Ok(config),
            Err(refusal) => Err(refusal),
        }
    }
}
