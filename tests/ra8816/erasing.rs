//! What is left when text goes.

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use lcd_sim::Screen;
use ra8816::{AutoScroll, Marquee, Rotation, Scroll, ScrollDirection};

use crate::expected::{Expected, Look};
use crate::reference::Stroke;
use crate::rig::{LARGE, Rig, area, assert_shows, start, wait_ms};

const THROUGH_BUFFER: Scroll = Scroll::new(ScrollDirection::Left).through_buffer();

fn plain(text: &str) -> Expected {
    let mut expected = Expected::new(Size::new(128, 64));
    expected.write(text, 0, 0, Look::default());
    expected
}

#[test]
fn plain_text_over_inverse_text_leaves_no_black_block() {
    let Rig { chip, mut lcd, .. } = start();
    for (text, style) in [("设置", LARGE.inverse()), ("Set", LARGE)] {
        lcd.draw_text(text, Point::zero(), style).unwrap();
        lcd.flush().unwrap();
    }
    assert_shows(&chip, &plain("Set").screen());
    lcd.clear_text();
    lcd.flush().unwrap();
    assert_shows(&chip, &Screen::new(128, 64));
}

#[test]
fn nor_does_giving_back_the_texts_memory() {
    let Rig { chip, mut lcd, .. } = start();
    lcd.draw_text("设置", Point::zero(), LARGE.inverse()).unwrap();
    lcd.release_text().0.flush().unwrap();
    assert_shows(&chip, &Screen::new(128, 64));
}

#[test]
fn one_call_erases_the_tail_of_a_line_and_spares_graphics_and_other_lines() {
    let Rig { chip, mut lcd, .. } = start();
    let mut expected = plain("完成\n下一行");
    lcd.draw_text("正在连接网络\n下一行", Point::zero(), LARGE.inverse()).unwrap();
    lcd.draw_text("下一行", Point::new(0, 16), LARGE).unwrap();
    let Ok(()) = lcd.fill_solid(&area(120, 2, 5, 9), On);
    expected.draw(&Stroke::Solid(area(120, 2, 5, 9), true));
    lcd.flush().unwrap();

    let end = lcd.draw_text("完成", Point::zero(), LARGE).unwrap();
    lcd.clear_to_end_of_line();
    lcd.flush().unwrap();
    assert_shows(&chip, &expected.screen());
    assert_eq!(lcd.text_position(), end);
}

/// A blank screen would hide a buffer that is not blank.
fn assert_blank_pixels_enter(Rig { chip, lcd, .. }: &mut Rig) {
    lcd.set_scroll(THROUGH_BUFFER, 16).unwrap();
    assert_shows(chip, &Screen::new(128, 64));
}

#[test]
fn a_marquee_that_has_ended_leaves_nothing_in_the_scroll_buffer() {
    let endings: [fn(&mut Rig); 5] = [
        |rig| rig.lcd.stop_scroll().unwrap(),
        |rig| rig.lcd.set_window(area(0, 16, 64, 16)).unwrap(),
        |rig| rig.lcd.clear_text(),
        |rig| rig.lcd.clear(Off).unwrap(),
        |rig| {
            [Rotation::Deg90, Rotation::Deg0].into_iter().for_each(|r| rig.lcd.set_orientation(r))
        },
    ];
    let restarts: [fn(&mut Rig); 3] = [
        |rig| rig.lcd.flush().unwrap(),
        |rig| rig.lcd.refresh(&mut rig.delay).unwrap(),
        |rig| rig.lcd.init(&mut rig.reset, &mut rig.delay).unwrap(),
    ];
    for (end, restart) in endings.into_iter().flat_map(|end| restarts.map(|next| (end, next))) {
        let mut rig = start();
        rig.lcd.set_window(area(0, 16, 128, 16)).unwrap();
        rig.lcd.step_marquee(&mut Marquee::new("中文", LARGE.inverse()), 1).unwrap();
        end(&mut rig);
        let Ok(()) = rig.lcd.fill_solid(&area(0, 0, 128, 64), Off);
        restart(&mut rig);
        assert_blank_pixels_enter(&mut rig);
    }
}

#[test]
fn nor_does_one_that_the_chip_paced() {
    let mut rig = start();
    rig.lcd.set_window(area(0, 16, 128, 16)).unwrap();
    rig.lcd.start_auto_scroll(AutoScroll::new(THROUGH_BUFFER, 1, 1).unwrap()).unwrap();
    rig.lcd.feed_marquee(&mut Marquee::new("AB", LARGE)).unwrap();
    wait_ms(&rig.chip, 100);
    rig.lcd.stop_scroll().and_then(|()| rig.lcd.flush()).unwrap();
    assert_blank_pixels_enter(&mut rig);
}
