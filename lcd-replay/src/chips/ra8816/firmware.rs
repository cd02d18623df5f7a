//! What the firmware chose, and the glass that suits it.

use super::commands::size;
use crate::glass::{Divider, Glass, Order, Rom, Supply};

pub const POWER: u8 = 0x01;
pub const SYSTEM: u8 = 0x02;
pub const MODE: u8 = 0x03;
pub const CONTRAST: u8 = 0x10;
pub const DRIVER_A: u8 = 0x11;
pub const DRIVER_B: u8 = 0x12;

/// The top four bits of 11h for each supply (table 6-2).
pub const SUPPLIES: [(Supply, u8); 6] = [
    (Supply::Internal, 0b1111),
    (Supply::ExternalVout, 0b0111),
    (Supply::ExternalVref, 0b1011),
    (Supply::ExternalVoutAndVref, 0b0011),
    (Supply::ExternalV0, 0b0001),
    (Supply::External, 0b0000),
];

#[derive(Default)]
pub struct Firmware {
    /// The last value that was written to each register, apart from the 11h that powers down.
    written: [Option<u8>; 25],
    has_reset: bool,
    pub has_switched_on: bool,
    pub has_data: bool,
}

impl Firmware {
    pub fn written(&self, register: u8) -> Option<u8> {
        self.written[usize::from(register)]
    }

    pub fn write(&mut self, register: u8, value: u8) {
        let Some(slot) = self.written.get_mut(usize::from(register)) else { return };
        let circuits = |value: u8| (value >> 4).count_ones();
        if register != DRIVER_A || slot.is_none_or(|earlier| circuits(value) >= circuits(earlier)) {
            *slot = Some(value);
        }
        self.has_reset |= register == POWER && value & 0x80 != 0;
        self.has_switched_on |= register == POWER && value & 0x02 != 0;
    }

    pub fn has_set_up(&self) -> bool {
        let has = |register| self.written(register).is_some();
        self.has_reset || (has(SYSTEM) && (has(CONTRAST) || has(DRIVER_A) || has(DRIVER_B)))
    }

    /// `is_wide` and `has_icons` say whether RAM is lit past column 127, and in the icon row.
    pub fn suited(&self, given: &Glass, is_wide: bool, has_icons: bool) -> Glass {
        let (system, driver) = (self.written(SYSTEM), self.written(DRIVER_A));
        let (width, height) = system.map_or((if is_wide { 144 } else { 128 }, 64), size);
        let width = width.min(144_u8.saturating_sub(given.offset.unwrap_or(0)));
        let order = |bit: u8| driver.map(|value| Order::reversed_if(value >> bit & 1 != 0));
        // All circuits off is far more often a fault than a board that brings every voltage.
        let supply = SUPPLIES[1..5].iter().find(|supply| Some(supply.1) == driver.map(|a| a >> 4));
        // So is a 12h of 00h, which is what firmware leaves that forgot the register.
        let has_divider =
            self.written(DRIVER_B).is_some_and(|value| value & 0x04 == 0 && value != 0);
        Glass {
            size: given.size.or(Some((width, height))),
            segment_order: given.segment_order.or(order(0)),
            common_order: given.common_order.or(order(1)),
            icons: given.icons || has_icons,
            rom: given
                .rom
                .or(system.map(|value| if value & 0x08 == 0 { Rom::Big5 } else { Rom::Gb2312 })),
            supply: given.supply.or(supply.map(|supply| supply.0)),
            divider: given.divider.or(has_divider.then_some(Divider::External)),
            ..given.clone()
        }
    }
}
