//! From RAM to the glass: scroll, cursor, inversion, blink, and the way the pads are wired.

use super::module::SEG_PADS;
use super::ram::ICON_ROW;
use super::reading::Reading;
use super::state::State;

const COM_PADS: usize = 64;

/// The pad of common `index` out of `count`: half use the first pads and half the last (table 5-3).
fn pad_of(index: usize, count: usize) -> usize {
    if index < count / 2 { index } else { index + COM_PADS - count }
}

fn mirrored_if(mirror: bool, index: usize, count: usize) -> usize {
    if mirror { count - 1 - index } else { index }
}

impl State {
    /// Whether the dot at (x, y) of the glass is dark.
    pub fn glass_dot(&self, x: usize, y: usize) -> bool {
        let (module, registers) = (&self.module, &self.registers);
        let pad = pad_of(mirrored_if(module.commons_reversed, y, module.height), module.height);
        let rows = registers.rows();
        let common = if pad < COM_PADS / 2 { pad } else { pad + rows - COM_PADS };
        if pad_of(common, rows) != pad {
            return false;
        }
        let row = mirrored_if(registers.commons_reversed(), common, rows);
        self.segment(x, registers.segments_reversed()).is_some_and(|x| self.panel_dot(x, row))
    }

    /// Whether the icon at column `x` of the glass is dark.
    pub fn glass_icon(&self, x: usize) -> bool {
        self.segment(x, self.registers.icons_reversed())
            .is_some_and(|x| self.with_effects(self.ram.dot(x, ICON_ROW), false))
    }

    /// The chip's column that drives column `x` of the glass, if any does.
    fn segment(&self, x: usize, reversed: bool) -> Option<usize> {
        let module = &self.module;
        let pad = module.first_segment + mirrored_if(module.segments_reversed, x, module.width);
        let width = self.registers.columns() * 8;
        let span = if self.takes(Reading::MirrorOverAllSegments) { SEG_PADS } else { width };
        let column = (self.shows_ram() && pad < span).then(|| mirrored_if(reversed, pad, span));
        column.filter(|&column| column < width)
    }

    fn panel_dot(&self, x: usize, y: usize) -> bool {
        let (column, row) = self.ring().source(x, y, self.scroll_offset());
        let dot = self.ram.dot(column, row) ^ self.under_cursor(x, y);
        self.with_effects(dot, self.window().contains(x, y))
    }

    fn under_cursor(&self, x: usize, y: usize) -> bool {
        let Some(font) = self.registers.font() else { return false };
        let Some(height) = self.registers.cursor_height(font) else { return false };
        let (cell, top) = self.registers.cursor();
        let bottom = usize::from(top) + font.height();
        x / 8 == usize::from(cell)
            && (bottom - height..bottom).contains(&y)
            && !(self.registers.cursor_blinks() && self.blinked_off())
    }

    fn with_effects(&self, dot: bool, in_window: bool) -> bool {
        let registers = &self.registers;
        let inverted = registers.inverted() && (in_window || !registers.partial_inversion());
        let blinks = registers.blinks() && (in_window || !registers.partial_blink());
        dot ^ inverted && !(blinks && self.blinked_off())
    }

    fn blinked_off(&self) -> bool {
        let phase = self.module.frame_ns * self.registers.blink_frames();
        (self.run_time - self.blink_start) / phase % 2 == 1
    }
}
