//! The RA8816 on each of its buses.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use lcd_sim::ra8816::{Module, Ra8816Model, Rom};
use lcd_sim::{Delay, Model, Pin};
use ra8816::bus::{I2c, Interface};
use ra8816::timing::{PARALLEL, SERIAL};
use ra8816::{Bias, Config, Exact, Ra8816, Ratio};

use crate::buses;
use crate::decode::Word::{self, High, Low};
use crate::decode::{Strobe, a0_of_frames, assert_frames, i2c, parallel};

const MODULE: Module = Module::new(128, 64, Rom::Gb);
const ADDRESS: u8 = 0x15;

/// X = 3 and Y = 9; the second pixel of that byte; 1/6 bias and contrast 13 in register 10h.
const WORDS: [Word; 7] =
    [Low(0x05), Low(0x03), Low(0x06), Low(0x09), High(0x40), Low(0x10), Low(0x2D)];

/// The same as RW, RS and one or two bytes.
const FRAMES: [&str; 4] =
    ["0 0 00000101 00000011", "0 0 00000110 00001001", "0 1 01000000", "0 0 00010000 00101101"];

fn play(chip: &Ra8816Model, bus: impl Interface, mut rst: Pin, mut delay: Delay) {
    let glass = Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12);
    let mut memory: Exact = Exact::new();
    let mut lcd = Ra8816::new(bus, glass.i2c_address(ADDRESS).build().unwrap(), &mut memory);
    lcd.init(&mut rst, &mut delay).unwrap();
    chip.board().start_trace();
    Pixel(Point::new(25, 9), BinaryColor::On).draw(&mut lcd).unwrap();
    lcd.flush().unwrap();
    lcd.set_contrast(13).unwrap();
}

fn nibbles() -> Vec<Word> {
    let split = |word| match word {
        Low(byte) => [Low(byte >> 4), Low(byte & 0x0F)],
        High(byte) => [High(byte >> 4), High(byte & 0x0F)],
    };
    WORDS.map(split).concat()
}

#[test]
#[ignore = "needs sigrok-cli"]
fn i8080() {
    let (chip, pins) = Ra8816Model::i8080(MODULE);
    play(&chip, buses::i8080(&pins, PARALLEL), pins.rst, pins.delay);
    assert_eq!(parallel(chip.board(), Strobe::RisingWr, 8), WORDS[..6]);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn m6800() {
    let (chip, pins) = Ra8816Model::m6800(MODULE);
    play(&chip, buses::m6800(&pins, PARALLEL), pins.rst, pins.delay);
    assert_eq!(parallel(chip.board(), Strobe::FallingE, 8), WORDS[..6]);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn i8080_4bit() {
    let (chip, pins) = Ra8816Model::i8080_4bit(MODULE);
    play(&chip, buses::i8080(&pins, PARALLEL), pins.rst, pins.delay);
    assert_eq!(parallel(chip.board(), Strobe::RisingWr, 4), nibbles()[..13]);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn m6800_4bit() {
    let (chip, pins) = Ra8816Model::m6800_4bit(MODULE);
    play(&chip, buses::m6800(&pins, PARALLEL), pins.rst, pins.delay);
    assert_eq!(parallel(chip.board(), Strobe::FallingE, 4), nibbles()[..13]);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn three_wire() {
    let (chip, pins) = Ra8816Model::three_wire(MODULE);
    play(&chip, buses::three_wire(&pins, SERIAL), pins.rst, pins.delay);
    assert_frames(chip.board(), &FRAMES);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn type_a() {
    let (chip, pins) = Ra8816Model::four_wire_a(MODULE);
    play(&chip, buses::four_wire_a(&pins, SERIAL), pins.rst, pins.delay);
    let frames =
        ["0 00000101 00000011", "0 00000110 00001001", "0 01000000", "0 00010000 00101101"];
    assert_frames(chip.board(), &frames);
    assert_eq!(a0_of_frames(chip.board()), [0, 0, 1, 0]);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn type_b() {
    let (chip, pins) = Ra8816Model::four_wire_b(MODULE);
    play(&chip, buses::four_wire_b(&pins, SERIAL), pins.rst, pins.delay);
    assert_frames(chip.board(), &FRAMES);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn on_i2c() {
    let (chip, pins) = Ra8816Model::i2c(MODULE, ADDRESS);
    play(&chip, I2c::new(pins.i2c), pins.rst, pins.delay);
    assert_eq!(i2c(chip.board()), ["W15 05 03", "W15 06 09", "W15 80 40", "W15 10 2D"]);
}
