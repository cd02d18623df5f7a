//! Times the RA8816's strip mode, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::graphic::{ra8816::Striped, race};
use lcd_bench::measure::Side;

lcd_bench::qemu_main!(race::<Striped>(&["ra8816-strip"], Side::Ours));
