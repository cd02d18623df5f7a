//! Lost state, and the marks that fault tests rely on.

use lcd_sim::Model;

use crate::{LCM, Rig, SETTINGS, pulse_reset};

#[test]
fn sending_everything_again_undoes_a_scramble() {
    let mut rig = Rig::running(LCM);
    let undisturbed = rig.chip.snapshot();
    for seed in 0..40 {
        rig.chip.scramble(seed);
        assert_ne!(rig.chip.snapshot().settings, undisturbed.settings);
        assert_ne!(rig.chip.snapshot().ram, undisturbed.ram);
        rig.chip.mark();
        rig.command(&[0xE3, 0xEE, 0xAD, 0x00, 0xF8, 0x00, 0x40, 0xA4, 0xA6]).command(&SETTINGS);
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
