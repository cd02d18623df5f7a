use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use crate::mock::Expect;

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
