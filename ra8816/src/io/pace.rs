//! Waiting for the chip while it draws a character.

use super::hal::delay::DelayNs;
use super::link::Link;
use super::{Interface, ReadInterface, Sent, io};
use crate::failure::Failure;
use crate::layers::Overlay;
use crate::register::{self as reg, TEXT_BYTE_US};
use crate::text::Activity;
use crate::{NoText, Polled, RomText};

/// Five times what a byte of text may take, in all.
const POLLS: u8 = 100;
const POLL_INTERVAL_US: u32 = 20;

/// Whether a driver on the bus `B` has ROM text: [`NoText`], or [`RomText`] with its delay.
///
/// It is implemented for just those, and serves as a bound in generic code.
pub trait TextMode<B: Interface>: Pace<B> {}

impl<B: Interface, T: Pace<B>> TextMode<B> for T {}

#[io(AFIT)]
pub trait Pace<B: Interface>: Overlay {
    /// Waits until the chip has finished with a byte of text.
    async fn wait(&mut self, link: &mut Link<B>) -> Sent<B>;
}

#[io(AFIT)]
impl<B: Interface> Pace<B> for NoText {
    async fn wait(&mut self, _: &mut Link<B>) -> Sent<B> {
        Ok(())
    }
}

#[io(AFIT)]
impl<B: Interface, D: DelayNs> Pace<B> for RomText<'_, D> {
    async fn wait(&mut self, _: &mut Link<B>) -> Sent<B> {
        self.delay.delay_us(TEXT_BYTE_US).await;
        Ok(())
    }
}

#[io(AFIT)]
impl<B: ReadInterface, D: DelayNs> Pace<B> for RomText<'_, Polled<D>> {
    async fn wait(&mut self, link: &mut Link<B>) -> Sent<B> {
        if self.memory.activity == Activity::MayDrawOrSleep {
            self.delay.0.delay_us(TEXT_BYTE_US).await;
            return Ok(());
        }
        for _ in 0..POLLS {
            if link.read(reg::STATUS).await? & reg::BUSY == 0 {
                return Ok(());
            }
            self.delay.0.delay_us(POLL_INTERVAL_US).await;
        }
        // The chip has had time enough, so calls that send no text need not fail too.
        self.memory.activity = Activity::Idle;
        Err(Failure::Timeout)
    }
}
