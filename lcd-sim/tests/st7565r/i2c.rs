//! The ST7567S on I2C.

use embedded_hal::i2c::I2c as _;
use lcd_sim::st7565r::{Module, St7565rModel};
use lcd_sim::{I2c, Model};

use crate::{LCM, judged};

fn running() -> (St7565rModel, I2c) {
    let (chip, mut pins) = St7565rModel::i2c(Module::ST7567S_I2C_12864, 0x3F);
    pins.i2c.write(0x3F, &[0x00, 0xE2, 0xA2, 0xA0, 0xC8, 0x25, 0x81, 32, 0x2F]).unwrap();
    for page in 0xB0..=0xB8 {
        pins.i2c.write(0x3F, &[0x00, page, 0x10, 0x00]).unwrap();
        pins.i2c.write(0x3F, &[&[0x40][..], &[0; 132]].concat()).unwrap();
    }
    pins.i2c.write(0x3F, &[0x00, 0xAF]).unwrap();
    (chip, pins.i2c)
}

#[test]
fn the_control_byte_takes_the_place_of_a0() {
    let (chip, mut i2c) = running();
    i2c.write(0x3F, &[0x00, 0xB1, 0x10, 0x05]).unwrap();
    i2c.write(0x3F, &[0x40, 0x04, 0x40]).unwrap();
    i2c.write(0x3F, &[0x80, 0xB2, 0xC0, 0x01, 0x80, 0xB3, 0x40, 0x01]).unwrap();
    assert!(i2c.write(0x3C, &[0x00, 0xAE]).is_err());
    assert!(chip.screen().lit_pixels().eq([(5, 10), (6, 14), (7, 16), (8, 24)]));
    assert!((chip.screen().drive() - 1.0).abs() < 0.002);
    chip.assert_no_reports();
}

#[test]
fn a_missing_control_byte_a_read_and_a_fast_clock_are_errors() {
    let (chip, mut i2c) = running();
    i2c.write(0x3F, &[0xAE]).unwrap();
    assert_eq!(judged(&chip), ["error i2c-protocol"]);
    i2c.read(0x3F, &mut [0]).unwrap();
    assert_eq!(judged(&chip), ["error i2c-protocol"]);
    i2c.with_frequency(410_000).write(0x3F, &[0x00, 0xE3]).unwrap();
    assert_eq!(judged(&chip), ["error i2c-timing"]);
}

#[test]
#[should_panic = "the ST7565R has no I2C"]
fn other_chips_are_refused() {
    St7565rModel::i2c(LCM, 0x3F);
}

#[test]
#[should_panic = "3Ch to 3Fh"]
fn other_addresses_are_refused() {
    St7565rModel::i2c(Module::ST7567S_I2C_12864, 0x3B);
}
