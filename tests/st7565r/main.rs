//! The ST7565R driver against its model.

mod buses;
mod cancelling;
mod geometry;
mod look_alikes;
mod peer;
mod power;
mod ram_modes;
mod reading;
#[allow(dead_code, reason = "shared with the tests of lcd-common")]
#[path = "../../lcd-common/tests/mono/reference.rs"]
mod reference;
mod rig;
