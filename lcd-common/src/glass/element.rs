//! Icons, groups, bars and rings.

use super::{Dot, Field};

/// A symbol that is lit or dark as a whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Icon {
    pub(super) dots: &'static [Dot],
}

impl Icon {
    /// The dots that drive it; most icons have one.
    pub const fn dots(self) -> &'static [Dot] {
        self.dots
    }
}

/// Symbols of which at most one is lit, such as units or weekdays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Group {
    pub(super) dots: &'static [Dot],
    pub(super) members: &'static [&'static [Dot]],
}

impl Group {
    /// The dots of its members, in the order of the description. One that they share comes once.
    pub const fn dots(self) -> &'static [Dot] {
        self.dots
    }

    /// The member at `index`, counted from 0, if there is one.
    pub fn choice(self, index: usize) -> Option<Choice> {
        self.members.get(index).map(|&dots| Choice { group_dots: self.dots, dots })
    }
}

/// One member of a [`Group`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Choice {
    pub(super) group_dots: &'static [Dot],
    pub(super) dots: &'static [Dot],
}

impl Choice {
    /// The dot that drives it, or the first of them.
    pub const fn dot(self) -> Dot {
        match self.dots.first() {
            Some(&dot) => dot,
            // `glass!` takes no member without a dot.
            None => Dot::new(0, 0),
        }
    }

    /// The dots that drive it; most members have one.
    pub const fn dots(self) -> &'static [Dot] {
        self.dots
    }
}

/// Steps that fill from one end, such as a battery or a signal strength.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bar {
    pub(super) steps: &'static [Dot],
    pub(super) outline: Option<Dot>,
}

impl Bar {
    /// The dot of each step, the first to light first.
    pub const fn steps(self) -> &'static [Dot] {
        self.steps
    }

    /// The frame that is lit at every level, if the bar has one.
    pub const fn outline(self) -> Option<Dot> {
        self.outline
    }
}

/// Marks around a circle, lit singly or as an arc.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ring {
    pub(super) marks: &'static [Dot],
}

impl Ring {
    /// The dot of each mark, in order around the circle.
    pub const fn marks(self) -> &'static [Dot] {
        self.marks
    }
}

/// Any part of a glass. Each kind converts into it, for calls that treat all kinds alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Element {
    /// A row of characters.
    Field(Field),
    /// A symbol.
    Icon(Icon),
    /// Symbols of which one is lit.
    Group(Group),
    /// Steps that fill from one end.
    Bar(Bar),
    /// Marks around a circle.
    Ring(Ring),
}

impl Element {
    /// Every dot that belongs to it, in the order of the description.
    pub fn dots(self) -> impl Iterator<Item = Dot> + Clone {
        (0..usize::MAX).map_while(move |index| self.dot(index))
    }

    /// By index, because the build-time check cannot use an iterator.
    pub(super) const fn dot(self, index: usize) -> Option<Dot> {
        match self {
            Self::Field(field) => field.dot(index),
            Self::Bar(bar) if index == bar.steps.len() => bar.outline,
            Self::Icon(Icon { dots })
            | Self::Group(Group { dots, .. })
            | Self::Bar(Bar { steps: dots, .. })
            | Self::Ring(Ring { marks: dots }) => {
                if index < dots.len() {
                    Some(dots[index])
                } else {
                    None
                }
            }
        }
    }
}

macro_rules! into_element {
    ($($kind:ident),*) => {$(
        impl From<$kind> for Element {
            fn from(element: $kind) -> Self {
                Self::$kind(element)
            }
        }
    )*};
}

into_element!(Field, Icon, Group, Bar, Ring);
