//! Times the st7565 crate, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::graphic::{peer::Lcm12864, race};
use lcd_bench::measure::Side;

lcd_bench::qemu_main!(race::<Lcm12864>(
    &["st7565r", "st7565r-single", "st7565r-strip"],
    Side::Peer
));
