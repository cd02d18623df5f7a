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
    READ_SEQUENCE "read-sequence" "section 5.19", Advice;
    NOISE_SHOWN "noise-shown" "sections 5.1 and 5.21";
    VOLTAGE_UNSET "voltage-unset" "sections 5.1 and 5.20", Advice;
    VOLTAGE_MODE "voltage-mode" "section 5.20";
}

/// How long the power-on reset takes.
pub(super) const POWER_ON_RESET: u64 = 1_000_000;
/// How long VDD must stay off for the power-on reset to work.
pub(super) const LEAST_OFF_TIME: u64 = 20_000_000;

pub(super) fn timing(vdd_millivolts: u16) -> I2cTiming {
    let fast = I2cTiming::fast_mode(&TIMING, &BROKEN_BYTE);
    if vdd_millivolts >= 3000 {
        return fast;
    }
    I2cTiming {
        period: 10_000,
        low: 4700,
        high: 4000,
        bus_free: 4700,
        start_setup: 4700,
        start_hold: 4000,
        stop_setup: 4000,
        data_setup: 250,
        access: 3500,
        ..fast
    }
}
