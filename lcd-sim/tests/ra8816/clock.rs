//! An external clock at a quarter of the usual 100 kHz.

use embedded_hal_async::digital::Wait;
use lcd_sim::Model;

use crate::rig::{GB_128X64, Rig};

fn slow() -> Rig {
    let rig = Rig::with(GB_128X64.with_external_clock(25_000));
    rig.wait_us(150);
    rig
}

#[test]
fn text_and_mclr_take_four_times_as_long() {
    let mut rig = slow();
    rig.set(&[(0x03, 0x02)]);
    rig.text(b"AB");
    assert!(rig.broke("busy").contains("wait 1.6 ms"));
    rig.wait_us(800);
    rig.data(b"C");
    let flags = [39, 1, 1558, 1].map(|microseconds| {
        rig.wait_us(microseconds);
        rig.get(0x0F)
    });
    assert_eq!((flags, rig.chip.text()), ([0x00, 0x80, 0x80, 0x00], "AC".to_owned()));
    rig.set(&[(0x01, 0x42)]);
    rig.wait_us(199);
    rig.set(&[(0x03, 0x00)]);
    rig.broke("command-wait");
}

#[test]
fn keys_frames_and_the_backlight_do_too() {
    let mut rig = slow();
    rig.set(&[(0x07, 0x8C)]);
    rig.chip.press_key(0);
    let start = rig.chip.board().now();
    embassy_futures::block_on(rig.chip.int_pin().wait_for_low()).unwrap();
    let waited = (rig.chip.board().now() - start).as_nanos();
    assert!(waited.abs_diff(4 * 8 * 1_024_000) < 4, "{waited} ns");

    rig.set(&[(0x0A, 0x0F), (0x0E, 0x21), (0x16, 0x80)]);
    rig.wait_ms(3999);
    assert_eq!((rig.chip.scroll_offset(), rig.chip.is_el_on()), (3999 / 64, true));
    rig.wait_ms(2);
    assert!(!rig.chip.is_el_on());
}

#[test]
#[should_panic(expected = "1 kHz to 1 MHz")]
fn a_clock_of_nothing_is_refused() {
    let _ = GB_128X64.with_external_clock(0);
}
