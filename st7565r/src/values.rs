//! The values that the chip's settings can take. Each discriminant is its code on the ST7565R.

use lcd_common::{InvalidValue, Order};

/// The bias of the drive voltages, named by its value at 1/65 duty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/9; 1/8 at 1/49 to 1/55 duty, and 1/6 at 1/33.
    OneNinth = 0,
    /// 1/7; 1/6 at 1/49 to 1/55 duty, and 1/5 at 1/33.
    OneSeventh = 1,
}

/// The regulator's resistor ratio: the coarse part of the contrast.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ratio {
    /// 3.0, for a V0 of 3.85 to 6.30 V.
    X3_0 = 0,
    /// 3.5, for 4.49 to 7.35 V.
    X3_5 = 1,
    /// 4.0, for 5.13 to 8.40 V.
    X4_0 = 2,
    /// 4.5, for 5.78 to 9.45 V.
    X4_5 = 3,
    /// 5.0, for 6.42 to 10.50 V.
    X5_0 = 4,
    /// 5.5, for 7.06 to 11.55 V.
    X5_5 = 5,
    /// 6.0, for 7.70 to 12.60 V.
    X6_0 = 6,
    /// 6.5, for 8.34 to 13.65 V. The controller's absolute maximum rules out a contrast above 61
    /// on the ST7565R, and above 57 on the UC1701.
    X6_5 = 7,
}

/// The ratio that either kind of reset sets.
pub const RESET_RATIO: Ratio = Ratio::X5_0;
/// The contrast that either kind of reset sets.
pub const RESET_CONTRAST: u8 = 32;

pub const ST7565R_MAX_V0_MILLIVOLTS: u16 = 13_500;

// V0 = ratio x 2.1 V x (99 + contrast) / 162, on every controller.
impl Ratio {
    /// The V0 that this ratio gives with `contrast`, or why an ST7565R refuses the pair.
    ///
    /// ```
    /// assert_eq!(st7565r::Ratio::X5_0.v0_millivolts(40), Ok(9009));
    /// ```
    pub const fn v0_millivolts(self, contrast: u8) -> Result<u16, InvalidValue> {
        match self.check(contrast, ST7565R_MAX_V0_MILLIVOLTS) {
            Ok(()) => Ok(((self.top_millivolts() * (99 + contrast as u32) + 81) / 162) as u16),
            Err(refusal) => Err(refusal),
        }
    }

    /// The contrast whose V0 is nearest to `millivolts`, if this ratio reaches that far and an
    /// ST7565R bears it.
    pub const fn contrast_for_millivolts(self, millivolts: u16) -> Result<u8, InvalidValue> {
        self.nearest_contrast(millivolts, ST7565R_MAX_V0_MILLIVOLTS)
    }

    /// The same for a chip whose absolute maximum is `max_millivolts`.
    pub(crate) const fn nearest_contrast(
        self,
        millivolts: u16,
        max_millivolts: u16,
    ) -> Result<u8, InvalidValue> {
        if millivolts > max_millivolts {
            return Err(OVER_MAXIMUM);
        }
        let top = self.top_millivolts();
        let Some(steps @ 99..=162) = (millivolts as u32 * 162 + top / 2).checked_div(top) else {
            return Err(InvalidValue::new("this V0 needs another regulator ratio"));
        };
        let contrast = (steps - 99) as u8;
        // Rounding up may pass the maximum.
        match self.check(contrast, max_millivolts) {
            Ok(()) => Ok(contrast),
            Err(_) => Ok(contrast.saturating_sub(1)),
        }
    }

    pub(crate) const fn check(self, contrast: u8, max_millivolts: u16) -> Result<(), InvalidValue> {
        if contrast > 63 {
            Err(InvalidValue::new("contrast must be 0 to 63"))
        } else if self.top_millivolts() * (99 + contrast as u32) > max_millivolts as u32 * 162 {
            Err(OVER_MAXIMUM)
        } else {
            Ok(())
        }
    }

    /// The ratio times the 2.1 V reference.
    const fn top_millivolts(self) -> u32 {
        (6 + self as u32) * 1050
    }
}

const OVER_MAXIMUM: InvalidValue =
    InvalidValue::new("V0 must not pass the controller's absolute maximum");

/// The booster's factor, which must match the capacitors on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Booster {
    /// 2x, 3x or 4x.
    UpToX4 = 0,
    /// 5x.
    X5 = 1,
    /// 6x.
    X6 = 3,
}

/// Which of the drive voltages the board supplies. The chip makes the rest.
///
/// While /RES is low, the chip shorts V0 to V4 to ground. A board that supplies any of them must
/// have that supply off during `init` and `power_down`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// None: booster, regulator and follower are on.
    Internal = 0b111,
    /// VOUT: the booster is off.
    ExternalVout = 0b011,
    /// V0: only the follower is on, and ratio and contrast have no effect.
    ExternalV0 = 0b001,
    /// V0 to V4: everything is off.
    External = 0b000,
}

/// The duty that the module's SEL pins choose. No command changes it, but turning the picture over
/// depends on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Duty {
    /// 32 rows and the icon row.
    OneIn33 = 32,
    /// 48 rows and the icon row.
    OneIn49 = 48,
    /// 52 rows and the icon row.
    OneIn53 = 52,
    /// 54 rows and the icon row.
    OneIn55 = 54,
    /// 64 rows and the icon row.
    OneIn65 = 64,
}

/// The static indicator, which only the NT7534 and an ST7565R built to datasheet 1.5 have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Indicator {
    /// Off. This is safe on every version of the chip.
    Off = 0,
    /// Blinking slowly.
    SlowBlink = 1,
    /// Blinking fast.
    FastBlink = 2,
    /// On.
    Steady = 3,
}

/// The chip's status. Its methods mean the same on every controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(pub(crate) u8);

impl Status {
    pub(crate) const NORMAL_SEGMENT_ORDER: u8 = 0x40;
    pub(crate) const DISPLAY_OFF: u8 = 0x20;

    /// Whether the chip takes no command now.
    pub const fn is_busy(self) -> bool {
        self.0 & 0x80 != 0
    }

    /// The order of the segments.
    pub const fn segment_order(self) -> Order {
        Order::Reversed.flipped_if(self.0 & Self::NORMAL_SEGMENT_ORDER != 0)
    }

    /// Whether the display is on.
    pub const fn is_display_on(self) -> bool {
        self.0 & Self::DISPLAY_OFF == 0
    }

    /// Whether a reset is under way.
    pub const fn is_resetting(self) -> bool {
        self.0 & 0x10 != 0
    }
}
