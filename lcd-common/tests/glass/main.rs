//! The glass layer, on a target that only remembers its dots.

mod description;
mod elements;
mod numbers;
mod real_glass;
mod screen;
mod text;
