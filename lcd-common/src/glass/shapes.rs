//! Choosing the shape of a character: from the field's font, the built-in ones, or the next best.

use super::alphabet::{self, LOOK_ALIKES, OTHER_FORMS, SMALL_LETTERS};
use super::typed::plain;
use super::{Field, Place, Segments, font};

/// How a cell shows a character.
#[derive(Clone, Copy)]
pub(super) struct Look {
    pub(super) segments: Segments,
    /// Whether a reader would take it for another character.
    pub(super) is_flawed: bool,
}

/// Where a shape can come from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Source {
    Font,
    FontSmallLetters,
    Usual,
    OtherDigits,
    OtherForms,
    SmallLetters,
    FontStandIns,
    LookAlikes,
}

#[derive(Clone, Copy)]
enum Case {
    Same,
    Other,
}

/// What a cell tries for a character of a text, best first.
static SEARCH: [(Source, Case); 14] = [
    (Source::Font, Case::Same),
    (Source::FontSmallLetters, Case::Same),
    (Source::Usual, Case::Same),
    (Source::Font, Case::Other),
    (Source::Usual, Case::Other),
    (Source::OtherDigits, Case::Same),
    (Source::OtherForms, Case::Same),
    (Source::SmallLetters, Case::Same),
    (Source::OtherForms, Case::Other),
    (Source::SmallLetters, Case::Other),
    (Source::FontStandIns, Case::Same),
    (Source::FontStandIns, Case::Other),
    (Source::LookAlikes, Case::Same),
    (Source::LookAlikes, Case::Other),
];

/// One character cell of a field.
pub(super) struct Cell<'a> {
    field: &'a Field,
    place: &'a Place,
    /// As fonts count.
    number: u8,
}

impl<'a> Cell<'a> {
    /// The cell `place`, which is character `index` of `field`.
    pub(super) fn new(field: &'a Field, index: usize, place: &'a Place) -> Self {
        Self { field, place, number: field.first_cell.wrapping_add(index as u8) }
    }

    /// A digit or the minus sign, in any of its forms.
    pub(super) fn digit(&self, character: char) -> Option<Segments> {
        self.usual_digit(character).or_else(|| alphabet::other_digit(character, self.place))
    }

    /// A digit or the minus sign, in the font's shape or the usual one.
    pub(super) fn usual_digit(&self, character: char) -> Option<Segments> {
        let own = self.in_font(character);
        own.or_else(|| alphabet::digit(character, self.place))
    }

    /// A hexadecimal digit. It has no other forms, as a 6 without its tail would be a b.
    pub(super) fn hex_digit(&self, character: char) -> Option<Segments> {
        let own = self.in_font(character);
        own.or_else(|| alphabet::usual(character, self.place))
    }

    /// A character of a text, or else the field's substitute.
    #[inline(never)]
    pub(super) fn character(&self, character: char) -> Option<Look> {
        self.any_form(plain(character)).or_else(|| {
            let substitute = self.any_form(self.field.substitute?)?;
            Some(Look { is_flawed: true, ..substitute })
        })
    }

    #[inline(never)]
    fn any_form(&self, character: char) -> Option<Look> {
        SEARCH.iter().find_map(|&(source, case)| {
            let segments = self.shape_from(source, case.of(character))?;
            Some(Look { segments, is_flawed: source == Source::LookAlikes })
        })
    }

    fn shape_from(&self, source: Source, character: char) -> Option<Segments> {
        let shapes = match source {
            Source::Usual => return alphabet::usual(character, self.place),
            Source::OtherDigits => return alphabet::other_digit(character, self.place),
            Source::Font => self.field.font?.shapes,
            Source::FontSmallLetters if self.place.is_starburst() => self.field.font?.small_letters,
            Source::FontSmallLetters => return None,
            Source::FontStandIns => self.field.font?.stand_ins,
            Source::OtherForms => OTHER_FORMS,
            Source::SmallLetters => SMALL_LETTERS,
            Source::LookAlikes => LOOK_ALIKES,
        };
        font::find(shapes, character, self.place, self.number)
    }

    fn in_font(&self, character: char) -> Option<Segments> {
        let font = self.field.font?;
        (font.find)(font.shapes, character, self.place, self.number)
    }
}

impl Case {
    fn of(self, character: char) -> char {
        match self {
            Self::Same => character,
            Self::Other if character.is_ascii_lowercase() => character.to_ascii_uppercase(),
            Self::Other => character.to_ascii_lowercase(),
        }
    }
}
