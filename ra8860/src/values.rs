//! The values that the chip's settings can take. Each discriminant is the value's code.

use crate::Color8;

/// How many commons the glass has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Duty {
    /// COM0 only.
    Static = 0,
    /// COM0 and COM1.
    Half = 1,
}

/// The frame rate on the internal oscillator at 5 V. It also sets the booster's clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum FrameRate {
    /// 65 Hz.
    Hz65 = 0,
    /// 75 Hz.
    Hz75 = 1,
    /// 85 Hz.
    Hz85 = 2,
    /// 95 Hz.
    Hz95 = 3,
    /// 105 Hz.
    Hz105 = 4,
    /// 115 Hz.
    Hz115 = 5,
    /// 125 Hz.
    Hz125 = 6,
    /// 135 Hz.
    Hz135 = 7,
}

impl FrameRate {
    /// The rate in hertz.
    pub const fn hertz(self) -> u8 {
        65 + 10 * self as u8
    }
}

/// The interval at which dots blink.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BlinkInterval {
    /// 53 ms at 75 Hz.
    Frames4 = 0,
    /// 107 ms at 75 Hz.
    Frames8 = 1,
    /// 213 ms at 75 Hz.
    Frames16 = 2,
    /// 427 ms at 75 Hz.
    Frames32 = 3,
    /// 853 ms at 75 Hz.
    Frames64 = 4,
    /// 1.7 s at 75 Hz.
    Frames128 = 5,
    /// 3.4 s at 75 Hz.
    Frames256 = 6,
    /// 6.8 s at 75 Hz.
    Frames512 = 7,
}

impl BlinkInterval {
    /// The interval in frames.
    pub const fn frames(self) -> u16 {
        4 << self as u8
    }
}

/// Which voltages the board supplies besides VDD. The chip makes the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// None: booster, reference, regulator and follower all run.
    Internal = 0b1111,
    /// VOUT, so the booster is off.
    ExternalVout = 0b0111,
    /// The regulator's reference, VREF.
    ExternalVref = 0b1110,
    /// VOUT and VREF.
    ExternalVoutAndVref = 0b0110,
    /// V0, so only the follower runs.
    ExternalV0 = 0b0100,
    /// V0 and VCM, so nothing runs.
    External = 0b0000,
}

/// The resistors that set the regulator's gain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Divider {
    /// The chip's own, which the contrast adjusts.
    Internal = 0x10,
    /// Two on the VR pin: V0 is VREF times (R1 + R2) / R2, and the contrast has no effect.
    External = 0x00,
}

/// One channel of the backlight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Led {
    /// The LED-R pin.
    Red = 0,
    /// The LED-G pin.
    Green = 1,
    /// The LED-B pin.
    Blue = 2,
}

/// The level on an LED pin that lights its LED.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum LedPolarity {
    /// Low: the pin sinks the LED's current itself, 80 mA at most.
    ActiveLow = 0,
    /// High: the pin drives an NPN transistor or the like.
    ActiveHigh = 1,
}

/// Which channels of the backlight run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Backlight {
    /// No channel control, as in the datasheet's demo program: each LED lights in its turn.
    Automatic,
    /// Only the channels that make up this colour: `White` is all three and `Black` is none.
    Channels(Color8),
}
