//! The ST7565R and the chips that are sold under its name.

mod bench;
mod causes;
mod commands;
mod config;
mod firmware;
mod module;

pub use bench::St7565;
