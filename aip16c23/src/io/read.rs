//! Reading the chip's RAM back.

use super::common::I2cRead;
use super::{Aip16c23, io};
use crate::Error;
use crate::frame::MAX_RAM;

#[io(AFIT)]
impl<B: I2cRead> Aip16c23<B> {
    /// Fills `bytes` from the chip's RAM, from `address` on. After a flush it equals
    /// [`ram`](Self::ram), unless the chip has lost its contents.
    pub async fn read_ram(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.frame.span(address, bytes.len())?;
        self.restore_settings().await?;
        self.link.read_ram(address, bytes).await.map_err(Error::Bus)
    }

    /// Replaces the frame with what the chip holds. After [`resume`](Self::resume), a program can
    /// thus change one field and keep the rest. If it fails, the frame is as before.
    pub async fn read_frame(&mut self) -> Result<(), Error<B::Error>> {
        let mut buffer = [0; MAX_RAM];
        let bytes = buffer.get_mut(..self.ram().len()).unwrap_or_default();
        self.read_ram(0, bytes).await?;
        self.frame.set_bytes(0, bytes)?;
        self.frame.mark_sent();
        self.link.state.picture_restored();
        Ok(())
    }
}
