//! Times the RA8816's baseline, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::graphic::{ra8816::Baseline, race};
use lcd_bench::measure::Side;

lcd_bench::qemu_main!(race::<Baseline>(&["ra8816", "ra8816-single", "ra8816-strip"], Side::Peer));
