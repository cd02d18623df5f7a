//! The window and what uses it.

use embedded_graphics::primitives::Rectangle;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use ra8816::ScrollDirection::{Down, Left, Right, Up};
use ra8816::{
    Area, AutoScroll, Bitmap, Interrupts, Marquee, Rotation, Scroll, ScrollInterval, TextStyle,
    gb2312,
};

use crate::recorder::started;

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

#[test]
fn the_window_is_in_its_registers_only_while_an_effect_uses_it() {
    let (mut lcd, log) = started();
    assert_eq!(log.after(lcd.set_window(area(16, 5, 32, 10))), "");
    assert_eq!(log.after(lcd.set_blink_frames(128)), "13=0F");
    assert_eq!(log.after(lcd.set_blink_area(Area::Window)), "13=4F");
    assert_eq!(log.after(lcd.set_blink(true)), "08=02 09=05 0A=03 0B=09 13=CF");
    assert_eq!(log.after(lcd.set_inverse_area(Area::Window)), "0B=89");
    assert_eq!(log.after(lcd.set_inverse(true)), "13=DF");
    assert_eq!(log.after(lcd.set_blink(false)), "13=5F");
    assert_eq!(log.after(lcd.set_inverse(false)), "08=00 09=00 0A=00 0B=80 13=4F");
    for frames in [0, 12, 136] {
        log.assert_refused(lcd.set_blink_frames(frames));
    }
}

#[test]
fn a_window_off_the_panel_or_off_the_cells_is_refused() {
    let (mut lcd, log) = started();
    for window in [
        area(4, 0, 8, 8),
        area(0, 0, 12, 8),
        area(0, 0, 8, 0),
        area(-8, 0, 16, 8),
        area(120, 0, 16, 8),
        area(0, 60, 8, 5),
        area(i32::MAX, 0, u32::MAX, 1),
    ] {
        log.assert_refused(lcd.set_window(window));
    }
}

#[test]
fn a_manual_scroll_writes_its_offset_after_its_direction() {
    let (mut lcd, log) = started();
    assert_eq!(log.after(lcd.set_scroll(Scroll::new(Left), 127)), "0E=04 0A=0F 0B=3F 0C=7F");
    assert_eq!(log.after(lcd.set_scroll(Scroll::new(Left), 3)), "0C=03");
    assert_eq!(log.after(lcd.set_scroll(Scroll::new(Right).through_buffer(), 143)), "0E=10 0C=8F");
    assert_eq!(log.after(lcd.set_scroll(Scroll::new(Down), 63)), "0E=08 0C=3F");
    log.assert_refused(lcd.set_scroll(Scroll::new(Left), 128));
    log.assert_refused(lcd.set_scroll(Scroll::new(Up).through_buffer(), 64));
    assert_eq!(log.after(lcd.stop_scroll()), "0E=00 0A=00 0B=00 0C=00");
}

#[test]
fn a_quarter_turn_turns_the_window_and_the_direction() {
    let (mut lcd, log) = started();
    lcd.set_orientation(Rotation::Deg90);
    assert_eq!(log.after(lcd.set_window(area(5, 16, 10, 32))), "11=F1");
    assert_eq!(
        log.after(lcd.set_scroll(Scroll::new(Left), 9)),
        "0E=0C 08=02 09=05 0A=03 0B=09 0C=09"
    );
}

#[test]
fn speeds_are_those_of_table_5_10() {
    let table = [1, 3, 5, 7, 17, 19, 21, 23, 129, 131, 133, 135, 145, 147, 149, 151];
    let (mut lcd, log) = started();
    for frames in 0..=255 {
        let auto = AutoScroll::new(Scroll::new(Left), 16, frames);
        match table.iter().position(|&listed| listed == frames) {
            Some(code) => {
                let sent = log.after(lcd.start_auto_scroll(auto.unwrap()));
                assert!(sent.contains(&format!("0D={code:X}F")), "{frames}: {sent}");
            }
            None => assert!(auto.is_err()),
        }
    }
    assert!([0, 17].iter().all(|&pixels| AutoScroll::new(Scroll::new(Left), pixels, 1).is_err()));
}

#[test]
fn an_automatic_scroll_is_left_for_the_length_of_a_flush() {
    let (mut lcd, log) = started();
    log.assert_refused(lcd.set_auto_scroll_paused(true));
    let auto = AutoScroll::new(Scroll::new(Up), 2, 3).unwrap();
    let auto = auto.starting_at(5).interrupt_every(ScrollInterval::Pixels8);
    assert_eq!(log.after(lcd.start_auto_scroll(auto)), "0E=0C 0A=0F 0B=3F 0C=05 0D=11 0E=AD");
    assert_eq!(log.after(lcd.set_interrupts(Interrupts::SCROLL)), "0E=AF");
    assert_eq!(log.after(lcd.set_auto_scroll_paused(true)), "0E=AE");
    assert_eq!(log.after(lcd.set_auto_scroll_paused(false)), "0E=AF");
    assert_eq!(log.after(lcd.flush()), "");
    Pixel(Point::zero(), BinaryColor::On).draw(&mut lcd).unwrap();
    assert_eq!(log.after(lcd.flush()), "0E=0C 05=00 06=00 [80] 0C=05 0E=AF");
}

#[test]
fn the_scroll_buffers_lie_beside_and_below_the_window() {
    let (mut lcd, log) = started();
    lcd.set_window(area(8, 4, 8, 2)).unwrap();
    let beside = Bitmap::new(&[1, 2, 3, 4], Size::new(16, 2)).unwrap();
    assert_eq!(
        log.after(lcd.write_scroll_buffer(Left, &beside)),
        "03=80 05=20 06=04 [01 02] 05=20 06=05 [03 04]"
    );
    log.assert_refused(lcd.write_scroll_buffer(Up, &beside));
    let below = Bitmap::new(&[7; 16], Size::new(8, 16)).unwrap();
    let rows: Vec<_> = (0x40..0x50).map(|y| format!("05=01 06={y:02X} [07]")).collect();
    assert_eq!(log.after(lcd.write_scroll_buffer(Up, &below)), rows.join(" "));
}

#[test]
fn a_fed_marquee_pads_so_that_no_character_is_split() {
    let (mut lcd, log) = started();
    let mut marquee = Marquee::new(gb2312!("A中"), TextStyle::default());
    log.assert_refused(lcd.step_marquee(&mut marquee, 1));
    lcd.set_window(area(0, 16, 16, 16)).unwrap();
    log.assert_refused(lcd.step_marquee(&mut marquee, 17));
    log.assert_refused(lcd.feed_marquee(&mut marquee));
    log.after(lcd.start_auto_scroll(AutoScroll::new(Scroll::new(Left), 1, 1).unwrap()));
    log.assert_refused(lcd.feed_marquee(&mut marquee));
    lcd.start_auto_scroll(AutoScroll::new(Scroll::new(Left).through_buffer(), 1, 1).unwrap())
        .unwrap();
    log.take();
    let feeds = [(); 4].map(|()| log.after(lcd.feed_marquee(&mut marquee)).replace(" 400us", ""));
    assert_eq!(feeds[0], "03=83 05=20 06=10 [41] 05=21 06=10 [20] 0F=0B");
    assert_eq!(feeds[1], "05=20 06=10 [D6] [D0] 0F=0B");
    assert_eq!(feeds[2], "05=20 06=10 [20] 05=21 06=10 [20] 0F=0B");
    assert_eq!((feeds[0].strip_prefix("03=83 "), marquee.laps()), (Some(&*feeds[3]), 1));
}
