//! Times the ST7565R's exact mode, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::{graphic::race, measure::Side, st7565r::Framed};

lcd_bench::qemu_main!(race(Framed::<st7565r::Exact>::default(), &["st7565r"], Side::Ours));
