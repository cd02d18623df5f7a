//! The RA8860 on each of its buses.

use lcd_sim::ra8860::{Leds, Module, Ra8860Model};
use lcd_sim::{Delay, Model, Pin};
use ra8860::bus::{I2c, Interface, SpiFrames};
use ra8860::glass::{Dot, GlassTarget};
use ra8860::timing::SERIAL;
use ra8860::{Color16, Ra8860, modules};

use crate::buses;
use crate::decode::{a0_of_frames, assert_frames, i2c};

const MODULE: Module = Module::new(80).with_leds(Leds::ActiveHigh);

/// A0, RW and a byte: `C0 0A`, and the demo program's navy blue dot as `2F 48 2C 0E`.
const FRAMES: [&str; 6] = [
    "0 0 11000000",
    "1 0 00001010",
    "0 0 00101111",
    "1 0 01001000",
    "0 0 00101100",
    "1 0 00001110",
];

fn play(chip: &Ra8860Model, bus: impl Interface, mut rst: Pin, mut delay: Delay) {
    let config = modules::DATASHEET_DEMO.to_builder().straps([0b100]).build().unwrap();
    let mut lcd = Ra8860::new(bus, config);
    lcd.init(&mut rst, &mut delay).unwrap();
    chip.board().start_trace();
    lcd.set_contrast(10).unwrap();
    lcd.pen(Color16::NavyBlue).set_dot(Dot::new(16, 1), true);
    lcd.flush().unwrap();
}

fn assert_type_a(chip: &Ra8860Model) {
    assert_frames(chip.board(), &FRAMES.map(|frame| &frame[2..]));
    assert_eq!(a0_of_frames(chip.board()), [0, 1, 0, 1, 0, 1]);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn three_wire() {
    let (chip, pins) = Ra8860Model::three_wire(MODULE);
    play(&chip, buses::three_wire(&pins, SERIAL), pins.rst, pins.delay);
    assert_frames(chip.board(), &FRAMES);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn three_wire_on_spi_hardware() {
    let (chip, pins) = Ra8860Model::three_wire(MODULE);
    play(&chip, SpiFrames::three_wire([pins.spi(10)]), pins.rst, pins.delay);
    assert_frames(chip.board(), &FRAMES);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn type_a() {
    let (chip, pins) = Ra8860Model::four_wire_a(MODULE);
    play(&chip, buses::four_wire_a(&pins, SERIAL), pins.rst, pins.delay);
    assert_type_a(&chip);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn type_a_on_spi_hardware() {
    let (chip, pins) = Ra8860Model::four_wire_a(MODULE);
    play(&chip, SpiFrames::four_wire_a([pins.spi(9)], pins.a0), pins.rst, pins.delay);
    assert_type_a(&chip);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn type_b() {
    let (chip, pins) = Ra8860Model::four_wire_b(MODULE);
    play(&chip, buses::four_wire_b(&pins, SERIAL), pins.rst, pins.delay);
    assert_frames(chip.board(), &FRAMES);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn type_b_on_spi_hardware() {
    let (chip, pins) = Ra8860Model::four_wire_b(MODULE);
    play(&chip, SpiFrames::four_wire_b([pins.spi(10)]), pins.rst, pins.delay);
    assert_frames(chip.board(), &FRAMES);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn on_i2c() {
    let (chip, pins) = Ra8860Model::i2c(MODULE, 0b100);
    play(&chip, I2c::new(pins.i2c), pins.rst, pins.delay);
    assert_eq!(i2c(chip.board()), ["W50 C0", "W51 0A", "W50 2F", "W51 48", "W50 2C", "W51 0E"]);
}
