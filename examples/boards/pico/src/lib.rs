//! What the Pico programs share: logging, the panic handler and two pieces for the GPIO buses.
#![no_std]

use embassy_rp::Peri;
use embassy_rp::gpio::{AnyPin, Flex, Pull};
// Every chip crate with a GPIO bus has this same module.
use ra8816::gpio::{Bidirectional, BusyWait, Direction};
use {defmt_rtt as _, panic_probe as _};

/// A data line that the bus can turn round to read.
pub fn bidirectional(pin: Peri<'_, AnyPin>) -> Bidirectional<Flex<'_>> {
    let mut pin = Flex::new(pin);
    // It holds the line while neither end drives it, and makes a missing chip read as all ones.
    pin.set_pull(Pull::Up);
    pin.set_schmitt(true);
    Bidirectional::new(pin, |pin, direction| match direction {
        Direction::Input => pin.set_as_input(),
        Direction::Output => pin.set_as_output(),
    })
}

/// Times the edges of a GPIO bus. Call it after `embassy_rp::init`, which sets the clock.
///
/// embassy-time's `Delay` is too coarse for that: it ends on a tick of its microsecond clock, which
/// may come at once.
pub fn bus_delay() -> BusyWait {
    BusyWait::new(embassy_rp::clocks::clk_sys_freq())
}
