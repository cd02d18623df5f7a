//! A driver wired to a model.

use aip16c23::bus::I2c;
use aip16c23::glass::{Dot, GlassTarget};
use aip16c23::{Config, Layout, Supply};
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package};
use lcd_sim::{Delay, Model};

use super::{Aip16c23, finish};

pub const LAYOUTS: [(Layout, Package); 5] = [
    (Layout::Lqfp64_55x4, Package::Lqfp64),
    (Layout::Lqfp64_51x8, Package::Lqfp64),
    (Layout::Lqfp48_35x8, Package::Lqfp48),
    (Layout::Ht16c23_56x4, Package::Ht16c23),
    (Layout::Ht16c23_52x8, Package::Ht16c23),
];

pub type Lcd = Aip16c23<I2c<lcd_sim::I2c>>;

pub fn config(layout: Layout) -> Config {
    Config::builder(layout, Supply::Internal).build().unwrap()
}

/// A chip that has just got power, and a driver that has not yet talked to it.
pub fn cold(config: Config, module: Module) -> (Aip16c23Model, Lcd, Delay) {
    let (chip, pins) = Aip16c23Model::i2c(module);
    (chip, Aip16c23::new(I2c::new(pins.i2c), config), pins.delay)
}

/// The same after `init`, with the model's counters and marks at zero.
pub fn running(layout: Layout, package: Package) -> (Aip16c23Model, Lcd, Delay) {
    let (chip, mut lcd, mut delay) = cold(config(layout), Module::new(package));
    finish(lcd.init(&mut delay)).unwrap();
    chip.board().take_traffic();
    chip.mark();
    (chip, lcd, delay)
}

/// Sets every dot at random, and returns the lit ones.
pub fn scatter(lcd: &mut impl GlassTarget, seed: u64) -> Vec<Dot> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let lit: Vec<Dot> = lcd.outputs().dots().filter(|_| rng.bool()).collect();
    lcd.set_all(false);
    lit.iter().for_each(|&dot| lcd.set_dot(dot, true));
    lit
}
