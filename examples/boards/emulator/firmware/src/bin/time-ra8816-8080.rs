//! Times a full flush of an RA8816 on the 8080 bus.
#![no_std]
#![no_main]

use embassy_rp::Peripherals;
use embassy_rp::gpio::{Level, Output};
use embedded_hal::delay::DelayNs;
use firmware::timing::{Subject, time_each_delay, time_ra8816};
use ra8816::{
    bus::{Parallel, ParallelPins},
    gpio::PinPort,
    timing,
};

struct Board;

impl Subject for Board {
    fn time(p: &mut Peripherals, delay: impl DelayNs) {
        let mut reset = Output::new(p.PIN_14.reborrow(), Level::Low);
        let pins = ParallelPins {
            cs: Some(Output::new(p.PIN_10.reborrow(), Level::High)),
            a0: Output::new(p.PIN_11.reborrow(), Level::Low),
            strobe: Output::new(p.PIN_12.reborrow(), Level::High),
        };
        let read_pin = Output::new(p.PIN_13.reborrow(), Level::High);
        let data = [
            p.PIN_2.reborrow().into(),
            p.PIN_3.reborrow().into(),
            p.PIN_4.reborrow().into(),
            p.PIN_5.reborrow().into(),
            p.PIN_6.reborrow().into(),
            p.PIN_7.reborrow().into(),
            p.PIN_8.reborrow().into(),
            p.PIN_9.reborrow().into(),
        ];
        let port = PinPort::new(data.map(pico::bidirectional));
        let bus = Parallel::i8080(port, pins, delay, timing::PARALLEL).with_read_pin(read_pin);
        time_ra8816(bus, &mut reset, p.PIN_26.reborrow());
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    time_each_delay::<Board>()
}
