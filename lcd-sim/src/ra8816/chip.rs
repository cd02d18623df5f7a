//! The chip as the board sees it: its bus, /RST and INT.

use fastrand::Rng;

use super::link::Link;
use super::state::State;
use crate::Wire;
use crate::board::{Chip, Context, Edge};

pub(super) struct Ra8816 {
    pub state: State,
    pub link: Link,
    pub rst: Wire,
    pub int: Wire,
}

impl Ra8816 {
    /// Catches up with the clock, acts, and then brings INT and the alarm up to date.
    pub fn act<R>(
        &mut self,
        cx: &mut Context<'_>,
        action: impl FnOnce(&mut Self, &mut Context<'_>) -> R,
    ) -> R {
        self.state.advance(cx.now());
        let result = action(self, cx);
        self.wake(cx);
        result
    }

    pub fn scramble_in_step(&mut self, noise: &mut Rng) {
        self.state.scramble(noise);
        self.link.scramble_header(noise);
    }
}

impl Chip for Ra8816 {
    fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) {
        if edge.wire == self.rst && edge.preset && edge.high {
            // A recording starts with /RST at rest.
        } else if edge.wire == self.rst {
            self.act(cx, |chip, cx| {
                chip.link.reset(cx);
                chip.state.reset_edge(cx, edge);
            });
        } else if self.link.edge(cx, edge, &mut self.state) {
            self.wake(cx);
        }
    }

    fn wake(&mut self, cx: &mut Context<'_>) {
        self.state.advance(cx.now());
        cx.drive(self.int, !self.state.interrupting());
        cx.wake_at(self.state.next_interrupt());
    }
}
