//! Sizes, directions and orientations, in the three RAM modes.

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use fastrand::Rng;
use lcd_sim::ra8816::{Module, Rom};
use lcd_sim::{Model, Screen};
use ra8816::{
    Config, Exact, IconOrder, Memory, Order, Ra8816, Rotation, Rows, Scroll, ScrollDirection,
    Single, Strip, TestPicture, WholeFrame,
};

use crate::expected::{Expected, Look};
use crate::reference::Stroke;
use crate::rig::{
    GLASS, LARGE, Largest, MODULE, Rig, Turn, assert_shows, glass, lit_icons, render, start,
    start_with,
};

/// The test picture has a border and an F.
fn check_all_turns(module: Module, config: Config) {
    let Rig { chip, mut lcd, .. } = start_with::<Largest>(module, config);
    for turn in Turn::all() {
        lcd.set_orientation(turn.orientation());
        let mut picture = Screen::new(lcd.size().width, lcd.size().height);
        let (Ok(()), Ok(())) = (TestPicture.draw(&mut lcd), TestPicture.draw(&mut picture));
        lcd.flush().unwrap();
        assert_shows(&chip, &turn.apply(&picture));
    }
}

#[test]
fn every_width_and_duty_fits_its_glass_in_every_orientation() {
    for (width, height) in (16..=144).step_by(16).zip([32, 48, 54, 64].into_iter().cycle()) {
        check_all_turns(Module::new(width, height, Rom::Gb), glass(width, height).build().unwrap());
    }
}

#[test]
fn so_does_glass_that_is_wired_backwards() {
    let (module, config) = (Module::new(96, 54, Rom::Gb), glass(96, 55));
    let segments = config.segment_order(Order::Reversed).build().unwrap();
    check_all_turns(module.with_reversed_segments(), segments);
    let commons = config.common_order(Order::Reversed).build().unwrap();
    check_all_turns(module.with_reversed_commons(), commons);
}

#[test]
fn narrower_glass_shows_the_columns_of_its_pads() {
    for first in [0, 1, 4] {
        let module = Module::new(122, 64, Rom::Gb).with_first_segment(first);
        let Rig { chip, mut lcd, .. } = start_with::<Largest>(module, GLASS);
        let mut picture = Screen::new(122, 64);
        let Ok(()) = TestPicture.draw(&mut picture);
        let on_glass = picture.bounding_box().translate(Point::new(first.into(), 0));
        let Ok(()) = TestPicture.draw(&mut lcd.cropped(&on_glass));
        lcd.flush().unwrap();
        assert_shows(&chip, &picture);
    }
}

#[test]
fn turning_over_keeps_picture_and_text_and_a_quarter_turn_leaves_nothing_old() {
    let Rig { chip, mut lcd, .. } = start();
    let mut expected = Expected::new(lcd.size());
    let stroke = Stroke::Pixels(vec![(Point::new(127, 0), true)]);
    stroke.draw_with(&mut lcd, Ra8816::draw_bitmap);
    expected.draw(&stroke);
    lcd.draw_text("上下 F", Point::new(8, 3), LARGE).unwrap();
    expected.write("上下 F", 8, 3, Look::default());
    lcd.flush().unwrap();
    lcd.set_orientation(Rotation::Deg180);
    lcd.flush().unwrap();
    assert_shows(&chip, &Turn(2, false).apply(&expected.screen()));
    lcd.set_orientation(Rotation::Deg90);
    lcd.flush().unwrap();
    assert_shows(&chip, &Screen::new(128, 64));
}

#[test]
fn scrolling_by_8_and_back_puts_the_origin_at_the_top_left_again() {
    let Rig { chip, mut lcd, .. } = start();
    let Ok(()) = Pixel(Point::zero(), On).draw(&mut lcd);
    lcd.flush().unwrap();
    for (offset, place) in [(8, (0, 56)), (0, (0, 0))] {
        lcd.set_scroll(Scroll::new(ScrollDirection::Up), offset).unwrap();
        assert_eq!(chip.screen().lit_pixels().collect::<Vec<_>>(), [place]);
    }
    chip.assert_no_reports();
}

#[test]
fn icons_stay_or_turn_with_the_picture_as_configured() {
    for (order, turned) in [(IconOrder::Fixed, 2), (IconOrder::FollowsSegments, 125)] {
        let config = glass(128, 65).icon_order(order).build().unwrap();
        let Rig { chip, mut lcd, .. } = start_with::<Largest>(MODULE, config);
        for (icon, on) in [(2, true), (3, true), (127, true), (3, false), (127, false)] {
            lcd.set_icon(icon, on).unwrap();
            assert_eq!(lit_icons(&chip).contains(&icon.into()), on);
        }
        assert_eq!(lit_icons(&chip), [2]);
        lcd.set_orientation(Rotation::Deg180);
        lcd.flush().unwrap();
        assert_eq!(lit_icons(&chip), [turned]);
        chip.assert_no_reports();
    }
}

fn check_drawing<M: WholeFrame<Layout = Rows> + Default + 'static>() {
    let Rig { chip, lcd, .. } = start_with::<M>(MODULE, GLASS);
    // Without text, drawing takes the memory's own fast paths.
    let (mut lcd, mut rng) = (lcd.release_text().0, Rng::with_seed(8816));
    for turn in Turn::all() {
        lcd.set_orientation(turn.orientation());
        let Ok(()) = lcd.clear(Off);
        let mut expected = Expected::new(lcd.size());
        for count in [2, 0, 1, 3, 1, 2] {
            for _ in 0..count {
                let stroke = Stroke::random(&mut rng, lcd.size());
                stroke.draw_with(&mut lcd, Ra8816::draw_bitmap);
                expected.draw(&stroke);
            }
            lcd.flush().unwrap();
            assert_shows(&chip, &turn.apply(&expected.screen()));
        }
    }
}

#[test]
fn random_drawing_equals_the_reference_in_every_orientation() {
    check_drawing::<Exact>();
    check_drawing::<Single>();
}

fn check_rendering<M: Memory<Layout = Rows> + Default + 'static>() {
    let (module, config) = (Module::new(112, 54, Rom::Gb), glass(112, 54).build().unwrap());
    let Rig { chip, mut lcd, .. } = start_with::<M>(module, config);
    let mut rng = Rng::with_seed(11254);
    for turn in Turn::all() {
        lcd.set_orientation(turn.orientation());
        let size = if turn.0 % 2 == 0 { Size::new(112, 54) } else { Size::new(54, 112) };
        let strokes = [(); 6].map(|()| Stroke::random(&mut rng, size));
        let mut expected = Expected::new(size);
        expected.render(&strokes);
        render(&mut lcd, &strokes);
        assert_shows(&chip, &turn.apply(&expected.screen()));
    }
}

#[test]
fn random_scenes_equal_the_reference_in_every_orientation() {
    check_rendering::<Exact>();
    check_rendering::<Single>();
    check_rendering::<Strip>();
    check_rendering::<Strip<18, 5>>();
}
