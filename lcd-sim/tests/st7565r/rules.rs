//! Each rule of the command set and the power sequences, just kept and just broken.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use lcd_sim::Model;
use lcd_sim::st7565r::{Silicon, Supply};

use crate::{LCM, NONE, Rig, SETTINGS};

#[test]
fn a_reset_is_needed_unless_the_board_gives_it() {
    assert_eq!(Rig::powered(LCM).command(&[0xE2]).broken(), ["no-reset"]);
    let mut rig = Rig::powered(LCM.without_reset_pin());
    rig.pins.delay.delay_ms(500);
    rig.pins.rst.set_low().unwrap();
    assert_eq!(rig.command(&SETTINGS).clear().command(&[0xAF]).broken(), NONE);
    assert!(rig.chip.settings().display_on);
}

#[test]
fn the_reset_has_its_times() {
    let reset = |low_ns, wait_us| {
        let mut rig = Rig::powered(LCM);
        rig.pins.rst.set_low().unwrap();
        rig.pins.delay.delay_ns(low_ns);
        rig.pins.rst.set_high().unwrap();
        rig.pins.delay.delay_us(wait_us);
        rig.command(&SETTINGS).broken()
    };
    assert_eq!(reset(1000, 1000), NONE);
    assert_eq!(reset(3000, 4980), NONE);
    assert_eq!(reset(999, 1000), ["reset-pulse"]);
    assert_eq!(reset(3000, 990), ["reset-wait"]);
    assert_eq!(reset(3000, 5000), ["power-deadline"]);
}

#[test]
fn a_chip_in_reset_takes_nothing() {
    let mut rig = Rig::running(LCM);
    rig.pins.rst.set_low().unwrap();
    assert_eq!(rig.command(&[0xAF]).broken(), ["reset-wait"]);
    assert!(!rig.chip.settings().display_on);
}

#[test]
fn power_comes_after_ratio_and_volume_or_in_steps() {
    assert_eq!(Rig::reset(LCM).command(&[0x24, 0x2F]).broken(), ["power-order"]);
    assert_eq!(Rig::reset(LCM).command(&[0x81, 40, 0x2F]).broken(), ["power-order"]);
    let mut rig = Rig::reset(LCM);
    for step in [0x2C, 0x2E, 0x2F] {
        rig.command(&[step]).pins.delay.delay_ms(50);
    }
    assert_eq!(rig.broken(), NONE);
}

#[test]
fn power_must_suit_the_module() {
    assert_eq!(
        Rig::reset(LCM.with_supply(Supply::ExternalVout)).command(&SETTINGS).broken(),
        ["power-mode"]
    );
    assert_eq!(Rig::reset(LCM).clear().command(&[0xAF]).broken(), ["no-drive"]);
}

#[test]
fn power_down_has_its_sequence() {
    let switch_off = |commands: &[u8], reset_ms: Option<u32>| {
        let mut rig = Rig::running(LCM);
        rig.command(commands);
        if let Some(wait) = reset_ms {
            rig.pins.rst.set_low().unwrap();
            rig.pins.delay.delay_ms(wait);
        }
        rig.chip.switch_off();
        rig.broken()
    };
    let power_save = [0xAC, 0x00, 0xAE, 0xA5];
    assert_eq!(switch_off(&power_save, Some(60)), NONE);
    assert_eq!(switch_off(&power_save, Some(59)), ["power-down"]);
    assert_eq!(switch_off(&power_save, None), ["power-down"]);
    assert_eq!(switch_off(&[0xAE], Some(60)), ["power-down"]);
}

#[test]
fn all_ram_is_written_before_display_on() {
    let mut rig = Rig::reset(LCM);
    assert_eq!(rig.command(&SETTINGS).command(&[0xAF]).broken(), ["noise-shown"]);
    assert!((3000..5000).contains(&rig.lit().len()));
    for page in 0xB0..=0xB7 {
        rig.command(&[page, 0x10, 0x00]).data(&[0; 128]);
    }
    assert_eq!(rig.command(&[0xAE, 0xAF]).broken(), ["hidden-noise"]);
    assert_eq!(rig.clear().command(&[0xAE, 0xAF]).broken(), NONE);
}

#[test]
fn commands_are_checked() {
    let cases: [(&[u8], &[&str]); 17] = [
        (&[0x27, 0x81, 61], &[]),
        (&[0x27, 0x81, 62], &["v0-maximum"]),
        (&[0x81, 63, 0x27], &["v0-maximum"]),
        (&[0x28, 0x81, 63, 0x27], &[]),
        (&[0x28, 0x81, 63, 0x27, 0x2F], &["v0-maximum"]),
        (&[0x2A], &["power-mode"]),
        (&[0x2D], &["power-mode"]),
        (&[0x30], &["unknown-command"]),
        (&[0xA8], &["unknown-command"]),
        (&[0xFF], &["test-command"]),
        (&[0xF8, 0x00, 0xF8, 0x01, 0xF8, 0x03], &[]),
        (&[0xF8, 0x02], &["parameter"]),
        (&[0x81, 64], &["parameter"]),
        (&[0xAC, 0xAE], &["parameter"]),
        (&[0xAD, 0x04], &["parameter"]),
        (&[0x81, 0xE3], &[]),
        (&[0xB9], &["page-range"]),
    ];
    for (commands, rules) in cases {
        assert_eq!(Rig::running(LCM).command(commands).broken(), rules, "{commands:02X?}");
    }
}

#[test]
fn ram_access_is_checked() {
    let cases: [(&[u8], usize, &[&str]); 9] = [
        (&[0x18, 0x03], 1, &[]),
        (&[0x18, 0x03], 2, &["column-range"]),
        (&[0x18, 0x04], 1, &["column-range"]),
        (&[0x10, 0x0F, 0x18, 0x00], 1, &[]),
        (&[0x11], 1, &["half-column"]),
        (&[0x01], 1, &["half-column"]),
        (&[0x10, 0x00, 0x81], 1, &["parameter"]),
        (&[0x10, 0x00, 0xE0, 0x11, 0x00], 1, &["column-in-modify"]),
        (&[0x10, 0x00, 0xE0, 0x00, 0xEE], 1, &[]),
    ];
    for (commands, bytes, rules) in cases {
        let mut rig = Rig::running(LCM);
        assert_eq!(rig.command(commands).data(&vec![0; bytes]).broken(), rules, "{commands:02X?}");
    }
}

#[test]
fn the_booster_command_blanks_a_clone() {
    let mut rig = Rig::running(LCM.with_silicon(Silicon::WithoutBoosterCommand));
    assert_eq!(rig.command(&[0xA7, 0xF8, 0x00]).broken(), ["test-command"]);
    assert!(rig.chip.screen().is_blank());
}

#[test]
fn a_report_says_what_when_where_and_how_often() {
    let mut rig = Rig::reset(LCM);
    let reports = rig.command(&[0xB9, 0xBA, 0xBB]).chip.reports();
    let [report] = &reports[..] else { panic!("{reports:?}") };
    // The reset takes 1003 us; then come 250 ns before the first bit, and seven and a half bits.
    assert_eq!((report.time(), report.count()), (Duration::from_nanos(1_005_125), 3));
    assert_eq!(
        report.to_string(),
        "ST7565R at 1.005125 ms: B9 selects no page; they are B0 to B8, and data is lost \
         [st7565r.page-range; ST7565R datasheet, Page Address Set] (3 times)"
    );
}

#[test]
#[should_panic = "st7565r.no-reset"]
fn assert_no_reports_prints_them() {
    Rig::powered(LCM).command(&[0xE3]).chip.assert_no_reports();
}
