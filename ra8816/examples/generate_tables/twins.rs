//! Characters that a ROM lacks, and the one whose glyph stands for each.
//!
//! Each entry is a string of characters, and a string of their twins in the same order.

pub type Twins = [(&'static str, &'static str)];

/// Dashes, minus signs and bullets, and the spellings on which vendors disagree.
pub const BOTH_ROMS: &Twins = &[
    ("\u{2015}\u{2E3A}\u{2E3B}", "———"),
    (
        "\u{02D7}\u{2043}\u{2010}\u{2011}\u{2012}\u{2013}\u{2212}\u{207B}\u{208B}\u{2796}",
        "----------",
    ),
    ("\u{30FB}\u{2022}\u{2027}\u{2219}\u{22C5}\u{2E31}", "······"),
    ("\u{25E6}\u{2981}\u{26AB}\u{25AA}\u{25AB}", "○●●■□"),
    ("\u{301C}", "～"),
];

/// The fallbacks of Windows' code page 936, as ICU's converter `windows-936-2000` has them, but for
/// those that Unicode's compatibility forms give as well.
pub const CODE_PAGE_936: &Twins = &[
    ("¦¯´ǁ‾∘∼", "|ˉ′∥￣°～"),
    ("ÀÁÈÉÊÌÍÐÒÓÙÚÜÝÞâðýþ", "àáèéêìíDòóùúüYTaeyt"),
    ("ĀĒĚĪŌŪǍǏǑǓǕǗǙǛ", "āēěīōūǎǐǒǔǖǘǚǜ"),
    ("㈪㈫㈬㈭㈮㈯㈰㈲㈳㈴㈵㈶㈷", "月火水木金土日有社名特财祝"),
    ("㈸㈹㈺㈻㈼㈽㈾㈿㉀㉁㉂㉃", "劳代呼学监企资协祭休自至"),
    ("㊖㊘㊜㊝㊠㊬㊮㊯", "财劳适优项监资协"),
];

/// The same for code page 950, from `windows-950-2000`.
pub const CODE_PAGE_950: &Twins = &[
    ("¡¦¨©®´¸\u{305}‖•\u{2024}″‾∖∘∼≣⌇☉♁〜〰", "!|‥cR’﹐¯∥‧˙〃￣﹨°～≡︴⊙⊕～﹋"),
    ("ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞß", "AAAAAAACEEEEIIIIDNOOOOOOUUUUYTs"),
    ("àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ", "aaaaaaaceeeeiiiienoooooouuuuyty"),
    ("㈠㈡㈢㈣㈤㈥㈦㈧㈨㈩", "一二三四五六七八九十"),
    ("㈪㈫㈬㈭㈮㈯㈰㈱㈲㈳㈴㈵㈶㈷", "月火水木金土日株有社名特財祝"),
    ("㈸㈹㈺㈻㈼㈽㈾㈿㉀㉁㉂㉃", "勞代呼學監企資協祭休自至"),
    ("㊘㊢㊩㊫\u{FA16}", "勞寫醫學豬"),
    ("＂＇［］＾｀､", "”’〔〕︿‘﹑"),
];

/// Each character with its twin.
pub fn pairs(twins: &Twins) -> impl Iterator<Item = (char, char)> {
    twins.iter().flat_map(|(lacking, shown)| {
        assert_eq!(lacking.chars().count(), shown.chars().count(), "{lacking}");
        lacking.chars().zip(shown.chars())
    })
}
