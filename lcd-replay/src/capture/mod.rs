//! Reads a logic analyser's file, once, into a [`Recording`] that can be played many times.

mod csv;
mod grid;
mod limits;
mod open;
mod recorder;
mod recording;
mod repeats;
mod sigrok;
mod spool;
mod text;
mod vcd;

pub use open::read;
pub use recorder::Request;
pub use recording::{Channel, Recording, bits};
