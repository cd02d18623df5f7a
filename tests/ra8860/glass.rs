//! What the glass shows: colours, numbers, blinking, duty and backlight.

use std::time::Duration;

use embedded_graphics::pixelcolor::{Rgb888, RgbColor};
use lcd_sim::Model;
use lcd_sim::ra8860::{Color, Module};
use ra8860::glass::{Dot, GlassError, GlassTarget};
use ra8860::{Backlight, BlinkInterval, Color8, Color16, Config, Order};

use crate::rig::{BELL, PANEL, READING, assert_shows, scribble, start, start_cascade};

const WHITE: Module = Module::new(80);

fn assert_names_agree<C: ra8860::Color>(module: Module, config: Config<C>) {
    let (chips, mut lcd, _) = start_cascade([module], config);
    assert!(chips.dots().is_blank());
    scribble(&mut lcd, 4);
    lcd.flush().unwrap();
    assert_shows(&chips, &lcd);
}

#[test]
fn each_color_shows_under_its_name() {
    assert_names_agree(WHITE, PANEL);
    assert_names_agree(WHITE, Config::<Color16>::builder().build().unwrap());
    let dark = PANEL.to_builder().normally_black().build().unwrap();
    assert_names_agree(WHITE.with_normally_black_glass(), dark);
}

#[test]
fn numbers() {
    let (chip, mut lcd, _) = start(WHITE, PANEL);
    for (value, decimals, text) in
        [(0, 2, "0.00"), (5, 2, "0.05"), (-5, 1, "-0.5"), (1234, 0, "1234")]
    {
        lcd.pen(Color8::Red).number(READING, value, decimals).unwrap();
        lcd.flush().unwrap();
        assert_eq!(chip.text(READING), text);
    }
    assert!(matches!(lcd.number(READING, 12345, 0), Err(GlassError::TooLong { .. })));
    lcd.flush().unwrap();
    assert_eq!(chip.text(READING), "1234");

    assert_eq!(lcd.fit(READING, 99_996, 4), Ok(2));
    lcd.flush().unwrap();
    assert_eq!(chip.text(READING), "10.00");
}

#[test]
fn a_colon_takes_no_digit_and_nothing_is_sent_before_flush() {
    let (chip, mut lcd, _) = start(WHITE, PANEL);
    let operations = chip.board().operations();
    lcd.pen(Color8::Blue).text(READING, "12:34").unwrap();
    lcd.blink(BELL, true);
    assert_eq!(chip.board().operations(), operations);
    lcd.flush().unwrap();
    assert_eq!(chip.text(READING), "12:34");
}

#[test]
fn an_icon_that_shares_a_byte_with_a_digit_stays() {
    let (chip, mut lcd, _) = start(WHITE, PANEL);
    lcd.pen(Color8::Red).icon(BELL, true);
    lcd.pen(Color8::Green).number(READING, 8, 0).unwrap();
    lcd.flush().unwrap();
    let shared = [Dot::new(14, 1), Dot::new(15, 1)];
    assert_eq!(shared.map(|dot| chip.color(dot)), [Some(Color::Green), Some(Color::Red)]);
    lcd.set_all(false);
    lcd.flush().unwrap();
    assert!(chip.dots().is_blank());
}

#[test]
fn an_icon_blinks_at_its_interval_beside_a_steady_field() {
    let (chip, mut lcd, _) = start(WHITE, PANEL);
    lcd.set_blink_interval(BlinkInterval::Frames64).unwrap();
    lcd.number(READING, 42, 0).unwrap();
    lcd.icon(BELL, true);
    lcd.blink(BELL, true);
    lcd.flush().unwrap();
    // 64 frames at 65 Hz are 985 ms.
    let watch = || {
        [500, 1_000, 1_000, 1_000].map(|ms| {
            chip.board().advance(Duration::from_millis(ms));
            assert_eq!(chip.text(READING), "42");
            chip.dots().shows(BELL)
        })
    };
    assert_eq!(watch(), [true, false, true, false]);
    lcd.blink(BELL, false);
    lcd.flush().unwrap();
    assert_eq!(watch(), [true; 4]);
}

#[test]
fn scan_direction_all_points_and_the_display_switch() {
    let (chip, mut lcd, _) = start(WHITE, PANEL);
    lcd.set_dot(Dot::new(3, 0), true);
    lcd.flush().unwrap();
    lcd.set_common_order(Order::Reversed).unwrap();
    assert_eq!(chip.dots().lit(), [Dot::new(3, 1)]);
    lcd.set_all_points(true).unwrap();
    assert_eq!(chip.dots().lit().len(), 160);
    lcd.set_display_on(false).unwrap();
    assert!(chip.dots().is_blank());
    chip.assert_no_reports();
}

#[test]
fn more_segments_show_no_noise() {
    let (chip, mut lcd, _) = start(WHITE, PANEL.to_builder().segments([11]).build().unwrap());
    lcd.set_all(true);
    lcd.flush().unwrap();
    lcd.set_segments([80]).unwrap();
    assert_eq!((chip.settings().last_column, chip.dots().lit().len()), (0x27, 22));
    chip.assert_no_reports();
}

#[test]
fn backlight_channels_tint_the_glass() {
    let (chip, mut lcd, _) = start(WHITE, PANEL);
    for color in Color8::ALL {
        lcd.set_backlight(Backlight::Channels(color)).unwrap();
        let channels = |rgb: Rgb888| [rgb.r(), rgb.g(), rgb.b()].map(|level| level > 127);
        assert_eq!(channels(chip.dots().color(Dot::new(0, 0))), channels(color.into()));
    }
}
