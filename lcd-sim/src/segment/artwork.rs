//! Where everything is on a glass, and what it looks like.

use lcd_common::glass::{Bar, Choice, Dot, Element, Entry, Field, Glass, Group, Icon, Ring};

use super::arrangement::{LEADING, arrange, beside, stack, with_units};
use super::figure::{BarStyle, Figure};
use super::symbol::{Symbol, unit};
use super::{Dots, paint, terminal};
use crate::Picture;

/// The size of all fields but the first, relative to it.
const LESSER_FIELD: f32 = 0.6;

/// Something on a glass that [`Artwork`] can place: any element, or one member of a group.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part(Vec<Dot>);

macro_rules! part_from {
    ($($kind:ty),*) => {$(
        impl From<$kind> for Part {
            fn from(element: $kind) -> Self {
                Self(Element::from(element).dots().collect())
            }
        }
    )*};
}

part_from!(Element, Field, Icon, Group, Bar, Ring);

impl From<Choice> for Part {
    fn from(choice: Choice) -> Self {
        Self(choice.dots().to_vec())
    }
}

/// The look of a glass, which draws any [`Dots`] as an LCD.
///
/// A description says nothing about looks, so [`new`](Self::new) makes them up. The first field is
/// the largest. A unit (an icon or group with a name like `CELSIUS` or `KWH`) stands beside the
/// field described before it, other symbols and bars go in a status line on top, and rings in the
/// rows of fields. A symbol is its constant's name, or a pictogram for names like `ALARM` and
/// `LOCK`. The builders change any of this.
#[derive(Clone, Debug)]
pub struct Artwork {
    glass: Glass,
    symbols: Vec<(Part, Symbol)>,
    bar_styles: Vec<(Part, BarStyle)>,
    /// Left, top and height.
    placements: Vec<(Part, [f32; 3])>,
}

impl Artwork {
    /// Lays out `glass` automatically.
    pub fn new(glass: &Glass) -> Self {
        Self { glass: *glass, symbols: Vec::new(), bar_styles: Vec::new(), placements: Vec::new() }
    }

    /// Sets the look of an icon or of a group's member.
    ///
    /// # Panics
    /// If `part` is no icon or member on this glass.
    #[must_use]
    #[track_caller]
    pub fn with_symbol(mut self, part: impl Into<Part>, symbol: impl Into<Symbol>) -> Self {
        let part = part.into();
        let known = self.entries().flat_map(symbols_of).any(|(other, _)| other == part);
        assert!(known, "{} has no icon or group member on {}", self.glass.name(), part.0[0]);
        self.symbols.push((part, symbol.into()));
        self
    }

    /// Sets the look of a bar.
    ///
    /// # Panics
    /// If `bar` is not on this glass.
    #[must_use]
    #[track_caller]
    pub fn with_bar_style(mut self, bar: Bar, style: BarStyle) -> Self {
        self.bar_styles.push((self.known(bar.into()), style));
        self
    }

    /// Puts the top left of a part at (`x`, `y`) and scales it to `height`. A main character is
    /// about 100 high. Parts without a place are laid out below those with one.
    ///
    /// # Panics
    /// If `part` is not on this glass, or `height` is 0.
    #[must_use]
    #[track_caller]
    pub fn with_place(mut self, part: impl Into<Part>, x: i16, y: i16, height: u16) -> Self {
        assert!(height > 0, "a part must be more than 0 high");
        self.placements.push((self.known(part.into()), [x.into(), y.into(), height.into()]));
        self
    }

    /// The glass as a photograph would show it, unlit segments faintly included.
    pub fn picture(&self, dots: &Dots) -> Picture {
        paint::module(&self.figure(), dots)
    }

    /// The glass in at most `columns` columns of text: Braille patterns without escape codes for
    /// monochrome glass, and with 24-bit colour for colour glass.
    pub fn terminal(&self, dots: &Dots, columns: usize) -> String {
        terminal::braille(&self.figure(), dots, columns)
    }

    fn entries(&self) -> impl Iterator<Item = &'static Entry> + use<> {
        self.glass.entries().iter()
    }

    #[track_caller]
    fn known(&self, part: Part) -> Part {
        let members = self.entries().flat_map(symbols_of).map(|(member, _)| member);
        let mut parts = self.entries().map(|entry| entry.element().into()).chain(members);
        let name = self.glass.name();
        assert!(parts.any(|other| other == part), "{name} has no such part on {}", part.0[0]);
        part
    }

    fn figure(&self) -> Figure {
        let mut placed = Figure::default();
        let mut unless_placed = |part: &Part, figure: Figure| match latest(&self.placements, part) {
            Some(&[x, y, height]) => {
                let factor = height / figure.height().max(1.0);
                placed.electrodes.extend(figure.scaled(factor).at(x, y).electrodes);
                None
            }
            None => Some(figure),
        };
        let mut status = Vec::new();
        let mut readings: Vec<Reading> = Vec::new();
        for entry in self.entries() {
            let part = Part::from(entry.element());
            let members = symbols_of(entry).into_iter();
            let members: Vec<Figure> = members
                .filter_map(|(member, name)| unless_placed(&member, self.symbol(&member, name)))
                .collect();
            let figure = match entry.element() {
                Element::Field(field) => Figure::field(field),
                Element::Ring(ring) => Figure::ring(ring),
                Element::Bar(bar) => {
                    let style = latest(&self.bar_styles, &part).copied();
                    Figure::bar(bar, style.unwrap_or_else(|| BarStyle::named(entry.name())))
                }
                _ if members.is_empty() => continue,
                _ => beside(members.clone(), 14.0, 0.5),
            };
            let Some(figure) = unless_placed(&part, figure) else { continue };
            let is_unit = symbols_of(entry).iter().any(|(_, name)| unit(name).is_some());
            let last_field = readings.iter_mut().rfind(|reading| reading.is_field);
            match (entry.element(), last_field) {
                (Element::Field(_), None) => readings.push(Reading::new(figure, true)),
                (Element::Field(_), Some(_)) => {
                    readings.push(Reading::new(figure.scaled(LESSER_FIELD), true));
                }
                (Element::Ring(_), _) => readings.push(Reading::new(figure, false)),
                (_, Some(field)) if is_unit => field.units.extend(members),
                _ => status.push(figure),
            }
        }
        let readings = readings.into_iter().map(|one| with_units(one.figure, one.units));
        let blocks = [placed, arrange(status, readings.collect())].into_iter();
        stack(blocks.filter(|block| block.bounds().is_some()).collect(), LEADING, 0.0)
    }

    fn symbol(&self, part: &Part, name: &str) -> Figure {
        let symbol = latest(&self.symbols, part).cloned().unwrap_or_else(|| Symbol::named(name));
        Figure::single(&part.0, symbol.outline)
    }
}

/// A field with the units beside it, or a ring.
struct Reading {
    figure: Figure,
    is_field: bool,
    units: Vec<Figure>,
}

impl Reading {
    fn new(figure: Figure, is_field: bool) -> Self {
        Self { figure, is_field, units: Vec::new() }
    }
}

/// The icon that an entry is, or the members of its group, each with its name.
fn symbols_of(entry: &Entry) -> Vec<(Part, &'static str)> {
    match entry.element() {
        Element::Icon(icon) => vec![(icon.into(), entry.name())],
        Element::Group(group) => {
            let members = (0..).map_while(|index| group.choice(index)).map(Part::from);
            members.zip(entry.members().iter().copied()).collect()
        }
        _ => Vec::new(),
    }
}

fn latest<'a, T>(choices: &'a [(Part, T)], part: &Part) -> Option<&'a T> {
    choices.iter().rfind(|(other, _)| other == part).map(|(_, choice)| choice)
}
