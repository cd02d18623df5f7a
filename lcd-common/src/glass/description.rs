//! A whole glass, for tools that draw or inspect it.

use super::{Element, Outputs};

/// A checked description of one glass, made by [`glass!`](super::glass).
///
/// Writing needs only the elements' own constants. This list, with its names, is for simulators
/// and tools, and takes no flash in a program that does not read it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glass {
    pub(super) name: &'static str,
    pub(super) outputs: Outputs,
    pub(super) entries: &'static [Entry],
}

impl Glass {
    /// The name of its constant.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The chip's lines that it was checked against.
    pub const fn outputs(&self) -> Outputs {
        self.outputs
    }

    /// Its elements, in the order of the description.
    pub const fn entries(&self) -> &'static [Entry] {
        self.entries
    }
}

/// An element of a [`Glass`] with its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Entry {
    pub(super) name: &'static str,
    pub(super) element: Element,
    pub(super) members: &'static [&'static str],
}

impl Entry {
    /// The name of the element's constant.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The element.
    pub const fn element(&self) -> Element {
        self.element
    }

    /// The names of a group's members, in the order of the description. Empty for other elements.
    pub const fn members(&self) -> &'static [&'static str] {
        self.members
    }
}
