//! Times the st7565 crate, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::{graphic::race, measure::Side, st7565r::Peer};

lcd_bench::qemu_main!(race(Peer, &["st7565r", "st7565r-single", "st7565r-strip"], Side::Peer));
