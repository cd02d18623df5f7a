//! Runs the program as a user does, on files that the tests make.
//!
//! `cargo test -p lcd-replay -- --ignored` adds the files that sigrok-cli writes.

mod blank;
#[path = "../../../tests/reliability/buses.rs"]
mod buses;
mod config;
mod damaged;
mod doubts;
mod exports;
mod firmware;
mod formats;
mod manual;
mod outputs;
mod reads;
mod refusals;
mod round_trip;
mod run;
mod sigrok;
mod start;
mod wave;
mod wires;
