//! The boards of the four programs, as examples/boards/README.md lists their wires.

use lcd_sim::aip16c23::{self, Aip16c23Model, Package, Vlcd};
use lcd_sim::ra8816::{self, Ra8816Model, Rom};
use lcd_sim::ra8860::{self, Leds, Ra8860Model};
use lcd_sim::st7565r::{self, St7565rModel};
use lcd_sim::{Board, Model, Pin, RegisterDevice, Wiring3Wire};

use crate::pico::Wiring;

/// The GMG12864.
const ST7565R: st7565r::Module = st7565r::Module::new(128, 64).with_reversed_commons();
pub const RA8816: ra8816::Module = ra8816::Module::new(128, 64, Rom::Gb);
pub const RA8860: ra8860::Module = ra8860::Module::new(80).with_leds(Leds::ActiveHigh);

pub const SENSOR_ADDRESS: u8 = 0x48;

fn wiring(chip: &impl Model, pins: impl IntoIterator<Item = (u8, Pin)>) -> Wiring {
    Wiring { board: chip.board().clone(), pins: pins.into_iter().collect() }
}

fn pin_on(board: &Board, wire: &str) -> Pin {
    board.input(board.wire(wire))
}

pub fn st7565r_spi() -> (St7565rModel, Wiring) {
    let (chip, pins) = St7565rModel::spi(ST7565R);
    let (_, cs) = pins.spi.split();
    let [sck, mosi] = ["sck", "sda"].map(|wire| pin_on(chip.board(), wire));
    let wiring = wiring(&chip, [(17, cs), (18, sck), (19, mosi), (20, pins.a0), (21, pins.rst)]);
    (chip, wiring)
}

/// Any chip on I2C, with its reset pin if it has one.
pub fn i2c(chip: &impl Model, reset: Option<Pin>) -> Wiring {
    let lines = [(4, "sda"), (5, "scl")].map(|(gpio, wire)| (gpio, pin_on(chip.board(), wire)));
    wiring(chip, lines.into_iter().chain(reset.map(|pin| (21, pin))))
}

pub fn aip16c23_with_sensor() -> (Aip16c23Model, Wiring) {
    let (chip, _) = Aip16c23Model::i2c(aip16c23::Module::new(Package::Lqfp64).with_vlcd(Vlcd::Vdd));
    RegisterDevice::i2c_on(chip.board(), SENSOR_ADDRESS);
    let wiring = i2c(&chip, None);
    (chip, wiring)
}

fn three_wire<C: Model>((chip, pins): (C, Wiring3Wire)) -> (C, Wiring) {
    let wiring = wiring(&chip, [(17, pins.cs), (18, pins.sck), (19, pins.sda), (21, pins.rst)]);
    (chip, wiring)
}

pub fn ra8860_three_wire() -> (Ra8860Model, Wiring) {
    three_wire(Ra8860Model::three_wire(RA8860))
}

pub fn ra8816_three_wire() -> (Ra8816Model, Wiring) {
    three_wire(Ra8816Model::three_wire(RA8816))
}

pub fn ra8816_8080() -> (Ra8816Model, Wiring) {
    let (chip, pins) = Ra8816Model::i8080(RA8816);
    let control = [pins.cs, pins.a0, pins.wr, pins.rd, pins.rst];
    let wiring = wiring(&chip, (2..).zip(pins.data.into_pins().into_iter().chain(control)));
    (chip, wiring)
}
