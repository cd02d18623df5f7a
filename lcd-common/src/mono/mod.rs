//! Monochrome graphics for the dot-matrix chips: the three ways to spend RAM, and drawing on them.

mod bitmap;
mod canvas;
mod exact;
mod layout;
mod memory;
mod orientation;
mod paint;
mod single;
mod strip;
mod test_picture;
mod view;
mod words;

pub use bitmap::Bitmap;
pub use canvas::Canvas;
pub use exact::Exact;
pub use layout::{Layout, Pages, Rows};
#[doc(hidden)]
pub use memory::require_fit;
pub use memory::{Memory, Surface, WholeFrame};
pub use orientation::{Orientation, Rotation};
pub use single::Single;
pub use strip::Strip;
pub use test_picture::TestPicture;
#[doc(hidden)]
pub use view::View;

/// Implements `DrawTarget` for a driver by way of its `canvas()` and `view()` methods.
#[doc(hidden)]
#[macro_export]
macro_rules! draw_on_canvas {
    (impl[$($generics:tt)*] for $driver:ty) => {
        const _: () = {
            use ::core::convert::Infallible;
            use ::embedded_graphics_core::pixelcolor::BinaryColor;
            use ::embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Size};
            use ::embedded_graphics_core::primitives::Rectangle;

            impl<$($generics)*> OriginDimensions for $driver {
                fn size(&self) -> Size {
                    self.view().size()
                }
            }

            /// Drawing touches RAM only and cannot fail.
            impl<$($generics)*> DrawTarget for $driver {
                type Color = BinaryColor;
                type Error = Infallible;

                fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
                where
                    I: IntoIterator<Item = Pixel<BinaryColor>>,
                {
                    self.canvas().draw_iter(pixels)
                }

                fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
                where
                    I: IntoIterator<Item = BinaryColor>,
                {
                    self.canvas().fill_contiguous(area, colors)
                }

                fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
                    self.canvas().fill_solid(area, color)
                }

                fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
                    self.canvas().clear(color)
                }
            }
        };
    };
}
