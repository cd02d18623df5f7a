//! Access to any register, for what the typed calls lack.

use lcd_common::InvalidValue;
use lcd_common::mono::{Memory, Rows};

use super::{Interface, Ra8816, ReadInterface, TextMode, io};
use crate::Error;
use crate::register as reg;

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Writes register 00h to 18h. Any wait that the chip then needs is the caller's business.
    ///
    /// The driver does not follow what it does: `refresh` puts its own settings back.
    pub async fn send_raw_register(
        &mut self,
        register: u8,
        value: u8,
    ) -> Result<(), Error<B::Error>> {
        self.begin_register_access(register).await?;
        self.link.forget();
        self.settings.may_auto_scroll |= register == reg::SCROLL;
        Ok(self.link.write(register, value).await?)
    }

    /// Writes bytes to the memory where the chip points, with no wait between them. The next flush
    /// puts the frame, the text and the icons back.
    pub async fn send_raw_data(&mut self, bytes: &[u8]) -> Result<(), Error<B::Error>> {
        self.begin_direct_access().await?;
        self.link.forget();
        (self.settings.needs_picture, self.settings.has_filled_buffer) = (true, true);
        Ok(self.link.write_copy(bytes).await?)
    }

    async fn begin_register_access(&mut self, register: u8) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        InvalidValue::unless(register <= reg::GLYPH_DATA, "the register must be 00h to 18h")?;
        self.begin_direct_access().await
    }
}

#[io(AFIT)]
impl<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Reads register 00h to 18h. Only 07h, 0Fh, 15h and 18h are known to give anything.
    pub async fn read_raw_register(&mut self, register: u8) -> Result<u8, Error<B::Error>> {
        self.begin_register_access(register).await?;
        Ok(self.link.read(register).await?)
    }
}
