//! Writing to the glass in colour.

use lcd_common::glass::{Dot, Element, GlassTarget, Outputs};

use crate::config::Cursor;
use crate::frame::{Frame, Site};
use crate::{Color, Color8, Config};

/// Writes numbers, text and icons in one colour; [`Ra8860::pen`](crate::Ra8860::pen) makes one.
///
/// Its calls are those of [`GlassTarget`], which must be in scope. They touch the frame only.
#[derive(Debug)]
#[must_use]
pub struct Pen<'a, C = Color8, const CHIPS: usize = 1> {
    frames: &'a mut [Frame; CHIPS],
    config: &'a Config<C, CHIPS>,
    cursor: Cursor,
    lit: u8,
    unlit: u8,
}

impl<'a, C: Color, const CHIPS: usize> Pen<'a, C, CHIPS> {
    /// `lit` is a colour's code.
    pub(crate) fn new(
        frames: &'a mut [Frame; CHIPS],
        config: &'a Config<C, CHIPS>,
        lit: u8,
    ) -> Self {
        Self { frames, config, cursor: Cursor::default(), lit, unlit: 0 }
    }

    /// Gives unlit segments `color`, in place of the glass's own white or black.
    pub fn with_background(self, color: C) -> Self {
        Self { unlit: self.config.code_of(color), ..self }
    }

    /// Gives the pen's colour to whatever is lit in `element`: every dot that does not have the
    /// pen's background. With [`Field::part`](crate::glass::Field::part) it colours one character.
    pub fn recolor(&mut self, element: impl Into<Element>) {
        let (lit, unlit) = (self.lit, self.unlit);
        for dot in element.into().dots() {
            self.change(dot, |frame, site| {
                if frame.code(site) != unlit {
                    frame.set_code(site, lit);
                }
            });
        }
    }

    /// Calls `change` with the place of `dot`, unless the panel lacks it.
    pub(crate) fn change(&mut self, dot: Dot, change: impl FnOnce(&mut Frame, Site)) {
        let Some((chip, site)) = self.config.locate(dot, &mut self.cursor) else { return };
        if let Some(frame) = self.frames.get_mut(chip) {
            change(frame, site);
        }
    }

    /// Gives `dot` a colour of its own.
    pub(crate) fn paint(&mut self, dot: Dot, color: C) {
        let code = self.config.code_of(color);
        self.change(dot, |frame, site| frame.set_code(site, code));
    }

    const fn code(&self, on: bool) -> u8 {
        if on { self.lit } else { self.unlit }
    }
}

impl<C: Color, const CHIPS: usize> GlassTarget for Pen<'_, C, CHIPS> {
    fn outputs(&self) -> Outputs {
        self.config.outputs()
    }

    fn set_dot(&mut self, dot: Dot, on: bool) {
        let code = self.code(on);
        self.change(dot, |frame, site| frame.set_code(site, code));
    }

    fn set_all(&mut self, on: bool) {
        let code = self.code(on);
        for (frame, &segments) in self.frames.iter_mut().zip(&self.config.segments) {
            frame.fill(self.config.rows(), segments, code);
        }
    }
}
