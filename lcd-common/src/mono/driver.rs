//! The drawing that every dot-matrix driver gets from its canvas.

/// Gives a driver `DrawTarget` and the quick calls for text and bitmaps, by way of its `canvas()` and
/// `view()` methods.
#[doc(hidden)]
#[macro_export]
macro_rules! draw_on_canvas {
    (impl[$($generics:tt)*] for $driver:ty) => {
        const _: () = {
            use ::core::convert::Infallible;
            use ::embedded_graphics_core::pixelcolor::BinaryColor;
            use ::embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
            use ::embedded_graphics_core::primitives::Rectangle;
            use $crate::mono::{Bitmap, Blend, FontStyle};

            impl<$($generics)*> $driver {
                /// Draws `text` in a font from `lcd_assets::font!`, with the top of its first line at
                /// `position`. Gives the position of the character that would follow it.
                #[inline]
                pub fn draw_string(&mut self, text: &str, position: Point, style: FontStyle<'_>) -> Point {
                    self.canvas().draw_string(text, position, style)
                }

                /// A target for `write!` that draws as [`draw_string`](Self::draw_string) does, by the
                /// rules of [`Canvas::string_writer`](crate::Canvas::string_writer).
                pub fn string_writer(&mut self, position: Point, style: FontStyle<'_>) -> impl ::core::fmt::Write {
                    self.canvas().into_string_writer(position, style)
                }

                /// Draws `bitmap` transparent, inverted or by exclusive or, as `blend` says.
                #[inline]
                pub fn draw_bitmap_with(&mut self, bitmap: &Bitmap<'_>, top_left: Point, blend: Blend) {
                    self.canvas().draw_bitmap_with(bitmap, top_left, blend);
                }

                /// Flips every pixel of the frame in `area`, as for the selected line of a menu.
                pub fn invert_rectangle(&mut self, area: &Rectangle) {
                    self.canvas().invert_rectangle(area);
                }
            }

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
