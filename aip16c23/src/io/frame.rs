//! Drawing, and getting the frame to the chip.

use core::convert::Infallible;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use lcd_common::glass::{Dot, GlassTarget, Outputs};
use lcd_common::state::Doubt;
use lcd_common::{InvalidValue, matrix};

use super::common::I2cBus;
use super::{Aip16c23, io};
use crate::Error;

#[io(AFIT)]
impl<B: I2cBus> Aip16c23<B> {
    /// Makes the glass match the frame, with the fewest bytes that the transfer limit allows.
    ///
    /// After an error or a dropped future, the next one sends the settings and all RAM.
    pub async fn flush(&mut self) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        let result = if self.link.state.doubts(Doubt::Settings) {
            self.restore_all().await
        } else {
            self.send_changes().await
        };
        result.map_err(Error::Bus)
    }

    /// Whether a dot is lit in the frame, or `None` if the chip lacks it.
    pub fn dot(&self, dot: Dot) -> Option<bool> {
        self.frame.dot(dot)
    }

    /// The colour of a pixel in the frame, or `None` off the matrix.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        self.dot(matrix::dot_at(self.outputs(), point)?).map(BinaryColor::from)
    }

    /// The frame in the layout of the chip's RAM: 28 bytes at 1/4 duty and 52 at 1/8.
    pub fn ram(&self) -> &[u8] {
        self.frame.bytes()
    }

    /// Puts bytes in the layout of the chip's RAM into the frame, for the next flush.
    pub fn set_ram(&mut self, address: u8, bytes: &[u8]) -> Result<(), InvalidValue> {
        self.frame.set_bytes(address, bytes)
    }

    /// Sends what was drawn, or all RAM if that is in doubt.
    pub(super) async fn send_changes(&mut self) -> Result<(), B::Error> {
        if self.link.state.doubts(Doubt::Picture) {
            self.frame.mark_unsent();
        } else if !self.frame.is_touched() {
            return Ok(());
        }
        let plan = self.frame.plan(self.link.longest_run().get());
        for (address, &count) in (0..u8::MAX).zip(&plan) {
            if count > 0 {
                self.link.write_ram(address, count, self.frame.bytes_from(address)).await?;
            }
        }
        self.frame.mark_sent();
        self.link.state.picture_restored();
        Ok(())
    }
}

impl<B> GlassTarget for Aip16c23<B> {
    fn outputs(&self) -> Outputs {
        self.settings.config.layout.outputs()
    }

    fn set_dot(&mut self, dot: Dot, on: bool) {
        self.frame.set_dot(dot, on);
    }

    fn set_all(&mut self, on: bool) {
        self.frame.set_all(on);
    }
}

impl<B> OriginDimensions for Aip16c23<B> {
    fn size(&self) -> Size {
        matrix::size(self.outputs())
    }
}

/// x counts SEG lines from the layout's first, which is SEG4 at 1/8 duty, and y is the COM line.
/// Drawing touches RAM only and cannot fail.
impl<B> DrawTarget for Aip16c23<B> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            if let Some(dot) = matrix::dot_at(self.outputs(), point) {
                self.set_dot(dot, color.is_on());
            }
        }
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        let outputs = self.outputs();
        matrix::fill_contiguous(outputs, area, colors, |dot, color| {
            self.set_dot(dot, color.is_on())
        });
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        matrix::fill_solid(self.outputs(), area, |dot| self.set_dot(dot, color.is_on()));
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        self.set_all(color.is_on());
        Ok(())
    }
}
