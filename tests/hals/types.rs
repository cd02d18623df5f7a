//! HALs with word and error types of their own.

use embedded_hal::digital::{self, ErrorKind};
use embedded_hal::spi::{self, Operation, SpiDevice};
use lcd_common::gpio::MapError;
use lcd_sim::ra8860::{Color, Module, Ra8860Model};
use lcd_sim::{Delay, Fault, Model, Pin};
use ra8860::bus::{ReadInterface, Serial, SerialPins, SpiFrames};
use ra8860::glass::{Dot, GlassTarget};
use ra8860::{Color8, Config, Error, Ra8860, checked, timing};

const PANEL: Config = checked!(Config::builder().build());
const DOT: Dot = Dot::new(7, 1);

fn write_and_read<B: ReadInterface>(
    chip: &Ra8860Model,
    bus: B,
    (mut reset, mut delay): (Pin, Delay),
) -> Ra8860<B> {
    let mut lcd = Ra8860::new(bus, PANEL);
    lcd.init(&mut reset, &mut delay).unwrap();
    lcd.pen(Color8::Green).set_dot(DOT, true);
    lcd.flush().unwrap();
    assert_eq!(chip.color(DOT), Some(Color::Green));
    assert_eq!(lcd.read_dot(DOT).unwrap(), Color8::Green);
    chip.assert_no_reports();
    lcd
}

/// Like embassy-stm32's, it has no conversions.
#[derive(Clone, Copy)]
struct U10(u16);

struct TenBitSpi(lcd_sim::Spi<u16>);

impl spi::ErrorType for TenBitSpi {
    type Error = lcd_sim::Error;
}

impl SpiDevice<U10> for TenBitSpi {
    fn transaction(&mut self, operations: &mut [Operation<'_, U10>]) -> Result<(), Self::Error> {
        match operations {
            [Operation::Write([word])] => self.0.write(&[word.0]),
            [Operation::TransferInPlace([word])] => {
                self.0.transfer_in_place(std::slice::from_mut(&mut word.0))
            }
            _ => panic!("a frame is one word"),
        }
    }
}

#[test]
fn frames_go_out_and_come_back_in_a_word_type_of_the_hal() {
    let (chip, pins) = Ra8860Model::four_wire_b(Module::new(80));
    let bus = SpiFrames::four_wire_b([TenBitSpi(pins.spi(10))]).with_word_type(U10, |word| word.0);
    write_and_read(&chip, bus, (pins.rst, pins.delay));
}

#[derive(Debug, PartialEq)]
enum Line {
    Control,
    Data,
}

impl digital::Error for Line {
    fn kind(&self) -> ErrorKind {
        ErrorKind::Other
    }
}

#[test]
fn mapped_pins_make_a_bus_that_fails_with_their_error() {
    let (chip, pins) = Ra8860Model::three_wire(Module::new(80));
    let control = |pin| MapError::new(pin, |_| Line::Control);
    let sda = MapError::new(pins.sda, |_| Line::Data);
    let lines = SerialPins { cs: [control(pins.cs)], sck: control(pins.sck), sda };
    let bus = Serial::three_wire(lines, pins.delay.clone(), timing::SERIAL);
    let mut lcd = write_and_read(&chip, bus, (pins.rst, pins.delay));
    // Chip select, the clock, and then data.
    chip.board().fail(2, Fault::Before);
    assert!(
        matches!(lcd.read_dot(DOT), Err(Error::Bus(failure)) if *failure.error() == Line::Data)
    );
}
