//! Builds the model that the options describe.

use anyhow::{Result, bail, ensure};
use lcd_sim::st7565r::{self, Module, Silicon, St7565rModel, Vdd};

use super::firmware::COLUMNS;
use crate::chip::Chip;
use crate::chips::bench::Mounting;
use crate::chips::features::{Feature, with_features};
use crate::glass::{Bias, Glass, Order, Supply};
use crate::wiring::Bus;

pub fn size(glass: &Glass) -> (u8, u8) {
    glass.size.unwrap_or((COLUMNS.saturating_sub(glass.offset.unwrap_or(0)).clamp(1, 128), 64))
}

/// The circuits that the board needs, as the low bits of the power control command.
pub fn circuits(glass: &Glass) -> u8 {
    match glass.supply {
        Some(Supply::ExternalVout) => 0b011,
        Some(Supply::ExternalV0) => 0b001,
        Some(Supply::External) => 0b000,
        _ => 0b111,
    }
}

pub fn model(mounting: &Mounting, glass: &Glass) -> Result<St7565rModel> {
    let mut module = glass_of(glass)?.with_silicon(silicon(mounting.chip));
    module = module.with_supply(match glass.supply.unwrap_or(Supply::Internal) {
        Supply::Internal => st7565r::Supply::Internal,
        Supply::ExternalVout => st7565r::Supply::ExternalVout,
        Supply::ExternalV0 => st7565r::Supply::ExternalV0,
        Supply::External => st7565r::Supply::ExternalLevels,
        _ => bail!("--supply: the {} takes no reference from outside", mounting.chip),
    });
    if glass.vdd.is_some_and(|millivolts| millivolts < 3000) {
        module = module.with_vdd(Vdd::V2_7);
    }
    if !mounting.has_reset_pin {
        module = module.without_reset_pin();
    }
    Ok(match mounting.bus {
        Bus::I2c => St7565rModel::i2c(module, mounting.addresses[0]).0,
        Bus::I8080 => St7565rModel::i8080(module).0,
        Bus::M6800 => St7565rModel::m6800(module).0,
        _ => St7565rModel::spi(module).0,
    })
}

fn glass_of(glass: &Glass) -> Result<Module> {
    let ((width, height), offset) = (size(glass), glass.offset.unwrap_or(0));
    ensure!(matches!((width, height), (1..=COLUMNS, 1..=64)), "--size must be 1x1 to 132x64");
    ensure!(offset <= COLUMNS - width, "--offset and the width must come to 132 at most");
    let mut module = Module::new(width, height)
        .with_column_offset(offset)
        .with_start_line(glass.start_line.unwrap_or(0));
    let features: &[Feature<Module>] = &[
        (glass.segment_order == Some(Order::Reversed), Module::with_reversed_segments),
        (glass.common_order == Some(Order::Reversed), Module::with_reversed_commons),
        (glass.icons, Module::with_icon_row),
        (glass.bias == Some(Bias::A3), Module::with_bias_a3),
    ];
    module = with_features(module, features);
    Ok(glass.v0.map_or(module, |millivolts| module.with_best_v0(millivolts)))
}

fn silicon(chip: Chip) -> Silicon {
    match chip {
        Chip::St7565rV1_5 => Silicon::V1_5,
        Chip::St7565p => Silicon::St7565p,
        Chip::St7567 => Silicon::St7567,
        Chip::St7567a => Silicon::St7567a,
        Chip::St7567s => Silicon::St7567s,
        Chip::Uc1701 => Silicon::Uc1701,
        Chip::Nt7534 => Silicon::Nt7534,
        _ => Silicon::V1_7,
    }
}

/// The V0 that the regulator makes, by the datasheet's formula.
pub fn v0_millivolts(ratio: u8, volume: u8) -> u32 {
    ((6 + u32::from(ratio)) * 1050 * (99 + u32::from(volume)) + 81) / 162
}
