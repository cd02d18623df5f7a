//! Pins, ports, reset, sequences and errors.

use std::convert::Infallible;

use embedded_hal::digital::{InputPin, OutputPin};
use lcd_common::blocking::{I2cBus, SendCommand, pulse_reset, run_sequence};
use lcd_common::bus::{I2c, SpiError};
use lcd_common::gpio::{
    Bidirectional, Direction, IoPin, IoPort, MapError, OutputPort, PinPair, PinPort,
};
use lcd_common::power::{NoResetPin, ResetTiming, Step};
use lcd_common::{Error, InvalidValue};

use crate::probe::Probe;

#[test]
fn a_port_of_pins_has_d0_in_bit_0() {
    let log = Probe::default();
    let mut port = PinPort::new(["d0", "d1", "d2", "d3"].map(|name| log.pin(name)));
    port.write(0b1101).unwrap();
    port.set_direction(Direction::Input).unwrap();
    log.answer(&[0, 1, 0, 1]);
    assert_eq!(port.read(), Ok(0b0101));
    assert_eq!(log.take(), "d0=1 d1=0 d2=1 d3=1 d0:in d1:in d2:in d3:in d3? d2? d1? d0?");
}

#[test]
fn an_open_drain_pin_lets_go_by_going_high() {
    let log = Probe::default();
    let mut pin = Bidirectional::open_drain(log.pin("sda"));
    pin.set_low().unwrap();
    IoPin::set_direction(&mut &mut pin, Direction::Input).unwrap();
    log.answer(&[0, 0, 1, 1]);
    let levels = [pin.is_high(), pin.is_low(), pin.is_high(), pin.is_low()];
    assert_eq!(levels, [false, true, true, false].map(Ok));
    pin.set_direction(Direction::Output).unwrap();
    pin.set_high().unwrap();
    assert_eq!(log.take(), "sda=0 sda=1 sda? sda? sda? sda? sda=1");
}

#[test]
fn a_turning_pin_starts_as_an_output() {
    let log = Probe::default();
    let mut pin =
        Bidirectional::new(log.pin("sda"), |pin, to| IoPin::set_direction(pin, to).unwrap());
    pin.set_direction(Direction::Input).unwrap();
    assert_eq!(log.take(), "sda:out sda:in");
}

#[test]
fn a_pair_reads_its_input() {
    let log = Probe::default();
    let mut pair = PinPair::new(log.pin("sdi"), log.pin("sdo"));
    log.answer(&[0, 1]);
    assert_eq!([pair.is_low(), pair.is_low()], [Ok(true), Ok(false)]);
    assert_eq!(log.take(), "sdo? sdo?");
}

#[test]
fn reset_waits_with_and_without_a_pin() {
    let mut log = Probe::default();
    pulse_reset(&mut log.pin("rst"), ResetTiming::new(30, 150), &mut log).unwrap();
    assert_eq!(log.take(), "rst=0 30031000 rst=1 150031000");
    pulse_reset(&mut NoResetPin, ResetTiming::new(30, 150), &mut log).unwrap();
    assert_eq!(log.take(), "250031000");
}

#[test]
fn a_sequence_waits_after_each_step_and_stops_at_an_error() {
    struct Link(Probe);
    impl SendCommand<u8> for Link {
        type Error = embedded_hal::digital::ErrorKind;
        fn send(&mut self, command: u8) -> Result<(), Self::Error> {
            self.0.write(command)
        }
    }
    let mut log = Probe::default();
    log.fail_once_on("d=03");
    let steps = [
        Step::send(1),
        Step::send(2).then_wait_ms(50),
        Step::send(3).then_wait_ms(1),
        Step::send(4),
    ];
    assert!(run_sequence(&mut Link(log.pin("d")), &steps, &mut log).is_err());
    assert_eq!(log.take(), "d=01 d=02 50031000 d=03!");
}

#[test]
fn the_i2c_limit_is_31_and_never_below_3() {
    let mut bus = I2c::new(embedded_hal_mock::eh1::i2c::Mock::new(&[]));
    assert!(bus.set_transfer_limit(2).is_err());
    assert_eq!(bus.transfer_limit(), 31);
    bus.set_transfer_limit(3).unwrap();
    assert_eq!(bus.transfer_limit(), 3);
    bus.release().done();
}

#[test]
fn errors_say_what_went_wrong_and_survive_widening() {
    let refusal = InvalidValue::new("contrast must be 0 to 63");
    assert_eq!(refusal.message(), refusal.to_string());
    for (error, words) in [
        (Error::Bus(7), "the bus failed: 7"),
        (Error::BusNeedsReset(7), "reset pin: 7"),
        (Error::NeedsReset, "`init` with a reset pin"),
        (refusal.into(), "contrast must be 0 to 63"),
        (Error::NotInitialized, "`init`"),
        (Error::Asleep, "`wake`"),
        (Error::Timeout, "busy"),
    ] {
        assert!(error.to_string().contains(words), "{error}");
        assert_eq!(error.with_pin_error::<char>().to_string(), error.to_string());
    }
    assert_eq!(Error::<Infallible, _>::Pin(3).to_string(), "a pin failed: 3");
    assert_eq!(SpiError::<u8, u8>::Spi(1).to_string(), "the SPI device failed: 1");
    assert_eq!(SpiError::<u8, u8>::A0(2).to_string(), "the A0 pin failed: 2");
}

#[test]
fn a_mapped_pin_or_port_passes_each_call_on_and_converts_its_error() {
    #[derive(Debug, PartialEq)]
    struct Own(embedded_hal::digital::ErrorKind);
    impl embedded_hal::digital::Error for Own {
        fn kind(&self) -> embedded_hal::digital::ErrorKind {
            self.0
        }
    }
    let log = Probe::default();
    let mut line = MapError::new(log.pin("d"), Own);
    log.answer(&[1, 1, 0x5A]);
    assert_eq!((line.is_high(), line.is_low(), line.read()), (Ok(true), Ok(false), Ok(0x5A)));
    IoPin::set_direction(&mut line, Direction::Input).unwrap();
    IoPort::set_direction(&mut line, Direction::Output).unwrap();
    line.write(0x3C).and_then(|()| line.set_low()).unwrap();
    log.fail_once_on("d=1");
    assert_eq!(line.set_high(), Err(Own(embedded_hal::digital::ErrorKind::Other)));
    assert_eq!(log.take(), "d? d? d? d:in d:out d=3C d=0 d=1!");
}
