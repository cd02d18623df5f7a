//! Everything that waits. It is written as async code and compiled twice: the parent module
//! supplies `hal` and the `io` attribute, which strips `async` and `.await` for the blocking copy.

mod adapters;
mod buses;
mod lcd;
mod power;

pub use buses::{BitFrameBus, BitFrameRead, CommandDataBus, CommandDataRead, I2cBus, I2cRead};
pub use lcd::Lcd;
pub use power::{SendCommand, pulse_reset, run_sequence, wait_ms, wait_us};

#[cfg(feature = "display-interface")]
use super::WriteOnlyDataCommand;
use super::{CAN_BE_DROPPED, give_way, hal, io};
