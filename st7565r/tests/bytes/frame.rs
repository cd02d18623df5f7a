use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use st7565r::Rotation;

use crate::mock::{Expect, SHOW};

#[test]
fn two_far_pixels_take_a_second_column_address() {
    let first = Expect::nothing().command(&[0xB0, 0x10, 0x00]).data(&[0x01]);
    first.command(&[0x17, 0x0F]).data(&[0x01]).after_init(|lcd| {
        let Ok(()) = lcd.draw_iter([Pixel(Point::new(0, 0), On), Pixel(Point::new(127, 0), On)]);
        lcd.flush().unwrap();
    });
}

#[test]
fn a_gap_of_two_is_bridged_and_one_of_three_is_not() {
    let bridged = Expect::nothing().command(&[0xB5, 0x11, 0x02]).data(&[0x80, 0, 0, 0x80]);
    bridged.command(&[0x11, 0x09]).data(&[0x80]).after_init(|lcd| {
        let Ok(()) = lcd.draw_iter([18, 21, 25].map(|x| Pixel(Point::new(x, 47), On)));
        assert_eq!(
            (lcd.pixel(Point::new(21, 47)), lcd.pixel(Point::new(20, 47))),
            (Some(On), Some(Off))
        );
        lcd.flush().unwrap();
    });
}

#[test]
fn drawing_and_erasing_between_flushes_sends_nothing() {
    Expect::nothing().after_init(|lcd| {
        let Ok(()) = lcd.clear(On);
        let Ok(()) = lcd.clear(Off);
        lcd.set_orientation(lcd.orientation());
        lcd.flush().unwrap();
    });
}

#[test]
fn nothing_is_drawn_off_the_panel() {
    Expect::nothing().after_init(|lcd| {
        for point in [(128, 0), (256, 0), (0, 64), (-1, -1), (i32::MIN, i32::MAX)].map(Point::from)
        {
            let Ok(()) = Pixel(point, On).draw(lcd);
            let Ok(()) = lcd.fill_solid(&Rectangle::new(point, Size::new(1, 1)), On);
            assert_eq!(lcd.pixel(point), None);
        }
        let Ok(()) = lcd.fill_contiguous(
            &Rectangle::new(Point::zero(), Size::new(0, 500)),
            std::iter::repeat(On),
        );
        lcd.flush().unwrap();
    });
}

#[test]
fn a_turn_waits_for_the_flush_which_sends_everything() {
    let turned = [0x00, 0xEE, 0xA2, 0xA1, 0xC0, 0xF8, 0x00, 0x24, 0x81, 17, 0x2F, 0x40, 0xA6];
    let settings = Expect::nothing().command(&[0x81, 17]).command(&turned);
    let pages = 0xB0..=0xB7;
    let hidden =
        pages.clone().fold(settings, |all, page| all.command(&[page, 0x10, 0x00]).data(&[0; 4]));
    let icons = hidden.command(&[0xB8, 0x10, 0x00]).data(&[0; 132]);
    let frame = pages.fold(icons, |all, page| all.command(&[page, 0x10, 0x04]).data(&[0; 128]));
    frame.command(&SHOW).after_init(|lcd| {
        lcd.set_orientation(Rotation::Deg180);
        lcd.set_contrast(17).unwrap();
        lcd.flush().unwrap();
    });
}
