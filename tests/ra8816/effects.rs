//! Scrolling, blinking and inversion in the one window.

use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use lcd_sim::{Model, Screen};
use ra8816::ScrollDirection::{self, Down, Left, Right, Up};
use ra8816::{Area, AutoScroll, Interrupts, Scroll, ScrollInterval};

use crate::expected::{Expected, Look};
use crate::rig::{LARGE, Lcd, Rig, Turn, area, assert_shows, noise, start, wait_ms};

/// It lies on cells along either axis, so it suits a quarter turn too.
const WINDOW: Rectangle = Rectangle::new(Point::new(8, 16), Size::new(40, 24));
const FRAME_MS: u64 = 16;

fn start_with_noise(turn: Turn) -> (Rig, Screen) {
    let mut rig = start();
    rig.lcd.set_orientation(turn.orientation());
    let (bitmap, picture) = noise(rig.lcd.size(), 1);
    rig.lcd.draw_bitmap(&bitmap, Point::zero());
    rig.lcd.flush().unwrap();
    rig.lcd.set_window(WINDOW).unwrap();
    (rig, picture)
}

/// `picture` with the pixels in `window` replaced by `dot`, which counts from the window's corner.
fn changed_in(window: Rectangle, picture: &Screen, dot: impl Fn(u32, u32) -> bool) -> Screen {
    let mut screen = picture.clone();
    let colors = Rectangle::new(Point::zero(), window.size).points();
    let Ok(()) =
        screen.fill_contiguous(&window, colors.map(|p| dot(p.x as u32, p.y as u32).into()));
    screen
}

/// `picture` with its window moved. What leaves passes through `buffer` and enters again.
fn scrolled(picture: &Screen, buffer: Option<&Screen>, to: ScrollDirection, by: u32) -> Screen {
    let (Size { width, height }, extra) = (WINDOW.size, if buffer.is_some() { 16 } else { 0 });
    let source = |position: u32, length: u32| match to {
        Left | Up => (position + by) % length,
        Right | Down => (position + length - by % length) % length,
    };
    changed_in(WINDOW, picture, |x, y| {
        let (x, y) = match to {
            Left | Right => (source(x, width + extra), y),
            Up | Down => (x, source(y, height + extra)),
        };
        match buffer {
            Some(buffer) if x >= width || y >= height => buffer.pixel(x % width, y % height),
            _ => picture.pixel(WINDOW.top_left.x as u32 + x, WINDOW.top_left.y as u32 + y),
        }
    })
}

fn buffer_size(direction: ScrollDirection) -> Size {
    match direction {
        Left | Right => Size::new(16, WINDOW.size.height),
        Up | Down => Size::new(WINDOW.size.width, 16),
    }
}

#[test]
fn a_manual_scroll_moves_the_window_in_the_pictures_own_directions() {
    for turn in [Turn(0, false), Turn(1, false), Turn(2, false), Turn(3, true)] {
        let (Rig { chip, mut lcd, .. }, picture) = start_with_noise(turn);
        for (seed, direction) in (2..).zip([Left, Right, Up, Down]) {
            lcd.set_scroll(Scroll::new(direction), 5).unwrap();
            assert_shows(&chip, &turn.apply(&scrolled(&picture, None, direction, 5)));

            let (bitmap, buffer) = noise(buffer_size(direction), seed);
            lcd.write_scroll_buffer(direction, &bitmap).unwrap();
            lcd.set_scroll(Scroll::new(direction).through_buffer(), 21).unwrap();
            assert_shows(&chip, &turn.apply(&scrolled(&picture, Some(&buffer), direction, 21)));
        }
        lcd.stop_scroll().unwrap();
        assert_shows(&chip, &turn.apply(&picture));
    }
}

#[test]
fn the_scroll_buffers_take_text() {
    for (direction, text) in [(Left, "中"), (Up, "A文b")] {
        let (Rig { chip, mut lcd, mut delay, .. }, picture) = start_with_noise(Turn(0, false));
        let mut buffer = Expected::new(buffer_size(direction));
        buffer.write(text, 0, 0, Look::default());
        lcd.write_scroll_buffer(direction, &noise(buffer_size(direction), 2).0).unwrap();
        lcd.write_scroll_buffer_text(direction, text, LARGE).unwrap();
        lcd.set_scroll(Scroll::new(direction).through_buffer(), 16).unwrap();
        lcd.refresh(&mut delay).unwrap();
        assert_shows(&chip, &scrolled(&picture, Some(&buffer.screen()), direction, 16));
    }
}

#[test]
fn an_automatic_scroll_runs_pauses_and_stops() {
    let (Rig { chip, mut lcd, .. }, picture) = start_with_noise(Turn(0, false));
    for (direction, pixels, frames) in [(Left, 1, 1), (Right, 16, 7), (Up, 3, 17), (Down, 5, 151)] {
        let auto = AutoScroll::new(Scroll::new(direction), pixels, frames).unwrap();
        let step_ms = u64::from(frames) * FRAME_MS;
        let after = |steps| scrolled(&picture, None, direction, 2 + steps * u32::from(pixels));
        lcd.start_auto_scroll(auto.starting_at(2)).unwrap();
        wait_ms(&chip, 3 * step_ms - 1);
        assert_shows(&chip, &after(2));
        wait_ms(&chip, 1);
        lcd.set_auto_scroll_paused(true).unwrap();
        wait_ms(&chip, 2 * step_ms);
        assert_shows(&chip, &after(3));
        lcd.set_auto_scroll_paused(false).unwrap();
        lcd.set_icon(0, true).unwrap();
        lcd.flush().unwrap();
        wait_ms(&chip, step_ms);
        assert_shows(&chip, &after(4));
    }
    lcd.stop_scroll().unwrap();
    assert_shows(&chip, &picture);
}

#[test]
fn a_change_restarts_an_automatic_scroll_and_leaves_a_manual_one() {
    let (Rig { chip, mut lcd, .. }, mut picture) = start_with_noise(Turn(0, false));
    let mut draw_bar = |lcd: &mut Lcd, y| {
        let bar = area(0, y, 30, 2);
        let (Ok(()), Ok(())) = (lcd.fill_solid(&bar, On), picture.fill_solid(&bar, On));
        lcd.flush().unwrap();
        picture.clone()
    };
    lcd.set_scroll(Scroll::new(Left), 7).unwrap();
    assert_shows(&chip, &scrolled(&draw_bar(&mut lcd, 20), None, Left, 7));
    lcd.start_auto_scroll(AutoScroll::new(Scroll::new(Left), 1, 1).unwrap()).unwrap();
    wait_ms(&chip, 9 * FRAME_MS);
    let picture = draw_bar(&mut lcd, 30);
    wait_ms(&chip, 2 * FRAME_MS);
    assert_shows(&chip, &scrolled(&picture, None, Left, 2));
}

#[test]
fn the_scroll_interrupt_comes_at_the_chosen_interval() {
    use ScrollInterval::{Pixels1, Pixels8, Pixels16};
    let Rig { chip, mut lcd, .. } = start();
    lcd.set_interrupts(Interrupts::SCROLL).unwrap();
    for (interval, expected) in [(Pixels1, 32), (Pixels8, 4), (Pixels16, 2)] {
        let auto = AutoScroll::new(Scroll::new(Up), 1, 1).unwrap();
        lcd.start_auto_scroll(auto.interrupt_every(interval)).unwrap();
        let interrupts = (0..32).filter(|_| {
            wait_ms(&chip, FRAME_MS);
            let is_low = chip.is_interrupting();
            assert_eq!(lcd.read_interrupts().unwrap() == Interrupts::SCROLL, is_low);
            lcd.clear_interrupts(Interrupts::SCROLL).unwrap();
            is_low
        });
        assert_eq!(interrupts.count(), expected);
    }
    chip.assert_no_reports();
}

#[test]
fn inversion_and_blinking_cover_the_screen_or_the_window() {
    let (Rig { chip, mut lcd, .. }, picture) = start_with_noise(Turn(0, false));
    lcd.set_blink_frames(24).unwrap();
    for (choice, covered) in [(Area::Window, WINDOW), (Area::Screen, picture.bounding_box())] {
        let Point { x: left, y: top } = covered.top_left;
        let negative = |x, y| !picture.pixel(left as u32 + x, top as u32 + y);
        lcd.set_inverse_area(choice).and_then(|()| lcd.set_inverse(true)).unwrap();
        assert_shows(&chip, &changed_in(covered, &picture, negative));
        lcd.set_inverse(false).unwrap();

        lcd.set_blink_area(choice).and_then(|()| lcd.set_blink(true)).unwrap();
        wait_ms(&chip, 24 * FRAME_MS - 1);
        assert_shows(&chip, &picture);
        wait_ms(&chip, 1);
        assert_shows(&chip, &changed_in(covered, &picture, |_, _| false));
        lcd.set_blink(false).unwrap();
        assert_shows(&chip, &picture);
        assert_eq!([0x08, 0x09, 0x0A].map(|register| chip.register(register)), [0; 3]);
    }
}

#[test]
fn moving_the_window_takes_its_inversion_along_and_ends_its_scroll() {
    let Rig { chip, mut lcd, .. } = start();
    lcd.set_inverse_area(Area::Window).and_then(|()| lcd.set_inverse(true)).unwrap();
    lcd.set_scroll(Scroll::new(Left), 100).unwrap();
    for window in [area(120, 60, 8, 4), area(0, 0, 128, 16)] {
        lcd.set_window(window).unwrap();
        assert_shows(&chip, &changed_in(window, &Screen::new(128, 64), |_, _| true));
        assert_eq!(chip.scroll_offset(), 0);
    }
}
