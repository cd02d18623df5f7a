//! The RA8860 driver against its model.

mod buses;
mod cascade;
mod demo_program;
mod glass;
mod power;
mod rig;
