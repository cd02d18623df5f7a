//! The 16 pixels of a marquee that wait in the horizontal scroll buffer.

use super::character::Character;
use crate::linked;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Delivery {
    /// The driver has nothing in the buffer.
    Nothing,
    Unsent,
    Sent,
    /// An automatic scroll moves it on, so it is never sent a second time.
    Fed,
}

/// The record that lets `refresh` restore the piece, and the marquee's end blank it.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    delivery: Delivery,
    /// Whether it was cleared since. Like other text, it goes only if no step brings it back.
    is_cleared: bool,
    /// Two half-width characters, or a full-width one and a filler.
    characters: [Character; 2],
}

impl Piece {
    pub const NONE: Self =
        Self { delivery: Delivery::Nothing, is_cleared: false, characters: [Character::NONE; 2] };

    #[inline(always)]
    fn delivery(self) -> Delivery {
        if linked::MARQUEE.is_linked() { self.delivery } else { Delivery::Nothing }
    }

    pub fn stepped(&mut self, characters: [Character; 2]) {
        linked::MARQUEE.link();
        let is_held = self.delivery() == Delivery::Sent && self.characters == characters;
        let delivery = if is_held { Delivery::Sent } else { Delivery::Unsent };
        *self = Self { delivery, is_cleared: false, characters };
    }

    pub fn fed(&mut self, characters: [Character; 2]) {
        linked::MARQUEE.link();
        *self = Self { delivery: Delivery::Fed, is_cleared: false, characters };
    }

    /// All text was cleared. A fed marquee runs on, as a program may clear and redraw beside it.
    pub(super) fn text_cleared(&mut self) {
        self.is_cleared |= matches!(self.delivery(), Delivery::Unsent | Delivery::Sent);
    }

    pub fn marquee_ended(&mut self) {
        self.is_cleared = true;
    }

    pub(super) fn mark_unsent(&mut self) {
        if self.delivery() == Delivery::Sent {
            self.delivery = Delivery::Unsent;
        }
    }

    pub fn needs_blanking(self) -> bool {
        self.is_cleared && self.delivery() != Delivery::Nothing
    }

    /// What the buffer needs: the piece, or spaces in its place.
    pub fn to_send(self) -> Option<[Character; 2]> {
        match self.delivery() {
            Delivery::Nothing => None,
            _ if self.is_cleared => Some([self.characters[0].blanked(); 2]),
            Delivery::Unsent => Some(self.characters),
            Delivery::Sent | Delivery::Fed => None,
        }
    }

    pub fn mark_sent(&mut self) {
        self.delivery = if self.is_cleared { Delivery::Nothing } else { Delivery::Sent };
    }

    /// The program has put something of its own into the buffer, or cleared all RAM.
    pub fn overwritten(&mut self) {
        self.delivery = Delivery::Nothing;
    }
}
