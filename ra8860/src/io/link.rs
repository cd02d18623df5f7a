//! Commands and data for one chip or several, and the doubt that a failed transfer leaves.

use lcd_common::bus::Kind;

use super::common::SendCommand;
use super::framing::{Framing, ReadFraming, Target};
use super::{Interface, ReadInterface, Sent, io};
use crate::ChipError;
use crate::command::Command;

/// What the link remembers between calls. It lies apart from the bus so that it needs no padding.
#[derive(Clone, Copy, Debug)]
pub struct Doubt {
    /// Whether any chip may hold other settings than the driver's.
    pub covers_settings: bool,
    /// Whether a transfer may have been cut short, by a failure or by a restart of the MCU.
    pub covers_framing: bool,
}

impl Doubt {
    pub const NEW: Self = Self { covers_settings: true, covers_framing: false };

    /// Records a transfer as failed, and returns what to put back once it has succeeded.
    fn begin(&mut self) -> Self {
        core::mem::replace(self, Self { covers_settings: true, covers_framing: true })
    }
}

pub struct Link<'a, B, const CHIPS: usize> {
    bus: &'a mut B,
    doubt: &'a mut Doubt,
    straps: &'a [u8; CHIPS],
}

#[io(AFIT)]
impl<'a, B: Interface, const CHIPS: usize> Link<'a, B, CHIPS> {
    pub fn new(bus: &'a mut B, doubt: &'a mut Doubt, straps: &'a [u8; CHIPS]) -> Self {
        Self { bus, doubt, straps }
    }

    pub async fn write(&mut self, chip: u8, kind: Kind, byte: u8) -> Sent<B> {
        if self.doubt.covers_framing {
            for chip in 0..CHIPS as u8 {
                for _ in 0..B::Shape::RESYNC_FRAMES {
                    self.write_frame(chip, Kind::Command, Command::NO_OPERATION.code).await?;
                }
            }
            self.doubt.covers_framing = false;
        }
        self.write_frame(chip, kind, byte).await
    }

    async fn write_frame(&mut self, chip: u8, kind: Kind, byte: u8) -> Sent<B> {
        let before = self.doubt.begin();
        let result = B::Shape::write(self.bus, self.target(chip), kind, byte).await;
        result.map(|()| *self.doubt = before).map_err(|error| ChipError { chip, error })
    }

    pub async fn write_data(&mut self, chip: u8, bytes: &[u8]) -> Sent<B> {
        for &byte in bytes {
            self.write(chip, Kind::Data, byte).await?;
        }
        Ok(())
    }

    pub async fn send_all(&mut self, commands: &[Command]) -> Sent<B> {
        for &command in commands {
            self.send(command).await?;
        }
        Ok(())
    }

    fn target(&self, chip: u8) -> Target {
        Target { chip, straps: self.straps.get(usize::from(chip)).map_or(0, |&straps| straps) }
    }
}

#[io(AFIT)]
impl<B: ReadInterface, const CHIPS: usize> Link<'_, B, CHIPS> {
    /// Figure 7-9: the first read after `2E` is a dummy.
    pub async fn read_ram(&mut self, chip: u8, row: u8, column: u8, bytes: &mut [u8]) -> Sent<B> {
        self.send(Command::address(row, column).to_chip(chip)).await?;
        self.send(Command::READ_RAM.to_chip(chip)).await?;
        self.read(chip).await?;
        for byte in bytes {
            *byte = self.read(chip).await?;
        }
        Ok(())
    }

    async fn read(&mut self, chip: u8) -> Sent<B, u8> {
        let before = self.doubt.begin();
        let result = B::Shape::read(self.bus, self.target(chip)).await;
        result.inspect(|_| *self.doubt = before).map_err(|error| ChipError { chip, error })
    }
}

#[io(AFIT)]
impl<B: Interface, const CHIPS: usize> SendCommand<Command> for Link<'_, B, CHIPS> {
    type Error = ChipError<B::Error>;

    async fn send(&mut self, command: Command) -> Sent<B> {
        for chip in command.chips(CHIPS as u8) {
            self.write(chip, Kind::Command, command.code).await?;
            self.write_data(chip, command.parameter.as_slice()).await?;
        }
        Ok(())
    }
}
