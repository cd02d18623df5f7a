//! The settings that a configuration does not hold.

use lcd_common::mono::View;

use crate::icons::Icons;
use crate::{Indicator, command};

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub view: View,
    pub icons: Icons,
    pub scroll: u8,
    pub is_inverse: bool,
    pub shows_all_points: bool,
    pub is_display_on: bool,
    pub indicator: Indicator,
}

impl Settings {
    pub const fn new(view: View) -> Self {
        Self {
            view,
            icons: Icons::OFF,
            scroll: 0,
            is_inverse: false,
            shows_all_points: false,
            is_display_on: true,
            indicator: Indicator::Off,
        }
    }

    /// Leaves power save and switches the display.
    pub const fn awake_commands(&self) -> [u8; 4] {
        let [set_indicator, indicator] = command::indicator(self.indicator);
        [
            command::all_points(false),
            set_indicator,
            indicator,
            command::display_on(self.is_display_on),
        ]
    }

    /// All points together with display off would mean power save, so they wait for display on.
    pub const fn lights_all_points(&self) -> bool {
        self.shows_all_points && self.is_display_on
    }
}
