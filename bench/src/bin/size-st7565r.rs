//! The `firmware` workload on the ST7565R. Variants: `single`, `strip` and `peer`.
#![no_std]
#![no_main]

use display_interface_spi::SPIInterface;
use lcd_bench::graphic::{peer::Lcm12864, scenes::draw_opaque};
use lcd_bench::hal::Register;
use st7565::{GraphicsPageBuffer, ST7565};
use st7565r::{St7565r, bus::Spi4Wire, modules};

#[inline(always)]
fn peer() -> ! {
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
}

lcd_bench::weighed_main!(if cfg!(feature = "peer") {
    peer()
} else {
    lcd_bench::graphic_firmware!(st7565r, |memory| St7565r::new(
        Spi4Wire::new(Register, Register),
        modules::LCM12864_14,
        memory
    ))
});
