//! A model of the AiP16C23 and its twin, the HT16C23.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use lcd_common::glass::Dot;
//! use lcd_sim::Model;
//! use lcd_sim::aip16c23::{Aip16c23Model, Module, Package};
//!
//! let (chip, mut pins) = Aip16c23Model::i2c(Module::new(Package::Lqfp64));
//! pins.delay.delay_ms(1);
//! pins.i2c.write(0x3E, &[0x8A, 0x20])?;
//! pins.i2c.write(0x3E, &[&[0x80, 0x00, 0x10][..], &[0; 27]].concat())?;
//! pins.i2c.write(0x3E, &[0x84, 0x03])?;
//! assert_eq!(chip.dots().lit(), [Dot::new(1, 0)]);
//! chip.assert_no_reports();
//! # Ok::<(), lcd_sim::Error>(())
//! ```
//!
//! # Rules
//!
//! | `aip16c23.` | Broken by | Severity |
//! |---|---|---|
//! | `timing`, `broken-byte` | The I2C timing table for this VDD; a START or STOP inside a byte | Error |
//! | `too-early` | Any I2C traffic within 1 ms of power-up or [`Model::power_cycle`]. The chip does not answer. | Error |
//! | `unknown-command`, `missing-parameter`, `chained-commands` | A write that is not one command with its parameter | Error |
//! | `address-range` | A RAM address past the end at the present duty | Error |
//! | `read-sequence` | A read that does not follow `80` and an address. It reads on from the pointer. | Advice |
//! | `noise-shown` | Display on while some RAM was never written | Error while none was written; otherwise advice, as the rest may lead to no segment |
//! | `voltage-unset` | Display on without `8A` | Advice |
//! | `voltage-mode` | Display on in a mode that does not suit [`Module::with_vlcd`] | Error |
//! | `supply-order`, `off-time` | VLCD on without VDD; VDD off for less than 20 ms | Error |

mod chip;
mod controller;
mod module;
mod rules;
mod state;

use embedded_hal::digital::PinState::{High, Low};
use lcd_common::glass::Field;

use crate::board::Attached;
use crate::model::Marks;
use crate::segment::Dots;
use crate::{Board, Delay, I2c, Model, Pin};
use chip::{Aip16c23, Switches};
pub use module::{Module, Package, Vlcd};
pub use state::{Settings, Snapshot};

/// The MCU's end of the bus. Unlike [`crate::WiringI2c`], it has no reset pin.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WiringI2c {
    /// The bus, at 400 kHz.
    pub i2c: I2c,
    /// A delay on the board's clock.
    pub delay: Delay,
}

/// The MCU's end of the bus and of two supply switches, which are high for on.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WiringSwitched {
    /// The bus, at 400 kHz.
    pub i2c: I2c,
    /// Switches VDD. It starts on: leave it alone for a chip that shares the MCU's supply.
    pub vdd: Pin,
    /// Switches the supply of the VLCD pin. It starts off.
    pub vlcd: Pin,
    /// A delay on the board's clock.
    pub delay: Delay,
}

/// An AiP16C23 with its glass. Clones refer to the same chip. See also [`Model`].
#[derive(Clone, Debug)]
pub struct Aip16c23Model(Attached<Aip16c23>);

impl Aip16c23Model {
    /// A chip on a board of its own, just powered up.
    pub fn i2c(module: Module) -> (Self, WiringI2c) {
        Self::i2c_on(&Board::new(), module)
    }

    /// A chip on the I2C bus of `board`, powered up with it.
    pub fn i2c_on(board: &Board, module: Module) -> (Self, WiringI2c) {
        let wiring = WiringI2c { i2c: board.i2c(), delay: board.delay() };
        (Self::attach(board, module, None), wiring)
    }

    /// A chip on a board of its own, with VDD and VLCD switched by the MCU.
    pub fn i2c_switched(module: Module) -> (Self, WiringSwitched) {
        let board = Board::new();
        let i2c = board.i2c();
        let switches = Switches { vdd: board.wire("vdd"), vlcd: board.wire("vlcd") };
        let (vdd, vlcd) = (board.output(switches.vdd, High), board.output(switches.vlcd, Low));
        let wiring = WiringSwitched { i2c, vdd, vlcd, delay: board.delay() };
        (Self::attach(&board, module, Some(switches)), wiring)
    }

    fn attach(board: &Board, module: Module, switches: Option<Switches>) -> Self {
        let chip = Aip16c23::new(board, module, switches);
        Self(board.attach("AiP16C23", chip.wires(), chip))
    }

    /// What the glass shows now. A blink starts with its visible half when its rate changes.
    pub fn dots(&self) -> Dots {
        self.0.with(|chip, cx| chip.controller.dots(cx.now()))
    }

    /// What a field shows now. Short for [`Dots::text`].
    pub fn text(&self, field: Field) -> String {
        self.dots().text(field)
    }

    /// The registers.
    pub fn settings(&self) -> Settings {
        self.snapshot().settings
    }

    /// The voltage across the glass: 0 while the display is off or has no supply.
    pub fn drive_millivolts(&self) -> u32 {
        self.0.with(|chip, _| chip.controller.millivolts())
    }

    /// Whether the firmware has written this byte of RAM since power-up. None is outside the RAM.
    pub fn is_written(&self, address: u8) -> bool {
        self.0.with(|chip, _| chip.controller.is_written(address))
    }
}

impl Model for Aip16c23Model {
    type Snapshot = Snapshot;

    fn board(&self) -> &Board {
        self.0.board()
    }

    fn snapshot(&self) -> Snapshot {
        self.0.with(|chip, _| chip.controller.snapshot())
    }

    fn is_showing(&self) -> bool {
        self.drive_millivolts() > 0
    }

    fn scramble(&self, seed: u64) {
        self.0.with(|chip, _| chip.controller.scramble(seed));
    }

    fn power_cycle(&self) {
        self.0.with(|chip, cx| chip.restart(cx));
    }

    fn mark(&self) {
        self.0.with(|chip, _| chip.marks = Marks::default());
    }

    fn blanked_since_mark(&self) -> bool {
        self.0.with(|chip, _| chip.marks.blanked)
    }

    fn reset_since_mark(&self) -> bool {
        self.0.with(|chip, _| chip.marks.reset)
    }

    fn peak_drive_millivolts(&self) -> Option<u32> {
        self.0.with(|chip, _| chip.marks.peak_drive)
    }

    /// The duty is taken as 1/4, until the firmware sets it or reaches RAM that only 1/8 has.
    fn assume_running(&self) {
        self.0.with(|chip, _| chip.assume_running());
    }
}
