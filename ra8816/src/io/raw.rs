//! Access to any register, for what the typed calls lack.

use lcd_common::mono::{Memory, Rows};
use lcd_common::{Error, InvalidValue};

use super::driver::Ra8816;
use super::framing::{Interface, ReadInterface};
use super::io;
use super::pace::TextMode;
use crate::register::Register;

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
        self.link.state.pointers_disturbed();
        if register == Register::Scroll as u8 {
            self.link.state.scroll_disturbed();
        } else if register == Register::Status as u8 {
            self.keys.program_cleared_flag();
        }
        Ok(self.link.write_index(register, value).await?)
    }

    /// Writes bytes to the memory where the chip points, with no wait between them. The next flush
    /// puts the frame, the text and the icons back.
    pub async fn send_raw_data(&mut self, bytes: &[u8]) -> Result<(), Error<B::Error>> {
        self.begin_direct_access().await?;
        self.link.state.pointers_disturbed();
        self.link.state.picture_disturbed();
        // The chip may point anywhere.
        self.link.state.buffer_write_began();
        Ok(self.link.write_copy(bytes).await?)
    }

    async fn begin_register_access(&mut self, register: u8) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        InvalidValue::unless(
            usize::from(register) < Register::COUNT,
            "the register must be 00h to 18h",
        )?;
        self.begin_direct_access().await
    }
}

#[io(AFIT)]
impl<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Reads register 00h to 18h. Only 04h, 07h, 0Fh, 15h and 18h are known to give anything.
    pub async fn read_raw_register(&mut self, register: u8) -> Result<u8, Error<B::Error>> {
        self.begin_register_access(register).await?;
        Ok(self.link.read_index(register).await?)
    }
}
