//! The tables, against encoding_rs.

use ra8816::{big5, gb2312};

#[path = "../../examples/generate_tables/table.rs"]
mod table;

#[test]
fn the_tables_are_what_the_generator_writes_and_within_their_budgets() {
    let (gb2312, big5) = (table::gb2312(), table::big5());
    assert!(gb2312 == include_bytes!("../../src/text/gb2312.bin"));
    assert!(big5 == include_bytes!("../../src/text/big5.bin"));
    assert!(gb2312.len() <= 20 * 1024 && big5.len() <= 36 * 1024);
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

#[cfg(not(feature = "gb2312"))]
#[test]
fn without_the_feature_the_error_says_what_is_needed() {
    assert_eq!(ra8816::Rom::Gb2312.encode('中'), Err(ra8816::TextError::NoTable('中')));
}

#[cfg(all(feature = "gb2312", feature = "big5"))]
mod at_run_time {
    use std::collections::BTreeSet;

    use encoding_rs::{BIG5, Encoding, GBK};
    use ra8816::{Rom, TextError};

    /// Checks that every character which the ROM accepts decodes back, and gives the codes in use.
    fn codes_of(rom: Rom, encoding: &'static Encoding) -> BTreeSet<u16> {
        let mut codes = BTreeSet::new();
        for character in ('\u{80}'..='\u{2FFFF}').filter(|c| !('\u{E000}'..='\u{E007}').contains(c))
        {
            match rom.encode(character) {
                Err(error) => assert_eq!(error, TextError::Missing(character)),
                Ok(code) => {
                    let spelling = match character {
                        '\u{30FB}' => '\u{00B7}',
                        '\u{2015}' => '\u{2014}',
                        other => other,
                    };
                    let bytes = code.value().to_be_bytes();
                    let decoded = encoding.decode_without_bom_handling(&bytes).0;
                    assert_eq!(decoded, spelling.to_string());
                    codes.insert(code.value());
                }
            }
        }
        codes
    }

    #[test]
    fn gb2312_has_its_682_symbols_and_6763_characters_and_nothing_of_gbk() {
        let codes = codes_of(Rom::Gb2312, GBK);
        assert_eq!((codes.range(..0xB0A1).count(), codes.range(0xB0A1..).count()), (682, 6763));
        assert!(codes.iter().all(|code| code & 0xFF >= 0xA1 && (0xA1A1..=0xF7FE).contains(code)));
        assert!("€ⅰ丂︵ɑ".chars().all(|added_by_gbk| Rom::Gb2312.encode(added_by_gbk).is_err()));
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
