//! The blocking bus traits, and the trait that all blocking drivers share.

#[cfg(feature = "display-interface")]
use display_interface::WriteOnlyDataCommand;
use embedded_hal as hal;
use maybe_async::must_be_sync as io;

#[path = "io/mod.rs"]
mod shared;

pub use shared::{
    BitFrameBus, BitFrameRead, CommandDataBus, CommandDataRead, I2cBus, I2cRead, Lcd, SendCommand,
    pulse_reset, run_sequence,
};
#[doc(hidden)]
pub use shared::{wait_ms, wait_us};

/// A blocking call always runs to its end.
const CAN_BE_DROPPED: bool = false;

/// A blocking caller has nobody to give way to.
fn give_way() {}
