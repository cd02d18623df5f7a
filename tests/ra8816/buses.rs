//! One story on all eight buses, blocking and async, and on wirings that cannot read.

use embassy_futures::block_on;
use embedded_graphics::prelude::*;
use lcd_sim::ra8816::Ra8816Model;
use lcd_sim::{Model, Screen};
use ra8816::bus::{I2c, Interface, Parallel, ParallelPins, Serial, SerialPins};
use ra8816::gpio::{Bidirectional, PinPort};
use ra8816::{Font, KeyEvent, KeyScan, timing};

use crate::expected::{Expected, Look};
use crate::reference::Stroke;
use crate::rig::{
    GLASS, Largest, Lcd, MODULE, Rig, area, assert_shows, lit_icons, start_async, start_on, wait_ms,
};
use crate::wire::{self, Wired};

const GLYPH: [u16; 16] = [
    0xFFFF, 0x8001, 0xBF01, 0xA001, 0xA001, 0xBC01, 0xA001, 0xA001, 0xA001, 0x8001, 0x8039, 0x8029,
    0x8039, 0x8001, 0x8001, 0xFFFF,
];

/// Draws every font, a user glyph, and graphics beside and over text. Gives what should show.
macro_rules! draw_scene {
    ($lcd:expr) => {{
        let mut expected = Expected::new(Size::new(128, 64));
        $lcd.set_user_glyph(3, &GLYPH).unwrap();
        expected.user_glyphs[3] = GLYPH;
        for (text, x, y, look) in [
            ("\u{E003}温度 23.5℃", 8, 1, Look::default()),
            ("设置 OK", 0, 19, Look { bold: true, inverse: true, ..Look::default() }),
            ("Table 2", 72, 19, Look { font: Font::LargeTable2, ..Look::default() }),
            ("small\nprint", 80, 45, Look { font: Font::Small, ..Look::default() }),
        ] {
            $lcd.draw_text(text, Point::new(x as i32, y as i32), look.style()).unwrap();
            expected.write(text, x, y, look);
        }
        let bitmap = Stroke::Bitmap(area(3, 40, 70, 24), (0..216).collect());
        for stroke in [bitmap, Stroke::Solid(area(0, 16, 128, 1), true)] {
            stroke.draw_with(&mut $lcd, |lcd, bitmap, at| lcd.draw_bitmap(bitmap, at));
            expected.draw(&stroke);
        }
        expected.screen()
    }};
}

/// What `count` bytes from the start of `row` must read as.
fn bytes_of(screen: &Screen, row: u32, count: u32) -> Vec<u8> {
    let byte =
        |cell| (0..8).fold(0, |byte, x| byte << 1 | u8::from(screen.pixel(cell * 8 + x, row)));
    (0..count).map(byte).collect()
}

macro_rules! tell_story {
    ($wired:expr) => {
        tell_story!(@ std::convert::identity, start_on::<Largest, _>($wired, GLASS));
        tell_story!(@ block_on, start_async($wired, GLASS));
    };
    (@ $run:path, $rig:expr) => {{
        let Rig { chip, mut lcd, mut delay, .. } = $rig;
        assert!(chip.is_showing() && chip.screen().is_blank());
        assert_eq!(chip.noise_at_display_on(), Some(0));

        let scene = draw_scene!(lcd);
        $run(lcd.flush()).unwrap();
        $run(lcd.set_icon(9, true)).unwrap();
        assert_shows(&chip, &scene);

        for row in [5, 41] {
            let mut bytes = [0; 16];
            $run(lcd.read_ram(row, 0, &mut bytes)).unwrap();
            assert_eq!(bytes[..], bytes_of(&scene, row.into(), 16));
        }
        assert_eq!($run(lcd.read_user_glyph(3)).unwrap(), GLYPH);

        $run(lcd.set_key_scan(KeyScan::AUTOMATIC)).unwrap();
        chip.press_key(13);
        wait_ms(&chip, 20);
        assert_eq!($run(lcd.read_key_event()).unwrap(), Some(KeyEvent::Press(13)));

        let mut lcd = lcd.with_busy_polling();
        $run(lcd.sleep(&mut delay)).unwrap();
        assert!(chip.is_asleep());
        $run(lcd.wake(&mut delay)).unwrap();
        chip.scramble_in_step(8816);
        $run(lcd.refresh(&mut delay)).unwrap();
        assert_shows(&chip, &scene);
        assert_eq!(lit_icons(&chip), [9]);
    }};
}

#[test]
fn i8080_in_both_widths() {
    tell_story!(wire::i8080(Ra8816Model::i8080(MODULE)));
    tell_story!(wire::i8080(Ra8816Model::i8080_4bit(MODULE)));
}

#[test]
fn m6800_in_both_widths() {
    tell_story!(wire::m6800(Ra8816Model::m6800(MODULE)));
    tell_story!(wire::m6800(Ra8816Model::m6800_4bit(MODULE)));
}

#[test]
fn i2c_at_its_fastest() {
    tell_story!(wire::i2c(MODULE));
}

#[test]
fn three_wire() {
    tell_story!(wire::three_wire(MODULE));
}

#[test]
fn four_wire_of_both_types() {
    tell_story!(wire::four_wire_a(MODULE));
    tell_story!(wire::four_wire_b(MODULE));
}

fn show_scene<B: Interface>(wired: Wired<B>) -> Rig<Lcd<Largest, B>> {
    let mut rig = start_on::<Largest, _>(wired, GLASS);
    let scene = draw_scene!(rig.lcd);
    rig.lcd.flush().unwrap();
    assert_shows(&rig.chip, &scene);
    rig.chip.scramble_in_step(1);
    rig.lcd.refresh(&mut rig.delay).unwrap();
    assert_shows(&rig.chip, &scene);
    rig
}

#[test]
fn write_only_wirings_show_and_restore_the_same() {
    let (chip, pins) = Ra8816Model::m6800_4bit(MODULE);
    let control = ParallelPins { cs: Some(pins.cs), a0: pins.a0, strobe: pins.e };
    let port = PinPort::new(pins.data.into_pins());
    show_scene((chip, Parallel::m6800(port, control, pins.delay, timing::PARALLEL), pins.rst));

    for limit in [31, 3] {
        let (chip, pins) = Ra8816Model::i2c(MODULE, wire::I2C_ADDRESS);
        let hal = pins.i2c.with_limit(limit.into()).restarting_between_operations();
        let mut bus = I2c::new(hal.refusing_reads());
        bus.set_transfer_limit(limit).unwrap();
        show_scene((chip, bus, pins.rst));
    }
}

#[test]
fn three_wire_reads_through_an_open_drain_pin() {
    let (chip, pins) = Ra8816Model::three_wire(MODULE);
    chip.board().pull_up(pins.sda.wire());
    let sda = Bidirectional::open_drain(pins.sda.into_open_drain());
    let lines = SerialPins { cs: [pins.cs], sck: pins.sck, sda };
    let bus = Serial::three_wire(lines, pins.delay, timing::SERIAL);
    let mut rig = show_scene((chip, bus, pins.rst));
    assert_eq!(rig.lcd.read_user_glyph(3), Ok(GLYPH));
    rig.chip.assert_no_reports();
}
