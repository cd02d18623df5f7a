//! The reference for the frame of a graphic chip.

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use fastrand::Rng;
use lcd_common::mono::{Canvas, Orientation, Rotation, Surface};

use crate::chip::any;
use crate::reference::{Reference, Stroke};

/// A rotation, and whether the picture is mirrored first.
#[derive(Clone, Copy, Debug)]
pub struct Turn(pub Rotation, pub bool);

impl Turn {
    pub const UPRIGHT: Self = Self(Rotation::Deg0, false);

    /// Mostly one that keeps width and height, as the others clear the frame.
    pub fn random(rng: &mut Rng) -> Self {
        use Rotation::{Deg0, Deg90, Deg180, Deg270};
        Self(any(rng, &[Deg0, Deg0, Deg0, Deg180, Deg180, Deg180, Deg90, Deg270]), rng.bool())
    }

    pub fn is_quarter(self) -> bool {
        matches!(self.0, Rotation::Deg90 | Rotation::Deg270)
    }

    /// Whether the frame's lines run against the glass's x, and whether against its y.
    pub fn flips(self) -> (bool, bool) {
        let Self(rotation, is_mirrored) = self;
        match rotation {
            Rotation::Deg0 => (is_mirrored, false),
            Rotation::Deg90 => (true, is_mirrored),
            Rotation::Deg180 => (!is_mirrored, true),
            Rotation::Deg270 => (false, !is_mirrored),
        }
    }
}

impl From<Turn> for Orientation {
    fn from(Turn(rotation, is_mirrored): Turn) -> Self {
        if is_mirrored { Self::new(rotation).mirrored() } else { rotation.into() }
    }
}

#[derive(Clone)]
pub struct Picture {
    panel: Size,
    pub turn: Turn,
    pixels: Reference,
}

impl Picture {
    pub fn new(panel: Size) -> Self {
        Self { panel, turn: Turn::UPRIGHT, pixels: Reference::new(panel) }
    }

    /// The size that the program draws on.
    pub fn size(&self) -> Size {
        let Size { width, height } = self.panel;
        if self.turn.is_quarter() { Size::new(height, width) } else { self.panel }
    }

    pub fn draw(&mut self, stroke: &Stroke) {
        self.pixels.apply(stroke);
    }

    /// Says whether the turn has cleared the frame.
    pub fn set_turn(&mut self, turn: Turn) -> bool {
        let clears = std::mem::replace(&mut self.turn, turn).is_quarter() != turn.is_quarter();
        if clears {
            self.pixels = Reference::new(self.size());
        }
        clears
    }

    /// A pixel by its place in the chip's RAM, where x runs along the panel's width.
    pub fn is_on(&self, x: u32, y: u32) -> bool {
        if self.turn.is_quarter() { self.pixels.is_on(y, x) } else { self.pixels.is_on(x, y) }
    }
}

/// The closure for a driver's `render`.
pub fn paint<S: Surface>(scene: &[Stroke], canvas: &mut Canvas<S>) -> Result<(), Infallible> {
    scene.iter().for_each(|stroke| stroke.draw(canvas));
    Ok(())
}
