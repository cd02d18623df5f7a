//! The simulated board: one clock, named wires, and the chips on them. `attached.rs` says how a model
//! joins it.

mod attached;
mod chip;
mod circuit;
mod fault;
mod handle;
mod net;
mod playback;
mod report;
mod trace;
mod traffic;
mod wire;

pub(crate) use attached::Attached;
pub(crate) use chip::{Chip, Context, Edge};
pub(crate) use circuit::Circuit;
pub use fault::Fault;
pub(crate) use fault::Outcome;
pub use handle::Board;
pub(crate) use handle::nanos;
pub(crate) use report::{Nanos, Rule, rules};
pub use report::{Report, Severity};
pub use traffic::{Answer, Traffic, Transfer};
pub use wire::Wire;
