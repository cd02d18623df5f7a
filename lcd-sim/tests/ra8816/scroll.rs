use embedded_hal_async::digital::Wait;
use lcd_sim::Model;

use crate::rig::Rig;

/// A window of x = 8..40 and y = 16..32, with a dot in its first corner and one outside.
fn windowed() -> Rig {
    let mut rig = Rig::new();
    rig.at(0, 0).data(&[0x80]);
    rig.at(1, 16).data(&[0x80]);
    rig.set(&[(0x08, 0x01), (0x09, 0x10), (0x0A, 0x03), (0x0B, 0x0F)]);
    rig
}

#[test]
fn a_manual_offset_turns_the_window_in_four_directions() {
    for (direction, dot) in [(0x00, (11, 16)), (0x04, (37, 16)), (0x08, (8, 19)), (0x0C, (8, 29))] {
        let mut rig = windowed();
        rig.set(&[(0x0E, direction), (0x0C, 0x03)]);
        assert_eq!(rig.dots(), [(0, 0), dot]);
        rig.set(&[(0x0E, direction)]);
        assert_eq!(rig.dots(), [(0, 0), (8, 16)]);
    }
}

#[test]
fn the_buffer_follows_the_window_in_the_ring() {
    for (control, (x, y, byte), dot) in [
        (0x14, (0x20, 0x11, 0x80), (39, 17)),
        (0x10, (0x21, 0x11, 0x01), (8, 17)),
        (0x1C, (0x02, 0x40, 0x80), (16, 31)),
        (0x18, (0x02, 0x4F, 0x80), (16, 16)),
    ] {
        let mut rig = windowed();
        rig.at(1, 16).data(&[0x00]);
        rig.set(&[(0x03, 0x80)]);
        rig.at(x, y).data(&[byte]);
        rig.set(&[(0x0E, control), (0x0C, 0x01)]);
        assert_eq!(rig.dots(), [(0, 0), dot]);
    }
}

#[test]
fn a_manual_offset_must_stay_inside_the_ring() {
    for (control, length) in [(0x00, 32), (0x10, 48), (0x08, 16), (0x18, 32)] {
        let mut rig = windowed();
        rig.set(&[(0x0E, control), (0x0C, length - 1)]);
        rig.chip.assert_no_reports();
        rig.set(&[(0x0C, length)]);
        rig.broke("scroll-offset");
    }
}

#[test]
fn automatic_scroll_starts_steps_holds_and_ends() {
    let mut rig = windowed();
    // From 5, by 2 pixels every 17 frames.
    rig.set(&[(0x0C, 0x05), (0x0D, 0x41), (0x0E, 0x21)]);
    rig.wait_ms(3 * 17 * 16 - 1);
    assert_eq!(rig.chip.scroll_offset(), 9);
    rig.wait_ms(1);
    rig.set(&[(0x0E, 0x20)]);
    rig.wait_ms(5000);
    assert_eq!(rig.dots(), [(0, 0), (19, 16)]);
    rig.set(&[(0x0E, 0x21)]);
    rig.wait_ms(11 * 17 * 16);
    assert_eq!((rig.chip.scroll_offset(), rig.get(0x0F)), (1, 0x00));
    rig.set(&[(0x0E, 0x01)]);
    rig.wait_ms(5000);
    assert_eq!(rig.dots(), [(0, 0), (8, 16)]);
}

#[test]
fn scrolling_stands_still_in_sleep() {
    let mut rig = windowed();
    rig.set(&[(0x0E, 0x21), (0x01, 0x03)]);
    rig.wait_ms(100);
    rig.set(&[(0x01, 0x02)]);
    rig.wait_ms(250 + 2 * 16);
    assert_eq!(rig.chip.scroll_offset(), 2);
}

#[test]
fn int_falls_every_1_8_or_16_pixels() {
    for (control, pixels) in [(0x23, 1), (0x63, 1), (0xA3, 8), (0xE3, 16)] {
        let mut rig = windowed();
        rig.set(&[(0x0E, control)]);
        let start = rig.chip.board().now();
        for round in 1..=2 {
            embassy_futures::block_on(rig.chip.int_pin().wait_for_low()).unwrap();
            let waited = (rig.chip.board().now() - start).as_secs_f64();
            assert_eq!((waited * 1000.0).round(), f64::from(round * pixels * 16));
            assert_eq!(rig.get(0x0F), 0x04);
            rig.set(&[(0x0F, 0x00)]);
        }
    }
}

#[test]
fn a_marquee_writes_to_the_same_buffer_address_every_time() {
    let mut rig = windowed();
    rig.set(&[(0x03, 0x80), (0x0E, 0xF7)]);
    for pair in [[1, 2], [3, 4], [5, 6], [7, 8], [9, 10]] {
        rig.at(0x20, 0x10).data(&pair);
        rig.wait_ms(16 * 16);
    }
    // 7, 8, 9 and 10 in the window's four cells.
    let row = [13, 14, 15, 20, 28, 31, 36, 38].map(|x| (x, 16));
    assert_eq!(rig.dots()[1..], row);
}

#[test]
fn a_vertical_marquee_does_too() {
    let mut rig = windowed();
    rig.set(&[(0x03, 0x80), (0x0E, 0xFF)]);
    for x in [8, 9, 10] {
        rig.at(0x01, 0x40).data(&[0x80 >> (x - 8)]);
        rig.wait_ms(16 * 16);
        assert_eq!(rig.dots(), [(0, 0), (x, 16)]);
    }
}

#[test]
fn the_picture_may_not_be_written_in_automatic_mode() {
    let mut rig = windowed();
    rig.set(&[(0x0E, 0x20)]);
    rig.at(0, 0x50).data(&[0xFF]);
    rig.chip.assert_no_reports();
    rig.at(0, 0).data(&[0xFF]);
    rig.broke("write-while-scrolling");
}
