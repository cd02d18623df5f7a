//! What a flush sends.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use ra8816::{Bitmap, NoResetPin, Ra8816, Rotation, Strip};

use crate::recorder::{Recorder, glass, started};

fn lit(x: i32, y: i32) -> Pixel<BinaryColor> {
    Pixel(Point::new(x, y), BinaryColor::On)
}

#[test]
fn each_row_gets_x_and_y_and_a_later_run_x_alone() {
    let (mut lcd, log) = started();
    lcd.draw_iter([lit(0, 0), lit(25, 0), lit(58, 0), lit(127, 63)]).unwrap();
    assert_eq!(log.after(lcd.flush()), "05=00 06=00 [80 00 00 40] 05=07 [20] 05=0F 06=3F [01]");
    assert_eq!(log.after(lcd.flush()), "");
}

#[test]
fn pixels_off_the_panel_are_dropped() {
    let (mut lcd, log) = started();
    lcd.draw_iter([lit(128, 0), lit(256, 0), lit(-1, -1), lit(i32::MIN, i32::MAX)]).unwrap();
    assert_eq!(log.after(lcd.flush()), "");
}

#[test]
fn a_bitmap_may_start_within_a_byte() {
    let (mut lcd, log) = started();
    lcd.draw_bitmap(&Bitmap::new(&[0xA5], Size::new(8, 1)).unwrap(), Point::new(12, 1));
    assert_eq!(log.after(lcd.flush()), "05=01 06=01 [0A 50]");
}

#[test]
fn half_a_turn_is_one_register_and_a_quarter_swaps_the_axes() {
    let (mut lcd, log) = started();
    lcd.set_orientation(Rotation::Deg180);
    assert_eq!(log.after(lcd.flush()), "11=F3");
    lcd.set_orientation(Rotation::Deg90);
    lcd.draw_iter([lit(3, 100)]).unwrap();
    assert_eq!(lcd.size(), Size::new(64, 128));
    assert_eq!(log.after(lcd.flush()), "11=F1 05=0C 06=03 [08]");
}

#[test]
fn a_strip_sends_every_row_of_the_panel_and_none_beyond() {
    let (mut log, mut memory) = (Recorder::default(), Strip::<2, 8>::new());
    let mut lcd = Ra8816::new(log.clone(), glass(16, 54).build().unwrap(), &mut memory);
    lcd.init(&mut NoResetPin, &mut log).unwrap();
    log.take();
    let row = |y| format!("05=00 06={y:02X} [00 0{}]", u8::from(y == 53));
    let expected: Vec<_> = (0..54).map(row).collect();
    assert_eq!(log.after(lcd.render(|canvas| lit(15, 53).draw(canvas))), expected.join(" "));
}

#[test]
fn reads_keep_to_the_ram_map() {
    let (mut lcd, log) = started();
    assert_eq!(log.after(lcd.read_ram(63, 0x20, &mut [0; 2])), "03=80 05=20 06=3F");
    assert_eq!(log.after(lcd.read_ram(0x50, 0, &mut [0; 16])), "03=00 05=00 06=50");
    for (row, cell, count) in [(0x51, 0, 1), (0, 16, 0), (0, 15, 2), (0, 0x21, 2), (0x40, 0x20, 1)]
    {
        log.assert_refused(lcd.read_ram(row, cell, &mut vec![0; count]));
    }
}
