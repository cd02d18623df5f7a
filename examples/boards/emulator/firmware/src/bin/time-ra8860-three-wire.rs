//! Times a full flush of an RA8860 on 3-wire.
#![no_std]
#![no_main]

use defmt::unwrap;
use embassy_rp::Peripherals;
use embassy_rp::gpio::{Level, Output};
use embassy_time::Delay;
use embedded_hal::delay::DelayNs;
use firmware::timing::{Subject, time_each_delay, time_flush};
use ra8860::{
    Ra8860,
    bus::{Serial, SerialPins},
    glass::GlassTarget,
    modules, timing,
};

struct Board;

impl Subject for Board {
    fn time(p: &mut Peripherals, delay: impl DelayNs) {
        let mut reset = Output::new(p.PIN_21.reborrow(), Level::Low);
        let pins = SerialPins {
            cs: [Output::new(p.PIN_17.reborrow(), Level::High)],
            sck: Output::new(p.PIN_18.reborrow(), Level::High),
            sda: pico::bidirectional(p.PIN_19.reborrow().into()),
        };
        let bus = Serial::three_wire(pins, delay, timing::SERIAL);
        let mut lcd = Ra8860::new(bus, modules::DATASHEET_DEMO);
        unwrap!(lcd.init(&mut reset, &mut Delay));
        lcd.set_all(true);
        time_flush(&mut lcd, p.PIN_26.reborrow());
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    time_each_delay::<Board>()
}
