//! Times the RA8816's exact mode, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::graphic::{ra8816::Framed, race};
use lcd_bench::measure::Side;

lcd_bench::qemu_main!(race::<Framed<ra8816::Exact>>(&["ra8816"], Side::Ours));
