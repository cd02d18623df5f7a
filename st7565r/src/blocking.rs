//! The blocking copy of the driver.

use embedded_hal as hal;
use lcd_common::blocking as common;
use maybe_async::must_be_sync as io;

const CAN_BE_DROPPED: bool = false;

#[path = "io/mod.rs"]
mod shared;

pub use shared::St7565r;
