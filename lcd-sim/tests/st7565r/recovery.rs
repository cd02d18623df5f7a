//! Lost state, and the marks that fault tests rely on.

use std::collections::BTreeSet;
use std::time::Duration;

use lcd_sim::Model;
use lcd_sim::st7565r::Silicon;

use crate::{LCM, NONE, Rig, SETTINGS, pulse_reset};

#[test]
fn sending_everything_again_undoes_a_scramble() {
    let mut rig = Rig::running(LCM);
    let undisturbed = rig.chip.snapshot();
    for seed in 0..40 {
        rig.chip.scramble(seed);
        assert_ne!(rig.chip.snapshot().settings, undisturbed.settings);
        assert_ne!(rig.chip.snapshot().ram, undisturbed.ram);
        rig.chip.mark();
        // The first E3 may be taken as a second byte, and then only the next one ends test mode.
        rig.command(&[0xE3])
            .command(&[0xE3, 0xEE, 0xAD, 0x00, 0xF8, 0x00, 0x40, 0xA4, 0xA6])
            .command(&SETTINGS);
        rig.clear().command(&[0xAF]);
        assert_eq!(rig.chip.snapshot(), undisturbed);
        assert!(!rig.chip.blanked_since_mark() && !rig.chip.reset_since_mark());
    }
    rig.chip.assert_no_reports();
}

#[test]
fn noise_depends_only_on_the_seed() {
    let ram = |seed| Rig::powered(LCM.with_seed(seed)).chip.snapshot().ram;
    assert_eq!(ram(1), ram(1));
    assert_ne!(ram(1), ram(2));
}

#[test]
fn a_power_cycle_loses_everything() {
    let mut rig = Rig::running(LCM);
    rig.chip.mark();
    rig.chip.power_cycle();
    assert!(
        rig.chip.screen().is_blank()
            && rig.chip.blanked_since_mark()
            && rig.chip.reset_since_mark()
    );
    assert_eq!(rig.command(&[0xE3]).broken(), ["no-reset"]);
    pulse_reset(&mut rig.pins.rst, &mut rig.pins.delay);
    assert_eq!(rig.command(&SETTINGS).command(&[0xAF]).broken(), ["noise-shown"]);
}

#[test]
fn marks_catch_the_briefest_blanking() {
    let marks = |commands: &[u8]| {
        let mut rig = Rig::running(LCM);
        rig.chip.mark();
        rig.command(commands);
        (rig.chip.blanked_since_mark(), rig.chip.reset_since_mark())
    };
    assert_eq!(marks(&[0xAF, 0x2F]), (false, false));
    assert_eq!(marks(&[0xAE, 0xAF]), (true, false));
    assert_eq!(marks(&[0x2C, 0x2F]), (true, false));
    assert_eq!(marks(&[0xA5, 0xA4]), (true, false));
    assert_eq!(marks(&[0xE2]), (false, true));
}

#[test]
fn a_scramble_reaches_test_mode_and_every_half_sent_command() {
    let cases: [(Silicon, &[u8]); 6] = [
        (Silicon::V1_7, &[0x81, 0xAC, 0xAD, 0xF8]),
        (Silicon::V1_5, &[0x81, 0xAD, 0xF8]),
        (Silicon::St7565p, &[0x81, 0xF8]),
        (Silicon::St7567, &[0x81, 0xF8]),
        (Silicon::Nt7534, &[0x81, 0xAD]),
        (Silicon::Uc1701, &[0x81, 0xAD, 0xF8, 0xFA, 0xFC, 0xFD, 0xFE, 0xFF]),
    ];
    for (silicon, first_bytes) in cases {
        let chip = Rig::powered(LCM.with_silicon(silicon)).chip;
        let states = (0..2000).map(|seed| {
            chip.scramble(seed);
            (chip.settings().unfinished_command, chip.settings().test_mode)
        });
        let waiting_for = first_bytes.iter().copied().map(Some).chain([None]);
        let expected = waiting_for.flat_map(|first| [(first, false), (first, true)]);
        assert_eq!(states.collect::<BTreeSet<_>>(), expected.collect(), "{silicon:?}");
    }
}

#[test]
fn a_scramble_reaches_the_second_command_set_and_addresses_outside_the_ram() {
    let chip = Rig::powered(LCM.with_silicon(Silicon::St7567a)).chip;
    let reaches = |state: &dyn Fn() -> bool| {
        (0..100).any(|seed| {
            chip.scramble(seed);
            state()
        })
    };
    assert!(reaches(&|| chip.settings().extended));
    assert!(reaches(&|| chip.address().0 > 8) && reaches(&|| chip.address().1 > 132));
}

#[test]
fn two_nops_end_test_mode_also_behind_a_half_sent_command() {
    for stray in (0xF0..=0xFF).filter(|&byte| byte != 0xF8) {
        let mut rig = Rig::running(LCM);
        assert_eq!(rig.command(&[stray]).judged(), ["error test-command"]);
        assert!(!rig.command(&[0xF8, 0xE3]).chip.is_showing());
        assert!(rig.command(&[0xE3]).chip.is_showing());
    }
}

#[test]
fn the_peak_voltage_catches_the_briefest_moment() {
    let peak = |commands: &[u8]| {
        let mut rig = Rig::running(LCM);
        rig.chip.mark();
        rig.command(commands).chip.peak_drive_millivolts()
    };
    assert_eq!(peak(&[0xE3]), None);
    // Both end at 6.5 x 2.1 V x 104 / 162; the second passes 6.5 x 2.1 V x 139 / 162.
    assert_eq!(peak(&[0x81, 5, 0x27]), Some(8763));
    assert_eq!(peak(&[0x27, 0x81, 5]), Some(11_712));
    assert_eq!(peak(&[0x28, 0x27, 0x81, 5, 0x2F]), Some(8763));
}

#[test]
fn the_peak_voltage_outlasts_a_power_cycle_and_leaves_out_noise() {
    let mut rig = Rig::running(LCM);
    rig.chip.power_cycle();
    assert_eq!(rig.chip.peak_drive_millivolts(), Some(9009));
    for seed in 0..20 {
        rig.chip.scramble(seed);
        rig.chip.mark();
        rig.command(&[0xE3, 0xE3, 0x24, 0x81, 40, 0x2F]);
        assert_eq!(rig.chip.peak_drive_millivolts(), Some(9009), "seed {seed}");
    }
}

#[test]
fn a_slow_reset_circuit_swallows_bytes_after_every_power_up() {
    let mut rig = Rig::powered(LCM.with_rc_reset(Duration::from_millis(80)));
    for _ in 0..2 {
        rig.wait_ms(79).command(&SETTINGS).wait_ms(2).command(&[0xAF]);
        assert_eq!(rig.judged(), ["error reset-wait"]);
        assert_eq!(rig.chip.settings().power, 0);
        rig.chip.power_cycle();
    }
    assert_eq!(rig.wait_ms(81).command(&SETTINGS).clear().command(&[0xAF]).broken(), NONE);
    assert!(rig.chip.is_showing());
}
