//! Start-up, sleep, and the states that refuse calls.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::digital::ErrorKind;
use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use ra8816::{Error, Exact, IconOrder, NoResetPin, PowerState, Ra8816, WakeSources};

use crate::recorder::{GLASS, Recorder, glass, started, unstarted};

const SETTINGS: &str = "00=00 02=7B 04=00 07=00 0E=00 08=00 09=00 0A=00 0B=00 0C=00 0D=00 13=00 \
                        15=00 14=00 16=00 10=2C 12=24";

fn reset_pin() -> Mock {
    Mock::new(&[Transaction::set(State::Low), Transaction::set(State::High)])
}

#[test]
fn init_writes_the_values_of_a_shipping_product_and_turns_the_display_on_last() {
    let (mut lcd, mut log) =
        unstarted(glass(128, 64).icon_order(IconOrder::FollowsSegments).build().unwrap());
    let mut reset = reset_pin();
    lcd.init(&mut reset, &mut log).unwrap();
    reset.done();
    let blank = ["00"; 16].join(" ");
    let rows: String =
        (0..64).chain([0x50]).map(|y| format!("05=00 06={y:02X} [{blank}] ")).collect();
    assert_eq!(log.take(), format!("30ms 150ms 01=40 1ms {SETTINGS} 11=F8 03=00 {rows}01=02"));
}

#[test]
fn init_without_a_pin_wakes_and_resets_by_command() {
    let (mut lcd, mut log) = unstarted(GLASS);
    lcd.init(&mut NoResetPin, &mut log).unwrap();
    assert!(log.take().starts_with("250ms 01=00 250ms 01=80 1ms 01=40 1ms 00=00"));
}

#[test]
fn sleep_and_wake_follow_the_sequence_of_least_current() {
    let (mut lcd, mut log) = started();
    assert_eq!(log.after(lcd.set_wake_sources(WakeSources::KEY)), "01=0A");
    lcd.sleep(&mut log).unwrap();
    assert_eq!(log.take(), "11=00 01=08 10ms 01=09");
    Pixel(Point::zero(), BinaryColor::On).draw(&mut lcd).unwrap();
    assert_eq!((lcd.flush(), lcd.set_contrast(1)), (Err(Error::Asleep), Err(Error::Asleep)));
    lcd.wake(&mut log).unwrap();
    assert_eq!(log.take(), "400us 01=08 250ms 10=2C 12=24 11=F0 05=00 06=00 [80] 01=0A");
    assert_eq!(log.after(lcd.set_wake_sources(WakeSources::IO)), "01=06");
}

#[test]
fn actions_are_never_sent_again() {
    let (mut lcd, mut log) = started();
    lcd.clear(BinaryColor::On).unwrap();
    lcd.flush().unwrap();
    log.take();
    lcd.hardware_clear(&mut log).unwrap();
    assert_eq!(log.take(), format!("01=42 50us 05=00 06=50 [{}]", ["00"; 16].join(" ")));
    assert_eq!(log.after(lcd.flush()), "");
    assert_eq!(lcd.pixel(Point::zero()), Some(BinaryColor::Off));
    assert_eq!(log.after(lcd.set_display_on(false)), "01=00");
    lcd.software_reset(&mut log).unwrap();
    assert_eq!(log.take(), format!("01=80 50us {SETTINGS} 11=F0 01=00 03=00"));
}

#[test]
fn calls_before_init_are_refused() {
    let (mut lcd, mut log) = unstarted(GLASS);
    let results = [lcd.flush(), lcd.set_contrast(1), lcd.refresh(&mut log), lcd.wake(&mut log)];
    assert_eq!(results, [Err(Error::NotInitialized); 4]);
    assert_eq!((lcd.config().contrast(), log.take().as_str()), (12, ""));
}

#[test]
fn a_memory_smaller_than_the_panel_is_refused() {
    let (log, mut memory) = (Recorder::default(), Exact::<16, 32>::new());
    let mut lcd = Ra8816::new(log.clone(), GLASS, &mut memory);
    log.assert_refused(lcd.init(&mut NoResetPin, &mut log.clone()));
    log.assert_refused(lcd.resume());
}

#[test]
fn a_failed_register_write_on_a_parallel_bus_needs_the_reset_pin() {
    let (mut lcd, mut log) = started();
    log.fail_after(0);
    assert_eq!(lcd.set_contrast(20), Err(Error::BusNeedsReset(ErrorKind::Other)));
    assert_eq!(lcd.power_state(), PowerState::NeedsReset);
    let results =
        [lcd.flush(), lcd.refresh(&mut log), lcd.resume(), lcd.init(&mut NoResetPin, &mut log)];
    assert_eq!(results, [Err(Error::NeedsReset); 4]);
    assert_eq!(log.take(), "");
    let mut reset = reset_pin();
    lcd.init(&mut reset, &mut log).unwrap();
    reset.done();
    assert!(log.take().contains("10=34"));
}

#[test]
fn a_failed_data_write_on_an_8_bit_bus_needs_only_a_flush() {
    let (mut lcd, log) = started();
    Pixel(Point::new(0, 5), BinaryColor::On).draw(&mut lcd).unwrap();
    log.fail_after(2);
    assert_eq!(lcd.flush(), Err(Error::Bus(ErrorKind::Other)));
    log.take();
    Pixel(Point::new(0, 5), BinaryColor::Off).draw(&mut lcd).unwrap();
    assert!(log.after(lcd.flush()).starts_with("05=00 06=05 [00"));
}

#[test]
fn raw_access_makes_the_driver_set_its_mode_again() {
    let (mut lcd, log) = started();
    assert_eq!(log.after(lcd.send_raw_register(0x03, 0x01)), "03=01");
    log.assert_refused(lcd.send_raw_register(0x19, 0));
    Pixel(Point::zero(), BinaryColor::On).draw(&mut lcd).unwrap();
    assert_eq!(log.after(lcd.flush()), "03=00 05=00 06=00 [80]");
    assert_eq!(log.after(lcd.send_raw_data(&[1, 2])), "[01 02]");
    assert_eq!(log.after(lcd.flush()).matches("06=").count(), 65);
}
