//! The font ROMs, and the tables from Unicode to their codes.

use super::{Code, TextError};

/// The font ROM that a chip was made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Rom {
    /// The RA8816-S, with the 7445 characters of GB 2312.
    Gb2312,
    /// The RA8816-T, taken to hold all of Big5: its symbols and both levels of characters.
    Big5,
    /// The same, taken to lack Big5's less common characters, from C940h on.
    Big5Common,
}

const FIRST_LESS_COMMON_BIG5: u16 = 0xC940;

impl Rom {
    /// The code of `character`, if the ROM has it.
    ///
    /// Beyond ASCII and the user glyphs, this needs the feature `gb2312` or `big5`.
    pub fn encode(self, character: char) -> Result<Code, TextError> {
        // Each arm names its table outright, so that one whose feature is off is never linked.
        let (code, has_table) = match self.is_gb() {
            true if cfg!(feature = "gb2312") => (self.look_up(&GB2312, character), true),
            false if cfg!(feature = "big5") => (self.look_up(&BIG5, character), true),
            _ => (Code::common_to_all_roms(character), false),
        };
        code.ok_or(if has_table || character.is_ascii() {
            TextError::Missing(character)
        } else {
            TextError::NoTable(character)
        })
    }

    /// The same for the macros, which need no feature.
    pub(super) const fn encode_while_compiling(self, character: char) -> Option<Code> {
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

/// Finds a code in constant time. The example `generate_tables` writes the files.
///
/// The first 256 bytes number the pages of 256 characters that have any code. Each such page has
/// eight groups of 32 characters. A group is a `u32` with a bit for each character that has a
/// code, and a `u16` offset to those codes, which follow each other. Numbers are little-endian.
struct Table(&'static [u8]);

static GB2312: Table = Table(include_bytes!("gb2312.bin"));
static BIG5: Table = Table(include_bytes!("big5.bin"));

/// FFh stands for a page with no code.
const LAST_PAGE: u8 = 0xFE;
const GROUP_BYTES: usize = 6;

impl Table {
    const fn find(&self, character: char) -> Option<Code> {
        let [low, high, 0, 0] = (character as u32).to_le_bytes() else { return None };
        let [page @ ..=LAST_PAGE, ..] = self.from(high as usize) else { return None };
        let group = 256 + (*page as usize * 8 + low as usize / 32) * GROUP_BYTES;
        let &[a, b, c, d, e, f, ..] = self.from(group) else { return None };
        let (present, own) = (u32::from_le_bytes([a, b, c, d]), 1 << (low % 32));
        let rank = (present & u32::wrapping_sub(own, 1)).count_ones() as usize;
        match *self.from(u16::from_le_bytes([e, f]) as usize + rank * 2) {
            [low, high, ..] if present & own != 0 => Some(Code(u16::from_le_bytes([low, high]))),
            _ => None,
        }
    }

    const fn from(&self, offset: usize) -> &[u8] {
        match self.0.split_at_checked(offset) {
            Some((_, rest)) => rest,
            None => &[],
        }
    }
}
