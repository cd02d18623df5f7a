//! What the chip should hold.

use core::ops::Range;

use lcd_common::Order;
use lcd_common::mono::{Orientation, View};

use crate::command::COLUMNS;
use crate::config::Config;
use crate::icons::Icons;
use crate::values::Indicator;

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// The setters keep its drive settings up to date.
    pub config: Config,
    /// The one setting that not every controller has.
    pub optional_command: Option<[u8; 2]>,
    pub view: View,
    pub placement: Placement,
    pub icons: Icons,
    pub scroll: u8,
    pub is_inverse: bool,
    pub shows_all_points: bool,
    pub is_display_on: bool,
    /// `None` on a controller that has no indicator.
    pub indicator: Option<Indicator>,
}

impl Settings {
    pub const fn new(config: Config) -> Self {
        Self {
            config,
            optional_command: config.datasheet.optional_command(config.booster),
            view: View::new(config.width, config.frame_height),
            placement: Placement::new(&config, Orientation::UPRIGHT),
            icons: Icons::OFF,
            scroll: 0,
            is_inverse: false,
            shows_all_points: false,
            is_display_on: true,
            indicator: if config.datasheet.has_indicator { Some(Indicator::Off) } else { None },
        }
    }

    /// The RAM columns that the frame covers.
    pub const fn frame_columns(&self) -> Range<u8> {
        let first = self.placement.first_column;
        first..first.wrapping_add(self.config.width)
    }

    /// The start line that puts the frame's row number `scroll` at the picture's top.
    pub const fn start_line(&self) -> u8 {
        self.placement.start_line.wrapping_add(self.scroll)
    }

    /// All points together with display off would mean power save, so they wait for display on.
    pub const fn lights_all_points(&self) -> bool {
        self.shows_all_points && self.is_display_on
    }
}

/// Where the frame lies in the chip's RAM, and how the chip scans it, in one orientation.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    /// The RAM column of the frame's first byte.
    pub first_column: u8,
    /// The frame covers this many pages, from page 0 on.
    pub pages: u8,
    pub segment_order: Order,
    pub common_order: Order,
    /// The start line that puts the frame's first row at the picture's top.
    start_line: u8,
}

impl Placement {
    pub const fn new(config: &Config, orientation: Orientation) -> Self {
        // The other segment order moves the glass to the other end of the RAM.
        let first_column = if orientation.flips_x() {
            COLUMNS.wrapping_sub(config.width).wrapping_sub(config.column_offset)
        } else {
            config.column_offset
        };
        // Turned over, the scan starts at the far end of the duty's rows, not of the glass's.
        let start_line = if orientation.flips_y() {
            config.height.wrapping_sub(config.duty as u8).wrapping_sub(config.start_line)
        } else {
            config.start_line
        };
        Self {
            first_column,
            pages: config.frame_height.div_ceil(8),
            segment_order: config.segment_order.flipped_if(orientation.flips_x()),
            common_order: config.common_order.flipped_if(orientation.flips_y()),
            start_line,
        }
    }
}
