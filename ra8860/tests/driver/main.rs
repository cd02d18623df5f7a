//! The driver alone: its bytes against the datasheet's, its plans, its drawing and its build errors.

mod build_errors;
mod buses;
mod cascade;
mod colors;
mod config;
mod drawing;
mod fewest_frames;
mod power;
mod reading;
#[path = "../../../lcd-common/tests/support/rustc.rs"]
mod rustc;
mod script;
mod settings;
