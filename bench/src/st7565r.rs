//! The ST7565R's RAM, and its contenders: the three RAM modes and the st7565 crate.

use core::hint::black_box;
use core::marker::PhantomData;

use display_interface_spi::SPIInterface;
use crate::graphic::{Contender, PixelRam};
use crate::hal::Register;
use crate::peer::Lcm12864;
use crate::scenes::Scene;
use crate::tap::{Decoder, Tap};
use st7565::{GraphicsPageBuffer, ST7565};
use ::st7565r::bus::Spi4Wire;
use ::st7565r::{Pages, St7565r, Strip, WholeFrame, modules};

/// The chip's RAM and pointers.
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

/// Our driver with a whole frame.
#[derive(Default)]
pub struct Framed<M>(PhantomData<M>);

impl<M: WholeFrame<Layout = Pages> + Default> Contender for Framed<M> {
    type Ram = Ram;

    fn run<S: Scene>(tap: &Tap<Ram>, timed: &mut dyn FnMut(&mut dyn FnMut())) {
        let mut memory = M::default();
        let mut lcd = St7565r::new(Spi4Wire::new(tap, tap), modules::LCM12864_14, &mut memory);
        lcd.init(&mut Register, &mut Register).unwrap();
        S::prepare(&mut lcd);
        lcd.flush().unwrap();
        let lcd = black_box(&mut lcd);
        timed(&mut || {
            S::draw(lcd);
            lcd.flush().unwrap();
        });
    }
}

/// Our driver with a strip.
pub struct Striped;

impl Contender for Striped {
    type Ram = Ram;

    fn run<S: Scene>(tap: &Tap<Ram>, timed: &mut dyn FnMut(&mut dyn FnMut())) {
        let mut memory: Strip = Strip::new();
        let mut lcd = St7565r::new(Spi4Wire::new(tap, tap), modules::LCM12864_14, &mut memory);
        lcd.init(&mut Register, &mut Register).unwrap();
        lcd.render(|canvas| Ok(S::prepare(canvas))).unwrap();
        let lcd = black_box(&mut lcd);
        timed(&mut || lcd.render(|canvas| Ok(S::draw(canvas))).unwrap());
    }
}

/// The st7565 crate.
pub struct Peer;

impl Contender for Peer {
    type Ram = Ram;

    fn run<S: Scene>(tap: &Tap<Ram>, timed: &mut dyn FnMut(&mut dyn FnMut())) {
        let mut buffer = GraphicsPageBuffer::new();
        let mut lcd = ST7565::new(SPIInterface::new(tap, tap), Lcm12864).into_graphics_mode(&mut buffer);
        lcd.reset(&mut Register, &mut Register).unwrap();
        S::prepare(&mut lcd);
        lcd.flush().unwrap();
        let lcd = black_box(&mut lcd);
        timed(&mut || {
            S::draw(lcd);
            lcd.flush().unwrap();
        });
    }
}
