//! All four drivers in one struct, and the models that they are wired to.

use std::error::Error;

use aip16c23::glass::{GlassTarget, glass};
use aip16c23::{Aip16c23, Layout, Supply, bus::I2c, checked};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::Text};
use lcd_sim::aip16c23::{Aip16c23Model, Package};
use lcd_sim::ra8816::{Ra8816Model, Rom};
use lcd_sim::ra8860::Ra8860Model;
use lcd_sim::st7565r::St7565rModel;
use lcd_sim::{self as hal, Delay, Model, Pin};
use ra8816::bus::{Parallel, ParallelPins};
use ra8816::{Bias, Ra8816, Ratio};
use ra8860::{Color8, Ra8860};
use st7565r::{St7565r, bus::Spi4Wire, modules};

pub type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// In firmware, `hal` is the MCU's HAL and `'m` is usually `'static`.
pub struct Displays<'m> {
    pub st7565r: St7565r<'m, Spi4Wire<hal::Spi, Pin>>,
    pub ra8816: Ra8816<'m, Parallel<hal::Port<8>, Pin, Delay>>,
    pub ra8860: Ra8860<I2c<hal::I2c>>,
    pub aip16c23: Aip16c23<I2c<hal::I2c>>,
}

/// The frames of the two graphic chips. The segment drivers hold their own.
pub type Frames = (st7565r::Exact, ra8816::Exact);

/// The other end of the wires.
pub struct Chips {
    pub st7565r: St7565rModel,
    pub ra8816: Ra8816Model,
    pub ra8860: Ra8860Model,
    pub aip16c23: Aip16c23Model,
}

const RA8816: ra8816::Config = checked!(
    ra8816::Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12).build()
);
const RA8860: ra8860::Config<Color8> =
    checked!(ra8860::Config::builder().straps([0b100]).v0_millivolts(5_000).build());
const AIP16C23: aip16c23::Config =
    checked!(aip16c23::Config::builder(Layout::Lqfp64_55x4, Supply::VlcdPin).build());

glass! {
    const COLOR_GLASS on RA8860.outputs();
    field COLOR_DIGITS = [cell[0: A B, 1: F G, 2: E C, 3: D], cell[4: A B, 5: F G, 6: E C, 7: D]];
}

glass! {
    const PLAIN_GLASS on AIP16C23.layout().outputs();
    field PLAIN_DIGITS = [cell[0: F G E D, 1: A B C _], cell[2: F G E D, 3: A B C _]];
}

impl<'m> Displays<'m> {
    /// Wires each driver to a model of its chip, and starts it.
    pub fn start(frames: &'m mut Frames) -> Outcome<(Self, Chips)> {
        let (st7565r, mut spi) = St7565rModel::spi(hal::st7565r::Module::LCM12864_14);
        let (ra8816, mut i8080) = Ra8816Model::i8080(hal::ra8816::Module::new(128, 64, Rom::Gb));
        let (ra8860, mut color) = Ra8860Model::i2c(hal::ra8860::Module::new(80), 0b100);
        let (aip16c23, mut plain) = Aip16c23Model::i2c(hal::aip16c23::Module::new(Package::Lqfp64));

        let pins = ParallelPins { cs: Some(i8080.cs), a0: i8080.a0, strobe: i8080.wr };
        let parallel =
            Parallel::i8080(i8080.data, pins, i8080.delay.clone(), ra8816::timing::PARALLEL);
        let mut displays = Self {
            st7565r: St7565r::new(
                Spi4Wire::new(spi.spi, spi.a0),
                modules::LCM12864_14,
                &mut frames.0,
            ),
            ra8816: Ra8816::new(parallel, RA8816, &mut frames.1),
            ra8860: Ra8860::new(I2c::new(color.i2c), RA8860),
            aip16c23: Aip16c23::new(I2c::new(plain.i2c), AIP16C23),
        };
        displays.st7565r.init(&mut spi.rst, &mut spi.delay)?;
        displays.ra8816.init(&mut i8080.rst, &mut i8080.delay)?;
        displays.ra8860.init(&mut color.rst, &mut color.delay)?;
        displays.aip16c23.init(&mut plain.delay)?;
        Ok((displays, Chips { st7565r, ra8816, ra8860, aip16c23 }))
    }

    /// Puts a number of two digits into every frame. Nothing is sent yet.
    pub fn draw(&mut self, number: i32) -> Outcome {
        draw_number(&mut self.st7565r, number)?;
        draw_number(&mut self.ra8816, number)?;
        self.ra8860.pen(Color8::Red).number(COLOR_DIGITS, number, 0)?;
        self.aip16c23.number(PLAIN_DIGITS, number, 0)?;
        Ok(())
    }
}

fn draw_number<D: DrawTarget<Color = BinaryColor>>(
    screen: &mut D,
    number: i32,
) -> Result<(), D::Error> {
    let style = MonoTextStyle::new(&FONT_10X20, BinaryColor::On);
    screen.clear(BinaryColor::Off)?;
    Text::new(&number.to_string(), Point::new(54, 38), style).draw(screen).map(drop)
}

impl Chips {
    /// Panics unless every glass shows `number` and no chip's rule was broken.
    pub fn assert_showing(&self, number: i32) {
        let mut expected = hal::Screen::new(128, 64);
        let Ok(()) = draw_number(&mut expected, number);
        self.st7565r.screen().compare(&expected).unwrap();
        self.ra8816.screen().compare(&expected).unwrap();
        assert_eq!(self.ra8860.text(COLOR_DIGITS), number.to_string());
        assert_eq!(self.aip16c23.text(PLAIN_DIGITS), number.to_string());
        self.boards().into_iter().for_each(hal::Board::assert_no_reports);
    }

    /// The bytes that have gone to each chip since the last call.
    pub fn take_traffic(&self) -> [u64; 4] {
        self.boards().map(|board| board.take_traffic().bytes())
    }

    fn boards(&self) -> [&hal::Board; 4] {
        [self.st7565r.board(), self.ra8816.board(), self.ra8860.board(), self.aip16c23.board()]
    }
}
