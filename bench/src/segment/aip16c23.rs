//! The AiP16C23's RAM at 55x4, and our driver.

use ::aip16c23::{Aip16c23, Config, Layout, Supply, bus::I2c, checked};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_hal::delay::DelayNs;
use lcd_common::glass::{Dot, Field, Outputs, glass};

use super::{Contender, DotRam, Wires};
use crate::hal::Register;
use crate::tap::Decoder;

const LAYOUT: Layout = Layout::Lqfp64_55x4;
const ADDRESS: u8 = 0x3E;

/// A board with the 64-pin package.
pub const BOARD: Config = checked!(Config::builder(LAYOUT, Supply::VlcdPin).build());

glass! {
    const METER on LAYOUT.outputs();
    field READING = [
        cell[0: F G E D, 1: A B C DP],
        cell[2: F G E D, 3: A B C DP],
        cell[4: F G E D, 5: A B C DP],
        cell[6: F G E D, 7: A B C _],
    ];
}

/// The chip's RAM, behind the header that writes all of it.
#[derive(Debug)]
pub struct Ram([u8; 30]);

impl Default for Ram {
    fn default() -> Self {
        let mut bytes = [0x5A; 30];
        (bytes[0], bytes[1]) = (0x80, 0);
        Self(bytes)
    }
}

impl Decoder for Ram {
    fn take(&mut self, address: u8, bytes: &[u8]) {
        assert_eq!(address, ADDRESS);
        if let [0x80, start, data @ ..] = bytes {
            for (pointer, &byte) in (usize::from(*start)..).zip(data) {
                self.bytes()[pointer % 28] = byte;
            }
        }
    }
}

impl DotRam for Ram {
    type Color = BinaryColor;
    const OUTPUTS: Outputs = LAYOUT.outputs();
    const FIELD: Field = READING;
    const LIT: BinaryColor = BinaryColor::On;
    const UNLIT: BinaryColor = BinaryColor::Off;

    fn bytes(&mut self) -> &mut [u8] {
        &mut self.0[2..]
    }

    fn set(&mut self, dot: Dot, color: BinaryColor) {
        let mask = 1 << (dot.seg() as u8 % 2 * 4 + dot.com() % 4);
        if let Some(byte) = self.bytes().get_mut(usize::from(dot.seg() / 2)) {
            *byte = if color.is_on() { *byte | mask } else { *byte & !mask };
        }
    }

    fn send_settings(i2c: &mut impl Wires) {
        Register.delay_ms(1);
        for command in &[[0x82, 0], [0x86, 0], [0x8A, 0], [0x88, 0], [0x84, 3]] {
            let Ok(()) = i2c.write(ADDRESS, command);
        }
    }

    fn send_all(&self, i2c: &mut impl Wires) {
        let Ok(()) = i2c.write(ADDRESS, &self.0);
    }
}

/// Our driver.
#[derive(Debug)]
pub struct Ours;

impl Contender for Ours {
    type Ram = Ram;
    type Driver<I: Wires> = Aip16c23<I2c<I>>;
    const RAM: usize = size_of::<Self::Driver<Register>>() - size_of::<I2c<Register>>();

    fn new<I: Wires>(i2c: I) -> Self::Driver<I> {
        Aip16c23::new(I2c::new(i2c), BOARD)
    }

    fn init<I: Wires>(driver: &mut Self::Driver<I>) {
        driver.init(&mut Register).ok();
    }

    fn flush<I: Wires>(driver: &mut Self::Driver<I>) {
        driver.flush().ok();
    }
}
