//! Builds the model that the options describe.

use anyhow::{Result, ensure};
use lcd_sim::ra8816::{self, Module, Ra8816Model};

use crate::chips::bench::Mounting;
use crate::chips::features::{Feature, with_features};
use crate::glass::{Divider, Glass, Order, Rom, Supply};
use crate::wiring::Bus;

const SEGMENTS: u8 = 144;

pub fn size(glass: &Glass) -> (u8, u8) {
    glass.size.unwrap_or((SEGMENTS.saturating_sub(glass.offset.unwrap_or(0)).max(1), 64))
}

pub fn model(mounting: &Mounting, glass: &Glass) -> Result<Ra8816Model> {
    let mut module = glass_of(glass)?.with_supply(match glass.supply.unwrap_or(Supply::Internal) {
        Supply::Internal => ra8816::Supply::Internal,
        Supply::ExternalVout => ra8816::Supply::ExternalVlcd,
        Supply::ExternalVref => ra8816::Supply::ExternalReference,
        Supply::ExternalVoutAndVref => ra8816::Supply::ExternalVlcdAndReference,
        Supply::ExternalV0 => ra8816::Supply::ExternalV0,
        Supply::External => ra8816::Supply::ExternalLevels,
    });
    let features: &[Feature<Module>] = &[
        (glass.segment_order == Some(Order::Reversed), Module::with_reversed_segments),
        (glass.common_order == Some(Order::Reversed), Module::with_reversed_commons),
        (glass.icons, Module::with_icon_row),
        (glass.divider == Some(Divider::External), Module::with_external_divider),
        (!mounting.has_reset_pin, Module::without_reset_pin),
    ];
    module = with_features(module, features);
    module = glass.v0.map_or(module, |millivolts| module.with_best_v0(millivolts));
    module = glass.vout.map_or(module, |millivolts| module.with_vlcd(millivolts));
    Ok(match mounting.bus {
        Bus::I2c => Ra8816Model::i2c(module, mounting.addresses[0]).0,
        Bus::I8080 => Ra8816Model::i8080(module).0,
        Bus::M6800 => Ra8816Model::m6800(module).0,
        Bus::I8080x4 => Ra8816Model::i8080_4bit(module).0,
        Bus::M6800x4 => Ra8816Model::m6800_4bit(module).0,
        Bus::FourWireA => Ra8816Model::four_wire_a(module).0,
        Bus::FourWireB => Ra8816Model::four_wire_b(module).0,
        Bus::ThreeWire | Bus::Spi => Ra8816Model::three_wire(module).0,
    })
}

fn glass_of(glass: &Glass) -> Result<Module> {
    let ((width, height), offset) = (size(glass), glass.offset.unwrap_or(0));
    ensure!(
        matches!((width, height), (1..=SEGMENTS, 32 | 48 | 54 | 64)),
        "--size must be 1 to 144 wide, and 32, 48, 54 or 64 high"
    );
    ensure!(offset <= SEGMENTS - width, "--offset and the width must come to 144 at most");
    let rom = match glass.rom {
        None | Some(Rom::Gb2312) => ra8816::Rom::Gb,
        Some(Rom::Big5) => ra8816::Rom::Big5,
        Some(Rom::Big5Common) => ra8816::Rom::Big5Common,
    };
    Ok(Module::new(width, height, rom).with_first_segment(offset))
}

/// The V0 that the chip's own reference and divider make (section 6-4-2).
pub fn v0_millivolts(ratio: u8, contrast: u8) -> u32 {
    let tenths = [30, 35, 40, 45, 50, 55, 60, 64][usize::from(ratio)];
    tenths * 210 * (100 + 2 * u32::from(contrast)) / 162
}
