//! Everything that the chip should hold besides the frame, and the commands that put it there.

use lcd_common::InvalidValue;
use lcd_common::mono::View;

use crate::command::{COLUMNS, Command};
use crate::{Booster, Config, Indicator, Ratio};

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// The configuration, with the changes made since.
    pub config: Config,
    pub view: View,
    pub scroll: u8,
    pub is_inverse: bool,
    pub shows_all_points: bool,
    pub is_display_on: bool,
    pub indicator: Indicator,
    /// One bit for each pixel of the icon row, from the left of the upright glass.
    icons: [u8; COLUMNS.div_ceil(8) as usize],
}

impl Settings {
    pub const fn new(config: Config) -> Self {
        Self {
            config,
            view: View::new(config.width, config.height),
            scroll: 0,
            is_inverse: false,
            shows_all_points: false,
            is_display_on: true,
            indicator: Indicator::Off,
            icons: [0; COLUMNS.div_ceil(8) as usize],
        }
    }

    pub const fn pages(&self) -> u8 {
        self.config.height.div_ceil(8)
    }

    /// The RAM column of the frame's first byte.
    pub const fn first_column(&self) -> u8 {
        let Config { width, column_offset, .. } = self.config;
        if self.view.orientation().flips_x() {
            COLUMNS.wrapping_sub(width).wrapping_sub(column_offset)
        } else {
            column_offset
        }
    }

    /// The RAM column of an icon, which stays where it is on the glass however the picture turns.
    pub const fn icon_column(&self, icon: u8) -> u8 {
        let upright = self.config.column_offset.wrapping_add(icon);
        if self.view.orientation().flips_x() {
            (COLUMNS - 1).wrapping_sub(upright)
        } else {
            upright
        }
    }

    pub fn is_icon_on(&self, icon: u8) -> bool {
        self.icons.get(usize::from(icon / 8)).is_some_and(|bits| bits >> (icon % 8) & 1 != 0)
    }

    pub fn set_icon(&mut self, icon: u8, on: bool) -> Result<(), InvalidValue> {
        match self.icons.get_mut(usize::from(icon / 8)) {
            Some(bits) if icon < self.config.width => {
                *bits = *bits & !(1 << (icon % 8)) | u8::from(on) << (icon % 8);
                Ok(())
            }
            _ => Err(InvalidValue::new("an icon's number must be less than the panel's width")),
        }
    }

    pub const fn start_line_command(&self) -> Command {
        let Config { start_line, height, duty, .. } = self.config;
        // Turned over, the scan starts at the far end of the duty's rows, not of the glass's.
        let top = if self.view.orientation().flips_y() {
            height.wrapping_sub(duty as u8).wrapping_sub(start_line)
        } else {
            start_line
        };
        Command::start_line(top.wrapping_add(self.scroll))
    }

    /// What must be set before the supplies start.
    pub fn drive_commands(&self) -> [Command; 7] {
        let Config { bias, ratio, contrast, booster, .. } = self.config;
        let orientation = self.view.orientation();
        // The top ratio is too much for a stray contrast that the chip may hold, so it comes last.
        let contrast_first = ratio == Ratio::X6_5;
        [
            Command::bias(bias),
            Command::segment_order(self.config.segment_order.flipped_if(orientation.flips_x())),
            Command::common_order(self.config.common_order.flipped_if(orientation.flips_y())),
            Command::booster(booster.unwrap_or(Booster::UpToX4)).only_if(booster.is_some()),
            Command::ratio(ratio).only_if(!contrast_first),
            Command::contrast(contrast),
            Command::ratio(ratio).only_if(contrast_first),
        ]
    }

    /// The supplies, and how RAM is shown.
    pub fn panel_commands(&self) -> [Command; 3] {
        [
            Command::supply(self.config.supply),
            self.start_line_command(),
            Command::inverse(self.is_inverse),
        ]
    }

    /// Leaves power save and shows the picture.
    pub fn awake_commands(&self) -> [Command; 4] {
        [
            Command::all_points(false),
            Command::indicator(self.indicator),
            Command::display_on(self.is_display_on),
            self.all_points_command().only_if(self.shows_all_points),
        ]
    }

    /// All points together with display off would mean power save, so they wait for display on.
    pub const fn all_points_command(&self) -> Command {
        Command::all_points(self.shows_all_points && self.is_display_on)
    }
}
