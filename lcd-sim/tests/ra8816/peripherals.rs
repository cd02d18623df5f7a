use embedded_hal::digital::InputPin;
use embedded_hal_async::digital::Wait;
use lcd_sim::Model;

use crate::rig::Rig;

/// Reads KSDR and clears KI.
fn take_key(rig: &mut Rig) -> u8 {
    let data = rig.get(0x07);
    rig.set(&[(0x0F, 0xFD)]);
    data
}

#[test]
fn the_automatic_scan_reports_press_long_press_and_release() {
    for (key, short, long) in [(0, 0x00, 0x20), (9, 0x09, 0x29), (10, 0x10, 0x30), (19, 0x19, 0x39)]
    {
        let mut rig = Rig::new();
        rig.set(&[(0x07, 0x88)]);
        rig.chip.press_key(key);
        rig.wait_ms(1008);
        assert!(!rig.chip.is_interrupting());
        assert_eq!([take_key(&mut rig), take_key(&mut rig)], [0x80 | short, short]);
        rig.wait_ms(1);
        assert_eq!(take_key(&mut rig), 0x80 | long);
        rig.wait_ms(5000);
        assert_eq!(take_key(&mut rig), long);
        rig.chip.release_key(key);
        rig.wait_ms(9);
        assert_eq!(take_key(&mut rig), 0xC2);
    }
}

#[test]
fn a_press_counts_only_after_the_debounce_time() {
    for (control, microseconds) in [(0x8C, 8 * 1024), (0xAD, 16 * 2048), (0xEF, 64 * 8192)] {
        let mut rig = Rig::new();
        rig.set(&[(0x07, control)]);
        rig.chip.press_key(7);
        rig.wait_us(microseconds - 1);
        rig.chip.release_key(7);
        rig.wait_ms(2000);
        assert_eq!(rig.get(0x0F), 0x00);
        rig.chip.press_key(7);
        let start = rig.chip.board().now();
        embassy_futures::block_on(rig.chip.int_pin().wait_for_falling_edge()).unwrap();
        assert_eq!((rig.chip.board().now() - start).as_micros(), microseconds.into());
    }
}

#[test]
fn a_second_key_waits_for_the_first() {
    let mut rig = Rig::new();
    rig.set(&[(0x07, 0x88)]);
    rig.chip.press_key(5);
    rig.wait_ms(1);
    rig.chip.press_key(2);
    rig.wait_ms(100);
    rig.chip.release_key(5);
    let codes = [(); 3].map(|()| {
        let code = take_key(&mut rig);
        rig.wait_ms(9);
        code
    });
    assert_eq!(codes, [0x85, 0xC2, 0x82]);
}

#[test]
fn nothing_is_scanned_without_ksb() {
    let mut rig = Rig::new();
    rig.set(&[(0x07, 0x0C)]);
    rig.chip.press_key(1);
    rig.wait_ms(100);
    assert_eq!(rig.get(0x0F), 0x00);
}

#[test]
fn the_manual_scan_shows_several_keys_as_low_inputs() {
    let mut rig = Rig::new();
    rig.set(&[(0x07, 0x90)]);
    [0, 4, 11].into_iter().for_each(|key| rig.chip.press_key(key));
    assert_eq!(take_key(&mut rig), 0x8E);
    let held = [0x90, 0x91, 0x92, 0x93].map(|control| {
        rig.set(&[(0x07, control)]);
        rig.get(0x07)
    });
    assert_eq!(held, [0x0E, 0x3F, 0x5D, 0x7F]);
    rig.set(&[(0x07, 0x81)]);
    let mut in_turn = [(); 4].map(|()| {
        rig.wait_us(512);
        rig.get(0x07)
    });
    in_turn.sort_unstable();
    assert_eq!(in_turn, held);
}

#[test]
fn lines_are_outputs_or_inputs() {
    let mut rig = Rig::new();
    rig.set(&[(0x14, 0x0F), (0x15, 0xA5)]);
    rig.chip.set_inputs(0x3C);
    assert_eq!((rig.get(0x15), rig.chip.io_levels(), rig.get(0x0F)), (0x35, 0x35, 0x00));
}

#[test]
fn int_stays_low_until_every_flag_is_cleared() {
    let mut rig = Rig::new();
    let mut int = rig.chip.int_pin();
    rig.set(&[(0x01, 0x12), (0x03, 0x20)]);
    assert!(int.is_high().unwrap());
    rig.chip.set_inputs(0xFE);
    assert!(int.is_low().unwrap());
    rig.data(&[0x00]);
    rig.set(&[(0x0F, 0xFF)]);
    assert_eq!(rig.get(0x0F), 0x09);
    rig.set(&[(0x0F, 0x07)]);
    assert_eq!((rig.get(0x0F), int.is_low().unwrap()), (0x01, true));
    rig.set(&[(0x0F, 0x0E)]);
    assert!(int.is_high().unwrap());
}

#[test]
fn the_el_timer_runs_for_the_tables_seconds() {
    let mut rig = Rig::new();
    for (control, seconds) in [(0x80, 1), (0x81, 2), (0x83, 6), (0x8F, 30)] {
        rig.set(&[(0x16, control)]);
        rig.wait_ms(seconds * 1000 - 1);
        assert!(rig.chip.is_el_on());
        rig.wait_ms(1);
        assert!(!rig.chip.is_el_on());
    }
    for stop in [(0x16, 0x0F), (0x01, 0x03)] {
        rig.set(&[(0x16, 0x8F), stop, (0x01, 0x02)]);
        rig.wait_ms(250);
        assert!(!rig.chip.is_el_on());
    }
}
