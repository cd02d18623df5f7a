//! The RA8816 model, driven with literal bytes from the datasheet.

mod buses;
#[path = "../support/chatter.rs"]
mod chatter;
mod clock;
mod glass;
mod memory;
mod peripherals;
mod power;
mod products;
mod readings;
mod recordings;
mod rig;
mod scroll;
mod text;
mod upsets;
mod wires;
