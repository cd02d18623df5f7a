//! A master with slaves.

use embedded_hal::i2c::I2c;
use lcd_common::glass::Dot;
use lcd_sim::ra8860::{CascadeModel, Color, Module};
use lcd_sim::{Model, Severity};

use crate::{Bench, SELF_RESETTING, broken, judged};

/// Figure 9-5, then figure 9-2 with CK_OEN kept. `M` and `S` choose the chip.
const START: &str = "M low 1ms high 5ms 01 S 01 M D2=20 2B=01 S 2B=01 M 2B=01 \
    C0=08 10ms D2=38 50ms D2=3B 10ms D2=3F 100ms 28 S 28";
const SLEEP: &str = "M D2=30 50ms 29 S 29 50ms 10 M 10";
const WAKE: &str = "M 11 S 11 M 10ms D2=38 50ms D2=3B 10ms D2=3F 100ms 28 S 28";

/// Runs `script` on a master with 6 SEG lines and a slave with 80.
fn run(script: &str) -> CascadeModel {
    let (cascade, pins) = CascadeModel::four_wire_b([Module::new(6), Module::new(80)]);
    let mut benches = [0, 1].map(|n| Bench::of(cascade.chips()[n].clone(), &pins[n]));
    let mut chosen = 0;
    for step in script.split_whitespace() {
        match step {
            "M" => chosen = 0,
            "S" => chosen = 1,
            _ => _ = benches[chosen].run(step),
        }
    }
    cascade
}

#[test]
fn seg_numbers_run_on_from_chip_to_chip() {
    let zeros = "=00".repeat(80);
    let cascade = run(&format!("{START} M 2C{zeros} 2F=02 2C=30 S 2C{zeros} 2F=40 2C=06"));
    assert_eq!(cascade.dots().lit(), [Dot::new(5, 0), Dot::new(6, 1)]);
    assert_eq!(cascade.chips()[1].dots().lit(), [Dot::new(0, 1)]);
    let colors = [(5, 0), (6, 1), (85, 1), (86, 1)].map(|(s, c)| cascade.color(Dot::new(s, c)));
    assert_eq!(colors, [Some(Color::Red), Some(Color::Blue), Some(Color::White), None]);
    cascade.assert_no_reports();
}

#[test]
fn sleep_wake_and_a_second_start_break_no_rule() {
    let cascade = run(&format!("{START} {SLEEP} {WAKE} M 01 S 01 {START}"));
    assert!(cascade.is_showing());
    cascade.assert_no_reports();
}

#[test]
fn a_slave_needs_the_clock_of_its_master() {
    for script in [
        "M low 1ms high 5ms S 2B=01".to_owned(),
        format!("{START} M D2=1F"),
        format!("{START} M D2=30 50ms 29 50ms 10"),
        format!("{START} {SLEEP} S 11"),
    ] {
        let cascade = run(&script);
        assert_eq!(broken(&cascade), ["no-clock"], "{script}");
        assert!(!cascade.chips()[1].is_showing());
    }
}

#[test]
fn a_slave_goes_blank_with_the_master_s_clock_or_supplies() {
    for (step, master_blanked) in [("D2=1F", false), ("D2=30", true)] {
        let cascade = run(&format!("{START} M {step}"));
        let blanked: Vec<_> = cascade.chips().iter().map(Model::blanked_since_mark).collect();
        assert_eq!(blanked, [master_blanked, true]);
        assert!(cascade.blanked_since_mark() && !cascade.is_showing());
    }
}

#[test]
fn a_stopped_clock_or_missing_drive_matters_as_much_as_the_picture_suffers() {
    assert_eq!(judged(&run(&format!("{START} M D2=1F"))), [("no-clock", Severity::Error)]);
    assert_eq!(judged(&run(&format!("{START} S 29 M D2=1F"))), [("no-clock", Severity::Advice)]);
    let slave_first = run(&START.replace("C0=08", "S 28 M C0=08"));
    assert_eq!(judged(&slave_first), [("no-drive", Severity::Advice)]);
    assert_eq!(slave_first.peak_drive_millivolts(), Some(5000));
}

#[test]
fn the_duty_goes_to_the_master_last() {
    for duty in ["S 2B=01 M", "S 2B=00 M 2B=01"] {
        assert_eq!(broken(&run(&START.replace("S 2B=01 M 2B=01", duty))), ["sync"]);
    }
}

#[test]
fn a_slave_keeps_its_supplies_off_and_the_report_names_it() {
    let cascade = run(&format!("{START} S D2=18"));
    assert_eq!(broken(&cascade), ["supply"]);
    assert_eq!(cascade.reports()[0].chip(), Some("RA8860 #2"));
}

#[test]
fn noise_and_power_cycles_reach_every_chip() {
    let cascade = run(START);
    let before = cascade.snapshot();
    cascade.mark();
    cascade.scramble(1);
    let after = cascade.snapshot();
    assert!(after[0] != before[0] && after[1] != before[1] && after[0] != after[1]);
    assert!(!cascade.reset_since_mark());
    cascade.power_cycle();
    assert!(cascade.chips().iter().all(Model::reset_since_mark));
}

#[test]
fn eight_chips_share_one_i2c_bus() {
    let (cascade, mut pins) =
        CascadeModel::i2c([7, 6, 5, 4, 3, 2, 1, 0].map(|sa| (SELF_RESETTING, sa)));
    for (vop, address) in (1..).zip([0x5C, 0x58, 0x54, 0x50, 0x4C, 0x48, 0x44, 0x40]) {
        pins.i2c.write(address, &[0xC0]).unwrap();
        pins.i2c.write(address + 1, &[vop]).unwrap();
    }
    let vops: Vec<_> = cascade.chips().iter().map(|chip| chip.settings().vop).collect();
    assert_eq!(vops, [1, 2, 3, 4, 5, 6, 7, 8]);
    cascade.assert_no_reports();
}

#[test]
#[should_panic = "two chips have the straps 100b"]
fn equal_straps_are_refused() {
    CascadeModel::i2c([(SELF_RESETTING, 4); 2]);
}

#[test]
#[should_panic = "one to eight chips, not 9"]
fn a_ninth_chip_is_refused() {
    CascadeModel::three_wire([SELF_RESETTING; 9]);
}
