//! The RA8816 driver against its model.

mod buses;
mod effects;
mod expected;
mod geometry;
mod keypad;
mod marquee;
mod mixing;
mod peripherals;
mod power;
#[allow(dead_code, reason = "shared with the tests of lcd-common")]
#[path = "../../lcd-common/tests/mono/reference.rs"]
mod reference;
mod rig;
mod text;
mod traffic;
mod wire;
