//! Waiting for the chip while it draws a character.

use super::common::wait_us;
use super::framing::{Interface, ReadInterface};
use super::hal::delay::DelayNs;
use super::io;
use super::link::{Link, Sent};
use crate::failure::Failure;
use crate::layers::{NoText, Overlay, Polled, RomText};
use crate::register::{BUSY, Register};

/// The polls that fit into the time of one byte. It is 40 periods of the chip's clock, so the wait
/// before each poll outlasts the one period by which the flag may rise late.
const POLLS_A_BYTE: u16 = 16;
/// Enough for more than twice that time.
const POLLS: u8 = 40;

/// Whether a driver on the bus `B` has ROM text: [`NoText`], or [`RomText`] with its delay.
///
/// It is implemented for just those, and serves as a bound in generic code.
pub trait TextMode<B: Interface>: Pace<B> {}

impl<B: Interface, T: Pace<B>> TextMode<B> for T {}

#[io(AFIT)]
pub trait Pace<B: Interface>: Overlay {
    /// Waits until the chip has finished with a byte of text, which takes `byte_us` at most.
    async fn wait(&mut self, link: &mut Link<B>, byte_us: u16) -> Sent<B>;
}

#[io(AFIT)]
impl<B: Interface> Pace<B> for NoText {
    async fn wait(&mut self, _: &mut Link<B>, _: u16) -> Sent<B> {
        Ok(())
    }
}

#[io(AFIT)]
impl<B: Interface, D: DelayNs> Pace<B> for RomText<'_, D> {
    async fn wait(&mut self, _: &mut Link<B>, byte_us: u16) -> Sent<B> {
        wait_us(&mut self.delay, byte_us.into()).await;
        Ok(())
    }
}

#[io(AFIT)]
impl<B: ReadInterface, D: DelayNs> Pace<B> for RomText<'_, Polled<D>> {
    async fn wait(&mut self, link: &mut Link<B>, byte_us: u16) -> Sent<B> {
        if !link.state.may_poll() {
            wait_us(&mut self.delay.0, byte_us.into()).await;
            return Ok(());
        }
        for _ in 0..POLLS {
            wait_us(&mut self.delay.0, (byte_us / POLLS_A_BYTE).into()).await;
            if link.read(Register::Status).await? & BUSY == 0 {
                return Ok(());
            }
        }
        // The chip has had time enough, so calls that send no text need not fail too.
        link.state.text_finished();
        Err(Failure::Timeout)
    }
}
