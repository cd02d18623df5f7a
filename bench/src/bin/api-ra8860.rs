//! Every blocking call of the RA8860 driver, alone and in the longest cascade.
#![no_std]
#![no_main]

use core::hint::black_box as any;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use lcd_bench::audit::{Opaque, common};
use lcd_bench::deepest_of;
use ra8860::bus::{ReadInterface, SpiFrames};
use ra8860::glass::{Dot, Element};
use ra8860::*;

fn config<C: Color, const CHIPS: usize>(
    builder: ConfigBuilder<C, CHIPS>,
) -> Option<Config<C, CHIPS>> {
    let wired =
        builder.segments(any([79; CHIPS])).straps(any(core::array::from_fn(|chip| chip as u8)));
    let scanned = wired
        .duty(any(Duty::Half))
        .common_order(any(Order::Normal))
        .frame_rate(any(FrameRate::Hz65));
    let driven = scanned.contrast(any(1)).v0_millivolts(any(5_000)).vout_millivolts(any(9_900));
    let powered = driven
        .supply(any(Supply::Internal))
        .divider(any(Divider::Internal))
        .clock_output(any(true));
    let lit =
        powered.led_pulses(any(1), any(2)).led_start(any(Led::Red), 1).led_width(any(Led::Red), 2);
    let config = any(any(lit.backlight(any(Backlight::Automatic))).build()).ok()?;
    any((config.outputs(), config.first_seg(any(1)), config.v0_millivolts()));
    any((config.led_start(any(Led::Red)), config.led_width(any(Led::Red))));
    Some(config)
}

fn audit<B: ReadInterface, C: Color, const CHIPS: usize>(
    bus: B,
    builder: ConfigBuilder<C, CHIPS>,
) -> u32 {
    let Some(config) = config(builder) else { lcd_bench::measure::exit(false) };
    let mut driver = Ra8860::new(bus, config);
    let (lcd, mut delay) = (&mut driver, Opaque);
    let (color, dot) = (any(C::from(any(Rgb888::RED))), any(Dot::new(1, 1)));
    let element = any(Element::from(common::READING));
    let deepest = common::draw(lcd, color).max(common::write(lcd));
    let deepest = deepest.max(common::write(&mut lcd.pen(color).with_background(color)));
    let deepest = deepest.max(deepest_of! { lcd, lcd.init(&mut Opaque, &mut Opaque);
        lcd.init(&mut Opaque, &mut delay);
        lcd.init(&mut NoResetPin, &mut delay);
        lcd.pen(color).recolor(element);
        lcd.blink(element, any(true));
        lcd.blink_dot(dot, any(true));
        lcd.flush();
        lcd.stop_blinking();
        lcd.refresh(&mut delay);
        lcd.sleep(&mut delay);
        lcd.wake(&mut delay);
        lcd.software_reset(&mut delay);
        lcd.set_supply(any(Supply::Internal), &mut delay);
        lcd.set_divider(any(Divider::Internal), &mut delay);
        lcd.set_display_on(any(true));
        lcd.set_all_points(any(false));
        lcd.set_contrast(any(8));
        lcd.set_v0_millivolts(any(5_000));
        lcd.set_frame_rate(any(FrameRate::Hz75));
        lcd.set_common_order(any(Order::Normal));
        lcd.set_duty(any(Duty::Half));
        lcd.set_segments(any([40; CHIPS]));
        lcd.set_clock_output(any(true));
        lcd.set_blink_interval(any(BlinkInterval::Frames4));
        lcd.set_led_polarity(any(LedPolarity::ActiveLow));
        lcd.set_led_start(any(Led::Red), any(1));
        lcd.set_led_width(any(Led::Red), any(1));
        lcd.set_backlight(any(Backlight::Automatic));
        lcd.read_ram(any(0), any(0), any(0), any(&mut [0; 2]));
        lcd.read_dot(dot);
        lcd.read_frame();
        lcd.modify_ram(any(0), any(0), any(0), any(2), any);
        lcd.send_no_operation();
        lcd.send_raw_command(any(0), any(0xB2), any(&[1]));
        (lcd.dot(dot), lcd.pixel(any(Point::zero())).map(Into::<Rgb888>::into), lcd.is_blinking(dot));
        (lcd.config(), lcd.power_state());
    });
    any(driver.release());
    deepest
}

lcd_bench::audited_main!("ra8860", {
    audit::<_, _, 1>(common::i2c(), Config::builder().normally_black())
        .max(audit::<_, Color16, 8>(common::serial::<8>(), Config::builder()))
        .max(audit::<_, Color8, 2>(SpiFrames::four_wire_b([Opaque; 2]), Config::builder()))
});
