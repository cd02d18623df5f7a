//! The `firmware` workload on the ST7565R. Variants: `single`, `strip` and `peer`.
#![no_std]
#![no_main]

use display_interface_spi::SPIInterface;
use lcd_bench::graphic::{peer::Lcm12864, scenes::draw_opaque};
use lcd_bench::hal::Register;
use st7565::{GraphicsPageBuffer, ST7565};
use st7565r::{Exact, Pages, Single, St7565r, Strip, WholeFrame, bus::Spi4Wire, modules};

#[inline(always)]
fn framed<M: WholeFrame<Layout = Pages> + Default>() -> ! {
    let mut memory = M::default();
    let mut lcd =
        St7565r::new(Spi4Wire::new(Register, Register), modules::LCM12864_14, &mut memory);
    lcd.init(&mut Register, &mut Register).ok();
    loop {
        draw_opaque(&mut lcd);
        lcd.flush().ok();
    }
}

#[inline(always)]
fn striped() -> ! {
    let mut memory: Strip = Strip::new();
    let mut lcd =
        St7565r::new(Spi4Wire::new(Register, Register), modules::LCM12864_14, &mut memory);
    lcd.init(&mut Register, &mut Register).ok();
    loop {
        lcd.render(|canvas| {
            draw_opaque(canvas);
            Ok(())
        })
        .ok();
    }
}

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
} else if cfg!(feature = "strip") {
    striped()
} else if cfg!(feature = "single") {
    framed::<Single>()
} else {
    framed::<Exact>()
});
