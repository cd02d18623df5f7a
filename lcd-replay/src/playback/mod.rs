//! Plays the wires to a model.

mod choose;
mod hearing;
mod outcome;
mod player;
mod setup;

pub use choose::{audition, choose};
pub use hearing::Hearing;
pub use outcome::{Outcome, perform};
pub use player::{Event, play};
pub use setup::Setup;
