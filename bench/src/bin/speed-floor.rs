//! Times embedded-graphics alone.
#![no_std]
#![no_main]

lcd_bench::qemu_main!(lcd_bench::graphic::report_floor());
