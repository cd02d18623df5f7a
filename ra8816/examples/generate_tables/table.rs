//! Builds the tables. `src/text/rom.rs` describes their format.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use encoding_rs::{BIG5, Encoding, GBK};
use unicode_normalization::UnicodeNormalization;

#[path = "twins.rs"]
mod twins;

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

type Codes = BTreeMap<char, u16>;

pub fn gb2312() -> Vec<u8> {
    let codes = GB2312_CODES.into_iter().flatten().filter(|code| code & 0xFF >= 0xA1);
    pack(&with_twins(characters(GBK, codes), twins::CODE_PAGE_936))
}

pub fn big5() -> Vec<u8> {
    pack(&with_twins(characters(BIG5, BIG5_CODES.into_iter().flatten()), twins::CODE_PAGE_950))
}

fn characters(encoding: &'static Encoding, codes: impl Iterator<Item = u16>) -> Codes {
    let mut characters = BTreeMap::new();
    for code in codes {
        let bytes = code.to_be_bytes();
        let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(&bytes)
        else {
            continue;
        };
        let character = text.parse::<char>().expect("a code decodes to one character");
        // Big5 has a few characters twice. The encoder's choice wins, if the ROM holds it.
        let chosen = characters.entry(character).or_insert(code);
        if *encoding.encode(&text).0 == bytes {
            *chosen = code;
        }
    }
    characters
}

/// Gives each character of the basic plane that has a twin the twin's code.
fn with_twins(mut codes: Codes, code_page: &twins::Twins) -> Codes {
    codes.extend((' '..='~').map(|character| (character, character as u16)));
    for (character, twin) in twins::pairs(code_page).chain(twins::pairs(twins::BOTH_ROMS)) {
        let code = codes[&twin];
        codes.entry(character).or_insert(code);
    }
    // Of several glyphs with one compatibility form, the form's own wins, and else the first.
    let form_of = |character: char| character.nfkc().collect::<String>();
    let mut by_form = BTreeMap::new();
    for (&character, &code) in &codes {
        let form = form_of(character);
        let is_own = form == character.to_string();
        let chosen = by_form.entry(form).or_insert(code);
        if is_own {
            *chosen = code;
        }
    }
    // The driver knows the spaces and ASCII without a table.
    for character in ('\u{80}'..='\u{FFFF}').filter(|character| !character.is_whitespace()) {
        if let Some(&code) = by_form.get(&form_of(character)) {
            codes.entry(character).or_insert(code);
        }
    }
    codes.retain(|character, _| !character.is_ascii());
    codes
}

fn pack(characters: &Codes) -> Vec<u8> {
    let mut pages: BTreeMap<usize, Vec<(usize, u16)>> = BTreeMap::new();
    for (&character, &code) in characters {
        pages.entry(character as usize / 256).or_default().push((character as usize % 256, code));
    }
    let codes_start = 256 + pages.len() * (2 + 32);
    let (mut table, mut codes) = (vec![0xFF; 256], Vec::new());
    for (number, (page, entries)) in pages.into_iter().enumerate() {
        table[page] = number as u8;
        let offset = u16::try_from(codes_start + codes.len()).expect("the table fits 64 KiB");
        let mut present = [0_u8; 32];
        for (low, code) in entries {
            present[low / 8] |= 1 << (low % 8);
            codes.extend(code.to_le_bytes());
        }
        table.extend(offset.to_le_bytes());
        table.extend(present);
    }
    [table, codes].concat()
}
