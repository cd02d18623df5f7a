//! The RAM of one to eight RA8860s in eight colours, and our driver.

use ::ra8860::{Color8, Config, Ra8860, bus::I2c, checked};
use embedded_graphics::pixelcolor::raw::{RawData, RawU4};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use lcd_common::glass::{Dot, Field, Outputs, glass};

use super::{Contender, DotRam, Wires};
use crate::hal::Register;
use crate::tap::Decoder;

/// Whole chips, strapped 0, 1, 2 and so on.
pub const fn panel<const CHIPS: usize>() -> Config<Color8, CHIPS> {
    checked!(Config::builder().build())
}

glass! {
    const OVEN on panel::<1>().outputs();
    field READING = [
        cell[0: A B, 1: F G, 2: E C, 3: D DP],
        cell[4: A B, 5: F G, 6: E C, 7: D DP],
        cell[8: A B, 9: F G, 10: E C, 11: D DP],
        cell[12: A B, 13: F G, 14: E C, 15: D _],
    ];
}

/// The chips' RAM, and the command and pointer of the one that was last spoken to.
#[derive(Debug)]
pub struct Ram<const CHIPS: usize> {
    chips: [[[u8; 40]; 2]; CHIPS],
    command: u8,
    pointer: u8,
}

impl<const CHIPS: usize> Default for Ram<CHIPS> {
    fn default() -> Self {
        Self { chips: [[[0x5A; 40]; 2]; CHIPS], command: 0, pointer: 0 }
    }
}

impl<const CHIPS: usize> Decoder for Ram<CHIPS> {
    fn take(&mut self, address: u8, bytes: &[u8]) {
        let &[byte] = bytes else { panic!("a transfer carries one byte") };
        match (address & 1, self.command) {
            (0, _) => self.command = byte,
            (_, 0x2F) => self.pointer = byte,
            (_, 0x2C) => {
                let (chip, pointer) = (usize::from(address >> 2 & 7), usize::from(self.pointer));
                self.chips[chip][pointer >> 6][pointer & 0x3F] = byte;
                self.pointer += 1;
            }
            _ => {}
        }
    }
}

fn send(i2c: &mut impl Wires, chip: u8, command: u8, data: &[u8]) {
    let Ok(()) = i2c.write(0x40 | chip << 2, &[command]);
    for &byte in data {
        let Ok(()) = i2c.write(0x41 | chip << 2, &[byte]);
    }
}

impl<const CHIPS: usize> DotRam for Ram<CHIPS> {
    type Color = Color8;
    const OUTPUTS: Outputs = panel::<CHIPS>().outputs();
    const FIELD: Field = READING;
    const LIT: Color8 = Color8::Black;
    const UNLIT: Color8 = Color8::White;

    fn bytes(&mut self) -> &mut [u8] {
        self.chips.as_flattened_mut().as_flattened_mut()
    }

    fn set(&mut self, dot: Dot, color: Color8) {
        let (mut column, shift) = (usize::from(dot.seg() / 2), dot.seg() % 2 * 4);
        for rows in &mut self.chips {
            if let Some(byte) = rows[usize::from(dot.com() % 2)].get_mut(column) {
                *byte = *byte & !(0x0F << shift) | RawU4::from(color).into_inner() << shift;
                return;
            }
            column -= 40;
        }
    }

    fn send_settings(i2c: &mut impl Wires) {
        let Ok(()) = Register.set_low();
        Register.delay_ms(2);
        let Ok(()) = Register.set_high();
        for chip in 0..CHIPS as u8 {
            for &[command, value, wait_ms] in
                &[[0xC0, 8, 10], [0xD2, 0x18, 50], [0xD2, 0x1B, 10], [0xD2, 0x1F, 100]]
            {
                send(i2c, chip, command, &[value]);
                Register.delay_ms(wait_ms.into());
            }
            send(i2c, chip, 0x28, &[]);
        }
    }

    fn send_all(&self, i2c: &mut impl Wires) {
        for (chip, rows) in (0..8).zip(&self.chips) {
            for (start, row) in [0x00, 0x40].into_iter().zip(rows) {
                send(i2c, chip, 0x2F, &[start]);
                send(i2c, chip, 0x2C, row);
            }
        }
    }
}

/// Our driver.
#[derive(Debug)]
pub struct Ours<const CHIPS: usize>;

impl<const CHIPS: usize> Contender for Ours<CHIPS> {
    type Ram = Ram<CHIPS>;
    type Driver<I: Wires> = Ra8860<I2c<I>, Color8, CHIPS>;
    const RAM: usize = size_of::<Self::Driver<Register>>() - size_of::<I2c<Register>>();

    fn new<I: Wires>(i2c: I) -> Self::Driver<I> {
        Ra8860::new(I2c::new(i2c), panel())
    }

    fn init<I: Wires>(driver: &mut Self::Driver<I>) {
        driver.init(&mut Register, &mut Register).ok();
    }

    fn flush<I: Wires>(driver: &mut Self::Driver<I>) {
        driver.flush().ok();
    }
}
