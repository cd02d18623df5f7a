//! Glass that does not fill the width that the chip is set to, under both readings of the mirror.

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use fastrand::Rng;
use lcd_sim::ra8816::{Module, Reading, Rom};
use lcd_sim::{Model, Screen};
use ra8816::{
    Area, ConfigBuilder, Cursor, Error, Exact, IconOrder, Marquee, Memory, Mirror, NoResetPin,
    Order, Ra8816, Rotation, Rows, Scroll, ScrollDirection, Single, Strip,
};

use crate::expected::{Expected, Look};
use crate::reference::Stroke;
use crate::rig::{
    LARGE, Largest, Lcd, Rig, Turn, area, assert_shows, glass, leak, lit_icons, noise, render,
    show_noise, start_with,
};
use crate::wire;

/// Widths and first segments.
const GLASSES: [(u8, u8); 7] =
    [(132, 0), (132, 6), (128, 4), (122, 1), (96, 16), (101, 43), (5, 9)];
const UPRIGHT_AND_OVER: [Turn; 2] = [Turn(0, false), Turn(2, false)];

fn described((width, first): (u8, u8), mirror: Mirror) -> (Module, ConfigBuilder) {
    let module = Module::new(width, 32, Rom::Gb).with_first_segment(first).with_icon_row();
    let config = glass(width, 32).first_segment(first).mirror(mirror);
    match mirror {
        Mirror::AllSegments => (module.with_reading(Reading::MirrorOverAllSegments), config),
        _ => (module, config),
    }
}

fn rigs<M: Memory<Layout = Rows> + Default + 'static>() -> impl Iterator<Item = Rig<Lcd<M>>> {
    let both = |glass| [Mirror::WithinWidth, Mirror::AllSegments].map(|m| described(glass, m));
    let all = GLASSES.into_iter().flat_map(both);
    all.map(|(module, config)| start_with(module, config.build().unwrap()))
}

/// Those with room for text, each upright and turned over.
fn text_rigs() -> impl Iterator<Item = (Rig, Turn)> {
    UPRIGHT_AND_OVER.into_iter().flat_map(|turn| {
        rigs().filter(|rig: &Rig| rig.lcd.size().width > 32).map(move |mut rig| {
            rig.lcd.set_orientation(turn.orientation());
            (rig, turn)
        })
    })
}

fn check_scenes<M: Memory<Layout = Rows> + Default + 'static>(seed: u64) {
    let mut rng = Rng::with_seed(seed);
    for Rig { chip, mut lcd, .. } in rigs::<M>() {
        for turn in Turn::all().filter(|turn| turn.1 == (seed % 2 == 0)) {
            lcd.set_orientation(turn.orientation());
            let size = turn.apply(&chip.screen()).size();
            let strokes = [Stroke::Clear(rng.bool())].into_iter();
            let strokes: Vec<_> =
                strokes.chain((0..4).map(|_| Stroke::random(&mut rng, size))).collect();
            let mut expected = Expected::new(size);
            expected.render(&strokes);
            render(&mut lcd, &strokes);
            assert_shows(&chip, &turn.apply(&expected.screen()));
        }
    }
}

#[test]
fn drawing_keeps_to_the_glass_in_every_orientation_and_ram_mode() {
    check_scenes::<Largest>(1);
    check_scenes::<Single<18, 32>>(2);
    check_scenes::<Strip<18, 8>>(3);
}

#[test]
fn so_it_does_on_glass_that_is_wired_backwards() {
    let (module, config) = described((101, 3), Mirror::WithinWidth);
    let config = config.segment_order(Order::Reversed).build().unwrap();
    let Rig { chip, mut lcd, .. } = start_with(module.with_reversed_segments(), config);
    let picture = show_noise(&mut lcd);
    for turn in UPRIGHT_AND_OVER {
        lcd.set_orientation(turn.orientation());
        lcd.flush().unwrap();
        assert_shows(&chip, &turn.apply(&picture));
    }
}

/// `text` in the whole cells from `inset` on, wrapped at the glass's edge.
fn text_screen(size: Size, inset: u32, text: &str, look: Look) -> Screen {
    let mut cells = Expected::new(Size::new(size.width - inset, size.height));
    cells.write(text, 0, 0, look);
    let cells = cells.screen();
    Screen::from_fn(size.width, size.height, |x, y| x >= inset && cells.pixel(x - inset, y))
}

const LONG: &str = "0123456789中文ABCDEFGH";

#[test]
fn text_is_all_visible_and_wraps_at_the_edge_of_the_glass() {
    for (Rig { chip, mut lcd, .. }, turn) in text_rigs() {
        let home = lcd.text_position();
        assert!((0..8).contains(&home.x));
        // The position that the driver gives is one that it takes.
        for start in [Point::zero(), home] {
            lcd.draw_text(LONG, start, LARGE).unwrap();
            lcd.flush().unwrap();
            let expected = text_screen(lcd.size(), home.x as u32, LONG, Look::default());
            assert_shows(&chip, &turn.apply(&expected));
        }
        lcd.read_text_into_frame().unwrap();
        let frame = Screen::from_fn(lcd.size().width, 32, |x, y| {
            lcd.pixel(Point::new(x as i32, y as i32)) == Some(On)
        });
        assert_shows(&chip, &turn.apply(&frame));
    }
}

#[test]
fn glass_132_wide_starts_its_text_4_columns_in_when_turned_over() {
    let (module, config) = described((132, 0), Mirror::WithinWidth);
    let Rig { chip, mut lcd, .. } = start_with::<Largest>(module, config.build().unwrap());
    lcd.set_orientation(Rotation::Deg180);
    assert_eq!(lcd.draw_text("0123456789ABCDEFG", Point::zero(), LARGE), Ok(Point::new(12, 16)));
    assert!(lcd.set_text_position(Point::new(2, 0)).is_err());
    assert!(lcd.set_text_position(Point::new(128, 0)).is_err());
    lcd.clear_text();
    lcd.set_cursor(Cursor::Steady { height: 1 })
        .and_then(|()| lcd.home_cursor())
        .and_then(|()| lcd.flush())
        .unwrap();
    let mut cursor = Screen::new(132, 32);
    let Ok(()) = cursor.fill_solid(&area(4, 15, 8, 1), On);
    assert_shows(&chip, &Turn(2, false).apply(&cursor));
}

#[test]
fn turning_over_and_back_keeps_graphics_and_inverse_text() {
    let inverse = Look { inverse: true, ..Look::default() };
    for (Rig { chip, mut lcd, mut delay, .. }, _) in text_rigs() {
        let Size { width, .. } = lcd.size();
        let bar = area(1, 20, width - 3, 3);
        lcd.draw_text("A中", Point::zero(), inverse.style()).unwrap();
        let Ok(()) = lcd.fill_solid(&bar, On);
        for turn in [Turn(2, false), Turn(0, false), Turn(0, true)] {
            lcd.set_orientation(turn.orientation());
            lcd.flush().unwrap();
            let inset = lcd.text_position().x - 24;
            let mut expected = text_screen(lcd.size(), inset as u32, "A中", inverse);
            let Ok(()) = expected.fill_solid(&bar, On);
            assert_shows(&chip, &turn.apply(&expected));
            assert_eq!(lcd.pixel(Point::new(inset, 0)), Some(On));
        }
        let shown = chip.screen();
        chip.scramble_in_step(1);
        lcd.refresh(&mut delay).unwrap();
        assert_eq!(chip.screen(), shown);
    }
}

#[test]
fn the_window_is_the_whole_glass_or_lines_up_with_the_text() {
    for (Rig { chip, mut lcd, .. }, turn) in text_rigs() {
        let (Size { width, .. }, inset) = (lcd.size(), lcd.text_position().x);
        lcd.set_inverse_area(Area::Window).and_then(|()| lcd.set_inverse(true)).unwrap();
        lcd.flush().unwrap();
        let shows_window = |turn: Turn, window| {
            let mut expected = Screen::new(width, 32);
            let Ok(()) = expected.fill_solid(&window, On);
            assert_shows(&chip, &turn.apply(&expected));
        };
        shows_window(turn, area(0, 0, width, 32));
        for (asked, placed) in
            [(area(0, 3, width, 9), 0), (area(8 + inset, 3, 16, 9), 0), (area(8, 3, 16, 9), inset)]
        {
            lcd.set_window(asked).unwrap();
            shows_window(turn, asked.translate(Point::new(placed, 0)));
        }
        for outside in [area(0, 0, width + 1, 8), area(8, 0, width / 8 * 8, 8)] {
            assert!(matches!(lcd.set_window(outside), Err(Error::Invalid(_))));
        }
        let other = Turn(2 - turn.0, false);
        lcd.set_orientation(other.orientation());
        lcd.flush().unwrap();
        shows_window(other, area(8 + lcd.text_position().x, 3, 16, 9));
    }
}

#[test]
fn the_scroll_buffer_and_a_marquee_enter_where_the_window_is() {
    for (Rig { chip, mut lcd, .. }, turn) in text_rigs() {
        let (size, inset) = (lcd.size(), lcd.text_position().x as u32);
        let (bitmap, below) = noise(Size::new(size.width, 16), 3);
        lcd.flush().and_then(|()| lcd.write_scroll_buffer(ScrollDirection::Up, &bitmap)).unwrap();
        lcd.set_scroll(Scroll::new(ScrollDirection::Up).through_buffer(), 16).unwrap();
        let entered = Screen::from_fn(size.width, 32, |x, y| y >= 16 && below.pixel(x, y - 16));
        assert_shows(&chip, &turn.apply(&entered));

        let Ok(()) = lcd.clear(Off);
        lcd.set_window(area(0, 0, 32, 16)).unwrap();
        let mut marquee = Marquee::new("中AB", LARGE);
        (0..2).for_each(|_| lcd.step_marquee(&mut marquee, 16).unwrap());
        assert_shows(&chip, &turn.apply(&text_screen(size, inset, "中AB", Look::default())));
    }
}

#[test]
fn icons_keep_to_the_glass() {
    for (order, icon, places) in
        [(IconOrder::Fixed, 5, [2, 2]), (IconOrder::FollowsSegments, 2, [2, 98])]
    {
        let (module, config) = described((101, 3), Mirror::WithinWidth);
        let Rig { chip, mut lcd, .. } =
            start_with::<Largest>(module, config.icon_order(order).build().unwrap());
        lcd.set_icon(icon, true).unwrap();
        assert!(
            lcd.set_icon(icon + 99, true).is_err()
                && lcd.set_icon(icon.wrapping_sub(3), true).is_err()
        );
        for (turn, place) in UPRIGHT_AND_OVER.into_iter().zip(places) {
            lcd.set_orientation(turn.orientation());
            lcd.flush().unwrap();
            assert_eq!(lit_icons(&chip), [place]);
        }
    }
}

#[test]
fn the_memory_must_hold_every_cell_that_the_glass_touches() {
    for (first, fits) in [(0, true), (4, false), (8, true)] {
        let (module, config) = described((128, first), Mirror::WithinWidth);
        let (chip, bus, _) = wire::i2c(module.without_reset_pin());
        let mut lcd = Ra8816::new(bus, config.build().unwrap(), leak::<Exact>());
        assert_eq!(lcd.init(&mut NoResetPin, &mut chip.board().delay()).is_ok(), fits);
    }
}
