//! The ST7565R, a 132x65 dot-matrix controller, on 4-wire SPI, 8080 and 6800, and the chips that are
//! sold under its name.
//!
//! # Rules
//!
//! | `st7565r.` | Broken by | Severity |
//! |---|---|---|
//! | `no-reset` | Using the chip without a /RES pulse since power-up, unless [the board resets it](Module::without_reset_pin) | Error; advice once a pulse follows |
//! | `reset-pulse` | /RES low for less than 1 us, or 3 us at 2.7 V | Error |
//! | `reset-wait` | A byte while /RES is low, which is lost, or within 1 ms after, which is taken | Error; advice for the ST7565R's 1 ms |
//! | `external-supply` | /RES low while the board [feeds V0](St7565rModel::set_external_supply) | Error |
//! | `power-deadline` | The ST7565R's first power control command later than 5 ms after /RES | Advice |
//! | `power-order` | Starting the regulator with that command before ratio and volume are set | Advice |
//! | `power-mode` | `2A`, `2D`, or a circuit that fights the module's [`Supply`]. The steps `2C` and `2E` are fine. | Error |
//! | `power-down` | [`St7565rModel::switch_off`] without power save, /RES low and 60 ms | Error; advice with /RES and the 60 ms |
//! | `no-drive` | Display on without the circuits that the module needs | Error; advice once they run |
//! | `v0-maximum` | V0 above 13.5 V, however briefly | Error |
//! | `noise-shown` | Display on while RAM on the glass was never written | Error; advice if it shows for at most 1 s |
//! | `hidden-noise` | The same for RAM off the glass: spare columns, spare lines and the icon row | Advice |
//! | `unknown-command` | A byte that is no command | Error |
//! | `unlisted-command` | `AC` or `AD` on a chip whose datasheet lacks them | Advice |
//! | `test-command` | `F0` to `FF`, but for the booster's `F8` | Error; advice for the ST7567A's `FF` if `FE` comes before any data |
//! | `parameter` | A second byte that is missing or out of range. `E3` is let through, as drivers resynchronise with it. | Error; advice for `AC` alone |
//! | `sleep-mode` | `AF` after v1.7's `AC 00`, without `AD 00` | Advice |
//! | `page-range` | `B9` to `BF` | Error |
//! | `column-range` | Addressing or writing past column 131 | Error; advice for a fill that runs over |
//! | `half-column` | RAM access after only one nibble of a column address | Advice |
//! | `column-in-modify` | RAM access after a column address, both between `E0` and `EE` | Advice |
//! | `partial-byte` | CS rising in the middle of an SPI byte | Error |
//! | `spi-timing`, `parallel-timing`, `i2c-timing` | A time below the table for the module's [`Vdd`], or for I2C at 400 kHz | Error |
//! | `strobe` | /WR and /RD low together, or A0 or R/W changing during a strobe | Error |
//! | `i2c-protocol` | A wrong control byte, a read, or a START or STOP inside a byte | Error |
//!
//! # The chips
//!
//! [`Module::with_silicon`] chooses one. The figures above are the ST7565R's, and these take their place:
//!
//! | | ST7567, S and A | UC1701 | ST7565P | NT7534 |
//! |---|---|---|---|---|
//! | `AC`, `AD n` | Not listed | Do nothing | Not listed | The indicator |
//! | `F8 n` | `00`, `01`; `02` on the plain chip | Does nothing | `00`, `01`, `03` | A test command |
//! | Test commands | `FE`, `FF`; on the A, `FF` enters a second command set and `FE` leaves it | `FC` to `FF`, with a second byte | `F0` to `FF` | `F1` to `FF` |
//! | Test mode ends with /RES, `E2` and | `E3` | | `E3` | `F0` |
//! | /RES low; the wait after it | 5 us; 5 us | 3 us; 6 ms | 3 us; 3 us | 20 us; 2 us |
//! | Highest V0 | 14 V | 13.2 V | 14.5 V | 15 V |
//! | SPI period at 3.3 V | 50 ns | 30 ns | 50 ns | 120 ns |
//! | Status D6 = 1; D5 = 1 | Reversed; off | Reversed; on | Normal; off | Normal; off |
//!
//! The UC1701 also has `FA n`, and the ST7567S and ST7567A have [I2C](St7565rModel::i2c). All other
//! bus times are the ST7565R's. The look-alike modules take their best contrast from the settings of
//! u8g2, Marlin and Pimoroni.
//!
//! # Where the datasheets are silent
//!
//! Where working firmware shows what the chip does, the model follows that. A column address works
//! during read-modify-write. On v1.7, `AC` without `00` is one byte, and `AF` ends the sleep of `AC 00`.
//!
//! Otherwise it takes the reading that a careless driver would suffer from. The glass is blank in test
//! mode and after v1.7's `AC 00`. A write past column 131 is lost. `E2` leaves the booster, static
//! indicator and sleep settings alone, but on the UC1701 it resets everything. There, too, `A0` and
//! `A1` turn only what is written afterwards. In its second command set the ST7567A heeds only `FE`.
//!
//! A reset sets ratio `24`. The chip is busy only while it resets. The static indicator is in
//! [`Settings`], not in the picture.

mod command;
mod controller;
mod execute;
mod glass;
mod i2c;
mod interface;
mod memory;
mod module;
mod power;
mod rules;
mod silicon;
mod spi;
mod state;

use controller::Controller;
use embedded_hal::digital::PinState;
use fastrand::Rng;
use i2c::I2cLink;
use interface::{Interface, St7565r};
pub use module::{Duty, Module, Supply, Vdd};
pub use silicon::Silicon;
use spi::SpiDecoder;
pub use state::{Settings, Snapshot};

use crate::board::Attached;
use crate::model::Marks;
use crate::noise::Origin;
use crate::{Board, Delay, Model, Pin, Screen, Spi, Wiring6800, Wiring8080, WiringI2c};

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

    /// A module on I2C at a 7-bit `address`, on a board of its own.
    ///
    /// # Panics
    /// Unless the chip is an ST7567S or ST7567A, and the address 3Ch to 3Fh.
    pub fn i2c(module: Module, address: u8) -> (Self, WiringI2c) {
        Self::i2c_on(&Board::new(), module, address)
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
        let interface = Interface::Spi(SpiDecoder::new(wires, &module));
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

    /// Like [`i2c`](Self::i2c), on the I2C bus of `board`.
    pub fn i2c_on(board: &Board, module: Module, address: u8) -> (Self, WiringI2c) {
        let has_i2c = matches!(module.silicon, Silicon::St7567s | Silicon::St7567a);
        assert!(has_i2c, "the {} has no I2C; use Module::with_silicon", module.silicon.name());
        assert!(matches!(address, 0x3C..=0x3F), "the address is 3Ch to 3Fh, not {address:02X}h");
        let wiring = WiringI2c::new(board);
        let interface = Interface::I2c(I2cLink::new(board, address));
        (Self::attach(board, module, interface, &wiring.rst), wiring)
    }

    fn attach(board: &Board, module: Module, interface: Interface, rst: &Pin) -> Self {
        let rst = rst.wire();
        let wires =
            interface.wires().into_iter().chain(module.fittings.has_reset_pin().then_some(rst));
        let chip = St7565r { rst, interface, controller: Controller::new(module) };
        Self(board.attach(module.silicon.name(), wires, chip))
    }

    /// What the glass shows: nothing while the display is off or lacks its drive voltage.
    pub fn screen(&self) -> Screen {
        self.0.with(|chip, _| chip.controller.glass().screen())
    }

    /// The registers.
    pub fn settings(&self) -> Settings {
        self.0.with(|chip, _| chip.controller.settings)
    }

    /// V0, while the regulator runs.
    pub fn v0_millivolts(&self) -> Option<u32> {
        self.settings().regulated_millivolts()
    }

    /// The page and column of the next RAM access.
    pub fn address(&self) -> (u8, u8) {
        self.0.with(|chip, _| (chip.controller.memory.page, chip.controller.memory.column))
    }

    /// Whether the firmware has written this byte of RAM since power-up. None is outside the RAM.
    pub fn is_written(&self, page: u8, column: u8) -> bool {
        self.0.with(|chip, _| {
            let page = chip.controller.memory.origins.get(usize::from(page));
            page.and_then(|page| page.get(usize::from(column))) == Some(&Origin::Written)
        })
    }

    /// Switches the drive voltages that [come from the board](Module::with_supply). They start on.
    ///
    /// While /RES is low the chip shorts V0 to V4 to ground, so a supply on those pins must be off then.
    pub fn set_external_supply(&self, on: bool) {
        self.0.with(|chip, cx| chip.controller.set_external_supply(cx, on));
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
        self.0.with(|chip, _| chip.controller.glass().shows_ram())
    }

    /// The noise may also leave the chip in read-modify-write, in test mode or the second command
    /// set, and waiting for the second byte of any command that has one.
    fn scramble(&self, seed: u64) {
        self.0.with(|chip, _| chip.controller.scramble(&mut Rng::with_seed(seed)));
    }

    fn power_cycle(&self) {
        self.0.with(|chip, cx| {
            chip.interface.reset(cx);
            chip.controller.power_cycle(cx);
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

    fn peak_drive_millivolts(&self) -> Option<u32> {
        self.0.with(|chip, _| chip.controller.marks.peak_drive)
    }

    /// Data is dropped until the firmware has set a page and a column.
    fn assume_running(&self) {
        self.0.with(|chip, _| chip.controller.assume_running());
    }
}
