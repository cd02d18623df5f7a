//! The display and a sensor on one bus, through embedded-hal-bus.

use std::cell::RefCell;

use aip16c23::bus::I2c;
use aip16c23::{Aip16c23, Layout};
use embedded_hal::i2c::I2c as _;
use embedded_hal_bus::i2c::RefCellDevice;
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package};
use lcd_sim::{Model, RegisterDevice};

use crate::blocking::rig::{config, scatter};

/// One bit away from the display's.
const SENSOR: u8 = 0x3F;

#[test]
fn neither_device_takes_the_others_bytes() {
    let (chip, mut pins) = Aip16c23Model::i2c(Module::new(Package::Lqfp64));
    let sensor_chip = RegisterDevice::i2c_on(chip.board(), SENSOR);
    let bus = RefCell::new(pins.i2c);
    let mut lcd = Aip16c23::new(I2c::new(RefCellDevice::new(&bus)), config(Layout::Lqfp64_51x8));
    let mut sensor = RefCellDevice::new(&bus);
    lcd.init(&mut pins.delay).unwrap();
    for round in 0..3 {
        // To the display, these bytes would mean "off".
        sensor.write(SENSOR, &[0x84, round]).unwrap();
        let lit = scatter(&mut lcd, round.into());
        lcd.flush().unwrap();
        let mut value = [0xFF];
        sensor.write_read(SENSOR, &[0x84], &mut value).unwrap();
        let mut ram = [0; 52];
        lcd.read_ram(0, &mut ram).unwrap();
        assert_eq!((chip.dots().lit(), &ram[..], value), (lit, lcd.ram(), [round]));

        let mut registers = [0; 256];
        registers[0x84] = round;
        assert_eq!(sensor_chip.registers(), registers);
    }
    chip.assert_no_reports();
}
