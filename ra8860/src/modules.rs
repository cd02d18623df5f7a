//! Known panels.

use crate::{BlinkInterval, Color16, Config, FrameRate, LedPolarity, checked};

/// The panel of the datasheet's demo program: normally white glass at 5 V and 75 Hz, with the LEDs
/// behind transistors.
pub const DATASHEET_DEMO: Config<Color16> = checked!(
    Config::builder()
        .v0_millivolts(5_000)
        .frame_rate(FrameRate::Hz75)
        .led_polarity(LedPolarity::ActiveHigh)
        .led_pulses(6, 250)
        .blink_interval(BlinkInterval::Frames64)
        .build()
);
