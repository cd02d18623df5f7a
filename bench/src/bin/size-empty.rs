//! The empty program, which every flash figure is counted from.
#![no_std]
#![no_main]

lcd_bench::weighed_main!(loop {
    core::hint::spin_loop();
});
