//! Times the ST7565R's single mode, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::graphic::{race, st7565r::Framed};
use lcd_bench::measure::Side;

lcd_bench::qemu_main!(race::<Framed<st7565r::Single>>(&["st7565r-single"], Side::Ours));
