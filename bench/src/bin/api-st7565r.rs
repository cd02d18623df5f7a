//! Every blocking call of the ST7565R driver.
#![no_std]
#![no_main]

use core::hint::black_box as any;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use lcd_bench::audit::{Opaque, common};
use lcd_bench::deepest_of;
use st7565r::bus::{CommandDataBus, CommandDataRead, Spi4Wire, St7567I2c};
use st7565r::*;

fn config() -> Config {
    let glass = Config::builder(any(128), any(64)).column_offset(any(2)).start_line(any(3));
    let controller = any(Controller::St7565r);
    any((controller.max_v0_millivolts(), controller.spi_max_hz_3v3()));
    let wired = glass
        .controller(controller)
        .hidden_rows()
        .segment_order(any(Order::Normal))
        .common_order(any(Order::Normal))
        .duty(any(Duty::OneIn65));
    let driven = wired
        .bias(any(Bias::OneNinth))
        .ratio(any(Ratio::X5_0))
        .contrast(any(3))
        .v0_millivolts(any(9_000));
    let powered =
        driven.supply(any(Supply::Internal)).no_booster_command().booster(any(Booster::X5));
    any(any(Ratio::X5_0).v0_millivolts(any(1)).is_ok());
    any(any(powered.stepped_power_up()).build().unwrap_or(modules::LCM12864_14))
}

fn always<B: CommandDataBus, M: Memory<Layout = Pages>>(lcd: &mut St7565r<B, M>) -> u32 {
    let (mut pin, mut delay) = (Opaque, Opaque);
    deepest_of! { lcd, lcd.init(&mut Opaque, &mut Opaque);
        lcd.init(&mut pin, &mut delay);
        lcd.init(&mut NoResetPin, &mut delay);
        lcd.refresh(&mut delay);
        lcd.sleep(&mut delay);
        lcd.wake(&mut delay);
        lcd.power_down(&mut pin, &mut delay);
        lcd.software_reset(&mut delay);
        lcd.set_orientation(any(Orientation::new(any(Rotation::Deg90)).mirrored()));
        lcd.render(|canvas| TestPicture.draw(canvas));
        lcd.set_orientation(any(Rotation::Deg0));
        lcd.render(|canvas| {
            common::bitmap().inspect(|bitmap| canvas.draw_bitmap(bitmap, any(Point::new(3, 3))));
            any(canvas.pixel(any(Point::zero())));
            Ok(())
        });
        lcd.set_display_on(any(true));
        lcd.set_contrast(any(20));
        lcd.set_v0_millivolts(any(9_000));
        lcd.set_ratio(any(Ratio::X5_0));
        lcd.set_bias(any(Bias::OneNinth));
        lcd.set_booster(any(Booster::X5));
        lcd.set_supply(any(Supply::Internal));
        lcd.set_inverse(any(true));
        lcd.set_all_points(any(true));
        lcd.set_scroll(any(1));
        lcd.set_indicator(any(Indicator::Off));
        lcd.set_icon(any(1), any(true));
        lcd.send_no_operation();
        lcd.send_raw_command(any(&[0xE3]));
        lcd.send_raw_data(any(&[0]));
        (lcd.config().controller(), lcd.power_state(), lcd.orientation());
    }
}

fn with_frame<B: CommandDataBus, M: WholeFrame<Layout = Pages>>(lcd: &mut St7565r<B, M>) -> u32 {
    always(lcd).max(common::draw(lcd, BinaryColor::On)).max(
        deepest_of! { lcd, lcd.init(&mut Opaque, &mut Opaque);
            common::bitmap().map(|bitmap| lcd.draw_bitmap(&bitmap, any(Point::new(3, 3))));
            lcd.pixel(any(Point::zero()));
            lcd.flush();
        },
    )
}

fn with_reads<B: CommandDataRead, M: Memory<Layout = Pages>>(lcd: &mut St7565r<B, M>) -> u32 {
    deepest_of! { lcd, lcd.init(&mut Opaque, &mut Opaque);
        lcd.read_status();
        lcd.wait_until_ready(&mut Opaque);
        lcd.read_ram(any(0), any(0), any(&mut [0; 2]));
        lcd.modify_ram(any(0), any(0), any(2), any);
    }
}

fn audit() -> u32 {
    let spi = || Spi4Wire::new(Opaque, Opaque);
    let mut i2c = St7567I2c::new(Opaque);
    any(i2c.set_address(any(0x3C)).is_ok());
    let mut exact: Exact = Exact::new();
    let mut lcd = St7565r::new(common::parallel::<8>(), config(), &mut exact);
    let deepest = with_frame(&mut lcd).max(with_reads(&mut lcd));
    any(lcd.release().0.release());
    deepest
        .max(with_frame(&mut St7565r::new(spi(), config(), &mut <Single>::new())))
        .max(with_frame(&mut St7565r::new(i2c, config(), &mut <Exact>::new())))
        .max(always(&mut St7565r::new(spi(), config(), &mut <Strip>::new())))
}

lcd_bench::audited_main!("st7565r", audit());
