use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use st7565r::bus::{CommandDataBus, Kind, St7567I2c};

#[test]
fn a_control_byte_opens_each_transfer_of_at_most_31_bytes() {
    let pixels: Vec<u8> = (1..=61).collect();
    let data = |bytes: &[u8]| Transaction::write(0x3F, [&[0x40], bytes].concat());
    let commands = Transaction::write(0x3F, vec![0x00, 0x81, 0x20]);
    let mut i2c = Mock::new(&[commands, data(&pixels[..30]), data(&pixels[30..60]), data(&[61])]);
    let mut bus = St7567I2c::new(&mut i2c);
    bus.write(Kind::Command, &[0x81, 0x20]).unwrap();
    bus.write(Kind::Data, &pixels).unwrap();
    bus.release().done();
}

#[test]
fn the_address_is_one_of_four() {
    let mut bus = St7567I2c::new(Mock::new(&[Transaction::write(0x3C, vec![0x00, 0xE3])]));
    let accepted: Vec<u8> = (0..=255).rev().filter(|&to| bus.set_address(to).is_ok()).collect();
    assert_eq!(accepted, [0x3F, 0x3E, 0x3D, 0x3C]);
    bus.write(Kind::Command, &[0xE3]).unwrap();
    bus.release().done();
}
