//! The serial interface and its timing.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::spi::{MODE_0, MODE_1, MODE_2, MODE_3, SpiDevice};
use lcd_sim::Model;
use lcd_sim::st7565r::{St7565rModel, Vdd};

use crate::{LCM, Rig, pulse_reset};

#[test]
fn modes_0_and_3_work_up_to_the_tables_speed() {
    let send = |vdd, mode, hertz| {
        let mut rig = Rig::reset(LCM.with_vdd(vdd));
        rig.pins.spi = rig.pins.spi.with_mode(mode).with_frequency(hertz);
        (rig.command(&[0x55]).broken(), rig.chip.settings().start_line)
    };
    for (vdd, fastest) in [(Vdd::V3_3, 20_000_000), (Vdd::V2_7, 10_000_000)] {
        for mode in [MODE_0, MODE_3] {
            assert_eq!(send(vdd, mode, fastest), (vec![], 0x15));
            assert_eq!(send(vdd, mode, fastest + fastest / 20).0, ["spi-timing"]);
        }
        for mode in [MODE_1, MODE_2] {
            assert!(send(vdd, mode, 1_000_000).0.contains(&"spi-timing"));
        }
    }
}

#[test]
fn there_is_no_nine_bit_mode() {
    let rig = Rig::reset(LCM);
    rig.pins.spi.clone().with_word_bits(9).write(&[0x0AE]).unwrap();
    assert_eq!(rig.broken(), ["partial-byte"]);
}

/// Plays steps such as `cs=0 20 sck=1`, where a number waits that many nanoseconds, after seven clocks
/// of an earlier byte if `last_bit`. Returns the first report.
fn play(last_bit: bool, steps: &str) -> String {
    let mut rig = Rig::reset(LCM);
    let board = rig.chip.board().clone();
    let lead_in = if last_bit {
        format!("cs=0 {} 99", "99 sck=1 99 sck=0 ".repeat(7))
    } else {
        String::new()
    };
    for step in lead_in.split_whitespace().chain(steps.split_whitespace()) {
        match step.split_once('=') {
            Some((name, level)) => {
                drop(board.output(board.wire(name), PinState::from(level == "1")))
            }
            None => rig.pins.delay.delay_ns(step.parse().unwrap()),
        }
    }
    board.reports().first().map(|report| report.message().to_owned()).unwrap_or_default()
}

#[test]
fn each_time_of_the_table_is_checked() {
    for (last_bit, steps, minimum, name) in [
        (false, "cs=0 T sck=1", 20, "CS set-up"),
        (true, "sck=1 T cs=1", 40, "CS hold"),
        (true, "sda=1 T sck=1", 20, "data set-up"),
        (true, "sck=1 T sda=1", 10, "data hold"),
        (true, "a0=1 T sck=1", 20, "A0 set-up"),
        (true, "sck=1 T a0=1", 10, "A0 hold"),
        (true, "sck=1 T sck=0", 25, "high time"),
        (true, "sck=1 99 sck=0 T sck=1", 25, "low time"),
    ] {
        let with = |time: u32| play(last_bit, &steps.replace('T', &time.to_string()));
        assert_eq!(with(minimum), "");
        assert!(with(minimum - 1).contains(name), "{name}");
    }
}

#[test]
fn chips_on_one_bus_take_only_their_own_traffic() {
    let mut first = Rig::reset(LCM);
    let (second, mut pins) = St7565rModel::spi_on(first.chip.board(), LCM);
    pulse_reset(&mut pins.rst, &mut pins.delay);
    first.command(&[0x41]);
    pins.a0.set_low().unwrap();
    pins.spi.write(&[0x42, 0xB9]).unwrap();
    assert_eq!((first.chip.settings().start_line, second.settings().start_line), (1, 2));
    assert_eq!(second.reports()[0].chip(), Some("ST7565R #2"));
}
