//! Supplies, starting, restoring and sleeping.

use std::time::Duration;

use embedded_graphics::prelude::*;
use lcd_sim::ra8816::{self as sim, Module};
use lcd_sim::{Model, Screen};
use ra8816::{
    Area, Bias, BoosterClock, DriveCurrent, Error, Interrupts, KeyEvent, KeyScan, NoResetPin,
    PowerState, Ra8816, Ratio, Scroll, ScrollDirection, Supply, WakeSources, Waveform,
};

use crate::rig::{
    GLASS, LARGE, Largest, Lcd, MODULE, Rig, area, assert_shows, glass, leak, noise, start,
    start_with, wait_ms,
};
use crate::wire;

#[test]
fn each_supply_arrangement_lights_its_board() {
    for (board, supply) in [
        (sim::Supply::Internal, Supply::Internal),
        (sim::Supply::ExternalVlcd, Supply::ExternalVlcd),
        (sim::Supply::ExternalReference, Supply::ExternalVref),
        (sim::Supply::ExternalVlcdAndReference, Supply::ExternalVlcdAndVref),
        (sim::Supply::ExternalV0, Supply::ExternalV0),
        (sim::Supply::ExternalLevels, Supply::External),
    ] {
        let plain = (MODULE.with_supply(board), glass(128, 64).supply(supply));
        let divided = (plain.0.with_external_divider(), plain.1.ratio(Ratio::External));
        for (module, config) in [plain, divided] {
            let Rig { chip, mut lcd, mut delay, .. } =
                start_with::<Largest>(module, config.build().unwrap());
            assert!(chip.is_showing());
            lcd.sleep(&mut delay).and_then(|()| lcd.wake(&mut delay)).unwrap();
            assert!(chip.is_showing());
            chip.assert_no_reports();
        }
    }
}

#[test]
fn v0_is_what_was_asked_for_and_never_passes_12_volts() {
    use Ratio::{X3_0, X3_5, X4_0, X4_5, X5_0, X5_5, X6_0, X6_4};
    let Rig { chip, mut lcd, .. } = start();
    for ratio in [X3_0, X3_5, X4_0, X4_5, X5_0, X5_5, X6_0, X6_4] {
        lcd.set_contrast(0).and_then(|()| lcd.set_ratio(ratio)).unwrap();
        for contrast in 0..=32 {
            match lcd.set_contrast(contrast) {
                Ok(()) => {
                    let promised = ratio.v0_millivolts(contrast).unwrap().into();
                    assert!(chip.v0_millivolts().unwrap().abs_diff(promised) <= 1);
                }
                Err(_) => assert!(contrast == 32 || chip.v0_millivolts() > Some(11_900)),
            }
        }
    }
    lcd.set_v0_millivolts(9_000).unwrap();
    // Half a step at this ratio is 83 mV.
    assert!(chip.v0_millivolts().unwrap().abs_diff(9_000) <= 83);
    chip.assert_no_reports();
}

/// Moves every register from its default, and fills picture, icons, text and user glyphs.
fn use_everything(lcd: &mut Lcd) -> Result<(), Error<lcd_sim::Error>> {
    lcd.draw_bitmap(&noise(lcd.size(), 5).0, Point::zero());
    (0..8).try_for_each(|number| lcd.set_user_glyph(number, &[number.into(); 16]))?;
    lcd.draw_text("恢复\u{E002}", Point::new(8, 5), LARGE.bold())?;
    lcd.flush()?;
    lcd.set_icon(17, true)?;
    lcd.set_waveform(Waveform::TypeC { row: 13 })?;
    lcd.set_bias(Bias::OneNinth)?;
    lcd.set_contrast(17)?;
    lcd.set_booster_clock(BoosterClock::Sixth)?;
    lcd.set_drive_current(DriveCurrent::High)?;
    lcd.set_window(area(8, 4, 32, 20))?;
    lcd.set_scroll(Scroll::new(ScrollDirection::Up).through_buffer(), 9)?;
    lcd.set_inverse_area(Area::Window)?;
    lcd.set_inverse(true)?;
    lcd.set_blink_frames(64)?;
    lcd.set_key_scan(KeyScan::AUTOMATIC)?;
    lcd.set_interrupts(Interrupts::all())?;
    lcd.set_wake_sources(WakeSources::all())?;
    lcd.set_io_levels(0x5A)?;
    lcd.set_io_outputs(0x0F)
}

#[test]
fn refresh_init_and_a_software_reset_bring_every_register_and_all_ram_back() {
    for (width, height) in [(144, 64), (96, 48)] {
        let module = Module::new(width, height, sim::Rom::Gb);
        let Rig { chip, mut lcd, mut reset, mut delay } =
            start_with(module, glass(width, height).build().unwrap());
        use_everything(&mut lcd).unwrap();
        let before = chip.snapshot();

        chip.mark();
        lcd.refresh(&mut delay).unwrap();
        assert!(!chip.blanked_since_mark());
        for seed in 0..4 {
            chip.scramble_in_step(seed);
            lcd.refresh(&mut delay).unwrap();
            assert_eq!(chip.snapshot(), before);
        }
        assert!(!chip.reset_since_mark());

        lcd.software_reset(&mut delay).and_then(|()| lcd.flush()).unwrap();
        assert!(chip.reset_since_mark());
        assert_eq!(chip.snapshot(), before);

        chip.power_cycle();
        lcd.init(&mut reset, &mut delay).unwrap();
        assert_eq!((chip.snapshot(), chip.noise_at_display_on()), (before, Some(0)));
        chip.assert_no_reports();
    }
}

#[test]
fn init_without_a_reset_pin_starts_a_fresh_a_running_and_a_sleeping_chip() {
    let (chip, bus, _) = wire::three_wire(MODULE.without_reset_pin());
    let (mut delay, (bitmap, picture)) = (chip.board().delay(), noise(Size::new(128, 64), 6));
    let mut lcd = Ra8816::new(bus, GLASS, leak::<Largest>());
    lcd.draw_bitmap(&bitmap, Point::zero());
    for sleeps_next in [false, true, false] {
        lcd.init(&mut NoResetPin, &mut delay).unwrap();
        assert_shows(&chip, &picture);
        if sleeps_next {
            lcd.sleep(&mut delay).unwrap();
        }
    }
}

#[test]
fn resume_takes_over_without_blanking() {
    let Rig { chip, mut lcd, .. } = start();
    use_everything(&mut lcd).unwrap();
    let (bus, _) = lcd.release_text().0.release();
    let mut lcd = Ra8816::new(bus, GLASS, leak::<Largest>());
    let (bitmap, picture) = noise(lcd.size(), 7);
    chip.mark();
    lcd.resume().unwrap();
    lcd.draw_bitmap(&bitmap, Point::zero());
    lcd.flush().unwrap();
    assert_shows(&chip, &picture);
    assert!(!chip.blanked_since_mark() && !chip.reset_since_mark());
}

#[test]
fn resume_waits_for_a_character_that_the_chip_still_draws() {
    let Rig { chip, mut lcd, delay, .. } = start();
    // The 8x8 font at the top left, and no wait for the character.
    for (register, value) in [(0x03, 0x01), (0x05, 0), (0x06, 0)] {
        lcd.send_raw_register(register, value).unwrap();
    }
    lcd.send_raw_data(b"A").unwrap();
    let (bus, _) = lcd.release_text().0.release();
    let mut lcd = Ra8816::new(bus, GLASS, leak::<Largest>()).with_text(leak(), delay);
    lcd.resume().and_then(|()| lcd.flush()).unwrap();
    assert_shows(&chip, &Screen::new(128, 64));
}

#[test]
fn resume_does_not_poll_a_chip_that_may_sleep() {
    let Rig { chip, mut lcd, mut delay, .. } = start();
    lcd.sleep(&mut delay).unwrap();
    let (bus, _) = lcd.release_text().0.release();
    let lcd = Ra8816::new(bus, GLASS, leak::<Largest>());
    let mut lcd = lcd.with_text(leak(), delay.clone()).with_busy_polling();
    lcd.resume().and_then(|()| lcd.wake(&mut delay)).unwrap();
    assert!(!chip.is_asleep());
    chip.assert_no_reports();
}

#[test]
fn the_display_switch_and_the_hardware_clear_keep_the_icons() {
    let Rig { chip, mut lcd, mut delay, .. } = start();
    lcd.write_text("中").unwrap();
    lcd.flush().and_then(|()| lcd.set_icon(3, true)).unwrap();
    let shown = chip.screen();
    lcd.set_display_on(false).unwrap();
    assert!(chip.screen().is_blank());
    lcd.set_display_on(true).unwrap();
    assert_eq!(chip.screen(), shown);
    lcd.hardware_clear(&mut delay).unwrap();
    assert_shows(&chip, &Screen::new(128, 64));
    assert!(chip.screen().icon(3));
}

fn asleep_with(sources: WakeSources) -> Rig {
    let mut rig = start();
    rig.lcd.write_text("晚安").unwrap();
    rig.lcd.flush().unwrap();
    rig.lcd.set_key_scan(KeyScan::AUTOMATIC).unwrap();
    rig.lcd.set_interrupts(Interrupts::KEY | Interrupts::IO).unwrap();
    rig.lcd.set_wake_sources(sources).unwrap();
    rig.lcd.sleep(&mut rig.delay).unwrap();
    rig.lcd.draw_text('早', Point::zero(), LARGE).unwrap();
    assert!(rig.chip.is_asleep() && rig.chip.register(0x11) >> 4 == 0);
    rig
}

fn wake_and_check(Rig { chip, lcd, delay, .. }: &mut Rig) {
    lcd.wake(delay).unwrap();
    assert!(chip.is_showing() && lcd.power_state() == PowerState::Awake);
    assert_eq!(chip.text(), "早安");
    chip.assert_no_reports();
}

#[test]
fn only_a_call_ends_a_sleep_with_no_wake_source() {
    let mut rig = asleep_with(WakeSources::empty());
    rig.chip.press_key(2);
    rig.chip.set_inputs(0);
    rig.lcd.refresh(&mut rig.delay).unwrap();
    rig.lcd.sleep(&mut rig.delay).unwrap();
    assert!(rig.chip.is_asleep());
    wake_and_check(&mut rig);
}

#[test]
fn a_key_ends_a_sleep_and_is_reported() {
    let mut rig = asleep_with(WakeSources::KEY);
    rig.chip.press_key(2);
    wait_ms(&rig.chip, 300);
    assert!(rig.chip.is_interrupting() && !rig.chip.is_asleep());
    wake_and_check(&mut rig);
    assert_eq!(rig.lcd.read_key_event(), Ok(Some(KeyEvent::Press(2))));
}

#[test]
fn an_input_line_ends_a_sleep() {
    let mut rig = asleep_with(WakeSources::IO);
    rig.chip.press_key(2);
    rig.chip.release_key(2);
    assert!(rig.chip.is_asleep());
    rig.chip.set_inputs(0xEF);
    assert!(rig.chip.is_interrupting() && !rig.chip.is_asleep());
    wake_and_check(&mut rig);
    assert_eq!(rig.lcd.read_interrupts(), Ok(Interrupts::IO));
}

#[test]
fn raw_access_reaches_the_chip_and_a_flush_undoes_its_data() {
    let Rig { chip, mut lcd, .. } = start();
    for (register, value) in [(0x03, 0x01), (0x05, 2), (0x06, 8)] {
        lcd.send_raw_register(register, value).unwrap();
    }
    lcd.send_raw_data(b"R").unwrap();
    chip.board().advance(Duration::from_micros(10));
    assert_eq!(lcd.read_raw_register(0x0F), Ok(0x80));
    wait_ms(&chip, 1);
    assert_eq!(chip.text(), "R");
    lcd.flush().unwrap();
    assert_shows(&chip, &Screen::new(128, 64));
}
