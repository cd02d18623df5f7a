//! The frame: pens, blinking and `DrawTarget`, across chips of different widths.

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use ra8860::Color8::{self, Black, Blue, Red, White, Yellow};
use ra8860::bus::{Bus, I2cBus, shape};
use ra8860::glass::{Dot, Element, GlassTarget, glass};
use ra8860::{Color16, Config, Ra8860, checked};

/// Takes no room, and no transfer.
struct NoBus;

impl Bus for NoBus {
    type Error = Infallible;
    type Shape = shape::I2c;
}

impl I2cBus for NoBus {
    fn transfer_limit(&self) -> usize {
        31
    }

    fn write(&mut self, _: u8, _: &[u8]) -> Result<(), Infallible> {
        panic!("drawing must not use the bus")
    }
}

const PANEL: Config<Color8, 3> = checked!(Config::builder().segments([5, 80, 2]).build());

glass! {
    const GLASS on PANEL.outputs();
    field DIGITS = [cell[0: A B, 1: F G, 2: E C, 3: D], cell[4: A B, 5: F G, 6: E C, 7: D]];
    icon BELL = [(3, 1), (86, 1)];
}

type Lcd = Ra8860<NoBus, Color8, 3>;

fn colors(lcd: &Lcd, element: impl Into<Element>) -> Vec<Color8> {
    element.into().dots().map(|dot| lcd.dot(dot).unwrap()).collect()
}

fn picture(lcd: &Lcd) -> Vec<Color8> {
    lcd.bounding_box().points().map(|point| lcd.pixel(point).unwrap()).collect()
}

#[test]
fn one_chip_takes_224_bytes_and_eight_no_more_than_eight_times_that() {
    assert!(size_of::<Ra8860<NoBus, Color16>>() <= 224);
    assert!(size_of::<Ra8860<&mut NoBus, Color16>>() <= 224 + size_of::<usize>());
    assert!(size_of::<Ra8860<NoBus, Color16, 8>>() <= 8 * 224);
}

#[test]
fn each_field_character_and_icon_has_its_color() {
    let mut lcd = Ra8860::new(NoBus, PANEL);
    lcd.pen(Red).icon(BELL, true);
    lcd.pen(Blue).number(DIGITS, 17, 0).unwrap();
    let one = [White, Blue, White, White, White, Blue, White];
    assert_eq!(
        colors(&lcd, DIGITS),
        [one, [Blue, Blue, White, White, White, Blue, White]].concat()
    );

    lcd.pen(Red).recolor(DIGITS.part(1, 1).unwrap());
    assert_eq!(colors(&lcd, DIGITS), [one, [Red, Red, White, White, White, Red, White]].concat());
    assert_eq!(colors(&lcd, BELL), [Red, Red]);
}

#[test]
fn unlit_segments_take_the_pens_background() {
    let mut lcd = Ra8860::new(NoBus, PANEL);
    let first = DIGITS.part(0, 1).unwrap();
    lcd.pen(Blue).with_background(Yellow).number(first, 1, 0).unwrap();
    lcd.pen(White).with_background(Yellow).recolor(first);
    assert_eq!(colors(&lcd, first), [Yellow, White, Yellow, Yellow, Yellow, White, Yellow]);
}

#[test]
fn without_a_pen_dots_stand_out_from_the_glass() {
    let dark = PANEL.to_builder().normally_black().build().unwrap();
    for (config, lit, unlit) in [(PANEL, Black, White), (dark, White, Black)] {
        let mut lcd = Ra8860::new(NoBus, config);
        assert_eq!(picture(&lcd), [unlit; 174]);
        lcd.icon(BELL, true);
        assert_eq!(colors(&lcd, BELL), [lit; 2]);
        lcd.pen(Red).erase(BELL);
        assert_eq!(picture(&lcd), [unlit; 174]);
    }
}

#[test]
fn blinking_outlasts_drawing() {
    let mut lcd = Ra8860::new(NoBus, PANEL);
    let blinking = |lcd: &Lcd| -> Vec<Dot> {
        lcd.outputs().dots().filter(|&dot| lcd.is_blinking(dot)).collect()
    };
    lcd.blink(BELL, true);
    lcd.blink(DIGITS, true);
    lcd.blink(DIGITS, false);
    let Ok(()) = lcd.clear(Red);
    assert_eq!(picture(&lcd), [Red; 174]);
    assert_eq!(blinking(&lcd), BELL.dots());
    lcd.stop_blinking();
    assert_eq!(blinking(&lcd), []);
}

#[test]
fn what_lies_off_the_panel_is_dropped() {
    let mut lcd = Ra8860::new(NoBus, PANEL);
    assert_eq!(lcd.size(), Size::new(87, 2));
    for (x, y) in [(87, 0), (0, 2), (256, 0), (65_536, 0), (0, 256), (-1, -1), (i32::MIN, i32::MAX)]
    {
        let Ok(()) = Pixel(Point::new(x, y), Red).draw(&mut lcd);
        assert_eq!(lcd.pixel(Point::new(x, y)), None);
    }
    lcd.set_dot(Dot::new(87, 0), true);
    lcd.set_dot(Dot::new(0, 2), true);
    let Ok(()) = lcd.fill_solid(&Rectangle::new(Point::zero(), Size::new(0, 500)), Red);
    assert_eq!(picture(&lcd), [White; 174]);

    let everything = Rectangle::new(Point::new(i32::MIN, i32::MIN), Size::new(u32::MAX, u32::MAX));
    let Ok(()) = lcd.fill_solid(&everything, Red);
    assert_eq!(picture(&lcd), [Red; 174]);
}

#[test]
fn fills_equal_their_pixels() {
    let mut rng = fastrand::Rng::with_seed(3);
    let (mut filled, mut dotted) = (Ra8860::new(NoBus, PANEL), Ra8860::new(NoBus, PANEL));
    for _ in 0..300 {
        let corner = Point::new(rng.i32(-9..90), rng.i32(-2..3));
        let area = Rectangle::new(corner, Size::new(rng.u32(0..100), rng.u32(0..4)));
        let mut colors: Vec<_> =
            (0..rng.u32(1..400)).map(|_| Color8::ALL[rng.usize(..8)]).collect();
        if rng.bool() {
            let Ok(()) = filled.fill_contiguous(&area, colors.clone());
        } else {
            let Ok(()) = filled.fill_solid(&area, colors[0]);
            colors = vec![colors[0]; 400];
        }
        let Ok(()) =
            dotted.draw_iter(area.points().zip(colors).map(|(at, color)| Pixel(at, color)));
        assert_eq!(picture(&filled), picture(&dotted), "{area:?}");
    }
}
