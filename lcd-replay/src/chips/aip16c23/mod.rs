//! The AiP16C23 and its twin, the HT16C23.

mod bench;
mod causes;
mod commands;
mod config;
mod firmware;
mod module;

pub use bench::Aip16c23;
