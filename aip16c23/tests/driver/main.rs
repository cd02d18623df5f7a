//! The driver alone: its bytes against the datasheet's, its plans, its drawing and its build errors.

mod bad_glass;
mod commands;
mod drawing;
mod fewest_bytes;
#[path = "../../../lcd-common/tests/support/rustc.rs"]
mod rustc;
mod script;
mod supplies;
mod values;
