//! The keypad's two scans.

use embassy_futures::block_on;
use fastrand::Rng;
use lcd_sim::Model;
use ra8816::KeyEvent::{self, LongPress, Press, Release};
use ra8816::{Debounce, Interrupts, KeyScan, ScanPeriod};

use crate::rig::{GLASS, MODULE, Rig, start, start_async, wait_ms};
use crate::wire;

fn scanning(scan: KeyScan) -> Rig {
    let mut rig = start();
    rig.lcd.set_key_scan(scan).unwrap();
    rig
}

/// The events after so many milliseconds.
fn poll(rig: &mut Rig, milliseconds: u64) -> Vec<KeyEvent> {
    wait_ms(&rig.chip, milliseconds);
    let events = std::iter::from_fn(|| rig.lcd.read_key_event().unwrap()).collect();
    rig.chip.assert_no_reports();
    events
}

#[test]
fn key_0_held_over_three_polls_is_one_press_and_one_release() {
    let mut rig = scanning(KeyScan::AUTOMATIC);
    assert_eq!(poll(&mut rig, 50), []);
    rig.chip.press_key(0);
    assert_eq!([(); 3].map(|()| poll(&mut rig, 50)).concat(), [Press(0)]);
    rig.chip.release_key(0);
    assert_eq!([(); 3].map(|()| poll(&mut rig, 50)).concat(), [Release(0)]);
}

#[test]
fn every_key_has_its_press_long_press_and_release() {
    let mut rig = scanning(KeyScan::AUTOMATIC);
    for key in 0..20 {
        rig.chip.press_key(key);
        assert_eq!(poll(&mut rig, 1000), [Press(key)]);
        assert_eq!(poll(&mut rig, 20), [LongPress(key)]);
        rig.chip.release_key(key);
        assert_eq!(poll(&mut rig, 20), [Release(key)]);
    }
}

#[test]
fn a_key_counts_after_the_chosen_debounce_time() {
    for (period, debounce, milliseconds) in [
        (ScanPeriod::Ms1, Debounce::Scans8, 8),
        (ScanPeriod::Ms2, Debounce::Scans64, 131),
        (ScanPeriod::Ms4, Debounce::Scans16, 65),
        (ScanPeriod::Ms8, Debounce::Scans32, 262),
    ] {
        let mut rig = scanning(KeyScan::Automatic(period, debounce));
        rig.chip.press_key(7);
        assert_eq!(poll(&mut rig, milliseconds), []);
        assert_eq!(poll(&mut rig, 1), [Press(7)]);
    }
}

#[test]
fn events_come_in_pairs_however_late_the_polls() {
    let (mut rig, mut rng) = (scanning(KeyScan::AUTOMATIC), Rng::with_seed(45));
    let (mut finger, mut reported) = (None, None);
    for _ in 0..400 {
        match finger.take() {
            Some(key) => rig.chip.release_key(key),
            None => rig.chip.press_key(*finger.insert(rng.choice([0, 0, 9, 10, 19]).unwrap())),
        }
        wait_ms(&rig.chip, rng.choice([20, 100, 1100]).unwrap());
        if rng.bool() {
            for event in poll(&mut rig, 0) {
                match event {
                    Press(key) => assert_eq!(reported.replace(key), None),
                    LongPress(key) => assert_eq!(reported, Some(key)),
                    _ => assert_eq!(reported.take().map(Release), Some(event)),
                }
            }
            assert_eq!(reported, finger);
        }
    }
}

#[test]
fn a_new_scan_does_not_take_an_old_flag_for_key_0() {
    for earlier in [KeyScan::AUTOMATIC, KeyScan::Manual(ScanPeriod::Ms1)] {
        let mut rig = scanning(earlier);
        rig.chip.press_key(4);
        wait_ms(&rig.chip, 20);
        rig.lcd.set_key_scan(KeyScan::Off).unwrap();
        rig.chip.release_key(4);
        rig.lcd.set_key_scan(KeyScan::AUTOMATIC).unwrap();
        assert_eq!(poll(&mut rig, 50), []);
    }
}

#[test]
fn a_held_key_outlasts_refresh_and_is_pressed_anew_after_init() {
    let mut rig = scanning(KeyScan::AUTOMATIC);
    rig.chip.press_key(6);
    wait_ms(&rig.chip, 20);
    rig.lcd.refresh(&mut rig.delay).unwrap();
    assert_eq!(poll(&mut rig, 0), [Press(6)]);
    rig.lcd.init(&mut rig.reset, &mut rig.delay).unwrap();
    assert_eq!(poll(&mut rig, 20), [Release(6), Press(6)]);
}

#[test]
fn a_key_whose_release_a_reset_erased_is_still_released() {
    let mut rig = scanning(KeyScan::AUTOMATIC);
    rig.chip.press_key(6);
    assert_eq!(poll(&mut rig, 20), [Press(6)]);
    rig.chip.release_key(6);
    rig.lcd.init(&mut rig.reset, &mut rig.delay).unwrap();
    assert_eq!(poll(&mut rig, 20), [Release(6)]);
}

/// The ways in which a program may serve INT. Each gives the events that it read.
const HANDLERS: [fn(&mut Rig) -> Vec<KeyEvent>; 4] = [
    |rig| {
        let flags = rig.lcd.read_interrupts().unwrap();
        rig.lcd.clear_interrupts(flags).unwrap();
        poll(rig, 0)
    },
    |rig| {
        let (flags, events) = (rig.lcd.read_interrupts().unwrap(), poll(rig, 0));
        rig.lcd.clear_interrupts(flags).unwrap();
        events
    },
    |rig| {
        let events = poll(rig, 0);
        rig.lcd.clear_interrupts(Interrupts::all()).unwrap();
        events
    },
    |rig| {
        rig.lcd.clear_interrupts(Interrupts::all()).unwrap();
        poll(rig, 0)
    },
];

#[test]
fn a_key_comes_once_however_the_program_reads_and_clears_its_flag() {
    let (mut rig, mut rng) = (start(), Rng::with_seed(16));
    rig.lcd.set_interrupts(Interrupts::KEY).unwrap();
    for round in 0..24 {
        rig.lcd
            .set_key_scan(KeyScan::Off)
            .and_then(|()| rig.lcd.set_key_scan(KeyScan::AUTOMATIC))
            .unwrap();
        let (mut events, mut expected) = (Vec::new(), Vec::new());
        let mut serve = |rig: &mut Rig, milliseconds| {
            wait_ms(&rig.chip, milliseconds);
            // The first rounds keep to one way, and the others mix them.
            for _ in 0..rng.u8(1..4) {
                events.extend(HANDLERS[if round < 8 { round % 4 } else { rng.usize(..4) }](rig));
                assert!(!rig.chip.is_interrupting());
            }
        };
        serve(&mut rig, 20);
        for key in if round / 4 % 2 == 0 { [0, 0, 7, 7] } else { [19, 0, 5, 0] } {
            rig.chip.press_key(key);
            serve(&mut rig, 20);
            expected.push(Press(key));
            if key == 7 {
                serve(&mut rig, 1000);
                expected.push(LongPress(key));
            }
            rig.chip.release_key(key);
            serve(&mut rig, 20);
            expected.push(Release(key));
        }
        assert_eq!(events, expected, "round {round}");
    }
}

#[test]
fn a_first_key_0_whose_flag_the_program_saw_comes_at_once() {
    let mut rig = scanning(KeyScan::AUTOMATIC);
    rig.chip.press_key(0);
    wait_ms(&rig.chip, 20);
    assert_eq!(HANDLERS[0](&mut rig), [Press(0)]);
}

#[test]
fn waiting_for_int_finds_a_key_whose_flag_was_cleared_unseen() {
    let Rig { chip, mut lcd, .. } = start_async(wire::i2c(MODULE), GLASS);
    let mut int = chip.int_pin();
    block_on(async {
        lcd.set_key_scan(KeyScan::AUTOMATIC).await.unwrap();
        lcd.set_interrupts(Interrupts::KEY).await.unwrap();
        chip.press_key(3);
        wait_ms(&chip, 20);
        lcd.clear_interrupts(Interrupts::all()).await.unwrap();
        for event in [Press(3), LongPress(3)] {
            assert_eq!(lcd.wait_for_interrupt(&mut int).await, Ok(Interrupts::KEY));
            assert_eq!(lcd.read_key_event().await, Ok(Some(event)));
            assert_eq!(lcd.read_key_event().await, Ok(None));
            lcd.clear_interrupts(Interrupts::all()).await.unwrap();
        }
    });
    chip.assert_no_reports();
}

#[test]
fn the_manual_scan_gives_several_keys_at_once() {
    let Rig { chip, mut lcd, mut delay, .. } = scanning(KeyScan::Manual(ScanPeriod::Ms4));
    for keys in [&[][..], &[0], &[4, 5, 12, 19], &Vec::from_iter(0..20)] {
        keys.iter().for_each(|&key| chip.press_key(key));
        assert_eq!(lcd.read_keys(&mut delay).unwrap().iter().collect::<Vec<_>>(), keys);
        keys.iter().for_each(|&key| chip.release_key(key));
    }
    assert_eq!(chip.register(0x07), 0x82);
    chip.assert_no_reports();
}

#[test]
fn async_code_sleeps_on_int_until_a_key_has_news() {
    let Rig { chip, mut lcd, .. } = start_async(wire::i2c(MODULE), GLASS);
    let mut int = chip.int_pin();
    block_on(async {
        lcd.set_key_scan(KeyScan::AUTOMATIC).await.unwrap();
        lcd.set_interrupts(Interrupts::KEY).await.unwrap();
        chip.press_key(11);
        for event in [Press(11), LongPress(11)] {
            assert_eq!(lcd.wait_for_interrupt(&mut int).await, Ok(Interrupts::KEY));
            assert_eq!(lcd.read_key_event().await, Ok(Some(event)));
            assert!(!chip.is_interrupting());
        }
    });
    chip.assert_no_reports();
}
