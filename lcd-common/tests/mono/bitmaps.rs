//! Bitmaps in each byte order and blend, and inverted rectangles.

use embedded_graphics::image::{GetPixel, Image, ImageRaw};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use lcd_common::mono::{Bitmap, Blend, Canvas, Exact, Pages, Surface, View};

use crate::reference::area;
use crate::screens::{Grid, Scene, assert_on_every_screen};

const BLENDS: [Blend; 5] =
    [Blend::Opaque, Blend::Inverted, Blend::Transparent, Blend::Erase, Blend::Xor];
const FAR: [i32; 6] = [i32::MIN, i32::MIN + 3, -65_536, 65_536, i32::MAX - 3, i32::MAX];

#[derive(Clone, Copy, Debug)]
enum Order {
    Rows,
    Xbm,
    Pages,
}

/// Random bytes, padding included, at a random place.
#[derive(Debug)]
struct Picture {
    order: Order,
    bytes: Vec<u8>,
    area: Rectangle,
    /// `None` is `draw_bitmap`.
    blend: Option<Blend>,
}

fn coordinate(rng: &mut Rng) -> i32 {
    if rng.u8(..16) == 0 { rng.choice(FAR).unwrap() } else { rng.i32(-20..40) }
}

impl Picture {
    fn random(rng: &mut Rng) -> Self {
        let order = rng.choice([Order::Rows, Order::Xbm, Order::Pages]).unwrap();
        let (width, height) = (rng.u32(..70), rng.u32(..50));
        let length = match order {
            Order::Rows | Order::Xbm => width.div_ceil(8) * height,
            Order::Pages => height.div_ceil(8) * width,
        };
        Self {
            order,
            bytes: (0..length).map(|_| rng.u8(..)).collect(),
            area: area(coordinate(rng), coordinate(rng), width, height),
            blend: BLENDS.get(rng.usize(..7)).copied(),
        }
    }

    fn bitmap(&self) -> Bitmap<'_> {
        match self.order {
            Order::Rows => Bitmap::new(&self.bytes, self.area.size),
            Order::Xbm => Bitmap::from_xbm(&self.bytes, self.area.size),
            Order::Pages => Bitmap::from_pages(&self.bytes, self.area.size),
        }
        .unwrap()
    }

    fn is_lit(&self, x: u32, y: u32) -> bool {
        let width = self.area.size.width;
        let (index, bit) = match self.order {
            Order::Rows => (y * width.div_ceil(8) + x / 8, 0x80 >> (x % 8)),
            Order::Xbm => (y * width.div_ceil(8) + x / 8, 1 << (x % 8)),
            Order::Pages => (y / 8 * width + x, 1 << (y % 8)),
        };
        self.bytes[index as usize] & bit != 0
    }
}

/// Calls `change` with each pixel of `grid` in `area`, and with its x and y in that area.
fn change_within(grid: &mut Grid, area: Rectangle, change: impl Fn(&mut bool, u32, u32)) {
    for point in grid.bounding_box().points() {
        let offset = |at: i32, start: i32, length| {
            u32::try_from(i64::from(at) - i64::from(start)).ok().filter(|&offset| offset < length)
        };
        let x = offset(point.x, area.top_left.x, area.size.width);
        if let (Some(x), Some(y)) = (x, offset(point.y, area.top_left.y, area.size.height)) {
            change(grid.get(point).unwrap(), x, y);
        }
    }
}

impl Scene for Picture {
    fn draw(&self, canvas: &mut Canvas<impl Surface>) {
        match self.blend {
            Some(blend) => canvas.draw_bitmap_with(&self.bitmap(), self.area.top_left, blend),
            None => canvas.draw_bitmap(&self.bitmap(), self.area.top_left),
        }
    }

    fn draw_expected(&self, grid: &mut Grid) {
        change_within(grid, self.area, |pixel, x, y| {
            let dot = self.is_lit(x, y);
            *pixel = match self.blend {
                Some(Blend::Inverted) => !dot,
                Some(Blend::Transparent) => *pixel | dot,
                Some(Blend::Erase) => *pixel & !dot,
                Some(Blend::Xor) => *pixel ^ dot,
                _ => dot,
            };
        });
    }
}

#[derive(Debug)]
struct Inversion(Rectangle);

impl Scene for Inversion {
    fn draw(&self, canvas: &mut Canvas<impl Surface>) {
        canvas.invert_rectangle(&self.0);
    }

    fn draw_expected(&self, grid: &mut Grid) {
        change_within(grid, self.0, |pixel, _, _| *pixel = !*pixel);
    }
}

#[test]
fn every_order_and_blend_on_every_screen() {
    let mut rng = Rng::with_seed(1);
    (0..250).for_each(|_| assert_on_every_screen(&Picture::random(&mut rng)));
}

#[test]
fn a_rectangle_is_inverted_on_every_screen() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..40 {
        let (x, y) = (coordinate(&mut rng), coordinate(&mut rng));
        assert_on_every_screen(&Inversion(area(x, y, rng.u32(..50), rng.u32(..50))));
    }
    assert_on_every_screen(&Inversion(area(i32::MIN, -1, u32::MAX, u32::MAX)));
}

#[test]
fn any_target_shows_what_a_canvas_does() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..200 {
        let (blend, color, background) = rng
            .choice([
                (Blend::Opaque, BinaryColor::On, Some(BinaryColor::Off)),
                (Blend::Inverted, BinaryColor::Off, Some(BinaryColor::On)),
                (Blend::Transparent, BinaryColor::On, None),
                (Blend::Erase, BinaryColor::Off, None),
            ])
            .unwrap();
        let picture = Picture { blend: Some(blend), ..Picture::random(&mut rng) };
        let [mut shown, mut expected] = [(); 2].map(|()| Grid::speckled(Size::new(40, 30)));
        let Ok(()) =
            picture.bitmap().draw_in_colors(&mut shown, picture.area.top_left, color, background);
        picture.draw_expected(&mut expected);
        assert_eq!(shown, expected, "{picture:?}");
    }
}

#[test]
fn an_image_of_a_bitmap_equals_one_of_the_same_raw_rows() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..100 {
        let bytes: Vec<u8> = (0..3 * 13).map(|_| rng.u8(..)).collect();
        let (bitmap, raw) = (
            Bitmap::new(&bytes, Size::new(19, 13)).unwrap(),
            ImageRaw::<BinaryColor>::new(&bytes, 19),
        );
        let at = Point::new(rng.i32(-9..30), rng.i32(-9..20));
        let part = area(rng.i32(-3..20), rng.i32(-3..14), rng.u32(..22), rng.u32(..16));
        let [mut shown, mut expected] = [(); 2].map(|()| Grid::speckled(Size::new(40, 30)));
        let Ok(()) = Image::new(&bitmap, at).draw(&mut shown);
        let Ok(()) = Image::new(&raw, at).draw(&mut expected);
        let Ok(()) = Image::new(&bitmap.sub_image(&part), Point::new(5, 2)).draw(&mut shown);
        let Ok(()) = Image::new(&raw.sub_image(&part), Point::new(5, 2)).draw(&mut expected);
        assert_eq!(shown, expected, "at {at}, with the part {part:?}");
        assert_eq!(bitmap.pixel(at), raw.pixel(at));
    }
}

#[test]
fn a_bitmap_takes_the_colours_of_a_colour_display() {
    let mut display = MockDisplay::new();
    let bitmap = Bitmap::from_xbm(&[0b101], Size::new(3, 1)).unwrap();
    let Ok(()) =
        bitmap.draw_in_colors(&mut display, Point::new(1, 0), Rgb565::RED, Some(Rgb565::BLUE));
    display.assert_pattern(&[" RBR"]);
}

/// The lit pixels after `draw_bitmap` at the origin.
fn lit_by(bitmap: Bitmap<'_>) -> Vec<(i32, i32)> {
    let mut memory = Exact::<Pages, 8, 1>::new();
    let mut canvas = Canvas::new(&mut memory, View::new(8, 8));
    canvas.draw_bitmap(&bitmap, Point::zero());
    let lit =
        area(0, 0, 8, 8).points().filter(|&point| canvas.pixel(point) == Some(BinaryColor::On));
    lit.map(Into::into).collect()
}

#[test]
fn the_lowest_bit_of_an_xbm_row_is_its_left_end() {
    assert_eq!(lit_by(Bitmap::from_xbm(&[0x01], Size::new(8, 1)).unwrap()), [(0, 0)]);
}

#[test]
fn the_first_byte_of_vertical_pages_is_the_left_column() {
    let bitmap = Bitmap::from_pages(&[0xFF, 0, 0, 0, 0, 0, 0, 0], Size::new(8, 8)).unwrap();
    assert_eq!(lit_by(bitmap), (0..8).map(|y| (0, y)).collect::<Vec<_>>());
}

#[test]
fn each_order_needs_exactly_its_bytes() {
    let size = Size::new(9, 17);
    for length in 0..40 {
        let bytes = vec![0; length];
        assert_eq!(Bitmap::from_xbm(&bytes, size).is_ok(), length == 2 * 17);
        assert_eq!(Bitmap::from_pages(&bytes, size).is_ok(), length == 9 * 3);
    }
    assert!(Bitmap::from_pages(&[], Size::new(u32::MAX, u32::MAX)).is_err());
}
