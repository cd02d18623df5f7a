//! Either segment driver on its model, as one type.

use aip16c23::Aip16c23;
use lcd_common::glass::{Dot, Field, GlassTarget, Outputs};
use lcd_sim::aip16c23::{Aip16c23Model, Package};
use lcd_sim::ra8860::Ra8860Model;
use lcd_sim::segment::Dots;
use lcd_sim::{I2c, Model};
use ra8860::{Color8, Ra8860, bus};

/// The lines that both chips have.
pub const SHARED: Outputs = Outputs::new("either segment chip", 0..=54, 2);

/// A driver that has started its chip.
pub enum Rig {
    Mono(Box<Aip16c23<bus::I2c<I2c>>>, Aip16c23Model),
    Color(Box<Ra8860<bus::I2c<I2c>>>, Ra8860Model),
}

impl Rig {
    pub fn both() -> [Self; 2] {
        [Self::aip16c23(), Self::ra8860()]
    }

    fn aip16c23() -> Self {
        use aip16c23::{Config, Layout, Supply};
        let (chip, mut pins) = Aip16c23Model::i2c(lcd_sim::aip16c23::Module::new(Package::Lqfp64));
        let config = Config::builder(Layout::Lqfp64_55x4, Supply::Internal).build().unwrap();
        let mut lcd = Aip16c23::new(bus::I2c::new(pins.i2c), config);
        lcd.init(&mut pins.delay).unwrap();
        Self::Mono(Box::new(lcd), chip)
    }

    pub fn ra8860() -> Self {
        let (chip, mut pins) = Ra8860Model::i2c(lcd_sim::ra8860::Module::new(80), 0);
        let config = ra8860::Config::builder().build().unwrap();
        let mut lcd = Ra8860::new(bus::I2c::new(pins.i2c), config);
        lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
        Self::Color(Box::new(lcd), chip)
    }

    /// Flushes, and gives what the glass shows.
    pub fn look(&mut self) -> Dots {
        match self {
            Self::Mono(lcd, chip) => {
                lcd.flush().unwrap();
                chip.assert_no_reports();
                chip.dots()
            }
            Self::Color(lcd, chip) => {
                lcd.flush().unwrap();
                chip.assert_no_reports();
                chip.dots()
            }
        }
    }

    /// Flushes, and reads `field` with `_` for a blank cell.
    pub fn read(&mut self, field: Field) -> String {
        self.look().cells(field).replace(' ', "_")
    }
}

impl GlassTarget for Rig {
    fn outputs(&self) -> Outputs {
        SHARED
    }

    fn set_dot(&mut self, dot: Dot, on: bool) {
        match self {
            Self::Mono(lcd, _) => lcd.set_dot(dot, on),
            Self::Color(lcd, _) => lcd.pen(Color8::Blue).set_dot(dot, on),
        }
    }
}
