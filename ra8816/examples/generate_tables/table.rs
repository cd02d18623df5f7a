//! Builds the tables. `src/text/rom.rs` describes their format.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use encoding_rs::{BIG5, Encoding, GBK};

/// The assigned codes of GB 2312. encoding_rs knows GBK, which fills some of the gaps.
const GB2312_CODES: [RangeInclusive<u16>; 15] = [
    0xA1A1..=0xA1FE,
    0xA2B1..=0xA2E2,
    0xA2E5..=0xA2EE,
    0xA2F1..=0xA2FC,
    0xA3A1..=0xA4F3,
    0xA5A1..=0xA5F6,
    0xA6A1..=0xA6B8,
    0xA6C1..=0xA6D8,
    0xA7A1..=0xA7C1,
    0xA7D1..=0xA7F1,
    0xA8A1..=0xA8BA,
    0xA8C5..=0xA8E9,
    0xA9A4..=0xA9EF,
    0xB0A1..=0xD7F9,
    0xD8A1..=0xF7FE,
];

/// Big5 without the ETEN and HKSCS extensions.
const BIG5_CODES: [RangeInclusive<u16>; 3] = [0xA140..=0xA3BF, 0xA440..=0xC67E, 0xC940..=0xF9D5];

/// Where vendors disagree on a glyph's character: the other spelling, and that of encoding_rs.
const ALIASES: [(char, char); 2] = [('\u{30FB}', '\u{00B7}'), ('\u{2015}', '\u{2014}')];

pub fn gb2312() -> Vec<u8> {
    pack(&characters(GBK, GB2312_CODES.into_iter().flatten().filter(|code| code & 0xFF >= 0xA1)))
}

pub fn big5() -> Vec<u8> {
    pack(&characters(BIG5, BIG5_CODES.into_iter().flatten()))
}

fn characters(encoding: &'static Encoding, codes: impl Iterator<Item = u16>) -> BTreeMap<u32, u16> {
    let mut characters = BTreeMap::new();
    for code in codes {
        let bytes = code.to_be_bytes();
        let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(&bytes)
        else {
            continue;
        };
        let character = text.parse::<char>().expect("a code decodes to one character");
        // Big5 has a few characters twice. The encoder's choice wins, if the ROM holds it.
        let chosen = characters.entry(u32::from(character)).or_insert(code);
        if *encoding.encode(&text).0 == bytes {
            *chosen = code;
        }
    }
    for (alias, character) in ALIASES {
        let code = characters[&character.into()];
        characters.entry(alias.into()).or_insert(code);
    }
    characters
}

fn pack(characters: &BTreeMap<u32, u16>) -> Vec<u8> {
    let mut pages: Vec<u32> = characters.keys().map(|character| character >> 8).collect();
    pages.dedup();
    let codes_start = 256 + pages.len() * 8 * 6;
    let (mut table, mut codes) = (vec![0xFF; 256], Vec::new());
    for (number, page) in pages.into_iter().enumerate() {
        table[page as usize] = number as u8;
        for first in (page << 8..(page + 1) << 8).step_by(32) {
            let offset = u16::try_from(codes_start + codes.len()).expect("the table fits 64 KiB");
            let mut present = 0u32;
            for (character, code) in characters.range(first..first + 32) {
                present |= 1 << (character - first);
                codes.extend(code.to_le_bytes());
            }
            table.extend(present.to_le_bytes());
            table.extend(offset.to_le_bytes());
        }
    }
    [table, codes].concat()
}
