//! sigrok-cli decodes a trace of each bus, and must find the words that the datasheets give.
//!
//! `cargo test --test sigrok -- --ignored`

mod aip16c23;
#[path = "../reliability/buses.rs"]
mod buses;
mod decode;
mod ra8816;
mod ra8860;
mod st7565r;
