//! The `firmware` workload on the RA8816, with a string in ROM text. A feature adds its encoding.
#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::prelude::Point;
use lcd_bench::graphic::{ra8816::MODULE, scenes::draw_opaque};
use lcd_bench::hal::Register;
use ra8816::{Exact, Font, Ra8816, TextMemory, TextStyle, gb2312};

lcd_bench::weighed_main!({
    let (mut memory, mut text): (Exact, _) = (Exact::new(), TextMemory::new());
    let mut lcd =
        Ra8816::new(Register, black_box(MODULE), &mut memory).with_text(&mut text, Register);
    lcd.init(&mut Register, &mut Register).ok();
    loop {
        draw_opaque(&mut lcd);
        lcd.draw_text(black_box("21.5"), Point::zero(), TextStyle::new(Font::Large)).ok();
        lcd.write_text(gb2312!("温度")).ok();
        lcd.flush().ok();
    }
});
