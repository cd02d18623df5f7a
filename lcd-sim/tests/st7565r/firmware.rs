//! Start-ups in the manner of well-known libraries. Each works on hardware, so each must show its
//! picture here, with advice at most.

use lcd_sim::st7565r::{Module, Silicon};
use lcd_sim::{Model, Screen};

use crate::{LCM, Rig};

const MS: u32 = 1_000_000;

/// A picture that no shift or turn leaves alike.
fn is_lit(x: u32, y: u32) -> bool {
    (x * x + 3 * y) % 7 == 0
}

fn page(page: u32, width: u32) -> Vec<u8> {
    let byte = |x| (0..8).map(|bit| u8::from(is_lit(x, 8 * page + bit)) << bit).sum();
    (0..width).map(byte).collect()
}

impl Rig {
    /// Sends the visible RAM only, with the column before the page.
    fn draw(&mut self, offset: u8) -> &mut Self {
        let screen = self.chip.screen();
        for index in 0..screen.height() / 8 {
            self.command(&[0x10, offset, 0xB0 + index as u8]).data(&page(index, screen.width()));
        }
        self
    }

    #[track_caller]
    fn assert_works(&self) {
        let screen = self.chip.screen();
        assert_eq!(screen, Screen::from_fn(screen.width(), screen.height(), is_lit));
        self.chip.assert_no_errors();
    }
}

#[test]
fn adafruit_steps_the_power_shows_noise_and_never_leaves_read_modify_write() {
    let mut rig = Rig::powered(Module::new(128, 64).with_column_offset(1).with_bias_a3());
    rig.pulse(500 * MS, 0).command(&[0xA3, 0xA0, 0xC0, 0x40]);
    rig.command(&[0x2C]).wait_ms(50).command(&[0x2E]).wait_ms(50).command(&[0x2F]).wait_ms(10);
    rig.command(&[0x26, 0xAF, 0xA4, 0x81, 0x18]);
    for _frame in 0..2 {
        for index in 0..8 {
            rig.command(&[0xB0 + index as u8, 0x01, 0x10, 0xE0]).data(&page(index, 128));
        }
        rig.assert_works();
    }
    assert_eq!(
        rig.judged(),
        ["advice reset-wait", "advice noise-shown", "advice column-in-modify"]
    );
}

#[test]
fn a_column_address_works_during_read_modify_write() {
    let mut rig = Rig::running(LCM);
    rig.command(&[0xB0, 0x10, 0x05, 0xE0, 0x10, 0x00]).data(&[0x01]);
    assert_eq!(rig.lit(), [(0, 0)]);
    assert_eq!(rig.command(&[0xEE]).chip.address(), (0, 5));
}

#[test]
fn u8g2_starts_the_power_first_and_draws_in_power_save() {
    let cases = [
        (LCM, 0, [0xA0, 0xC8, 0xA2], 0x24, 40, &[][..]),
        (
            Module::new(128, 32).with_column_offset(4).with_reversed_segments(),
            4,
            [0xA1, 0xC0, 0xA2],
            0x23,
            10,
            &[],
        ),
        (Module::DOGS102, 0, [0xA1, 0xC0, 0xA2], 0x27, 14, &[0xFA, 0x93]),
        (Module::MINI12864, 0, [0xA0, 0xC8, 0xA2], 0x23, 39, &[0xAC, 0x00]),
        (Module::GFX_HAT, 0, [0xA0, 0xC8, 0xA3], 0x23, 58, &[]),
        (Module::ENH_DG128064, 0, [0xA1, 0xC0, 0xA2], 0x23, 50, &[]),
    ];
    for (module, offset, directions_and_bias, ratio, volume, extra) in cases {
        let mut rig = Rig::powered(module);
        rig.pulse(MS, 6 * MS).command(&[0xE2, 0xAE, 0x40]).command(&directions_and_bias);
        rig.command(&[0xA6, 0x2F, 0xF8, 0x00, ratio, 0x81, volume]).command(extra);
        rig.command(&[0xAE, 0xA5]).draw(offset).command(&[0xA4, 0xAF]).assert_works();
        assert!((rig.chip.screen().drive() - 1.0).abs() < 0.002, "{module:?}");
    }
}

#[test]
fn marlin_flashes_all_points_and_sleeps_with_a_lone_ac() {
    for silicon in
        [Silicon::V1_5, Silicon::V1_7, Silicon::St7565p, Silicon::St7567, Silicon::Nt7534]
    {
        let mut rig = Rig::powered(LCM.with_silicon(silicon));
        rig.pulse(240 * MS, 240 * MS).command(&[0xA2, 0xA0, 0xC8, 0x40, 0x2F]).wait_ms(50);
        rig.command(&[0x25, 0xA6, 0x81, 30, 0xAF]).wait_ms(100);
        rig.command(&[0xA5]).wait_ms(200).command(&[0xA4]).draw(0).assert_works();
        assert!(rig.command(&[0xAC, 0xAE, 0xA5]).chip.settings().power_save());
        rig.wait_ms(5000).command(&[0xA4, 0xAF]).assert_works();
    }
}

#[test]
fn what_only_v1_5_defines_works_on_v1_7_with_advice_that_names_the_cure() {
    for (commands, expected) in [
        (&[0xAC, 0xAE, 0xA5, 0xA4, 0xAF][..], "advice parameter"),
        (&[0xAC], "advice parameter"),
        (&[0xAE, 0xAC, 0x00, 0xAF], "advice sleep-mode"),
    ] {
        let mut rig = Rig::running(LCM);
        rig.command(&[0xB0, 0x10, 0x00]).command(commands).data(&[0x01]);
        assert_eq!(rig.lit(), [(0, 0)]);
        let reports = rig.chip.reports();
        assert!(matches!(&reports[..], [one] if one.message().contains("with_silicon")));
        assert_eq!(rig.judged(), [expected]);
    }
}
