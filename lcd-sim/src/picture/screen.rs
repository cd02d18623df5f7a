//! The dots of a dot-matrix glass.

use std::convert::Infallible;
use std::fmt::{self, Write};

use embedded_graphics_core::Pixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Size};

use super::backlight::Backlight;

/// What a dot-matrix glass shows, with (0, 0) at the top left.
///
/// Two screens are equal if the same dots and icons are lit. A screen is also a `DrawTarget`, so a test
/// can draw what it expects. `Display` and `Debug` print it for a terminal.
#[derive(Clone)]
pub struct Screen {
    width: u32,
    height: u32,
    dots: Vec<bool>,
    icons: Vec<bool>,
    drive: f32,
    pub(super) backlight: Backlight,
}

impl Screen {
    /// A blank screen.
    pub fn new(width: u32, height: u32) -> Self {
        Self::from_fn(width, height, |_, _| false)
    }

    /// A screen whose dot (x, y) is lit if `lit(x, y)`.
    pub fn from_fn(width: u32, height: u32, mut lit: impl FnMut(u32, u32) -> bool) -> Self {
        let dots = points(width, height).map(|(x, y)| lit(x, y)).collect();
        Self { width, height, dots, icons: Vec::new(), drive: 1.0, backlight: Backlight::default() }
    }

    /// Adds an icon row, left to right.
    pub(crate) fn with_icons(self, icons: Vec<bool>) -> Self {
        Self { icons, ..self }
    }

    /// Sets the drive voltage over the glass's best one, which gives the picture its contrast.
    pub(crate) fn with_drive(self, drive: f32) -> Self {
        Self { drive, ..self }
    }

    /// Chooses the colours of [`picture`](Self::picture).
    #[must_use]
    pub fn with_backlight(self, backlight: Backlight) -> Self {
        Self { backlight, ..self }
    }

    /// The width in dots.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The height in dots, without the icon row.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// The voltage on a lit dot, over the one at which the glass looks best. Lit dots have faded to
    /// half at 0.87, and unlit dots have darkened to half at 1.17. It is 0 while the glass is not driven.
    pub fn drive(&self) -> f32 {
        self.drive
    }

    /// Whether a dot is lit. None is outside the screen.
    pub fn pixel(&self, x: u32, y: u32) -> bool {
        self.index(x, y).is_some_and(|index| self.dots[index])
    }

    /// Whether the icon in column `x` is lit. None is on glass without an icon row.
    pub fn icon(&self, x: u32) -> bool {
        self.icons.get(x as usize) == Some(&true)
    }

    /// The (x, y) of each lit dot, row by row.
    pub fn lit_pixels(&self) -> impl Iterator<Item = (u32, u32)> + '_ {
        points(self.width, self.height).filter(|&(x, y)| self.pixel(x, y))
    }

    /// Whether no dot and no icon is lit.
    pub fn is_blank(&self) -> bool {
        !self.dots.contains(&true) && !self.icons.contains(&true)
    }

    pub(super) fn has_icon_row(&self) -> bool {
        !self.icons.is_empty()
    }

    fn index(&self, x: u32, y: u32) -> Option<usize> {
        (x < self.width && y < self.height).then(|| y as usize * self.width as usize + x as usize)
    }
}

pub(super) fn points(width: u32, height: u32) -> impl Iterator<Item = (u32, u32)> {
    (0..height).flat_map(move |y| (0..width).map(move |x| (x, y)))
}

impl PartialEq for Screen {
    fn eq(&self, other: &Self) -> bool {
        (self.width, self.height, &self.dots) == (other.width, other.height, &other.dots)
            && (0..self.width).all(|x| self.icon(x) == other.icon(x))
    }
}

impl Eq for Screen {}

impl fmt::Display for Screen {
    /// Two rows of dots to a line, in a frame.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rule = "─".repeat(self.width as usize);
        let line = |f: &mut fmt::Formatter<'_>, dots: &dyn Fn(u32) -> (bool, bool)| {
            f.write_char('│')?;
            for (upper, lower) in (0..self.width).map(dots) {
                f.write_char([' ', '▀', '▄', '█'][usize::from(upper) + 2 * usize::from(lower)])?;
            }
            f.write_str("│\n")
        };
        writeln!(f, "┌{rule}┐")?;
        if self.has_icon_row() {
            line(f, &|x| (self.icon(x), false))?;
        }
        for y in (0..self.height).step_by(2) {
            line(f, &|x| (self.pixel(x, y), self.pixel(x, y + 1)))?;
        }
        write!(f, "└{rule}┘")
    }
}

impl fmt::Debug for Screen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Screen {}x{}\n{self}", self.width, self.height)
    }
}

impl OriginDimensions for Screen {
    fn size(&self) -> Size {
        Size::new(self.width, self.height)
    }
}

impl DrawTarget for Screen {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some(index) =
                <(u32, u32)>::try_from(point).ok().and_then(|(x, y)| self.index(x, y))
            {
                self.dots[index] = color.is_on();
            }
        }
        Ok(())
    }
}
