//! Display RAM, and a record of the characters that stand in it.

use std::collections::{BTreeMap, VecDeque};
use std::mem;

use fastrand::Rng;

use super::rom::Font;

/// The 18 cells of the picture, then the two of the horizontal scroll buffer.
pub(super) const COLUMNS: usize = 20;
/// The 64 rows of the picture, the 16 of the vertical scroll buffer, and the icon row.
pub(super) const ROWS: usize = 81;
pub(super) const BUFFER_COLUMN: usize = 18;
pub(super) const BUFFER_ROW: usize = 0x40;
pub(super) const ICON_ROW: usize = 0x50;

/// How many characters the history keeps, so that a long run takes no more memory than a short one.
const HISTORY: usize = 65_536;

/// One byte of RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    pub row: usize,
    pub column: usize,
}

impl Place {
    /// The addresses that exist, for reports.
    pub const RANGES: &str = "X counts cells (00h..11h, 20h, 21h) and Y rows (00h..50h)";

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
    /// What the code means. `None` for user glyphs, for half-width codes whose glyph is unknown and for
    /// codes that the ROM lacks.
    pub unicode: Option<char>,
    /// The font it came from.
    pub font: Font,
    /// Whether BOLD was set.
    pub bold: bool,
    /// Whether INV of 03h was set.
    pub inverse: bool,
}

/// Where a byte's value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    /// Noise, or whatever was there before a recording began.
    Unwritten,
    /// It was drawn from a glyph that the model can only guess.
    Guess,
    /// It follows from what the MCU sent.
    Mcu,
}

#[derive(Clone, Debug)]
pub(super) struct Ram {
    pub bytes: [[u8; COLUMNS]; ROWS],
    origins: [[Origin; COLUMNS]; ROWS],
    /// How many characters were ever drawn. Each has the count before it as its number.
    drawn: u64,
    history: VecDeque<Character>,
    /// The characters that are still whole, by their numbers.
    whole: BTreeMap<u64, Character>,
    /// For each byte, the number of the character that last covered it.
    owners: Vec<[Option<u64>; COLUMNS]>,
}

impl Ram {
    /// Blank, and never written.
    pub fn new() -> Self {
        Self {
            bytes: [[0; COLUMNS]; ROWS],
            origins: [[Origin::Unwritten; COLUMNS]; ROWS],
            drawn: 0,
            history: VecDeque::new(),
            whole: BTreeMap::new(),
            owners: vec![[None; COLUMNS]; ROWS],
        }
    }

    pub fn get(&self, place: Place) -> u8 {
        self.bytes[place.row][place.column]
    }

    /// The pixel `x` dots from the start of a row.
    pub fn dot(&self, x: usize, row: usize) -> bool {
        self.bytes[row][x / 8] & 0x80 >> (x % 8) != 0
    }

    pub fn is_written(&self, place: Place) -> bool {
        self.origins[place.row][place.column] != Origin::Unwritten
    }

    /// Whether a real chip should hold the same byte.
    pub fn is_known(&self, place: Place) -> bool {
        self.origins[place.row][place.column] == Origin::Mcu
    }

    /// Stores a graphics byte. A character survives a write that leaves its dots as they are.
    pub fn set(&mut self, place: Place, byte: u8) {
        self.origins[place.row][place.column] = Origin::Mcu;
        if self.get(place) != byte {
            self.replace(place, byte, None);
        }
    }

    pub fn draw(&mut self, character: Character, bytes: &[(Place, u8)], origin: Origin) {
        for &(place, byte) in bytes {
            self.origins[place.row][place.column] = origin;
            self.replace(place, byte, Some(self.drawn));
        }
        self.whole.insert(self.drawn, character);
        self.drawn += 1;
        if self.history.len() == HISTORY {
            self.history.pop_front();
        }
        self.history.push_back(character);
    }

    fn replace(&mut self, place: Place, byte: u8, owner: Option<u64>) {
        self.bytes[place.row][place.column] = byte;
        if let Some(covered) = mem::replace(&mut self.owners[place.row][place.column], owner) {
            self.whole.remove(&covered);
        }
    }

    pub fn scramble(&mut self, noise: &mut Rng) {
        noise.fill(self.bytes.as_flattened_mut());
        self.origins = [[Origin::Unwritten; COLUMNS]; ROWS];
        self.whole.clear();
    }

    pub fn unwritten_bytes(&self) -> usize {
        self.origins.as_flattened().iter().filter(|&&origin| origin == Origin::Unwritten).count()
    }

    /// Zeroes the bytes that it `reaches`.
    pub fn clear(&mut self, reaches: impl Fn(Place) -> bool) {
        for row in 0..ROWS {
            for place in (0..COLUMNS).map(|column| Place { row, column }) {
                if reaches(place) {
                    self.origins[row][place.column] = Origin::Mcu;
                    self.replace(place, 0, None);
                }
            }
        }
    }

    /// The characters that are still whole, in reading order.
    pub fn characters(&self) -> Vec<Character> {
        let mut characters: Vec<_> = self.whole.values().copied().collect();
        characters.sort_by_key(|character| (character.y, character.x));
        characters
    }

    pub fn history(&self) -> Vec<Character> {
        self.history.iter().copied().collect()
    }
}
