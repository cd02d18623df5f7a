//! Every layout and setting, judged by what the glass shows.

use std::time::Duration;

use aip16c23::glass::{Dot, GlassTarget, Walk};
use aip16c23::{Bias, Blink, Config, FrameRate, Layout, Supply};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle};
use lcd_sim::Model;
use lcd_sim::aip16c23::{Module, Package, Vlcd};

use super::finish;
use super::rig::{LAYOUTS, cold, running, scatter};

#[test]
fn the_walk_lights_every_dot_of_every_layout_alone() {
    for ((layout, package), count) in LAYOUTS.into_iter().zip([220, 408, 280, 224, 416]) {
        let (chip, mut lcd, _) = running(layout, package);
        let (mut walk, mut steps) = (Walk::new(), 0);
        while let Some(dot) = walk.step(&mut lcd) {
            finish(lcd.flush()).unwrap();
            assert_eq!(chip.dots().lit(), [dot], "{layout:?}");
            steps += 1;
        }
        assert_eq!(steps, count);
        chip.assert_no_reports();
    }
}

#[test]
fn every_layout_works_with_either_bias_and_frame_rate() {
    for (layout, package) in LAYOUTS {
        for (bias, bias_bit) in [(Bias::OneThird, 0), (Bias::OneQuarter, 1)] {
            for (rate, rate_bit) in [(FrameRate::Hz80, 0), (FrameRate::Hz160, 1)] {
                let builder = Config::builder(layout, Supply::Vdd).bias(bias).frame_rate(rate);
                let (chip, mut lcd, mut delay) =
                    cold(builder.build().unwrap(), Module::new(package));
                let lit = scatter(&mut lcd, 1);
                finish(lcd.init(&mut delay)).unwrap();
                assert_eq!(chip.dots().lit(), lit);
                let held = chip.snapshot();
                assert_eq!(
                    (held.settings.drive_mode & 1, held.settings.frame_rate),
                    (bias_bit, rate_bit)
                );
                chip.assert_no_reports();
            }
        }
    }
}

#[test]
fn each_supply_suits_its_wiring() {
    for (supply, vlcd, millivolts) in [
        (Supply::VlcdPin, Vlcd::Vdd, 3_300),
        (Supply::VlcdPin, Vlcd::Separate(5_000), 5_000),
        (Supply::VlcdResistor, Vlcd::Resistor(2_900), 2_900),
        (Supply::InternalOnVlcd, Vlcd::Open, 3_300),
        (Supply::Vdd, Vlcd::Open, 3_300),
        (Supply::Internal, Vlcd::Open, 3_300),
    ] {
        let config = Config::builder(Layout::Lqfp64_55x4, supply).build().unwrap();
        let (chip, mut lcd, mut delay) = cold(config, Module::new(Package::Lqfp64).with_vlcd(vlcd));
        finish(lcd.init(&mut delay)).unwrap();
        assert_eq!(chip.drive_millivolts(), millivolts, "{supply:?}");
        chip.assert_no_reports();
    }
}

#[test]
fn each_contrast_step_gives_the_voltage_that_the_driver_states() {
    let (chip, mut lcd, _) = running(Layout::Lqfp64_55x4, Package::Lqfp64);
    for supply in [Supply::Internal, Supply::InternalOnVlcd] {
        finish(lcd.set_supply(supply)).unwrap();
        for bias in [Bias::OneThird, Bias::OneQuarter] {
            finish(lcd.set_bias(bias)).unwrap();
            for step in 0..16 {
                finish(lcd.set_contrast(step)).unwrap();
                let stated = 3_300 * u32::from(bias.ratio_permille(step).unwrap()) / 1_000;
                assert!(chip.drive_millivolts().abs_diff(stated) <= 1, "{bias:?}, {step}");
            }
        }
    }
    chip.assert_no_reports();
}

#[test]
fn the_glass_blinks_at_each_rate() {
    let (chip, mut lcd, _) = running(Layout::Lqfp48_35x8, Package::Lqfp48);
    lcd.set_all(true);
    finish(lcd.flush()).unwrap();
    for (blink, changes) in [(Blink::Hz2, 16), (Blink::Hz1, 8), (Blink::Hz0_5, 4), (Blink::Off, 0)]
    {
        finish(lcd.set_blink(blink)).unwrap();
        // A little over four seconds, as the oscillator's 32 kHz need not be 32768 Hz.
        let samples = (0..=84).map(|_| {
            let is_blank = chip.dots().is_blank();
            chip.board().advance(Duration::from_millis(50));
            is_blank
        });
        let samples: Vec<bool> = samples.collect();
        assert_eq!(samples.windows(2).filter(|pair| pair[0] != pair[1]).count(), changes);
    }
    chip.assert_no_reports();
}

#[test]
fn the_display_goes_off_and_comes_back() {
    let (chip, mut lcd, _) = running(Layout::Lqfp64_51x8, Package::Lqfp64);
    finish(lcd.set_display_on(false)).unwrap();
    let lit = scatter(&mut lcd, 2);
    finish(lcd.flush()).unwrap();
    assert!(chip.dots().is_blank());
    finish(lcd.set_display_on(true)).unwrap();
    assert_eq!(chip.dots().lit(), lit);
}

#[test]
fn embedded_graphics_draws_from_the_first_seg_line() {
    let (chip, mut lcd, _) = running(Layout::Lqfp48_35x8, Package::Lqfp48);
    let diagonal = Line::new(Point::new(-3, -3), Point::new(20, 20));
    diagonal.into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1)).draw(&mut lcd).unwrap();
    finish(lcd.flush()).unwrap();
    let expected: Vec<_> = (0..8).map(|com| Dot::new(4 + u16::from(com), com)).collect();
    assert_eq!(chip.dots().lit(), expected);
}

#[test]
fn a_run_past_the_last_address_reaches_the_first() {
    for (layout, package) in LAYOUTS {
        let (chip, mut lcd, _) = running(layout, package);
        lcd.set_ram(0, &[0x12]).unwrap();
        lcd.set_ram(lcd.ram().len() as u8 - 1, &[0x34]).unwrap();
        finish(lcd.flush()).unwrap();
        assert_eq!(chip.board().traffic().bytes(), 5);
        assert_eq!(chip.snapshot().ram, lcd.ram());
        chip.assert_no_reports();
    }
}
