//! Trips each rule of a single chip above the level of bits, and stays just inside it.

use embedded_hal::spi::SpiDevice;
use lcd_sim::Model;
use lcd_sim::Severity::{Advice, Error};
use lcd_sim::ra8860::{Leds, Module, Supply};

use crate::{Bench, MODULE, POWER_ON, SELF_RESETTING};

const SLEEP: &str = "D2=10 50ms 29 50ms 10";

#[track_caller]
fn assert_breaks(module: Module, script: &str, rules: &[&str]) {
    assert_eq!(Bench::new(module).run(script).broken(), rules, "{script}");
}

#[test]
fn the_reset_needs_its_pulse_and_wait() {
    assert_breaks(MODULE, "low 1ms high 5ms 00", &[]);
    assert_breaks(MODULE, "5ms 01", &["no-reset"]);
    assert_breaks(MODULE, "low high 5ms 00", &["reset-pulse"]);
    assert_breaks(MODULE, "low 1ms high 4ms 00", &["reset-wait"]);
    assert_breaks(MODULE, "low 1ms 00", &["reset-wait"]);
}

#[test]
fn malformed_commands_are_reported_and_change_nothing() {
    for (script, rule) in [
        ("2D", "unknown-command"),
        ("2D=FF=FF", "unknown-command"),
        ("C0 08", "missing-parameter"),
        ("C0 22", "missing-parameter"),
        ("2A=28", "reserved"),
        ("25=50 24=01", "reserved"),
        ("2F=00=FF", "stray-data"),
        ("2F=00 2C 00 =FF", "stray-data"),
        ("2F=28 2C=FF", "address-range"),
        ("2F=67 2C=00=FF", "address-range"),
        ("2A=03 2F=04 2C=FF 2A=27", "address-range"),
    ] {
        let mut bench = Bench::running(MODULE);
        let before = bench.chip.snapshot();
        assert_eq!(bench.run(script).broken(), [rule], "{script}");
        assert_eq!(bench.chip.snapshot(), before, "{script}");
    }
    assert_breaks(SELF_RESETTING, "C0 00 C0=08", &[]);
}

#[test]
fn a_parameter_acts_by_the_bits_that_it_has() {
    // The first two are as table 6-1 prints them.
    let mut bench = Bench::running(MODULE);
    assert_eq!(bench.run("26=24 B1=81").judged(), [("reserved", Advice)]);
    assert_eq!(bench.run("C0=4A").judged(), [("reserved", Error)]);
    let settings = bench.chip.settings();
    assert_eq!((settings.blink_interval, settings.leds_active_high, settings.vop), (4, true, 0x0A));
}

#[test]
fn only_ram_can_be_read() {
    for (script, word) in [("2F=00", 0x300), ("2F=00 2E", 0x100)] {
        let mut bench = Bench::new(SELF_RESETTING);
        bench.run(script).spi.transfer_in_place(&mut [word]).unwrap();
        assert_eq!(bench.broken(), ["read-sequence"]);
    }
}

#[test]
fn settings_must_suit_the_glass_and_backlight() {
    assert_breaks(SELF_RESETTING.with_normally_black_glass(), "BA", &["color-mode"]);
    for (leds, right, wrong) in [(Leds::ActiveHigh, 1, 0), (Leds::ActiveLow, 0, 1)] {
        let module = SELF_RESETTING.with_leds(leds);
        assert_breaks(module, &format!("{POWER_ON} B1={right} 28"), &[]);
        assert_breaks(module, &format!("{POWER_ON} B1={wrong} 28"), &["led-polarity"]);
    }
}

#[test]
fn each_supply_of_table_7_8_drives_the_glass() {
    for (supply, script) in [
        (Supply::Internal, POWER_ON),
        (Supply::ExternalVout, "C0=08 10ms D2=13 10ms D2=17 100ms"),
        (Supply::ExternalReference, "C0=08 10ms D2=18 50ms D2=1A 10ms D2=1E 100ms"),
        (Supply::ExternalVoutAndReference, "C0=08 10ms D2=12 10ms D2=16 100ms"),
        (Supply::ExternalV0, "D2=04 100ms"),
        (Supply::ExternalLevels, ""),
    ] {
        let mut bench = Bench::new(SELF_RESETTING.with_supply(supply));
        assert!(bench.run(script).run("28").chip.is_showing(), "{supply:?}");
        bench.chip.assert_no_reports();
    }
}

#[test]
fn circuits_must_suit_the_board() {
    let divider = SELF_RESETTING.with_external_divider();
    assert_breaks(divider, "D2=08 50ms D2=0B 10ms D2=0F 100ms 28", &[]);
    assert_breaks(divider, &format!("{POWER_ON} 28"), &["supply", "no-drive"]);
    assert_breaks(SELF_RESETTING.with_supply(Supply::ExternalVout), "D2=18", &["supply"]);
    assert_breaks(SELF_RESETTING.with_supply(Supply::ExternalReference), POWER_ON, &["supply"]);
    assert_breaks(SELF_RESETTING, "C0=08 10ms D2=18 50ms D2=1B 10ms 28", &["no-drive"]);
}

#[test]
fn v0_stays_below_vout() {
    let doubled = SELF_RESETTING.with_vout(6600);
    assert_breaks(doubled, &format!("{POWER_ON} C0=17"), &[]);
    assert_breaks(doubled, &format!("{POWER_ON} C0=18"), &["v0"]);
    assert_breaks(doubled, "C0=18 10ms D2=18 50ms D2=1B", &["v0"]);
}

#[test]
fn circuits_start_one_at_a_time_after_vop() {
    for script in ["D2=18 50ms D2=1B", "C0=08 10ms D2=1F", "C0=08 10ms D2=18 50ms D2=1C"] {
        assert_breaks(SELF_RESETTING, script, &["power-order"]);
    }
}

#[test]
fn each_wait_of_the_power_on_sequence_is_checked() {
    for (least, short) in
        [("08 10ms", "08 9ms"), ("50ms", "49ms"), ("1B 10ms", "1B 9ms"), ("100ms", "99ms")]
    {
        assert_breaks(SELF_RESETTING, &(POWER_ON.replace(least, short) + " 28"), &["power-wait"]);
    }
}

#[test]
fn sleep_and_wake_follow_figure_9_3() {
    let wake = format!("11 10ms {POWER_ON} 28");
    for (script, rules) in [
        (format!("{SLEEP} {wake}"), &[][..]),
        ("29 50ms 10".into(), &["sleep-order"]),
        ("D2=18 29 50ms 10".into(), &["sleep-order"]),
        ("D2=10 100ms 10".into(), &["sleep-order"]),
        ("D2=10 49ms 29 60ms 10".into(), &["sleep-wait"]),
        ("D2=10 60ms 29 49ms 10".into(), &["sleep-wait"]),
        ("29 60ms D2=10 49ms 10".into(), &["sleep-wait"]),
        (format!("{SLEEP} D2=18"), &["asleep"]),
        (format!("{SLEEP} 28"), &["asleep", "no-drive"]),
        (format!("{SLEEP} 11 9ms D2=18"), &["wake-wait"]),
    ] {
        assert_eq!(Bench::running(MODULE).run(&script).broken(), rules, "{script}");
    }
}

#[test]
fn replacing_noise_breaks_no_rule_and_the_rules_then_return() {
    let mut bench = Bench::running(MODULE);
    let before = bench.chip.snapshot();
    for seed in 0..16 {
        bench.chip.scramble(seed);
        assert_ne!(bench.chip.snapshot(), before);
        bench.chip.mark();
        bench.run("11 22 26=00 2A=27 2B=01 A1=00 A2=00 A3=00 A4=FF A5=FF A6=FF B1=00 B2=00 B7=00");
        bench.run("B9 BB D4=00 C0=08 D2=1F 28").clear();
        for address in (0x00..0x50).chain(0x80..0xD0) {
            bench.run(&format!("25={address:X} 24=00"));
        }
        assert_eq!(bench.chip.snapshot(), before);
        assert!(!bench.chip.blanked_since_mark() && !bench.chip.reset_since_mark());
    }
    assert_eq!(bench.run("10").broken(), ["sleep-order"]);
}
