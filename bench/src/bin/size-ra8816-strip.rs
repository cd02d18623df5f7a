//! The `firmware` workload on the RA8816's strip mode.
#![no_std]
#![no_main]

use lcd_bench::graphic::{ra8816::MODULE, scenes::draw_opaque};
use lcd_bench::hal::Register;
use ra8816::{Ra8816, Strip};

lcd_bench::weighed_main!({
    let mut memory: Strip = Strip::new();
    let mut lcd = Ra8816::new(Register, MODULE, &mut memory);
    lcd.init(&mut Register, &mut Register).ok();
    loop {
        lcd.render(|canvas| {
            draw_opaque(canvas);
            Ok(())
        })
        .ok();
    }
});
