//! Presets, offsets, directions and scrolling.

use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use lcd_sim::st7565r::{self as sim, Module, Silicon};
use lcd_sim::{Model, Screen};
use st7565r::{
    Config, Duty, Exact, Memory, Order, Pages, Rotation, Single, Strip, TestPicture, modules,
};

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
const PRESETS: [(Config, Module, [u8; 3]); 16] = [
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
    (modules::DOGS102, Module::DOGS102, [0xA2, 0x27, 14]),
    (modules::MINI12864, Module::MINI12864, [0xA2, 0x23, 39]),
    (modules::GFX_HAT, Module::GFX_HAT, [0xA3, 0x23, 58]),
    (modules::ENH_DG128064, Module::ENH_DG128064, [0xA2, 0x23, 50]),
    (modules::ST7567S_I2C_12864, a0_c8(128, 64).with_silicon(Silicon::St7567s), [0xA2, 0x25, 32]),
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

const NHD_C12832: Module = a1_c0(128, 32).with_column_offset(4);

#[test]
fn a_row_drawn_below_the_glass_scrolls_in_only_with_hidden_rows() {
    let tall = modules::NHD_C12832.to_builder().hidden_rows().build().unwrap();
    for (config, rows, lit) in [(modules::NHD_C12832, 32, &[][..]), (tall, 64, &[(5, 24)])] {
        let mut memory: Exact = Exact::new();
        let (chip, mut lcd, _) = start(NHD_C12832, config, &mut memory);
        assert_eq!(lcd.size(), Size::new(128, rows));
        let Ok(()) = Pixel(Point::new(5, 32), On).draw(&mut lcd);
        lcd.flush().unwrap();
        assert!(chip.screen().is_blank());
        lcd.set_scroll(8).unwrap();
        assert_eq!(chip.screen().lit_pixels().collect::<Vec<_>>(), lit);
    }
}

/// Scrolls noise through the glass, which must show the same part of it in every orientation.
fn check_hidden_rows<M: Memory<Layout = Pages> + Default>(config: Config, module: Module) {
    let (config, mut memory) = (config.to_builder().hidden_rows().build().unwrap(), M::default());
    let (chip, mut lcd, _) = start(module, config, &mut memory);
    let (width, height) = (chip.screen().width(), chip.screen().height());
    let is_lit = |across: u32, row: u32| Rng::with_seed((across * 64 + row).into()).bool();
    for turn in Turn::all() {
        let is_quarter = turn.orientation().swaps_axes();
        let place = |across, row| if is_quarter { (row, across) } else { (across, row) };
        let noise = |rows: u32, scroll: u32| {
            let all = (0..width).flat_map(|across| (0..rows).map(move |row| (across, row)));
            let lit = all.filter(|&(across, row)| is_lit(across, (row + scroll) % 64));
            let points = lit.map(|(across, row)| place(across, row));
            points.map(|(x, y)| (Point::new(x as i32, y as i32), true)).collect::<Vec<_>>()
        };
        lcd.set_orientation(turn.orientation());
        let all_rows = Stroke::Pixels(noise(64, 0));
        lcd.render(|canvas| {
            all_rows.draw(canvas);
            Ok(())
        })
        .unwrap();
        for scroll in [0, 1, 8, 33, 63] {
            lcd.set_scroll(scroll).unwrap();
            let mut window = Reference::new(place(width, height).into());
            window.apply(&Stroke::Pixels(noise(height, scroll.into())));
            assert_shows(&chip, &turn.apply(&window, &chip));
        }
    }
}

#[test]
fn hidden_rows_scroll_in_in_every_orientation_and_ram_mode() {
    check_hidden_rows::<Exact>(modules::NHD_C12832, NHD_C12832);
    let odd = Config::builder(24, 45).column_offset(7).common_order(Order::Reversed);
    check_hidden_rows::<Single>(odd.build().unwrap(), a0_c8(24, 45).with_column_offset(7));
    let late = Config::builder(24, 30).duty(Duty::OneIn65).start_line(5);
    let glass = Module::new(24, 30).with_duty(sim::Duty::OneIn65).with_start_line(5);
    check_hidden_rows::<Strip>(late.build().unwrap(), glass);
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
