//! The `firmware` workload on the RA8816's exact mode.
#![no_std]
#![no_main]

use lcd_bench::graphic::{ra8816::MODULE, scenes::draw_opaque};
use lcd_bench::hal::Register;
use ra8816::{Exact, Ra8816};

lcd_bench::weighed_main!({
    let mut memory: Exact = Exact::new();
    let mut lcd = Ra8816::new(Register, MODULE, &mut memory);
    lcd.init(&mut Register, &mut Register).ok();
    loop {
        draw_opaque(&mut lcd);
        lcd.flush().ok();
    }
});
