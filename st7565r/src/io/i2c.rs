//! Commands and data on I2C.

use lcd_common::bus::{Kind, copy_to_ram};

use super::common::{CommandDataBus, I2cBus};
use super::{hal, io};
use crate::i2c::St7567I2c;

/// A control byte says what all bytes up to the stop are. On its own, it does nothing.
const COMMANDS_FOLLOW: u8 = 0x00;
const DATA_FOLLOWS: u8 = 0x40;

/// With the control byte, this is the 31 bytes that every known HAL can send at once.
const PAYLOAD: usize = 30;

#[io(AFIT)]
impl<I: hal::i2c::I2c> CommandDataBus for St7567I2c<I> {
    async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), I::Error> {
        let control = match kind {
            Kind::Command => COMMANDS_FOLLOW,
            Kind::Data => DATA_FOLLOWS,
        };
        self.bus.end_dropped_transfer(self.address, &[COMMANDS_FOLLOW]).await?;
        let mut transfer = [control; 1 + PAYLOAD];
        for chunk in bytes.chunks(PAYLOAD) {
            let length = copy_to_ram(chunk, &mut transfer[1..]).len();
            self.bus.write(self.address, transfer.get(..=length).unwrap_or_default()).await?;
        }
        Ok(())
    }
}
