//! The `firmware` workload on the RA8816's baseline.
#![no_std]
#![no_main]

use lcd_bench::graphic::{ra8816::Baseline, scenes::draw_opaque};
use lcd_bench::hal::Register;

lcd_bench::weighed_main!({
    let mut frame = Baseline::start(&mut Register);
    loop {
        draw_opaque(&mut frame);
        frame.flush(&mut Register);
    }
});
