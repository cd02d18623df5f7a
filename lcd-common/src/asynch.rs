//! The async bus traits, and the trait that all async drivers share.
#![allow(async_fn_in_trait, reason = "as in embedded-hal-async, no future needs to be `Send`")]

use core::future::poll_fn;
use core::task::Poll;

#[cfg(feature = "display-interface")]
use display_interface::AsyncWriteOnlyDataCommand as WriteOnlyDataCommand;
use embedded_hal_async as hal;
use maybe_async::must_be_async as io;

#[allow(clippy::duplicate_mod, reason = "one source serves blocking and async")]
#[path = "io/mod.rs"]
mod shared;

pub use shared::{
    BitFrameBus, BitFrameRead, CommandDataBus, CommandDataRead, I2cBus, I2cRead, Lcd, SendCommand,
    pulse_reset, run_sequence,
};
#[doc(hidden)]
pub use shared::{wait_ms, wait_us};

/// A future may be dropped wherever it waits.
const CAN_BE_DROPPED: bool = true;

/// Lets other tasks run once, between the transfers of a bus that never has to wait.
async fn give_way() {
    let mut gave_way = false;
    poll_fn(|context| {
        if core::mem::replace(&mut gave_way, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
