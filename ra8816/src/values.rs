//! The values that the panel's settings can take. Each discriminant is the value's code.

use lcd_common::InvalidValue;

/// The bias of the drive voltages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/5.
    OneFifth = 0,
    /// 1/6.
    OneSixth = 1,
    /// 1/7.
    OneSeventh = 2,
    /// 1/8.
    OneEighth = 3,
    /// 1/9.
    OneNinth = 4,
}

/// The regulator's resistor ratio: the coarse part of the contrast.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ratio {
    /// 3.0, for a V0 of 3.89 to 6.30 V.
    X3_0 = 0b0001,
    /// 3.5, for 4.54 to 7.35 V.
    X3_5 = 0b0011,
    /// 4.0, for 5.19 to 8.40 V.
    X4_0 = 0b0101,
    /// 4.5, for 5.83 to 9.45 V.
    X4_5 = 0b0111,
    /// 5.0, for 6.48 to 10.50 V.
    X5_0 = 0b1001,
    /// 5.5, for 7.13 to 11.55 V.
    X5_5 = 0b1011,
    /// 6.0, for 7.78 to 11.98 V. A contrast above 27 would pass the chip's 12 V.
    X6_0 = 0b1101,
    /// 6.4, for 8.30 to 11.95 V. A contrast above 22 would pass the chip's 12 V.
    X6_4 = 0b1111,
    /// The board's own divider on the VR pin.
    External = 0b0000,
}

const HIGHEST_MILLIVOLTS: u32 = 12_000;
const TOO_HIGH: InvalidValue = InvalidValue::new("V0 must not pass the chip's 12 V");
pub(crate) const CONTRAST_RANGE: InvalidValue = InvalidValue::new("contrast must be 0 to 31");
pub(crate) const UNKNOWN_V0: InvalidValue =
    InvalidValue::new("V0 is known only with the chip's own reference and divider");

impl Ratio {
    /// The V0 that this ratio gives with `contrast`, or why the pair is refused.
    ///
    /// ```
    /// assert_eq!(ra8816::Ratio::X5_0.v0_millivolts(12), Ok(8037));
    /// ```
    pub const fn v0_millivolts(self, contrast: u8) -> Result<u16, InvalidValue> {
        if let Err(refusal) = self.check(contrast) {
            return Err(refusal);
        }
        match self.top_millivolts() {
            0 => Err(UNKNOWN_V0),
            top => Ok(((top * (50 + contrast as u32) + 40) / 81) as u16),
        }
    }

    /// The contrast whose V0 is nearest to `millivolts`, if this ratio reaches that far.
    pub const fn contrast_for_millivolts(self, millivolts: u16) -> Result<u8, InvalidValue> {
        if millivolts as u32 > HIGHEST_MILLIVOLTS {
            return Err(TOO_HIGH);
        }
        let top = self.top_millivolts();
        match (millivolts as u32 * 81 + top / 2).checked_div(top) {
            Some(steps @ 50..=81) => Ok((steps - 50) as u8),
            Some(_) => Err(InvalidValue::new("this V0 needs another regulator ratio")),
            None => Err(UNKNOWN_V0),
        }
    }

    /// The ratio times the 2.1 V reference, or 0 if the board decides.
    const fn top_millivolts(self) -> u32 {
        match self {
            Self::External => 0,
            Self::X6_4 => 13_440,
            _ => (6 + self as u32 / 2) * 1050,
        }
    }

    pub(crate) const fn check(self, contrast: u8) -> Result<(), InvalidValue> {
        match (self, contrast) {
            (_, 32..) => Err(CONTRAST_RANGE),
            (Self::X6_0, 28..) | (Self::X6_4, 23..) => Err(TOO_HIGH),
            _ => Ok(()),
        }
    }
}

/// Which voltages the board supplies. The chip makes the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// None: booster, reference, regulator and follower are on.
    Internal = 0b1111,
    /// VLCD: the booster is off.
    ExternalVlcd = 0b0111,
    /// VREF: the reference is off.
    ExternalVref = 0b1011,
    /// VLCD and VREF.
    ExternalVlcdAndVref = 0b0011,
    /// V0: only the follower is on, and ratio and contrast have no effect.
    ExternalV0 = 0b0001,
    /// V0 to V4: everything is off.
    External = 0b0000,
}

impl Supply {
    pub(crate) const fn has_own_reference(self) -> bool {
        matches!(self, Self::Internal | Self::ExternalVlcd)
    }
}

/// The booster's clock, as a fraction of the chip's own of about 100 kHz.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BoosterClock {
    /// 50 kHz.
    Half = 0,
    /// 25 kHz.
    Quarter = 1,
    /// 16.7 kHz.
    Sixth = 2,
    /// 12.5 kHz.
    Eighth = 3,
}

/// The current of the LCD drivers. Larger glass needs more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum DriveCurrent {
    /// The least.
    Lowest = 0,
    /// The second step.
    Low = 1,
    /// The third step.
    High = 2,
    /// The most.
    Highest = 3,
}

/// When the drive voltage changes its polarity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Waveform {
    /// Once a frame.
    TypeB,
    /// At a row of the scan.
    TypeC {
        /// The row, 0 to 63.
        row: u8,
    },
}

/// Over which segments the chip mirrors the picture when their order is reversed.
///
/// The datasheet does not settle it. It matters to glass narrower than 144 that is turned over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Mirror {
    /// Over the width that the chip is set to: the next multiple of 16 that holds the glass.
    #[default]
    WithinWidth,
    /// Over all 144. The driver then sets the chip to that width, whatever the glass.
    AllSegments,
}

/// How the icons are numbered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum IconOrder {
    /// Icon n is on the pin SEGn, however the picture turns.
    Fixed = 0,
    /// Icon n is on the segment of the picture's column n.
    FollowsSegments = 1,
}
