//! Characters as people type them, and the plain ones that they stand for.

/// The character that the tables know `character` by.
pub(super) const fn plain(character: char) -> char {
    match character {
        // Full-width forms repeat ASCII.
        '\u{FF01}'..='\u{FF5E}' => (character as u32 - 0xFEE0) as u8 as char,
        // Hyphens, dashes and the minus sign.
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{FE58}' | '\u{FE63}' => '-',
        // No-break, typographic and ideographic spaces.
        '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{205F}' | '\u{3000}' => ' ',
        '。' | '｡' => '.',
        '、' | '､' => ',',
        '∶' => ':',
        '‘' | '’' | '′' => '\'',
        '“' | '”' | '″' => '"',
        '【' => '[',
        '】' => ']',
        'º' | '˚' => '°',
        // The Greek mu, and the signs for ohm and kelvin.
        '\u{3BC}' => 'µ',
        '\u{2126}' => 'Ω',
        '\u{212A}' => 'K',
        _ => character,
    }
}

/// The characters that `character` is short for, unless it stands for itself.
pub(super) const fn spelt_out(character: char) -> Option<&'static [char]> {
    match character {
        '℃' => Some(&['°', 'C']),
        '℉' => Some(&['°', 'F']),
        '…' => Some(&['.'; 3]),
        // No-break and other spaces without width.
        '\u{200B}' | '\u{2060}' | '\u{FEFF}' => Some(&[]),
        _ => None,
    }
}
