//! From commands and RAM to dots.

use lcd_sim::Model;
use lcd_sim::st7565r::{Duty, Module, Silicon, Supply};

use crate::{LCM, Rig, pulse_reset};

/// One dot, in RAM column 5 and line 10.
fn with_dot(module: Module) -> Rig {
    let mut rig = Rig::running(module);
    rig.command(&[0xB1, 0x10, 0x05]).data(&[0x04]);
    rig
}

#[test]
fn directions_and_start_line_move_the_picture() {
    let mut rig = with_dot(LCM);
    assert_eq!(rig.lit(), [(5, 10)]);
    assert_eq!(rig.command(&[0xA1]).lit(), [(126, 10)]);
    assert_eq!(rig.command(&[0xC0]).lit(), [(126, 53)]);
    assert_eq!(rig.command(&[0xA0, 0xC8, 0x48]).lit(), [(5, 2)]);
    assert_eq!(rig.command(&[0x4B]).lit(), [(5, 63)]);
    rig.chip.assert_no_reports();
}

#[test]
fn upside_down_uses_columns_4_to_131() {
    let mut rig = Rig::running(LCM);
    rig.command(&[0xA1, 0xC0, 0xB0, 0x10, 0x03]).data(&[0xFF, 0x01]);
    rig.command(&[0xB7, 0x18, 0x03]).data(&[0x80]);
    assert_eq!(rig.lit(), [(0, 0), (127, 63)]);
}

#[test]
fn the_wiring_decides_which_settings_are_upright() {
    let nhd = Module::new(128, 32).with_column_offset(4).with_reversed_segments();
    assert_eq!(with_dot(nhd).command(&[0xA1, 0xC0]).lit(), [(1, 10)]);
    assert_eq!(with_dot(nhd).command(&[0xA1, 0xC8]).lit(), [(1, 21)]);
    assert_eq!(with_dot(nhd.with_duty(Duty::OneIn65)).command(&[0xA1, 0xC8]).lit(), []);

    let mut lm6059 = with_dot(LCM.with_column_offset(1).with_start_line(32));
    assert_eq!(lm6059.lit(), [(4, 42)]);
    assert_eq!(lm6059.command(&[0x60]).lit(), [(4, 10)]);
    assert_eq!(lm6059.command(&[0xC0]).lit(), [(4, 53)]);
}

#[test]
fn the_modules_start_line_puts_line_0_on_top_of_glass_of_any_height() {
    for (height, start_line) in [(32, 32), (32, 8), (16, 48), (8, 60), (48, 1), (64, 63)] {
        let mut rig = Rig::running(Module::new(8, height).with_start_line(start_line));
        rig.command(&[0xC0, 0x40 | start_line, 0xB0, 0x10, 0x00]).data(&[0x01]);
        rig.command(&[0xB0 + height / 8 - 1]).data(&[0x80]);
        assert_eq!(rig.lit(), [(0, 0), (1, u32::from(height) - 1)], "{height}, {start_line}");
    }
}

#[test]
#[should_panic = "this duty has fewer lines"]
fn a_duty_that_cannot_reach_the_start_line_is_refused() {
    let _ = Module::new(8, 32).with_start_line(32).with_duty(Duty::OneIn33);
}

#[test]
#[should_panic = "column 131"]
fn glass_past_the_last_column_is_refused() {
    let _ = LCM.with_column_offset(5);
}

#[test]
fn only_d0_of_the_icon_row_counts_and_scrolling_leaves_it() {
    let mut rig = Rig::running(LCM.with_icon_row());
    rig.command(&[0xB8, 0x10, 0x00]).data(&[0xFE, 0x01]).command(&[0x45]);
    let screen = rig.chip.screen();
    assert_eq!((screen.icon(0), screen.icon(1), rig.lit()), (false, true, vec![]));
    assert_eq!(rig.chip.snapshot().ram[8][..2], [0, 1]);
}

#[test]
fn all_points_outranks_inverse_and_keeps_ram() {
    let mut rig = with_dot(LCM);
    assert_eq!(rig.command(&[0xA7]).lit().len(), 8191);
    assert_eq!(rig.command(&[0xA5]).lit().len(), 8192);
    assert_eq!(rig.command(&[0xA4, 0xA6]).lit(), [(5, 10)]);
}

#[test]
fn nothing_shows_without_drive_voltage() {
    for command in [0xAE, 0x28, 0x29, 0x2B, 0x2C, 0x2E] {
        assert_eq!(with_dot(LCM).command(&[command]).lit(), [], "{command:02X}");
    }
    for (supply, power) in
        [(Supply::ExternalVout, 0x2B), (Supply::ExternalV0, 0x29), (Supply::ExternalLevels, 0x28)]
    {
        let mut rig = Rig::powered(LCM.with_supply(supply));
        rig.chip.set_external_supply(false);
        pulse_reset(&mut rig.pins.rst, &mut rig.pins.delay);
        rig.chip.set_external_supply(true);
        rig.command(&[0x24, 0x81, 40, power]).clear().command(&[0xAF, 0xA5]);
        assert_eq!((rig.lit().len(), rig.broken()), (8192, vec![]));
        rig.chip.set_external_supply(false);
        assert_eq!(rig.lit(), []);
    }
}

#[test]
fn power_save_keeps_the_picture_on_both_versions() {
    for silicon in [Silicon::V1_5, Silicon::V1_7] {
        let mut rig = with_dot(LCM.with_silicon(silicon));
        assert_eq!(rig.command(&[0xAC, 0x00, 0xAE, 0xA5]).lit(), []);
        assert!(rig.chip.settings().power_save());
        assert_eq!(rig.command(&[0xA4, 0xAD, 0x00, 0xAF]).lit(), [(5, 10)]);
        rig.chip.assert_no_reports();
    }
}

#[test]
fn ac_and_ad_differ_between_the_versions() {
    let mut old = with_dot(LCM.with_silicon(Silicon::V1_5));
    assert_eq!(old.command(&[0xAD, 0x02]).chip.settings().indicator, 2);
    assert_eq!(old.command(&[0xAC, 0x00]).chip.settings().indicator, 0);
    assert_eq!((old.lit().len(), old.chip.address()), (1, (1, 0)));

    let mut new = with_dot(LCM.with_silicon(Silicon::V1_7));
    assert!(new.command(&[0xAC, 0x00]).chip.settings().sleep);
    assert_eq!((new.lit().len(), new.chip.address()), (0, (1, 6)));
}

#[test]
fn software_reset_clears_only_some_settings() {
    let mut rig = with_dot(LCM);
    rig.command(&[0xA1, 0xA3, 0xA5, 0xA7, 0x55, 0x22, 0xE0]);
    let ram = rig.chip.snapshot().ram;
    let after = rig.command(&[0xE2]).chip.settings();
    assert_eq!(
        (after.start_line, after.commons_reversed, after.ratio, after.volume),
        (0, false, 4, 0x20)
    );
    assert!(
        after.segments_reversed
            && after.bias_a3
            && after.all_points
            && after.inverse
            && after.display_on
    );
    assert_eq!((after.power, after.read_modify_write, rig.chip.address()), (7, false, (0, 0)));
    assert_eq!(rig.chip.snapshot().ram, ram);
}

#[test]
fn the_pictures_contrast_follows_v0_and_bias() {
    let mut rig = Rig::running(
        Module::new(2, 1).with_duty(Duty::OneIn65).with_reversed_commons().with_best_v0(9000),
    );
    rig.command(&[0xB0, 0x10, 0x00]).data(&[0x01]);
    assert_eq!(rig.chip.v0_millivolts(), Some(9009));
    let mut greens = |commands: &[u8]| {
        let picture = rig.command(commands).chip.screen().picture();
        let (x, y) = (picture.width() / 2, picture.height() / 2);
        [x - 4, x + 3].map(|x| picture.rgb(x, y).unwrap()[1])
    };
    assert!(matches!(greens(&[0xE3]), [..60, 190..=255]), "right");
    assert!(matches!(greens(&[0x81, 0]), [190..=255, 190..=255]), "faint");
    assert!(matches!(greens(&[0x27, 0x81, 50]), [..60, ..60]), "black");
    assert!(matches!(greens(&[0x24, 0x81, 40, 0xA3]), [..60, ..180]), "wrong bias");
}
