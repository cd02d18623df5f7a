//! The `firmware` workload on the RA8816. Variants: `single`, `strip` and `peer`.
#![no_std]
#![no_main]

use lcd_bench::graphic::ra8816::{Baseline, MODULE};
use lcd_bench::graphic::scenes::draw_opaque;
use lcd_bench::hal::Register;
use ra8816::Ra8816;

#[inline(always)]
fn peer() -> ! {
    let mut frame = Baseline::start(&mut Register);
    loop {
        draw_opaque(&mut frame);
        frame.flush(&mut Register);
    }
}

lcd_bench::weighed_main!(if cfg!(feature = "peer") {
    peer()
} else {
    lcd_bench::graphic_firmware!(ra8816, |memory| Ra8816::new(Register, MODULE, memory))
});
