//! Where the chips that are sold as an ST7565 differ from it.

use lcd_sim::Model;
use lcd_sim::st7565r::Silicon::{self, *};

use crate::{LCM, NONE, Rig};

#[test]
fn each_has_its_reset_times() {
    for (silicon, pulse, wait) in [
        (St7567, 5000, 5000),
        (St7567s, 5000, 5000),
        (St7567a, 5000, 5000),
        (Uc1701, 3000, 6_000_000),
        (St7565p, 3000, 3000),
        (Nt7534, 20_000, 2000),
    ] {
        let start = |pulse, wait: u32| {
            let mut rig = Rig::powered(LCM.with_silicon(silicon));
            rig.pins.spi = rig.pins.spi.with_frequency(5_000_000);
            // At this clock the first byte is complete after 1700 ns.
            rig.pulse(pulse, wait - 1700).command(&[0x24, 0x81, 40, 0x2F]).judged()
        };
        assert_eq!(start(pulse, wait), NONE, "{silicon:?}");
        assert_eq!(start(pulse - 1, wait), ["error reset-pulse"], "{silicon:?}");
        assert_eq!(start(pulse, wait - 1), ["error reset-wait"], "{silicon:?}");
    }
}

#[test]
fn each_has_its_spi_period() {
    for (silicon, period) in [(St7567, 50), (Uc1701, 30), (St7565p, 50), (Nt7534, 120)] {
        for (period, expected) in [(period, &[][..]), (period - 2, &["spi-timing"])] {
            let mut rig = Rig::running_on(silicon);
            rig.pins.spi = rig.pins.spi.with_frequency(1_000_000_000_u32.div_ceil(period));
            assert_eq!(rig.command(&[0x55]).broken(), expected, "{silicon:?}");
        }
    }
}

#[test]
fn each_has_its_commands() {
    let cases: [(&[Silicon], &[u8], &[&str]); 14] = [
        (&[St7567, St7567s, St7567a, St7565p], &[0xAC], &["advice unlisted-command"]),
        (&[St7567, St7567s, St7567a, St7565p], &[0xAD, 0x00], &["advice unlisted-command"]),
        (&[Uc1701, Nt7534], &[0xAC, 0xAD, 0x03], &[]),
        (&[St7567, St7567s, St7567a, St7565p, Uc1701], &[0xF8, 0x00, 0xF8, 0x01], &[]),
        (&[St7567, Uc1701], &[0xF8, 0x02], &[]),
        (&[St7567s, St7567a, St7565p], &[0xF8, 0x02], &["error parameter"]),
        (&[St7565p], &[0xF8, 0x03], &[]),
        (&[St7567], &[0xF8, 0x03], &["error parameter"]),
        (&[Uc1701], &[0xFA, 0x90], &[]),
        (&[Uc1701], &[0xFA, 0x80], &["error parameter"]),
        (&[St7567, St7567a, Uc1701], &[0xF1], &["error unknown-command"]),
        // 6.5 x 2.1 V x 156 / 162 is 13.14 V, and one step more is 13.23 V.
        (&[Uc1701], &[0x27, 0x81, 57], &[]),
        (&[Uc1701], &[0x27, 0x81, 58], &["error v0-maximum"]),
        (&[St7567, St7567s, St7567a, St7565p, Nt7534], &[0x27, 0x81, 63], &[]),
    ];
    for (chips, commands, expected) in cases {
        for &silicon in chips {
            let mut rig = Rig::running_on(silicon);
            assert_eq!(rig.command(commands).judged(), expected, "{silicon:?} {commands:02X?}");
            assert!(rig.chip.is_showing());
        }
    }
}

#[test]
fn only_the_nt7534_has_the_indicator() {
    for (silicon, indicator) in [(Nt7534, 2), (Uc1701, 0), (St7567, 0), (St7565p, 0)] {
        let mut rig = Rig::running_on(silicon);
        assert_eq!(rig.command(&[0xAD, 0x02]).chip.settings().indicator, indicator);
        assert!(rig.command(&[0xAC, 0xA7]).chip.settings().inverse);
    }
}

#[test]
fn each_has_its_ways_into_test_mode_and_out_of_it() {
    let cases: [(Silicon, &[u8], &[u8]); 6] = [
        (St7567, &[0xFE], &[0xE2, 0xE3]),
        (St7567s, &[0xFF], &[0xE2, 0xE3]),
        (St7565p, &[0xF0], &[0xE2, 0xE3]),
        (Uc1701, &[0xFC, 0xE2], &[0xE2]),
        (Nt7534, &[0xF8], &[0xE2, 0xF0]),
        (Nt7534, &[0xF1], &[0xE2, 0xF0]),
    ];
    for (silicon, way_in, ways_out) in cases {
        for command in [0xE2, 0xE3, 0xF0] {
            let mut rig = Rig::running_on(silicon);
            assert_eq!(rig.command(way_in).judged(), ["error test-command"]);
            assert!(!rig.chip.is_showing());
            let stays = rig.command(&[command]).chip.settings().test_mode;
            assert_eq!(stays, !ways_out.contains(&command), "{silicon:?} {command:02X}");
        }
    }
}

#[test]
fn only_fe_leaves_the_second_command_set_of_the_st7567a() {
    let mut rig = Rig::running_on(St7567a);
    assert_eq!(rig.command(&[0xFE]).judged(), NONE);
    let settings = rig.command(&[0xFF, 0xE2, 0xE3, 0x90, 0xA7]).chip.settings();
    assert!(settings.extended && !settings.inverse && settings.volume == 40);
    assert_eq!(rig.judged(), ["advice test-command"]);
    assert_eq!(rig.command(&[0xFE, 0x10, 0x00, 0xFF]).data(&[0]).judged(), ["error test-command"]);
    assert!(rig.command(&[0xFE, 0xA7]).chip.settings().inverse);
}

#[test]
fn the_uc1701_needs_everything_again_after_e2_and_its_frame_after_a_flip() {
    let mut rig = Rig::running_on(Uc1701);
    rig.command(&[0xB0, 0x10, 0x05]).data(&[0x01]);
    assert_eq!(rig.command(&[0xA1]).lit(), [(5, 0)]);
    assert_eq!(rig.command(&[0x10, 0x05]).data(&[0x01]).lit(), [(5, 0), (126, 0)]);
    let settings = rig.command(&[0xE2]).chip.settings();
    assert!(!settings.display_on && !settings.segments_reversed && settings.power == 0);
}

#[test]
fn the_uc1701_can_wrap_column_and_page() {
    for (advanced, address) in [(0x90, (7, 132)), (0x92, (7, 1)), (0x93, (0, 1))] {
        let mut rig = Rig::running_on(Uc1701);
        rig.command(&[0xFA, advanced, 0xB7, 0x18, 0x03]).data(&[0x01, 0x02]);
        assert_eq!(
            (rig.chip.address(), rig.chip.reports().is_empty()),
            (address, advanced != 0x90)
        );
    }
}

#[test]
fn a_report_names_the_chip() {
    assert_eq!(Rig::running_on(Uc1701).command(&[0x30]).chip.reports()[0].chip(), Some("UC1701"));
}
