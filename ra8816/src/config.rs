//! What the driver must know about a module.

use lcd_common::mono::Orientation;
use lcd_common::{InvalidValue, Order};

use crate::panel::Panel;
use crate::register::{ACTION_US, CELLS, TEXT_BYTE_US};
use crate::text::Rom;
use crate::values::{
    Bias, BoosterClock, CONTRAST_RANGE, DriveCurrent, IconOrder, Mirror, Ratio, Supply, UNKNOWN_V0,
    Waveform,
};

/// `init` gives a reset or a clear 1 ms, which is enough for a clock that is slower by this much.
const LONGEST_TEXT_WAIT_US: u16 = TEXT_BYTE_US * (1_000 / ACTION_US);

/// A module's glass, wiring and drive voltage, checked against the chip's limits.
///
/// No drive voltage suits all glass, so bias, ratio and contrast must be stated:
///
/// ```
/// use ra8816::{Bias, Config, Ratio, checked};
///
/// const GLASS: Config = checked!(
///     Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12).build()
/// );
/// ```
///
/// A value that does not fit stops the build:
///
/// ```compile_fail,E0080
/// use ra8816::{Bias, Config, Ratio, checked};
///
/// const GLASS: Config = checked!(
///     Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(32).build()
/// );
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config {
    width: u8,
    /// Without the icon row.
    height: u8,
    pub(crate) first_segment: u8,
    mirror: Mirror,
    pub(crate) text_wait_us: u16,
    pub(crate) rom: Rom,
    pub(crate) i2c_address: Option<u8>,
    pub(crate) i2c_bursts: bool,
    segment_order: Order,
    common_order: Order,
    pub(crate) icon_order: IconOrder,
    pub(crate) waveform: Waveform,
    pub(crate) bias: Bias,
    pub(crate) ratio: Ratio,
    pub(crate) contrast: u8,
    pub(crate) supply: Supply,
    pub(crate) booster_clock: BoosterClock,
    pub(crate) drive_current: DriveCurrent,
}

impl Config {
    /// Starts on a panel with a GB 2312 ROM and the chip's own supplies.
    ///
    /// The width is the glass's, 1 to 144. The height is 32, 48, 54 or 64, which chooses the duty;
    /// one more is accepted, for the icon row. For other glass, take the next height up.
    pub const fn builder(width: u8, height: u8) -> ConfigBuilder {
        let config = Self {
            width,
            height: if matches!(height, 33 | 49 | 55 | 65) { height - 1 } else { height },
            first_segment: 0,
            mirror: Mirror::WithinWidth,
            text_wait_us: TEXT_BYTE_US,
            rom: Rom::Gb2312,
            i2c_address: None,
            i2c_bursts: true,
            segment_order: Order::Normal,
            common_order: Order::Normal,
            icon_order: IconOrder::Fixed,
            waveform: Waveform::TypeB,
            bias: Bias::OneFifth,
            ratio: Ratio::External,
            contrast: 0,
            supply: Supply::Internal,
            booster_clock: BoosterClock::Half,
            drive_current: DriveCurrent::Lowest,
        };
        ConfigBuilder { config, bias: None, ratio: None, level: None }
    }

    /// Starts from this configuration, to adjust it.
    pub const fn to_builder(self) -> ConfigBuilder {
        let level = Some(Level::Contrast(self.contrast));
        ConfigBuilder { config: self, bias: Some(self.bias), ratio: Some(self.ratio), level }
    }

    /// The regulator ratio.
    pub const fn ratio(&self) -> Ratio {
        self.ratio
    }

    /// The contrast.
    pub const fn contrast(&self) -> u8 {
        self.contrast
    }

    /// The font ROM.
    pub const fn rom(&self) -> Rom {
        self.rom
    }

    /// The width that the chip is set to, in cells. It comes in steps of two.
    pub(crate) const fn set_cells(&self) -> u8 {
        let segments = match self.mirror {
            Mirror::WithinWidth => self.first_segment as usize + self.width as usize,
            Mirror::AllSegments => CELLS as usize * 8,
        };
        (segments.div_ceil(16) * 2) as u8
    }

    /// Where the glass lies in RAM. Reversed segments put it at the other end of the set width.
    pub(crate) const fn panel(&self, orientation: Orientation) -> Panel {
        let end = self.first_segment.wrapping_add(self.width);
        let first_column = match self.segment_order.flipped_if(orientation.flips_x()) {
            Order::Normal => self.first_segment,
            Order::Reversed => self.set_cells().wrapping_mul(8).wrapping_sub(end),
        };
        Panel::new(first_column, self.width, self.height)
    }

    /// A time that the datasheet gives for the chip's own clock, stretched as the wait for text is.
    pub(crate) fn on_slow_clock(&self, us: u16) -> u32 {
        u32::from(us) * u32::from(self.text_wait_us.div_ceil(TEXT_BYTE_US))
    }

    pub(crate) const fn contrast_for(&self, millivolts: u16) -> Result<u8, InvalidValue> {
        if self.supply.has_own_reference() {
            self.ratio.contrast_for_millivolts(millivolts)
        } else {
            Err(UNKNOWN_V0)
        }
    }

    /// Checks the settings that can change at run time.
    pub(crate) const fn check_drive(&self) -> Result<(), InvalidValue> {
        if matches!(self.waveform, Waveform::TypeC { row: 64.. }) {
            Err(InvalidValue::new("the waveform's row must be 0 to 63"))
        } else if self.supply.has_own_reference() {
            self.ratio.check(self.contrast)
        } else if self.contrast > 31 {
            Err(CONTRAST_RANGE)
        } else {
            Ok(())
        }
    }

    pub(crate) const fn waveform_register(&self) -> u8 {
        match self.waveform {
            Waveform::TypeB => 0,
            Waveform::TypeC { row } => 0x80 | row,
        }
    }

    pub(crate) const fn system_register(&self) -> u8 {
        let duty = match self.height {
            32 => 0,
            48 => 1,
            54 => 2,
            _ => 3,
        };
        (self.set_cells() / 2).wrapping_sub(1) << 4 | (self.rom.is_gb() as u8) << 3 | duty
    }

    pub(crate) const fn contrast_register(&self) -> u8 {
        (self.bias as u8) << 5 | self.contrast
    }

    pub(crate) const fn drive_a_register(&self, orientation: Orientation) -> u8 {
        let commons = self.common_order.flipped_if(orientation.flips_y()) as u8;
        let segments = self.segment_order.flipped_if(orientation.flips_x()) as u8;
        (self.supply as u8) << 4 | (self.icon_order as u8) << 3 | commons << 1 | segments
    }

    pub(crate) const fn drive_b_register(&self) -> u8 {
        (self.booster_clock as u8) << 6 | (self.ratio as u8) << 2 | self.drive_current as u8
    }
}

#[derive(Clone, Copy, Debug)]
enum Level {
    Contrast(u8),
    Millivolts(u16),
}

/// A [`Config`] in the making. Directions are those of the upright picture.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct ConfigBuilder {
    config: Config,
    bias: Option<Bias>,
    ratio: Option<Ratio>,
    level: Option<Level>,
}

impl ConfigBuilder {
    /// The font ROM: GB 2312 in the RA8816-S, Big5 in the RA8816-T.
    pub const fn rom(mut self, rom: Rom) -> Self {
        self.config.rom = rom;
        self
    }

    /// The address, 00h to 3Fh, that the pins IICA5 to IICA0 choose. Only I2C needs it.
    pub const fn i2c_address(mut self, address: u8) -> Self {
        self.config.i2c_address = Some(address);
        self
    }

    /// Whether an I2C transfer may carry several bytes of the picture, as it does unless this says
    /// otherwise. Turn it off if only the first byte of each run arrives.
    pub const fn i2c_bursts(mut self, on: bool) -> Self {
        self.config.i2c_bursts = on;
        self
    }

    /// The lowest segment pin that the glass is wired to, where it is not SEG0.
    ///
    /// The [memory](crate::Exact) must hold every cell of eight segments that the glass touches.
    pub const fn first_segment(mut self, segment: u8) -> Self {
        self.config.first_segment = segment;
        self
    }

    /// How the chip mirrors. Choose [`Mirror::AllSegments`] if a picture that is turned over comes
    /// out shifted or blank.
    pub const fn mirror(mut self, mirror: Mirror) -> Self {
        self.config.mirror = mirror;
        self
    }

    /// The wait after each byte of ROM text, 1 to 8,000 µs, where it is not 400.
    ///
    /// For an external clock, give 40 of its periods. A longer wait also stretches the waits of
    /// busy polling, `read_keys`, `hardware_clear` and `software_reset`.
    pub const fn text_wait_us(mut self, microseconds: u16) -> Self {
        self.config.text_wait_us = microseconds;
        self
    }

    /// The segment order that puts rising columns left to right.
    pub const fn segment_order(mut self, order: Order) -> Self {
        self.config.segment_order = order;
        self
    }

    /// The common order that puts rising rows top to bottom.
    pub const fn common_order(mut self, order: Order) -> Self {
        self.config.common_order = order;
        self
    }

    /// How the icons are numbered. They are fixed unless this says otherwise.
    pub const fn icon_order(mut self, order: IconOrder) -> Self {
        self.config.icon_order = order;
        self
    }

    /// The drive waveform, where it is not type B.
    pub const fn waveform(mut self, waveform: Waveform) -> Self {
        self.config.waveform = waveform;
        self
    }

    /// The bias.
    pub const fn bias(mut self, bias: Bias) -> Self {
        self.bias = Some(bias);
        self
    }

    /// The regulator ratio.
    pub const fn ratio(mut self, ratio: Ratio) -> Self {
        self.ratio = Some(ratio);
        self
    }

    /// The contrast, 0 to 31.
    pub const fn contrast(mut self, contrast: u8) -> Self {
        self.level = Some(Level::Contrast(contrast));
        self
    }

    /// The contrast as the drive voltage V0, within the range of the [`Ratio`].
    pub const fn v0_millivolts(mut self, millivolts: u16) -> Self {
        self.level = Some(Level::Millivolts(millivolts));
        self
    }

    /// Which voltages the board supplies.
    pub const fn supply(mut self, supply: Supply) -> Self {
        self.config.supply = supply;
        self
    }

    /// The booster's clock, where it is not the fastest.
    pub const fn booster_clock(mut self, clock: BoosterClock) -> Self {
        self.config.booster_clock = clock;
        self
    }

    /// The drive current, where it is not the lowest.
    pub const fn drive_current(mut self, current: DriveCurrent) -> Self {
        self.config.drive_current = current;
        self
    }

    /// Checks the values together. Wrap the call in [`checked!`](crate::checked) for a constant.
    pub const fn build(self) -> Result<Config, InvalidValue> {
        let (Some(bias), Some(ratio), Some(level)) = (self.bias, self.ratio, self.level) else {
            return Err(InvalidValue::new("state the glass's bias, ratio and contrast"));
        };
        let mut config = Config { bias, ratio, ..self.config };
        config.contrast = match level {
            Level::Contrast(contrast) => contrast,
            Level::Millivolts(millivolts) => match config.contrast_for(millivolts) {
                Ok(contrast) => contrast,
                Err(refusal) => return Err(refusal),
            },
        };
        let broken_rule = if !matches!(config.width, 1..=144) {
            "the width must be 1 to 144"
        } else if config.first_segment > 144 - config.width {
            "the glass must end at or before SEG143"
        } else if !matches!(config.text_wait_us, 1..=LONGEST_TEXT_WAIT_US) {
            "the wait for a byte of text must be 1 to 8,000 us"
        } else if !matches!(config.height, 32 | 48 | 54 | 64) {
            "the height must be 32, 48, 54 or 64, or one more with the icon row"
        } else if matches!(config.i2c_address, Some(0x40..)) {
            "the I2C address must be 00h to 3Fh"
        } else if let Err(refusal) = config.check_drive() {
            refusal.message()
        } else {
            return Ok(config);
        };
        Err(InvalidValue::new(broken_rule))
    }
}
