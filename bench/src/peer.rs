//! The st7565 crate, set up for the LCM12864-14.

use st7565::DisplaySpecs;
use st7565::types::{BoosterRatio, PowerControlMode};

/// The module, in that crate's terms.
#[derive(Debug)]
pub struct Lcm12864;

impl DisplaySpecs<128, 64, 8> for Lcm12864 {
    const FLIP_ROWS: bool = true;
    const FLIP_COLUMNS: bool = false;
    const INVERTED: bool = false;
    const BIAS_MODE_1: bool = false;
    const POWER_CONTROL: PowerControlMode = PowerControlMode {
        booster_circuit: true,
        voltage_regulator_circuit: true,
        voltage_follower_circuit: true,
    };
    const VOLTAGE_REGULATOR_RESISTOR_RATIO: u8 = 4;
    const ELECTRONIC_VOLUME: u8 = 40;
    const BOOSTER_RATIO: BoosterRatio = BoosterRatio::StepUp2x3x4x;
    const COLUMN_OFFSET: u8 = 0;
}
