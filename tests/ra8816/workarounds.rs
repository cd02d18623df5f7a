//! Each row of the manual's assumed readings, on a chip that takes the other reading: first what
//! the user sees, and then the workaround.

use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use lcd_sim::ra8816::{self as sim, Module, Ra8816Model, Reading};
use lcd_sim::{Fault, Model, Screen};
use ra8816::ScrollDirection::{Left, Up};
use ra8816::bus::{Bus, CommandDataBus, Kind, shape};
use ra8816::gpio::PortWidth;
use ra8816::{
    Area, AutoScroll, Interrupts, KeyEvent, KeyScan, Marquee, Mirror, Rom, Rotation, ScanPeriod,
    Scroll, TextError, WakeSources,
};

use crate::expected::{Expected, Look};
use crate::rig::{
    GLASS, LARGE, Largest, MODULE, Rig, Turn, area, assert_shows, dots, glass, lit_icons,
    show_noise, start_on, start_with, wait_ms,
};
use crate::wire;

fn start_as(reading: Reading) -> Rig {
    start_with(MODULE.with_reading(reading), GLASS)
}

/// The symptom shows. The rules that it breaks are then of no interest.
#[track_caller]
fn assert_spoilt(chip: &Ra8816Model, right: &Screen) {
    assert!(dots(chip) != *right, "the other reading does no harm");
    chip.board().take_reports();
}

fn text_screen(text: &str) -> Screen {
    let mut expected = Expected::new(Size::new(128, 64));
    expected.write(text, 0, 0, Look::default());
    expected.screen()
}

fn slow(scroll: Scroll) -> AutoScroll {
    AutoScroll::new(scroll, 1, 1).unwrap()
}

#[test]
fn i2c_without_bursts() {
    for bursts in [true, false] {
        let wired = wire::i2c(MODULE.with_reading(Reading::I2cOneMemoryByte));
        let config = glass(128, 64).i2c_bursts(bursts).build().unwrap();
        let Rig { chip, mut lcd, .. } = start_on(wired, config);
        let picture = show_noise(&mut lcd);
        if bursts { assert_spoilt(&chip, &picture) } else { assert_shows(&chip, &picture) }
    }
}

/// As the manual has it.
struct LowNibbleFirst<B>(B);

impl<B: Bus> Bus for LowNibbleFirst<B> {
    type Error = B::Error;
    type Shape = shape::CommandData;
}

impl<B: CommandDataBus> CommandDataBus for LowNibbleFirst<B> {
    const WIDTH: PortWidth = B::WIDTH;

    fn set_idle_levels(&mut self) -> Result<(), B::Error> {
        self.0.set_idle_levels()
    }

    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), B::Error> {
        bytes.iter().try_for_each(|byte| self.0.write(kind, &[byte.rotate_left(4)]))
    }
}

#[test]
fn a_bus_that_swaps_nibbles() {
    let wired =
        || wire::i8080(Ra8816Model::i8080_4bit(MODULE.with_reading(Reading::LowNibbleFirst)));
    let Rig { chip, mut lcd, .. } = start_on(wired(), GLASS);
    assert_spoilt(&chip, &show_noise(&mut lcd));

    let (chip, bus, reset) = wired();
    let Rig { chip, mut lcd, .. } = start_on((chip, LowNibbleFirst(bus), reset), GLASS);
    assert_shows(&chip, &show_noise(&mut lcd));
}

#[test]
fn a_second_read_for_the_byte_that_comes_late() {
    let Rig { chip, mut lcd, .. } = start_as(Reading::DummyMemoryRead);
    show_noise(&mut lcd);
    let held = chip.snapshot().ram[5];
    let (mut row, mut last) = ([0; 16], [0]);
    lcd.read_ram(5, 0, &mut row).and_then(|()| lcd.read_ram(5, 0, &mut last)).unwrap();
    assert_ne!(row, held[..16]);
    assert_eq!([&row[1..], &last].concat(), held[..16]);
}

const GLYPH: [u16; 16] =
    [0xFF00, 0x8001, 0x8003, 0x8007, 0xF00F, 0x801F, 0x803F, 0x807F, 1, 2, 3, 4, 5, 6, 7, 8];

fn glyph_screen() -> Screen {
    Screen::from_fn(128, 64, |x, y| x < 16 && y < 16 && GLYPH[y as usize] << x & 0x8000 != 0)
}

#[test]
fn reordered_rows_for_a_user_glyph() {
    let Rig { chip, mut lcd, .. } = start_as(Reading::GlyphRowByRow);
    lcd.write_text('\u{E000}').unwrap();
    lcd.set_user_glyph(0, &GLYPH).unwrap();
    lcd.flush().unwrap();
    assert_spoilt(&chip, &glyph_screen());

    let byte = |n: usize| GLYPH[n / 2].to_be_bytes()[n % 2];
    lcd.set_user_glyph(0, &std::array::from_fn(|n| u16::from_be_bytes([byte(n), byte(n + 16)])))
        .unwrap();
    lcd.flush().unwrap();
    assert_shows(&chip, &glyph_screen());
}

#[test]
fn a_copy_of_a_glyph_that_cannot_be_read_back() {
    let Rig { chip, mut lcd, mut delay, .. } = start_as(Reading::GlyphReadRunsOn);
    lcd.write_text('\u{E000}').unwrap();
    lcd.set_user_glyph(0, &GLYPH).unwrap();
    lcd.flush().and_then(|()| lcd.read_raw_register(0x18)).unwrap();
    assert_ne!(lcd.read_user_glyph(0), Ok(GLYPH));
    chip.board().take_reports();
    lcd.refresh(&mut delay).unwrap();
    assert_shows(&chip, &glyph_screen());
}

#[test]
fn one_more_row_for_the_window() {
    let Rig { chip, mut lcd, .. } = start_as(Reading::WindowHeightAsIs);
    let lit = |window: Rectangle| {
        let mut screen = Screen::new(128, 64);
        let Ok(()) = screen.fill_solid(&window, On);
        screen
    };
    lcd.set_inverse_area(Area::Window).and_then(|()| lcd.set_inverse(true)).unwrap();
    lcd.set_window(area(8, 4, 16, 10)).unwrap();
    assert_spoilt(&chip, &lit(area(8, 4, 16, 10)));
    lcd.set_window(area(8, 4, 16, 11)).unwrap();
    assert_shows(&chip, &lit(area(8, 4, 16, 10)));

    lcd.set_window(area(8, 48, 16, 16)).unwrap();
    lcd.send_raw_register(0x0B, 0x80 | 16).and_then(|()| lcd.flush()).unwrap();
    assert_shows(&chip, &lit(area(8, 48, 16, 16)));
}

#[test]
fn the_raw_register_for_a_manual_vertical_scroll() {
    let Rig { chip, mut lcd, .. } = start_as(Reading::ScrollModeChoosesAxis);
    let picture = show_noise(&mut lcd);
    let moved = Screen::from_fn(128, 64, |x, y| picture.pixel(x, (y + 5) % 64));
    lcd.set_scroll(Scroll::new(Up), 5).unwrap();
    assert_spoilt(&chip, &moved);
    lcd.send_raw_register(0x0E, 0x2C).and_then(|()| lcd.send_raw_register(0x0C, 5)).unwrap();
    assert_shows(&chip, &moved);
}

#[test]
fn an_offset_within_the_window() {
    let Rig { chip, mut lcd, .. } = start_as(Reading::OffsetWithinWindow);
    lcd.write_text("ABCD").unwrap();
    lcd.flush().and_then(|()| lcd.set_window(area(0, 0, 32, 16))).unwrap();
    lcd.set_scroll(Scroll::new(Left).through_buffer(), 40).unwrap();
    assert_spoilt(&chip, &text_screen(" ABC"));
    // The same view of the ring, from the other side.
    lcd.set_scroll(Scroll::new(ra8816::ScrollDirection::Right).through_buffer(), 8).unwrap();
    assert_shows(&chip, &text_screen(" ABC"));
}

#[test]
fn refresh_after_a_scroll_that_moved_ram() {
    let Rig { chip, mut lcd, mut delay, .. } = start_as(Reading::ScrollMovesRam);
    let picture = show_noise(&mut lcd);
    lcd.start_auto_scroll(slow(Scroll::new(Left))).unwrap();
    wait_ms(&chip, 100);
    lcd.stop_scroll().and_then(|()| lcd.flush()).unwrap();
    assert_spoilt(&chip, &picture);
    lcd.refresh(&mut delay).unwrap();
    assert_shows(&chip, &picture);
}

#[test]
fn a_stepped_marquee_in_place_of_a_fed_one() {
    let Rig { chip, mut lcd, .. } = start_as(Reading::FixedScrollBuffer);
    let mut marquee = Marquee::new("ABCDEF", LARGE);
    lcd.set_window(area(0, 0, 32, 16)).unwrap();
    lcd.start_auto_scroll(AutoScroll::new(Scroll::new(Left).through_buffer(), 16, 7).unwrap())
        .unwrap();
    for _ in 0..3 {
        lcd.feed_marquee(&mut marquee).unwrap();
        wait_ms(&chip, 7 * 16);
    }
    assert_spoilt(&chip, &text_screen("CDEF"));

    let mut marquee = Marquee::new("ABCDEF", LARGE);
    (0..3).for_each(|_| lcd.step_marquee(&mut marquee, 16).unwrap());
    assert_shows(&chip, &text_screen("CDEF"));
}

#[test]
fn stopping_the_scroll_for_an_icon() {
    let Rig { chip, mut lcd, .. } = start_as(Reading::IconsLockedWhileScrolling);
    lcd.start_auto_scroll(slow(Scroll::new(Left))).and_then(|()| lcd.set_icon(3, true)).unwrap();
    assert_eq!(lit_icons(&chip), []);
    chip.board().take_reports();
    lcd.stop_scroll().and_then(|()| lcd.set_icon(3, true)).unwrap();
    assert_eq!(lit_icons(&chip), [3]);
    chip.assert_no_reports();
}

#[test]
fn the_other_mirror() {
    for mirror in [Mirror::WithinWidth, Mirror::AllSegments] {
        let module = MODULE.with_reading(Reading::MirrorOverAllSegments);
        let Rig { chip, mut lcd, .. } =
            start_with(module, glass(128, 64).mirror(mirror).build().unwrap());
        lcd.set_orientation(Rotation::Deg180);
        let turned = Turn(2, false).apply(&show_noise(&mut lcd));
        if mirror == Mirror::AllSegments {
            assert_shows(&chip, &turned)
        } else {
            assert_spoilt(&chip, &turned)
        }
    }
}

#[test]
fn refresh_after_a_clear_that_spares_the_buffers() {
    let Rig { chip, mut lcd, mut delay, .. } = start_as(Reading::ClearSparesBuffers);
    for direction in [Left, Up] {
        lcd.set_scroll(Scroll::new(direction).through_buffer(), 16).unwrap();
        assert_spoilt(&chip, &Screen::new(128, 64));
    }
    lcd.refresh(&mut delay).unwrap();
    for direction in [Left, Up] {
        lcd.set_scroll(Scroll::new(direction).through_buffer(), 16).unwrap();
        assert_shows(&chip, &Screen::new(128, 64));
    }
}

#[test]
fn an_io_line_in_place_of_a_key_that_wakes_unseen() {
    let Rig { chip, mut lcd, mut delay, .. } = start_as(Reading::WakingKeyIsLost);
    lcd.set_key_scan(KeyScan::AUTOMATIC)
        .and_then(|()| lcd.set_wake_sources(WakeSources::all()))
        .unwrap();
    lcd.set_interrupts(Interrupts::KEY | Interrupts::IO)
        .and_then(|()| lcd.sleep(&mut delay))
        .unwrap();
    chip.press_key(2);
    wait_ms(&chip, 400);
    assert!(!chip.is_interrupting());
    chip.release_key(2);

    lcd.sleep(&mut delay).unwrap();
    chip.set_inputs(0xFE);
    assert!(chip.is_interrupting());
    lcd.wake(&mut delay).unwrap();
    assert!(chip.is_showing());
    chip.assert_no_reports();
}

#[test]
fn the_common_half_of_big5() {
    for rom in [Rom::Big5, Rom::Big5Common] {
        let module = Module::new(128, 64, sim::Rom::Big5Common);
        let Rig { chip, mut lcd, .. } =
            start_with::<Largest>(module, glass(128, 64).rom(rom).build().unwrap());
        let refusal = lcd.write_text("乂").err();
        lcd.flush().unwrap();
        assert_eq!(refusal, (rom == Rom::Big5Common).then_some(TextError::Missing('乂')));
        assert_eq!(chip.board().take_reports().is_empty(), rom == Rom::Big5Common);
    }
}

#[test]
fn init_after_half_a_code() {
    let wired = wire::i2c(MODULE.with_reading(Reading::HalfCodeSurvivesModeChange));
    let Rig { chip, mut lcd, mut reset, mut delay } = start_on::<Largest, _>(wired, GLASS);
    lcd.write_text("中文").unwrap();
    // The mode, X, Y and the high byte arrive.
    chip.board().fail(4, Fault::Before);
    assert!(lcd.flush().is_err());
    lcd.flush().unwrap();
    assert_spoilt(&chip, &text_screen("中文"));
    lcd.init(&mut reset, &mut delay).unwrap();
    assert_shows(&chip, &text_screen("中文"));
}

#[test]
fn the_inverted_keys_of_the_manual_scan() {
    let Rig { chip, mut lcd, mut delay, .. } = start_as(Reading::PressedKeyReadsHigh);
    lcd.set_key_scan(KeyScan::Manual(ScanPeriod::Ms1)).unwrap();
    chip.press_key(7);
    let keys = lcd.read_keys(&mut delay).unwrap();
    assert!(!keys.contains(7));
    assert_eq!(keys.bits() ^ 0xF_FFFF, 1 << 7);
}

#[test]
fn clearing_all_flags_at_once() {
    let Rig { chip, mut lcd, .. } = start_as(Reading::WritingOneSetsFlag);
    lcd.set_key_scan(KeyScan::AUTOMATIC)
        .and_then(|()| lcd.set_interrupts(Interrupts::all()))
        .unwrap();
    assert!(chip.is_interrupting());
    let mut serve = || {
        wait_ms(&chip, 20);
        let events: Vec<_> = std::iter::from_fn(|| lcd.read_key_event().unwrap()).collect();
        lcd.clear_interrupts(Interrupts::all()).unwrap();
        assert!(!chip.is_interrupting());
        events
    };
    assert_eq!(serve(), []);
    chip.press_key(4);
    assert_eq!([serve(), serve()].concat(), [KeyEvent::Press(4)]);
    chip.release_key(4);
    assert_eq!([serve(), serve()].concat(), [KeyEvent::Release(4)]);
}

#[test]
fn resume_and_flush_in_place_of_refresh() {
    let module = Module::new(96, 48, sim::Rom::Gb).with_reading(Reading::HiddenRamAliases);
    let Rig { chip, mut lcd, mut delay, .. } = start_with(module, glass(96, 48).build().unwrap());
    let picture = show_noise(&mut lcd);
    // Cut short before its picture, `refresh` shows what the user sees for a moment.
    let points = chip.board().clone().failure_points(|| lcd.refresh(&mut delay).unwrap());
    chip.board().fail(points.last().unwrap().0 / 2, Fault::Before);
    assert!(lcd.refresh(&mut delay).is_err());
    assert_spoilt(&chip, &picture);

    let Rig { chip, mut lcd, .. } = start_with(module, glass(96, 48).build().unwrap());
    show_noise(&mut lcd);
    chip.mark();
    lcd.resume().and_then(|()| lcd.flush()).unwrap();
    assert!(!chip.blanked_since_mark());
    assert_shows(&chip, &picture);
}

#[test]
fn stopping_the_backlight_before_it_starts_anew() {
    for stops_first in [false, true] {
        let Rig { chip, mut lcd, .. } = start_as(Reading::BacklightTimerRunsOn);
        lcd.start_backlight(2).unwrap();
        wait_ms(&chip, 1500);
        if stops_first {
            lcd.stop_backlight().unwrap();
        }
        lcd.start_backlight(2).unwrap();
        wait_ms(&chip, 1500);
        assert_eq!(chip.is_el_on(), stops_first);
    }
}
