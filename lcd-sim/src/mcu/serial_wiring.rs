//! The MCU's end of the serial buses of the RA8816 and RA8860.

use embedded_hal::digital::PinState::High;
use embedded_hal::spi::MODE_3;

use crate::decode::frame::FrameWires;
use crate::{Board, Delay, I2c, Pin, Spi};

/// The MCU's end of an I2C bus to a chip with a reset pin.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WiringI2c {
    /// The bus, at 400 kHz.
    pub i2c: I2c,
    /// Reset, active low.
    pub rst: Pin,
    /// A delay on the board's clock.
    pub delay: Delay,
}

/// The MCU's end of a 3-wire bus. All pins start as high outputs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Wiring3Wire {
    /// Chip select, active low.
    pub cs: Pin,
    /// The clock.
    pub sck: Pin,
    /// Data in both directions.
    pub sda: Pin,
    /// Reset, active low.
    pub rst: Pin,
    /// A delay on the board's clock. Clone it for the bus.
    pub delay: Delay,
}

/// The MCU's end of a 4-wire bus of type A. All pins start as high outputs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Wiring4WireA {
    /// Chip select, active low.
    pub cs: Pin,
    /// The clock.
    pub sck: Pin,
    /// Data in both directions.
    pub sda: Pin,
    /// Low for commands and registers, high for data. Also called RS.
    pub a0: Pin,
    /// Reset, active low.
    pub rst: Pin,
    /// A delay on the board's clock. Clone it for the bus.
    pub delay: Delay,
}

/// The MCU's end of a 4-wire bus of type B. All pins but `sdo` start as high outputs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Wiring4WireB {
    /// Chip select, active low.
    pub cs: Pin,
    /// The clock.
    pub sck: Pin,
    /// Data to the chip, on the wire `sda`.
    pub sdi: Pin,
    /// Data from the chip: an input with a pull-up.
    pub sdo: Pin,
    /// Reset, active low.
    pub rst: Pin,
    /// A delay on the board's clock. Clone it for the bus.
    pub delay: Delay,
}

impl WiringI2c {
    pub(crate) fn new(board: &Board) -> Self {
        Self { i2c: board.i2c(), rst: own_pin(board, "rst"), delay: board.delay() }
    }
}

impl Wiring3Wire {
    pub(crate) fn new(board: &Board) -> Self {
        let cs = own_pin(board, "cs");
        let [sck, sda] = ["sck", "sda"].map(|name| board.output(board.wire(name), High));
        Self { cs, sck, sda, rst: own_pin(board, "rst"), delay: board.delay() }
    }

    /// Hardware SPI in mode 3 at 4 MHz with words of `bits` bits, to use in place of `cs`, `sck`
    /// and `sda`. It cannot read.
    pub fn spi(&self, bits: u8) -> Spi<u16> {
        spi(&self.cs, self.wires(), bits)
    }
}

impl Wiring4WireA {
    pub(crate) fn new(board: &Board) -> Self {
        let Wiring3Wire { cs, sck, sda, rst, delay } = Wiring3Wire::new(board);
        Self { cs, sck, sda, a0: board.output(board.wire("a0"), High), rst, delay }
    }

    /// Hardware SPI in mode 3 at 4 MHz with words of `bits` bits, to use in place of `cs`, `sck`
    /// and `sda`. It cannot read.
    pub fn spi(&self, bits: u8) -> Spi<u16> {
        spi(&self.cs, self.wires(), bits)
    }
}

impl Wiring4WireB {
    pub(crate) fn new(board: &Board) -> Self {
        let Wiring3Wire { cs, sck, sda: sdi, rst, delay } = Wiring3Wire::new(board);
        let sdo = board.input(board.wire("sdo"));
        board.pull_up(sdo.wire());
        Self { cs, sck, sdi, sdo, rst, delay }
    }

    /// Hardware SPI in mode 3 at 4 MHz with words of `bits` bits, to use in place of `cs`, `sck`,
    /// `sdi` and `sdo`.
    pub fn spi(&self, bits: u8) -> Spi<u16> {
        spi(&self.cs, self.wires(), bits)
    }
}

/// What the three bit-frame wirings have in common.
pub(crate) trait FrameWiring: Clone {
    /// The chip's end.
    fn wires(&self) -> FrameWires;

    fn cs(&mut self) -> &mut Pin;

    /// The wiring of a further chip, which shares all but the chip select.
    fn with_next_cs(&self) -> Self {
        let mut next = self.clone();
        let cs = next.cs();
        *cs = own_pin(&cs.board, "cs");
        next
    }
}

impl FrameWiring for Wiring3Wire {
    fn wires(&self) -> FrameWires {
        let (cs, sck, sda) = (self.cs.wire(), self.sck.wire(), self.sda.wire());
        FrameWires { cs, sck, input: sda, output: sda, a0: None }
    }

    fn cs(&mut self) -> &mut Pin {
        &mut self.cs
    }
}

impl FrameWiring for Wiring4WireA {
    fn wires(&self) -> FrameWires {
        let (cs, sck, sda) = (self.cs.wire(), self.sck.wire(), self.sda.wire());
        FrameWires { cs, sck, input: sda, output: sda, a0: Some(self.a0.wire()) }
    }

    fn cs(&mut self) -> &mut Pin {
        &mut self.cs
    }
}

impl FrameWiring for Wiring4WireB {
    fn wires(&self) -> FrameWires {
        let (cs, sck) = (self.cs.wire(), self.sck.wire());
        FrameWires { cs, sck, input: self.sdi.wire(), output: self.sdo.wire(), a0: None }
    }

    fn cs(&mut self) -> &mut Pin {
        &mut self.cs
    }
}

fn own_pin(board: &Board, name: &str) -> Pin {
    board.output(board.new_wire(name), High)
}

fn spi(cs: &Pin, wires: FrameWires, bits: u8) -> Spi<u16> {
    let miso = Some(wires.output).filter(|&output| output != wires.input);
    cs.board.spi(wires.cs, wires.sck, wires.input, miso).with_mode(MODE_3).with_word_bits(bits)
}
