//! Times the RA8816's single mode, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::graphic::{ra8816::Framed, race};
use lcd_bench::measure::Side;

lcd_bench::qemu_main!(race::<Framed<ra8816::Single>>(&["ra8816-single"], Side::Ours));
