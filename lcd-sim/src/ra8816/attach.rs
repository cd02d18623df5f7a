//! Puts the chip on a board, on each of its eight buses.

use super::chip::Ra8816;
use super::link::Link;
use super::model::Ra8816Model;
use super::module::Module;
use super::state::State;
use crate::decode::parallel::ParallelWires;
use crate::mcu::FrameWiring;
use crate::model::Marks;
use crate::{
    Board, Pin, Wiring3Wire, Wiring4WireA, Wiring4WireB, Wiring6800, Wiring8080, WiringI2c,
};

/// Writes each constructor twice: with a board of its own, and joining one.
macro_rules! constructors {
    ($($bus:literal: $name:ident, $name_on:ident -> $wiring:ident $(<$lines:literal>)?, $kind:ident;)*) => {$(
        #[doc = concat!("A module on ", $bus, ", just powered up, and the MCU's end of the wires.")]
        pub fn $name(module: Module) -> (Self, $wiring $(<$lines>)?) {
            Self::$name_on(&Board::new(), module)
        }

        #[doc = concat!("Like [`", stringify!($name), "`](Self::", stringify!($name), "), on an existing board.")]
        pub fn $name_on(board: &Board, module: Module) -> (Self, $wiring $(<$lines>)?) {
            Self::$kind(board, module, $wiring::new(board), |pins| &pins.rst)
        }
    )*};
}

impl Ra8816Model {
    constructors! {
        "an 8-bit 8080 bus": i8080, i8080_on -> Wiring8080<8>, parallel;
        "a 4-bit 8080 bus": i8080_4bit, i8080_4bit_on -> Wiring8080<4>, parallel;
        "an 8-bit 6800 bus": m6800, m6800_on -> Wiring6800<8>, parallel;
        "a 4-bit 6800 bus": m6800_4bit, m6800_4bit_on -> Wiring6800<4>, parallel;
        "the 3-wire bus": three_wire, three_wire_on -> Wiring3Wire, serial;
        "the 4-wire bus of type A": four_wire_a, four_wire_a_on -> Wiring4WireA, serial;
        "the 4-wire bus of type B": four_wire_b, four_wire_b_on -> Wiring4WireB, serial;
    }

    /// A module on I2C at a 7-bit `address`, just powered up, and the MCU's end of the wires.
    ///
    /// # Panics
    /// If `address` is above 3Fh, which the chip's six address pins cannot give.
    pub fn i2c(module: Module, address: u8) -> (Self, WiringI2c) {
        Self::i2c_on(&Board::new(), module, address)
    }

    /// Like [`i2c`](Self::i2c), on an existing board.
    pub fn i2c_on(board: &Board, module: Module, address: u8) -> (Self, WiringI2c) {
        assert!(address <= 0x3F, "an RA8816's I2C address is 00h to 3Fh, not {address:02X}h");
        let pins = WiringI2c::new(board);
        (Self::attach(board, module, Link::i2c(board, address), &pins.rst), pins)
    }

    fn parallel<W>(
        board: &Board,
        module: Module,
        (pins, wires): (W, ParallelWires),
        rst: fn(&W) -> &Pin,
    ) -> (Self, W) {
        (Self::attach(board, module, Link::parallel(wires), rst(&pins)), pins)
    }

    fn serial<W: FrameWiring>(
        board: &Board,
        module: Module,
        pins: W,
        rst: fn(&W) -> &Pin,
    ) -> (Self, W) {
        (Self::attach(board, module, Link::serial(pins.wires()), rst(&pins)), pins)
    }

    fn attach(board: &Board, module: Module, link: Link, rst: &Pin) -> Self {
        let (rst, int) = (rst.wire(), board.new_wire("int"));
        board.pull_up(int);
        let wires = link.wires().into_iter().chain(module.fittings.has_reset_pin().then_some(rst));
        let mut state = State::new(module, crate::board::nanos(board.now()));
        state.power_up();
        state.marks = Marks::default();
        Self { chip: board.attach("RA8816", wires, Ra8816 { state, link, rst, int }), int }
    }
}
