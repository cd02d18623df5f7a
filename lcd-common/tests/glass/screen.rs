//! A glass target for tests, and a plain glass whose wiring the tests can read without the library.

use std::collections::BTreeSet;

use lcd_common::glass::{Dot, Field, GlassError, GlassTarget, Outputs, Segments, glass};

pub const OUTPUTS: Outputs = Outputs::new("the test chip", 0..=63, 8);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Screen {
    lit: BTreeSet<(u16, u8)>,
}

impl GlassTarget for Screen {
    fn outputs(&self) -> Outputs {
        OUTPUTS
    }

    fn set_dot(&mut self, dot: Dot, on: bool) {
        assert!(OUTPUTS.contains(dot), "{dot} does not exist");
        if on {
            self.lit.insert((dot.seg(), dot.com()));
        } else {
            self.lit.remove(&(dot.seg(), dot.com()));
        }
    }
}

// One SEG line a digit, with A to G and the point on COM0 to COM7.
glass! {
    pub const PLAIN on OUTPUTS;
    field FOUR = [
        cell[0: A B C D E F G DP], cell[1: A B C D E F G DP], colon(4, 0),
        cell[2: A B C D E F G DP], cell[3: A B C D E F G DP],
    ];
    field TWELVE = [
        cell[10: A B C D E F G DP], cell[11: A B C D E F G DP], cell[12: A B C D E F G DP],
        cell[13: A B C D E F G DP], cell[14: A B C D E F G DP], cell[15: A B C D E F G DP],
        cell[16: A B C D E F G DP], cell[17: A B C D E F G DP], cell[18: A B C D E F G DP],
        cell[19: A B C D E F G DP], cell[20: A B C D E F G DP], cell[21: A B C D E F G DP],
    ];
    field SIGNED = [
        minus(29, 0), plus(29, 1),
        cell[30: A B C D E F G DP], cell[31: A B C D E F G DP], cell[32: A B C D E F G],
    ];
}

/// What `text` lights on a blank glass, as [`Screen::names`] gives it.
pub fn shown(field: Field, text: &str) -> Result<String, GlassError> {
    let mut screen = Screen::default();
    screen.text(field, text).map(|()| screen.names(field))
}

impl Screen {
    /// The lit segments of each place of `field` by name, such as `BC ABDEG. : _`.
    pub fn names(&self, field: Field) -> String {
        let name = |segment: Segments| match segment.iter_names().next().unwrap().0 {
            "DP" => ".",
            "COL" => ":",
            "MINUS" => "-",
            "PLUS" => "+",
            name => name,
        };
        let places = field.places().iter().map(|place| {
            let lit = place.wires().filter(|(_, dot)| self.lit.contains(&(dot.seg(), dot.com())));
            let mut names: Vec<_> = lit.map(|(segment, _)| name(segment)).collect();
            names.sort_by_key(|name| (!name.starts_with(char::is_alphabetic), *name));
            if names.is_empty() { "_".to_owned() } else { names.concat() }
        });
        places.collect::<Vec<_>>().join(" ")
    }

    pub fn lit(&self) -> Vec<(u16, u8)> {
        self.lit.iter().copied().collect()
    }

    /// The commons that are lit on one SEG line, COM0 in bit 0.
    pub fn line(&self, seg: u16) -> u8 {
        (0..8).filter(|&com| self.lit.contains(&(seg, com))).map(|com| 1 << com).sum()
    }

    pub fn four(&self) -> String {
        let colon = if self.line(4) == 1 { ":" } else { "" };
        self.digits(0..2) + colon + &self.digits(2..4)
    }

    pub fn twelve(&self) -> String {
        self.digits(10..22)
    }

    /// The sign marks come first, closed by `|`.
    pub fn signed(&self) -> String {
        format!("{}|{}", ["", "-", "+", "-+"][usize::from(self.line(29))], self.digits(30..33))
    }

    /// Reads by the common "gfedcba" codes of seven-segment tables.
    pub fn digits(&self, segs: std::ops::Range<u16>) -> String {
        const CODES: &[u8] =
            b"\x3F\x06\x5B\x4F\x66\x6D\x7D\x07\x7F\x6F\x77\x7C\x39\x5E\x79\x71\x40\x00\x50\x5C\x63\x38";
        let read = |line: u8| {
            let index = CODES.iter().position(|&code| code == line & 0x7F);
            let character = index.and_then(|index| "0123456789AbCdEF- ro°L".chars().nth(index));
            format!("{}{}", character.unwrap_or('?'), if line & 0x80 == 0 { "" } else { "." })
        };
        segs.map(|seg| read(self.line(seg))).collect()
    }
}
