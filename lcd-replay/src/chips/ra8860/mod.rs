//! The RA8860, alone or in a cascade.

mod bench;
mod causes;
mod commands;
mod config;
mod firmware;
mod module;

pub use bench::Ra8860;
