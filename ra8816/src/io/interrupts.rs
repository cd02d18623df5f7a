//! The interrupt flags.

use lcd_common::mono::{Memory, Rows};

use super::{Interface, Ra8816, ReadInterface, TextMode, io};
use crate::register::{self as reg, keys, mode, power, scroll};
use crate::settings::{START_SCROLL, all_if, bit};
use crate::{Error, Interrupts};

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Lets exactly these causes pull INT low. It stays low until their flags are cleared.
    pub async fn set_interrupts(&mut self, enabled: Interrupts) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        let switch = |cause| all_if(enabled.contains(cause));
        self.settings.change(reg::KEYS, keys::INTERRUPT, switch(Interrupts::KEY));
        self.settings.change(reg::POWER, power::IO_INTERRUPT, switch(Interrupts::IO));
        self.settings.record(reg::SCROLL, scroll::INTERRUPT, switch(Interrupts::SCROLL));
        self.settings.forget(bit(START_SCROLL));
        self.link.mode_settings = mode::BUSY_INTERRUPT & switch(Interrupts::WRITE_DONE);
        self.settings.forget(bit(reg::MODE));
        Ok(self.send_settings().await?)
    }

    /// Clears these flags in one write, which loses no other, not even one that is just being set.
    pub async fn clear_interrupts(&mut self, flags: Interrupts) -> Result<(), Error<B::Error>> {
        self.begin_direct_access().await?;
        Ok(self.link.write(reg::STATUS, flags.complement().bits()).await?)
    }
}

#[io(AFIT)]
impl<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Reads the flags, and leaves them set.
    pub async fn read_interrupts(&mut self) -> Result<Interrupts, Error<B::Error>> {
        Ok(Interrupts::from_bits_truncate(self.read_raw_register(reg::STATUS).await?))
    }
}
