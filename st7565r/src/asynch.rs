//! The async driver. It has the calls of the blocking one, and may be dropped at any `await`.

use embedded_hal_async as hal;
use lcd_common::asynch as common;
use maybe_async::must_be_async as io;

const CAN_BE_DROPPED: bool = true;

#[allow(clippy::duplicate_mod, reason = "one source serves blocking and async")]
#[path = "io/mod.rs"]
mod shared;

pub use common::{CommandDataBus, CommandDataRead, Lcd};
pub use shared::St7565r;
