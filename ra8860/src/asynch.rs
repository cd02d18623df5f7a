//! The async driver. It has the calls of the blocking one, and may be dropped at any `await`.
#![allow(async_fn_in_trait, reason = "as in embedded-hal-async, no future needs to be `Send`")]

use embedded_hal_async as hal;
use lcd_common::asynch as common;
use maybe_async::must_be_async as io;

#[allow(clippy::duplicate_mod, reason = "one source serves blocking and async")]
#[path = "io/mod.rs"]
mod shared;

pub use common::{BitFrameBus, BitFrameRead, I2cBus, I2cRead, Lcd};
pub use shared::{Interface, Ra8860, ReadInterface};
