//! Runs a graphic driver through the workloads.

use core::hint::black_box;

use crate::tap::{Decoder, Tap};
use crate::measure::{Side, instructions, report};
use crate::reference::{Reference, Sink};
use crate::scenes::{Scene, Visitor, visit_all};

/// A graphic chip's RAM.
pub trait PixelRam: Decoder + Default {
    /// Whether the pixel is on.
    fn is_on(&self, x: usize, y: usize) -> bool;
}

/// A driver in one RAM mode.
pub trait Contender {
    /// The chip that it drives.
    type Ram: PixelRam;

    /// Starts the driver and shows `S::prepare`. Then hands `timed` the work: draw and flush.
    fn run<S: Scene>(tap: &Tap<Self::Ram>, timed: &mut dyn FnMut(&mut dyn FnMut()));
}

/// Reports the figures of `contender` in the rows of `chips`. Panics if a picture is wrong.
pub fn race(contender: impl Contender, chips: &[&str], side: Side) {
    visit_all(&mut Race { _contender: contender, chips, side });
}

struct Race<'a, C> {
    _contender: C,
    chips: &'a [&'a str],
    side: Side,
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
            if S::NAME != "blit" {
                let count = instructions(|| S::draw(black_box(&mut Sink)));
                report("embedded-graphics", S::NAME, "instructions", Side::Ours, count);
            }
        }
    }

    visit_all(&mut Floor);
}
