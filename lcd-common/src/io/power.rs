//! Runs reset pulses and power sequences.

use embedded_hal::digital::PinState;

use super::hal::delay::DelayNs;
use super::io;
use crate::power::{ResetPin, ResetTiming, Step};

/// One tick of a 32,768 Hz timer. A delay that counts such ticks may end that much too early.
const TICK_US: u32 = 31;

/// The usual RC reset, 100 kohm with 1 uF, holds the chip for up to 80 ms after power-up.
const BOARD_RESET_MS: u16 = 100;

/// Waits for a datasheet's minimum time, also on a delay that ends a tick early.
#[io(AFIT)]
pub async fn wait_us(delay: &mut impl DelayNs, us: u32) {
    delay.delay_us(us.saturating_add(TICK_US)).await;
}

/// [`wait_us`] in milliseconds.
#[io(AFIT)]
pub async fn wait_ms(delay: &mut impl DelayNs, ms: u16) {
    wait_us(delay, u32::from(ms) * 1_000).await;
}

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
            wait_ms(delay, step.wait_ms().into()).await;
        }
    }
    Ok(())
}

/// Pulses an active-low reset pin and waits until the chip is ready.
///
/// Without a pin it waits 100 ms in place of the pulse, as the board's own reset may only just
/// have begun.
#[io(AFIT)]
pub async fn pulse_reset<R: ResetPin>(
    reset: &mut R,
    timing: ResetTiming,
    delay: &mut impl DelayNs,
) -> Result<(), R::Error> {
    if R::IS_WIRED {
        reset.set_level(PinState::Low)?;
        wait_ms(delay, timing.low_ms.into()).await;
        reset.set_level(PinState::High)?;
        wait_ms(delay, timing.ready_ms.into()).await;
    } else {
        wait_ms(delay, BOARD_RESET_MS + u16::from(timing.ready_ms)).await;
    }
    Ok(())
}
