//! The value change dump, read back with the vcd crate's parser.

use std::time::Duration;

use embedded_hal::digital::{OutputPin, PinState};
use lcd_sim::Board;
use vcd::{Command, Parser, TimescaleUnit, Value};

/// The timescale and changes of a trace of one wire, which starts high and toggles after each wait.
fn toggle_after(waits_ns: &[u64]) -> ((u32, TimescaleUnit), Vec<(u64, bool)>) {
    let board = Board::new();
    let mut pin = board.output(board.wire("cs"), PinState::High);
    board.start_trace();
    for &wait in waits_ns {
        board.advance(Duration::from_nanos(wait));
        pin.set_state((!board.is_high(pin.wire())).into()).unwrap();
    }
    let mut file = Vec::new();
    board.write_vcd(&mut file).unwrap();

    let mut parser = Parser::new(&file[..]);
    let header = parser.parse_header().unwrap();
    assert!(header.find_var(&["board", "cs"]).is_some());
    let (mut now, mut changes) = (0, Vec::new());
    for command in parser {
        match command.unwrap() {
            Command::Timestamp(time) => now = time,
            Command::ChangeScalar(_, value) => changes.push((now, value == Value::V1)),
            // sigrok would stop reading here.
            Command::Comment(text) => panic!("a comment among the changes: {text}"),
            _ => {}
        }
    }
    (header.timescale.unwrap(), changes)
}

#[test]
fn the_tick_is_as_coarse_as_the_edges_allow() {
    assert_eq!(
        toggle_after(&[5000, 3000]),
        ((1, TimescaleUnit::US), vec![(0, true), (5, false), (8, true)])
    );
    assert_eq!(
        toggle_after(&[5000, 25]),
        ((10, TimescaleUnit::NS), vec![(0, true), (500, false), (502, true)])
    );
}

#[test]
fn pulses_without_width_stay_visible() {
    assert_eq!(toggle_after(&[0, 0, 9000]).1, [(0, true), (0, false), (1, true), (9, false)]);
}

#[test]
fn an_unrecorded_trace_is_an_error() {
    assert!(Board::new().write_vcd(Vec::new()).unwrap_err().to_string().contains("start_trace"));
}
