//! Runs reset pulses and power sequences.

use embedded_hal::digital::PinState;

use super::hal::delay::DelayNs;
use super::io;
use crate::power::{ResetPin, ResetTiming, Step};

/// A chip's link, as far as [`run_sequence`] needs it.
#[io(AFIT)]
pub trait SendCommand<C> {
    /// Why a command was not sent.
    type Error;

    /// Sends one whole command.
    async fn send(&mut self, command: C) -> Result<(), Self::Error>;
}

/// Sends each step's command and waits its time. Stops at the first error.
#[io(AFIT)]
pub async fn run_sequence<C: Copy, L: SendCommand<C>>(
    link: &mut L,
    steps: &[Step<C>],
    delay: &mut impl DelayNs,
) -> Result<(), L::Error> {
    for step in steps {
        link.send(step.command()).await?;
        if step.wait_ms() > 0 {
            delay.delay_ms(u32::from(step.wait_ms())).await;
        }
    }
    Ok(())
}

/// Pulses an active-low reset pin and waits until the chip is ready.
///
/// Without a pin it still waits, as the board's own reset may just have ended.
#[io(AFIT)]
pub async fn pulse_reset<R: ResetPin>(
    reset: &mut R,
    timing: ResetTiming,
    delay: &mut impl DelayNs,
) -> Result<(), R::Error> {
    if R::IS_WIRED {
        reset.set_level(PinState::Low)?;
        delay.delay_ms(u32::from(timing.low_ms)).await;
        reset.set_level(PinState::High)?;
    }
    delay.delay_ms(u32::from(timing.ready_ms)).await;
    Ok(())
}
