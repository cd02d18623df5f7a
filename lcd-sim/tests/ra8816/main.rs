//! The RA8816 model, driven with literal bytes from the datasheet.

mod buses;
mod glass;
mod memory;
mod peripherals;
mod power;
mod rig;
mod scroll;
mod text;
mod wires;
