//! Builds the model that the options describe.

use std::ops::RangeInclusive;

use anyhow::{Result, ensure};
use lcd_sim::aip16c23::{self, Aip16c23Model, Module, Settings};

use crate::chip::Chip;
use crate::chips::bench::Mounting;
use crate::glass::{Glass, Package};

pub fn model(mounting: &Mounting, glass: &Glass) -> Result<Aip16c23Model> {
    let package = match (glass.package, mounting.chip) {
        (Some(Package::Lqfp48), _) => aip16c23::Package::Lqfp48,
        (_, Chip::Ht16c23) => aip16c23::Package::Ht16c23,
        _ => aip16c23::Package::Lqfp64,
    };
    let vdd = glass.vdd.unwrap_or(3300);
    ensure!((2400..=5500).contains(&vdd), "--vdd must be 2.4 V to 5.5 V");
    let mut module = Module::new(package).with_vdd(vdd);
    module = glass.vlcd.map_or(module, |vlcd| module.with_vlcd(vlcd));
    module = glass.v0.map_or(module, |millivolts| module.with_best_drive(millivolts));
    Ok(if mounting.has_supply_switches {
        Aip16c23Model::i2c_switched(module).0
    } else {
        Aip16c23Model::i2c(module).0
    })
}

/// The SEG lines and the number of commons that the chip drives with these settings.
pub fn outputs(chip: Chip, glass: &Glass, settings: &Settings) -> (RangeInclusive<u16>, u8) {
    let has_seg55 = chip == Chip::Ht16c23 && settings.voltage & 0x20 != 0;
    let last = if has_seg55 { 55 } else { 54 };
    match (glass.package, settings.drive_mode & 0x02 != 0) {
        (Some(Package::Lqfp48), _) => (4..=38, 8),
        (_, true) => (4..=last, 8),
        (_, false) => (0..=last, 4),
    }
}
