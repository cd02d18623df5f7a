//! The record of the text on the screen.

use core::ops::Range;

use lcd_common::mono::{Memory, Rows};

use super::character::Character;
use super::code::Code;
use super::font::Font;
use super::layout::Pen;
use super::piece::Piece;
use super::style::TextStyle;
use super::user_glyphs::UserGlyphs;
use crate::{linked, register as reg};

const CELLS: usize = reg::CELLS as usize;
const ROWS: usize = reg::ROWS as usize;
/// Characters never overlap and are at least eight rows high, so at most one starts in each cell
/// of each band of eight rows.
pub const BANDS: usize = ROWS / 8;

/// The bytes of one row that have to do with text, with a bit for each cell.
#[derive(Clone, Copy, Debug)]
struct TextBytes {
    /// Those that should show text, and not the frame.
    covered: u32,
    /// Those that may show text in the chip.
    in_chip: u32,
}

/// Which character stands where, which bytes of it still show, and the user glyphs: about 1.5 KB.
///
/// With it a flush sends only the characters that differ, and `refresh` and `init` bring all text
/// back on any bus. See [`with_text`](crate::Ra8816::with_text).
#[derive(Clone, Debug)]
#[repr(C)]
pub struct TextMemory {
    // The small fields come first, where a Cortex-M0 reaches them with a short offset.
    pub(crate) pen: Pen,
    /// Whether a flush must look through the characters.
    pub(crate) has_changed: bool,
    pub(crate) is_terminal: bool,
    /// The first row that a terminal scrolls.
    pub(crate) terminal_top: u8,
    pub(crate) piece: Piece,
    rows: [TextBytes; ROWS],
    pub(crate) user_glyphs: UserGlyphs,
    /// Each in the band and the cell of its top left corner.
    characters: [[Character; CELLS]; BANDS],
    /// Whether the chip has been given that character.
    is_sent: [[bool; CELLS]; BANDS],
}

impl Default for TextMemory {
    fn default() -> Self {
        Self::new()
    }
}

impl TextMemory {
    /// No text, and blank user glyphs.
    pub const fn new() -> Self {
        // As one constant it is all zeros, and a program needs no `memcpy` to put it in place.
        const {
            Self {
                pen: Pen::home(TextStyle::new(Font::Large)),
                has_changed: false,
                is_terminal: false,
                terminal_top: 0,
                piece: Piece::NONE,
                user_glyphs: UserGlyphs::NEW,
                rows: [TextBytes { covered: 0, in_chip: 0 }; ROWS],
                characters: [[Character::NONE; CELLS]; BANDS],
                is_sent: [[false; CELLS]; BANDS],
            }
        }
    }
}

/// Writing and erasing.
impl TextMemory {
    /// Puts `character` at `cell` in place of all that it overlaps, with its ground in `frame`.
    #[inline(never)]
    pub(crate) fn place(
        &mut self,
        cell: usize,
        character: Character,
        frame: &mut impl Memory<Layout = Rows>,
    ) {
        let band = usize::from(character.row / 8);
        if band >= BANDS || cell >= CELLS {
            return;
        }
        if self.characters[band][cell] != character {
            self.erase(character.rows(), character.cell_set(cell), frame);
            (self.characters[band][cell], self.is_sent[band][cell]) = (character, false);
            self.user_glyphs.mark_used(character.code);
        }
        self.cover(cell, character, frame);
    }

    /// Has the character at `cell` show in full, over its ground.
    #[inline(always)]
    fn cover(&mut self, cell: usize, character: Character, frame: &mut impl Memory<Layout = Rows>) {
        let span = cell..cell.wrapping_add(character.code.cells().into());
        for row in character.rows() {
            frame.fill(row, span.clone(), 0xFF, character.ground());
            self.rows[row % ROWS].covered |= character.cell_set(cell);
        }
        self.has_changed = true;
    }

    /// Erases every character that touches these rows and this set of cells.
    #[inline(always)]
    pub(crate) fn erase(
        &mut self,
        rows: Range<usize>,
        cells: u32,
        frame: &mut impl Memory<Layout = Rows>,
    ) {
        for band in 0..BANDS {
            for cell in 0..CELLS {
                let character = self.characters[band][cell];
                let own = character.rows();
                if character.cell_set(cell) & cells != 0
                    && own.start < rows.end
                    && rows.start < own.end
                {
                    self.characters[band][cell] = Character::NONE;
                    self.blank(cell, character, frame);
                }
            }
        }
        self.has_changed = true;
    }

    /// Uncovers what still shows of the character at `cell`, and leaves that blank.
    #[inline(always)]
    fn blank(&mut self, cell: usize, character: Character, frame: &mut impl Memory<Layout = Rows>) {
        for row in character.rows() {
            let covered = &mut self.rows[row % ROWS].covered;
            fill_cells(frame, row, *covered & character.cell_set(cell), 0);
            *covered &= !character.cell_set(cell);
        }
    }

    /// Lets the frame show in some bytes of a row. The characters stay until the next flush, in
    /// case the same text is written again.
    pub(crate) fn uncover(&mut self, row: usize, cells: Range<usize>) {
        if let Some(bytes) = self.rows.get_mut(row).filter(|bytes| bytes.covered != 0) {
            let from = |cell: usize| u32::MAX << cell.min(CELLS);
            bytes.covered &= from(cells.end) | !from(cells.start);
            self.has_changed = true;
        }
    }

    /// Does the same to whole rows, for a program that clears the screen.
    pub(crate) fn uncover_rows(&mut self, rows: Range<usize>) {
        rows.for_each(|row| self.uncover(row, 0..CELLS));
        self.piece.text_cleared();
        self.has_changed |= self.piece.needs_blanking();
    }

    pub(crate) fn uncover_all(&mut self) {
        self.uncover_rows(0..ROWS);
    }

    /// Takes the ground of inverse text out of `frame`.
    pub(crate) fn remove_grounds(&self, frame: &mut impl Memory<Layout = Rows>) {
        for (row, bytes) in self.rows.iter().enumerate() {
            fill_cells(frame, row, bytes.covered, 0);
        }
    }

    /// Puts it back.
    pub(crate) fn restore_grounds(&self, frame: &mut impl Memory<Layout = Rows>) {
        for (cell, character) in self.characters.iter().flat_map(|band| band.iter().enumerate()) {
            for row in character.rows() {
                let cells = self.covered(row) & character.cell_set(cell);
                fill_cells(frame, row, cells, character.ground());
            }
        }
    }

    /// Scrolls a terminal by whole lines, until `needed` rows from the pen on lie within `rows`.
    pub(crate) fn make_room(
        &mut self,
        needed: u8,
        rows: u8,
        frame: &mut impl Memory<Layout = Rows>,
    ) {
        let line = self.pen.style.height();
        while linked::TERMINAL.is_linked()
            && self.is_terminal
            && self.pen.row > rows.saturating_sub(needed)
            && self.pen.row >= self.terminal_top.saturating_add(line)
        {
            self.pen.row -= line;
            self.scroll_up(line, frame);
        }
    }

    /// Moves the text from the terminal's top row on up by `rows`. What passes that row is gone.
    fn scroll_up(&mut self, rows: u8, frame: &mut impl Memory<Layout = Rows>) {
        for band in 0..BANDS {
            for cell in 0..CELLS {
                let character = self.characters[band][cell];
                if character.rows().end <= self.terminal_top.into() {
                    continue;
                }
                let shows = self.shows(cell, character);
                self.characters[band][cell] = Character::NONE;
                self.blank(cell, character, frame);
                // All that lay above it has moved already, so its new place is free.
                let row = character.row.checked_sub(rows).filter(|&row| row >= self.terminal_top);
                if let (Some(row), true) = (row, shows) {
                    let (band, moved) =
                        (usize::from(row / 8) % BANDS, Character { row, ..character });
                    (self.characters[band][cell], self.is_sent[band][cell]) = (moved, false);
                    self.cover(cell, moved, frame);
                }
            }
        }
        self.has_changed = true;
    }

    /// Moves all text one cell to the right or to the left, for glass that has moved in RAM.
    pub(crate) fn shift(&mut self, is_rightwards: bool) {
        for bytes in &mut self.rows {
            bytes.covered = if is_rightwards { bytes.covered << 1 } else { bytes.covered >> 1 };
        }
        for band in &mut self.characters {
            let mut carried = Character::NONE;
            let pass_on = |character: &mut Character| core::mem::swap(character, &mut carried);
            if is_rightwards {
                band.iter_mut().for_each(pass_on);
            } else {
                band.iter_mut().rev().for_each(pass_on);
            }
        }
    }

    /// Changes the user glyph with this `code`, and with it all characters that show it.
    pub(crate) fn set_user_glyph(&mut self, code: Code, rows: &[u16; 16]) {
        self.has_changed = true;
        if self.user_glyphs.set(code, rows) {
            self.piece.mark_unsent();
            let characters = self.characters.as_flattened().iter();
            for (character, is_sent) in characters.zip(self.is_sent.as_flattened_mut()) {
                *is_sent &= character.code != code;
            }
        }
    }

    /// Whether any byte of the character at `cell` is not drawn over.
    fn shows(&self, cell: usize, character: Character) -> bool {
        character.rows().any(|row| self.covered(row) & character.cell_set(cell) != 0)
    }
}

/// Sending.
impl TextMemory {
    /// The bytes of `row` that should show text.
    pub(crate) fn covered(&self, row: usize) -> u32 {
        self.rows.get(row).map_or(0, |bytes| bytes.covered)
    }

    /// The character at a place if the chip needs it. It is then in doubt until `mark_sent`.
    pub(crate) fn begin_character(&mut self, band: usize, cell: usize) -> Option<Character> {
        let character = *self.characters.get(band)?.get(cell)?;
        let (cells, is_sent) =
            (character.cell_set(cell), self.is_sent.get_mut(band)?.get_mut(cell)?);
        let rows = self.rows.get_mut(character.rows())?;
        let is_lacking = |bytes: &TextBytes| {
            let held = if *is_sent { bytes.in_chip } else { 0 };
            bytes.covered & cells & !held != 0
        };
        if !rows.iter().any(is_lacking) {
            return None;
        }
        *is_sent = false;
        rows.iter_mut().for_each(|bytes| bytes.in_chip |= cells);
        Some(character)
    }

    pub(crate) fn mark_sent(&mut self, band: usize, cell: usize) {
        if let Some(is_sent) = self.is_sent.get_mut(band).and_then(|band| band.get_mut(cell)) {
            *is_sent = true;
        }
    }

    /// Assumes nothing about the chip's RAM and user glyphs any more.
    pub(crate) fn mark_all_unsent(&mut self) {
        self.is_sent.as_flattened_mut().fill(false);
        self.piece.mark_unsent();
        self.user_glyphs.mark_all_unsent();
        self.has_changed = true;
    }

    /// Makes `frame` send the bytes in which the chip shows text that is no longer wanted.
    pub(crate) fn queue_uncovered(&self, frame: &mut impl Memory<Layout = Rows>) {
        for (row, bytes) in self.rows.iter().enumerate() {
            for_each_cell(bytes.in_chip & !bytes.covered, |cell| frame.forget_byte(row, cell));
        }
    }

    /// Hands a row that the frame has begun over to it, and gives the bytes that it must spare.
    pub(crate) fn begin_row(&mut self, row: usize) -> u32 {
        self.rows.get_mut(row).map_or(0, |bytes| {
            bytes.in_chip &= bytes.covered;
            bytes.covered
        })
    }
}

#[inline(always)]
fn for_each_cell(mut cells: u32, mut visit: impl FnMut(usize)) {
    let mut cell = 0;
    while cells != 0 {
        if cells & 1 != 0 {
            visit(cell);
        }
        (cells, cell) = (cells >> 1, cell.wrapping_add(1));
    }
}

#[inline(always)]
fn fill_cells(frame: &mut impl Memory<Layout = Rows>, row: usize, cells: u32, bits: u8) {
    for_each_cell(cells, |cell| frame.fill(row, cell..cell.wrapping_add(1), 0xFF, bits));
}
