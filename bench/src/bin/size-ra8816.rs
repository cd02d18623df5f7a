//! The `firmware` workload on the RA8816. Variants: `single`, `strip` and `peer`.
#![no_std]
#![no_main]

use lcd_bench::graphic::ra8816::{Baseline, MODULE};
use lcd_bench::graphic::scenes::draw_opaque;
use lcd_bench::hal::Register;
use ra8816::{Exact, Ra8816, Rows, Single, Strip, WholeFrame};

#[inline(always)]
fn framed<M: WholeFrame<Layout = Rows> + Default>() -> ! {
    let mut memory = M::default();
    let mut lcd = Ra8816::new(Register, MODULE, &mut memory);
    lcd.init(&mut Register, &mut Register).ok();
    loop {
        draw_opaque(&mut lcd);
        lcd.flush().ok();
    }
}

#[inline(always)]
fn striped() -> ! {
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
}

#[inline(always)]
fn peer() -> ! {
    let mut frame = Baseline::start(&mut Register);
    loop {
        draw_opaque(&mut frame);
        frame.flush(&mut Register);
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
