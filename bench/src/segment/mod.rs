//! Runs a segment driver through the workloads.

pub mod aip16c23;
mod baseline;
pub mod ra8860;

use core::convert::Infallible;
use core::hint::black_box;

use embedded_graphics::pixelcolor::raw::RawData;
use embedded_graphics::prelude::*;
use embedded_hal::i2c::I2c;
use lcd_common::glass::{Dot, Field, GlassTarget, Outputs};

pub use baseline::Baseline;

use crate::NOISE;
use crate::hal::Register;
use crate::measure::{Side, report};
use crate::tap::{Decoder, Tap, Timer};

/// An I2C bus that cannot fail.
pub trait Wires: I2c<Error = Infallible> {}

impl<I: I2c<Error = Infallible>> Wires for I {}

/// A segment chip's RAM, and the glass on it.
pub trait DotRam: Decoder + Default {
    /// What a dot shows.
    type Color: PixelColor + From<Raw<Self>> + Into<Raw<Self>>;

    /// The lines that are in use.
    const OUTPUTS: Outputs;
    /// A field of four digits.
    const FIELD: Field;
    /// The colour of a lit segment.
    const LIT: Self::Color;
    /// The colour of an unlit one.
    const UNLIT: Self::Color;

    /// The RAM as it is.
    fn bytes(&mut self) -> &mut [u8];

    /// Packs a dot as the datasheet says. One that the chip lacks is dropped.
    fn set(&mut self, dot: Dot, color: Self::Color);

    /// Starts a chip as its maker's demo does.
    fn send_settings(i2c: &mut impl Wires);

    /// Writes all of this RAM to a chip.
    fn send_all(&self, i2c: &mut impl Wires);
}

type Raw<R> = <<R as DotRam>::Color as PixelColor>::Raw;

/// What a workload draws on.
pub trait Panel<R: DotRam>: GlassTarget + DrawTarget<Color = R::Color, Error = Infallible> {}

impl<R: DotRam, P: GlassTarget + DrawTarget<Color = R::Color, Error = Infallible>> Panel<R> for P {}

/// A driver.
pub trait Contender {
    /// The chip that it drives.
    type Ram: DotRam;
    /// The driver on the bus `I`.
    type Driver<I: Wires>: Panel<Self::Ram>;

    /// The bytes that the driver and its frame take, without the bus.
    const RAM: usize;

    /// Makes the driver without touching the bus.
    fn new<I: Wires>(i2c: I) -> Self::Driver<I>;

    /// Starts the chip.
    fn init<I: Wires>(driver: &mut Self::Driver<I>);

    /// Sends the frame.
    fn flush<I: Wires>(driver: &mut Self::Driver<I>);
}

/// A workload. It starts from a glass that is blank but for `1234` in the field.
trait Scene {
    const NAME: &str;

    fn prepare<R: DotRam>(panel: &mut impl Panel<R>) {
        panel.number(R::FIELD, 1234, 0).unwrap();
    }

    fn draw<R: DotRam>(panel: &mut impl Panel<R>);
}

struct Full;

impl Scene for Full {
    const NAME: &str = "full";

    fn draw<R: DotRam>(panel: &mut impl Panel<R>) {
        let colors = black_box(&NOISE).iter().cycle().map(|&byte| color_of::<R>(byte));
        let Ok(()) = panel.fill_contiguous(&panel.bounding_box(), colors);
    }
}

struct Digit;

impl Scene for Digit {
    const NAME: &str = "digit";

    fn draw<R: DotRam>(panel: &mut impl Panel<R>) {
        panel.number(R::FIELD, black_box(1235), 0).unwrap();
    }
}

struct Idle;

impl Scene for Idle {
    const NAME: &str = "idle";

    fn draw<R: DotRam>(_: &mut impl Panel<R>) {}
}

fn color_of<R: DotRam>(bits: u8) -> R::Color {
    Raw::<R>::from_u32(bits.into()).into()
}

/// Reports the figures of `C` in the rows of `chip`. Panics if a picture is wrong.
pub fn race<C: Contender>(chip: &str, side: Side) {
    measure::<C, Full>(chip, side);
    measure::<C, Digit>(chip, side);
    measure::<C, Idle>(chip, side);
    report(chip, "firmware", "ram", side, C::RAM as u32);
}

#[inline(never)]
fn measure<C: Contender, S: Scene>(chip: &str, side: Side) {
    let run = |tap: &Tap<C::Ram>, timed: Timer<'_>| {
        let mut driver = C::new(tap);
        C::init(&mut driver);
        S::prepare(&mut driver);
        C::flush(&mut driver);
        let driver = black_box(&mut driver);
        timed(&mut || {
            S::draw(driver);
            C::flush(driver);
        });
    };
    let is_right = |ram: &mut C::Ram| {
        let mut expected = Baseline::<C::Ram>::new(Register);
        S::prepare::<C::Ram>(&mut expected);
        S::draw::<C::Ram>(&mut expected);
        ram.bytes() == expected.bytes()
    };
    Tap::measure(run, is_right).report(chip, S::NAME, side);
}

/// The program that the flash figures weigh: init, then a loop of `draw` and flush.
#[inline(always)]
pub fn firmware<C: Contender>(draw: impl Fn(&mut C::Driver<Register>)) -> ! {
    let mut driver = C::new(Register);
    C::init(&mut driver);
    loop {
        draw(&mut driver);
        C::flush(&mut driver);
    }
}

/// Sets one dot that the optimiser cannot see.
#[inline(always)]
pub fn draw_dot(panel: &mut impl GlassTarget) {
    panel.set_dot(black_box(Dot::new(1, 1)), black_box(true));
}

/// Shows a number that the optimiser cannot see.
#[inline(always)]
pub fn draw_number<R: DotRam>(panel: &mut impl Panel<R>) {
    panel.number(R::FIELD, black_box(1234), black_box(1)).ok();
}
