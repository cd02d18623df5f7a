//! The MCU's end of the two parallel buses.

use std::array;

use embedded_hal::digital::PinState::{High, Low};

use crate::decode::parallel::{ParallelWires, Strobes};
use crate::{Board, Delay, Pin, Port};

/// The MCU's end of an 8080 bus with `N` data lines. All pins start as outputs at their idle level.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Wiring8080<const N: usize = 8> {
    /// Chip select, active low.
    pub cs: Pin,
    /// Low for commands and registers, high for display data. Also called RS or D/C.
    pub a0: Pin,
    /// Write strobe, active low.
    pub wr: Pin,
    /// Read strobe, active low. Leave it alone for a write-only wiring.
    pub rd: Pin,
    /// The data lines. [`Port::into_pins`] gives single pins.
    pub data: Port<N>,
    /// Reset, active low.
    pub rst: Pin,
    /// A delay on the board's clock. Clone it for the bus.
    pub delay: Delay,
}

/// The MCU's end of a 6800 bus with `N` data lines. All pins start as outputs at their idle level.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Wiring6800<const N: usize = 8> {
    /// Chip select, active low.
    pub cs: Pin,
    /// Low for commands and registers, high for display data. Also called RS or D/C.
    pub a0: Pin,
    /// High to read. It starts low: leave it alone for a write-only wiring.
    pub rw: Pin,
    /// The strobe, active high.
    pub e: Pin,
    /// The data lines. [`Port::into_pins`] gives single pins.
    pub data: Port<N>,
    /// Reset, active low.
    pub rst: Pin,
    /// A delay on the board's clock. Clone it for the bus.
    pub delay: Delay,
}

impl<const N: usize> Wiring8080<N> {
    /// Lays the wires, and returns the MCU's end and the chip's.
    pub(crate) fn new(board: &Board) -> (Self, ParallelWires) {
        let cs = board.output(board.new_wire("cs"), High);
        let a0 = board.output(board.wire("a0"), Low);
        let [wr, rd] = ["wr", "rd"].map(|name| board.output(board.wire(name), High));
        let (data, wires) =
            data_lines(board, &cs, &a0, Strobes::I8080 { wr: wr.wire(), rd: rd.wire() });
        let rst = board.output(board.new_wire("rst"), High);
        (Self { cs, a0, wr, rd, data, rst, delay: board.delay() }, wires)
    }
}

impl<const N: usize> Wiring6800<N> {
    /// Lays the wires, and returns the MCU's end and the chip's.
    pub(crate) fn new(board: &Board) -> (Self, ParallelWires) {
        let cs = board.output(board.new_wire("cs"), High);
        let [a0, rw, e] = ["a0", "rw", "e"].map(|name| board.output(board.wire(name), Low));
        let (data, wires) =
            data_lines(board, &cs, &a0, Strobes::M6800 { rw: rw.wire(), e: e.wire() });
        let rst = board.output(board.new_wire("rst"), High);
        (Self { cs, a0, rw, e, data, rst, delay: board.delay() }, wires)
    }
}

fn data_lines<const N: usize>(
    board: &Board,
    cs: &Pin,
    a0: &Pin,
    strobes: Strobes,
) -> (Port<N>, ParallelWires) {
    let data = array::from_fn(|line| board.wire(&format!("d{line}")));
    (board.port(data), ParallelWires { cs: cs.wire(), a0: a0.wire(), strobes, data: data.to_vec() })
}
