//! The built-in shapes. Digits have tables of their own, so that numbers do not link the rest.

use super::{Place, SegmentFont, Segments, Shape};

/// The usual shape of a digit or the minus sign, if `cell` can light it.
pub(super) fn digit(character: char, cell: &Place) -> Option<Segments> {
    const DIGITS: [u16; 10] = digits([
        "ABCDEF", "BC", "ABDEG", "ABCDG", "BCFG", "ACDFG", "ACDEFG", "ABC", "ABCDEFG", "ABCDFG",
    ]);
    // A starburst strikes its zero through, to tell it from the letter O.
    const STRUCK_ZERO: Segments = shape("ABCDEFKL");
    if character == '0' && cell.exactly(STRUCK_ZERO).is_some() {
        return Some(STRUCK_ZERO);
    }
    cell.exactly_seven(if character == '-' {
        Segments::G
    } else {
        look_up(&DIGITS, '0', character)?
    })
}

/// The 1 on the left, the 6 and 9 without their tails, and the 7 with a hook.
pub(super) fn other_digit(character: char, cell: &Place) -> Option<Segments> {
    const DIGITS: [u16; 10] = digits(["", "EF", "", "", "", "", "CDEFG", "ABCF", "", "ABCFG"]);
    cell.exactly(look_up(&DIGITS, '0', character)?)
}

/// The usual shape of any character, if `cell` can light it.
pub(super) fn usual(character: char, cell: &Place) -> Option<Segments> {
    let (starburst, seven) = match character {
        '0'..='9' | '-' => return digit(character, cell),
        ' ' => return Some(Segments::empty()),
        '°' => (None, Some(const { shape("ABFG") })),
        'µ' => (None, Some(const { shape("BEFG") })),
        'Ω' => (None, Some(const { shape("ABDFG") })),
        _ => (
            look_up(&STARBURST, ' ', character.to_ascii_uppercase()),
            look_up(&SEVEN, ' ', character),
        ),
    };
    // Seven segments could light some capitals of the starburst, but have small letters too.
    let starburst = starburst.filter(|_| cell.is_starburst());
    starburst.and_then(|shape| cell.exactly(shape)).or_else(|| cell.exactly_seven(seven?))
}

/// Further shapes, for a cell that lacks a segment of the usual one or has it tied to another.
#[rustfmt::skip]
pub(super) const OTHER_FORMS: &[Shape] = &shapes([
    ('a', "ABCDEG"), ('e', "ABDEFG"), ('J', "BCD"), ('J', "ABCDE"), ('j', "CD"),
    ('l', "EF"), ('N', "ABCEF"), ('T', "AEF"), ('t', "EFG"), ('u', "BFG"), ('µ', "CDE"),
    ('V', "BCHN"), ('Y', "BFGM"), ('\'', "F"), ('=', "AG"),
]);

/// Letters in the shape of a digit, or of half a 1. Text moves to a better place rather than use one.
pub(super) const LOOK_ALIKES: &[Shape] =
    &shapes([('B', "ABCDEFG"), ('D', "ABCDEF"), ('g', "ABCDFG"), ('I', "BC"), ('i', "C")]);

#[rustfmt::skip]
pub(super) const SMALL_LETTERS: &[Shape] = &shapes([
    ('a', "DE<M"), ('b', "CDEFG"), ('c', "DEG"), ('d', "BCDEG"), ('e', "DE<L"), ('f', "GKM"),
    ('g', "BCD>K"), ('h', "CEFG"), ('i', "M"), ('j', "CD"), ('k', "JKMN"), ('l', "EF"),
    ('m', "CEGM"), ('n', "CEG"), ('o', "CDEG"), ('p', "EF<H"), ('q', "BC>K"), ('r', "E<"),
    ('s', "D>N"), ('t', "DEF<"), ('u', "CDE"), ('v', "EL"), ('w', "CELN"), ('y', "BCD>J"),
    ('z', "D<L"),
]);

#[rustfmt::skip]
const STAND_INS: &[Shape] = &shapes([
    ('K', "ACEFG"), ('M', "ACE"), ('V', "BCDEF"), ('v', "CDE"), ('W', "BDF"), ('X', "BCEFG"),
    ('Z', "ABDEG"),
]);

impl SegmentFont {
    /// The customary stand-ins for K, M, V, W, X and Z on seven segments.
    ///
    /// V looks like U, X like H and Z like 2. A cell that can show the true letter does so.
    pub const STAND_INS: Self = Self::new(&[]).with_stand_ins();

    /// Small letters for cells of 14 and 16 segments, so that `mA` is not `MA`.
    ///
    /// Only x has the shape of its capital. Cells of seven segments keep their own letters.
    pub const SMALL_LETTERS: Self = Self::new(&[]).with_small_letters();

    /// The same font, and [`STAND_INS`](Self::STAND_INS) for what it lacks.
    #[must_use]
    pub const fn with_stand_ins(self) -> Self {
        Self { stand_ins: STAND_INS, ..self }
    }

    /// The same font, and [`SMALL_LETTERS`](Self::SMALL_LETTERS) for what it lacks.
    #[must_use]
    pub const fn with_small_letters(self) -> Self {
        Self { small_letters: SMALL_LETTERS, ..self }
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

/// The entry for `character` in a table that starts at `first`, where 0 stands for none.
fn look_up(table: &[u16], first: char, character: char) -> Option<Segments> {
    let strokes = *table.get((character as usize).wrapping_sub(first as usize))?;
    (strokes != 0).then_some(Segments::from_parts(strokes, 0))
}

const fn digits(entries: [&str; 10]) -> [u16; 10] {
    let (mut table, mut digit) = ([0; 10], 0);
    while digit < table.len() {
        table[digit] = shape(entries[digit]).to_parts().0;
        digit += 1;
    }
    table
}

const fn shapes<const N: usize>(entries: [(char, &str); N]) -> [Shape; N] {
    let (mut shapes, mut index) = ([Shape::new(' ', Segments::empty()); N], 0);
    while index < N {
        shapes[index] = Shape::new(entries[index].0, shape(entries[index].1));
        index += 1;
    }
    shapes
}

/// The printable ASCII characters' shapes, from pairs of characters and the shape they share.
const fn table(mut entries: &[(&str, &str)]) -> [u16; 95] {
    let mut table = [0; 95];
    while let [(characters, segments), rest @ ..] = entries {
        let mut characters = characters.as_bytes();
        while let [character, others @ ..] = characters {
            table[(*character - b' ') as usize] = shape(segments).to_parts().0;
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
