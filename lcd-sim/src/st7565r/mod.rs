//! The ST7565R, a 132x65 dot-matrix controller, on 4-wire SPI, 8080 and 6800.
//!
//! # Rules
//!
//! | `st7565r.` | Broken by |
//! |---|---|
//! | `no-reset` | Using the chip without a /RES pulse since power-up, unless [the board resets it](Module::without_reset_pin) |
//! | `reset-pulse` | /RES low for less than 3 us |
//! | `reset-wait` | A byte while /RES is low, or within 1 ms after |
//! | `power-deadline` | The first power control command later than 5 ms after /RES |
//! | `power-order` | Starting the regulator with that command before ratio and volume are set |
//! | `power-mode` | `2A`, `2D`, or a circuit that fights the module's [`Supply`]. The steps `2C` and `2E` are fine. |
//! | `power-down` | [`St7565rModel::switch_off`] without power save, /RES low and 60 ms |
//! | `no-drive` | Display on without the circuits that the module needs |
//! | `v0-maximum` | V0 above 13.5 V, however briefly |
//! | `noise-shown` | Display on while RAM on the glass was never written |
//! | `hidden-noise` | The same for RAM off the glass: spare columns, spare lines and the icon row |
//! | `unknown-command` | A byte that is no command |
//! | `test-command` | `F0` to `FF`; `F8` only on [`Silicon::WithoutBoosterCommand`] |
//! | `parameter` | A second byte that is missing or out of range. `E3` is let through, as drivers resynchronise with it. |
//! | `page-range` | `B9` to `BF` |
//! | `column-range` | Addressing or writing past column 131 |
//! | `half-column` | RAM access after only one nibble of a column address |
//! | `column-in-modify` | RAM access after a column address, both between `E0` and `EE` |
//! | `partial-byte` | CS rising in the middle of an SPI byte |
//! | `spi-timing`, `parallel-timing` | A time below the table for the module's [`Vdd`] |
//! | `strobe` | /WR and /RD low together, or A0 or R/W changing during a strobe |
//!
//! # Where the datasheets are silent
//!
//! The model takes the reading that a careless driver would suffer from: the glass is blank in test mode
//! and after v1.7's `AC 00`; a write past column 131 is lost; a column address during read-modify-write
//! is ignored; `E2` leaves the booster, static indicator and sleep settings alone. A reset sets ratio
//! `24`. The chip is busy only while it resets. The static indicator is in [`Settings`], not in the picture.

mod command;
mod controller;
mod interface;
mod memory;
mod module;
mod rules;
mod state;

use controller::Controller;
use embedded_hal::digital::PinState;
use fastrand::Rng;
use interface::{Interface, St7565r};
pub use module::{Duty, Module, Silicon, Supply, Vdd};
pub use state::{Settings, Snapshot};

use crate::board::Attached;
use crate::model::Marks;
use crate::{Board, Delay, Model, Pin, Screen, Spi, Wiring6800, Wiring8080};

/// The MCU's end of the 4-wire SPI bus, on the wires `cs`, `sck`, `sda`, `a0` and `rst`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WiringSpi {
    /// The device, in mode 0 at 4 MHz.
    pub spi: Spi,
    /// Low for commands, high for display data. It starts low.
    pub a0: Pin,
    /// Reset, active low. It starts high.
    pub rst: Pin,
    /// A delay on the board's clock.
    pub delay: Delay,
}

/// An ST7565R with its glass. Clones refer to the same chip. See also [`Model`].
#[derive(Clone, Debug)]
pub struct St7565rModel(Attached<St7565r>);

impl St7565rModel {
    /// A module on 4-wire SPI, on a board of its own.
    pub fn spi(module: Module) -> (Self, WiringSpi) {
        Self::spi_on(&Board::new(), module)
    }

    /// A module on an 8080 bus, on a board of its own.
    pub fn i8080(module: Module) -> (Self, Wiring8080) {
        Self::i8080_on(&Board::new(), module)
    }

    /// A module on a 6800 bus, on a board of its own.
    pub fn m6800(module: Module) -> (Self, Wiring6800) {
        Self::m6800_on(&Board::new(), module)
    }

    /// Adds a module to `board`. It shares `sck` and `sda` with the chips already there.
    pub fn spi_on(board: &Board, module: Module) -> (Self, WiringSpi) {
        let wires =
            [board.new_wire("cs"), board.wire("sck"), board.wire("sda"), board.new_wire("a0")];
        let [cs, sck, sda, a0] = wires;
        let wiring = WiringSpi {
            spi: board.spi(cs, sck, sda, None),
            a0: board.output(a0, PinState::Low),
            rst: board.output(board.new_wire("rst"), PinState::High),
            delay: board.delay(),
        };
        let interface = Interface::spi(wires, module.vdd);
        (Self::attach(board, module, interface, &wiring.rst), wiring)
    }

    /// Adds a module to `board`. Only `cs` and `rst` are its own.
    pub fn i8080_on(board: &Board, module: Module) -> (Self, Wiring8080) {
        let (wiring, wires) = Wiring8080::new(board);
        (Self::attach(board, module, Interface::parallel(wires, module.vdd), &wiring.rst), wiring)
    }

    /// Adds a module to `board`. Only `cs` and `rst` are its own.
    pub fn m6800_on(board: &Board, module: Module) -> (Self, Wiring6800) {
        let (wiring, wires) = Wiring6800::new(board);
        (Self::attach(board, module, Interface::parallel(wires, module.vdd), &wiring.rst), wiring)
    }

    fn attach(board: &Board, module: Module, interface: Interface, rst: &Pin) -> Self {
        let rst = rst.wire();
        let wires =
            interface.wires().into_iter().chain(module.fittings.has_reset_pin().then_some(rst));
        let chip = St7565r { rst, interface, controller: Controller::new(module) };
        Self(board.attach("ST7565R", wires, chip))
    }

    /// What the glass shows: nothing while the display is off or lacks its drive voltage.
    pub fn screen(&self) -> Screen {
        self.0.with(|chip, _| chip.controller.screen())
    }

    /// The registers.
    pub fn settings(&self) -> Settings {
        self.0.with(|chip, _| chip.controller.settings)
    }

    /// V0, while the regulator runs.
    pub fn v0_millivolts(&self) -> Option<u32> {
        let settings = self.settings();
        (settings.power & 0b010 != 0).then(|| settings.v0_millivolts())
    }

    /// The page and column of the next RAM access.
    pub fn address(&self) -> (u8, u8) {
        self.0.with(|chip, _| (chip.controller.memory.page, chip.controller.memory.column))
    }

    /// Removes the supply on purpose: a [`power_cycle`](Model::power_cycle) that first checks the
    /// power-down sequence.
    pub fn switch_off(&self) {
        self.0.with(|chip, cx| chip.controller.check_power_down(cx));
        self.power_cycle();
    }
}

impl Model for St7565rModel {
    type Snapshot = Snapshot;

    fn board(&self) -> &Board {
        self.0.board()
    }

    fn snapshot(&self) -> Snapshot {
        self.0.with(|chip, _| Snapshot {
            settings: chip.controller.settings,
            ram: chip.controller.memory.ram,
        })
    }

    fn is_showing(&self) -> bool {
        self.0.with(|chip, _| chip.controller.shows_ram())
    }

    /// The noise may also leave the chip in read-modify-write, or waiting for the second byte of `81`.
    fn scramble(&self, seed: u64) {
        self.0.with(|chip, _| chip.controller.scramble(&mut Rng::with_seed(seed)));
    }

    fn power_cycle(&self) {
        self.0.with(|chip, cx| {
            chip.interface.reset(cx);
            chip.controller.power_cycle(cx.now());
        });
    }

    fn mark(&self) {
        self.0.with(|chip, _| chip.controller.marks = Marks::default());
    }

    fn blanked_since_mark(&self) -> bool {
        self.0.with(|chip, _| chip.controller.marks.blanked)
    }

    fn reset_since_mark(&self) -> bool {
        self.0.with(|chip, _| chip.controller.marks.reset)
    }
}
