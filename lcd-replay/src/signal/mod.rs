//! What the wires carry, before any chip reads meaning into it.

mod bursts;
mod edges;
mod extent;
mod pace;
mod survey;
mod tally;
mod word;

pub use edges::{Edge, Signal};
pub use survey::Survey;
pub use tally::Calls;
pub use word::Word;
