//! Seeded programs on our drivers. No turn of their traffic may be taken for a fault.

use aip16c23::{Aip16c23, Layout, Supply};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use lcd_common::blocking::Lcd;
use lcd_common::glass::{Dot, GlassTarget};
use lcd_common::mono::{Orientation, Rotation};
use lcd_sim::aip16c23::{Aip16c23Model, Package};
use lcd_sim::ra8816::{Ra8816Model, Rom};
use lcd_sim::ra8860::Ra8860Model;
use lcd_sim::st7565r::St7565rModel;
use lcd_sim::{Board, Delay, Model};
use ra8816::{Bias, Font, Ra8816, Ratio, TextMemory, TextStyle};
use ra8860::{Color8, Ra8860};
use st7565r::{St7565r, modules};

use super::check::replay_exactly;
use super::rules::LCM12864_14;
use crate::buses;
use crate::run::{Run, replay};
use crate::wave::Wave;

const SEEDS: std::ops::Range<u64> = 0..8;

/// Mixes the chip's own `step` with the calls that all drivers have.
fn run<L: Lcd>(seed: u64, lcd: &mut L, delay: &mut Delay, step: impl Fn(&mut L, &mut Rng)) {
    let mut rng = Rng::with_seed(seed);
    for _ in 0..12 {
        step(lcd, &mut rng);
        let outcome = match rng.u8(..12) {
            0 => lcd.refresh(delay),
            1 => lcd.sleep(delay).and_then(|()| lcd.wake(delay)),
            _ => lcd.flush(),
        };
        assert!(outcome.is_ok());
    }
}

fn fill(lcd: &mut impl DrawTarget<Color = BinaryColor>, rng: &mut Rng) {
    let corner = Point::new(rng.i32(0..128), rng.i32(0..64));
    let area = Rectangle::new(corner, Size::new(rng.u32(1..40), rng.u32(1..40)));
    assert!(lcd.fill_solid(&area, BinaryColor::from(rng.u8(..4) > 0)).is_ok());
}

fn turn(rng: &mut Rng) -> Orientation {
    Orientation::new(if rng.bool() { Rotation::Deg0 } else { Rotation::Deg180 })
}

/// An analyser may also start at any late edge, with or without a probe on the chip select.
#[track_caller]
fn replay_whole_and_cut(board: &Board, options: &str) -> Run {
    let mut wave = Wave::of(board).sampled(100_000_000);
    let mut rng = Rng::with_seed(wave.rows.len() as u64);
    let (start, _) = wave.rows[rng.usize(wave.rows.len() * 2 / 3..wave.rows.len() - 200)];
    if rng.bool() && wave.names.contains(&"cs".into()) {
        wave = wave.without("cs");
    }
    replay(wave.logic2(), &format!("{options} --from {start}ns")).gives(0, &["No errors"]);
    replay_exactly(board, options)
}

#[test]
fn st7565r() {
    for seed in SEEDS {
        let (chip, mut pins) = St7565rModel::spi(lcd_sim::st7565r::Module::LCM12864_14);
        chip.board().start_trace();
        let mut memory = <st7565r::Exact>::new();
        let bus = st7565r::bus::Spi4Wire::new(pins.spi, pins.a0);
        let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);
        lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
        run(seed, &mut lcd, &mut pins.delay, |lcd, rng| match rng.u8(..8) {
            0 => lcd.set_contrast(rng.u8(..64)).unwrap(),
            1 => lcd.set_scroll(rng.u8(..64)).unwrap(),
            2 => lcd.set_inverse(rng.bool()).unwrap(),
            3 => lcd.set_orientation(turn(rng)),
            _ => fill(lcd, rng),
        });
        replay_whole_and_cut(chip.board(), LCM12864_14).shows(&chip.screen());
    }
}

#[test]
fn ra8816() {
    for seed in SEEDS {
        let module = lcd_sim::ra8816::Module::new(128, 64, Rom::Gb);
        let (chip, mut pins) = Ra8816Model::three_wire(module);
        chip.board().start_trace();
        let config =
            ra8816::Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12);
        let (mut memory, mut text) = (<ra8816::Exact>::new(), TextMemory::new());
        let bus = buses::three_wire(&pins, ra8816::timing::SERIAL);
        let lcd = Ra8816::new(bus, config.build().unwrap(), &mut memory);
        let mut lcd = lcd.with_text(&mut text, pins.delay.clone());
        lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
        run(seed, &mut lcd, &mut pins.delay, |lcd, rng| match rng.u8(..8) {
            0 => lcd.set_contrast(rng.u8(..32)).unwrap(),
            1 => lcd.set_user_glyph(rng.u8(..8), &[rng.u16(..); 16]).unwrap(),
            2 => lcd.set_orientation(turn(rng)),
            3 | 4 => {
                let corner = Point::new(8 * rng.i32(0..12), rng.i32(0..48));
                let text = ra8816::gb2312!("温度 7");
                lcd.draw_text(text, corner, TextStyle::new(Font::Large)).unwrap();
            }
            _ => fill(lcd, rng),
        });
        let glass = "--chip ra8816 --segment-order normal --common-order normal";
        replay_whole_and_cut(chip.board(), glass).shows(&chip.screen());
    }
}

#[test]
fn ra8860() {
    for seed in SEEDS {
        let (chip, mut pins) = Ra8860Model::three_wire(lcd_sim::ra8860::Module::new(80));
        chip.board().start_trace();
        let config: ra8860::Config<Color8> = ra8860::Config::builder().build().unwrap();
        let mut lcd = Ra8860::new(buses::three_wire(&pins, ra8860::timing::SERIAL), config);
        lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
        run(seed, &mut lcd, &mut pins.delay, |lcd, rng| match rng.u8(..8) {
            0 => lcd.set_contrast(rng.u8(..12)).unwrap(),
            _ => lcd.pen(Color8::Blue).set_dot(Dot::new(rng.u16(..80), rng.u8(..2)), true),
        });
        replay_whole_and_cut(chip.board(), "--chip ra8860").lights(&chip.dots());
    }
}

#[test]
fn aip16c23() {
    for seed in SEEDS {
        let (chip, mut pins) = Aip16c23Model::i2c(lcd_sim::aip16c23::Module::new(Package::Lqfp64));
        chip.board().start_trace();
        let config = aip16c23::Config::builder(Layout::Lqfp64_55x4, Supply::Internal);
        let mut lcd = Aip16c23::new(aip16c23::bus::I2c::new(pins.i2c), config.build().unwrap());
        lcd.init(&mut pins.delay).unwrap();
        run(seed, &mut lcd, &mut pins.delay, |lcd, rng| match rng.u8(..8) {
            0 => lcd.set_contrast(rng.u8(..16)).unwrap(),
            _ => lcd.set_dot(Dot::new(rng.u16(..55), rng.u8(..4)), true),
        });
        replay_whole_and_cut(chip.board(), "--chip aip16c23").lights(&chip.dots());
    }
}
