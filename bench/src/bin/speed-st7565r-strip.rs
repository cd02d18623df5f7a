//! Times the ST7565R's strip mode, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::graphic::{race, st7565r::Striped};
use lcd_bench::measure::Side;

lcd_bench::qemu_main!(race::<Striped>(&["st7565r-strip"], Side::Ours));
