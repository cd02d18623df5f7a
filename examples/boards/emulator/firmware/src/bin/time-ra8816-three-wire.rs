//! Times a full flush of an RA8816 on 3-wire.
#![no_std]
#![no_main]

use embassy_rp::Peripherals;
use embassy_rp::gpio::{Level, Output};
use embedded_hal::delay::DelayNs;
use firmware::timing::{Subject, time_each_delay, time_ra8816};
use ra8816::{
    bus::{Serial, SerialPins},
    timing,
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
        time_ra8816(
            Serial::three_wire(pins, delay, timing::SERIAL),
            &mut reset,
            p.PIN_26.reborrow(),
        );
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    time_each_delay::<Board>()
}
