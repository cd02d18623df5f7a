//! Every blocking call of the AiP16C23 driver.
#![no_std]
#![no_main]

use core::hint::black_box as any;

use aip16c23::glass::Dot;
use aip16c23::*;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::digital::PinState;
use lcd_bench::audit::{Opaque, common};
use lcd_bench::deepest_of;
use lcd_bench::segment::aip16c23::BOARD;

fn config() -> Config {
    let board = Config::builder(any(Layout::Lqfp64_55x4), any(Supply::Internal));
    let driven = board.bias(any(Bias::OneThird)).frame_rate(any(FrameRate::Hz80)).contrast(any(1));
    any(any(Bias::OneThird).ratio_permille(any(1)).is_ok());
    any(any(driven.vlcd_millivolts(any(3_000), any(3_300))).build().unwrap_or(BOARD))
}

fn audit() -> u32 {
    let mut driver = Aip16c23::new(common::i2c(), config());
    let (lcd, mut delay) = (&mut driver, Opaque);
    let switches = SupplySwitches::new(Opaque, PinState::High).with_vdd(Opaque, PinState::Low);
    let mut switches = any(switches.with_settling_ms(5));
    let deepest = common::draw(lcd, BinaryColor::On).max(common::write(lcd));
    let deepest = deepest.max(deepest_of! { lcd, lcd.init(&mut Opaque);
        lcd.init(&mut delay);
        lcd.flush();
        lcd.refresh(&mut delay);
        lcd.sleep(&mut delay);
        lcd.wake(&mut delay);
        lcd.set_display_on(any(true));
        lcd.set_contrast(any(2));
        lcd.set_supply(any(Supply::VlcdPin));
        lcd.power_up(&mut switches, &mut delay);
        lcd.power_down(&mut switches, &mut delay);
        lcd.set_bias(any(Bias::OneThird));
        lcd.set_frame_rate(any(FrameRate::Hz80));
        lcd.set_blink(any(Blink::Hz1));
        lcd.set_ram(any(0), any(&[1]));
        lcd.read_ram(any(0), any(&mut [0; 2]));
        lcd.read_frame();
        lcd.send_raw_command(any([0x88, 0]));
        lcd.send_raw_data(any(0), any(&[1]));
        (lcd.dot(any(Dot::new(0, 0))), lcd.pixel(any(Point::zero())), lcd.ram());
        (lcd.config(), lcd.power_state());
    });
    any(driver.release().release());
    deepest
}

lcd_bench::audited_main!("aip16c23", audit());
