//! The framing on each bus, against embedded-hal-mock.

use std::cell::RefCell;
use std::convert::Infallible;
use std::rc::Rc;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::i2c::ErrorKind;
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use ra8816::bus::{BitFrame, BitFrameBus, BitFrameRead, Bus, I2c, Kind, shape};
use ra8816::{Config, Error, Exact, NoResetPin, Ra8816, TextMemory, checked, gb2312};

use crate::recorder::{GLASS, glass};

const ADDRESS: u8 = 0x2A;
const SMALL_GLASS: Config = checked!(glass(32, 32).i2c_address(ADDRESS).build());

fn write(bytes: &[u8]) -> Transaction {
    Transaction::write(ADDRESS, bytes.to_vec())
}

/// What a flush after `resume` sends for a blank frame, with each row in these bursts.
fn first_flush(row: &[&[u8]]) -> Vec<Transaction> {
    let zeroed = [0x04, 0x07, 0x0E, 0x08, 0x09, 0x0A, 0x0B, 0x0C, 0x0D, 0x13, 0x15, 0x14, 0x16];
    let mut expected = vec![write(&[0x00, 0x00]), write(&[0x02, 0x18])];
    expected.extend(zeroed.map(|register| write(&[register, 0])));
    expected.extend([[0x10, 0x2C], [0x12, 0x24], [0x11, 0xF0], [0x03, 0x00]].map(|w| write(&w)));
    for y in (0..32).chain([0x50]) {
        expected.extend([write(&[0x05, 0]), write(&[0x06, y])]);
        expected.extend(row.iter().map(|burst| write(burst)));
    }
    expected.push(write(&[0x01, 0x02]));
    expected
}

#[test]
fn half_a_code_is_dropped_before_the_character_goes_again() {
    let high_byte = [[0x03, 0x03], [0x05, 0], [0x06, 0], [0x80, 0xD6]].map(|bytes| write(&bytes));
    let mut expected = first_flush(&[&[0x80, 0, 0, 0, 0]]);
    expected.extend(high_byte.clone());
    expected.extend([write(&[0x80, 0xD0]).with_error(ErrorKind::Other), write(&[0x03, 0x00])]);
    expected.extend(high_byte.into_iter().chain([write(&[0x80, 0xD0])]));
    let (mut mock, mut memory, mut text) =
        (Mock::new(&expected), Exact::<4, 32>::new(), TextMemory::new());
    let lcd = Ra8816::new(I2c::new(mock.clone()), SMALL_GLASS, &mut memory);
    let mut lcd = lcd.with_text(&mut text, NoopDelay);
    lcd.resume().unwrap();
    lcd.flush().unwrap();
    lcd.write_text(gb2312!("中")).unwrap();
    assert_eq!(lcd.flush(), Err(Error::Bus(ErrorKind::Other)));
    lcd.flush().unwrap();
    mock.done();
}

#[test]
fn i2c_has_one_register_a_transfer_and_bursts_for_memory() {
    let mut expected = first_flush(&[&[0x80, 0, 0, 0, 0]]);
    expected.extend([write(&[0x05, 0]), write(&[0x06, 3]), write(&[0x80, 0x80, 0, 0, 0x01])]);
    expected.push(Transaction::write_read(ADDRESS, vec![0x15], vec![0x5A]));
    expected.extend([write(&[0x05, 1]), write(&[0x06, 2])]);
    expected.push(Transaction::write_read(ADDRESS, vec![0x80], vec![0x12, 0x34]));
    let mut memory = Exact::<4, 32>::new();
    let mut lcd = Ra8816::new(I2c::new(Mock::new(&expected)), SMALL_GLASS, &mut memory);
    lcd.resume().unwrap();
    lcd.flush().unwrap();
    lcd.draw_iter([0, 31].map(|x| Pixel(Point::new(x, 3), BinaryColor::On))).unwrap();
    lcd.flush().unwrap();
    assert_eq!(lcd.read_io_levels(), Ok(0x5A));
    let mut bytes = [0; 2];
    lcd.read_ram(2, 1, &mut bytes).unwrap();
    assert_eq!(bytes, [0x12, 0x34]);
    lcd.release().0.release().done();
}

#[cfg(feature = "async")]
#[test]
fn the_async_driver_sends_the_same() {
    let bus = I2c::new(Mock::new(&first_flush(&[&[0x80, 0, 0, 0, 0]])));
    let mut memory = Exact::<4, 32>::new();
    let mut lcd = ra8816::asynch::Ra8816::new(bus, SMALL_GLASS, &mut memory);
    lcd.resume().unwrap();
    embassy_futures::block_on(lcd.flush()).unwrap();
    lcd.release().0.release().done();
}

#[test]
fn i2c_keeps_to_the_transfer_limit() {
    let mut bus = I2c::new(Mock::new(&first_flush(&[&[0x80, 0, 0, 0], &[0x80, 0]])));
    bus.set_transfer_limit(4).unwrap();
    let mut memory = Exact::<4, 32>::new();
    let mut lcd = Ra8816::new(bus, SMALL_GLASS, &mut memory);
    lcd.resume().unwrap();
    lcd.flush().unwrap();
    lcd.release().0.release().done();
}

#[test]
fn i2c_without_bursts_has_one_byte_a_transfer() {
    let bus = I2c::new(Mock::new(&first_flush(&[[0x80, 0].as_slice(); 4])));
    let (config, mut memory) = (SMALL_GLASS.to_builder().i2c_bursts(false), Exact::<4, 32>::new());
    let mut lcd = Ra8816::new(bus, config.build().unwrap(), &mut memory);
    lcd.resume().unwrap();
    lcd.flush().unwrap();
    lcd.release().0.release().done();
}

#[test]
fn after_a_failure_the_voltage_goes_out_from_its_lowest_and_before_the_supplies() {
    let mut expected = first_flush(&[&[0x80, 0, 0, 0, 0]]);
    expected.push(write(&[0x11, 0x70]).with_error(ErrorKind::Other));
    expected.extend([[0x10, 0x20], [0x12, 0x24], [0x10, 0x2C], [0x11, 0x70]].map(|w| write(&w)));
    expected.push(write(&[0x10, 0x2D]));
    let mut memory = Exact::<4, 32>::new();
    let mut lcd = Ra8816::new(I2c::new(Mock::new(&expected)), SMALL_GLASS, &mut memory);
    lcd.resume().and_then(|()| lcd.flush()).unwrap();
    assert!(lcd.set_supply(ra8816::Supply::ExternalVlcd).is_err());
    lcd.flush().and_then(|()| lcd.set_contrast(13)).unwrap();
    lcd.release().0.release().done();
}

#[test]
fn i2c_without_an_address_is_refused() {
    let mut memory: Exact = Exact::new();
    let mut lcd = Ra8816::new(I2c::new(Mock::new(&[])), GLASS, &mut memory);
    assert!(matches!(lcd.init(&mut NoResetPin, &mut NoopDelay), Err(Error::Invalid(_))));
    lcd.release().0.release().done();
}

/// Logs each frame's bits, after the level of the RS line if there is one.
struct Frames {
    has_rs_line: bool,
    log: Rc<RefCell<Vec<String>>>,
}

impl Bus for Frames {
    type Error = Infallible;
    type Shape = shape::BitFrames;
}

impl BitFrameBus for Frames {
    fn has_a0_line(&self) -> bool {
        self.has_rs_line
    }

    fn write(&mut self, frame: BitFrame) -> Result<(), Infallible> {
        let line = match frame.kind() {
            _ if !self.has_rs_line => "",
            Kind::Command => "L",
            Kind::Data => "H",
        };
        let clocks = frame.clocks().into();
        self.log.borrow_mut().push(format!("{line}{:0clocks$b}", frame.bits()));
        Ok(())
    }
}

impl BitFrameRead for Frames {
    fn read(&mut self, header: BitFrame) -> Result<u8, Infallible> {
        self.write(header).map(|()| 0)
    }
}

/// The frames of a pixel at (8, 2), a read of 15h and a read of that pixel's byte.
fn frames(has_rs_line: bool) -> Vec<String> {
    let (log, mut memory) = (Rc::default(), <Exact>::new());
    let mut lcd = Ra8816::new(Frames { has_rs_line, log: Rc::clone(&log) }, GLASS, &mut memory);
    lcd.init(&mut NoResetPin, &mut NoopDelay).unwrap();
    log.take();
    Pixel(Point::new(8, 2), BinaryColor::On).draw(&mut lcd).unwrap();
    lcd.flush().unwrap();
    lcd.read_io_levels().unwrap();
    lcd.read_ram(2, 1, &mut [0]).unwrap();
    log.take()
}

#[test]
fn three_wire_frames_are_rw_then_rs_in_18_and_10_clocks() {
    let (x, y) = ("00 00000101 00000001", "00 00000110 00000010");
    let expected = [x, y, "01 10000000", "10 00010101", x, y, "11"];
    assert_eq!(frames(false), expected.map(|bits| bits.replace(' ', "")));
}

#[test]
fn type_a_frames_have_rs_on_its_line_and_17_and_9_clocks() {
    let (x, y) = ("L 0 00000101 00000001", "L 0 00000110 00000010");
    let expected = [x, y, "H 0 10000000", "L 1 00010101", x, y, "H 1"];
    assert_eq!(frames(true), expected.map(|bits| bits.replace(' ', "")));
}

#[test]
fn a_serial_flush_bridges_one_byte_and_no_more() {
    let (log, mut memory) = (Rc::default(), <Exact>::new());
    let bus = Frames { has_rs_line: false, log: Rc::clone(&log) };
    let mut lcd = Ra8816::new(bus, GLASS, &mut memory);
    lcd.init(&mut NoResetPin, &mut NoopDelay).unwrap();
    log.take();
    lcd.draw_iter([0, 16, 40].map(|x| Pixel(Point::new(x, 0), BinaryColor::On))).unwrap();
    lcd.flush().unwrap();
    assert_eq!(
        log.take().iter().map(String::len).collect::<Vec<_>>(),
        [18, 18, 10, 10, 10, 18, 10]
    );
}
