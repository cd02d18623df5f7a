//! The record of the text on the screen.

use core::ops::Range;

use lcd_common::mono::{Memory, Rows};

use super::{Code, Font, Pen, TextStyle};
use crate::register::{self as reg, mode};
use crate::settings::all_if;

const CELLS: usize = reg::CELLS as usize;
const ROWS: usize = reg::ROWS as usize;
/// Characters never overlap and are at least eight rows high, so at most one starts in each cell
/// of each band of eight rows.
pub const BANDS: usize = ROWS / 8;
pub const GLYPHS: u8 = 8;

/// A glyph in a style, on a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Character {
    pub code: Code,
    /// The mode register that writes it. An empty slot has the graphics mode.
    pub mode: u8,
    pub row: u8,
}

impl Character {
    const NONE: Self = Self { code: Code::half_width(0), mode: mode::GRAPHICS, row: 0 };

    pub const fn new(code: Code, style: TextStyle, row: u8) -> Self {
        Self { code, mode: style.mode(code), row }
    }

    fn rows(self) -> Range<usize> {
        let height = match self.mode & mode::KIND {
            mode::GRAPHICS => 0,
            mode::SMALL => 8,
            _ => 16,
        };
        usize::from(self.row)..usize::from(self.row) + height
    }

    fn cells(self, cell: usize) -> Range<usize> {
        cell..cell.wrapping_add(self.code.cells().into())
    }
}

/// A row's `cells` as a set.
fn set_of(cells: Range<usize>) -> u32 {
    let below = |cell: usize| (1u32 << cell.min(CELLS)).wrapping_sub(1);
    below(cells.end) & !below(cells.start)
}

/// The cells of such a set. An empty one costs no search.
fn cells_of(set: u32) -> impl Iterator<Item = usize> {
    (0..CELLS).take_while(move |cell| set >> cell != 0).filter(move |cell| set >> cell & 1 != 0)
}

/// Whether the chip may still be working on a byte of text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Activity {
    Idle,
    MayDraw,
    /// As left by an earlier run of the program. A chip that sleeps must not be polled.
    MayDrawOrSleep,
}

/// Which character stands where, which bytes of it still show, and the user glyphs: about 1.4 KB.
///
/// With it a flush sends only the characters that differ, and `refresh` and `init` bring all text
/// back on any bus. See [`with_text`](crate::Ra8816::with_text).
#[derive(Clone, Debug)]
pub struct TextMemory {
    pub(crate) pen: Pen,
    pub(crate) activity: Activity,
    /// Whether any slot may need attention.
    pub(crate) is_touched: bool,
    /// The user glyphs that were set or shown, and those of them that the chip may lack.
    used_glyphs: u8,
    pub(crate) stale_glyphs: u8,
    /// The 16 pixels of a marquee that wait in the scroll buffer, and whether the chip has them.
    pub(crate) entering: Option<[Character; 2]>,
    pub(crate) has_sent_entering: bool,
    /// For each row, the bytes that should show text, and those that may do so in the chip.
    wanted: [u32; ROWS],
    shown: [u32; ROWS],
    /// For each band, the slots whose character the chip has been given.
    sent: [u32; BANDS],
    slots: [[Character; CELLS]; BANDS],
    glyphs: [[u16; 16]; GLYPHS as usize],
}

impl Default for TextMemory {
    fn default() -> Self {
        Self::new()
    }
}

impl TextMemory {
    /// No text, and blank user glyphs.
    pub const fn new() -> Self {
        Self {
            pen: Pen::home(TextStyle::new(Font::Large)),
            activity: Activity::Idle,
            is_touched: false,
            used_glyphs: 0,
            stale_glyphs: 0,
            entering: None,
            has_sent_entering: false,
            wanted: [0; ROWS],
            shown: [0; ROWS],
            sent: [0; BANDS],
            slots: [[Character::NONE; CELLS]; BANDS],
            glyphs: [[0; 16]; GLYPHS as usize],
        }
    }

    /// Puts `character` at `cell` in place of all that it overlaps, with its ground in `frame`.
    pub(crate) fn place(
        &mut self,
        cell: u8,
        character: Character,
        frame: &mut impl Memory<Layout = Rows>,
    ) {
        let (cell, rows) = (usize::from(cell), character.rows());
        let (band, cells) = (rows.start / 8, character.cells(cell));
        if self.slot(band, cell) != character {
            self.remove_overlapping(&rows, &cells);
            self.set_slot(band, cell, character);
            self.use_glyph_of(character.code);
        }
        for row in rows.clone() {
            frame.fill(row, cells.clone(), 0xFF, all_if(character.mode & mode::INVERSE != 0));
        }
        rows_of(&mut self.wanted, rows).for_each(|wanted| *wanted |= set_of(cells.clone()));
        self.is_touched = true;
    }

    fn remove_overlapping(&mut self, rows: &Range<usize>, cells: &Range<usize>) {
        let overlap = |a: &Range<usize>, b: &Range<usize>| a.start.max(b.start) < a.end.min(b.end);
        for band in (rows.start / 8).saturating_sub(2)..rows.end.div_ceil(8) {
            for cell in cells.start.saturating_sub(1)..cells.end {
                let old = self.slot(band, cell);
                if overlap(&old.rows(), rows) && overlap(&old.cells(cell), cells) {
                    old.rows().for_each(|row| self.uncover(row, old.cells(cell)));
                    self.set_slot(band, cell, Character::NONE);
                }
            }
        }
    }

    fn slot(&self, band: usize, cell: usize) -> Character {
        self.slots.get(band).and_then(|band| band.get(cell)).copied().unwrap_or(Character::NONE)
    }

    fn set_slot(&mut self, band: usize, cell: usize, character: Character) {
        if let Some(slot) = self.slots.get_mut(band).and_then(|band| band.get_mut(cell)) {
            *slot = character;
        }
        self.set_sent(band, cell, false);
    }

    pub(crate) fn set_sent(&mut self, band: usize, cell: usize, is_sent: bool) {
        if let Some(sent) = self.sent.get_mut(band) {
            *sent = *sent & !(1 << (cell % 32)) | u32::from(is_sent) << (cell % 32);
        }
    }

    /// Lets the frame show in some bytes of a row. The slots stay until the next flush, in case the
    /// same text is written again.
    #[inline]
    pub(crate) fn uncover(&mut self, row: usize, cells: Range<usize>) {
        if let Some(wanted) = self.wanted.get_mut(row).filter(|wanted| **wanted != 0) {
            *wanted &= !set_of(cells);
            self.is_touched = true;
        }
    }

    pub(crate) fn uncover_all(&mut self) {
        (0..ROWS).for_each(|row| self.uncover(row, 0..CELLS));
    }

    /// Does the same, and takes the ground of inverse text out of `frame`.
    pub(crate) fn erase_all(&mut self, frame: &mut impl Memory<Layout = Rows>) {
        for (row, &wanted) in self.wanted.iter().enumerate() {
            cells_of(wanted).for_each(|cell| frame.put(row, cell, 0xFF, 0));
        }
        self.uncover_all();
    }

    /// The bytes of `row` that should show text.
    pub(crate) fn covered(&self, row: usize) -> u32 {
        self.wanted.get(row).copied().unwrap_or(0)
    }

    /// The character of a slot if the chip needs it, which is then in doubt until `set_sent`.
    pub(crate) fn begin_character(&mut self, band: usize, cell: usize) -> Option<Character> {
        let character = Some(self.slot(band, cell)).filter(|found| *found != Character::NONE)?;
        let cells = set_of(character.cells(cell));
        let (mut visible, mut lacking) = (0, 0);
        for (wanted, shown) in
            self.wanted.get(character.rows())?.iter().zip(self.shown.get(character.rows())?)
        {
            visible |= wanted & cells;
            lacking |= wanted & cells & !shown;
        }
        if visible == 0 {
            self.set_slot(band, cell, Character::NONE);
            return None;
        } else if lacking == 0 && self.sent.get(band)? >> (cell % 32) & 1 != 0 {
            return None;
        }
        self.set_sent(band, cell, false);
        rows_of(&mut self.shown, character.rows()).for_each(|shown| *shown |= cells);
        Some(character)
    }

    /// Makes `frame` send the bytes in which the chip shows text that is no longer wanted.
    pub(crate) fn expose(&self, frame: &mut impl Memory<Layout = Rows>) {
        for (row, (shown, wanted)) in self.shown.iter().zip(&self.wanted).enumerate() {
            cells_of(shown & !wanted).for_each(|cell| frame.forget_byte(row, cell));
        }
    }

    /// Hands a row that the frame has begun over to it, and gives the bytes that it must spare.
    pub(crate) fn begin_row(&mut self, row: usize) -> u32 {
        let covered = self.covered(row);
        if let Some(shown) = self.shown.get_mut(row) {
            *shown &= covered;
        }
        covered
    }

    /// Assumes nothing about the chip's RAM and user glyphs any more.
    pub(crate) fn forget(&mut self) {
        self.sent.fill(0);
        (self.has_sent_entering, self.is_touched) = (false, true);
        self.stale_glyphs = self.used_glyphs;
    }

    pub(crate) fn set_entering(&mut self, pair: [Character; 2]) {
        if self.entering != Some(pair) {
            (self.entering, self.has_sent_entering, self.is_touched) = (Some(pair), false, true);
            pair.iter().for_each(|character| self.use_glyph_of(character.code));
        }
    }

    /// Makes sure that a user glyph which is shown but was never set goes out blank.
    pub(crate) fn use_glyph_of(&mut self, code: Code) {
        let glyph = code.user_glyph_number().map_or(0, |number| 1 << number);
        self.stale_glyphs |= glyph & !self.used_glyphs;
        self.used_glyphs |= glyph;
        self.is_touched = true;
    }

    pub(crate) fn glyph(&self, number: u8) -> &[u16] {
        self.glyphs.get(usize::from(number)).map_or(&[], |rows| rows)
    }

    /// Changes the user glyph with this `code`, and with it all characters that show it.
    pub(crate) fn set_glyph(&mut self, code: Code, rows: &[u16; 16]) {
        self.use_glyph_of(code);
        let number = code.user_glyph_number().unwrap_or(GLYPHS);
        let Some(glyph) = self.glyphs.get_mut(usize::from(number)) else { return };
        if core::mem::replace(glyph, *rows) != *rows {
            self.stale_glyphs |= 1 << (number % GLYPHS);
            self.has_sent_entering = false;
            for (slots, sent) in self.slots.iter().zip(&mut self.sent) {
                for (cell, slot) in slots.iter().enumerate() {
                    *sent &= !(u32::from(slot.code == code) << (cell % 32));
                }
            }
        }
    }
}

fn rows_of(sets: &mut [u32; ROWS], rows: Range<usize>) -> impl Iterator<Item = &mut u32> {
    sets.get_mut(rows).unwrap_or_default().iter_mut()
}
