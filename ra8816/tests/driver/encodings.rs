//! The tables, against encoding_rs and Unicode's compatibility forms.

use ra8816::{Rom, big5, gb2312};

#[path = "../../examples/generate_tables/table.rs"]
mod table;

#[test]
fn the_tables_are_what_the_generator_writes_and_within_their_budgets() {
    let (gb2312, big5) = (table::gb2312(), table::big5());
    assert!(gb2312 == include_bytes!("../../src/text/gb2312.bin"));
    assert!(big5 == include_bytes!("../../src/text/big5.bin"));
    assert!(gb2312.len() <= 19_806 + 2_048 && big5.len() <= 31_834 + 2_048);
}

#[test]
fn the_macros_agree_with_encoding_rs() {
    const SIMPLIFIED: &str = "温度 23.5℃\n±°·—啊齄";
    const TRADITIONAL: &str = "溫度 23.5℃\r許功蓋§龘";
    assert_eq!(*gb2312!(SIMPLIFIED).as_bytes(), *encoding_rs::GBK.encode(SIMPLIFIED).0);
    assert_eq!(*big5!(TRADITIONAL).as_bytes(), *encoding_rs::BIG5.encode(TRADITIONAL).0);
    assert_eq!(gb2312!("\u{E007}\u{30FB}\u{2015}").as_bytes(), b"\xFF\xF7\xA1\xA4\xA1\xAA");
    assert!(big5!("").as_bytes().is_empty());
}

#[test]
fn the_macros_take_text_as_people_type_it() {
    const TYPED: &str = "\u{FEFF}¥5\u{A0}µ\u{200B}\t\u{2212}²\u{2022}";
    assert_eq!(gb2312!(TYPED).as_bytes(), b"\xA3\xA45 \xA6\xCC\t-2\xA1\xA4");
    assert_eq!(big5!(TYPED).as_bytes(), b"\xA2\x445 \xA3\x67\t-2\xA1\x45");
}

#[test]
fn every_space_is_a_space_with_or_without_a_table() {
    let is_break =
        |character: &char| character.is_control() || "\u{2028}\u{2029}".contains(*character);
    let spaces = ('\0'..=char::MAX).filter(|c| c.is_whitespace() && !is_break(c));
    for (rom, wide_space) in [(Rom::Gb2312, 0xA1A1), (Rom::Big5Common, 0xA140)] {
        for space in spaces.clone() {
            let code = rom.encode(space).unwrap().value();
            assert!(code == 0x20 || (space, code) == ('\u{3000}', wide_space), "{space:?}");
        }
    }
}

#[cfg(not(feature = "gb2312"))]
#[test]
fn without_the_feature_the_error_says_what_is_needed() {
    assert_eq!(Rom::Gb2312.encode('中'), Err(ra8816::TextError::NoTable('中')));
}

#[cfg(all(feature = "gb2312", feature = "big5"))]
mod at_run_time {
    use std::collections::BTreeSet;

    use encoding_rs::{BIG5, Encoding, GBK};
    use ra8816::{Rom, TextError};
    use unicode_normalization::UnicodeNormalization;

    static ROMS: [(Rom, &Encoding); 2] =
        [(Rom::Gb2312, &encoding_rs::GBK_INIT), (Rom::Big5, &encoding_rs::BIG5_INIT)];

    fn decoded(code: u16, encoding: &'static Encoding) -> String {
        let bytes = code.to_be_bytes();
        encoding.decode_without_bom_handling(&bytes[usize::from(code < 0x100)..]).0.into_owned()
    }

    /// The codes that the ROM gives for the very character that they decode to. It gives no others.
    fn codes_of(rom: Rom, encoding: &'static Encoding) -> BTreeSet<u16> {
        let (mut own, mut all) = (BTreeSet::new(), BTreeSet::new());
        for character in ('\u{80}'..='\u{2FFFF}').filter(|c| !('\u{E000}'..='\u{E007}').contains(c))
        {
            match rom.encode(character).map(|code| code.value()) {
                Err(error) => assert_eq!(error, TextError::Missing(character)),
                Ok(0x20..0x7F) => {}
                Ok(code) => {
                    all.insert(code);
                    if decoded(code, encoding) == character.to_string() {
                        own.insert(code);
                    }
                }
            }
        }
        assert_eq!(all, own);
        own
    }

    #[test]
    fn a_character_with_the_compatibility_form_of_a_glyph_has_a_code() {
        let form = |text: &str| text.nfkc().collect::<String>();
        for (rom, encoding) in ROMS {
            let codes = codes_of(rom, encoding).into_iter().chain(0x20..0x7F);
            let forms: BTreeSet<_> = codes.map(|code| form(&decoded(code, encoding))).collect();
            let mut other_glyphs = String::new();
            for character in '\u{80}'..='\u{FFFF}' {
                let own_form = form(&character.to_string());
                if forms.contains(&own_form) {
                    let code = rom.encode(character).unwrap().value();
                    if form(&decoded(code, encoding)) != own_form {
                        other_glyphs.push(character);
                    }
                }
            }
            // For these, the code page names another glyph.
            let expected = if rom == Rom::Gb2312 { "¯" } else { "\u{2024}‾＂＇［］＾｀" };
            assert_eq!(other_glyphs, expected);
        }
    }

    #[test]
    fn the_fallbacks_of_windows_and_the_common_dashes_and_bullets_have_codes() {
        for ((rom, encoding), typed, shown) in [
            (ROMS[0], "¥µ¢£¦´É∼㈪", "￥μ￠￡|′é～月"),
            (ROMS[0], "‐‑‒–−•∙‧◦", "-----···○"),
            (ROMS[1], "¥µ¢£é☉♁〜∼", "￥μ￠￡e⊙⊕～～"),
            (ROMS[1], "‐‑‒–−•∙◦", "---–-‧·○"),
        ] {
            let glyph = |character| decoded(rom.encode(character).unwrap().value(), encoding);
            assert_eq!(typed.chars().map(glyph).collect::<String>(), shown);
        }
    }

    #[test]
    fn gb2312_has_its_682_symbols_and_6763_characters_and_nothing_of_gbk() {
        let codes = codes_of(Rom::Gb2312, GBK);
        assert_eq!((codes.range(..0xB0A1).count(), codes.range(0xB0A1..).count()), (682, 6763));
        assert!(codes.iter().all(|code| code & 0xFF >= 0xA1 && (0xA1A1..=0xF7FE).contains(code)));
        assert!("€丂ɑ".chars().all(|added_by_gbk| Rom::Gb2312.encode(added_by_gbk).is_err()));
    }

    #[test]
    fn big5_has_its_symbols_and_both_levels_and_no_extension() {
        let codes = codes_of(Rom::Big5, BIG5);
        let counts =
            [0xA140..=0xA3BF, 0xA440..=0xC67E, 0xC940..=0xF9D5].map(|r| codes.range(r).count());
        // Two of the 408 symbols are the characters 十 and 卅 again.
        assert_eq!(counts, [406, 5401, 7652]);
        assert_eq!(codes.len(), counts.iter().sum());
        assert_eq!(codes_of(Rom::Big5Common, BIG5), codes.range(..0xC940).copied().collect());
    }

    #[test]
    fn both_spellings_of_the_dot_and_the_dash_are_accepted() {
        for (rom, dot, dash) in [(Rom::Gb2312, 0xA1A4, 0xA1AA), (Rom::Big5, 0xA150, 0xA158)] {
            let codes = ['\u{B7}', '\u{30FB}', '\u{2014}', '\u{2015}']
                .map(|c| rom.encode(c).unwrap().value());
            assert_eq!(codes, [dot, dot, dash, dash]);
        }
    }
}
