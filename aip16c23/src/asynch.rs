//! The async driver. It has the calls of the blocking one, and may be dropped at any `await`.

use embedded_hal_async as hal;
use lcd_common::asynch as common;
use maybe_async::must_be_async as io;

#[allow(clippy::duplicate_mod, reason = "one source serves blocking and async")]
#[path = "io/mod.rs"]
mod shared;

pub use common::{I2cBus, I2cRead, Lcd};
pub use shared::Aip16c23;
