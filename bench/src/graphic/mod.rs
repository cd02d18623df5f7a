//! Runs a graphic driver through the workloads.

mod label;
pub mod peer;
pub mod ra8816;
mod reference;
pub mod scenes;
pub mod st7565r;

use core::hint::black_box;
use core::marker::PhantomData;

use crate::measure::{Side, instructions, report};
use crate::tap::{Decoder, Tap, Timer};
use reference::{Reference, Sink};
use scenes::{Scene, Visitor, visit_all};

/// A graphic chip's RAM.
pub trait PixelRam: Decoder + Default {
    /// Whether the pixel is on.
    fn is_on(&self, x: usize, y: usize) -> bool;
}

/// A driver in one RAM mode.
pub trait Contender {
    /// The chip that it drives.
    type Ram: PixelRam;

    /// The bytes that the driver and its buffer take, without the bus.
    const RAM: usize;

    /// Starts the driver and shows `S::prepare`. Then hands `timed` the work: draw and flush.
    fn run<S: Scene>(tap: &Tap<Self::Ram>, timed: Timer<'_>);
}

/// Defines our contenders for one chip: `Framed<M>` with a whole frame, and `Striped`.
macro_rules! contenders {
    ($driver:ident, $layout:ty, $strip:ty, $config:expr, |$wires:ident| $bus:expr) => {
        /// Our driver with a whole frame.
        #[derive(Debug)]
        pub struct Framed<M>(core::marker::PhantomData<M>);

        impl<M: lcd_common::mono::WholeFrame<Layout = $layout> + Default> Contender for Framed<M> {
            type Ram = Ram;
            const RAM: usize = size_of::<$driver<'_, Register, M>>() + size_of::<M>();

            fn run<S: Scene>($wires: &Tap<Ram>, timed: Timer<'_>) {
                let mut memory = M::default();
                let mut lcd = $driver::new($bus, $config, &mut memory);
                lcd.init(&mut Register, &mut Register).unwrap();
                S::prepare(&mut lcd);
                lcd.flush().unwrap();
                let lcd = core::hint::black_box(&mut lcd);
                timed(&mut || {
                    S::draw(lcd);
                    lcd.flush().unwrap();
                });
            }
        }

        /// Our driver with a strip. It keeps no picture, so each frame draws the whole screen.
        #[derive(Debug)]
        pub struct Striped;

        impl Contender for Striped {
            type Ram = Ram;
            const RAM: usize = size_of::<$driver<'_, Register, $strip>>() + size_of::<$strip>();

            fn run<S: Scene>($wires: &Tap<Ram>, timed: Timer<'_>) {
                let mut memory = <$strip>::new();
                let mut lcd = $driver::new($bus, $config, &mut memory);
                lcd.init(&mut Register, &mut Register).unwrap();
                lcd.render(|canvas| {
                    S::prepare(canvas);
                    Ok(())
                })
                .unwrap();
                let lcd = core::hint::black_box(&mut lcd);
                timed(&mut || {
                    lcd.render(|canvas| {
                        S::draw_whole(canvas);
                        Ok(())
                    })
                    .unwrap();
                });
            }
        }
    };
}
use contenders;

/// Reports the figures of `C` in the rows of `chips`. Panics if a picture is wrong.
pub fn race<C: Contender>(chips: &[&str], side: Side) {
    visit_all(&mut Race::<C> { chips, side, contender: PhantomData });
    for chip in chips {
        report(chip, "firmware", "ram", side, C::RAM as u32);
    }
}

struct Race<'a, C> {
    chips: &'a [&'a str],
    side: Side,
    contender: PhantomData<C>,
}

impl<C: Contender> Visitor for Race<'_, C> {
    #[inline(never)]
    fn visit<S: Scene>(&mut self) {
        let mut expected = Reference::default();
        S::prepare(&mut expected);
        S::draw(&mut expected);
        let figures = Tap::measure(C::run::<S>, |ram| expected.matches(|x, y| ram.is_on(x, y)));
        for chip in self.chips {
            figures.report(chip, S::NAME, self.side);
        }
    }
}

/// Reports what embedded-graphics spends by itself, which no driver can go below.
pub fn report_floor() {
    struct Floor;

    impl Visitor for Floor {
        fn visit<S: Scene>(&mut self) {
            if !S::NAME.starts_with("blit") && !S::NAME.ends_with("-font") {
                let count = instructions(|| S::draw(black_box(&mut Sink)));
                report("embedded-graphics", S::NAME, "instructions", Side::Ours, count);
            }
        }
    }

    visit_all(&mut Floor);
}
