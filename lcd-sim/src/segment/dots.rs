//! What a segment glass shows at one instant.

use super::reading::read;
use super::stroke::{Face, Stroke};
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};
use lcd_common::glass::{Choice, Dot, Element, Field, Group, Place, Segments};
use std::collections::BTreeMap;

/// What a segment glass shows at one instant: the dots that stand out from the background.
///
/// A glass without drive, or in the dark phase of a blink, shows none, whatever the RAM holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dots {
    /// The drive voltage, in thousandths of what the glass is made for.
    pub(super) drive: u32,
    /// What passes of a colour backlight where no dot is driven; `None` for daylight off a reflector.
    pub(super) backlight: Option<Rgb888>,
    lit: BTreeMap<Dot, Rgb888>,
}

impl Dots {
    pub(crate) fn reflective(drive: u32, lit: impl IntoIterator<Item = Dot>) -> Self {
        let lit = lit.into_iter().map(|dot| (dot, Rgb888::BLACK)).collect();
        Self { drive, backlight: None, lit }
    }

    pub(crate) fn backlit(
        drive: u32,
        ground: Rgb888,
        dots: impl IntoIterator<Item = (Dot, Rgb888)>,
    ) -> Self {
        let lit = dots.into_iter().filter(|&(_, color)| color != ground).collect();
        Self { drive, backlight: Some(ground), lit }
    }

    /// Whether `dot` stands out from the background.
    pub fn is_lit(&self, dot: Dot) -> bool {
        self.lit.contains_key(&dot)
    }

    /// Whether nothing shows.
    pub fn is_blank(&self) -> bool {
        self.lit.is_empty()
    }

    /// Every lit dot, by SEG and then COM.
    pub fn lit(&self) -> Vec<Dot> {
        self.lit.keys().copied().collect()
    }

    /// The colour of `dot`. Monochrome glass is black on white.
    pub fn color(&self, dot: Dot) -> Rgb888 {
        self.lit.get(&dot).copied().or(self.backlight).unwrap_or(Rgb888::WHITE)
    }

    /// Whether each dot of an element is lit, in the order of its description: the steps of a
    /// bar and then its outline, or the marks of a ring.
    pub fn pattern(&self, element: impl Into<Element>) -> Vec<bool> {
        element.into().dots().map(|dot| self.is_lit(dot)).collect()
    }

    /// Whether all of an element, such as an icon, is lit.
    pub fn shows(&self, element: impl Into<Element>) -> bool {
        element.into().dots().all(|dot| self.is_lit(dot))
    }

    /// The members of a group that have all of their dots lit. One that is only a part of another
    /// lit member, as `°` is of `°C`, does not count.
    pub fn selected(&self, group: Group) -> Vec<Choice> {
        let members = (0..).map_while(|index| group.choice(index));
        let lit: Vec<Choice> = members.filter(|one| self.shown(one.dots()).is_some()).collect();
        let is_part_of = |one: &Choice, other: &Choice| {
            one != other && one.dots().iter().all(|dot| other.dots().contains(dot))
        };
        lit.iter().copied().filter(|one| !lit.iter().any(|other| is_part_of(one, other))).collect()
    }

    /// A field as a person reads it, such as `"-0.5"`: without blank cells at either end or
    /// between a sign and its number.
    ///
    /// Seven segments cannot tell `S` from `5` or `O` from `0`, and read as the digit. In the
    /// same way the stand-ins for `V`, `X` and `Z` read as `U`, `H` and `2`. Segments that spell no
    /// character read as U+FFFD.
    pub fn text(&self, field: Field) -> String {
        let own = self.within(field);
        let signs = own.signs(field.places());
        let rest: String = field.places().iter().map(|place| own.unsigned(place)).collect();
        signs + rest.trim_matches(' ')
    }

    /// Like [`text`](Self::text), but with a space for every blank cell and each sign where it
    /// stands, to check alignment.
    pub fn cells(&self, field: Field) -> String {
        let (own, places) = (self.within(field), field.places().chunks(1));
        places.map(|place| own.signs(place) + &own.unsigned(&place[0])).collect()
    }

    /// The colour of an electrode, if all the dots that drive it are lit.
    pub(super) fn shown(&self, driven_by: &[Dot]) -> Option<Rgb888> {
        driven_by.iter().try_fold(None, |_, dot| self.lit.get(dot).copied().map(Some))?
    }

    /// Only the dots of `field`. Its places may hold a colon that is not its own.
    fn within(&self, field: Field) -> Self {
        let lit = Element::from(field).dots().filter_map(|dot| Some((dot, *self.lit.get(&dot)?)));
        Self { lit: lit.collect(), ..*self }
    }

    fn signs(&self, places: &[Place]) -> String {
        let lit = |sign| places.iter().any(|place| self.has_lit(place, sign));
        // On many glasses the plus is only an upright stroke across the minus, so it goes first.
        let signs = [(Segments::PLUS, "+"), (Segments::MINUS, "-")];
        signs.into_iter().find(|&(sign, _)| lit(sign)).map_or("", |(_, text)| text).to_owned()
    }

    fn unsigned(&self, place: &Place) -> String {
        let strokes = |only_lit: bool| -> Vec<Stroke> {
            let wires = place.wires().filter(|&(_, dot)| !only_lit || self.is_lit(dot));
            wires.filter_map(|(segment, _)| Stroke::of(segment)).collect()
        };
        let character = Face::of(place).map(|face| read(face, &strokes(false), &strokes(true)));
        let point = self.has_lit(place, Segments::DP).then_some('.');
        let halves = place.wires().filter(|&(segment, _)| segment == Segments::COL);
        let whole = halves.clone().all(|(_, dot)| self.is_lit(dot));
        let colon = if whole { ':' } else { char::REPLACEMENT_CHARACTER };
        let colon = self.has_lit(place, Segments::COL).then_some(colon);
        [character, point, colon].into_iter().flatten().collect()
    }

    fn has_lit(&self, place: &Place, mark: Segments) -> bool {
        place.wires().any(|(segment, dot)| segment == mark && self.is_lit(dot))
    }
}
