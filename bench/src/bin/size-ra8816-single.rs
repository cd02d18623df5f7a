//! The `firmware` workload on the RA8816's single mode.
#![no_std]
#![no_main]

use lcd_bench::graphic::{ra8816::MODULE, scenes::draw_opaque};
use lcd_bench::hal::Register;
use ra8816::{Ra8816, Single};

lcd_bench::weighed_main!({
    let mut memory: Single = Single::new();
    let mut lcd = Ra8816::new(Register, MODULE, &mut memory);
    lcd.init(&mut Register, &mut Register).ok();
    loop {
        draw_opaque(&mut lcd);
        lcd.flush().ok();
    }
});
