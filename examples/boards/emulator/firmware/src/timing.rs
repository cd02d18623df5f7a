//! What the programs share that time a flush on a GPIO bus.

use defmt::unwrap;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::{Peri, Peripherals, peripherals::PIN_26};
use embassy_time::{Delay, Instant};
use embedded_graphics::geometry::Point;
use embedded_hal::delay::DelayNs;
use ra8816::gpio::TickDelay;
use ra8816::{Exact, Lcd, Ra8816, bus::Interface};

use crate::glass::{RA8816_GLASS, noise_bitmap};

/// embassy-time's `Delay` as it is on nRF parts, which tick at 32,768 Hz.
struct SlowTicks;

impl DelayNs for SlowTicks {
    fn delay_ns(&mut self, ns: u32) {
        // A microsecond is 2147 / 65536 of a tick.
        let now = || (Instant::now().as_micros() * 2147) >> 16;
        let end = now() + u64::from(ns.div_ceil(30_518));
        while now() < end {}
    }
}

/// One chip on one bus.
pub trait Subject {
    /// Starts the chip with `delay` on its bus, draws on all of the glass, and calls [`time_flush`].
    fn time(p: &mut Peripherals, delay: impl DelayNs);
}

/// Goes through [`DELAYS`](crate::plan::DELAYS).
pub fn time_each_delay<S: Subject>() -> ! {
    let mut p = embassy_rp::init(Default::default());
    S::time(&mut p, pico::bus_delay());
    S::time(&mut p, Delay);
    S::time(&mut p, TickDelay::new(Delay, embassy_time::TICK_HZ as u32));
    S::time(&mut p, SlowTicks);
    loop {
        Delay.delay_ms(1_000);
    }
}

pub fn time_flush(lcd: &mut impl Lcd<BusError: defmt::Format>, mark: Peri<'_, PIN_26>) {
    let mut mark = Output::new(mark, Level::High);
    unwrap!(lcd.flush());
    mark.set_low();
}

pub fn time_ra8816<B>(bus: B, reset: &mut Output<'_>, mark: Peri<'_, PIN_26>)
where
    B: Interface<Error: defmt::Format>,
{
    let mut memory: Exact = Exact::new();
    let mut lcd = Ra8816::new(bus, RA8816_GLASS, &mut memory);
    unwrap!(lcd.init(reset, &mut Delay));
    lcd.draw_bitmap(&noise_bitmap(0, &mut [0; 1024]), Point::zero());
    time_flush(&mut lcd, mark);
}
