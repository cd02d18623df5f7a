//! The eight buses, each wired for reading.

use lcd_sim::ra8816::{Module, Ra8816Model};
use lcd_sim::{Delay, Pin, Port, Wiring6800, Wiring8080};
use ra8816::bus::{I2c, Parallel, ParallelPins, Readable, Serial, SerialPins};
use ra8816::gpio::{OutputPort, PinPair};
use ra8816::timing;

/// The model, the bus and the reset pin.
pub type Wired<B> = (Ra8816Model, B, Pin);

pub type ParallelBus<const N: usize = 8> = Parallel<Port<N>, Pin, Delay, Readable>;

pub const I2C_ADDRESS: u8 = 0x2A;

pub fn i8080<const N: usize>((chip, pins): (Ra8816Model, Wiring8080<N>)) -> Wired<ParallelBus<N>>
where
    Port<N>: OutputPort<Error = lcd_sim::Error>,
{
    let control = ParallelPins { cs: Some(pins.cs), a0: pins.a0, strobe: pins.wr };
    let bus = Parallel::i8080(pins.data, control, pins.delay, timing::PARALLEL);
    (chip, bus.with_read_pin(pins.rd), pins.rst)
}

pub fn m6800<const N: usize>((chip, pins): (Ra8816Model, Wiring6800<N>)) -> Wired<ParallelBus<N>>
where
    Port<N>: OutputPort<Error = lcd_sim::Error>,
{
    let control = ParallelPins { cs: Some(pins.cs), a0: pins.a0, strobe: pins.e };
    let bus = Parallel::m6800(pins.data, control, pins.delay, timing::PARALLEL);
    (chip, bus.with_read_pin(pins.rw), pins.rst)
}

pub fn i2c(module: Module) -> Wired<I2c<lcd_sim::I2c>> {
    let (chip, pins) = Ra8816Model::i2c(module, I2C_ADDRESS);
    (chip, I2c::new(pins.i2c.with_frequency(timing::I2C_MAX_HZ)), pins.rst)
}

pub fn three_wire(module: Module) -> Wired<Serial<Pin, Pin, Delay>> {
    let (chip, pins) = Ra8816Model::three_wire(module);
    let lines = SerialPins { cs: [pins.cs], sck: pins.sck, sda: pins.sda };
    (chip, Serial::three_wire(lines, pins.delay, timing::SERIAL), pins.rst)
}

pub fn four_wire_a(module: Module) -> Wired<Serial<Pin, Pin, Delay>> {
    let (chip, pins) = Ra8816Model::four_wire_a(module);
    let lines = SerialPins { cs: [pins.cs], sck: pins.sck, sda: pins.sda };
    (chip, Serial::four_wire_a(lines, pins.a0, pins.delay, timing::SERIAL), pins.rst)
}

pub fn four_wire_b(module: Module) -> Wired<Serial<PinPair<Pin, Pin>, Pin, Delay>> {
    let (chip, pins) = Ra8816Model::four_wire_b(module);
    let lines = SerialPins { cs: [pins.cs], sck: pins.sck, sda: PinPair::new(pins.sdi, pins.sdo) };
    (chip, Serial::four_wire_b(lines, pins.delay, timing::SERIAL), pins.rst)
}
