//! Noise, and the highest voltage.

use lcd_sim::Model;

use crate::{Bench, MODULE, POWER_ON, SELF_RESETTING};

#[test]
fn noise_may_leave_half_a_command_or_a_write_under_way() {
    let mut bench = Bench::running(MODULE);
    let (mut halves, mut writes) = (0, 0);
    for seed in 0..40 {
        bench.chip.scramble(seed);
        let (before, is_half) = (bench.chip.snapshot(), bench.chip.is_mid_access());
        halves += u32::from(is_half);
        if !is_half {
            writes += u32::from(bench.run("=5A").chip.snapshot().ram != before.ram);
            bench.chip.board().take_reports();
        }
        assert!(!bench.run("22").chip.is_mid_access());
        bench.chip.assert_no_reports();
    }
    assert!(halves > 0 && writes > 0, "{halves} halves, {writes} writes");
}

#[test]
fn the_highest_v0_is_remembered_however_brief() {
    let mut bench = Bench::new(SELF_RESETTING);
    assert_eq!(bench.run("C0=3F").chip.peak_drive_millivolts(), None);
    assert_eq!(bench.run(POWER_ON).chip.peak_drive_millivolts(), Some(5000));
    bench.chip.power_cycle();
    bench.run("D2=1F C0=08").chip.power_cycle();
    assert_eq!(bench.chip.peak_drive_millivolts(), Some(7400));
    bench.chip.mark();
    assert_eq!(bench.run("C0=08 D2=1F").chip.peak_drive_millivolts(), Some(5000));
}

#[test]
fn a_voltage_that_noise_set_counts_only_if_the_firmware_switches_it_on() {
    for (script, is_blamed) in [("D2=1F C0=08", false), ("D2=10 D2=1F C0=08", true)] {
        let mut bench = Bench::running(MODULE);
        let is_driven_by_noise = |&seed: &u64| {
            bench.chip.scramble(seed);
            bench.chip.v0_millivolts() > Some(5000)
        };
        (0..).find(is_driven_by_noise);
        bench.chip.mark();
        assert_eq!(bench.run(script).chip.peak_drive_millivolts() > Some(5000), is_blamed);
    }
}
