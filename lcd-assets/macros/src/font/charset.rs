//! From the codes of a BDF font to characters.

use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK};

/// What the `ENCODING` numbers of a font mean.
pub enum Charset {
    Unicode,
    /// A code is the one or two bytes of the character in this encoding.
    Encoded(&'static Encoding),
    /// A grid of 94 by 94 characters. A code is the two bytes of this EUC encoding, with or without
    /// their top bits.
    Grid(&'static Encoding),
    JisX0201,
    /// Only ASCII can be trusted.
    Unknown(String),
}

impl Charset {
    /// Takes the registry and the encoding of an X font name, as in `ISO8859` and `5`.
    pub fn named(registry: &str, encoding: &str) -> Self {
        let name = format!("{registry}-{encoding}");
        let lower = name.to_ascii_lowercase();
        let is = |prefixes: &[&str]| prefixes.iter().any(|prefix| lower.starts_with(prefix));
        // The codes of a symbol font mean nothing else than themselves.
        if registry.is_empty()
            || is(&["iso10646", "unicode"])
            || lower == "iso8859-1"
            || lower.contains("fontspecific")
        {
            Self::Unicode
        } else if is(&["gb2312"]) {
            Self::Grid(GBK)
        } else if is(&["jisx0208"]) {
            Self::Grid(EUC_JP)
        } else if is(&["ksc5601", "ksx1001"]) {
            Self::Grid(EUC_KR)
        } else if is(&["gbk", "gb18030.2000-0"]) {
            Self::Encoded(GBK)
        } else if is(&["big5"]) {
            Self::Encoded(BIG5)
        } else if is(&["jisx0201"]) {
            Self::JisX0201
        } else {
            // The first finds `ISO8859-5` and `KOI8-R`, and the second `microsoft-cp1251`.
            let known = [&lower.replace("iso8859", "iso-8859"), encoding]
                .into_iter()
                .find_map(|label| Encoding::for_label(label.as_bytes()));
            known.filter(|known| known.is_single_byte()).map_or(Self::Unknown(name), Self::Encoded)
        }
    }

    /// The character that has this `code`, if any has.
    pub fn character(&self, code: u32) -> Option<char> {
        match (self, code) {
            (Self::JisX0201, 0x5C) => Some('¥'),
            (Self::JisX0201, 0x7E) => Some('‾'),
            (Self::JisX0201, 0xA1..=0xDF) => char::from_u32(code - 0xA1 + 0xFF61),
            (Self::Unicode, _) | (_, ..0x80) => char::from_u32(code),
            (Self::Encoded(encoding), _) => decode(encoding, code),
            (Self::Grid(encoding), 0x2121..) => decode(encoding, code | 0x8080),
            _ => None,
        }
    }
}

fn decode(encoding: &'static Encoding, code: u32) -> Option<char> {
    let bytes = u16::try_from(code).ok()?.to_be_bytes();
    let bytes = if code > 0xFF { &bytes[..] } else { &bytes[1..] };
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
    text.parse().ok()
}
