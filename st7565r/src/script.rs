//! The settings as the bytes that `init` and `refresh` send.

use lcd_common::mono::Orientation;

use crate::Ratio;
use crate::command::{self, COLUMNS};
use crate::config::Module;

/// Worked out ahead, so that a program that changes no setting links none of the encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Script {
    bytes: [u8; 13],
    /// The RAM column of the frame's first byte.
    pub first_column: u8,
    pub pages: u8,
}

/// Where to start in a [`Script`].
#[derive(Clone, Copy, Debug)]
pub enum Entry {
    /// The chip may be waiting for a parameter, or be in any other state.
    Unknown = 0,
    /// The chip may be in read-modify-write mode, where the filler is not allowed.
    Modifying = 1,
    /// The chip takes the next byte as a command.
    Ready = 2,
}

const SUPPLY: usize = 10;
const START_LINE: usize = 11;

impl Script {
    pub const fn new(
        module: &Module,
        orientation: Orientation,
        scroll: u8,
        is_inverse: bool,
    ) -> Self {
        let (bias, ratio) = (command::bias(module.bias), command::ratio(module.ratio));
        // Without a booster command, the bias keeps its place in the script.
        let booster = match module.booster {
            Some(booster) => command::booster(booster),
            None => [bias; 2],
        };
        // The top ratio is too much for a stray contrast that the chip may hold, so it comes last.
        let [set_contrast, contrast] = command::contrast(module.contrast);
        let voltage = match module.ratio {
            Ratio::X6_5 => [set_contrast, contrast, ratio],
            _ => [ratio, set_contrast, contrast],
        };
        // Turned over, the scan starts at the far end of the duty's rows, not of the glass's.
        let top_line = if orientation.flips_y() {
            module.height.wrapping_sub(module.duty as u8).wrapping_sub(module.start_line)
        } else {
            module.start_line
        };
        let first_column = if orientation.flips_x() {
            COLUMNS.wrapping_sub(module.width).wrapping_sub(module.column_offset)
        } else {
            module.column_offset
        };
        let bytes = [
            command::FILLER,
            command::LEAVE_READ_MODIFY_WRITE,
            bias,
            command::segment_order(module.segment_order.flipped_if(orientation.flips_x())),
            command::common_order(module.common_order.flipped_if(orientation.flips_y())),
            booster[0],
            booster[1],
            voltage[0],
            voltage[1],
            voltage[2],
            command::supply(module.supply),
            command::start_line(top_line.wrapping_add(scroll)),
            command::inverse(is_inverse),
        ];
        Self { bytes, first_column, pages: module.height.div_ceil(8) }
    }

    pub fn all(&self, entry: Entry) -> &[u8] {
        self.bytes.get(entry as usize..).unwrap_or_default()
    }

    /// What makes the chip [`Entry::Ready`]. It may spoil one setting.
    pub fn lead_in(&self, entry: Entry) -> &[u8] {
        self.bytes.get(entry as usize..Entry::Ready as usize).unwrap_or_default()
    }

    /// What must be set before the supplies start.
    pub fn before_supply(&self) -> &[u8] {
        &self.bytes[Entry::Ready as usize..SUPPLY]
    }

    pub const fn start_line(&self) -> u8 {
        self.bytes[START_LINE]
    }
}
