//! Everything that the chips should hold besides the frame, and the commands that put it there.

use crate::command::{Command, Power};
use crate::{Color, Color8, Config, Led};

#[derive(Clone, Copy, Debug)]
pub struct Settings<C, const CHIPS: usize> {
    /// The configuration, with the changes made since.
    pub config: Config<C, CHIPS>,
    pub shows_all_points: bool,
    pub is_display_on: bool,
}

impl<C: Color, const CHIPS: usize> Settings<C, CHIPS> {
    pub const fn new(config: Config<C, CHIPS>) -> Self {
        Self { config, shows_all_points: false, is_display_on: true }
    }

    /// What is set between the duty and the start of the supplies.
    pub const fn drive_commands(&self) -> [Command; 2] {
        [Command::frame_rate(self.config.frame_rate), Command::power(Power::RESET).to_slaves()]
    }

    /// How RAM is shown, in the order of figure 9-1.
    pub const fn panel_commands(&self) -> [Command; 13] {
        let config = &self.config;
        let has_eight = C::BLACK == Color8::Black as u8;
        [
            Command::common_order(config.common_order),
            if has_eight { Command::EIGHT_COLORS } else { Command::SIXTEEN_COLORS },
            Command::led_polarity(config.led_polarity),
            Command::backlight(config.backlight),
            Command::led_start(Led::Red, config.led_starts[0]),
            Command::led_start(Led::Green, config.led_starts[1]),
            Command::led_start(Led::Blue, config.led_starts[2]),
            Command::led_width(Led::Red, config.led_widths[0]),
            Command::led_width(Led::Green, config.led_widths[1]),
            Command::led_width(Led::Blue, config.led_widths[2]),
            Command::blink_interval(config.blink_interval),
            Command::all_points(self.shows_all_points),
            Command::LEAVE_READ_MODIFY_WRITE,
        ]
    }
}
