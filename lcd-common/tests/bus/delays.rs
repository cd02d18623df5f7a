//! The delays for GPIO buses. The emulated Pico checks the length of `BusyWait`'s waits.

use embedded_hal::delay::DelayNs;
use lcd_common::gpio::{BusyWait, TickDelay};

use crate::probe::Probe;

#[test]
fn a_tick_delay_adds_a_whole_tick_to_each_wait() {
    let log = Probe::default();
    let mut delay = TickDelay::new(log.clone(), 32_768);
    delay.delay_ns(100);
    assert_eq!(log.take(), "30618");
    delay.delay_ns(u32::MAX);
    assert_eq!(log.take(), "4294967295 61036");
    TickDelay::new(delay.release(), 0).delay_ns(1);
    assert_eq!(log.take(), "1000000001");
}

/// A lower bound on time holds on any machine, however loaded: none runs at 8 GHz, which is twice
/// the highest clock that can be given.
#[test]
fn a_busy_wait_waits_at_the_extremes_of_its_clock() {
    for cpu_hz in [0, u32::MAX] {
        let start = std::time::Instant::now();
        BusyWait::new(cpu_hz).delay_us(200);
        assert!(start.elapsed().as_micros() >= 100);
    }
    BusyWait::new(1).delay_ns(u32::MAX);
}
