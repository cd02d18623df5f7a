//! The `firmware-font` workload: the dashboard on the ST7565R, with its two fonts. Variant: `peer`.
#![no_std]
#![no_main]

use core::hint::black_box;

use display_interface_spi::SPIInterface;
use lcd_bench::graphic::{peer::Lcm12864, scenes::Dash};
use lcd_bench::hal::Register;
use st7565::{GraphicsPageBuffer, ST7565};
use st7565r::{Exact, St7565r, bus::Spi4Wire, modules};

/// Draws and flushes for ever.
macro_rules! show_dashboard {
    ($lcd:ident) => {
        loop {
            Dash::<true>::draw_at(black_box("12:34:57"), &mut $lcd);
            $lcd.flush().ok();
        }
    };
}

lcd_bench::weighed_main!(if cfg!(feature = "peer") {
    let (bus, mut buffer) = (SPIInterface::new(Register, Register), GraphicsPageBuffer::new());
    let mut lcd = ST7565::new(bus, Lcm12864).into_graphics_mode(&mut buffer);
    lcd.reset(&mut Register, &mut Register).ok();
    lcd.flush().ok();
    lcd.set_display_on(true).ok();
    show_dashboard!(lcd)
} else {
    let (bus, mut memory) = (Spi4Wire::new(Register, Register), <Exact>::new());
    let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);
    lcd.init(&mut Register, &mut Register).ok();
    show_dashboard!(lcd)
});
