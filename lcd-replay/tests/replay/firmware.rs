//! Firmware in literal bytes from the datasheets, on wires that are worked without lcd-sim.

use lcd_sim::Screen;

use crate::wave::{MS, US, Wave};

/// The LCM12864-14's set-up: 1/9 bias, `A0 C8`, 9.0 V and all supplies.
pub const SET_UP: [u8; 8] = [0xA2, 0xA0, 0xC8, 0x24, 0x81, 40, 0x2F, 0x40];

/// What [`Spi::picture`] puts in RAM: a slope in each page, steeper from page to page.
pub fn byte_at(page: u8, column: u8) -> u8 {
    if column < 128 && page < 8 { 1 << (column / (8 - page) % 8) } else { 0 }
}

pub fn picture() -> Screen {
    Screen::from_fn(128, 64, |x, y| byte_at(y as u8 / 8, x as u8) >> (y % 8) & 1 != 0)
}

/// An MCU with an ST7565R on SPI.
pub struct Spi {
    pub wave: Wave,
    pub mode: u8,
    pub half_period: i64,
    /// The pause after each byte.
    pub gap: i64,
    pub bits: u32,
}

impl Spi {
    /// Mode 0 at 500 kHz.
    pub fn new() -> Self {
        Self::in_mode(0)
    }

    pub fn in_mode(mode: u8) -> Self {
        let channels =
            [("CS", true), ("RES", true), ("A0", false), ("SCK", mode >= 2), ("MOSI", false)];
        let mut wave = Wave::new(&channels);
        wave.wait(10 * US);
        Self { wave, mode, half_period: US, gap: 0, bits: 8 }
    }

    pub fn reset(&mut self) -> &mut Self {
        self.wave.hold("RES", false, 10 * US);
        self.wave.hold("RES", true, 1010 * US);
        self
    }

    pub fn commands(&mut self, bytes: &[u8]) -> &mut Self {
        self.send(false, bytes)
    }

    pub fn send(&mut self, a0: bool, bytes: &[u8]) -> &mut Self {
        let (wave, idle, half) = (&mut self.wave, self.mode >= 2, self.half_period);
        wave.set("A0", a0);
        wave.hold("CS", false, 2 * US);
        for &byte in bytes {
            for bit in (0..self.bits).rev() {
                wave.set("MOSI", u32::from(byte) >> bit & 1 != 0);
                let first_level = idle != (self.mode % 2 == 1);
                wave.hold("SCK", first_level, half);
                wave.hold("SCK", !first_level, half);
            }
            wave.set("SCK", idle);
            if self.gap > 0 {
                wave.wait(self.gap);
            }
        }
        wave.wait(US);
        wave.hold("CS", true, 2 * US);
        self
    }

    /// Fills all nine pages.
    pub fn fill(&mut self, byte: impl Fn(u8, u8) -> u8) -> &mut Self {
        for page in 0..9 {
            let bytes: Vec<u8> = (0..132).map(|column| byte(page, column)).collect();
            self.commands(&[0xB0 | page, 0x10, 0x00]).send(true, &bytes);
        }
        self
    }

    pub fn picture(&mut self) -> &mut Self {
        self.fill(byte_at)
    }

    /// Reset, set-up, the picture and display on.
    pub fn program(&mut self) -> &mut Self {
        self.reset().commands(&SET_UP).picture().commands(&[0xAF])
    }

    pub fn finish(&mut self) -> Wave {
        self.wave.wait(MS / 10);
        self.wave.clone()
    }
}

/// Transfers on I2C at 100 kHz, each an address byte and its data. A device answers if `acknowledges`.
pub fn i2c(transfers: &[&[u8]], acknowledges: bool) -> Wave {
    let mut wave = Wave::new(&[("SCL", true), ("SDA", true)]);
    for bytes in transfers {
        wave.wait(20 * US);
        wave.hold("SDA", false, 5 * US);
        let frames = bytes.iter().map(|&byte| u16::from(byte) << 1 | u16::from(!acknowledges));
        let bits = frames.flat_map(|frame| (0..9).rev().map(move |bit| frame >> bit & 1 != 0));
        for bit in bits.chain([false]) {
            wave.hold("SCL", false, US);
            wave.hold("SDA", bit, 4 * US);
            wave.hold("SCL", true, 5 * US);
        }
        wave.hold("SDA", true, 5 * US);
    }
    wave
}

/// An AiP16C23 at `address` that lights SEG1 on COM0.
pub fn one_segment(address: u8, acknowledges: bool) -> Wave {
    let write = address << 1;
    let ram = [&[write, 0x80, 0x00, 0x10][..], &[0; 27]].concat();
    i2c(&[&[write, 0x82, 0x00], &[write, 0x8A, 0x20], &ram, &[write, 0x84, 0x03]], acknowledges)
}
