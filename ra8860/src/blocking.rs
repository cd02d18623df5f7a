//! The blocking copy of the driver.

use embedded_hal as hal;
use lcd_common::blocking as common;
use maybe_async::must_be_sync as io;

#[path = "io/mod.rs"]
mod shared;

pub use shared::{Interface, Ra8860, ReadInterface};
