//! The expected picture, and the floor that embedded-graphics alone sets.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

/// The size of both graphic panels.
pub const SIZE: Size = Size::new(128, 64);

/// A screen that is drawn pixel by pixel, with no shortcut.
#[derive(Debug)]
pub struct Reference([u128; 64]);

impl Default for Reference {
    fn default() -> Self {
        Self([0; 64])
    }
}

impl Reference {
    /// Whether `is_on(x, y)` describes this picture.
    pub fn matches(&self, is_on: impl Fn(usize, usize) -> bool) -> bool {
        (0..64).all(|y| (0..128).all(|x| is_on(x, y) == (self.0[y] >> x & 1 != 0)))
    }
}

impl OriginDimensions for Reference {
    fn size(&self) -> Size {
        SIZE
    }
}

impl DrawTarget for Reference {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if self.bounding_box().contains(point) {
                let row = &mut self.0[point.y as usize];
                *row = *row & !(1 << point.x) | u128::from(color.is_on()) << point.x;
            }
        }
        Ok(())
    }
}

/// A target that only consumes what it is given.
#[derive(Debug)]
pub struct Sink;

impl OriginDimensions for Sink {
    fn size(&self) -> Size {
        SIZE
    }
}

impl DrawTarget for Sink {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for pixel in pixels {
            black_box(pixel);
        }
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, _: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        for color in colors {
            black_box(color);
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        black_box((area, color));
        Ok(())
    }
}
