//! One suite of faults over every chip and bus, blocking and async. See docs/reliability.md.
//!
//! A chip takes part through its directory in `chips/`: its calls, a reference and its rigs.

mod buses;
mod call;
mod cases;
mod chip;
mod chips;
mod effort;
#[allow(dead_code, reason = "shared with the tests of the RA8816")]
#[path = "../ra8816/expected.rs"]
mod expected;
mod hals;
mod lost_state;
mod outage;
mod outcome;
mod picture;
mod power_faults;
mod programs;
#[allow(dead_code, reason = "shared with the tests of lcd-common")]
#[path = "../../lcd-common/tests/mono/reference.rs"]
mod reference;
mod rig;
mod suite;
mod sweep;
