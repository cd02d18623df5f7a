//! What the AiP16C23's datasheet demands.

use crate::board::Rule;
use crate::decode::i2c::I2cTiming;

const TIMING: Rule = Rule::new("aip16c23.timing", "3.2.3");
const BROKEN_BYTE: Rule = Rule::new("aip16c23.broken-byte", "5.13");
pub(super) const TOO_EARLY: Rule = Rule::new("aip16c23.too-early", "5.1");
pub(super) const OFF_TIME: Rule = Rule::new("aip16c23.off-time", "3.2.2");
pub(super) const SUPPLY_ORDER: Rule = Rule::new("aip16c23.supply-order", "5.21");
pub(super) const UNKNOWN_COMMAND: Rule = Rule::new("aip16c23.unknown-command", "5.20");
pub(super) const MISSING_PARAMETER: Rule = Rule::new("aip16c23.missing-parameter", "5.18.1");
pub(super) const CHAINED_COMMANDS: Rule = Rule::new("aip16c23.chained-commands", "5.18.1");
pub(super) const ADDRESS_RANGE: Rule = Rule::new("aip16c23.address-range", "5.2");
pub(super) const READ_SEQUENCE: Rule = Rule::new("aip16c23.read-sequence", "5.19");
pub(super) const NOISE_SHOWN: Rule = Rule::new("aip16c23.noise-shown", "5.1 and 5.21");
pub(super) const VOLTAGE_UNSET: Rule = Rule::new("aip16c23.voltage-unset", "5.1 and 5.20");
pub(super) const VOLTAGE_MODE: Rule = Rule::new("aip16c23.voltage-mode", "5.20");

/// How long the power-on reset takes.
pub(super) const POWER_ON_RESET: u64 = 1_000_000;
/// How long VDD must stay off for the power-on reset to work.
pub(super) const LEAST_OFF_TIME: u64 = 20_000_000;

pub(super) fn timing(vdd_millivolts: u32) -> I2cTiming {
    let pick = |standard, fast| if vdd_millivolts < 3000 { standard } else { fast };
    I2cTiming {
        rule: &TIMING,
        protocol_rule: &BROKEN_BYTE,
        period: pick(10_000, 2500),
        longest_period: None,
        low: pick(4700, 1300),
        high: pick(4000, 600),
        bus_free: pick(4700, 1300),
        start_setup: pick(4700, 600),
        start_hold: pick(4000, 600),
        stop_setup: pick(4000, 600),
        data_setup: pick(250, 100),
        data_hold: 0,
        access: pick(3500, 900),
    }
}
