//! Packed bitmaps, and drawing them on any `DrawTarget`.

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::image::{GetPixel, ImageDrawable};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, Pixel};
use embedded_graphics_core::primitives::Rectangle;

use super::window::Window;
use crate::InvalidValue;

/// A picture of one bit for each dot, in which 1 is a lit dot.
///
/// `lcd_assets::bitmap!` makes one from an image file. For bytes that you already have, choose the
/// constructor by their order:
///
/// | Constructor | A byte is | Its first dot is in | Written by |
/// |---|---|---|---|
/// | [`new`](Self::new) | eight dots of a row | bit 7 | `ImageRaw`, Adafruit GFX, "horizontal" in image2cpp |
/// | [`from_xbm`](Self::from_xbm) | eight dots of a row | bit 0 | XBM files, as u8g2 takes them |
/// | [`from_pages`](Self::from_pages) | eight dots of a column | bit 0 | "vertical" in image2cpp, PCtoLCD2002 |
///
/// A driver's `draw_bitmap` takes all three, and is far quicker than an embedded-graphics `Image`,
/// which also takes them. Two bitmaps are equal if their bytes, size and order are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bitmap<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) size: Size,
    pub(super) packing: Packing,
}

/// The order of a bitmap's dots in its bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Packing {
    Rows,
    Xbm,
    Pages,
}

impl<'a> Bitmap<'a> {
    /// Takes rows from the top, each padded to whole bytes, with the leftmost dot in bit 7. That is
    /// the format of embedded-graphics' `ImageRaw<BinaryColor>`.
    ///
    /// It refuses `bytes` unless they are exactly the rows of `size`.
    pub const fn new(bytes: &'a [u8], size: Size) -> Result<Self, InvalidValue> {
        Self::from_rows(bytes, size, Packing::Rows)
    }

    /// Takes rows from the top, each padded to whole bytes, with the leftmost dot in bit 0. That is
    /// the format of the array in an XBM file.
    ///
    /// It refuses `bytes` unless they are exactly the rows of `size`.
    pub const fn from_xbm(bytes: &'a [u8], size: Size) -> Result<Self, InvalidValue> {
        Self::from_rows(bytes, size, Packing::Xbm)
    }

    /// Takes pages of eight rows from the top. A page has one byte for each column from the left,
    /// with the top dot in bit 0, and the last page is padded. That is the format of the ST7565R's RAM.
    ///
    /// It refuses `bytes` unless they are exactly the pages of `size`.
    pub const fn from_pages(bytes: &'a [u8], size: Size) -> Result<Self, InvalidValue> {
        if size.height.div_ceil(8) as u64 * size.width as u64 != bytes.len() as u64 {
            return Err(InvalidValue::new(
                "a bitmap needs (height + 7) / 8 pages of `width` bytes",
            ));
        }
        Ok(Self { bytes, size, packing: Packing::Pages })
    }

    const fn from_rows(
        bytes: &'a [u8],
        size: Size,
        packing: Packing,
    ) -> Result<Self, InvalidValue> {
        if size.width.div_ceil(8) as u64 * size.height as u64 != bytes.len() as u64 {
            return Err(InvalidValue::new("a bitmap needs (width + 7) / 8 bytes for each row"));
        }
        Ok(Self { bytes, size, packing })
    }

    /// Draws the bitmap on any `DrawTarget`, with its lit dots in `color`. The other dots get the
    /// `background`, or are left as they are if there is none.
    pub fn draw_in_colors<D: DrawTarget>(
        &self,
        target: &mut D,
        top_left: Point,
        color: D::Color,
        background: Option<D::Color>,
    ) -> Result<(), D::Error> {
        let whole = Window::of(&self.area_at(top_left));
        match whole.within(&Window::of(&target.bounding_box())) {
            Some(visible) => self.draw_window(target, top_left, &visible, color, background),
            None => Ok(()),
        }
    }

    /// Draws the pixels in `window`. Where that reaches beyond the bitmap, there are no lit dots.
    pub(super) fn draw_window<D: DrawTarget>(
        &self,
        target: &mut D,
        top_left: Point,
        window: &Window,
        color: D::Color,
        background: Option<D::Color>,
    ) -> Result<(), D::Error> {
        let is_lit = |point: &Point| {
            let dot =
                Point::new(point.x.wrapping_sub(top_left.x), point.y.wrapping_sub(top_left.y));
            self.pixel(dot) == Some(BinaryColor::On)
        };
        match background {
            Some(background) => target.fill_contiguous(
                &window.rectangle(),
                window.points().map(|point| if is_lit(&point) { color } else { background }),
            ),
            None => {
                target.draw_iter(window.points().filter(is_lit).map(|point| Pixel(point, color)))
            }
        }
    }

    pub(super) const fn area_at(&self, top_left: Point) -> Rectangle {
        Rectangle::new(top_left, self.size)
    }

    /// How many bytes lie between one row and the next, or between one page and the next.
    #[inline(always)]
    pub(super) fn stride(&self) -> usize {
        match self.packing {
            Packing::Rows | Packing::Xbm => self.size.width.div_ceil(8) as usize,
            Packing::Pages => self.size.width as usize,
        }
    }

    /// The byte at `offset`, or no dots beyond the last one.
    #[inline(always)]
    pub(super) fn byte(&self, offset: usize) -> u8 {
        self.bytes.get(offset).copied().unwrap_or(0)
    }
}

impl OriginDimensions for Bitmap<'_> {
    fn size(&self) -> Size {
        self.size
    }
}

impl GetPixel for Bitmap<'_> {
    type Color = BinaryColor;

    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let x = u32::try_from(point.x).ok().filter(|&x| x < self.size.width)?;
        let y = u32::try_from(point.y).ok().filter(|&y| y < self.size.height)?;
        let (line, index, bit) = match self.packing {
            Packing::Rows => (y, x / 8, 7 - x % 8),
            Packing::Xbm => (y, x / 8, x % 8),
            Packing::Pages => (y / 8, x, y % 8),
        };
        let offset = (line as usize).wrapping_mul(self.stride()).wrapping_add(index as usize);
        Some(BinaryColor::from(self.byte(offset) >> bit & 1 != 0))
    }
}

/// Lets `Image` and `sub_image` draw the bitmap on any monochrome `DrawTarget`.
impl ImageDrawable for Bitmap<'_> {
    type Color = BinaryColor;

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_in_colors(target, Point::zero(), BinaryColor::On, Some(BinaryColor::Off))
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        // The corner of `area` goes to the target's origin.
        let top_left =
            Point::new(area.top_left.x.saturating_neg(), area.top_left.y.saturating_neg());
        let part = Window::of(&Rectangle::new(Point::zero(), area.size));
        match part.within(&Window::of(&self.area_at(top_left))) {
            Some(part) => {
                self.draw_window(target, top_left, &part, BinaryColor::On, Some(BinaryColor::Off))
            }
            None => Ok(()),
        }
    }
}
