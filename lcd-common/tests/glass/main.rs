//! The glass layer, on a target that only remembers its dots.

mod clocks;
mod description;
mod elements;
mod fonts;
mod measurements;
mod numbers;
mod placement;
mod real_glass;
mod screen;
mod shapes;
mod text;
mod ticker;
