//! Value change dumps, from sigrok, DSView, Saleae, lcd-sim and HDL simulators.
//!
//! The `vcd` crate is not used here: it refuses what these tools write (names with spaces, commands
//! of their own, no last newline), and holds a word of any length in memory.

mod body;
mod header;
mod offsets;
mod words;

pub use body::read;
