//! A screen with no shortcuts, and random drawing to compare on it. The drivers' tests use it too.

use std::convert::Infallible;

use embedded_graphics::image::{GetPixel, ImageRaw};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use lcd_common::mono::{Bitmap, Canvas, Surface};

/// One `bool` a pixel.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reference {
    size: Size,
    pixels: Vec<bool>,
}

impl Reference {
    pub fn new(size: Size) -> Self {
        Self { size, pixels: vec![false; (size.width * size.height) as usize] }
    }

    pub fn is_on(&self, x: u32, y: u32) -> bool {
        self.pixels[(y * self.size.width + x) as usize]
    }

    /// Gives each pixel in `area` the colour for its place there, if `color_at` has one.
    fn paint(&mut self, area: &Rectangle, color_at: impl Fn(u64, u64) -> Option<bool>) {
        for (index, pixel) in self.pixels.iter_mut().enumerate() {
            let x = i64::from(index as u32 % self.size.width) - i64::from(area.top_left.x);
            let y = i64::from(index as u32 / self.size.width) - i64::from(area.top_left.y);
            if (0..area.size.width.into()).contains(&x) && (0..area.size.height.into()).contains(&y)
            {
                *pixel = color_at(x as u64, y as u64).unwrap_or(*pixel);
            }
        }
    }

    pub fn apply(&mut self, stroke: &Stroke) {
        match stroke {
            Stroke::Clear(on) => self.pixels.fill(*on),
            Stroke::Pixels(pixels) => {
                for &(point, on) in pixels {
                    self.paint(&Rectangle::new(point, Size::new(1, 1)), |_, _| Some(on));
                }
            }
            Stroke::Solid(area, on) | Stroke::Endless(area, on) => {
                self.paint(area, |_, _| Some(*on))
            }
            Stroke::Colors(area, colors) => {
                self.paint(area, |x, y| {
                    colors.get((y * u64::from(area.size.width) + x) as usize).copied()
                });
            }
            Stroke::Bitmap(area, bytes) => self.paint(area, |x, y| {
                let byte = bytes[(y * u64::from(area.size.width.div_ceil(8)) + x / 8) as usize];
                Some(byte & 0x80 >> (x % 8) != 0)
            }),
        }
    }
}

/// One drawing call.
#[derive(Clone, Debug)]
pub enum Stroke {
    Clear(bool),
    Pixels(Vec<(Point, bool)>),
    Solid(Rectangle, bool),
    /// `fill_contiguous` with too few colours, enough, or too many.
    Colors(Rectangle, Vec<bool>),
    /// `fill_contiguous` with one colour for ever.
    Endless(Rectangle, bool),
    Bitmap(Rectangle, Vec<u8>),
}

impl Stroke {
    pub fn random(rng: &mut Rng, screen: Size) -> Self {
        let area = nearby_area(rng, screen);
        match rng.u8(..20) {
            0 => Self::Clear(rng.bool()),
            1..=3 => {
                Self::Pixels((0..6).map(|_| (any_area(rng, screen).top_left, rng.bool())).collect())
            }
            4..=7 => Self::Solid(any_area(rng, screen), rng.bool()),
            8 => Self::Endless(any_area(rng, screen), rng.bool()),
            9..=14 => {
                let pixels = (area.size.width * area.size.height) as usize;
                let count = if rng.u8(..3) == 0 { rng.usize(..pixels + 9) } else { pixels };
                Self::Colors(area, (0..count).map(|_| rng.bool()).collect())
            }
            _ => {
                let count = area.size.width.div_ceil(8) * area.size.height;
                Self::Bitmap(area, (0..count).map(|_| rng.u8(..)).collect())
            }
        }
    }

    /// Makes the call. `draw_bitmap` is the target's own bitmap call.
    pub fn draw_with<D>(&self, target: &mut D, draw_bitmap: impl FnOnce(&mut D, &Bitmap, Point))
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        match self {
            Self::Bitmap(area, bytes) => {
                draw_bitmap(target, &Bitmap::new(bytes, area.size).unwrap(), area.top_left);
            }
            _ => self.draw_in(target, BinaryColor::from),
        }
    }

    /// Makes the call through `DrawTarget` alone, with the colours that `ink` gives for on and off.
    pub fn draw_in<D>(&self, target: &mut D, ink: impl Fn(bool) -> D::Color)
    where
        D: DrawTarget<Error = Infallible>,
    {
        let Ok(()) = match self {
            Self::Clear(on) => target.clear(ink(*on)),
            Self::Pixels(pixels) => {
                target.draw_iter(pixels.iter().map(|&(point, on)| Pixel(point, ink(on))))
            }
            Self::Solid(area, on) => target.fill_solid(area, ink(*on)),
            Self::Colors(area, colors) => {
                target.fill_contiguous(area, colors.iter().map(|&on| ink(on)))
            }
            Self::Endless(area, on) => target.fill_contiguous(area, std::iter::repeat(ink(*on))),
            Self::Bitmap(area, bytes) => {
                let image = ImageRaw::<BinaryColor>::new(bytes, area.size.width);
                let points = Rectangle::new(Point::zero(), area.size).points();
                let colors = points.map(|point| ink(image.pixel(point).unwrap().is_on()));
                target.fill_contiguous(area, colors)
            }
        };
    }

    /// The pixels that it reaches on a `screen`, each with its colour.
    pub fn pixels(&self, screen: Size) -> Vec<(u32, u32, bool)> {
        let [dark, light] = [true, false].map(|on| {
            let mut ground = Reference::new(screen);
            ground.apply(&Stroke::Clear(on));
            ground.apply(self);
            ground
        });
        let places = (0..screen.height).flat_map(|y| (0..screen.width).map(move |x| (x, y)));
        let reached = places.filter(|&(x, y)| dark.is_on(x, y) == light.is_on(x, y));
        reached.map(|(x, y)| (x, y, dark.is_on(x, y))).collect()
    }

    pub fn draw<S: Surface>(&self, canvas: &mut Canvas<S>) {
        self.draw_with(canvas, Canvas::draw_bitmap);
    }
}

pub const fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// An area that is often inside the screen, and else across an edge or just beyond it.
fn nearby_area(rng: &mut Rng, screen: Size) -> Rectangle {
    let mut span = |side: u32| match rng.u8(..8) {
        0..=4 => {
            let start = rng.u32(..side);
            (start as i32, rng.u32(..=side - start))
        }
        5 => (0, side),
        _ => (rng.i32(-20..side as i32 + 3), rng.u32(..side + 24)),
    };
    let ((x, width), (y, height)) = (span(screen.width), span(screen.height));
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// The same, or an area at the ends of the number range.
fn any_area(rng: &mut Rng, screen: Size) -> Rectangle {
    let mut area = nearby_area(rng, screen);
    for start in [&mut area.top_left.x, &mut area.top_left.y] {
        if rng.u8(..8) == 0 {
            *start = rng.choice([i32::MIN, -65_536, -256, -1, 256, 65_536, i32::MAX]).unwrap();
        }
    }
    for length in [&mut area.size.width, &mut area.size.height] {
        if rng.u8(..8) == 0 {
            *length = rng.choice([0, 256, 500, 65_540, (1 << 31) + 5, u32::MAX]).unwrap();
        }
    }
    area
}
