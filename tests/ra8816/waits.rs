//! Coarse delays, slow clocks and the timing presets.

use std::time::Duration;

use lcd_sim::Model;
use lcd_sim::ra8816::{Ra8816Model, Reading};
use ra8816::bus::{Parallel, ParallelPins, Serial, SerialPins};
use ra8816::{KeyScan, Ra8816, ScanPeriod, timing};

use crate::rig::{
    GLASS, Largest, MODULE, Rig, assert_shows, glass, leak, show_noise, start_on, start_with,
};
use crate::wire;

#[test]
fn every_wait_holds_on_a_delay_that_ends_a_tick_early() {
    let (chip, bus, mut reset) = wire::i8080(Ra8816Model::i8080(MODULE));
    let mut delay = chip.board().delay().one_tick_early(32_768);
    let mut lcd = Ra8816::new(bus, GLASS, leak::<Largest>()).with_text(leak(), delay.clone());
    lcd.init(&mut reset, &mut delay).unwrap();
    lcd.hardware_clear(&mut delay).and_then(|()| lcd.software_reset(&mut delay)).unwrap();
    lcd.write_text("A中").unwrap();
    lcd.sleep(&mut delay).and_then(|()| lcd.wake(&mut delay)).unwrap();
    let mut lcd = lcd.with_busy_polling();
    lcd.write_text("文B").unwrap();
    lcd.flush().unwrap();
    assert_eq!(chip.text(), "A中文B");
    chip.assert_no_reports();
}

#[test]
fn an_external_clock_needs_40_of_its_periods_after_a_byte_of_text() {
    let module = MODULE.with_external_clock(32_768).with_reading(Reading::StrobeChangeTakesAScan);
    let Rig { chip, mut lcd, .. } = start_with::<Largest>(module, GLASS);
    lcd.write_text("AB").unwrap();
    lcd.flush().unwrap();
    assert_ne!(chip.text(), "AB");

    let config = glass(128, 64).text_wait_us(1_221).build().unwrap();
    let Rig { chip, mut lcd, mut delay, .. } = start_with::<Largest>(module, config);
    lcd.hardware_clear(&mut delay).unwrap();
    lcd.write_text("A中").unwrap();
    lcd.flush().unwrap();
    let mut lcd = lcd.with_busy_polling();
    lcd.write_text("文B").unwrap();
    lcd.flush().and_then(|()| lcd.set_key_scan(KeyScan::Manual(ScanPeriod::Ms1))).unwrap();
    chip.press_key(12);
    assert_eq!(lcd.read_keys(&mut delay).unwrap().bits(), 1 << 12);
    assert_eq!(chip.text(), "A中文B");
    chip.assert_no_reports();
}

#[test]
fn the_manual_scan_suits_a_chip_that_takes_a_period_to_change_its_strobe() {
    let module = MODULE.with_reading(Reading::StrobeChangeTakesAScan);
    let Rig { chip, mut lcd, mut delay, .. } = start_with::<Largest>(module, GLASS);
    [0, 6, 19].into_iter().for_each(|key| chip.press_key(key));
    for period in [ScanPeriod::Ms1, ScanPeriod::Ms2, ScanPeriod::Ms4, ScanPeriod::Ms8] {
        lcd.set_key_scan(KeyScan::Manual(period)).unwrap();
        assert_eq!(lcd.read_keys(&mut delay).unwrap().iter().collect::<Vec<_>>(), [0, 6, 19]);
    }
    chip.assert_no_reports();
}

#[test]
fn each_timing_preset_keeps_the_chips_rules_at_its_own_pace() {
    // A full flush is 1,152 frames with 12,544 clocks, or 1,280 strobes.
    for (preset, least) in [
        (timing::SERIAL_OPEN_DRAIN, Duration::from_micros(12_544)),
        (timing::SERIAL_SLOW, 1_152 * Duration::from_micros(500)),
    ] {
        let (chip, pins) = Ra8816Model::three_wire(MODULE);
        let lines = SerialPins { cs: [pins.cs], sck: pins.sck, sda: pins.sda };
        let bus = Serial::three_wire(lines, pins.delay, preset);
        let Rig { chip, mut lcd, .. } = start_on((chip, bus, pins.rst), GLASS);
        let before = chip.board().now();
        assert_shows(&chip, &show_noise(&mut lcd));
        assert!((least * 98 / 100..least * 3 / 2).contains(&(chip.board().now() - before)));
    }
    let (chip, pins) = Ra8816Model::i8080(MODULE);
    let control = ParallelPins { cs: Some(pins.cs), a0: pins.a0, strobe: pins.wr };
    let bus = Parallel::i8080(pins.data, control, pins.delay, timing::PARALLEL_OPEN_DRAIN);
    let Rig { chip, mut lcd, .. } = start_on((chip, bus, pins.rst), GLASS);
    let before = chip.board().now();
    assert_shows(&chip, &show_noise(&mut lcd));
    assert!(chip.board().now() - before >= Duration::from_micros(1_270));
}
