//! Times the ST7565R's exact mode, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::graphic::{race, st7565r::Framed};
use lcd_bench::measure::Side;

lcd_bench::qemu_main!(race::<Framed<st7565r::Exact>>(&["st7565r"], Side::Ours));
