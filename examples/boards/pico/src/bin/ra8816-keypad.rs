//! An RA8816 on the 8080 bus that shows each event of its keypad. The wiring is in the README.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embassy_rp::gpio::{Level, Output};
use embassy_time::Delay;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use pico::{bidirectional, bus_delay};
use ra8816::bus::{Parallel, ParallelPins};
use ra8816::gpio::PinPort;
use ra8816::{Bias, Config, Exact, Font, KeyScan, Ra8816, Ratio, TestPicture};
use ra8816::{TextMemory, TextStyle, checked, timing};

/// No drive voltage suits all glass: take bias, ratio and contrast from your module's maker.
const GLASS: Config =
    checked!(Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12).build());

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    let mut reset = Output::new(p.PIN_14, Level::Low);
    let pins = ParallelPins {
        cs: Some(Output::new(p.PIN_10, Level::High)),
        a0: Output::new(p.PIN_11, Level::Low),
        strobe: Output::new(p.PIN_12, Level::High),
    };
    let read_pin = Output::new(p.PIN_13, Level::High);
    let data = [
        p.PIN_2.into(),
        p.PIN_3.into(),
        p.PIN_4.into(),
        p.PIN_5.into(),
        p.PIN_6.into(),
        p.PIN_7.into(),
        p.PIN_8.into(),
        p.PIN_9.into(),
    ];
    let port = PinPort::new(data.map(bidirectional));
    let bus = Parallel::i8080(port, pins, bus_delay(), timing::PARALLEL).with_read_pin(read_pin);

    let (mut frame, mut text): (Exact, _) = (Exact::new(), TextMemory::new());
    let mut lcd = Ra8816::new(bus, GLASS, &mut frame).with_text(&mut text, Delay);
    let Ok(()) = TestPicture.draw(&mut lcd);
    unwrap!(lcd.init(&mut reset, &mut Delay));
    info!("test picture at contrast {}", GLASS.contrast());
    Delay.delay_ms(3_000);

    let style = TextStyle::new(Font::Large);
    let Ok(()) = lcd.clear(BinaryColor::Off);
    unwrap!(lcd.draw_text("Press a key", Point::new(0, 8), style.bold()));
    unwrap!(lcd.set_key_scan(KeyScan::AUTOMATIC));
    loop {
        while let Some(event) = unwrap!(lcd.read_key_event()) {
            info!("{}", event);
            // Spaces fill the line, to cover the event before.
            let name = unwrap!(heapless::format!(16; "{event:?}"));
            let line = unwrap!(heapless::format!(16; "{name:16}"));
            unwrap!(lcd.draw_text(line.as_str(), Point::new(0, 36), style));
        }
        unwrap!(lcd.flush());
        // The chip holds only its newest event, so look more often than its 16 ms of debouncing.
        Delay.delay_ms(10);
    }
}
