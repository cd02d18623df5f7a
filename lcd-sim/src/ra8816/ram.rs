//! Display RAM, and a record of the characters that stand in it.

use super::rom::Font;

/// The 18 cells of the picture, then the two of the horizontal scroll buffer.
pub(super) const COLUMNS: usize = 20;
/// The 64 rows of the picture, the 16 of the vertical scroll buffer, and the icon row.
pub(super) const ROWS: usize = 81;
pub(super) const BUFFER_COLUMN: usize = 18;
pub(super) const BUFFER_ROW: usize = 0x40;
pub(super) const ICON_ROW: usize = 0x50;

/// One byte of RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    pub row: usize,
    pub column: usize,
}

impl Place {
    /// The byte that the values of 05h and 06h name, if any.
    pub fn at(x: u8, y: u8) -> Option<Self> {
        let column = match x {
            0x00..=0x11 => usize::from(x),
            0x20 | 0x21 => usize::from(x - 0x20) + BUFFER_COLUMN,
            _ => return None,
        };
        let row = usize::from(y);
        (row < ROWS).then_some(Self { row, column })
    }

    /// The values of 05h and 06h that name this byte.
    pub fn address(self) -> (u8, u8) {
        let x = match self.column.checked_sub(BUFFER_COLUMN) {
            Some(cell) => 0x20 + cell,
            None => self.column,
        };
        (x as u8, self.row as u8)
    }

    pub fn in_horizontal_buffer(self) -> bool {
        self.column >= BUFFER_COLUMN
    }

    pub fn in_vertical_buffer(self) -> bool {
        (BUFFER_ROW..ICON_ROW).contains(&self.row)
    }

    pub fn in_buffer(self) -> bool {
        self.in_horizontal_buffer() || self.in_vertical_buffer()
    }
}

/// A character that the chip drew from its ROM or from a user glyph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Character {
    /// The cursor's X when it was written: a cell of 8 pixels, or 20h or 21h in the scroll buffer.
    pub x: u8,
    /// The cursor's Y when it was written: its top pixel row.
    pub y: u8,
    /// The code as sent; a two-byte code has its first byte on top.
    pub code: u16,
    /// What the code means. `None` for user glyphs, for half-width codes outside printable ASCII and for
    /// codes that the ROM lacks.
    pub unicode: Option<char>,
    /// The font it came from.
    pub font: Font,
    /// Whether BOLD was set.
    pub bold: bool,
    /// Whether INV of 03h was set.
    pub inverse: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Ram {
    pub bytes: [[u8; COLUMNS]; ROWS],
    /// The bytes that were not written since they were filled with noise.
    noisy: [[bool; COLUMNS]; ROWS],
    /// Every character ever drawn, in order, and whether it is still whole.
    drawn: Vec<(Character, bool)>,
    /// For each byte, the entry of `drawn` that last covered it.
    owners: Vec<[Option<usize>; COLUMNS]>,
}

impl Ram {
    pub fn new() -> Self {
        Self {
            bytes: [[0; COLUMNS]; ROWS],
            noisy: [[false; COLUMNS]; ROWS],
            drawn: Vec::new(),
            owners: vec![[None; COLUMNS]; ROWS],
        }
    }

    pub fn get(&self, place: Place) -> u8 {
        self.bytes[place.row][place.column]
    }

    /// Stores a graphics byte. A character survives a write that leaves its dots as they are.
    pub fn set(&mut self, place: Place, byte: u8) {
        self.noisy[place.row][place.column] = false;
        if self.get(place) != byte {
            self.replace(place, byte, None);
        }
    }

    pub fn draw(&mut self, character: Character, bytes: &[(Place, u8)]) {
        let owner = self.drawn.len();
        self.drawn.push((character, true));
        for &(place, byte) in bytes {
            self.replace(place, byte, Some(owner));
        }
    }

    fn replace(&mut self, place: Place, byte: u8, owner: Option<usize>) {
        self.bytes[place.row][place.column] = byte;
        self.noisy[place.row][place.column] = false;
        let before = std::mem::replace(&mut self.owners[place.row][place.column], owner);
        if let Some(entry) = before {
            self.drawn[entry].1 = false;
        }
    }

    pub fn scramble(&mut self, noise: &mut fastrand::Rng) {
        self.clear();
        noise.fill(self.bytes.as_flattened_mut());
        self.noisy = [[true; COLUMNS]; ROWS];
    }

    pub fn noisy_bytes(&self) -> usize {
        self.noisy.as_flattened().iter().filter(|&&noisy| noisy).count()
    }

    pub fn clear(&mut self) {
        (self.bytes, self.noisy) = ([[0; COLUMNS]; ROWS], [[false; COLUMNS]; ROWS]);
        self.drawn.iter_mut().for_each(|(_, whole)| *whole = false);
    }

    /// The characters that are still whole, in reading order.
    pub fn characters(&self) -> Vec<Character> {
        let whole = self.drawn.iter().filter(|(_, whole)| *whole);
        let mut characters: Vec<_> = whole.map(|(character, _)| *character).collect();
        characters.sort_by_key(|character| (character.y, character.x));
        characters
    }

    pub fn history(&self) -> Vec<Character> {
        self.drawn.iter().map(|(character, _)| *character).collect()
    }
}
