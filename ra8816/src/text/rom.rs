//! The font ROMs, and the tables from Unicode to their codes.

use super::code::Code;
use super::error::TextError;
use super::font::Font;
use super::item::{Item, ascii_twin};

/// The font ROM that a chip was made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Rom {
    /// The RA8816-S, with the 7445 characters of GB 2312.
    Gb2312,
    /// The RA8816-T, taken to hold all of Big5: its symbols and both levels of characters.
    ///
    /// Prefer [`Big5Common`](Self::Big5Common) until you have seen a less common character on your
    /// own module: all of Big5 would take 421 KiB, and the ROM has 256.
    Big5,
    /// The RA8816-T, taken to hold Big5's symbols and its 5401 common characters. The less common
    /// ones, from C940h on, are refused rather than shown wrong. Start with this one.
    Big5Common,
}

const FIRST_LESS_COMMON_BIG5: u16 = 0xC940;

impl Rom {
    /// The code of `character` or of its twin, if the ROM has one.
    ///
    /// Beyond ASCII, spaces, dashes, quotation marks and the user glyphs, this needs the feature
    /// `gb2312` or `big5`. Tabs, line breaks and invisible characters have no code.
    pub fn encode(self, character: char) -> Result<Code, TextError> {
        match self.item_for(character, Font::Large).accepted()? {
            Item::Glyph(code) => Ok(code),
            _ => Err(TextError::Missing(character)),
        }
    }

    /// What `character` asks for when it is written in `font`.
    pub(super) fn item_for(self, character: char, font: Font) -> Item {
        // Each arm names its table outright, so that one whose feature is off is never linked.
        let (code, has_table) = match self.is_gb() {
            true if cfg!(feature = "gb2312") => (self.look_up(&GB2312, character), true),
            false if cfg!(feature = "big5") => (self.look_up(&BIG5, character), true),
            _ => (Code::common_to_all_roms(character), false),
        };
        if let Some(code) = code.filter(|&code| font.has(code)) {
            Item::Glyph(code)
        } else if let Some(twin) = ascii_twin(character) {
            Item::of_ascii(twin)
        } else if has_table || code.is_some() || character.is_ascii() {
            Item::Missing(character)
        } else {
            Item::NoTable(character)
        }
    }

    /// The table's code for the macros, which need no feature.
    pub(super) const fn look_up_while_compiling(self, character: char) -> Option<Code> {
        self.look_up(if self.is_gb() { &GB2312 } else { &BIG5 }, character)
    }

    pub(crate) const fn is_gb(self) -> bool {
        matches!(self, Self::Gb2312)
    }

    /// Whether the ROM has a code that is valid in its encoding.
    pub(super) const fn holds(self, code: Code) -> bool {
        !matches!(self, Self::Big5Common)
            || code.0 < FIRST_LESS_COMMON_BIG5
            || code.user_glyph_number().is_some()
    }

    const fn look_up(self, table: &Table, character: char) -> Option<Code> {
        match table.find(character) {
            Some(code) if self.holds(code) => Some(code),
            _ => Code::common_to_all_roms(character),
        }
    }
}

/// Finds a code without a search. The example `generate_tables` writes the files.
///
/// The first 256 bytes number the pages of 256 characters that have any code. Each such page is a
/// `u16` offset to its codes, which follow each other, and eight `u32` with a bit for each character
/// that has one. Numbers are little-endian.
struct Table(&'static [u8]);

static GB2312: Table = Table(include_bytes!("gb2312.bin"));
static BIG5: Table = Table(include_bytes!("big5.bin"));

/// FFh stands for a page with no code.
const LAST_PAGE: u8 = 0xFE;
const PAGE_BYTES: usize = 2 + 8 * 4;

impl Table {
    const fn find(&self, character: char) -> Option<Code> {
        let [low, high, 0, 0] = (character as u32).to_le_bytes() else { return None };
        let [page @ ..=LAST_PAGE, ..] = self.from(high as usize) else { return None };
        let [a, b, words @ ..] = self.from(256 + *page as usize * PAGE_BYTES) else { return None };
        let (mut offset, mut words, mut bit) = (u16::from_le_bytes([*a, *b]) as usize, words, low);
        while let [a, b, c, d, rest @ ..] = words {
            let present = u32::from_le_bytes([*a, *b, *c, *d]);
            let before = if bit < 32 { present & !(u32::MAX << bit) } else { present };
            offset = offset.wrapping_add(before.count_ones() as usize * 2);
            if bit < 32 {
                return if present >> bit & 1 != 0 { self.code_at(offset) } else { None };
            }
            (words, bit) = (rest, bit - 32);
        }
        None
    }

    const fn code_at(&self, offset: usize) -> Option<Code> {
        let [low, high, ..] = *self.from(offset) else { return None };
        Some(Code(u16::from_le_bytes([low, high])))
    }

    const fn from(&self, offset: usize) -> &[u8] {
        match self.0.split_at_checked(offset) {
            Some((_, rest)) => rest,
            None => &[],
        }
    }
}
