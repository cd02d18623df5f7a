//! Noise, a slow reset circuit, and the highest voltage.

use std::time::Duration;

use lcd_sim::Model;
use lcd_sim::ra8816::Ra8816Model;

use crate::rig::{GB_128X64, Rig};
use crate::wires::{Parallel, Serial};

#[test]
fn noise_reaches_every_state() {
    type Probe = fn(&Ra8816Model) -> bool;
    let probes: [(&str, Probe); 6] = [
        ("sleep", Ra8816Model::is_asleep),
        ("half a code", Ra8816Model::is_mid_access),
        ("the EL timer", Ra8816Model::is_el_on),
        ("a flag", Ra8816Model::is_interrupting),
        ("a cursor outside RAM", |chip| chip.register(0x06) > 0x50),
        ("a scroll under way", |chip| chip.register(0x0E) & 0x20 != 0 && chip.scroll_offset() > 0),
    ];
    for (state, probe) in probes {
        let reached = (0..32).filter(|&seed| {
            let rig = Rig::on(Serial::three_wire(GB_128X64));
            rig.chip.scramble(seed);
            probe(&rig.chip)
        });
        assert!(matches!(reached.count(), 1..32), "{state}");
    }
}

#[test]
fn noise_may_put_a_parallel_bus_out_of_step_until_a_reset() {
    fn seeds_out_of_step<const N: usize>(
        wired: (Ra8816Model, Parallel<N>),
        scramble: fn(&Ra8816Model, u64),
    ) -> usize {
        let mut rig = Rig::on(wired).init();
        let is_out_of_step = |&seed: &u64| {
            scramble(&rig.chip, seed);
            rig.set(&[(0x01, 0x00), (0x00, 0xA5)]);
            let is_out_of_step = rig.chip.register(0x00) != 0xA5;
            rig.chip.board().take_reports();
            rig.reset();
            rig.set_up();
            assert!(rig.chip.is_showing());
            is_out_of_step
        };
        (0..40).filter(is_out_of_step).count()
    }
    let eight = || Parallel::i8080(Ra8816Model::i8080(GB_128X64));
    let four = || Parallel::m6800(Ra8816Model::m6800_4bit(GB_128X64));
    assert!(matches!(seeds_out_of_step(eight(), Model::scramble), 3..20));
    assert!(matches!(seeds_out_of_step(four(), Model::scramble), 3..20));
    assert_eq!(seeds_out_of_step(eight(), Ra8816Model::scramble_in_step), 0);
    assert_eq!(seeds_out_of_step(four(), Ra8816Model::scramble_in_step), 0);
}

#[test]
fn a_slow_reset_circuit_loses_bytes_after_every_power_up() {
    let mut rig = Rig::cold(GB_128X64.with_rc_reset(Duration::from_millis(80)));
    for _ in 0..2 {
        rig.wait_ms(79);
        rig.set_up();
        rig.broke("reset-wait");
        assert_eq!(rig.chip.register(0x02), 0x00);
        rig.wait_ms(150);
        rig.set(&[(0x02, 0x7B)]);
        rig.ignored("reset-wait");
        rig.wait_ms(1);
        rig.set_up();
        assert!(rig.chip.is_showing());
        rig.chip.power_cycle();
    }
}

#[test]
fn the_highest_v0_is_remembered_however_brief() {
    let mut rig = Rig::new();
    assert_eq!(rig.chip.peak_drive_millivolts(), Some(8037));
    // From ratio 5 with contrast 12 to ratio 4 with contrast 31, in the wrong order: 5 x 2.1 V.
    rig.set(&[(0x10, 0x3F), (0x12, 0x14)]);
    rig.chip.power_cycle();
    assert_eq!(rig.chip.peak_drive_millivolts(), Some(10_500));
    rig.chip.mark();
    rig.reset();
    assert_eq!(rig.chip.peak_drive_millivolts(), None);
    // The regulator starts before it has a divider.
    rig.set(&[(0x11, 0xF8)]);
    assert_eq!(rig.chip.peak_drive_millivolts(), Some(12_000));
}

#[test]
fn a_voltage_that_noise_set_counts_only_if_the_firmware_switches_it_on() {
    let is_driven_by_noise = |&seed: &u64| {
        let rig = Rig::new();
        rig.chip.scramble_in_step(seed);
        rig.chip.v0_millivolts() > Some(8037)
    };
    let seed = (0..).find(is_driven_by_noise).unwrap();
    for (first, is_blamed) in [(&[][..], false), (&[(0x11, 0x08), (0x11, 0xF8)], true)] {
        let mut rig = Rig::new();
        rig.chip.mark();
        rig.chip.scramble_in_step(seed);
        rig.set(first);
        rig.set(&[(0x11, 0xF8), (0x10, 0x2C), (0x12, 0x24)]);
        assert_eq!(rig.chip.peak_drive_millivolts() > Some(8037), is_blamed);
    }
}
