//! The ST7565R's RAM, and our driver on 4-wire SPI.

use ::st7565r::bus::Spi4Wire;
use ::st7565r::{Pages, St7565r, Strip, modules};

use super::scenes::Scene;
use super::{Contender, PixelRam, contenders};
use crate::hal::Register;
use crate::tap::{Decoder, Tap, Timer};

/// The chip's RAM and pointers.
#[derive(Debug)]
pub struct Ram {
    pages: [[u8; 132]; 9],
    page: usize,
    column: usize,
    expects_parameter: bool,
}

impl Default for Ram {
    fn default() -> Self {
        Self { pages: [[0x5A; 132]; 9], page: 0, column: 0, expects_parameter: false }
    }
}

impl Decoder for Ram {
    fn take(&mut self, a0: u8, bytes: &[u8]) {
        for &byte in bytes {
            let nibble = usize::from(byte & 0x0F);
            match byte {
                _ if a0 == 1 => {
                    self.pages[self.page][self.column] = byte;
                    self.column += 1;
                }
                _ if self.expects_parameter => self.expects_parameter = false,
                0x81 | 0xAC | 0xAD | 0xF8 => self.expects_parameter = true,
                0x00..=0x0F => self.column = self.column & 0xF0 | nibble,
                0x10..=0x1F => self.column = self.column & 0x0F | nibble << 4,
                0xB0..=0xBF => self.page = nibble,
                _ => {}
            }
        }
    }
}

impl PixelRam for Ram {
    fn is_on(&self, x: usize, y: usize) -> bool {
        self.pages[y / 8][x] >> (y % 8) & 1 != 0
    }
}

contenders!(St7565r, Pages, Strip, modules::LCM12864_14, |tap| Spi4Wire::new(tap, tap));
