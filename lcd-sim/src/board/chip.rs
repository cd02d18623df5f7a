//! How a model attaches to a board.
//!
//! A model has two halves. A private struct holds the chip's state and implements [`Chip`]. The public
//! `XxxModel` holds the [`Attached`] handle to it and implements [`Model`](crate::Model).
//!
//! A constructor, named after the bus, goes through these steps:
//!
//! 1. Get the wires: [`Board::wire`] for those that chips share (`sck`, `sda`), [`Board::new_wire`]
//!    for this chip's own (`cs`, then `cs1`, ...).
//! 2. Make the MCU's side: [`Board::output`], [`Board::input`], [`Board::spi`], [`Board::i2c`],
//!    [`Board::delay`]. Doing so before step 3 keeps the idle levels from looking like edges.
//! 3. Call [`Board::attach`], and return the model with a `#[non_exhaustive]` `WiringXxx` struct whose
//!    public fields are the MCU's pins.
//!
//! The board then calls [`Chip::edge`] for each change on the chip's wires, and [`Chip::wake`] at the
//! time asked for. What changes only the picture, such as a blink phase, is best derived from
//! [`Context::now`] when someone looks, so that long delays cost nothing.
//!
//! All times are nanoseconds since the board was made. Pin operations take no time.

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use super::net::{NEVER, Net};
use super::report::{FLOATING, Nanos, Rule};
use super::{Board, Wire};

/// A change of level on one wire.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub wire: Wire,
    /// The new level.
    pub high: bool,
    /// How long the old level lasted; `u64::MAX` for the wire's first edge.
    pub after: u64,
}

/// The chip's side of a model.
pub(crate) trait Chip {
    /// One of the chip's wires changed, whoever caused it: the chip hears its own output too.
    fn edge(&mut self, cx: &mut Context<'_>, edge: Edge);

    /// The time given to [`Context::wake_at`] has come.
    fn wake(&mut self, _cx: &mut Context<'_>) {}
}

/// The board as one chip sees it.
pub(crate) struct Context<'a> {
    pub(super) net: &'a mut Net,
    pub(super) chip: usize,
}

impl Context<'_> {
    #[inline]
    pub fn now(&self) -> u64 {
        self.net.now
    }

    /// The wire's level. A floating wire keeps its last one.
    #[inline]
    pub fn is_high(&self, wire: Wire) -> bool {
        self.net.levels & wire.mask() != 0
    }

    /// The level of a wire that the chip latches, with a report if nothing drives it.
    #[inline]
    pub fn sample(&mut self, wire: Wire) -> bool {
        if self.net.floating & wire.mask() != 0 {
            let name = &self.net.wires[wire.index()].name;
            let message = format!(
                "the chip latched `{name}` while nothing drove it; make the pin an output first"
            );
            self.report(&FLOATING, format_args!("{message}"));
        }
        self.is_high(wire)
    }

    /// How long the wire has had its level, for set-up times; `u64::MAX` if it never changed.
    #[inline]
    pub fn stable_for(&self, wire: Wire) -> u64 {
        self.since(self.net.wires[wire.index()].changed_at)
    }

    /// The time since an event; `u64::MAX` if there was none.
    #[inline]
    pub fn since(&self, event: Option<u64>) -> u64 {
        event.map_or(u64::MAX, |time| self.net.now - time)
    }

    /// Drives a wire. The level changes once the current call has returned.
    pub fn drive(&mut self, wire: Wire, high: bool) {
        self.net.set_chip_drive(self.chip, wire, Some(high));
    }

    /// Drives a wire whose level is valid only after `access` ns. If the MCU reads it sooner, it gets
    /// the wrong level and breaks `rule`.
    pub fn drive_after(&mut self, wire: Wire, high: bool, access: u64, rule: &'static Rule) {
        self.drive(wire, high);
        self.net.set_access_time(self.chip, wire, access, rule);
    }

    /// Stops driving a wire. With `drive(wire, false)` this makes an open-drain output.
    pub fn release(&mut self, wire: Wire) {
        self.net.set_chip_drive(self.chip, wire, None);
    }

    /// Sets the chip's one alarm, in place of any earlier one. `None` cancels it.
    pub fn wake_at(&mut self, time: Option<u64>) {
        self.net.set_alarm(self.chip, time.unwrap_or(NEVER));
    }

    /// Reports a broken rule. Say what happened and what to do. Repeats are only counted.
    pub fn report(&mut self, rule: &Rule, message: fmt::Arguments<'_>) {
        self.net.report(Some(self.chip), rule, message);
    }

    /// Reports "`what` was `actual`, but must be at least `minimum`" if that is so.
    #[inline]
    pub fn check_minimum(&mut self, rule: &Rule, what: &str, actual: u64, minimum: u64) {
        if actual < minimum {
            let (actual, minimum) = (Nanos(actual), Nanos(minimum));
            self.report(rule, format_args!("{what} was {actual}, but must be at least {minimum}"));
        }
    }

    /// Adds a byte to [`Traffic`](super::Traffic). Not for I2C, where the master counts.
    #[inline]
    pub fn count_byte(&mut self) {
        self.net.traffic.bytes += 1;
    }
}

/// A chip on a board. Clones refer to the same chip.
pub(crate) struct Attached<C> {
    board: Board,
    chip: Rc<RefCell<C>>,
    index: usize,
}

impl<C> Attached<C> {
    pub fn board(&self) -> &Board {
        &self.board
    }

    /// Looks at or changes the chip from outside. `action` must not use the [`Board`] or its pins.
    pub fn with<R>(&self, action: impl FnOnce(&mut C, &mut Context<'_>) -> R) -> R {
        let mut circuit = self.board.circuit();
        let mut cx = Context { net: &mut circuit.net, chip: self.index };
        let result = action(&mut self.chip.borrow_mut(), &mut cx);
        circuit.propagate();
        result
    }
}

impl<C> Clone for Attached<C> {
    fn clone(&self) -> Self {
        Self { board: self.board.clone(), chip: self.chip.clone(), index: self.index }
    }
}

impl<C> fmt::Debug for Attached<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.board.circuit().net.sockets[self.index].name)
    }
}

impl Board {
    /// Solders on a chip that hears `wires`. Reports call it `name`, or `name #2` and so on.
    pub(crate) fn attach<C: Chip + 'static>(
        &self,
        name: &str,
        wires: impl IntoIterator<Item = Wire>,
        chip: C,
    ) -> Attached<C> {
        let chip = Rc::new(RefCell::new(chip));
        let hears = wires.into_iter().fold(0, |mask, wire| mask | wire.mask());
        let mut circuit = self.circuit();
        let index = circuit.net.add_socket(name);
        circuit.chips.push((hears, chip.clone()));
        Attached { board: self.clone(), chip, index }
    }
}
