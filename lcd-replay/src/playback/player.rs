//! Puts a recording's edges on a model's wires.

use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::time::Duration;

use anyhow::Result;
use lcd_sim::{Board, Transfer, Wire};

use super::setup::Setup;
use crate::chips::{Bench, Meaning};
use crate::signal::{Edge, Word};
use crate::units::{MILLISECOND, Nanos};
use crate::wiring::{Bus, Levels, Role};

/// How long before a frame's first clock edge a chip select that was not recorded is taken to fall.
const CS_LEAD: Nanos = 25;
/// A pause of this length gives an [`Event::Pause`], and ends a frame that has no chip select.
const PAUSE: Nanos = 5 * MILLISECOND;

pub enum Event<'a> {
    /// The chip has just taken or sent a byte.
    Byte { time: Nanos, transfer: &'a Transfer, meaning: Meaning },
    /// The wires are about to rest for a while.
    Pause { from: Nanos, to: Nanos },
    /// The reset line or a supply has just been switched.
    Switch,
}

/// Plays all that the chip is to hear, unless `observe` breaks off.
pub fn play(
    setup: &Setup<'_>,
    bench: &mut dyn Bench,
    task: &'static str,
    observe: impl FnMut(&dyn Bench, Event<'_>) -> ControlFlow<()>,
) -> Result<()> {
    let mut player = Player::new(setup, bench, observe);
    let mut flow = ControlFlow::Continue(());
    setup.signal.for_each_edge(task, |edge| {
        if edge.time > setup.survey.until {
            return ControlFlow::Break(());
        }
        flow = player.take(edge);
        flow
    })?;
    if flow.is_continue() {
        let _ = player.finish();
    }
    Ok(())
}

/// Makes the chip select that a framed bus needs, where it was not recorded, by counting clocks.
struct Framer {
    word: Word,
    is_selecting: bool,
    /// Edges between frames, which wait so that the chip select can fall before the last of them.
    held: VecDeque<Edge>,
}

struct Player<'a, O> {
    setup: &'a Setup<'a>,
    bench: &'a mut dyn Bench,
    observe: O,
    board: Board,
    wires: [Option<Wire>; Role::COUNT],
    origin: Nanos,
    now: Nanos,
    /// The levels so far, until the first edge of the bus is played.
    before_start: Option<Levels>,
    framer: Option<Framer>,
}

impl<'a, O: FnMut(&dyn Bench, Event<'_>) -> ControlFlow<()>> Player<'a, O> {
    fn new(setup: &'a Setup<'a>, bench: &'a mut dyn Bench, observe: O) -> Self {
        let (wiring, mounting, board) =
            (&setup.signal.wiring, &setup.mounting, bench.board().clone());
        let mut wires = [None; Role::COUNT];
        let unrecorded_cs = (mounting.bus != Bus::I2c).then_some(Role::Cs(0));
        for role in wiring.wires.iter().map(|wire| wire.0).chain(unrecorded_cs) {
            let is_connected = match role {
                Role::Reset => mounting.has_reset_pin,
                Role::Vdd | Role::Vlcd => mounting.has_supply_switches,
                _ => true,
            };
            wires[role.index()] = is_connected.then(|| board.wire(&mounting.bus.wire_name(role)));
        }
        board.set_resolution(Duration::from_nanos(
            setup.signal.recording.resolution().unsigned_abs(),
        ));
        board.start_log();
        let framer = (mounting.bus.has_frames() && !wiring.has(Role::Cs(0))).then(|| Framer {
            word: Word::new(mounting.chip.family(), mounting.bus),
            is_selecting: false,
            held: VecDeque::new(),
        });
        let (first, origin) = (setup.signal.first_levels(), setup.origin());
        let now = setup.signal.recording.start;
        let player = Self {
            setup,
            bench,
            observe,
            board,
            wires,
            origin,
            now,
            before_start: Some(first),
            framer,
        };
        for role in [Role::Reset, Role::Vdd, Role::Vlcd] {
            player.preset(role, first.is_high(role));
        }
        player
    }

    fn take(&mut self, edge: Edge) -> ControlFlow<()> {
        let survey = &self.setup.survey;
        if matches!(edge.role, Role::Reset | Role::Vdd | Role::Vlcd) {
            if survey
                .power_up
                .is_some_and(|power_up| edge.role == Role::Reset && edge.time < power_up.reset_from)
            {
                return ControlFlow::Continue(());
            }
            self.put(edge.time, edge.role, edge.high)?;
            return (self.observe)(self.bench, Event::Switch);
        }
        if edge.time < survey.from {
            self.before_start = Some(edge.levels);
            return ControlFlow::Continue(());
        }
        self.start();
        match self.framer.take() {
            None => self.put(edge.time, edge.role, edge.high),
            Some(mut framer) => {
                let flow = self.frame(&mut framer, edge);
                self.framer = Some(framer);
                flow
            }
        }
    }

    /// Gives the bus the levels that it has when its first edge comes.
    fn start(&mut self) {
        let Some(mut levels) = self.before_start.take() else { return };
        let bus = self.setup.mounting.bus;
        let is_bus_wire =
            |role: &Role| !matches!(role, Role::Cs(_) | Role::Reset | Role::Vdd | Role::Vlcd);
        if let Some(framer) = &mut self.framer {
            // A clock that is low is within a frame.
            framer.is_selecting = self.setup.mounting.is_running && !levels.is_high(Role::Clock);
            levels.set(Role::Cs(0), !framer.is_selecting);
        }
        for role in (0..8).map(Role::Cs).filter(|&role| !levels.is_high(role)) {
            match self.wires[role.index()] {
                // A frame needs the edge, and an analyser that triggers on it starts just after.
                Some(wire) if bus.has_frames() => self.board.play(Duration::ZERO, wire, false),
                _ => self.preset(role, false),
            }
        }
        for role in self.setup.signal.wiring.wires.iter().map(|wire| wire.0).filter(is_bus_wire) {
            self.preset(role, levels.is_high(role));
        }
    }

    fn preset(&self, role: Role, high: bool) {
        if let Some(wire) = self.wires[role.index()] {
            if role == Role::Reset {
                self.bench.reset_line(high);
            }
            self.board.preset(wire, high);
        }
    }

    fn frame(&mut self, framer: &mut Framer, edge: Edge) -> ControlFlow<()> {
        const CS: Role = Role::Cs(0);
        if framer.is_selecting && edge.time - self.now >= PAUSE {
            framer.is_selecting = false;
            framer.word.restart();
            self.put(self.now, CS, true)?;
        }
        if !framer.is_selecting {
            while let Some(&held) = framer
                .held
                .front()
                .filter(|held| held.time < edge.time - CS_LEAD || framer.held.len() > 8)
            {
                framer.held.pop_front();
                self.put(held.time, held.role, held.high)?;
            }
            if edge.role != Role::Clock {
                framer.held.push_back(edge);
                return ControlFlow::Continue(());
            }
            framer.is_selecting = true;
            self.put(edge.time - CS_LEAD, CS, false)?;
            for held in framer.held.drain(..) {
                self.put(held.time, held.role, held.high)?;
            }
        }
        self.put(edge.time, edge.role, edge.high)?;
        if edge.role == Role::Clock && edge.high && framer.word.clock(edge.levels) {
            framer.is_selecting = false;
            self.put(edge.time, CS, true)?;
        }
        ControlFlow::Continue(())
    }

    fn put(&mut self, time: Nanos, role: Role, high: bool) -> ControlFlow<()> {
        let Some(wire) = self.wires[role.index()] else { return ControlFlow::Continue(()) };
        self.wait_until(time)?;
        if role == Role::Reset {
            self.bench.reset_line(high);
        }
        self.board.play(self.on_board(time), wire, high);
        for transfer in &self.board.take_log() {
            let meaning = self.bench.follow(transfer);
            (self.observe)(self.bench, Event::Byte { time, transfer, meaning })?;
        }
        ControlFlow::Continue(())
    }

    fn wait_until(&mut self, time: Nanos) -> ControlFlow<()> {
        let from = self.now;
        self.now = time.max(from);
        if time - from >= PAUSE {
            (self.observe)(self.bench, Event::Pause { from, to: time })?;
        }
        ControlFlow::Continue(())
    }

    fn on_board(&self, time: Nanos) -> Duration {
        Duration::from_nanos((time - self.origin).max(0).unsigned_abs())
    }

    fn finish(&mut self) -> ControlFlow<()> {
        let end = self.setup.survey.until;
        self.wait_until(end)?;
        self.board.advance(self.on_board(end).saturating_sub(self.board.now()));
        ControlFlow::Continue(())
    }
}
