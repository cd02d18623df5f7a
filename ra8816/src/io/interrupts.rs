//! The interrupt flags.

use lcd_common::Error;
use lcd_common::mono::{Memory, Rows};

use super::driver::Ra8816;
use super::framing::{Interface, ReadInterface};
use super::io;
use super::link::Sent;
use super::pace::TextMode;
use crate::flags::Interrupts;
use crate::register::Register;

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Lets exactly these causes pull INT low. It stays low until their flags are cleared.
    pub async fn set_interrupts(&mut self, enabled: Interrupts) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.record_interrupts(enabled);
        Ok(self.send_settings().await?)
    }

    /// Clears these flags in one write, which loses no other, not even one that is just being set.
    ///
    /// Clearing [`Interrupts::KEY`] loses no key: [`read_key_event`](Self::read_key_event) still
    /// gives it.
    pub async fn clear_interrupts(&mut self, flags: Interrupts) -> Result<(), Error<B::Error>> {
        self.begin_direct_access().await?;
        if flags.contains(Interrupts::KEY) {
            self.keys.program_cleared_flag();
        }
        Ok(self.clear_flags(flags).await?)
    }

    /// A flag clears where a 0 is written.
    pub(super) async fn clear_flags(&mut self, flags: Interrupts) -> Sent<B> {
        self.link.write(Register::Status, flags.complement().bits()).await
    }
}

#[io(AFIT)]
impl<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Reads the flags, and leaves them set.
    pub async fn read_interrupts(&mut self) -> Result<Interrupts, Error<B::Error>> {
        self.begin_direct_access().await?;
        let flags = Interrupts::from_bits_truncate(self.link.read(Register::Status).await?);
        if flags.contains(Interrupts::KEY) {
            self.keys.program_saw_flag();
        }
        Ok(flags)
    }
}
