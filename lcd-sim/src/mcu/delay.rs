//! Delays on the virtual clock.

use super::task::{OnDrop, yield_now};
use crate::Board;

/// A `DelayNs`, blocking and async, that moves the board's clock and takes no real time.
///
/// Async delays that run side by side overlap, and end in the order of their deadlines.
#[derive(Clone, Debug)]
pub struct Delay {
    board: Board,
    /// How much sooner than asked each wait ends.
    early: u64,
}

impl Board {
    /// A delay on this board's clock.
    pub fn delay(&self) -> Delay {
        Delay { board: self.clone(), early: 0 }
    }
}

impl Delay {
    /// Ends every wait one tick of a `hertz` timer early, or at once if it is shorter than that.
    ///
    /// This is the worst case of a delay that counts ticks, such as embassy-time's at 32,768 Hz.
    ///
    /// # Panics
    /// If `hertz` is 0.
    #[must_use]
    pub fn one_tick_early(self, hertz: u32) -> Self {
        assert!(hertz > 0, "a timer must tick faster than 0 Hz");
        Self { early: 1_000_000_000_u64.div_ceil(hertz.into()), ..self }
    }

    fn block(&self, time: u64) {
        let mut circuit = self.board.circuit();
        let deadline = circuit.start_delay(time.saturating_sub(self.early));
        circuit.advance_to(deadline);
    }

    async fn sleep(&self, time: u64) {
        let deadline = self.board.circuit().start_delay(time.saturating_sub(self.early));
        self.board.circuit().deadlines.push(deadline);
        let _pending = OnDrop(|| {
            let deadlines = &mut self.board.circuit().deadlines;
            if let Some(index) = deadlines.iter().position(|&time| time == deadline) {
                deadlines.swap_remove(index);
            }
        });
        loop {
            yield_now().await;
            let mut circuit = self.board.circuit();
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
