//! The master and slave of figure 8-3, on straps 100 and 110.

use embedded_hal::i2c::ErrorKind;
use ra8860::glass::{Dot, GlassTarget};
use ra8860::{Color8, Config, Error, NoResetPin};

use crate::script::{BLANK_RAM, Clock, Lcd, PANEL, from_new};

const POWER_ON: &str = "@4 C0:08 @6 C0:08 10ms @4 D2:38 50ms D2:3B 10ms D2:3F 100ms";

/// The slave drives 24 segments.
fn after_init(script: &str, calls: impl FnOnce(&mut Lcd<Color8, 2>, &mut Clock)) {
    let panel: String = PANEL.split(' ').map(|word| format!("@4 {word} @6 {word} ")).collect();
    let figure_9_5 = "@4 01 @6 01 6ms @4 D2:20 2B:01 @6 2B:01 @4 2B:01";
    let script = format!(
        "106ms @4 00 @6 00 29 {figure_9_5} B2:00 @6 B2:00 D2:10 10ms {POWER_ON} 2A:27 @6 2A:0B {panel}
         @4 {BLANK_RAM} @6 2A:27 {BLANK_RAM} 2A:0B @4 28 @6 28 {script}"
    );
    from_new(Config::builder().straps([0b100, 0b110]).segments([80, 24]), &script, |lcd, clock| {
        lcd.init(&mut NoResetPin, clock).unwrap();
        calls(lcd, clock);
    });
}

#[test]
fn slaves_sleep_before_the_master_and_wake_after_it() {
    let sleep = "@4 D2:30 50ms @6 29 @4 29 50ms @6 10 @4 10";
    after_init(&format!("{sleep} 11 10ms @6 11 10ms {POWER_ON} 28 @6 28"), |lcd, clock| {
        lcd.sleep(clock).unwrap();
        lcd.wake(clock).unwrap();
    });
}

#[test]
fn a_flush_talks_only_to_the_chip_that_changed() {
    after_init("@6 2F:40 2C:07 @4 2F:27 2C:70 @6 25:97 24:01", |lcd, _| {
        lcd.set_dot(Dot::new(80, 1), true);
        lcd.flush().unwrap();
        lcd.set_all(false);
        lcd.set_dot(Dot::new(80, 1), true);
        lcd.set_dot(Dot::new(79, 0), true);
        lcd.flush().unwrap();
        lcd.blink_dot(Dot::new(103, 1), true);
        lcd.blink_dot(Dot::new(104, 1), true);
        lcd.flush().unwrap();
    });
}

#[test]
fn an_error_names_its_chip() {
    after_init("@4 00 @6 00!", |lcd, _| {
        let Err(Error::Bus(failure)) = lcd.send_no_operation() else { panic!("no bus error") };
        assert_eq!((failure.chip(), failure.error()), (1, &ErrorKind::Other));
        assert_eq!(failure.to_string(), "a transfer to chip 1 failed: Other");
        assert_eq!(failure.into_error(), ErrorKind::Other);
    });
}

#[test]
fn the_master_keeps_its_clock_output() {
    after_init("", |lcd, _| assert!(matches!(lcd.set_clock_output(false), Err(Error::Invalid(_)))));
}
