//! Interrupt flags, I/O lines and the EL timer.

use std::cell::RefCell;

use embedded_hal::digital::{InputPin, OutputPin, PinState};
use lcd_sim::Model;
use ra8816::gpio::{Direction, OutputPort, PinPort};
use ra8816::{AutoScroll, Interrupts, IoLine, KeyScan, Scroll, ScrollDirection};

use crate::rig::{Rig, start, wait_ms};

/// Gives all four causes, with only `enabled` allowed on INT.
fn after_all_causes(enabled: Interrupts) -> Rig {
    let mut rig = start();
    let Rig { chip, lcd, .. } = &mut rig;
    lcd.set_interrupts(enabled).unwrap();
    lcd.set_key_scan(KeyScan::AUTOMATIC).unwrap();
    let auto = AutoScroll::new(Scroll::new(ScrollDirection::Up), 16, 1);
    lcd.start_auto_scroll(auto.unwrap()).unwrap();
    assert!(!chip.is_interrupting());
    lcd.write_text("A").unwrap();
    lcd.flush().unwrap();
    chip.press_key(1);
    chip.set_inputs(0xFE);
    wait_ms(chip, 20);
    rig
}

#[test]
fn only_the_enabled_cause_pulls_int_low() {
    for cause in Interrupts::all() {
        let Rig { chip, mut lcd, .. } = after_all_causes(cause);
        assert!(chip.is_interrupting(), "{cause:?}");
        lcd.clear_interrupts(cause).unwrap();
        assert!(!chip.is_interrupting(), "{cause:?}");
        chip.assert_no_reports();
    }
}

#[test]
fn clearing_one_flag_loses_no_other() {
    let Rig { chip, mut lcd, .. } = after_all_causes(Interrupts::all());
    let mut left = Interrupts::all();
    for flag in Interrupts::all() {
        assert_eq!((lcd.read_interrupts(), chip.is_interrupting()), (Ok(left), true));
        lcd.clear_interrupts(flag).unwrap();
        left -= flag;
    }
    assert_eq!((lcd.read_interrupts(), chip.is_interrupting()), (Ok(left), false));
    chip.assert_no_reports();
}

#[test]
fn the_port_drives_its_outputs_and_reads_its_inputs() {
    let Rig { chip, mut lcd, mut delay, .. } = start();
    chip.set_inputs(0b0101_0101);
    lcd.set_io_levels(0b1100_1100).unwrap();
    assert_eq!(chip.io_levels(), 0b0101_0101);
    lcd.set_io_outputs(0xF0).unwrap();
    assert_eq!(lcd.read_io_levels(), Ok(0b1100_0101));
    lcd.set_io_level(5, PinState::High).unwrap();
    lcd.set_io_direction(0, Direction::Output).unwrap();
    lcd.set_io_direction(7, Direction::Input).unwrap();
    lcd.sleep(&mut delay).unwrap();
    assert_eq!(chip.io_levels(), 0b0110_0100);
    chip.assert_no_reports();
}

#[test]
fn other_drivers_take_the_lines_as_pins() {
    let Rig { chip, lcd, .. } = start();
    let lcd = RefCell::new(lcd);
    let mut port =
        PinPort::new([0, 1, 2, 3].map(|n| IoLine::output(&lcd, n, PinState::Low).unwrap()));
    let mut led = IoLine::output(&lcd, 6, PinState::High).unwrap();
    let mut button = IoLine::input(&lcd, 7).unwrap();
    assert_eq!((chip.io_levels(), button.is_high()), (0xF0, Ok(true)));

    lcd.borrow_mut().write_text("中").unwrap();
    port.write(0b1001).unwrap();
    led.set_low().unwrap();
    lcd.borrow_mut().flush().unwrap();
    chip.set_inputs(0x7F);
    assert_eq!((chip.io_levels(), button.is_low()), (0x39, Ok(true)));
    assert_eq!(chip.text(), "中");
    chip.assert_no_reports();
}

#[test]
fn the_backlight_burns_for_its_time_and_refresh_does_not_prolong_it() {
    let Rig { chip, mut lcd, mut delay, .. } = start();
    for seconds in [1, 2, 14, 30] {
        lcd.start_backlight(seconds).unwrap();
        lcd.refresh(&mut delay).unwrap();
        wait_ms(&chip, u64::from(seconds) * 1000 - 300);
        assert!(chip.is_el_on());
        wait_ms(&chip, 50);
        lcd.refresh(&mut delay).unwrap();
        assert!(!chip.is_el_on());
    }
    lcd.start_backlight(30).and_then(|()| lcd.stop_backlight()).unwrap();
    assert!(!chip.is_el_on());
    lcd.start_backlight(30).unwrap();
    lcd.sleep(&mut delay).and_then(|()| lcd.wake(&mut delay)).unwrap();
    assert!(!chip.is_el_on());
    chip.assert_no_reports();
}
