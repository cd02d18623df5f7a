//! Marks a pulse with no wait in it, and then one around each wait.
#![no_std]
#![no_main]

use core::hint::black_box;

use embassy_rp::gpio::{Level, Output};
use embedded_hal::delay::DelayNs;
use firmware::plan::WAITS_NS;
use ra8816::gpio::NoWait;

#[inline(never)]
fn pulse(mark: &mut Output<'_>, delay: &mut impl DelayNs, ns: u32) {
    mark.set_high();
    delay.delay_ns(ns);
    mark.set_low();
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    let mut mark = Output::new(p.PIN_26, Level::Low);
    loop {
        pulse(&mut mark, &mut NoWait, 0);
        for ns in WAITS_NS {
            pulse(&mut mark, &mut pico::bus_delay(), black_box(ns));
        }
    }
}
