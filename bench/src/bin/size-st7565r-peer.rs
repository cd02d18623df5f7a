//! The `firmware` workload on the st7565 crate.
#![no_std]
#![no_main]

use display_interface_spi::SPIInterface;
use lcd_bench::graphic::{peer::Lcm12864, scenes::draw_opaque};
use lcd_bench::hal::Register;
use st7565::{GraphicsPageBuffer, ST7565};

lcd_bench::weighed_main!({
    let mut buffer = GraphicsPageBuffer::new();
    let mut lcd = ST7565::new(SPIInterface::new(Register, Register), Lcm12864)
        .into_graphics_mode(&mut buffer);
    lcd.reset(&mut Register, &mut Register).ok();
    lcd.flush().ok();
    lcd.set_display_on(true).ok();
    loop {
        draw_opaque(&mut lcd);
        lcd.flush().ok();
    }
});
