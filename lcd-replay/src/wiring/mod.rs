//! Which channel of a recording is which wire of which bus.

mod bus;
mod find;
mod names;
mod role;

pub use bus::Bus;
pub use find::{Probe, Wiring, channel_list, find};
pub use role::{Levels, Role};
