//! Reads lit strokes as a character, the way a person would.
//!
//! The tables list the customary forms of each character and owe nothing to the font in
//! `lcd-common`, so a wrong glyph there reads wrongly here.

use super::stroke::{Face, Half, Level, Side, Span, Stroke};

// Forms are spelt with the places of a starburst. `a`, `d` and `g` are whole bars; their left and
// right halves are `1 2`, `5 6` and `3 4`.
//
//      1   2
//    f h j k b
//      3   4
//    e l m n c
//      5   6

/// Where two characters share a form, the first wins: digits, then hexadecimal letters.
#[rustfmt::skip]
const SEVEN: &[(char, &str)] = &[
    (' ', ""), ('0', "abcdef"), ('1', "bc"), ('2', "abdeg"), ('3', "abcdg"), ('4', "bcfg"),
    ('5', "acdfg"), ('6', "acdefg"), ('7', "abc abcf"), ('8', "abcdefg"), ('9', "abcdfg"),
    ('A', "abcefg"), ('b', "cdefg"), ('C', "adef"), ('d', "bcdeg"), ('E', "adefg"), ('F', "aefg"),
    ('G', "acdef"), ('H', "bcefg"), ('I', "ef"), ('J', "bcde bcd abcde"), ('K', "acefg"),
    ('L', "def"), ('M', "ace"), ('N', "abcef"), ('P', "abefg"), ('T', "aef"), ('U', "bcdef"),
    ('W', "bdf"), ('a', "abcdeg"), ('c', "deg"), ('e', "abdefg"), ('h', "cefg"), ('i', "c e"),
    ('j', "cd"), ('n', "ceg"), ('o', "cdeg"), ('q', "abcfg"), ('r', "eg"), ('t', "defg efg"),
    ('u', "cde bfg"), ('y', "bcdfg"), ('-', "g"), ('_', "d"), ('‾', "a"), ('=', "dg ag"),
    ('≡', "adg"), ('°', "abfg"), ('"', "bf"), ('\'', "b f"), (']', "abcd"), ('?', "abeg"),
    ('/', "beg"), ('\\', "cfg"), ('^', "abf"), ('µ', "befg"), ('Ω', "abdfg"),
];

#[rustfmt::skip]
const STARBURST: &[(char, &str)] = &[
    (' ', ""), ('0', "abcdefkl"), ('1', "bc bck"), ('2', "abdeg abd4l"), ('3', "abcd4 abcdg acd4k"),
    ('4', "bcfg"), ('5', "adf3n acdfg"), ('6', "acdefg"), ('7', "abc abcf akm akl"),
    ('8', "abcdefg"), ('9', "abcdfg abcfg"),
    ('A', "abcefg"), ('B', "abcd4jm"), ('C', "adef"), ('D', "abcdjm"), ('E', "adef3 adefg"),
    ('F', "aef3 aefg"), ('G', "acdef4"), ('H', "bcefg"), ('I', "adjm"), ('J', "bcde bcd"),
    ('K', "ef3kn"), ('L', "def"), ('M', "bcefhk"), ('N', "bcefhn"), ('O', "abcdef"),
    ('P', "abefg"), ('Q', "abcdefn"), ('R', "abefgn"), ('S', "acd4h"), ('T', "ajm"),
    ('U', "bcdef"), ('V', "efkl bchn"), ('W', "bcefln"), ('X', "hkln"), ('Y', "hkm bfgm"),
    ('Z', "adkl adgkl"),
    ('a', "de3m abcdeg"), ('b', "cdefg def3n 5ef3m"), ('c', "deg 5e3"), ('d', "bcdeg bcd4l 6bc4m"),
    ('e', "de3l 5e3l abdefg"), ('f', "2gjm gkm"), ('g', "bcd4k 15f3jm"), ('h', "cefg ef3m"),
    ('i', "m"), ('j', "5ejm"), ('k', "jkmn"), ('l', "ef"), ('m', "cegm"), ('n', "ceg e3m"),
    ('o', "cdeg 5e3m"), ('p', "1ef3j"), ('q', "1f3jm"), ('r', "e3 eg"), ('s', "d4n 15f3m"),
    ('t', "defg def3 5ef3"), ('u', "cde 5em"), ('v', "el"), ('w', "celn"), ('y', "bcdfg bcd4j"),
    ('z', "d3l 53l"),
    ('-', "g"), ('+', "gjm"), ('*', "ghjklmn hjklmn"), ('/', "kl"), ('\\', "hn"), ('|', "jm"),
    ('_', "d"), ('‾', "a"), ('=', "dg"), ('°', "abfg 1f3j 2b4j"), ('"', "bj fj bf"),
    ('\'', "j k b"), ('`', "h"), (',', "l"), ('<', "kn"), ('>', "hl"), ('[', "26jm"),
    (']', "abcd 15jm"), ('{', "263jm"), ('}', "154jm"), ('?', "ab4m abf4m"), ('^', "ln"),
    ('$', "acdfgjm"), ('#', "bcdgjm"), ('%', "cfkl cfghkln 16cfgjklm"), ('@', "abdef4j abcde3m"),
    ('j', "cd"), ('p', "ef3h"), ('q', "bc4k"), ('µ', "befg"), ('Ω', "abdfg"),
];

/// The character that `lit` spells, or U+FFFD if it spells none.
///
/// With segments left out of a starburst, a form counts as shown when all that is fitted of it is
/// lit; a complete form goes first. Last come the forms of seven segments, which it can light too.
pub(super) fn read(face: Face, fitted: &[Stroke], lit: &[Stroke]) -> char {
    let (fitted, lit) = (places_of(fitted), places_of(lit));
    let table = if face == Face::Seven { SEVEN } else { STARBURST };
    // Without both of its diagonals a zero is the plain ring, and digits go first.
    if lit == spelt("abcdef") && fitted & spelt("kl") != spelt("kl") {
        return '0';
    }
    let only_trimming_lost = |form: u16| (form & !fitted).count_ones() == 1 && form & fitted == lit;
    forms(table)
        .find(|&(_, form)| form == lit)
        .or_else(|| {
            forms(table).find(|&(_, form)| face == Face::Starburst && only_trimming_lost(form))
        })
        .or_else(|| forms(SEVEN).find(|&(_, form)| form == lit))
        .map_or(char::REPLACEMENT_CHARACTER, |(character, _)| character)
}

fn forms(table: &[(char, &str)]) -> impl Iterator<Item = (char, u16)> {
    table
        .iter()
        .flat_map(|&(character, forms)| forms.split(' ').map(move |form| (character, spelt(form))))
}

fn places_of(strokes: &[Stroke]) -> u16 {
    strokes.iter().fold(0, |places, &stroke| places | place(letter(stroke)))
}

fn spelt(form: &str) -> u16 {
    form.chars().fold(0, |places, letter| places | place(letter))
}

fn place(letter: char) -> u16 {
    match letter {
        'a' => spelt("12"),
        'g' => spelt("34"),
        'd' => spelt("56"),
        _ => "123456bcefhjklmn".find(letter).map_or(0, |bit| 1 << bit),
    }
}

fn letter(stroke: Stroke) -> char {
    let quarter = |letters: [char; 4], side, half| letters[half as usize * 2 + side as usize];
    match stroke {
        Stroke::Across(level, span) => {
            let [whole, left, right] = match level {
                Level::Top => ['a', '1', '2'],
                Level::Middle => ['g', '3', '4'],
                Level::Bottom => ['d', '5', '6'],
            };
            match span {
                Span::Whole => whole,
                Span::Part(Side::Left) => left,
                Span::Part(Side::Right) => right,
            }
        }
        Stroke::Side(side, half) => quarter(['f', 'b', 'e', 'c'], side, half),
        Stroke::Diagonal(side, half) => quarter(['h', 'k', 'l', 'n'], side, half),
        Stroke::Stem(Half::Upper) => 'j',
        Stroke::Stem(Half::Lower) => 'm',
    }
}
