//! Which broken rules are errors, and that one mistake makes one report.

use embedded_hal::digital::OutputPin;
use lcd_sim::Model;
use lcd_sim::st7565r::{Supply, Vdd};

use crate::{LCM, NONE, Rig, SETTINGS};

#[test]
fn what_working_products_do_is_advice() {
    let mut rig = Rig::powered(LCM);
    rig.pulse(1000, 0).command(&[0xE3]).wait_ms(10).command(&[0x2F]);
    for page in 0xB0..=0xB7 {
        rig.command(&[page, 0x10, 0x00]).data(&[0; 140]);
    }
    rig.command(&[0xAF, 0x10]).data(&[0]).chip.assert_no_errors();
    let advice = [
        "reset-wait",
        "power-deadline",
        "power-order",
        "column-range",
        "hidden-noise",
        "half-column",
    ];
    assert_eq!(rig.broken(), advice);
}

#[test]
#[should_panic = "st7565r.v0-maximum"]
fn assert_no_errors_prints_them() {
    Rig::running(LCM).command(&[0x27, 0x81, 63]).chip.assert_no_errors();
}

#[test]
#[should_panic = "st7565r.power-order"]
fn assert_no_reports_takes_no_advice() {
    Rig::reset(LCM).command(&[0x2F]).chip.assert_no_reports();
}

#[test]
fn an_error_takes_the_place_of_advice_on_the_same_rule() {
    let mut rig = Rig::running(LCM);
    rig.command(&[0x18, 0x03]).data(&[0, 0]).chip.assert_no_errors();
    let before = rig.chip.board().now();
    let reports = rig.data(&[1, 0]).chip.reports();
    assert!(matches!(&reports[..], [one] if one.count() == 3 && one.time() > before));
    assert_eq!(rig.judged(), ["error column-range"]);
}

#[test]
fn noise_is_an_error_unless_it_soon_goes() {
    let noisy = || {
        let mut rig = Rig::reset(LCM);
        rig.command(&SETTINGS).command(&[0xAF]);
        rig
    };
    assert_eq!(noisy().judged(), ["error noise-shown"]);
    assert_eq!(
        noisy().command(&[0xB0, 0x10, 0x00]).data(&[0; 132]).judged(),
        ["error noise-shown"]
    );
    assert_eq!(noisy().wait_ms(990).clear().judged(), ["advice noise-shown"]);
    assert_eq!(noisy().wait_ms(1000).clear().judged(), ["error noise-shown"]);
    assert_eq!(noisy().command(&[0xAE]).wait_ms(5000).judged(), ["advice noise-shown"]);
}

#[test]
fn hidden_noise_becomes_an_error_when_it_is_turned_into_view() {
    let mut rig = Rig::reset(LCM);
    rig.command(&SETTINGS);
    for page in 0xB0..=0xB7 {
        rig.command(&[page, 0x10, 0x00]).data(&[0; 128]);
    }
    assert_eq!(rig.command(&[0xAF, 0xA1]).judged(), ["advice hidden-noise", "error noise-shown"]);
}

#[test]
fn noise_under_all_points_is_not_shown_yet() {
    let mut rig = Rig::reset(LCM);
    assert_eq!(rig.command(&SETTINGS).command(&[0xA5, 0xAF]).judged(), ["advice noise-shown"]);
    assert_eq!(rig.command(&[0xA4]).judged(), ["error noise-shown"]);
}

#[test]
fn power_or_a_reset_that_comes_late_is_advice() {
    assert_eq!(Rig::reset(LCM).clear().command(&[0xAF]).judged(), ["error no-drive"]);
    let mut rig = Rig::reset(LCM);
    assert_eq!(rig.clear().command(&[0xAF]).command(&SETTINGS).judged(), ["advice no-drive"]);
    assert_eq!(Rig::powered(LCM).command(&[0xE3, 0xE3]).judged(), ["error no-reset"]);
    assert_eq!(
        Rig::powered(LCM).command(&[0xE3, 0xE3]).pulse(1000, 0).judged(),
        ["advice no-reset"]
    );
}

#[test]
fn bytes_lost_in_a_reset_bring_no_further_reports() {
    let mut rig = Rig::powered(LCM);
    rig.pins.rst.set_low().unwrap();
    rig.command(&SETTINGS).clear().pins.rst.set_high().unwrap();
    assert_eq!(rig.wait_ms(10).command(&[0xAF, 0x2F]).judged(), ["error reset-wait"]);
}

#[test]
fn a_lower_supply_needs_a_longer_reset_pulse() {
    assert_eq!(Rig::powered(LCM.with_vdd(Vdd::V2_7)).pulse(3000, 0).judged(), NONE);
    assert_eq!(
        Rig::powered(LCM.with_vdd(Vdd::V2_7)).pulse(2999, 0).judged(),
        ["error reset-pulse"]
    );
}

#[test]
fn a_reset_shorts_an_external_v0() {
    assert_eq!(Rig::reset(LCM.with_supply(Supply::ExternalVout)).judged(), NONE);
    for supply in [Supply::ExternalV0, Supply::ExternalLevels] {
        let mut rig = Rig::reset(LCM.with_supply(supply));
        assert_eq!(rig.judged(), ["error external-supply"]);
        rig.chip.set_external_supply(false);
        rig.pins.rst.set_low().unwrap();
        assert_eq!(rig.judged(), NONE);
        rig.chip.set_external_supply(true);
        assert_eq!(rig.judged(), ["error external-supply"]);
    }
}

#[test]
fn the_reset_pin_alone_powers_down_safely() {
    for (wait, expected) in [(60, "advice power-down"), (59, "error power-down")] {
        let mut rig = Rig::running(LCM);
        rig.pins.rst.set_low().unwrap();
        rig.wait_ms(wait).chip.switch_off();
        assert_eq!(rig.judged(), [expected]);
    }
}
