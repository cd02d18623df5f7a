//! Wires a driver to a model.

use lcd_sim::st7565r::{Module, St7565rModel};
use lcd_sim::{Delay, Pin, Screen, Spi};
use st7565r::bus::Spi4Wire;
use st7565r::{Config, Memory, Orientation, Pages, Rotation, St7565r};

use crate::reference::Reference;

pub type SpiLcd<'m, M> = St7565r<'m, Spi4Wire<Spi, Pin>, M>;

/// An initialised driver on 4-wire SPI.
pub fn start<M: Memory<Layout = Pages>>(
    module: Module,
    config: Config,
    memory: &mut M,
) -> (St7565rModel, SpiLcd<'_, M>, Delay) {
    let (chip, mut pins) = St7565rModel::spi(module);
    let mut lcd = St7565r::new(Spi4Wire::new(pins.spi, pins.a0), config, memory);
    lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
    (chip, lcd, pins.delay)
}

/// A rotation, and whether the picture is mirrored first.
#[derive(Clone, Copy, Debug)]
pub struct Turn(pub Rotation, pub bool);

impl Turn {
    pub fn all() -> impl Iterator<Item = Self> {
        let rotations = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
        rotations.into_iter().flat_map(|rotation| [Self(rotation, false), Self(rotation, true)])
    }

    pub fn orientation(self) -> Orientation {
        if self.1 { Orientation::new(self.0).mirrored() } else { self.0.into() }
    }

    /// What a viewer of the upright glass of `chip` should see.
    pub fn apply(self, picture: &Reference, chip: &St7565rModel) -> Screen {
        let (width, height) = (chip.screen().width(), chip.screen().height());
        Screen::from_fn(width, height, |x, y| {
            let (right, up) = (width - 1 - x, height - 1 - y);
            let (from_left, from_right, from_top) = match self.0 {
                Rotation::Deg0 => (x, right, y),
                Rotation::Deg90 => (y, up, right),
                Rotation::Deg180 => (right, x, up),
                Rotation::Deg270 => (up, y, x),
            };
            picture.is_on(if self.1 { from_right } else { from_left }, from_top)
        })
    }
}

#[track_caller]
pub fn assert_shows(chip: &St7565rModel, expected: &Screen) {
    if let Err(mismatch) = chip.screen().compare(expected) {
        panic!("{mismatch}");
    }
    lcd_sim::Model::assert_no_reports(chip);
}

/// The test picture on the 128x64 glass.
pub fn test_picture() -> Screen {
    let mut screen = Screen::new(128, 64);
    let Ok(()) = embedded_graphics::Drawable::draw(&st7565r::TestPicture, &mut screen);
    screen
}
