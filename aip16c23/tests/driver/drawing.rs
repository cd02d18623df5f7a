//! Dots and pixels in the frame.

use aip16c23::Layout;
use aip16c23::glass::{Dot, GlassTarget};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::script::{Lcd, config, from_new};

/// Each layout with its first SEG line and its size.
const LAYOUTS: [(Layout, u16, Size); 5] = [
    (Layout::Lqfp64_55x4, 0, Size::new(55, 4)),
    (Layout::Lqfp64_51x8, 4, Size::new(51, 8)),
    (Layout::Lqfp48_35x8, 4, Size::new(35, 8)),
    (Layout::Ht16c23_56x4, 0, Size::new(56, 4)),
    (Layout::Ht16c23_52x8, 4, Size::new(52, 8)),
];

fn drawn(layout: Layout, draw: impl FnOnce(&mut Lcd)) -> Vec<u8> {
    let mut ram = Vec::new();
    from_new(config(layout), &[], |lcd| {
        draw(lcd);
        ram = lcd.ram().to_vec();
    });
    ram
}

fn lit_bytes(ram: Vec<u8>) -> Vec<(usize, u8)> {
    ram.into_iter().enumerate().filter(|&(_, byte)| byte != 0).collect()
}

#[test]
fn dots_land_where_the_ram_maps_of_section_5_2_say() {
    for (layout, seg, com, address, byte) in [
        (Layout::Lqfp64_55x4, 0, 0, 0x00, 0x01),
        (Layout::Lqfp64_55x4, 1, 3, 0x00, 0x80),
        (Layout::Lqfp64_55x4, 53, 0, 0x1A, 0x10),
        (Layout::Lqfp64_55x4, 54, 3, 0x1B, 0x08),
        (Layout::Lqfp64_51x8, 4, 7, 0x00, 0x80),
        (Layout::Lqfp64_51x8, 54, 0, 0x32, 0x01),
        (Layout::Lqfp48_35x8, 38, 4, 0x22, 0x10),
        (Layout::Ht16c23_52x8, 55, 1, 0x33, 0x02),
    ] {
        let ram = drawn(layout, |lcd| lcd.set_dot(Dot::new(seg, com), true));
        assert_eq!(lit_bytes(ram), [(address, byte)]);
    }
}

#[test]
fn a_pixel_is_a_dot_and_nothing_outside_is_drawn() {
    for (layout, first_seg, size) in LAYOUTS {
        let (width, height) = (size.width as i32, size.height as i32);
        let ram = drawn(layout, |lcd| {
            assert_eq!(lcd.size(), size);
            let outside = [(width, 0), (0, height), (256, 0), (0, 256), (65536, 0), (-1, -1)];
            for point in outside.into_iter().chain([(i32::MIN, i32::MAX), (65535, 0)]) {
                Pixel(point.into(), On).draw(lcd).unwrap();
                assert_eq!(lcd.pixel(point.into()), None);
            }
            for dot in [Dot::new(first_seg.wrapping_sub(1), 0), Dot::new(first_seg, 255)] {
                lcd.set_dot(dot, true);
                assert_eq!(lcd.dot(dot), None);
            }
            assert_eq!(lit_bytes(lcd.ram().to_vec()), []);
            Pixel(Point::new(3, 2), On).draw(lcd).unwrap();
            assert_eq!([2, 3].map(|x| lcd.pixel(Point::new(x, 2))), [Some(Off), Some(On)]);
        });
        assert_eq!(ram, drawn(layout, |lcd| lcd.set_dot(Dot::new(first_seg + 3, 2), true)));
    }
}

#[test]
fn clear_lights_every_dot_and_no_hidden_ram() {
    for (layout, _, size) in LAYOUTS {
        let all = Rectangle::new(Point::zero(), size).points().map(|point| Pixel(point, On));
        let expected = drawn(layout, |lcd| lcd.draw_iter(all).unwrap());
        assert_eq!(drawn(layout, |lcd| lcd.clear(On).unwrap()), expected);
        let huge = Rectangle::new(Point::new(i32::MIN, i32::MIN), Size::new(u32::MAX, u32::MAX));
        assert_eq!(drawn(layout, |lcd| lcd.fill_solid(&huge, On).unwrap()), expected);
        let cleared = drawn(layout, |lcd| lcd.clear(On).and(lcd.clear(Off)).unwrap());
        assert_eq!(lit_bytes(cleared), []);
    }
}

#[test]
fn fills_match_their_pixels_one_by_one() {
    let mut rng = fastrand::Rng::with_seed(23);
    for (layout, ..) in LAYOUTS.into_iter().cycle().take(400) {
        let top_left = Point::new(rng.i32(-20..60), rng.i32(-6..9));
        let area = Rectangle::new(top_left, Size::new(rng.u32(0..80), rng.u32(0..12)));
        let colors: Vec<BinaryColor> = (0..rng.u32(0..700)).map(|_| rng.bool().into()).collect();
        let by_pixel = |colors: &mut dyn Iterator<Item = BinaryColor>| {
            let pixels = area.points().zip(colors).map(|(point, color)| Pixel(point, color));
            drawn(layout, |lcd| lcd.draw_iter(pixels).unwrap())
        };
        let filled = drawn(layout, |lcd| lcd.fill_contiguous(&area, colors.clone()).unwrap());
        assert_eq!(filled, by_pixel(&mut colors.into_iter()), "{area:?}");
        let solid = drawn(layout, |lcd| lcd.fill_solid(&area, On).unwrap());
        assert_eq!(solid, by_pixel(&mut std::iter::repeat(On)), "{area:?}");
    }
}

#[test]
fn endless_colours_fill_an_area_of_any_size() {
    let fill = |top_left: (i32, i32), size: (u32, u32)| {
        let area = Rectangle::new(top_left.into(), size.into());
        drawn(Layout::Lqfp64_55x4, |lcd| lcd.fill_contiguous(&area, std::iter::repeat(On)).unwrap())
    };
    assert_eq!(lit_bytes(fill((i32::MIN, -3), (u32::MAX, u32::MAX))).len(), 28);
    assert_eq!(lit_bytes(fill((i32::MAX, 0), (u32::MAX, 4))), []);
    assert_eq!(lit_bytes(fill((1, -5), (0, 500))), []);
}

#[test]
fn bytes_beyond_the_ram_are_refused_whole() {
    let ram = drawn(Layout::Lqfp64_55x4, |lcd| {
        lcd.set_ram(26, &[1, 2]).unwrap();
        assert!(lcd.set_ram(26, &[7, 8, 9]).is_err());
        assert!(lcd.set_ram(255, &[7]).is_err());
    });
    assert_eq!(lit_bytes(ram), [(26, 1), (27, 2)]);
}
