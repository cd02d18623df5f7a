//! The async driver. It has the calls of the blocking one, and may be dropped at any `await`.
#![allow(async_fn_in_trait, reason = "as in embedded-hal-async, no future needs to be `Send`")]

use embedded_hal_async as hal;
use lcd_common::mono::{Memory, Rows};
use lcd_common::{Error, asynch as common};
use maybe_async::must_be_async as io;

use crate::flags::Interrupts;
use crate::register::keys;

#[allow(clippy::duplicate_mod, reason = "one source serves blocking and async")]
#[path = "io/mod.rs"]
mod shared;

pub use common::{
    BitFrameBus, BitFrameRead, CommandDataBus, CommandDataRead, I2cBus, I2cRead, Lcd,
};
pub use shared::{Interface, Ra8816, ReadInterface, TextMode};

impl<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Waits until `pin`, which is on INT, is low, and reads the flags. They stay set.
    ///
    /// A key whose flag the program has cleared without seeing it counts as flagged.
    ///
    /// While the chip sleeps, and on a write-only bus, await the pin itself.
    pub async fn wait_for_interrupt<P: hal::digital::Wait>(
        &mut self,
        pin: &mut P,
    ) -> Result<Interrupts, Error<B::Error, P::Error>> {
        self.power_state().require_awake()?;
        if self.has_scan(keys::AUTOMATIC)
            && self.keys.may_hide_a_code()
            && self.read_key_code().await.map_err(Error::with_pin_error)?
        {
            let flags = self.read_interrupts().await.map_err(Error::with_pin_error)?;
            return Ok(flags | Interrupts::KEY);
        }
        pin.wait_for_low().await.map_err(Error::Pin)?;
        self.read_interrupts().await.map_err(Error::with_pin_error)
    }
}
