//! Another device for a shared I2C bus.

use crate::Board;
use crate::board::{Attached, Chip, Context, Edge, Rule};
use crate::decode::i2c::{I2cDecoder, I2cEvent, I2cTiming};

const FAST_MODE: I2cTiming = I2cTiming::fast_mode(
    &Rule::new("register-device.timing", "I2C-bus specification, fast mode"),
    &Rule::new("register-device.protocol", "I2C-bus specification, byte format"),
);

/// A fast-mode I2C device with 256 registers, to share a bus with a display as a sensor would.
///
/// The first byte written selects a register. Each further byte, written or read, moves on to the next.
#[derive(Clone, Debug)]
pub struct RegisterDevice(Attached<Registers>);

struct Registers {
    decoder: I2cDecoder,
    values: [u8; 256],
    pointer: u8,
    expects_pointer: bool,
}

impl RegisterDevice {
    /// Adds the device to the `scl` and `sda` wires of `board`, with all registers 0.
    pub fn i2c_on(board: &Board, address: u8) -> Self {
        let decoder = I2cDecoder::new(board, address..=address, FAST_MODE);
        let wires = decoder.wires();
        let chip = Registers { decoder, values: [0; 256], pointer: 0, expects_pointer: true };
        Self(board.attach("I2C device", wires, chip))
    }

    /// The registers' values.
    pub fn registers(&self) -> [u8; 256] {
        self.0.with(|chip, _| chip.values)
    }
}

impl Registers {
    fn next_register(&mut self) -> &mut u8 {
        let index = usize::from(self.pointer);
        self.pointer = self.pointer.wrapping_add(1);
        &mut self.values[index]
    }
}

impl Chip for Registers {
    fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) {
        match self.decoder.edge(cx, edge) {
            Some(I2cEvent::Start) => self.expects_pointer = true,
            Some(I2cEvent::Write(byte)) if self.expects_pointer => {
                (self.pointer, self.expects_pointer) = (byte, false);
            }
            Some(I2cEvent::Write(byte)) => *self.next_register() = byte,
            Some(I2cEvent::Read) => {
                let byte = *self.next_register();
                self.decoder.respond(cx, byte);
            }
            _ => {}
        }
    }
}
