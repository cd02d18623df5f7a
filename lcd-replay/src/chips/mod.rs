//! What the replay knows about each family of chips. Each has the same files: `commands` names
//! the traffic, `firmware` learns what it chose, `module` builds the model, `causes` explains a bad
//! screen, `config` prints the settings, and `bench` joins them.

mod aip16c23;
mod bench;
mod cause;
mod features;
mod meaning;
mod ra8816;
mod ra8860;
mod snippet;
mod st7565;
mod view;

pub use bench::{Bench, Mounting};
pub use cause::{Cause, Look};
pub use meaning::{Kind, Meaning};
pub use view::{Table, View};

use crate::chip::Family;
use crate::glass::Glass;

/// Puts a model of the chip on a board of its own.
pub fn mount(mounting: &Mounting, glass: &Glass) -> anyhow::Result<Box<dyn Bench>> {
    Ok(match mounting.chip.family() {
        Family::St7565 => Box::new(st7565::St7565::new(mounting, glass)?),
        Family::Ra8816 => Box::new(ra8816::Ra8816::new(mounting, glass)?),
        Family::Ra8860 => Box::new(ra8860::Ra8860::new(mounting, glass)?),
        Family::Aip16c23 => Box::new(aip16c23::Aip16c23::new(mounting, glass)?),
    })
}
