//! RAM, settings and what the glass shows.

use embedded_graphics_core::pixelcolor::Rgb888;
use lcd_common::glass::Dot;
use lcd_sim::Model;
use lcd_sim::ra8860::Color::*;
use lcd_sim::ra8860::{Color, Leds, Module};

use crate::{Bench, MODULE, POWER_ON, SELF_RESETTING};

/// The colours of the codes 0 to 15.
fn palette(module: Module, mode: &str) -> Vec<Color> {
    let mut bench = Bench::running(module);
    bench.run(mode).run("2F=00 2C=10=32=54=76=98=BA=DC=FE").chip.assert_no_reports();
    (0..16).filter_map(|seg| bench.color(seg, 0)).collect()
}

#[test]
fn codes_follow_tables_7_5_to_7_7() {
    let white = [White, Yellow, Pink, Red, Cyan, Green, Blue, Black];
    assert_eq!(palette(MODULE, "BB"), white.repeat(2));
    let black = [Black, Blue, Green, Cyan, Red, Pink, Yellow, White];
    assert_eq!(palette(MODULE.with_normally_black_glass(), "BB"), black.repeat(2));
    let light = [White, Yellow, Pink, Red, PurplishRed, LightGreen, Orange, Purple];
    let dark = [Maroon, Aqua, LimeGreen, Teal, Green, Blue, NavyBlue, Black];
    assert_eq!(palette(MODULE, "BA"), [light, dark].concat());
}

#[test]
fn the_pointer_runs_from_the_last_column_into_row_1() {
    let mut bench = Bench::running(MODULE);
    assert_eq!(bench.run("2F=27 2C=10=01").lit(), [(0, 1), (79, 0)]);
    assert_eq!(bench.clear().run("2A=02 2F=02 2C=01=10").lit(), [(1, 1), (4, 0)]);
    assert_eq!(bench.chip.snapshot().ram, [[0x00, 0x00, 0x01], [0x10, 0x00, 0x00]]);
    bench.chip.assert_no_reports();
}

#[test]
fn scan_settings_choose_the_dots_that_show() {
    for (script, lit) in [
        ("", &[(0, 0), (3, 1)][..]),
        ("B7=80", &[(0, 1), (3, 0)]),
        ("2B=00", &[(0, 0)]),
        ("2A=00", &[(0, 0)]),
        ("2A=00 23", &[(0, 0), (0, 1), (1, 0), (1, 1)]),
        ("23 22", &[(0, 0), (3, 1)]),
        ("29", &[]),
        ("D2=1B", &[]),
    ] {
        let mut bench = Bench::running(MODULE);
        assert_eq!(bench.run("2F=00 2C=07 2F=41 2C=70").run(script).lit(), lit, "{script}");
    }
}

#[test]
fn only_driven_dots_of_the_module_have_a_colour() {
    let mut bench = Bench::running(Module::new(9));
    assert_eq!([(8, 1), (9, 0), (0, 2)].map(|(s, c)| bench.color(s, c)), [Some(White), None, None]);
    assert_eq!(bench.run("29").color(8, 1), None);
}

#[test]
fn reads_start_with_a_dummy_and_stand_still_in_read_modify_write() {
    let mut bench = Bench::running(MODULE);
    bench.run("2F=45 2C=12=34 2F=45 2E");
    assert_ne!(bench.read(), 0x12);
    assert_eq!([bench.read(), bench.read(), bench.read()], [0x12, 0x34, 0x00]);
    bench.run("B8 2F=45 2E").read();
    assert_eq!([bench.read(), bench.read()], [0x12, 0x12]);
    bench.run("2C=56 2E").read();
    assert_eq!(bench.read(), 0x34);
    assert_eq!(bench.chip.snapshot().ram[1][5..7], [0x56, 0x34]);
    bench.chip.assert_no_reports();
}

#[test]
fn each_dot_keeps_its_own_blink_flag() {
    let mut bench = Bench::running(MODULE);
    // Four frames at 65 Hz are 61.5 ms.
    bench.run("2F=00 2C=77 2F=40 2C=77 25=81 24=01 25=00 24=01");
    assert_eq!(bench.chip.snapshot().blinking, [Dot::new(0, 0), Dot::new(1, 1)]);
    assert_eq!(bench.run("61ms").lit().len(), 4);
    assert_eq!(bench.run("1ms").lit(), [(0, 1), (1, 0)]);
    assert_eq!(bench.run("25=81 24=00").lit(), [(0, 1), (1, 0), (1, 1)]);
    assert_eq!(bench.run("62ms").lit().len(), 4);
    assert!(!bench.chip.blanked_since_mark());
}

#[test]
fn the_blink_interval_counts_frames() {
    // 512 frames at 135 Hz are 3792.6 ms.
    let mut bench = Bench::running(MODULE.with_normally_black_glass());
    bench.run("B2=07 26=07 2F=00 2C=04 25=00 24=01");
    assert_eq!(bench.run("3792ms").color(0, 0), Some(Red));
    assert_eq!(bench.run("1ms").color(0, 0), Some(Black));
}

#[test]
fn the_backlight_tints_every_colour() {
    for (script, yellow) in [
        ("D4=07", Rgb888::new(255, 255, 0)),
        ("D4=0F", Rgb888::new(255, 255, 0)),
        ("D4=0C", Rgb888::new(255, 0, 0)),
        ("D4=0B", Rgb888::new(0, 255, 0)),
        ("D4=08", Rgb888::new(0, 0, 0)),
        ("A5=00", Rgb888::new(255, 0, 0)),
        ("29", Rgb888::new(0, 0, 0)),
        ("B1=01", Rgb888::new(128, 128, 255)),
    ] {
        let mut bench = Bench::running(MODULE.with_leds(Leds::ActiveLow));
        bench.run("2F=00 2C=01").run(script);
        assert_eq!(bench.chip.dots().color(Dot::new(0, 0)), yellow, "{script}");
    }
}

#[test]
fn v0_follows_vop() {
    let mut bench = Bench::running(MODULE);
    let v0 = ["C0=00", "C0=20", "C0=3F", "D2=18"].map(|step| bench.run(step).chip.v0_millivolts());
    assert_eq!(v0, [Some(4200), Some(7400), Some(10_500), None]);
}

#[test]
fn resets_keep_ram_and_only_the_software_one_keeps_the_frame_rate() {
    for (script, frame_rate) in [("01", 5), ("low 1ms high", 0)] {
        let mut bench = Bench::running(MODULE);
        bench.run("B2=05 BA 2B=00 A4=10 24=01 2F=00 2C=5A").chip.mark();
        let after = bench.run(script).chip.snapshot();
        let settings = after.settings;
        assert_eq!([settings.frame_rate, settings.vop, settings.power], [frame_rate, 0x20, 0x10]);
        assert!(settings.half_duty && !settings.sixteen_colors && !settings.display_on);
        assert_eq!(
            (settings.led_width, after.ram[0][0], after.blinking),
            ([0xFF; 3], 0x5A, vec![])
        );
        assert!(bench.chip.blanked_since_mark() && bench.chip.reset_since_mark());
    }
}

#[test]
fn ram_starts_as_noise_at_every_power_up() {
    let mut bench = Bench::new(SELF_RESETTING);
    assert_eq!(bench.chip.noise_at_display_on(), None);
    assert_eq!(bench.run(POWER_ON).clear().run("28").chip.noise_at_display_on(), Some(0));
    bench.chip.power_cycle();
    assert!(bench.chip.blanked_since_mark() && bench.chip.reset_since_mark());
    assert_eq!(bench.run(POWER_ON).run("2C=00=00 28").chip.noise_at_display_on(), Some(78));
    assert!(bench.lit().len() > 100);
}
