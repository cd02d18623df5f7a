//! Puts one chip or a cascade on a board, on each of the four buses.

use std::array;
use std::cell::RefCell;
use std::rc::Rc;

use super::cascade::CascadeModel;
use super::chain::Chain;
use super::link::{self, I2cTransfer, Ra8860};
use super::model::Ra8860Model;
use super::module::Module;
use crate::mcu::FrameWiring;
use crate::raio::Decoder;
use crate::{Board, Wire, Wiring3Wire, Wiring4WireA, Wiring4WireB, WiringI2c};

/// Writes the constructors of one serial bus.
macro_rules! constructors {
    ($($bus:literal: $name:ident, $name_on:ident -> $wiring:ident;)*) => {$(
        impl Ra8860Model {
            #[doc = concat!("A module on ", $bus, ", just powered up, and the MCU's end of the wires.")]
            pub fn $name(module: Module) -> (Self, $wiring) {
                Self::$name_on(&Board::new(), module)
            }

            #[doc = concat!("Like [`", stringify!($name), "`](Self::", stringify!($name), "), on an existing board.")]
            pub fn $name_on(board: &Board, module: Module) -> (Self, $wiring) {
                let (cascade, [pins]) = CascadeModel::$name_on(board, [module]);
                (cascade.chips[0].clone(), pins)
            }
        }

        impl CascadeModel {
            #[doc = concat!("A master and its slaves on ", $bus, ", and the MCU's end of each one's wires.")]
            /// They share all pins but `cs`.
            ///
            /// # Panics
            /// Unless there are one to eight chips.
            pub fn $name<const N: usize>(modules: [Module; N]) -> (Self, [$wiring; N]) {
                Self::$name_on(&Board::new(), modules)
            }

            #[doc = concat!("Like [`", stringify!($name), "`](Self::", stringify!($name), "), on an existing board.")]
            pub fn $name_on<const N: usize>(board: &Board, modules: [Module; N]) -> (Self, [$wiring; N]) {
                let first = $wiring::new(board);
                Self::serial(board, modules, &first, first.rst.wire())
            }
        }
    )*};
}

constructors! {
    "the 3-wire bus": three_wire, three_wire_on -> Wiring3Wire;
    "the 4-wire bus of type A": four_wire_a, four_wire_a_on -> Wiring4WireA;
    "the 4-wire bus of type B": four_wire_b, four_wire_b_on -> Wiring4WireB;
}

impl Ra8860Model {
    /// A module on I2C, just powered up, and the MCU's end of the wires. `straps` holds the levels
    /// of SA2..0: `0b100` gives 50h for commands and 51h for data.
    ///
    /// # Panics
    /// If `straps` is above 7.
    pub fn i2c(module: Module, straps: u8) -> (Self, WiringI2c) {
        Self::i2c_on(&Board::new(), module, straps)
    }

    /// Like [`i2c`](Self::i2c), on an existing board.
    pub fn i2c_on(board: &Board, module: Module, straps: u8) -> (Self, WiringI2c) {
        let (cascade, pins) = CascadeModel::i2c_on(board, [(module, straps)]);
        (cascade.chips[0].clone(), pins)
    }
}

impl CascadeModel {
    /// A master and its slaves on one I2C bus and one reset line, each with its straps SA2..0.
    ///
    /// # Panics
    /// Unless there are one to eight chips, with different straps from 0 to 7.
    pub fn i2c<const N: usize>(chips: [(Module, u8); N]) -> (Self, WiringI2c) {
        Self::i2c_on(&Board::new(), chips)
    }

    /// Like [`i2c`](Self::i2c), on an existing board.
    pub fn i2c_on<const N: usize>(board: &Board, chips: [(Module, u8); N]) -> (Self, WiringI2c) {
        for (index, (_, straps)) in chips.iter().enumerate() {
            let is_new = chips[..index].iter().all(|(_, earlier)| earlier != straps);
            assert!(is_new, "two chips have the straps {straps:03b}b");
        }
        let pins = WiringI2c::new(board);
        let decoders = chips.map(|(_, straps)| link::i2c(board, straps));
        (Self::attach(board, chips.map(|(module, _)| module), decoders, pins.rst.wire()), pins)
    }

    fn serial<W: FrameWiring, const N: usize>(
        board: &Board,
        modules: [Module; N],
        first: &W,
        rst: Wire,
    ) -> (Self, [W; N]) {
        let pins = array::from_fn(|n| if n == 0 { first.clone() } else { first.with_next_cs() });
        let decoders = pins.each_ref().map(|pins| link::serial(pins.wires()));
        (Self::attach(board, modules, decoders, rst), pins)
    }

    fn attach<const N: usize>(
        board: &Board,
        modules: [Module; N],
        decoders: [Decoder; N],
        rst: Wire,
    ) -> Self {
        assert!((1..=8).contains(&N), "a cascade has one to eight chips, not {N}");
        let chain = Rc::new(RefCell::new(Chain::new(modules)));
        let chips = decoders.into_iter().enumerate().map(|(index, decoder)| {
            let hears_rst = modules[index].fittings.has_reset_pin();
            let wires = decoder.wires().into_iter().chain(hears_rst.then_some(rst));
            let transfer = I2cTransfer::default();
            let chip = Ra8860 { decoder, transfer, rst, chain: chain.clone(), index };
            Ra8860Model(board.attach("RA8860", wires, chip))
        });
        Self { chips: chips.collect() }
    }
}
