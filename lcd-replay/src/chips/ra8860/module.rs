//! Builds the model that the options describe.

use std::array;

use anyhow::{Result, ensure};
use lcd_sim::ra8860::{self, CascadeModel, Module};

use crate::chips::bench::Mounting;
use crate::chips::features::{Feature, with_features};
use crate::glass::{Divider, Glass, Leds, Supply};
use crate::wiring::Bus;

/// The SEG lines of one chip.
pub fn segments(glass: &Glass, chip: usize) -> u8 {
    glass.segments.get(chip).copied().unwrap_or(80)
}

/// The levels of SA2..0 that give an address.
pub fn straps(address: u8) -> u8 {
    address >> 2 & 7
}

pub fn model(mounting: &Mounting, glass: &Glass) -> Result<CascadeModel> {
    // The length of a cascade is a constant to lcd-sim.
    let cascades = [
        cascade::<1>,
        cascade::<2>,
        cascade::<3>,
        cascade::<4>,
        cascade::<5>,
        cascade::<6>,
        cascade::<7>,
        cascade::<8>,
    ];
    let (chips, given) = (mounting.chips, glass.segments.len());
    ensure!(
        given == 0 || given == chips,
        "--segments is for {given} chips, but the recording has {chips}"
    );
    Ok(cascades[chips - 1](mounting, glass))
}

fn cascade<const N: usize>(mounting: &Mounting, glass: &Glass) -> CascadeModel {
    let modules: [Module; N] = array::from_fn(|chip| module(mounting, glass, chip));
    match mounting.bus {
        Bus::I2c => {
            let strapped = |chip: usize| (modules[chip], straps(mounting.addresses[chip]));
            CascadeModel::i2c::<N>(array::from_fn(strapped)).0
        }
        Bus::FourWireA => CascadeModel::four_wire_a(modules).0,
        Bus::FourWireB => CascadeModel::four_wire_b(modules).0,
        _ => CascadeModel::three_wire(modules).0,
    }
}

fn module(mounting: &Mounting, glass: &Glass, chip: usize) -> Module {
    let supply = match glass.supply.unwrap_or(Supply::Internal) {
        Supply::Internal => ra8860::Supply::Internal,
        Supply::ExternalVout => ra8860::Supply::ExternalVout,
        Supply::ExternalVref => ra8860::Supply::ExternalReference,
        Supply::ExternalVoutAndVref => ra8860::Supply::ExternalVoutAndReference,
        Supply::ExternalV0 => ra8860::Supply::ExternalV0,
        Supply::External => ra8860::Supply::ExternalLevels,
    };
    let mut module = Module::new(segments(glass, chip)).with_supply(supply);
    let features: &[Feature<Module>] = &[
        (glass.normally_black, Module::with_normally_black_glass),
        (glass.divider == Some(Divider::External), Module::with_external_divider),
        (glass.leds == Some(Leds::ActiveLow), |module| module.with_leds(ra8860::Leds::ActiveLow)),
        (glass.leds == Some(Leds::ActiveHigh), |module| module.with_leds(ra8860::Leds::ActiveHigh)),
        (!mounting.has_reset_pin, Module::without_reset_pin),
    ];
    module = with_features(module, features);
    module = glass.v0.map_or(module, |millivolts| module.with_best_v0(millivolts));
    glass.vout.map_or(module, |millivolts| module.with_vout(millivolts))
}
