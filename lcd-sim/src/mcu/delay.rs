//! Delays on the virtual clock.

use super::task::{OnDrop, yield_now};
use crate::Board;

/// A `DelayNs`, blocking and async, that moves the board's clock and takes no real time.
///
/// Async delays that run side by side overlap, and end in the order of their deadlines.
#[derive(Clone, Debug)]
pub struct Delay(Board);

impl Board {
    /// A delay on this board's clock.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }
}

impl Delay {
    fn block(&self, time: u64) {
        let mut circuit = self.0.circuit();
        let deadline = circuit.start_delay(time);
        circuit.advance_to(deadline);
    }

    async fn sleep(&self, time: u64) {
        let deadline = self.0.circuit().start_delay(time);
        self.0.circuit().deadlines.push(deadline);
        let _pending = OnDrop(|| {
            let deadlines = &mut self.0.circuit().deadlines;
            if let Some(index) = deadlines.iter().position(|&time| time == deadline) {
                deadlines.swap_remove(index);
            }
        });
        loop {
            yield_now().await;
            let mut circuit = self.0.circuit();
            circuit.step_towards(deadline);
            if circuit.now() >= deadline {
                return;
            }
        }
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.block(ns.into());
    }

    fn delay_us(&mut self, us: u32) {
        self.block(u64::from(us) * 1_000);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.block(u64::from(ms) * 1_000_000);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.sleep(ns.into()).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.sleep(u64::from(us) * 1_000).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        self.sleep(u64::from(ms) * 1_000_000).await;
    }
}
