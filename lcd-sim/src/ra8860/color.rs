//! What the codes in RAM mean, and what the backlight makes of them.

use std::array;

use embedded_graphics_core::pixelcolor::Rgb888;

use super::module::{Leds, Module};
use super::state::Settings;

/// A colour by its name in tables 7-5 to 7-7.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Color {
    White,
    Yellow,
    Pink,
    Red,
    Cyan,
    Green,
    Blue,
    Black,
    PurplishRed,
    LightGreen,
    Orange,
    Purple,
    Maroon,
    Aqua,
    LimeGreen,
    Teal,
    NavyBlue,
}

impl Color {
    /// The colour of a nibble of RAM.
    pub(super) fn of(code: u8, settings: &Settings, module: &Module) -> Self {
        use Color::*;
        const EIGHT: [Color; 8] = [White, Yellow, Pink, Red, Cyan, Green, Blue, Black];
        #[rustfmt::skip]
        const SIXTEEN: [Color; 16] = [
            White, Yellow, Pink, Red, PurplishRed, LightGreen, Orange, Purple,
            Maroon, Aqua, LimeGreen, Teal, Green, Blue, NavyBlue, Black,
        ];
        // Table 7-6 is table 7-5 with every bit inverted.
        let code = usize::from(if module.normally_black { !code } else { code });
        if settings.sixteen_colors { SIXTEEN[code & 0x0F] } else { EIGHT[code & 0x07] }
    }

    /// The light that passes in the red, green and blue phases. The datasheet gives only the names.
    fn passes(self) -> [u8; 3] {
        match self {
            Self::White => [255, 255, 255],
            Self::Yellow => [255, 255, 0],
            Self::Pink => [255, 0, 255],
            Self::Red => [255, 0, 0],
            Self::Cyan | Self::Aqua => [0, 255, 255],
            Self::Green => [0, 176, 0],
            Self::Blue => [0, 0, 255],
            Self::Black => [0, 0, 0],
            Self::PurplishRed => [255, 0, 128],
            Self::LightGreen => [128, 255, 128],
            Self::Orange => [255, 128, 0],
            Self::Purple => [128, 0, 128],
            Self::Maroon => [128, 0, 0],
            Self::LimeGreen => [0, 255, 0],
            Self::Teal => [0, 128, 128],
            Self::NavyBlue => [0, 0, 128],
        }
    }

    /// How it looks in front of the backlight of a chip with these settings.
    pub(super) fn lit_by(self, settings: &Settings, module: &Module) -> Rgb888 {
        let passes = self.passes().map(f32::from);
        let [red, green, blue] = array::from_fn(|led| {
            let enabled = settings.is_led_on(led);
            let width = if enabled { f32::from(settings.led_width[led]) / 255.0 } else { 0.0 };
            let light = if !settings.display_on || settings.sleep {
                0.0
            } else if has_wrong_polarity(settings, module) {
                // The LED shines whenever it should not.
                (passes.iter().sum::<f32>() - passes[led] * width) / 2.0
            } else {
                // The eye sees half the light as far more than half as bright.
                passes[led] * width.sqrt()
            };
            light.round() as u8
        });
        Rgb888::new(red, green, blue)
    }
}

pub(super) fn has_wrong_polarity(settings: &Settings, module: &Module) -> bool {
    module.leds.is_some_and(|leds| (leds == Leds::ActiveHigh) != settings.leds_active_high)
}
