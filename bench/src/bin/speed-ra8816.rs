//! Times the RA8816, and checks every picture. Variants: `single`, `strip` and `peer`.
#![no_std]
#![no_main]

use lcd_bench::graphic::ra8816::{Baseline, Framed, Striped};
use lcd_bench::graphic::race;
use lcd_bench::measure::Side;

lcd_bench::qemu_main!(if cfg!(feature = "peer") {
    race::<Baseline>(&["ra8816", "ra8816-single", "ra8816-strip"], Side::Peer)
} else if cfg!(feature = "strip") {
    race::<Striped>(&["ra8816-strip"], Side::Ours)
} else if cfg!(feature = "single") {
    race::<Framed<ra8816::Single>>(&["ra8816-single"], Side::Ours)
} else {
    race::<Framed<ra8816::Exact>>(&["ra8816"], Side::Ours)
});
