//! Delays that time the edges of a GPIO bus.

use core::hint::black_box;

use embedded_hal::delay::DelayNs;

/// A delay that keeps the CPU busy, and is never too short. It is the usual one for a GPIO bus.
///
/// It needs no timer and works on any CPU. It runs a chain of operations that each need the result
/// of the one before, so that even a CPU that does several things at once spends a cycle on each.
/// Interrupts, wait states and the loop itself only make it longer.
///
/// ```
/// use embedded_hal::delay::DelayNs;
/// use lcd_common::gpio::BusyWait;
///
/// let mut delay = BusyWait::new(125_000_000);
/// delay.delay_ns(100);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct BusyWait {
    /// The least time that one round of the loop takes.
    round_ns: u32,
    /// Always 0, but the compiler does not know that, so it must keep each operation on it.
    hidden_zero: u32,
}

impl BusyWait {
    /// Six operations that change nothing, and the subtraction.
    const CYCLES_PER_ROUND: u32 = 7;

    /// Takes the CPU's clock in hertz. If that varies, give the highest. 0 counts as the highest
    /// that a `u32` holds, so that a clock that is not known yet makes the waits long, not short.
    pub fn new(cpu_hz: u32) -> Self {
        let cpu_khz = if cpu_hz == 0 { u32::MAX } else { cpu_hz }.div_ceil(1_000);
        let round_ns = (Self::CYCLES_PER_ROUND * 1_000_000).checked_div(cpu_khz).unwrap_or(1);
        Self { round_ns, hidden_zero: black_box(0) }
    }
}

impl DelayNs for BusyWait {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        let Self { round_ns, hidden_zero } = *self;
        let two_cycles = |value: u32| value.wrapping_add(hidden_zero) ^ hidden_zero;
        // For all that the compiler knows this never ends, so it cannot leave the loop out.
        let mut left_ns = ns;
        while let Some(rest) = two_cycles(two_cycles(two_cycles(left_ns))).checked_sub(round_ns) {
            left_ns = rest;
        }
    }
}

/// A delay that does not wait, for a GPIO bus on a host whose pins are slower than the chip.
///
/// Use it where one pin operation takes longer than the longest time in the bus's timing, as with
/// an I2C port expander. Never pass it to `init` or to another call of a driver: those waits are
/// milliseconds.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoWait;

impl DelayNs for NoWait {
    #[inline(always)]
    fn delay_ns(&mut self, _: u32) {}
}

/// Makes a delay that counts a timer's ticks fit for a GPIO bus, by adding one tick to each wait.
///
/// Such a delay ends on a tick, which may come at once, so a wait of 100 ns can be none at all.
/// This cures that, but each wait then takes up to two ticks. [`BusyWait`] is much faster.
#[derive(Clone, Copy, Debug)]
pub struct TickDelay<D> {
    delay: D,
    tick_ns: u32,
}

impl<D: DelayNs> TickDelay<D> {
    /// Wraps a delay whose timer ticks `tick_hz` times a second. 0 counts as 1.
    pub const fn new(delay: D, tick_hz: u32) -> Self {
        let tick_hz = if tick_hz == 0 { 1 } else { tick_hz };
        Self { delay, tick_ns: 1_000_000_000_u32.div_ceil(tick_hz) }
    }

    /// Gives back the delay.
    pub fn release(self) -> D {
        self.delay
    }
}

impl<D: DelayNs> DelayNs for TickDelay<D> {
    fn delay_ns(&mut self, ns: u32) {
        match ns.checked_add(self.tick_ns) {
            Some(padded_ns) => self.delay.delay_ns(padded_ns),
            // Each of the two waits may lose a tick.
            None => {
                self.delay.delay_ns(ns);
                self.delay.delay_ns(self.tick_ns.saturating_mul(2));
            }
        }
    }
}
