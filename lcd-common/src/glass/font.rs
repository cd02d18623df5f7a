//! The shapes of characters. Numbers have a table of their own, so that they do not link the rest.

use super::{Place, Segments};

/// The shapes that stand for one character.
pub(super) struct Shapes {
    starburst: Option<Segments>,
    seven: Option<Segments>,
}

impl Shapes {
    /// The best one that `cell` can light exactly.
    pub(super) fn best_for(self, cell: &Place) -> Option<Segments> {
        // Seven segments could light some capitals of the starburst, but have small letters too.
        let starburst = self.starburst.filter(|_| cell.fitted.intersects(Segments::INNER));
        let is_exact = |shape: &Segments| cell.lit_by(*shape) == *shape;
        starburst.filter(is_exact).or_else(|| self.seven.filter(is_exact))
    }
}

/// Digits and the minus sign. A starburst strikes its zero through, to tell it from the letter O.
pub(super) fn numeral(character: char) -> Shapes {
    const DIGITS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];
    let seven = match character {
        '-' => Some(Segments::G),
        _ => {
            let digit = (character as usize).wrapping_sub('0' as usize);
            DIGITS.get(digit).map(|&byte| Segments::from_seven(byte))
        }
    };
    Shapes { starburst: (character == '0').then_some(const { shape("ABCDEFKL") }), seven }
}

/// Any character.
pub(super) fn text(character: char) -> Shapes {
    let look_up = |table: &[u16; 95], character: char| {
        let bits = *table.get((character as usize).wrapping_sub(' ' as usize))?;
        (bits != 0).then_some(Segments::from_bits_retain(bits.into()))
    };
    match character {
        ' ' => Shapes { starburst: None, seven: Some(Segments::empty()) },
        '°' => Shapes { starburst: None, seven: Some(const { shape("ABFG") }) },
        '0'..='9' | '-' => numeral(character),
        _ => Shapes {
            starburst: look_up(&STARBURST, character.to_ascii_uppercase()),
            seven: look_up(&SEVEN, character),
        },
    }
}

/// Letters have one shape for both cases where seven segments allow no other. K, M, V, W, X and Z
/// have none that a reader would recognise.
#[rustfmt::skip]
static SEVEN: [u16; 95] = table(&[
    ("Aa", "ABCEFG"), ("Bb", "CDEFG"), ("C", "ADEF"), ("c", "DEG"), ("Dd", "BCDEG"),
    ("Ee", "ADEFG"), ("Ff", "AEFG"), ("Gg", "ACDEF"), ("H", "BCEFG"), ("h", "CEFG"),
    ("I", "EF"), ("i", "E"), ("Jj", "BCDE"), ("Ll", "DEF"), ("Nn", "CEG"), ("O", "ABCDEF"),
    ("o", "CDEG"), ("Pp", "ABEFG"), ("Qq", "ABCFG"), ("Rr", "EG"), ("Ss", "ACDFG"),
    ("Tt", "DEFG"), ("U", "BCDEF"), ("u", "CDE"), ("Yy", "BCDFG"),
    ("_", "D"), ("=", "DG"), ("\"", "BF"), ("'", "B"), ("?", "ABEG"), ("[(", "ADEF"),
    ("])", "ABCD"),
]);

/// Capitals only, which small letters share.
#[rustfmt::skip]
static STARBURST: [u16; 95] = table(&[
    ("A", "ABCEFG"), ("B", "ABCD>JM"), ("C", "ADEF"), ("D", "ABCDJM"), ("E", "ADEFG"),
    ("F", "AEFG"), ("G", "ACDEF>"), ("H", "BCEFG"), ("I", "ADJM"), ("J", "BCDE"),
    ("K", "EF<KN"), ("L", "DEF"), ("M", "BCEFHK"), ("N", "BCEFHN"), ("O", "ABCDEF"),
    ("P", "ABEFG"), ("Q", "ABCDEFN"), ("R", "ABEFGN"), ("S", "ACD>H"), ("T", "AJM"),
    ("U", "BCDEF"), ("V", "EFKL"), ("W", "BCEFLN"), ("X", "HKLN"), ("Y", "HKM"), ("Z", "ADKL"),
    ("+", "GJM"), ("*", "GHJKLMN"), ("/", "KL"), ("\\", "HN"), ("<(", "KN"), (">)", "HL"),
    ("|", "JM"), ("$", "ACDFGJM"), ("%", "CFKL"), ("^", "LN"), (",", "L"), ("'", "J"),
    ("`", "H"), ("\"", "FJ"), ("?", "AB>M"), ("#", "BCDGJM"), ("@", "ABDEF>J"),
]);

/// The printable ASCII characters' shapes, from pairs of characters and the shape they share.
const fn table(mut entries: &[(&str, &str)]) -> [u16; 95] {
    let mut table = [0; 95];
    while let [(characters, segments), rest @ ..] = entries {
        let mut characters = characters.as_bytes();
        while let [character, others @ ..] = characters {
            table[(*character - b' ') as usize] = shape(segments).bits() as u16;
            characters = others;
        }
        entries = rest;
    }
    table
}

/// Segments by letter; `<` and `>` are the left and right half of the middle.
const fn shape(letters: &str) -> Segments {
    let mut shape = Segments::empty();
    let mut letters = letters.as_bytes();
    while let [letter, rest @ ..] = letters {
        shape = shape.union(match letter {
            b'A' => Segments::A,
            b'B' => Segments::B,
            b'C' => Segments::C,
            b'D' => Segments::D,
            b'E' => Segments::E,
            b'F' => Segments::F,
            b'G' => Segments::G,
            b'<' => Segments::G1,
            b'>' => Segments::G2,
            b'H' => Segments::H,
            b'J' => Segments::J,
            b'K' => Segments::K,
            b'L' => Segments::L,
            b'M' => Segments::M,
            b'N' => Segments::N,
            _ => panic!("not a segment"),
        });
        letters = rest;
    }
    shape
}
