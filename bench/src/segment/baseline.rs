//! What vendor demos do: keep a copy of the chip's RAM, and send all of it each time.

use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_graphics::prelude::*;
use lcd_common::glass::{Dot, GlassTarget, Outputs};
use lcd_common::matrix;

use super::{Contender, DotRam, Wires};

/// The baseline for the chip `R`.
#[derive(Debug)]
pub struct Baseline<R>(PhantomData<R>);

/// A copy of the RAM, and the bus.
#[derive(Debug)]
pub struct Copied<R, I> {
    ram: R,
    i2c: I,
}

impl<R: DotRam, I> Copied<R, I> {
    pub(super) fn bytes(&mut self) -> &[u8] {
        self.ram.bytes()
    }
}

impl<R: DotRam> Contender for Baseline<R> {
    type Ram = R;
    type Driver<I: Wires> = Copied<R, I>;
    const RAM: usize = size_of::<R>();

    fn new<I: Wires>(i2c: I) -> Copied<R, I> {
        let mut ram = R::default();
        ram.bytes().fill(0);
        Copied { ram, i2c }
    }

    fn init<I: Wires>(driver: &mut Copied<R, I>) {
        R::send_settings(&mut driver.i2c);
    }

    fn flush<I: Wires>(driver: &mut Copied<R, I>) {
        driver.ram.send_all(&mut driver.i2c);
    }
}

impl<R: DotRam, I> GlassTarget for Copied<R, I> {
    fn outputs(&self) -> Outputs {
        R::OUTPUTS
    }

    fn set_dot(&mut self, dot: Dot, on: bool) {
        self.ram.set(dot, if on { R::LIT } else { R::UNLIT });
    }
}

impl<R: DotRam, I> OriginDimensions for Copied<R, I> {
    fn size(&self) -> Size {
        matrix::size(R::OUTPUTS)
    }
}

impl<R: DotRam, I> DrawTarget for Copied<R, I> {
    type Color = R::Color;
    type Error = Infallible;

    fn draw_iter<P: IntoIterator<Item = Pixel<R::Color>>>(
        &mut self,
        pixels: P,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            self.ram.set(Dot::new(point.x as u16, point.y as u8), color);
        }
        Ok(())
    }
}
