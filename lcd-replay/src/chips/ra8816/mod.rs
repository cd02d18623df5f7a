//! The RA8816.

mod bench;
mod causes;
mod commands;
mod config;
mod firmware;
mod module;

pub use bench::Ra8816;
