//! What may be wrong with the recording or the wires, as opposed to the firmware's commands.

mod address;
mod crossed;
mod doubt;
mod examine;
mod foreign;
mod sampling;
mod unnamed;

pub use doubt::{Doubt, Weight};
pub use examine::examine;
pub use unnamed::ask_for_wires;
