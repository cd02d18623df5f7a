//! The RA8816's RAM, and our driver and the baseline on an 8080 bus.

use core::convert::Infallible;
use core::hint::black_box;

use ::ra8816::bus::{CommandDataBus, Kind};
use ::ra8816::{Bias, Config, Ra8816, Ratio, Rows, Strip, checked};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::reference::SIZE;
use super::scenes::{Scene, Screen};
use super::{Contender, PixelRam, contenders};
use crate::hal::Register;
use crate::tap::{Decoder, Tap, Timer};

/// A 128x64 module.
pub const MODULE: Config =
    checked!(Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12).build());

/// The chip's RAM and pointers.
#[derive(Debug)]
pub struct Ram {
    rows: [[u8; 18]; 64],
    x: usize,
    y: usize,
}

impl Default for Ram {
    fn default() -> Self {
        Self { rows: [[0x5A; 18]; 64], x: 0, y: 0 }
    }
}

impl Decoder for Ram {
    fn take(&mut self, rs: u8, bytes: &[u8]) {
        match (rs, bytes) {
            (0, &[0x01, value]) if value & 0x40 != 0 => self.rows = [[0; 18]; 64],
            (0, &[0x03, mode]) => assert_eq!(mode & 0x03, 0, "the workloads are all graphics"),
            (0, &[0x05, x]) => self.x = x.into(),
            (0, &[0x06, y]) => self.y = y.into(),
            (0, _) => {}
            _ => {
                if let Some(row) = self.rows.get_mut(self.y) {
                    row[self.x..][..bytes.len()].copy_from_slice(bytes);
                }
                self.x += bytes.len();
            }
        }
    }
}

impl PixelRam for Ram {
    fn is_on(&self, x: usize, y: usize) -> bool {
        self.rows[y][x / 8] << (x % 8) & 0x80 != 0
    }
}

contenders!(Ra8816, Rows, Strip, MODULE, |tap| tap);

/// The least that works: a frame that is drawn pixel by pixel, and sent whole each time.
#[derive(Debug)]
pub struct Baseline([[u8; 16]; 64]);

impl Baseline {
    /// Resets the chip and sends the settings of [`MODULE`].
    pub fn start(bus: &mut impl CommandDataBus<Error = Infallible>) -> Self {
        let Ok(()) = Register.set_low();
        Register.delay_ms(30);
        let Ok(()) = Register.set_high();
        Register.delay_ms(150);
        for write in &[[0x02, 0x7B], [0x10, 0x2C], [0x12, 0x24], [0x11, 0xF8], [0x01, 0x02]] {
            let Ok(()) = bus.write(Kind::Command, write);
        }
        Self([[0; 16]; 64])
    }

    /// Sends every row.
    pub fn flush(&self, bus: &mut impl CommandDataBus<Error = Infallible>) {
        for (y, row) in (0..64).zip(&self.0) {
            let Ok(()) = bus.write(Kind::Command, &[0x05, 0]);
            let Ok(()) = bus.write(Kind::Command, &[0x06, y]);
            let Ok(()) = bus.write(Kind::Data, row);
        }
    }
}

impl OriginDimensions for Baseline {
    fn size(&self) -> Size {
        SIZE
    }
}

impl DrawTarget for Baseline {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(Point { x, y }, color) in pixels {
            if let Some(byte) =
                self.0.get_mut(y as usize).and_then(|row| row.get_mut(x as usize / 8))
            {
                let mask = 0x80 >> (x as usize % 8);
                *byte = if color.is_on() { *byte | mask } else { *byte & !mask };
            }
        }
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        self.0.as_flattened_mut().fill(if color.is_on() { 0xFF } else { 0 });
        Ok(())
    }
}

impl Screen for Baseline {}

impl Contender for Baseline {
    type Ram = Ram;
    const RAM: usize = size_of::<Self>();

    fn run<S: Scene>(mut tap: &Tap<Ram>, timed: Timer<'_>) {
        let mut frame = Self::start(&mut tap);
        S::prepare(&mut frame);
        frame.flush(&mut tap);
        let frame = black_box(&mut frame);
        timed(&mut || {
            S::draw(frame);
            frame.flush(&mut tap);
        });
    }
}
