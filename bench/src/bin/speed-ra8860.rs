//! Times one to eight RA8860s and their baseline, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::measure::Side;
use lcd_bench::segment::ra8860::{Ours, Ram};
use lcd_bench::segment::{Baseline, race};

fn race_both<const CHIPS: usize>(name: &str) {
    race::<Ours<CHIPS>>(name, Side::Ours);
    race::<Baseline<Ram<CHIPS>>>(name, Side::Peer);
}

lcd_bench::qemu_main!({
    race_both::<1>("ra8860");
    race_both::<2>("ra8860-x2");
    race_both::<4>("ra8860-x4");
    race_both::<8>("ra8860-x8");
});
