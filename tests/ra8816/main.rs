//! The RA8816 driver against its model.

mod buses;
mod effects;
mod erasing;
mod expected;
mod geometry;
mod keypad;
mod marquee;
mod mixing;
mod narrow_glass;
mod peripherals;
mod power;
mod recovery;
#[allow(dead_code, reason = "shared with the tests of lcd-common")]
#[path = "../../lcd-common/tests/mono/reference.rs"]
mod reference;
mod rig;
mod terminal;
mod text;
mod traffic;
mod waits;
mod wire;
mod workarounds;
