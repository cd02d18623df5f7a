//! Levels from outside, and traces that are played back.

use std::collections::HashMap;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use embedded_hal::spi::{MODE_0, MODE_1, MODE_2, MODE_3, SpiDevice};
use lcd_sim::aip16c23::{self, Aip16c23Model, Package};
use lcd_sim::st7565r::{Module, Silicon, St7565rModel};
use lcd_sim::{Board, Model};
use vcd::{Command, Parser, ScopeItem, Value};

const LCM: Module = Module::LCM12864_14;
const LQFP64: aip16c23::Module = aip16c23::Module::new(Package::Lqfp64);

const fn ns(time: u64) -> Duration {
    Duration::from_nanos(time)
}

fn vcd_of(board: &Board) -> String {
    let mut file = Vec::new();
    board.write_vcd(&mut file).unwrap();
    String::from_utf8(file).unwrap()
}

/// Plays a trace at the exact times in its comments.
fn play(file: &str, board: &Board) {
    let mut parser = Parser::new(file.as_bytes());
    let header = parser.parse_header().unwrap();
    let (count, unit) = header.timescale.unwrap();
    let tick = u64::from(count) * 1_000_000_000 / unit.divisor();
    let wires: HashMap<_, _> = (header.find_scope(&["board"]).unwrap().items.iter())
        .filter_map(|item| match item {
            ScopeItem::Var(var) => Some((var.code, board.wire(&var.reference))),
            _ => None,
        })
        .collect();
    let listed = file.split_once("offsets of the timestamps in ns:").map_or("", |parts| parts.1);
    let mut offsets = listed.split_whitespace().map_while(|word| word.parse().ok()).skip(1);
    let mut now = None;
    for command in parser {
        match (command.unwrap(), now) {
            (Command::End(_), _) => now = Some(0),
            (Command::Timestamp(stamp), Some(_)) => {
                now = (stamp * tick).checked_add_signed(offsets.next().unwrap_or(0));
            }
            (Command::ChangeScalar(id, value), None) => {
                board.preset(wires[&id], value == Value::V1)
            }
            (Command::ChangeScalar(id, value), Some(now)) => {
                board.play(ns(now), wires[&id], value == Value::V1);
            }
            _ => {}
        }
    }
}

#[test]
fn a_trace_replays_to_the_same_state_and_reports() {
    let mut rng = fastrand::Rng::with_seed(13);
    for _ in 0..60 {
        let (chip, mut pins) = St7565rModel::spi(LCM);
        let mode = rng.choice([MODE_0, MODE_1, MODE_2, MODE_3]).unwrap();
        let mut spi = pins.spi.with_mode(mode).with_frequency(rng.u32(1_000_000..24_000_000));
        chip.board().start_trace();
        pins.rst.set_low().unwrap();
        pins.delay.delay_ns(rng.choice([0, 999, 1000]).unwrap());
        pins.rst.set_high().unwrap();
        for _ in 0..30 {
            pins.delay.delay_ns(rng.u32(..300_000));
            pins.a0.set_state(rng.bool().into()).unwrap();
            spi.write(&[rng.u8(..), rng.u8(..)]).unwrap();
        }
        let (twin, _) = St7565rModel::spi(LCM);
        play(&vcd_of(chip.board()), twin.board());
        assert_eq!(twin.reports(), chip.reports());
        assert_eq!(twin.snapshot(), chip.snapshot());
    }
}

#[test]
fn a_trace_says_in_words_what_its_levels_cannot() {
    let (chip, _pins) = St7565rModel::spi(LCM.without_reset_pin());
    let board = chip.board();
    board.advance(ns(7));
    board.start_trace();
    board.input(board.wire("loose")).is_high().unwrap();
    let file = vcd_of(board);
    for comment in ["starts 7 ns after power-up", "no chip listens to rst", "error: Board at 7 ns"]
    {
        assert!(file.contains(&format!("$comment {comment}")), "{file}");
    }
    assert!(!file.contains("listens to cs"));
}

#[test]
fn a_recorded_answer_outranks_the_models_and_is_logged_beside_it() {
    let (real, mut pins) = Aip16c23Model::i2c(LQFP64);
    pins.delay.delay_ms(1);
    pins.i2c.write(0x3E, &[0x80, 0x00, 0xA5]).unwrap();
    real.board().start_trace();
    pins.i2c.write_read(0x3E, &[0x80, 0x00], &mut [0]).unwrap();

    let (model, _) = Aip16c23Model::i2c(LQFP64);
    model.assume_running();
    model.board().start_log();
    play(&vcd_of(real.board()), model.board());
    let read = model.board().take_log().pop().unwrap();
    assert_eq!((read.byte, read.answer.map(|a| (a.model, a.known))), (0xA5, Some((0x00, 0x00))));
    assert_eq!(model.board().take_log(), []);
    model.assert_no_reports();
}

#[test]
fn times_are_judged_only_as_finely_as_the_resolution() {
    let breaks_1_us = |pulse: u64, resolution| {
        let (chip, _) = St7565rModel::spi(LCM);
        let (board, rst) = (chip.board(), chip.board().wire("rst"));
        board.set_resolution(ns(resolution));
        board.play(ns(100), rst, false);
        board.play(ns(100 + pulse), rst, true);
        !chip.reports().is_empty()
    };
    let cases = [(999, 0), (1000, 0), (750, 250), (751, 250), (0, 2000)];
    assert_eq!(
        cases.map(|(pulse, step)| breaks_1_us(pulse, step)),
        [true, false, true, false, false]
    );
}

#[test]
fn first_levels_clock_nothing_and_start_no_pulse() {
    let (chip, _) = St7565rModel::spi(LCM);
    let board = chip.board();
    let [cs, sck, rst] = ["cs", "sck", "rst"].map(|name| board.wire(name));
    for (wire, high) in [(cs, false), (sck, true), (rst, false)] {
        board.preset(wire, high);
    }
    board.play(ns(1), cs, true);
    board.play(ns(1), rst, true);
    assert!(chip.reset_since_mark());
    chip.assert_no_reports();
}

#[test]
fn no_edges_make_a_model_panic() {
    let mut rng = fastrand::Rng::with_seed(16);
    let parallel = ["cs", "a0", "wr", "rd", "rst", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"];
    let boards = [
        (St7565rModel::spi(LCM).0.board().clone(), &["sck", "sda", "sck", "a0", "sck", "cs"][..]),
        (St7565rModel::i8080(LCM.with_silicon(Silicon::Uc1701)).0.board().clone(), &parallel),
        (St7565rModel::i8080(LCM.with_silicon(Silicon::St7567a)).0.board().clone(), &parallel),
        (Aip16c23Model::i2c_switched(LQFP64).0.board().clone(), &["scl", "sda", "scl", "vdd"]),
    ];
    for (board, names) in boards {
        let wires: Vec<_> = names.iter().map(|name| board.wire(name)).collect();
        for step in 0..20_000 {
            let time =
                if step < 19_000 { board.now() + ns(rng.u64(..5000)) } else { Duration::MAX };
            board.play(time, wires[rng.usize(..wires.len())], rng.bool());
        }
        assert!((1..30).contains(&board.reports().len()));
    }
}
