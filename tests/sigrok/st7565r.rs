//! The ST7565R on each of its buses.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use lcd_sim::st7565r::{Module, St7565rModel};
use lcd_sim::{Delay, Model, Pin};
use st7565r::bus::{CommandDataBus, Spi4Wire};
use st7565r::{Exact, St7565r, modules, timing};

use crate::buses;
use crate::decode::Word::{self, High, Low};
use crate::decode::{Strobe, parallel, spi};

/// Volume 17; page 1, column 2Ah and D1; inverse; no operation.
const WORDS: [Word; 8] =
    [Low(0x81), Low(0x11), Low(0xB1), Low(0x12), Low(0x0A), High(0x02), Low(0xA7), Low(0xE3)];

fn play(chip: &St7565rModel, bus: impl CommandDataBus, mut rst: Pin, mut delay: Delay) {
    let mut memory: Exact = Exact::new();
    let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);
    lcd.init(&mut rst, &mut delay).unwrap();
    chip.board().start_trace();
    lcd.set_contrast(17).unwrap();
    Pixel(Point::new(0x2A, 9), BinaryColor::On).draw(&mut lcd).unwrap();
    lcd.flush().unwrap();
    lcd.set_inverse(true).unwrap();
    lcd.send_no_operation().unwrap();
}

#[test]
#[ignore = "needs sigrok-cli"]
fn four_wire_spi() {
    let (chip, pins) = St7565rModel::spi(Module::LCM12864_14);
    play(&chip, Spi4Wire::new(pins.spi, pins.a0), pins.rst, pins.delay);
    assert_eq!(spi(chip.board()), WORDS);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn i8080() {
    let (chip, pins) = St7565rModel::i8080(Module::LCM12864_14);
    play(&chip, buses::i8080(&pins, timing::PARALLEL_3V3), pins.rst, pins.delay);
    assert_eq!(parallel(chip.board(), Strobe::RisingWr, 8), WORDS[..7]);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn m6800() {
    let (chip, pins) = St7565rModel::m6800(Module::LCM12864_14);
    play(&chip, buses::m6800(&pins, timing::PARALLEL_3V3), pins.rst, pins.delay);
    assert_eq!(parallel(chip.board(), Strobe::FallingE, 8), WORDS[..7]);
}
