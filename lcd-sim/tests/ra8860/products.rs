//! The datasheet's demo program, how much each departure from it matters, and that one fault gives one report.

use embedded_hal::i2c::I2c;
use lcd_sim::Model;
use lcd_sim::Severity::{self, Advice, Error};
use lcd_sim::ra8860::Color::*;
use lcd_sim::ra8860::{Leds, Ra8860Model};

use crate::{Bench, MODULE, POWER_ON, SELF_RESETTING, judged};

/// `LCD_Initial` of section 10.
const DEMO_INIT: &str = "2B=01 B2=01 10ms C0=08 10ms D2=18 50ms D2=1B 10ms D2=1F 100ms 2A=27 BA \
    B1=01 A1=06 A2=06 A3=06 A4=FA A5=FA A6=FA";

fn demo() -> Bench {
    let mut bench = Bench::new(MODULE.with_leds(Leds::ActiveHigh));
    bench.run("low 100ms high 100ms").run(DEMO_INIT).run("28").clear();
    bench
}

#[test]
fn the_demo_program_shows_its_colours_without_a_report() {
    let mut bench = demo();
    bench.run("2F=00 2C=90 2F=04 2C=01 2F=40 2C=03 2F=45 2C=20 2F=47 2C=02 2F=48 2C=0E");
    bench.run("2F=4D 2C=02 2F=4E 2C=20 26=04 25=90 24=01");
    let dots = [(1, 0), (8, 0), (0, 1), (11, 1), (14, 1), (16, 1), (26, 1), (29, 1)];
    let colors = [Aqua, Yellow, Red, Pink, Pink, NavyBlue, Pink, Pink];
    assert_eq!(dots.map(|(seg, com)| bench.color(seg, com)), colors.map(Some));
    assert_eq!(bench.lit().len(), dots.len());
    assert_eq!(bench.run("860ms").color(16, 1), Some(White));
    bench.chip.assert_no_reports();
}

#[test]
fn leds_that_may_overlap_are_reported() {
    for (script, severity) in [
        ("A1=C8", Some(Error)),
        ("A3=C8 A6=38", Some(Error)),
        ("A6=38 A3=C8", None),
        ("A1=07", Some(Advice)),
        ("A1=0C", Some(Advice)),
        ("A1=0D", Some(Error)),
        ("29 A2=C8 A5=38 28", None),
        ("29 A2=C8 28", Some(Error)),
        ("D4=0B A1=C8", None),
        ("D4=0B A1=C8 D4=0D", Some(Advice)),
        ("D4=0B A1=C8 D4=00", Some(Error)),
    ] {
        let expected = severity.map(|severity| ("led-overlap", severity));
        assert_eq!(demo().run(script).judged(), expected.as_slice(), "{script}");
    }
}

#[test]
fn firmware_in_another_order_and_without_waits_gets_only_advice() {
    let mut bench = Bench::new(MODULE.with_leds(Leds::ActiveHigh));
    bench.run("low 1ms high 10 28 11 D2=1F C0=08 B1=01").clear().run("2F=00 2C=03");
    assert_eq!((bench.lit(), bench.color(0, 0)), (vec![(0, 0)], Some(Red)));
    bench.run("D2=10 29 10 11 D2=18").chip.assert_no_errors();
    let rules = "reset-wait asleep no-drive led-polarity wake-wait power-order sleep-wait";
    assert!(rules.split(' ').all(|rule| bench.broken().contains(&rule)), "{:?}", bench.broken());
}

#[test]
fn what_spoils_the_picture_is_an_error() {
    let cases: [(&str, &[(&str, Severity)]); 8] = [
        ("B1=00", &[("led-polarity", Error)]),
        ("29 D2=1B 28", &[("no-drive", Error)]),
        ("29 50ms 10 28", &[("sleep-order", Advice), ("asleep", Error)]),
        ("29 D2=1B D2=1F 28", &[("power-wait", Advice)]),
        ("D2=0F", &[("supply", Error)]),
        ("2D", &[("unknown-command", Error)]),
        ("2F=67 2C=00=00", &[("address-range", Error)]),
        ("low 1ms 00", &[("reset-wait", Error)]),
    ];
    for (script, expected) in cases {
        assert_eq!(demo().run(script).judged(), expected, "{script}");
    }
}

#[test]
fn commands_that_are_chained_on_i2c_give_one_report() {
    let (chip, mut pins) = Ra8860Model::i2c(SELF_RESETTING, 0b100);
    for (address, bytes) in [(0x50, &[0x2F, 0x00][..]), (0x50, &[0x11, 0x2C]), (0x51, &[0x33])] {
        pins.i2c.write(address, bytes).unwrap();
    }
    pins.i2c.write(0x50, &[0x28]).unwrap();
    assert_eq!(judged(&chip), [("i2c-chain", Error)]);
}

#[test]
fn a_slow_reset_circuit_loses_the_voltage_and_says_so_once() {
    let module = MODULE.with_rc_reset(std::time::Duration::from_millis(80));
    let mut bench = Bench::new(module);
    bench.run("25ms").run(POWER_ON).run("28");
    assert_eq!(bench.judged(), [("reset-wait", Error)]);
    assert_eq!(bench.chip.peak_drive_millivolts(), Some(7400));

    let mut bench = Bench::new(module);
    bench.run("85ms").run(POWER_ON).run("28").chip.assert_no_reports();
    assert_eq!(bench.chip.peak_drive_millivolts(), Some(5000));
}
