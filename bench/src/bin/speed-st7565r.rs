//! Times the ST7565R, and checks every picture. Variants: `single`, `strip` and `peer`.
#![no_std]
#![no_main]

use lcd_bench::graphic::st7565r::{Framed, Striped};
use lcd_bench::graphic::{peer::Lcm12864, race};
use lcd_bench::measure::Side;

lcd_bench::qemu_main!(if cfg!(feature = "peer") {
    race::<Lcm12864>(&["st7565r", "st7565r-single", "st7565r-strip"], Side::Peer)
} else if cfg!(feature = "strip") {
    race::<Striped>(&["st7565r-strip"], Side::Ours)
} else if cfg!(feature = "single") {
    race::<Framed<st7565r::Single>>(&["st7565r-single"], Side::Ours)
} else {
    race::<Framed<st7565r::Exact>>(&["st7565r"], Side::Ours)
});
