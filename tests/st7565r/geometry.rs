//! Presets, offsets, directions and scrolling.

use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use lcd_sim::st7565r::{self as sim, Module};
use lcd_sim::{Model, Screen};
use st7565r::{Config, Duty, Exact, Order, Rotation, TestPicture, modules};

use crate::reference::{Reference, Stroke};
use crate::rig::{Turn, assert_shows, start, test_picture};

const fn a0_c8(width: u8, height: u8) -> Module {
    Module::new(width, height).with_reversed_commons()
}

const fn a1_c0(width: u8, height: u8) -> Module {
    Module::new(width, height).with_reversed_segments()
}

const LM6059: Module = a0_c8(128, 64).with_column_offset(1).with_start_line(32);

/// Each preset with its glass, and its bias, ratio and volume.
const PRESETS: [(Config, Module, [u8; 3]); 11] = [
    (modules::LCM12864_14, Module::LCM12864_14, [0xA2, 0x24, 40]),
    (modules::DOGM128, a1_c0(128, 64), [0xA2, 0x27, 24]),
    (
        modules::DOGL128_EXTERNAL_12V,
        a0_c8(128, 64).with_column_offset(4).with_supply(sim::Supply::ExternalVout),
        [0xA2, 0x27, 22],
    ),
    (modules::DOGM132, a1_c0(132, 32), [0xA2, 0x23, 31]),
    (modules::NHD_C12832, a1_c0(128, 32).with_column_offset(4), [0xA2, 0x23, 10]),
    (modules::NHD_C12864, a1_c0(128, 64).with_column_offset(4), [0xA2, 0x25, 42]),
    (modules::JLX12864, a1_c0(128, 64).with_column_offset(4), [0xA2, 0x25, 42]),
    (modules::ERC12864, a0_c8(128, 64), [0xA2, 0x27, 5]),
    (modules::GMG12864, a0_c8(128, 64), [0xA2, 0x27, 17]),
    (modules::LM6059, LM6059, [0xA3, 0x27, 24]),
    (modules::LM6063, a1_c0(128, 64), [0xA2, 0x27, 12]),
];

fn border_and_f(size: Size) -> Vec<Stroke> {
    let solid = |x, y, width, height, on| {
        Stroke::Solid(Rectangle::new(Point::new(x, y), Size::new(width, height)), on)
    };
    let inside = solid(1, 1, size.width - 2, size.height - 2, false);
    vec![
        Stroke::Clear(true),
        inside,
        solid(3, 3, 2, 12, true),
        solid(3, 3, 9, 2, true),
        solid(3, 8, 6, 2, true),
    ]
}

fn check_all_turns(config: Config, module: Module) -> sim::Settings {
    let mut memory = Exact::<132, 8>::new();
    let (chip, mut lcd, _) = start(module, config, &mut memory);
    for turn in Turn::all() {
        lcd.set_orientation(turn.orientation());
        let mut picture = Reference::new(lcd.size());
        for stroke in border_and_f(lcd.size()) {
            stroke.draw_with(&mut lcd, |_, _, _| unreachable!());
            picture.apply(&stroke);
        }
        lcd.flush().unwrap();
        assert_shows(&chip, &turn.apply(&picture, &chip));
    }
    chip.settings()
}

#[test]
fn every_preset_fits_its_glass_in_every_orientation() {
    for (config, module, drive) in PRESETS {
        let settings = check_all_turns(config, module);
        assert_eq!(
            [0xA2 + u8::from(settings.bias_a3), 0x20 + settings.ratio, settings.volume],
            drive
        );
    }
}

#[test]
fn other_glass_does_too() {
    for height in [17, 32, 33, 48, 49, 52, 53, 54, 55, 64] {
        let config = Config::builder(100, height).column_offset(7).build().unwrap();
        check_all_turns(config, Module::new(100, height).with_column_offset(7));
    }
    let short =
        Config::builder(96, 30).duty(Duty::OneIn65).common_order(Order::Reversed).start_line(5);
    check_all_turns(
        short.build().unwrap(),
        a0_c8(96, 30).with_duty(sim::Duty::OneIn65).with_start_line(5),
    );
}

#[test]
fn a_wrong_preset_shows_in_the_test_picture() {
    for wrong in [modules::DOGM128, modules::NHD_C12864, modules::LM6059] {
        let mut memory: Exact = Exact::new();
        let (chip, mut lcd, _) = start(Module::LCM12864_14, wrong, &mut memory);
        let Ok(()) = TestPicture.draw(&mut lcd);
        lcd.flush().unwrap();
        assert!(chip.screen().compare(&test_picture()).is_err());
    }
}

#[test]
fn turning_over_keeps_the_picture_and_leaves_nothing_old() {
    let mut memory: Exact = Exact::new();
    let (chip, mut lcd, _) = start(Module::LCM12864_14, modules::LCM12864_14, &mut memory);
    let Ok(()) = TestPicture.draw(&mut lcd);
    lcd.flush().unwrap();
    lcd.set_orientation(Rotation::Deg180);
    lcd.flush().unwrap();
    let upright = test_picture();
    assert_shows(&chip, &Screen::from_fn(128, 64, |x, y| upright.pixel(127 - x, 63 - y)));
    assert!(chip.snapshot().ram.iter().all(|page| page[..4] == [0; 4]));
}

#[test]
fn scrolling_counts_from_the_modules_start_line() {
    let mut memory: Exact = Exact::new();
    let (chip, mut lcd, _) = start(LM6059, modules::LM6059, &mut memory);
    let Ok(()) = Pixel(Point::zero(), On).draw(&mut lcd);
    for (rotation, scrolled, home) in
        [(Rotation::Deg0, (0, 56), (0, 0)), (Rotation::Deg180, (127, 7), (127, 63))]
    {
        lcd.set_orientation(rotation);
        lcd.flush().unwrap();
        lcd.set_scroll(8).unwrap();
        assert_eq!(chip.screen().lit_pixels().collect::<Vec<_>>(), [scrolled]);
        lcd.set_scroll(0).unwrap();
        assert_eq!(chip.screen().lit_pixels().collect::<Vec<_>>(), [home]);
    }
}

#[test]
fn icons_stay_in_place_when_the_picture_turns_or_scrolls() {
    let config = Config::builder(120, 65).column_offset(3).build().unwrap();
    let mut memory: Exact = Exact::new();
    let (chip, mut lcd, _) =
        start(Module::new(120, 64).with_column_offset(3).with_icon_row(), config, &mut memory);
    let lit_icons = || (0..120).filter(|&x| chip.screen().icon(x)).collect::<Vec<_>>();
    lcd.set_icon(0, true).unwrap();
    lcd.set_scroll(3).unwrap();
    for (icon, turn) in (40..).zip(Turn::all()) {
        lcd.set_orientation(turn.orientation());
        lcd.flush().unwrap();
        assert_eq!(lit_icons(), [0]);
        lcd.set_icon(icon, true).unwrap();
        assert_eq!(lit_icons(), [0, icon.into()]);
        lcd.set_icon(icon, false).unwrap();
    }
    chip.assert_no_reports();
}
