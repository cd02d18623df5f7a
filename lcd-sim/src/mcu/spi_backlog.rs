//! What an SPI peripheral goes on sending after its future was dropped.

use std::collections::VecDeque;

use crate::board::{Attached, Chip, Context, Edge};
use crate::{Board, Wire};

/// How far a dropped transfer gets, and what happens to one that starts meanwhile.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Hardware {
    /// This many words go out, and the next transfer queues up behind them.
    Fifo(usize),
    /// All words go out, and the next transfer takes their end for its own.
    UnstoppableDma,
}

/// The levels of the clock and of MOSI for half a period.
pub(super) type Levels = (bool, bool);

/// Sends on the board's clock while the MCU does other things. Clones refer to the same peripheral.
#[derive(Clone, Debug)]
pub(super) struct Backlog {
    pub hardware: Hardware,
    shifter: Attached<Shifter>,
}

/// It is attached like a chip, since only chips can act between the MCU's operations.
struct Shifter {
    sck: Wire,
    mosi: Wire,
    half_period: u64,
    levels: VecDeque<Levels>,
    /// When the last levels go out. It is set for as long as the shifter drives the wires.
    ends_at: Option<u64>,
}

impl Chip for Shifter {
    fn edge(&mut self, _: &mut Context<'_>, _: Edge) {}

    fn wake(&mut self, cx: &mut Context<'_>) {
        if let Some((sck, mosi)) = self.levels.pop_front() {
            cx.drive(self.sck, sck);
            cx.drive(self.mosi, mosi);
            cx.wake_at(Some(cx.now() + self.half_period));
        }
    }
}

impl Backlog {
    pub fn new(board: &Board, sck: Wire, mosi: Wire, hardware: Hardware) -> Self {
        let shifter = Shifter { sck, mosi, half_period: 0, levels: VecDeque::new(), ends_at: None };
        Self { hardware, shifter: board.attach("SPI peripheral", [], shifter) }
    }

    /// How many words outlive a dropped future.
    pub fn capacity(&self) -> usize {
        match self.hardware {
            Hardware::Fifo(words) => words,
            Hardware::UnstoppableDma => usize::MAX,
        }
    }

    pub fn holds_wires(&self) -> bool {
        self.shifter.with(|shifter, _| shifter.ends_at.is_some())
    }

    /// Takes the wires over from the MCU, and starts to play `levels`.
    pub fn start(&self, levels: VecDeque<Levels>, half_period: u64) {
        let wires = self.shifter.with(|shifter, cx| {
            shifter.ends_at = Some(cx.now() + half_period * levels.len() as u64);
            (shifter.levels, shifter.half_period) = (levels, half_period);
            cx.wake_at(Some(cx.now()));
            let wires = [shifter.sck, shifter.mosi];
            wires.into_iter().for_each(|wire| cx.drive(wire, cx.is_high(wire)));
            wires
        });
        wires.into_iter().for_each(|wire| self.shifter.board().circuit().drive(wire, None));
    }

    /// Waits until all is sent, and gives the wires back. Says whether it had to wait.
    pub fn drain(&self) -> bool {
        let (ends_at, wires) =
            self.shifter.with(|shifter, _| (shifter.ends_at.take(), [shifter.sck, shifter.mosi]));
        let Some(ends_at) = ends_at else { return false };
        let mut circuit = self.shifter.board().circuit();
        let time_left = ends_at.saturating_sub(circuit.now());
        circuit.spend(time_left);
        for wire in wires {
            let level = circuit.is_high(wire);
            circuit.drive(wire, Some(level));
        }
        drop(circuit);
        self.shifter.with(|_, cx| wires.into_iter().for_each(|wire| cx.release(wire)));
        time_left > 0
    }
}
