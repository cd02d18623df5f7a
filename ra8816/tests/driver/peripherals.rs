//! Keypad, interrupts, I/O lines and backlight.

use core::cell::RefCell;

use embedded_hal::digital::{InputPin, OutputPin, PinState, StatefulOutputPin};
use ra8816::KeyEvent::{LongPress, Press, Release};
use ra8816::{Debounce, Interrupts, IoLine, IoLineError, KeyEvent, KeyScan, ScanPeriod};

use crate::recorder::started;

/// The events that these readings of the key register give, followed by idle ones.
fn events(readings: &[u8]) -> Vec<KeyEvent> {
    let (mut lcd, log) = started();
    lcd.set_key_scan(KeyScan::AUTOMATIC).unwrap();
    log.answer(readings);
    log.answer(&[readings.last().unwrap() & 0x7F; 20]);
    (0..20).filter_map(|_| lcd.read_key_event().unwrap()).collect()
}

#[test]
fn key_0_held_over_three_polls_is_one_press_and_one_release() {
    assert_eq!(events(&[0x00, 0x80, 0x00, 0x00, 0xC2]), [Press(0), Release(0)]);
    assert_eq!(events(&[0x00]), []);
}

#[test]
fn key_codes_are_bcd() {
    assert_eq!(events(&[0x99, 0xB9, 0xC2]), [Press(19), LongPress(19), Release(19)]);
    assert_eq!(events(&[0x90, 0xA0]), [Press(10), Release(10), Press(0), LongPress(0)]);
    assert_eq!(events(&[0x8A, 0xC1, 0xFF, 0xC2]), []);
}

#[test]
fn slow_polling_and_a_code_that_loses_its_flag_still_give_pairs() {
    assert_eq!(events(&[0x85, 0x85]), [Press(5), Release(5), Press(5)]);
    assert_eq!(events(&[0x85, 0x42]), [Press(5), Release(5)]);
    assert_eq!(events(&[0x05]), []);
}

#[test]
fn the_key_register_keeps_its_interrupt_bit() {
    let (mut lcd, log) = started();
    log.assert_refused(lcd.read_key_event());
    assert_eq!(log.after(lcd.set_interrupts(Interrupts::all())), "07=04 01=12 03=20");
    let scan = KeyScan::Automatic(ScanPeriod::Ms4, Debounce::Scans64);
    assert_eq!(log.after(lcd.set_key_scan(scan)), "07=EE 0F=0D");
    log.answer(&[0x83]);
    assert_eq!((lcd.read_key_event(), log.take().as_str()), (Ok(Some(Press(3))), "07? 0F=0D"));
    assert_eq!(log.after(lcd.set_interrupts(Interrupts::IO)), "07=EA 03=00");
}

#[test]
fn the_manual_scan_holds_each_strobe_for_a_scan_period() {
    let (mut lcd, mut log) = started();
    assert_eq!(log.after(lcd.set_key_scan(KeyScan::Manual(ScanPeriod::Ms2))), "07=81 0F=0D");
    log.answer(&[0x1E, 0x3F, 0x59, 0xEF]);
    let keys = lcd.read_keys(&mut log).unwrap();
    assert_eq!(keys.iter().collect::<Vec<_>>(), [0, 11, 12, 19]);
    assert!(ra8816::Keys::default().is_empty());
    assert!(!keys.is_empty() && !keys.contains(255) && keys.bits() == 0x8_1801);
    assert_eq!(
        log.take(),
        "07=90 2048us 07? 07=91 2048us 07? 07=92 2048us 07? 07=93 2048us 07? 07=81"
    );
}

#[test]
fn clearing_a_flag_writes_ones_to_the_others() {
    let (mut lcd, log) = started();
    assert_eq!(log.after(lcd.clear_interrupts(Interrupts::IO | Interrupts::WRITE_DONE)), "0F=06");
    log.answer(&[0x86]);
    assert_eq!(lcd.read_interrupts(), Ok(Interrupts::KEY | Interrupts::SCROLL));
}

#[test]
fn lines_are_pins_that_leave_each_other_alone() {
    let (lcd, log) = started();
    let lcd = RefCell::new(lcd);
    let mut first = IoLine::output(&lcd, 0, PinState::High).unwrap();
    let mut last = IoLine::output(&lcd, 7, PinState::Low).unwrap();
    last.toggle().unwrap();
    first.set_low().unwrap();
    assert_eq!(log.take(), "15=01 14=01 15=01 14=81 15=81 15=80");
    let mut input = IoLine::input(&lcd, 7).unwrap();
    log.answer(&[0x7F, 0x80]);
    assert_eq!((input.is_high(), input.is_high()), (Ok(false), Ok(true)));
    assert_eq!(log.take(), "14=01 15? 15?");
    assert!(matches!(IoLine::input(&lcd, 8), Err(IoLineError::Driver(_))));
    let _borrow = lcd.borrow();
    assert_eq!(first.set_high(), Err(IoLineError::Borrowed));
}

#[test]
fn the_backlight_has_the_times_of_table_5_19_and_refresh_does_not_restart_it() {
    let (mut lcd, mut log) = started();
    for (seconds, write) in [(1, "16=80"), (2, "16=81"), (4, "16=82"), (30, "16=8F")] {
        assert_eq!(log.after(lcd.start_backlight(seconds)), write);
    }
    for seconds in [0, 3, 32] {
        log.assert_refused(lcd.start_backlight(seconds));
    }
    lcd.refresh(&mut log).unwrap();
    assert!(!log.take().contains("16="));
    assert_eq!(log.after(lcd.stop_backlight()), "16=0F");
}
