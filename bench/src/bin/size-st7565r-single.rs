//! The `firmware` workload on the ST7565R's single mode.
#![no_std]
#![no_main]

use lcd_bench::graphic::scenes::draw_opaque;
use lcd_bench::hal::Register;
use st7565r::{Single, St7565r, bus::Spi4Wire, modules};

lcd_bench::weighed_main!({
    let mut memory: Single = Single::new();
    let mut lcd =
        St7565r::new(Spi4Wire::new(Register, Register), modules::LCM12864_14, &mut memory);
    lcd.init(&mut Register, &mut Register).ok();
    loop {
        draw_opaque(&mut lcd);
        lcd.flush().ok();
    }
});
