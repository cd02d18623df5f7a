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

use super::chip::{Chip, Context};
use super::handle::Board;
use super::wire::Wire;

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
