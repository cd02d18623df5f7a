//! A started driver on a model, and what the tests compare it with.

use std::time::Duration;

use embedded_graphics::prelude::*;
use fastrand::Rng;
use lcd_sim::ra8816::{Module, Ra8816Model, Rom};
use lcd_sim::{Delay, Model, Pin, Screen};
use ra8816::bus::Interface;
use ra8816::{
    Bias, Bitmap, Config, ConfigBuilder, Exact, Font, Memory, Orientation, Ra8816, Ratio, RomText,
    Rotation, Rows, TextStyle, asynch, checked,
};

use crate::reference::Stroke;
pub use crate::reference::area;
use crate::wire::{self, ParallelBus, Wired};

pub const fn glass(width: u8, height: u8) -> ConfigBuilder {
    let builder = Config::builder(width, height).i2c_address(wire::I2C_ADDRESS);
    builder.bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12)
}

pub const GLASS: Config = checked!(glass(128, 64).build());
pub const MODULE: Module = Module::new(128, 64, Rom::Gb).with_icon_row();
pub const LARGE: TextStyle = TextStyle::new(Font::Large);
pub const SMALL: TextStyle = TextStyle::new(Font::Small);

/// A memory for any panel.
pub type Largest = Exact<18, 64>;

pub type Lcd<M = Largest, B = ParallelBus> = Ra8816<'static, B, M, RomText<'static, Delay>>;
pub type AsyncLcd<B> = asynch::Ra8816<'static, B, Largest, RomText<'static, Delay>>;

pub struct Rig<L = Lcd> {
    pub chip: Ra8816Model,
    pub lcd: L,
    pub reset: Pin,
    pub delay: Delay,
}

pub fn leak<T: Default>() -> &'static mut T {
    Box::leak(Box::default())
}

pub fn start_on<M, B>((chip, bus, mut reset): Wired<B>, config: Config) -> Rig<Lcd<M, B>>
where
    M: Memory<Layout = Rows> + Default,
    B: Interface,
{
    let mut delay = chip.board().delay();
    let mut lcd = Ra8816::new(bus, config, leak()).with_text(leak(), delay.clone());
    lcd.init(&mut reset, &mut delay).unwrap();
    Rig { chip, lcd, reset, delay }
}

pub fn start_async<B>((chip, bus, mut reset): Wired<B>, config: Config) -> Rig<AsyncLcd<B>>
where
    B: asynch::Interface,
{
    let mut delay = chip.board().delay();
    let mut lcd = asynch::Ra8816::new(bus, config, leak()).with_text(leak(), delay.clone());
    embassy_futures::block_on(lcd.init(&mut reset, &mut delay)).unwrap();
    Rig { chip, lcd, reset, delay }
}

/// On the bus that the model runs fastest.
pub fn start_with<M>(module: Module, config: Config) -> Rig<Lcd<M>>
where
    M: Memory<Layout = Rows> + Default,
{
    start_on(wire::i8080(Ra8816Model::i8080(module)), config)
}

pub fn start() -> Rig {
    start_with(MODULE, GLASS)
}

/// The MCU restarts: a new driver on the same bus, which has yet to resume.
pub fn restarted<B: Interface>(lcd: Lcd<Largest, B>) -> Lcd<Largest, B> {
    let (lcd, _, delay) = lcd.release_text();
    let config = lcd.config();
    Ra8816::new(lcd.release().0, config, leak()).with_text(leak(), delay)
}

/// Fills the frame with noise and flushes. Gives what should show.
pub fn show_noise<B: Interface>(lcd: &mut Lcd<Largest, B>) -> Screen {
    let (bitmap, picture) = noise(lcd.size(), 16);
    lcd.draw_bitmap(&bitmap, Point::zero());
    lcd.flush().unwrap();
    picture
}

pub fn render<M: Memory<Layout = Rows>>(lcd: &mut Lcd<M>, strokes: &[Stroke]) {
    lcd.render(|canvas| {
        strokes.iter().for_each(|stroke| stroke.draw(canvas));
        Ok(())
    })
    .unwrap();
}

pub fn wait_ms(chip: &Ra8816Model, milliseconds: u64) {
    chip.board().advance(Duration::from_millis(milliseconds));
}

/// Random pixels as a bitmap for the driver, and as a screen for the test.
pub fn noise(size: Size, seed: u64) -> (Bitmap<'static>, Screen) {
    let stride = size.width.div_ceil(8);
    let bytes = vec![0; (stride * size.height) as usize].leak();
    Rng::with_seed(seed).fill(bytes);
    let dot = |x: u32, y: u32| bytes[(y * stride + x / 8) as usize] & 0x80 >> (x % 8) != 0;
    let screen = Screen::from_fn(size.width, size.height, dot);
    (Bitmap::new(bytes, size).unwrap(), screen)
}

pub fn lit_icons(chip: &Ra8816Model) -> Vec<u32> {
    let screen = chip.screen();
    (0..screen.width()).filter(|&x| screen.icon(x)).collect()
}

/// The glass without the icons.
pub fn dots(chip: &Ra8816Model) -> Screen {
    let shown = chip.screen();
    Screen::from_fn(shown.width(), shown.height(), |x, y| shown.pixel(x, y))
}

/// Compares the dots, without the icons.
#[track_caller]
pub fn assert_shows(chip: &Ra8816Model, expected: &Screen) {
    chip.assert_no_reports();
    if let Err(mismatch) = dots(chip).compare(expected) {
        panic!("{mismatch}");
    }
}

/// So many quarter turns clockwise, and whether the picture is mirrored first.
#[derive(Clone, Copy, Debug)]
pub struct Turn(pub usize, pub bool);

impl Turn {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..8).map(|n| Self(n / 2, n % 2 == 1))
    }

    pub fn orientation(self) -> Orientation {
        let rotations = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
        let plain = Orientation::new(rotations[self.0]);
        if self.1 { plain.mirrored() } else { plain }
    }

    /// What a viewer of the upright glass should see.
    pub fn apply(self, picture: &Screen) -> Screen {
        let (width, height) = (picture.width(), picture.height());
        let column = |x| if self.1 { width - 1 - x } else { x };
        let start = Screen::from_fn(width, height, |x, y| picture.pixel(column(x), y));
        (0..self.0).fold(start, |old, _| {
            Screen::from_fn(old.height(), old.width(), |x, y| old.pixel(y, old.height() - 1 - x))
        })
    }
}
