//! Home of the examples and of the tests that span crates.

#[cfg(doctest)]
#[doc = include_str!("../docs/aip16c23.md")]
mod aip16c23 {}

#[cfg(doctest)]
#[doc = include_str!("../docs/glass.md")]
mod glass {}

#[cfg(doctest)]
#[doc = include_str!("../docs/ra8816.md")]
mod ra8816 {}
