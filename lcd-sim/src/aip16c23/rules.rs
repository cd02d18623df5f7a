//! What the AiP16C23 demands. The table in the module's docs lists the same.

use crate::decode::i2c::I2cTiming;

crate::board::rules! {
    "aip16c23":
    TIMING "timing" "section 3.2.3";
    BROKEN_BYTE "broken-byte" "section 5.13";
    TOO_EARLY "too-early" "section 5.1";
    OFF_TIME "off-time" "section 3.2.2";
    SUPPLY_ORDER "supply-order" "section 5.21";
    UNKNOWN_COMMAND "unknown-command" "section 5.20";
    MISSING_PARAMETER "missing-parameter" "section 5.18.1";
    CHAINED_COMMANDS "chained-commands" "section 5.18.1";
    ADDRESS_RANGE "address-range" "section 5.2";
    READ_SEQUENCE "read-sequence" "section 5.19";
    NOISE_SHOWN "noise-shown" "sections 5.1 and 5.21";
    VOLTAGE_UNSET "voltage-unset" "sections 5.1 and 5.20";
    VOLTAGE_MODE "voltage-mode" "section 5.20";
}

/// How long the power-on reset takes.
pub(super) const POWER_ON_RESET: u64 = 1_000_000;
/// How long VDD must stay off for the power-on reset to work.
pub(super) const LEAST_OFF_TIME: u64 = 20_000_000;

pub(super) fn timing(vdd_millivolts: u16) -> I2cTiming {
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
