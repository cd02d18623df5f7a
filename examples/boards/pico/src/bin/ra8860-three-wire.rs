//! An RA8860 on 3-wire: every dot in each colour in turn, read back over the same data line. It
//! needs no pin table. The wiring is in the README.
#![no_std]
#![no_main]

use defmt::{error, info, unwrap};
use embassy_rp::gpio::{Level, Output};
use embassy_time::Delay;
use embedded_hal::delay::DelayNs;
use pico::{bidirectional, bus_delay};
use ra8860::bus::{Serial, SerialPins};
use ra8860::glass::{Dot, GlassTarget};
use ra8860::{Color16, Config, Ra8860, modules, timing};

/// Adjust the drive voltage and the LEDs' polarity to your panel.
const PANEL: Config<Color16> = modules::DATASHEET_DEMO;

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    let mut reset = Output::new(p.PIN_21, Level::Low);
    let pins = SerialPins {
        cs: [Output::new(p.PIN_17, Level::High)],
        sck: Output::new(p.PIN_18, Level::High),
        sda: bidirectional(p.PIN_19.into()),
    };
    let mut lcd = Ra8860::new(Serial::three_wire(pins, bus_delay(), timing::SERIAL), PANEL);
    unwrap!(lcd.init(&mut reset, &mut Delay));

    loop {
        for color in Color16::ALL {
            lcd.pen(color).set_all(true);
            unwrap!(lcd.flush());
            let held = unwrap!(lcd.read_dot(Dot::new(0, 0)));
            if held == color {
                info!("{}", color);
            } else {
                error!("wrote {} but read {}: check SDA_SDO and IF_SEL", color, held);
            }
            Delay.delay_ms(1_000);
        }
    }
}
